// Terser gives each private name in a script a short name of its own, and keeps `const` apart from `let`. Code that
// is more alike compresses better, so this step comes before it: every class uses the same private names, and every
// variable is a `let`. That saves over 1,000 gzipped bytes of the main script.

const LETTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';

/** @typedef {{ type?: string, start: number, end: number, name: string, kind?: string }} Node */
/** @typedef {{ start: number, end: number, text: string }} Edit */

/**
 * `names` are the private names met so far in the outermost class around the node.
 * @type {(node: Node, edits: Edit[], names?: string[]) => void}
 */
function collectEdits(node, edits, names) {
  const { type, start, end, name, kind } = node;
  if (type === 'ClassBody') names ??= [];
  if (type === 'VariableDeclaration' && kind === 'const')
    edits.push({ start, end: start + kind.length, text: 'let' });
  if (type === 'PrivateIdentifier' && names) {
    if (!names.includes(name)) names.push(name);
    if (names.length > LETTERS.length) throw new Error(`A class has over ${LETTERS.length} private names.`);
    edits.push({ start, end, text: `#${LETTERS[names.indexOf(name)]}` });
  }
  for (const child of Object.values(node)) {
    if (child && typeof child === 'object') collectEdits(child, edits, names);
  }
}

/** @type {import('rollup').Plugin} */
export const alikeNames = {
  name: 'alike-names',
  renderChunk(code) {
    /** @type {Edit[]} */
    const edits = [];
    collectEdits(/** @type {Node} */ (/** @type {unknown} */ (this.parse(code))), edits);
    const characters = code.split('');
    // The padding keeps every place in the source map.
    for (const { start, end, text } of edits)
      characters.splice(start, end - start, ...text.padEnd(end - start));
    return { code: characters.join(''), map: null };
  },
};
