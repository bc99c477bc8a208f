// The private channel by which the tools script gets what the main script holds already: Lit, `values/`, `columns/`
// and so on. It is worked out from the imports, so it carries what the tools use and nothing else.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { rollup } from 'rollup';

const CHANNEL = "window[Symbol.for('x-pager channel')]";

/** @type {(input: string, external?: (id: string) => boolean) => Promise<import('rollup').RollupBuild>} */
const graphOf = (input, external) =>
  rollup({ input, external, plugins: [nodeResolve({ browser: true })], logLevel: 'silent' });

/**
 * @typedef {object} Channel
 * @property {(id: string) => boolean} isShared Whether the main script holds a module.
 * @property {(id: string) => string} expressionFor Where the tools find such a module.
 * @property {string} isOpen A test that the main script in the page is of the same build.
 * @property {import('rollup').Plugin} opener Makes the main script offer the modules.
 */

/** @type {(main: string, tools: string) => Promise<Channel>} */
export async function channelBetween(main, tools) {
  const held = (await graphOf(main)).watchFiles.toSorted();
  /** @type {Channel['isShared']} */
  const isShared = (id) => held.includes(id);
  // With `paths`, a shared module keeps its whole path, by which both scripts know it.
  const { output } = await (await graphOf(tools, isShared)).generate({ format: 'es', paths: (id) => id });
  const used = Object.entries(output[0].importedBindings).filter(([, names]) => names.length > 0);

  // Two builds may have one version number, so the code that they share is what counts.
  const hash = createHash('sha256').update(JSON.stringify(used.map(([, names]) => names)));
  for (const file of held) hash.update(readFileSync(file));
  const version = hash.digest('hex').slice(0, 8);

  const imports = used.map(([id], at) => `import * as module${at} from ${JSON.stringify(id)};`);
  const modules = used.map(([, names], at) => `{${names.map((name) => `${name}: module${at}.${name}`)}}`);
  const offer = `${imports.join('')}${CHANNEL} = { version: '${version}', modules: [${modules}] };`;

  return {
    isShared,
    expressionFor(id) {
      const at = used.findIndex(([usedId]) => usedId === id);
      return at < 0 ? 'null' : `${CHANNEL}.modules[${at}]`;
    },
    isOpen: `${CHANNEL}?.version==='${version}'`,
    opener: {
      name: 'channel',
      transform: (code, id) => (id === resolve(main) ? { code: `${code}\n${offer}`, map: null } : null),
    },
  };
}
