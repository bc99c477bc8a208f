// What a pager draws, worked out once for each update.
import { html, nothing } from 'lit';
import { isOnServer } from '../../browser/server-render.js';
import { orElse } from '../../core/errors.js';
import type { Localizer } from '../../core/localizer.js';
import { customView, type PagerOptions, pagerRules, type View } from '../../core/options.js';
import { pagerItems } from '../../core/pager-items.js';
import { type Skin, skins } from '../../core/skins.js';
import { summaryText } from '../../core/summary.js';
import { DRAWN } from '../../core/tags.js';
import type { ListState, PagerItem, Position } from '../../core/types.js';
import type { ListController } from '../controllers/list-controller.js';
import { type FieldContext, renderJump, renderSizes } from './fields.js';
import type { LightNav } from './nav-controller.js';
import { shownPosition } from './shown-position.js';
import { renderList } from './views.js';

export interface Drawing extends LightNav {
  /** The summary, the links, the size picker and the jump box. */
  content: unknown[];
  /** Every view but the default one is drawn where the page's stylesheet reaches it. */
  isLight: boolean;
  /** The change behind each link's URL. */
  changes: Map<string, Partial<ListState>>;
}

/** What a drawing needs of its pager. */
export interface DrawingContext {
  list: ListController;
  localizer: Localizer;
  /** The options with as few numbers as fit. */
  narrow(options: PagerOptions): PagerOptions;
  /** The size picker or the jump box asks for a change. */
  navigate(change: Partial<ListState>): void;
}

/** A drawing that is under way. */
interface Draft extends DrawingContext, Pick<Drawing, 'changes'> {
  options: PagerOptions;
  position: Position;
}

/** There is no drawing where the pager has nothing to show. */
export function describeDrawing(context: DrawingContext): Drawing | undefined {
  const { list, localizer } = context;
  if (!list.canLink) return undefined;
  const options = list.options(pagerRules);
  // Lit's server draws only the shadow root, which is where the default view goes.
  if (isOnServer()) options.view = undefined;
  const draft: Draft = { ...context, options, position: shownPosition(list), changes: new Map() };
  const view = customView(options.view);
  const parts = renderParts(draft, view);
  if (parts.every((part) => part === nothing)) return undefined;

  const { landmarkNumber = 1 } = list;
  const name = options.label ?? localizer.label('nav');
  return {
    label: landmarkNumber > 1 ? `${name} ${landmarkNumber}` : name,
    content: holdsPlace(draft) ? [] : parts,
    custom: view && { view, fallback: () => renderParts(draft) },
    isLight: (options.view ?? 'default') !== 'default',
    changes: draft.changes,
  };
}

/** Until its table has rows, a pager is empty. One that a server drew from a given total keeps those links. */
function holdsPlace({ list: { table, member }, position }: Draft): boolean {
  if (!table?.getsRows() || table.shown()) return false;
  const isServerDrawn = isOnServer() || member.element.hasAttribute(DRAWN);
  return !isServerDrawn || position.pages === undefined;
}

/** With no `view`, the links are drawn as by default, or in the skin that the options name. */
function renderParts(draft: Draft, view?: View): unknown[] {
  const { list, localizer, navigate, options, position } = draft;
  const { pages = 0 } = position;
  const skin = customView(options.view)
    ? skins.default
    : skins[(options.view as string | undefined) ?? 'default'];
  const fields: FieldContext = { position, format: list.format, localizer, skin, navigate };

  const summary = summaryText(position, options.summary, localizer);
  const items = itemsOf(draft);
  return [
    summary ? html`<span part="summary">${summary}</span>` : nothing,
    items.length > 0 ? renderItems(items, view, skin) : nothing,
    options.pageSizes ? renderSizes(options.pageSizes as (number | 'all')[], fields) : nothing,
    options.jump && pages > 1 ? renderJump(pages, fields) : nothing,
  ];
}

function renderItems(items: PagerItem[], view: View | undefined, skin: Skin): unknown {
  const standard = (): unknown => renderList(items, skin);
  return view ? orElse('view', view, () => view(items), standard) : standard();
}

function itemsOf({ list, localizer, narrow, options, position, changes }: Draft): PagerItem[] {
  const { table, state, format } = list;
  const hrefOf = (change: Partial<ListState>): string => {
    const href = list.hrefFor(change);
    changes.set(href, change);
    return href;
  };
  const narrowed = narrow(options);
  if (!table || !format.loadsMore) return pagerItems(position, narrowed, localizer, hrefOf);

  // The table follows any cursors itself, so its links count pages, from the cursor that the list began at.
  // While a new sort is on its way, the pages on screen no longer count.
  const counted = { ...position, page: Math.min(position.page, state.page), nextCursor: undefined };
  return pagerItems(counted, narrowed, localizer, (change) => hrefOf({ ...change, cursor: position.cursor }));
}
