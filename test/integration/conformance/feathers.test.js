import { ROWS } from './support/rows.js';
import { fromNpm, originOf } from './support/servers.js';
import { conform } from './support/suite.js';

/** A query arrives as text, and Feathers leaves it to the app to make numbers of it. */
function readNumbers({ params: { query } }) {
  for (const end of Object.keys(query.height ?? {})) query.height[end] = Number(query.height[end]);
}

await conform({
  name: 'Feathers 5',
  needs: 'the packages of test/integration/package.json',
  get: () => fromNpm('@feathersjs/feathers', '@feathersjs/koa', '@feathersjs/memory'),
  async start([{ feathers }, { koa, rest, cors, errorHandler }, { MemoryService }]) {
    const app = koa(feathers()).use(cors()).use(errorHandler()).configure(rest());
    const store = Object.fromEntries(ROWS.map((row) => [row.id, { ...row }]));
    app.use('trees', new MemoryService({ store, paginate: { default: 20, max: 50 } }), { methods: ['find'] });
    app.service('trees').hooks({ before: { find: [readNumbers] } });
    return originOf(await app.listen(0, '127.0.0.1'));
  },
  lists: {
    trees: {
      path: '/trees',
      dialect: 'feathers',
      loadsDialect: true,
      refuses: (control) => control === 'q' || control === 'name',
    },
  },
});
