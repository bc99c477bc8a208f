// Real key presses and clicks, sent through the browser's driver.
import { executeServerCommand } from '@web/test-runner-commands';
import { settle } from './harness.js';

async function send(steps) {
  await executeServerCommand('input', steps);
  await settle();
}

const holding = (keys, steps = []) => [
  ...keys.map((key) => ['down', key]),
  ...steps,
  ...keys.toReversed().map((key) => ['up', key]),
];

/** Presses `Enter`, or a chord such as `Shift+Tab`, once or many times with no pause. */
export const press = (chord, times = 1) =>
  send(Array.from({ length: times }, () => holding(chord.split('+'))).flat());

export const type = (text) => send([...text].flatMap((key) => holding([key])));

/** Clicks the middle of an element with the mouse, while these keys are down. */
export function realClick(element, ...keys) {
  element.scrollIntoView({ block: 'nearest' });
  const { x, y, width, height } = element.getBoundingClientRect();
  return send(holding(keys, [['click', Math.round(x + width / 2), Math.round(y + height / 2)]]));
}

/** The element that has focus, inside shadow roots too. */
export function focused(root = document) {
  const { activeElement } = root;
  return activeElement?.shadowRoot?.activeElement ? focused(activeElement.shadowRoot) : activeElement;
}
