import type { ReactiveController } from 'lit';
import { hasLoaded } from '../../browser/tree.js';
import { warn } from '../../core/warn.js';
import { features, missingEntry, parts } from './parts.js';
import type { Table } from './context.js';

/** A tool may be imported a moment after the table, so it gets this many milliseconds. */
const TOOLS_WAIT = 500;

const TOOL_TAGS = ':is(x-selection,x-total,x-export):not(:defined)';

/** Starts the features that are loaded, and names the entry of each that the page asks for in vain. */
export class FeaturesController implements ReactiveController {
  #table: Table;
  #started = new Set<string>();
  #hasLookedForTools = false;

  constructor(table: Table) {
    this.#table = table;
    table.host.addController(this);
  }

  hostUpdate(): void {
    for (const [name, make] of features) {
      if (!this.#started.has(name)) this.#table.host.addController(make(this.#table));
      this.#started.add(name);
    }
  }

  hostUpdated(): void {
    const { host, list } = this.#table;
    if (!host.isConnected || !hasLoaded()) return;
    if (list.format.loadsMore && !parts.more) warn(host, missingEntry('mode="more"', 'table/more'));
    if (host.spans && !parts.spans) warn(host, missingEntry('spans', 'table/spans'));
    const layout = (['stack', 'sticky'] as const).find((name) => host[name]);
    if (layout && !features.has('layout')) warn(host, missingEntry(layout, 'table/layout'));
    if (!this.#hasLookedForTools) setTimeout(() => this.#lookForTools(), TOOLS_WAIT);
    this.#hasLookedForTools = true;
  }

  #lookForTools(): void {
    const { host } = this.#table;
    if (!host.isConnected) return;
    const root = host.getRootNode() as ParentNode;
    for (const { localName: tag } of root.querySelectorAll(TOOL_TAGS)) {
      warn(root, missingEntry(`<${tag}>`, `tools/${tag.replace('x-', '')}`));
    }
    if (!parts.options && root.querySelector('select[data-options]')) {
      warn(root, missingEntry('data-options', 'tools/options'));
    }
  }
}
