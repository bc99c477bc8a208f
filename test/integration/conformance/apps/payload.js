// The rows in $ROWS, as a collection of Payload's on SQLite. It needs no Next.
import { createServer } from 'node:http';
import { sqliteAdapter } from '@payloadcms/db-sqlite';
import { buildConfig, getPayload, handleEndpoints } from 'payload';

const TYPES = { name: 'text', kind: 'text', note: 'text', height: 'number', planted: 'date' };

const config = await buildConfig({
  secret: 'for tests only',
  telemetry: false,
  cors: '*',
  typescript: { autoGenerate: false },
  admin: { importMap: { autoGenerate: false } },
  db: sqliteAdapter({ client: { url: `file:${process.env.DATABASE}` } }),
  collections: [
    {
      slug: 'trees',
      access: { read: () => true },
      defaultSort: 'id',
      fields: Object.entries(TYPES).map(([name, type]) => ({ name, type })),
    },
  ],
});

const payload = await getPayload({ config });
for (const row of JSON.parse(process.env.ROWS)) {
  await payload.create({ collection: 'trees', data: { ...row, planted: `${row.planted}T00:00:00.000Z` } });
}

const server = createServer(async ({ url, headers }, response) => {
  const reply = await handleEndpoints({
    config,
    request: new Request(`http://${headers.host}${url}`, { headers }),
  });
  response.writeHead(reply.status, Object.fromEntries(reply.headers)).end(await reply.text());
});
server.listen(0, '127.0.0.1', () => console.log(`http://127.0.0.1:${server.address().port}/`));
