/** The class names that a CSS framework wants on a pager's markup. */
export interface Skin {
  list?: string;
  item?: string;
  link?: string;
  select?: string;
  input?: string;
}

const bootstrap3: Skin = { list: 'pagination', select: 'form-control', input: 'form-control' };
const bootstrap4: Skin = { ...bootstrap3, item: 'page-item', link: 'page-link' };

/** The views that differ from the default one by class names alone. */
export const skins: Record<string, Skin> = {
  default: {},
  bootstrap3,
  bootstrap4,
  bootstrap5: { ...bootstrap4, select: 'form-select' },
};

/** The classes of one `<li>`. */
export function itemClass(skin: Skin, item: { current?: boolean; href?: string }): string {
  const isDisabled = !item.current && !item.href;
  return [skin.item, item.current && 'active', isDisabled && 'disabled'].filter(Boolean).join(' ');
}
