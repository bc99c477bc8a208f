// Reading pagers and headers, for the tests of the two link elements.
import { configure } from 'x-pager';
import { $, part, settle, until, visit } from './harness.js';

// The one rule of Bootstrap that the tests need: without it the list stacks, and sheds its numbers.
document.head.insertAdjacentHTML(
  'beforeend',
  '<style>.pagination { display: flex; list-style: none }</style>',
);

export const text = (element) => element.textContent.replace(/\s+/g, ' ').trim();

/** Opens a URL with one pager in the page, and returns the pager. */
export async function visitPager(url, attributes, content = '') {
  await visit(url, `<x-pager ${attributes}>${content}</x-pager>`);
  return $('x-pager');
}

/** A table with a sortable header for each text of attributes, named by its place: A, B, C. */
export const headerTable = (...headers) =>
  `<table><thead><tr>${headers
    .map((attributes, at) => `<th><x-sortable-th ${attributes}>${'ABC'[at]}</x-sortable-th></th>`)
    .join('')}</tr></thead></table>`;

/** A table whose rows hold the numbers 1 to `count`, in a column named N. */
export const numberTable = (count) =>
  `<table><thead><tr><th>N</th></tr></thead><tbody>${Array.from(
    { length: count },
    (_, at) => `<tr><td>${at + 1}</td></tr>`,
  ).join('')}</tbody></table>`;

/** A pager's list in short: `(‹) [1] 2 … 9 ›` has Previous disabled and page 1 current. */
export const drawn = (pager) =>
  [...(pager.querySelector('nav') ?? pager.shadowRoot).querySelectorAll('li > *')]
    .map((item) => {
      if (item.getAttribute('aria-current') === 'page') return `[${text(item)}]`;
      return item.getAttribute('aria-disabled') === 'true' ? `(${text(item)})` : text(item);
    })
    .join(' ');

/** A link's address, or the page's own, less the origin if that is the page's. */
export const address = ({ href } = location) =>
  href.startsWith(location.origin + '/') ? href.slice(location.origin.length) : href;

export const target = (element, name = 'link') => address(part(element, name));

/** Clicks a link, and tells whether the browser would have followed it. The page stays. */
export async function wouldFollow(link, init) {
  let follows;
  const stay = (event) => {
    follows = !event.defaultPrevented;
    event.preventDefault();
  };
  addEventListener('click', stay, { once: true });
  link.dispatchEvent(new MouseEvent('click', { bubbles: true, composed: true, cancelable: true, ...init }));
  await settle();
  return follows;
}

export async function set(element, properties) {
  Object.assign(element, properties);
  await settle();
}

const configured = new Set();

/** `configure`, until the test ends. */
export async function configureSite(settings) {
  configure(settings);
  for (const name in settings) configured.add(name);
  await settle();
}

afterEach(() => {
  const { error } = console;
  // Taking back an unknown name draws its message again.
  console.error = () => {};
  for (const name of configured) configure({ [name]: undefined });
  console.error = error;
  configured.clear();
});

export const liveRegion = () => document.getElementById('x-pager-live');

/** Runs an action, and returns each text that the live region then gets. */
export async function announced(action) {
  const texts = [];
  const observer = new MutationObserver((changes) => {
    for (const { addedNodes, type, target } of changes) {
      texts.push(...(type === 'childList' ? [...addedNodes] : [target]).map(text).filter(Boolean));
    }
  });
  observer.observe(liveRegion(), { childList: true, characterData: true, subtree: true });
  await action();
  await until(() => texts.length, 'an announcement');
  // A second message, if there were one, would come within these frames.
  for (let frame = 0; frame < 5; frame++) await settle();
  observer.disconnect();
  return texts;
}
