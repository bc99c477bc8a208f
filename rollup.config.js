// Makes the script-tag bundles from the modules that tsc wrote to dist/.
import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import minifyTemplates from '@lit-labs/rollup-plugin-minify-html-literals';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terserPlugin from '@rollup/plugin-terser';
import { alikeNames } from './scripts/alike-names.js';
import { channelBetween } from './scripts/channel.js';

// Its types describe the CommonJS build, where the function is one step further in.
const terser = /** @type {typeof terserPlugin.default} */ (/** @type {unknown} */ (terserPlugin));

/** @type {import('rollup').Plugin} */
const sourceMaps = {
  name: 'source-maps',
  // Hands tsc's source maps on, so that a bundle's map leads to src/.
  load: (id) =>
    id.startsWith(resolve('dist'))
      ? { code: readFileSync(id, 'utf8'), map: readFileSync(id + '.map', 'utf8') }
      : null,
};

const SERVER_TEST = '!globalThis.Element?.prototype.closest';

/**
 * A script tag runs only in a browser, so the scripts go without what only Lit's server needs.
 * @type {import('rollup').Plugin}
 */
const inBrowser = {
  name: 'in-browser',
  transform(code, id) {
    if (id !== resolve('dist/browser/server-render.js')) return null;
    if (!code.includes(SERVER_TEST)) this.error(`isOnServer is no longer ${SERVER_TEST}.`);
    // The padding keeps every place in the source map.
    return { code: code.replace(SERVER_TEST, 'false'.padEnd(SERVER_TEST.length)), map: null };
  },
};

/** @type {() => import('rollup').Plugin[]} */
const plugins = () => [
  sourceMaps,
  inBrowser,
  nodeResolve({ browser: true }),
  minifyTemplates(),
  alikeNames,
  // ASCII alone, so that a page in any encoding reads the script right. Papa Parse's licence notice stays.
  terser({ ecma: 2022, compress: { passes: 2 }, format: { comments: /Papa Parse\s+v\d/, ascii_only: true } }),
];

/**
 * @param {string} entry
 * @param {string} file
 * @param {string} loaded A test for a copy that has already run.
 * @param {import('rollup').Plugin[]} [more]
 * @returns {import('rollup').RollupOptions}
 */
const bundle = (entry, file, loaded, more = []) => ({
  input: `dist/${entry}.js`,
  output: { file: `dist/${file}`, format: 'iife', name: 'XPager', sourcemap: true, banner: `if(!${loaded})` },
  plugins: [...more, ...plugins()],
});

const channel = await channelBetween('dist/index.js', 'dist/tools.js');

// Scripts add up as imports do, so one is skipped only where another has brought all that it holds.
const HAS_MAIN = 'window.XPager?.paginate';
const PARTS = "window[Symbol.for('x-pager')]?.parts";

/** @type {(source: string) => import('rollup').RollupOptions} */
const withSource = (source) =>
  bundle(`table/${source}`, `x-pager.${source}.min.js`, `(window.XPager?.XTable&&${PARTS}?.${source})`);

const NEEDS_MAIN = 'x-pager: Load x-pager.min.js before x-pager.tools.min.js.';
const NEEDS_SAME = 'x-pager: x-pager.tools.min.js needs the x-pager.min.js of its own version. Update both.';

/** @type {import('rollup').RollupOptions} */
const tools = {
  input: 'dist/tools.js',
  output: {
    file: 'dist/x-pager.tools.min.js',
    format: 'iife',
    name: 'XPagerTools',
    sourcemap: true,
    banner:
      `if(!${HAS_MAIN})console.error('${NEEDS_MAIN}');` +
      `else if(!(${channel.isOpen}))console.error('${NEEDS_SAME}');` +
      'else if(!window.XPagerTools)',
  },
  plugins: [channel.receiver, ...plugins()],
};

/** @type {(folder: string) => string[]} */
const namesIn = (folder) => readdirSync(`src/${folder}`).map((file) => file.replace(/\.ts$/, ''));

/** @type {(folder: string, name: string, sourcemap: boolean) => import('rollup').RollupOptions[]} */
const eachIn = (folder, name, sourcemap) =>
  namesIn(folder).map((file) => ({
    input: `dist/${folder}/${file}.js`,
    output: { file: `dist/${folder}/${file}.min.js`, format: 'iife', name, sourcemap },
    plugins: [sourcemap && sourceMaps, terser({ ecma: 2022, format: { ascii_only: true } })],
  }));

export default [
  bundle('index', 'x-pager.min.js', HAS_MAIN, [channel.opener]),
  ...['markup', 'api', 'html'].map(withSource),
  bundle('links', 'x-pager.links.min.js', 'window.XPager'),
  tools,
  ...eachIn('locales', 'XPagerLabels', false),
  ...eachIn('dialects', 'XPagerDialect', true),
];
