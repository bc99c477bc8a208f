/** The site's root, whatever sub-path it is under. The scripts are served from demo/data/scripts/. */
export const root = new URL('../../../', (document.currentScript as HTMLScriptElement).src);

export function element<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  properties: Partial<HTMLElementTagNameMap[Name]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Name] {
  const made = Object.assign(document.createElement(name), properties);
  made.append(...children);
  return made;
}
