import { html, nothing, type TemplateResult } from 'lit';
import { itemClass, type Skin } from '../../core/skins.js';
import type { PagerItem } from '../../core/types.js';

/** A disabled link stays a link, so that it keeps the focus that it had while it worked. */
function renderLink(item: PagerItem, skin: Skin): TemplateResult {
  const { type, label, name, href, rel, current, disabled } = item;
  const parts = ['link', type, current && 'current', disabled && 'disabled'].filter(Boolean).join(' ');
  // Lit cannot hydrate an empty text.
  const text = item.text === '' ? nothing : item.text;
  // Only the default view is in the shadow root, where a slot can take an icon.
  const hasSlot = type !== 'page' && !skin.list;
  return html`<a
    part=${parts}
    class=${skin.link ?? nothing}
    href=${href ?? nothing}
    rel=${rel ?? nothing}
    title=${label}
    aria-label=${name}
    aria-current=${current ? 'page' : nothing}
    aria-disabled=${disabled || nothing}
    role=${disabled ? 'link' : nothing}
    tabindex=${disabled ? -1 : nothing}
    >${hasSlot ? html`<slot name=${type}>${text}</slot>` : text}</a
  >`;
}

/** A gap, or the "3 / 39" of compact mode. */
const renderText = ({ type, text, current }: PagerItem, skin: Skin): TemplateResult =>
  html`<span
    part=${current ? 'current' : type}
    class=${skin.link ?? nothing}
    aria-current=${current ? 'page' : nothing}
    >${text}</span
  >`;

function renderItem(item: PagerItem, skin: Skin): TemplateResult {
  const isGap = item.type === 'gap';
  const content = isGap || item.type === 'position' ? renderText(item, skin) : renderLink(item, skin);
  return html`<li class=${itemClass(skin, item)} aria-hidden=${isGap || nothing}>${content}</li>`;
}

/** The default view, and with a skin the Bootstrap ones. */
export function renderList(items: PagerItem[], skin: Skin): TemplateResult {
  const drawn = items.map((item) => renderItem(item, skin));
  // The last two are a list of their own, so that Next stays the same node as numbers come and go.
  return html`<ul
    part="list"
    class=${skin.list ?? nothing}
    .style=${skin.list ? 'display:flex;flex-wrap:wrap;margin:0' : ''}
  >
    ${drawn.slice(0, -2)}${drawn.slice(-2)}
  </ul>`;
}
