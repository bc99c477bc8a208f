// The dialects in src/dialects/ load on their own. The library knows only their names.
import { dialects } from './dialects.js';

export const DIALECT_FILES = [
  'api-platform',
  'datatables',
  'directus',
  'django-filter',
  'fastapi',
  'feathers',
  'github',
  'json-server-1',
  'meilisearch',
  'payload',
  'pocketbase',
  'strapi',
];

/** What to add to a page that names a dialect whose file it has not loaded. Undefined for any other dialect. */
export function missingFileMessage(dialect: unknown): string | undefined {
  const name = DIALECT_FILES.find((file) => file === dialect);
  if (!name || dialects[name]) return undefined;
  return (
    `The dialect "${name}" is not loaded. Add import 'x-pager/dialects/${name}', ` +
    `or a script tag for dist/dialects/${name}.min.js.`
  );
}
