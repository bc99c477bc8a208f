// An option is documented on its element, and again in the interface that `configure` or a server takes.
import type { Api } from './api.ts';

/** The interfaces whose keys are also properties of elements. */
const ELEMENT_OPTIONS = [
  'Settings',
  'Wording',
  'RangeOptions',
  'PagerOptions',
  'HeaderOptions',
  'TableOptions',
];

/** A message for each key whose comment is not that of an element's property of the same name. */
export function disagreements({ entries, elements }: Api): string[] {
  const properties = elements.flatMap((element) => element.members);
  return entries['x-pager']
    .filter(({ name }) => ELEMENT_OPTIONS.includes(name))
    .flatMap(({ members }) => members)
    .filter(
      (key) =>
        !properties.some(
          (it) => it.name === key.name && it.description === key.description && it.default === key.default,
        ),
    )
    .map(({ owner, name }) => `The comment of ${owner}.${name} differs from that of the element's property.`);
}
