// Tells a button that does something to its row from one that bears the row's name.
import { hasWords, type Part } from './cell-parts.js';
import { tidy } from '../../columns/cell-text.js';
import { type Census, isLink } from './column-census.js';

/** These need not be in every row to be known. */
const COMMAND =
  /^(edit|delete|remove|view|show|hide|details|more|actions?|menu|copy|save|cancel|undo|add|select|download|archive|restore|enable|disable|(de)?activate|approve|reject|(un)?follow|expand|collapse)$/i;

const isCommand = (text: string): boolean => !hasWords(text) || COMMAND.test(text);

/** In a cell with nothing else to say, a button names its row unless every row has it. */
export function isValue({ text }: Part, { controls, withControls }: Census): boolean {
  const isInEveryRow = withControls > 1 && controls.get(text) === withControls;
  return !isCommand(text) && !isInEveryRow;
}

/** Beside other text, as the title of a card is, a button is searched if no other row has it. */
export function isOwnName({ text }: Part, { controls, withControls }: Census): boolean {
  return !isCommand(text) && withControls > 1 && (controls.get(text) ?? 0) <= 1;
}

/** `<a>Edit</a>` in most rows. A link to the one film that is called Copy is a name, and so is Ann in every row. */
export function isCommandLink(part: Part, censusOf: (part: Part) => Census): boolean {
  const text = tidy(part.text);
  if (!isLink(part) || !COMMAND.test(text)) return false;
  const { links, filled } = censusOf(part);
  return (links.get(text) ?? 0) > Math.max(1, filled / 2);
}
