// JSON:API sends each related record once, apart from the rows, which point to it by type and id.
import { memo } from '../../../core/memo.js';
import { pick } from '../../shared/json/json.js';
import { flatten } from '../../shared/json/reply.js';

const keyOf = (resource: unknown): string =>
  JSON.stringify([pick(resource, 'type'), String(pick(resource, 'id'))]);

/** Records may point to each other in a circle. So a link is not enumerable, and JSON and default columns pass it by. */
function link(holder: object, name: string, get: () => unknown): void {
  if (!(name in holder))
    Object.defineProperty(holder, name, { get: memo<void, unknown>(get), configurable: true });
}

/** Gives a list the fields of its members, so that `tags.name` is the name of every tag. */
function withFields(members: unknown[]): unknown[] {
  const records = members.filter((member) => typeof member === 'object') as Record<string, unknown>[];
  for (const name of new Set(records.flatMap((record) => Object.getOwnPropertyNames(record ?? {})))) {
    link(members, name, () => withFields(records.flatMap((record) => record?.[name] ?? [])));
  }
  return members;
}

/** Like `flatten`, and each row has its related records by name. One that was not included has its type and id. */
export function withRelated(rows: unknown[], included: unknown, valuesPath?: string): unknown[] {
  const resources = rows.concat(included ?? []);
  const records = flatten(resources, valuesPath);
  const byKey = new Map(resources.map((resource, at) => [keyOf(resource), records[at]]));
  const find = (pointer: unknown): unknown => pointer && (byKey.get(keyOf(pointer)) ?? pointer);

  for (const [at, resource] of resources.entries()) {
    for (const [name, relationship] of Object.entries(pick(resource, 'relationships') ?? {})) {
      const data = pick(relationship, 'data');
      link(records[at] as object, name, () =>
        Array.isArray(data) ? withFields(data.map(find)) : find(data),
      );
    }
  }
  return records.slice(0, rows.length);
}
