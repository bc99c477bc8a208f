import { namingErrors } from '../core/errors.js';
import { validLang } from '../core/labels.js';
import { createLocalizer } from '../core/localizer.js';
import { headerSort, type HeaderSort } from '../core/next-sort.js';
import {
  customView,
  type HeaderOptions,
  headerRules,
  type PagerOptions,
  pagerRules,
  type Wording,
} from '../core/options.js';
import { pagerItems } from '../core/pager-items.js';
import { resolve } from '../core/rules.js';
import { type Settings, urlFormatOf } from '../core/settings.js';
import { itemClass, type Skin, skins } from '../core/skins.js';
import { changeUrl } from '../core/state-url.js';
import { summaryText } from '../core/summary.js';
import type { ListState, PagerItem } from '../core/types.js';
import { localHref } from '../core/url.js';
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
  options: Omit<PagerOptions, 'pageSizes' | 'jump' | 'autoLoad'> & RenderOptions = {},
): string {
  const checked = resolve(pagerRules, options);
  const localizer = createLocalizer(validLang(options.lang), options);
  const items = pagerItems(list, checked, localizer, linker(list, options));
  const summary = summaryText(list, checked.summary, localizer);
  if (items.length === 0 && !summary) return '';

  const nav = tag('nav')
    .addClass('x-pager')
    .attr('aria-label', checked.label ?? localizer.label('nav'))
    .append(summary !== '' && tag('span').text(summary));
  if (items.length === 0) return String(nav);
  const view = customView(checked.view);
  if (view) return String(nav.html(namingErrors('view', () => String(view(items)))));
  const skin = skins[(checked.view as string | undefined) ?? 'default'];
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
  const { direction, action, alone } = sortOf(list, field, options);
  const { label, indicator } = createLocalizer(validLang(options.lang), options);
  return String(
    tag('a')
      .addClass('x-sort', direction)
      .attr('href', linker(list, options)({ sort: alone }))
      .attr('title', label(action))
      .append(
        text,
        tag('span')
          .attr('aria-hidden', 'true')
          .append(indicator(direction ?? 'unsorted')),
      ),
  );
}

/** The `aria-sort` of a field's `<th>`. Only the header that leads the sort has one. */
export function ariaSort(list: ServerList, field: string): 'ascending' | 'descending' | undefined {
  const { index, direction } = sortOf(list, field);
  if (index !== 0) return undefined;
  return direction === 'asc' ? 'ascending' : 'descending';
}
