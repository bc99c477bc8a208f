// The README and the pages of docs/, as they are on disk.
import { readdirSync, readFileSync } from 'node:fs';
import { root } from '../support/browser.js';

const FENCE = /^ *```(\w*)\n(.*?)^ *```$/gms;

const manual = readdirSync(new URL('docs/', root)).filter((name) => name.endsWith('.md'));
export const pages = ['README.md', ...manual.map((name) => `docs/${name}`)].map((file) => ({
  file,
  text: readFileSync(new URL(file, root), 'utf8'),
}));

/** The code blocks in these languages, each named by its place: `README.md:10`. */
export const blocks = (...languages) =>
  pages.flatMap(({ file, text }) =>
    [...text.matchAll(FENCE)]
      .filter(([, language]) => languages.includes(language))
      .map(({ 1: language, 2: code, index }) => ({
        file,
        language,
        code,
        name: `${file}:${text.slice(0, index).split('\n').length}`,
      })),
  );

const prose = (text) => text.replace(FENCE, '');

/** The targets of a page's links and images that have no scheme. */
export const relativeLinks = (text) =>
  [
    ...prose(text)
      .replace(/`[^`\n]*`/g, '')
      .matchAll(/\]\(([^)\s]+)|^\[[^\]]+\]: +(\S+)/gm),
  ]
    .map(([, inline, reference]) => inline ?? reference)
    .filter((target) => !URL.canParse(target));

/** The ids that GitHub gives a page's headings. */
export const anchors = (text) =>
  [...prose(text).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
