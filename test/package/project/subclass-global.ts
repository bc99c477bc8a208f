// Type-checked, never run: a subclass of an element from the script's global.
import type {} from 'x-pager/global';

const { css, html } = XPager;

export class MyPager extends XPager.XPager {
  static override styles = [
    XPager.XPager.styles,
    css`
      nav {
        color: teal;
      }
    `,
  ];

  protected override render(): unknown {
    return html`${super.render()}<output>${this.page.toFixed()}</output>`;
  }
}

customElements.define('my-pager', MyPager);

// @ts-expect-error: an inherited property keeps its type
new MyPager().total = 'many';
