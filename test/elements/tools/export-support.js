// Catches the files that an export hands to the browser.
import { $, part, until } from '../../support/harness.js';
import '../../support/tools.js';

/** The links to files that were followed since the test began. */
export const downloads = [];

const { click } = HTMLAnchorElement.prototype;

beforeEach(() => {
  downloads.length = 0;
  HTMLAnchorElement.prototype.click = function follow() {
    return this.download ? downloads.push(this) : click.call(this);
  };
});

afterEach(() => {
  HTMLAnchorElement.prototype.click = click;
});

export const EXPORT = '<x-export></x-export>';
export const exportPart = (name) => part($('x-export'), name);
export const exportError = () => exportPart('error')?.textContent;

export async function start() {
  exportPart('button').click();
  await $('x-export').updateComplete;
}

export const ended = () => until(() => !exportPart('progress'), 'the export to end');

/** The text of the latest file, with its byte-order mark. */
export async function savedText() {
  if (downloads.length === 0) throw new Error(`Nothing was saved. ${exportError()}`);
  const response = await fetch(downloads.at(-1).href);
  return new TextDecoder('utf-8', { ignoreBOM: true }).decode(await response.arrayBuffer());
}

export const savedLines = async () => (await savedText()).slice(1).split('\r\n').slice(0, -1);

/** Presses the button, and gives the lines of the file. */
export async function exported() {
  await start();
  await ended();
  return savedLines();
}
