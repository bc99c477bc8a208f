// Finds any number of words in one pass over a text, by the Aho–Corasick method. The words share a tree of
// letters. Where the text leaves a branch, the search falls back to another branch, and never reads twice.

/** The start of one or more words. `oak` and `oat` make the nodes `o`, `oa`, `oak` and `oat`. */
interface WordNode {
  /** The nodes that are one letter longer, by that letter's code. */
  children: Map<number, WordNode>;
  /** The longest end of this node's text that is also a node. With `boa` and `oak`, `boa` falls back to `oa`. */
  fallback: WordNode | undefined;
  /** Where each ASCII letter led from here before, by its code. An array is quicker than the Map and the fallbacks. */
  shortcuts: (WordNode | undefined)[] | undefined;
  /** Whether this node's text ends with a whole word. */
  endsWord: boolean;
  /** Whether this node's text is a word that lies inside no other. A text that holds all these holds every word. */
  isOuterWord: boolean;
  /** The last row in which this word was found, so that it counts once there. */
  foundInRow: number;
}

const ASCII_END = 128;

function newNode(): WordNode {
  return {
    children: new Map(),
    fallback: undefined,
    shortcuts: undefined,
    endsWord: false,
    isOuterWord: false,
    foundInRow: 0,
  };
}

/** The node that one more letter leads to. */
function advance(from: WordNode, letter: number): WordNode {
  let node = from;
  let child = node.children.get(letter);
  while (!child && node.fallback) {
    node = node.fallback;
    child = node.children.get(letter);
  }
  return child ?? node;
}

/** `advance`, remembered. Only the nodes that some text reaches take up memory for it. */
function step(node: WordNode, letter: number): WordNode {
  if (letter >= ASCII_END) return advance(node, letter);
  node.shortcuts ??= new Array(ASCII_END);
  const known = node.shortcuts[letter];
  if (known !== undefined) return known;
  const next = advance(node, letter);
  node.shortcuts[letter] = next;
  return next;
}

function addWord(root: WordNode, word: string): void {
  let node = root;
  for (let at = 0; at < word.length; at++) {
    const letter = word.charCodeAt(at);
    const child = node.children.get(letter) ?? newNode();
    node.children.set(letter, child);
    node = child;
  }
  node.endsWord = true;
}

/** All the nodes for some words, the root first. */
function buildTree(words: string[]): WordNode[] {
  const root = newNode();
  for (const word of words) addWord(root, word);

  // Shortest first, because a node's fallback is shorter and must be ready. The list grows as it is read.
  const nodes = [root];
  for (const node of nodes) {
    node.isOuterWord = node.children.size === 0;
    if (node.fallback) node.fallback.isOuterWord = false;
    for (const [letter, child] of node.children) {
      child.fallback = node.fallback ? advance(node.fallback, letter) : root;
      child.endsWord ||= child.fallback.endsWord;
      nodes.push(child);
    }
  }
  return nodes;
}

/** Tests whether a text holds any of the words. */
export function anyWordTest(words: string[]): (text: string) => boolean {
  const [root] = buildTree(words);
  return (text) => {
    let node = root;
    for (let at = 0; at < text.length; at++) {
      node = step(node, text.charCodeAt(at));
      if (node.endsWord) return true;
    }
    return false;
  };
}

/** Tests whether a row's texts, between them, hold all of the words. */
export function allWordsTest(words: string[]): (texts: string[]) => boolean {
  const nodes = buildTree(words);
  const [root] = nodes;
  const outerWordCount = nodes.filter((node) => node.isOuterWord).length;
  let row = 0;

  return (texts) => {
    row++;
    let missing = outerWordCount;
    for (const text of texts) {
      let node = root;
      for (let at = 0; at < text.length; at++) {
        node = step(node, text.charCodeAt(at));
        if (!node.isOuterWord || node.foundInRow === row) continue;
        node.foundInRow = row;
        missing--;
        if (missing === 0) return true;
      }
    }
    return false;
  };
}
