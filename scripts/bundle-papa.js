// Papa Parse has no ES module, and the package depends on Lit alone. So the one module that imports it gets a copy.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { build } from 'esbuild';

const licence = readFileSync(createRequire(import.meta.url).resolve('papaparse/LICENSE'), 'utf8');

/**
 * Papa Parse holds the source of a worker in a string. Tools such as publint take the `global.` in it for CommonJS.
 * @type {import('esbuild').Plugin}
 */
const withoutGlobal = {
  name: 'without-global',
  setup({ onLoad }) {
    onLoad({ filter: /papaparse.*\.js$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replace(
        ' global.IS_PAPA_WORKER=true',
        ' self.IS_PAPA_WORKER=true',
      ),
    }));
  },
};

await build({
  entryPoints: ['src/tools/csv/papa.ts'],
  outfile: 'dist/tools/csv/papa.js',
  bundle: true,
  format: 'esm',
  target: 'es2022',
  sourcemap: true,
  plugins: [withoutGlobal],
  legalComments: 'inline',
  banner: { js: `/*!\n${licence}*/` },
  // On a page with RequireJS, Papa Parse would hand itself to that, and not to us.
  define: { define: 'undefined' },
});
