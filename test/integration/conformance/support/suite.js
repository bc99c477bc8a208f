// Gets a server, starts it, and puts each of its lists through the steps.
import { describe, test } from 'node:test';
import { apiMarkup } from './markup.js';
import { publish } from './reader.js';
import { testList } from './steps.js';

/**
 * @typedef {object} List
 * @property {string} path Where the server has it.
 * @property {string} dialect
 * @property {boolean} [loadsDialect] The dialect has a script of its own.
 * @property {boolean} [html] The server draws the whole page.
 * @property {string} [attributes] More attributes for the table.
 * @property {'total' | 'no total' | 'cursor'} [paging]
 * @property {(control: string, value: unknown) => boolean} [refuses] What the dialect cannot say, so the table must.
 * @property {(control: string, value: unknown) => RegExp | false} [rejects] The words of the server's own error, if it gives one.
 * @property {(control: string, value: unknown) => boolean} [misreads] The server finds more rows than it should.
 * @property {boolean} [searchesByCase] Its search tells upper case from lower.
 * @property {boolean} [searchesPhrases] The server looks for a search whole, not word by word.
 * @property {(text: string) => string} [readsSearch] What the server itself makes of a search.
 * @property {boolean} [sortsByOneField]
 * @property {Record<string, string>} [names] The server's own names for fields and controls.
 * @property {(field: string, value: string) => unknown} [choiceOf] The server's own value for a choice.
 */

/**
 * @param {object} server
 * @param {string} server.name
 * @param {string} server.needs What to install, for the line that says that it was skipped.
 * @param {() => unknown} server.get Finds or installs the server. Gives nothing if it cannot.
 * @param {(found: any) => Promise<string>} server.start Gives the origin, and has the server stop when the file ends.
 * @param {Record<string, List>} server.lists
 * @param {(origin: string) => void} [server.more] Adds tests of the server's own.
 */
export async function conform({ name, needs, get, start, lists, more }) {
  let origin;
  try {
    const found = await get();
    if (!found) return void test(name, { skip: `It needs ${needs}.` });
    origin = await start(found);
  } catch (error) {
    return void test(`${name} starts`, () => Promise.reject(error));
  }
  for (const [title, list] of Object.entries(lists)) {
    const src = origin + list.path;
    describe(`${name}: ${title}`, () =>
      testList({ ...list, url: list.html ? src : publish(apiMarkup(list, src)) }));
  }
  more?.(origin);
}
