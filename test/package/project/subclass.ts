// Type-checked, never run: subclasses of the elements from npm.
import type { PropertyValues } from 'lit';
import { css, html, XPager, XTable } from 'x-pager';

export class MyPager extends XPager {
  static override styles = [
    XPager.styles,
    css`
      nav {
        color: teal;
      }
    `,
  ];

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (changed.has('total')) this.jump = (this.total ?? 0) > 100;
  }

  protected override render(): unknown {
    return html`${super.render()}<output>${this.page.toFixed()}</output>`;
  }
}

export class MyTable extends XTable {
  override reload(): void {
    this.navigate({ page: 1 });
    super.reload();
  }
}

customElements.define('my-pager', MyPager);
customElements.define('my-table', MyTable);

// @ts-expect-error: an inherited property keeps its type
new MyPager().total = 'many';
