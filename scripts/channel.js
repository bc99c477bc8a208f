// The private channel by which the tools script gets what the main script holds already: Lit, `values/`, `columns/`
// and so on. It is worked out from the imports, so it carries what the tools use and nothing else.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { rollup } from 'rollup';

const CHANNEL = "window[Symbol.for('x-pager channel')]";

/** The module by which the tools take what the channel carries. */
const RECEIVED = '\0channel';

/** @type {(input: string | string[], external?: (id: string) => boolean) => Promise<import('rollup').RollupBuild>} */
const graphOf = (input, external) =>
  rollup({
    input,
    external,
    treeshake: false,
    plugins: [nodeResolve({ browser: true })],
    logLevel: 'silent',
  });

/**
 * @typedef {object} Channel
 * @property {string} isOpen A test that the main script in the page is of the same build.
 * @property {import('rollup').Plugin} opener Makes the main script offer what the tools import from it.
 * @property {import('rollup').Plugin} receiver Makes the tools take that, in place of copies of their own.
 */

/** @type {(main: string, tools: string) => Promise<Channel>} */
export async function channelBetween(main, tools) {
  // Each tool imports `elements.js`, which only gathers modules of the main script.
  const held = (await graphOf([main, resolve(main, '../elements.js')])).watchFiles.toSorted();
  /** @type {(id: string) => boolean} */
  const isShared = (id) => held.includes(id);
  // With `paths`, a shared module keeps its whole path, by which both scripts know it.
  const { output } = await (await graphOf(tools, isShared)).generate({ format: 'es', paths: (id) => id });
  // Each goes by its place in one array, so that neither script has to hold its name.
  const carried = Object.entries(output[0].importedBindings)
    .flatMap(([id, names]) => names.map((name) => ({ id, name })))
    .map((item, at) => ({ ...item, local: `carried${at}` }));
  const array = `[${carried.map(({ local }) => local)}]`;

  // Two builds may have one version number, so the code that they share is what counts.
  const hash = createHash('sha256').update(JSON.stringify(carried.map(({ name }) => name)));
  for (const file of held) hash.update(readFileSync(file));
  const version = hash.digest('hex').slice(0, 8);

  const imports = carried.map(
    ({ id, name, local }) => `import { ${name} as ${local} } from ${JSON.stringify(id)};`,
  );
  const offer = `${imports.join('')}${CHANNEL} = { version: '${version}', values: ${array} };`;

  /** @type {(id: string) => boolean} */
  const isCarried = (id) => carried.some((item) => item.id === id);

  /** @type {(id: string) => string} */
  function standInFor(id) {
    const names = carried.filter((item) => item.id === id).map(({ name, local }) => `${local} as ${name}`);
    return `export { ${names} } from ${JSON.stringify(RECEIVED)};`;
  }

  return {
    isOpen: `${CHANNEL}?.version==='${version}'`,
    opener: {
      name: 'channel',
      transform: (code, id) => (id === resolve(main) ? { code: `${code}\n${offer}`, map: null } : null),
    },
    receiver: {
      name: 'channel',
      // A package such as `lit` goes by its name.
      resolveId: (id) => (id === RECEIVED || isCarried(id) ? id : null),
      load(id) {
        if (id === RECEIVED) return `export const ${array} = ${CHANNEL}.values;`;
        return isShared(id) || isCarried(id) ? standInFor(id) : null;
      },
    },
  };
}
