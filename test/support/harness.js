// What the element tests do and see, as a user would.
import { waitUntil } from '@open-wc/testing';
import 'x-pager';
import './history.js';

const home = location.href;
const logError = console.error;
let stage;

/** The library's messages to the developer since the test began. */
export const messages = [];

/** Waits for renders, and for what follows them in the next frame. */
export const settle = () =>
  new Promise((done) => setTimeout(() => requestAnimationFrame(() => setTimeout(done))));

/** Waits for something to come true. */
export const until = (test, what = String(test)) => waitUntil(test, what, { timeout: 8000, interval: 10 });

/** Opens a URL with this markup in the page, and returns its container. */
export async function visit(url, markup) {
  stage?.remove();
  history.replaceState(null, '', url.startsWith('/') ? location.origin + url : '/list' + url);
  stage = document.createElement('div');
  stage.lang = 'en';
  stage.innerHTML = markup;
  document.body.append(stage);
  await settle();
  return stage;
}

export const $ = (selector) => stage.querySelector(selector);
export const $$ = (selector) => [...stage.querySelectorAll(selector)];
export const part = (element, name) => element.shadowRoot.querySelector(`[part~="${name}"]`);
export const parts = (element, name) => [...element.shadowRoot.querySelectorAll(`[part~="${name}"]`)];
export const pageLink = (pager, page) =>
  parts(pager, 'page').find((link) => link.textContent.trim() === String(page));

export async function click(element) {
  element.click();
  await settle();
}

export async function travel(steps) {
  const arrived = new Promise((done) => addEventListener('popstate', done, { once: true }));
  history.go(steps);
  await arrived;
  await settle();
}

/** How many entries some work adds to the history. Back counts them, since `history.length` stops at its limit. */
export async function entriesAddedBy(work) {
  history.pushState(null, '', '/before');
  history.pushState(null, '', '/start');
  await work();
  let added = -1;
  for (; location.pathname !== '/before'; added++) await travel(-1);
  return added;
}

export const isShown = (element) => element.getClientRects().length > 0;

/** The text of one column, in the body rows that show. */
export const column = (index = 0, table = $('table')) =>
  [...table.tBodies]
    .flatMap((body) => [...body.rows])
    .filter((row) => isShown(row) && row.querySelector('td'))
    .map((row) => row.cells[index]?.textContent.trim());

/** Gathers the details of an event. */
export function listen(target, type) {
  const details = [];
  target.addEventListener(type, (event) => details.push(event.detail));
  return details;
}

/** The tests of a source that need the guesses, which the entry of that source leaves out. */
const GUESSING = /may have no header cells at all|finds no button/;

beforeEach(function () {
  const hasGuesses = globalThis[Symbol.for('x-pager')].guesses;
  if (!hasGuesses && GUESSING.test(this.currentTest.fullTitle())) this.skip();
  messages.length = 0;
  console.error = (...words) => messages.push(words.join(' '));
});

afterEach(() => {
  console.error = logError;
  stage?.remove();
  history.replaceState(null, '', home);
});
