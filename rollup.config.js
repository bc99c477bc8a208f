// Makes the script-tag bundles from the modules that tsc wrote to dist/.
import { copyFileSync, readdirSync, readFileSync } from 'node:fs';
import minifyTemplates from '@lit-labs/rollup-plugin-minify-html-literals';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';

/** Hands tsc's source maps on, so that a bundle's map leads to src/. */
const inputMaps = {
  name: 'input-maps',
  /** @param {string} id */
  load(id) {
    if (id.includes('node_modules')) return null;
    return { code: readFileSync(id, 'utf8'), map: readFileSync(id + '.map', 'utf8') };
  },
};

const minify = () =>
  terser({ ecma: 2022, compress: { passes: 3, pure_getters: true }, format: { comments: false } });

/**
 * @param {string} entry
 * @param {string} file
 * @param {string} loaded A test for a copy that has already run.
 */
const bundle = (entry, file, loaded) => ({
  input: `dist/${entry}.js`,
  output: {
    file: `dist/${file}`,
    format: 'iife',
    name: 'XPager',
    sourcemap: true,
    banner: `if(!${loaded})`,
    generatedCode: 'es2015',
  },
  plugins: [inputMaps, nodeResolve({ browser: true }), minifyTemplates(), minify()],
});

const locales = readdirSync('src/locales').map((file) => file.replace(/\.ts$/, ''));

copyFileSync('src/table.css', 'dist/table.css');

export default [
  bundle('index', 'x-pager.min.js', 'window.XPager?.XTable'),
  bundle('links', 'x-pager.links.min.js', 'window.XPager'),
  ...locales.map((lang) => ({
    input: `dist/locales/${lang}.js`,
    output: { file: `dist/locales/${lang}.min.js`, format: 'iife', name: 'XPagerLabels' },
  })),
];
