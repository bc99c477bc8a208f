import { render } from '@lit-labs/ssr';
import { collectResultSync } from '@lit-labs/ssr/lib/render-result.js';
import { html, unsafeStatic } from 'lit/static-html.js';
import 'x-pager';
import 'x-pager/tools';
import 'x-pager/locales/de';

/** What Lit's server sends for a template, or for markup with no bindings. */
export const serverHtml = (template, options) =>
  collectResultSync(
    render(typeof template === 'string' ? html`${unsafeStatic(template)}` : template, options),
  );
