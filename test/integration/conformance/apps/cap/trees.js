// The rows in $ROWS, as an OData service with SAP CAP's stock handlers.
import cds from '@sap/cds';
import express from 'express';

const model = await cds.compile(`
  @path: '/odata' service Forest {
    @readonly entity Trees {
      key id: Integer; name: String; kind: String; note: String; height: Integer; planted: Date;
    }
  }`);

cds.env.requires.auth = { kind: 'dummy' };
cds.model = cds.compile.for.nodejs(model);
cds.db = await cds.connect.to('db', {
  kind: 'sqlite',
  impl: '@cap-js/sqlite',
  driver: 'sql.js',
  credentials: { url: ':memory:' },
});
await cds.deploy(model).to(cds.db);
await cds.db.run(cds.ql.INSERT.into('Forest.Trees').entries(JSON.parse(process.env.ROWS)));

const app = express().use((request, response, next) => {
  response.set('Access-Control-Allow-Origin', '*');
  next();
});
await cds.serve('all').from(model).in(app);
const server = app.listen(0, '127.0.0.1', () => console.log(`http://127.0.0.1:${server.address().port}/`));
