import { settingRules } from '../core/settings.js';
import { localHref } from '../core/url.js';
import { warn } from '../core/warn.js';
import { List, type Surroundings } from './list.js';
import type { Member } from './member.js';

const NO_PAGE: Surroundings = { routers: new Set(), urlWritten() {}, schedule() {} };

/**
 * A member's list during a server render: itself, its table, and the members of that table that came before it.
 * The registry never hears of it, so nothing outlives the request.
 */
export function listOnServer(member: Member): List {
  const list = new List(NO_PAGE);
  member.table?.followers.add(member);
  member.forgetSettings();
  for (const each of member.table?.followers ?? [member]) list.enter(each);
  list.members.recount();
  return list;
}

/** Whether a server can tell where a member's links lead. Where its `url` does not say, the developer is told. */
export function canLinkOnServer(member: Member): boolean {
  if (member.navigation === 'none') return false;
  const url = member.option('url', settingRules.url);
  if (/^(\/|https?:\/\/)/i.test(String(url))) return true;
  warn(
    member.element,
    `<${member.element.localName}> has no links on the server, since it does not know the page's URL` +
      `${url ? ` from url="${url}"` : ''}. Give it, or the <x-table> around it, the request's path or whole URL, ` +
      'as in url="/products?page=2".',
  );
  return false;
}

/** A server writes no origin, which behind a proxy it may not know. Of a hash route it does not know the path either. */
export function hrefOnServer(member: Member, href: string): string {
  const url = new URL(href);
  return member.urlPart === 'hash' ? url.hash : localHref(url);
}
