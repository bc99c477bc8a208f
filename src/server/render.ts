import { validLang } from '../core/labels.js';
import { headerSort, type HeaderSort } from '../core/next-sort.js';
import {
  type HeaderOptions,
  headerRules,
  type PagerOptions,
  pagerRules,
  type Wording,
} from '../core/options.js';
import { type PagerItem, pagerItems, summaryText } from '../core/pager-items.js';
import { resolve } from '../core/rules.js';
import { type Settings, urlFormatOf } from '../core/settings.js';
import { config } from '../core/shared.js';
import { itemClass, type Skin, skins } from '../core/skins.js';
import { changeUrl } from '../core/state-url.js';
import type { ListState } from '../core/types.js';
import { localHref } from '../core/url.js';
import { voiceOf } from '../core/wording.js';
import type { ServerList } from './paged-list.js';
import { type Tag, tag } from './tag.js';

/** Settings given here win over the list's own. An indicator may be a `tag`. */
export interface RenderOptions extends Settings, Wording {
  /** The language of labels and numbers. @default en */
  lang?: string;
}

function linker(list: ServerList, options: Settings): (change: Partial<ListState>) => string {
  const format = urlFormatOf({ ...list.settings, ...options });
  return (change) => localHref(changeUrl(list.url, change, format));
}

function renderItem(item: PagerItem, skin: Skin): Tag {
  const content = tag(item.label ? 'a' : 'span')
    .addClass(skin.link)
    .attr('href', item.href)
    .attr('rel', item.rel)
    .attr('title', item.label)
    .attr('aria-label', item.name)
    .attr('aria-current', item.current && 'page')
    .attr('role', item.disabled && 'link')
    .attr('aria-disabled', item.disabled && 'true')
    .append(item.text);
  return tag('li')
    .addClass(itemClass(skin, item))
    .attr('aria-hidden', item.type === 'gap' && 'true')
    .append(content);
}

/**
 * A pager as HTML that needs no script: the same links as `<x-pager>` draws, and its summary. A `view`
 * function returns a `tag` or markup.
 */
export function renderPager(
  list: ServerList,
  options: Omit<PagerOptions, 'pageSizes' | 'jump'> & RenderOptions = {},
): string {
  const looks = resolve(pagerRules, options);
  const voice = voiceOf(validLang(options.lang), options);
  const items = pagerItems(list, looks, voice, linker(list, options));
  const summary = summaryText(list, looks.summary, voice);
  if (!items[0] && !summary) return '';

  const { view = 'default' } = looks;
  const custom =
    typeof view === 'function' ? view : (config.views as Record<string, PagerOptions['view']>)?.[view];
  const nav = tag('nav')
    .addClass('x-pager')
    .attr('aria-label', looks.label ?? voice.say('nav'))
    .append(!!summary && tag('span').text(summary));
  if (!items[0]) return String(nav);
  if (typeof custom === 'function') return String(nav.html(String(custom(items))));
  const skin = skins[view as string];
  return String(
    nav.append(
      tag('ul')
        .addClass(skin.list)
        .append(items.map((item) => renderItem(item, skin))),
    ),
  );
}

const sortOf = (list: ServerList, field: string, options: HeaderOptions = {}): HeaderSort =>
  headerSort(field, list.state.sort, resolve(headerRules, options), urlFormatOf(list.settings));

/** The link that `<x-sortable-th>` would draw, as HTML. `text` is escaped unless it is a `tag`. */
export function renderSortLink(
  list: ServerList,
  field: string,
  text: string | Tag = field,
  options: HeaderOptions & RenderOptions = {},
): string {
  const { direction, nextTitle, alone } = sortOf(list, field, options);
  const { say, sign } = voiceOf(validLang(options.lang), options);
  return String(
    tag('a')
      .addClass('x-sort', direction)
      .attr('href', linker(list, options)({ sort: alone }))
      .attr('title', say(nextTitle))
      .append(
        text,
        tag('span')
          .attr('aria-hidden', 'true')
          .append(sign(direction ?? 'unsorted')),
      ),
  );
}

/** The `aria-sort` of a field's `<th>`. Only the header that leads the sort has one. */
export function ariaSort(list: ServerList, field: string): 'ascending' | 'descending' | undefined {
  const { index, direction } = sortOf(list, field);
  return index ? undefined : `${direction!}ending`;
}
