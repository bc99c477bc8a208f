import { extentRules } from '../core/position.js';
import { shared } from '../core/shared.js';
import { kebab } from '../core/text.js';
import { getText, type Network } from './http.js';
import { copyAttributes, morph } from './morph.js';
import type { PageResult, Source } from './source.js';

interface Policy {
  createHTML(html: string): string;
}

/** The HTML is the page's own, from its own origin, so the policy passes it whole. */
function parseHtml(html: string): Document {
  const { trustedTypes } = window as { trustedTypes?: { createPolicy(name: string, rules: Policy): Policy } };
  const policy = ((shared as { policy?: Policy }).policy ??= trustedTypes?.createPolicy('x-pager', {
    createHTML: (it) => it,
  }));
  return new DOMParser().parseFromString(policy?.createHTML(html) ?? html, 'text/html');
}

const withoutHash = (href: string): string => href.split('#')[0];

/** Rows that the server drew. Another page is fetched whole, and its element with the same `id` is swapped in. */
export function serverHtmlSource(
  host: HTMLElement & Network & { navigation?: string },
  firstHref: string,
  prepare: (fresh: Element) => void,
): Source {
  let shown = withoutHash(firstHref);
  let arrived: [href: string, element: Element] | undefined;

  async function fetchPage(href: string, signal: AbortSignal): Promise<PageResult> {
    if (!host.id) throw new Error('<x-table server> needs an id, to find itself in the next page.');
    const [html] = await getText(
      new URL(href),
      { signal, mode: 'same-origin', headers: { Accept: 'text/html' } },
      host,
    );
    const element = parseHtml(html).getElementById(host.id);
    if (!element) throw new Error(`The server's page has no element with id "${host.id}".`);
    signal.throwIfAborted();
    arrived = [withoutHash(href), element];
    return {};
  }

  return {
    load: ({ href, signal }) =>
      withoutHash(href) === shown || (shown && host.navigation === 'link') ? {} : fetchPage(href, signal),
    show(): void {
      if (!arrived) return;
      const [href, element] = arrived;
      [shown, arrived] = [href, undefined];
      copyAttributes(host, element, Object.keys(extentRules).map(kebab));
      prepare(element);
      morph(host, element);
    },
    reset(): void {
      shown = '';
    },
  };
}
