// What the package passes on from Lit. Lit's own comments are too long for a table.
const DESCRIPTIONS: Record<string, string> = {
  css: "Lit's template tag for the styles of a subclass.",
  html: "Lit's template tag for markup in a view, a cell or an indicator.",
  nothing: "Lit's value for rendering no content, or leaving out an attribute.",
  property: "Lit's decorator for a reactive property.",
  LitElement: "Lit's base class, for an element of your own.",
  CSSResultGroup: "Lit's type for an element's `styles`.",
  PropertyValues: "Lit's type for the changed properties that `update` and `updated` get.",
  ReactiveController: "Lit's type for a controller.",
  ReactiveControllerHost: "Lit's type for the element that has a controller.",
};

export const describeLitExport = (name: string): string => DESCRIPTIONS[name] ?? `Lit's own \`${name}\`.`;
