import { html, nothing, type TemplateResult } from 'lit';
import type { PagerItem } from '../../core/pager-items.js';
import { itemClass, type Skin } from '../../core/skins.js';

function renderItem(item: PagerItem, skin: Skin): TemplateResult {
  const { type, text, label, name, href, rel, current, disabled } = item;
  const link = skin.link ?? nothing;
  const ariaCurrent = current ? 'page' : nothing;
  // A disabled link stays a link, so that it keeps the focus that it had while it worked.
  const content = label
    ? html`<a
        part="link ${type}${current ? ' current' : disabled ? ' disabled' : ''}"
        class=${link}
        href=${href ?? nothing}
        rel=${rel ?? nothing}
        title=${label}
        aria-label=${name}
        aria-current=${ariaCurrent}
        aria-disabled=${disabled || nothing}
        role=${disabled ? 'link' : nothing}
        tabindex=${disabled ? -1 : nothing}
        >${type === 'page' || skin.list ? text : html`<slot name=${type}>${text}</slot>`}</a
      >`
    : html`<span part=${current ? 'current' : type} class=${link} aria-current=${ariaCurrent}>${text}</span>`;
  return html`<li class=${itemClass(skin, item)} aria-hidden=${type === 'gap' || nothing}>${content}</li>`;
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
