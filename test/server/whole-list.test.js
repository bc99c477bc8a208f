// readQuery, readSelection and csvStream, and the manual's server that uses them.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import initSqlJs from 'sql.js';
import { csvStream, pagedList, readQuery, readSelection } from 'x-pager/server';
import { blocks } from '../docs/pages.js';

const settings = { sortable: ['amount'], uniqueField: 'id', filterFields: ['status', 'amount_min'] };
const textOf = async (stream) => Buffer.from(await new Response(stream).arrayBuffer()).toString();

describe('readQuery', () => {
  it('reads what pagedList does, but for the page', async () => {
    const url = '/orders?page=3&sort=-amount,secret&q=a+b&status=open&amount_min=5&secret=1';
    const query = readQuery(url, settings);
    let asked;
    await pagedList(url, { ...settings, rows: (given) => ((asked = given), []) });
    assert.deepEqual({ offset: 20, limit: 11, ...query }, asked);
    assert.deepEqual(query.conditions, asked.conditions);
    assert.deepEqual(
      query.sort.map(({ field }) => field),
      ['amount', 'id'],
    );
  });
});

describe('readSelection', () => {
  it('reads ticked values, each once', () => {
    assert.deepEqual(readSelection('id=3&id=17&id=3&id='), { values: ['3', '17'], except: [], count: 2 });
    assert.deepEqual(readSelection(''), { values: [], except: [], count: 0 });
  });

  it('reads a query, with its exceptions and count, under any name and dialect', () => {
    const form = new FormData();
    form.set('all', 'search=a%26status%3Dx%23y&status=open&secret=1');
    for (const value of ['4', '9']) form.append('all_except', value);
    form.set('all_count', '248');
    form.set('id', '1');
    const { matching, ...rest } = readSelection(form, { ...settings, dialect: 'drf', allName: 'all' });
    assert.deepEqual(rest, { values: [], except: ['4', '9'], count: 248 });
    assert.deepEqual([matching.search, matching.filters], ['a&status=x#y', { status: ['open'] }]);
  });

  it('takes an empty query for the whole list', () => {
    assert.deepEqual(readSelection('matching=&matching_count=5', settings).matching.filters, {});
  });

  for (const count of ['', '&matching_count=', '&matching_count=-1', '&matching_count=1e3']) {
    it(`gives a count that equals none for "${count}"`, () => {
      assert.equal(readSelection(`matching=${count}`).count, NaN);
    });
  }

  it('refuses a parsed body', () => assert.throws(() => readSelection({ id: '1' }), /FormData/));
});

describe('csvStream', () => {
  it('writes values for a spreadsheet, and no formula', async () => {
    const lines = [
      ['=1+1', '@a', ' -x', 'a,"b"\n'],
      [-1.5, 10n ** 20n, null, true, new Date(0), ['=a']],
    ];
    assert.equal(
      await textOf(csvStream(lines)),
      `\uFEFF'=1+1,'@a,' -x,"a,""b""\n"\r\n-1.5,100000000000000000000,,true,1970-01-01T00:00:00.000Z,"[""=a""]"\r\n`,
    );
    assert.equal(await textOf(csvStream([[1.5, 'a']], { lang: 'de' })), '\uFEFF1,5;a\r\n');
  });

  it("writes a database's own decimal or id as it writes itself", async () => {
    const own = ['-12.5', '65a1f0', '=1'].map((text) => ({ toJSON: () => text }));
    assert.equal(await textOf(csvStream([own])), `\uFEFF-12.5,65a1f0,'=1\r\n`);
  });

  it('asks for lines only as they are sent, and lets go of them when it is cancelled', async () => {
    let isClosed = false;
    async function* endless() {
      try {
        for (;;) yield ['row'];
      } finally {
        isClosed = true;
      }
    }
    const reader = csvStream(endless()).getReader();
    await reader.read();
    await reader.cancel();
    assert.equal(isClosed, true);
  });

  it('fails, and does not end, when its lines fail', () => {
    function* failing() {
      yield ['row'];
      throw new Error('Lost the database');
    }
    return assert.rejects(textOf(csvStream(failing())), /Lost the database/);
  });
});

const { code } = blocks('js').find((block) => block.code.includes('readSelection('));
const source = code.replace("'x-pager/server'", `'${import.meta.resolve('x-pager/server')}'`);
const { handle } = await import(`data:text/javascript,${encodeURIComponent(source)}`);
const { Database } = await initSqlJs();

/** 5,000 orders, of which the odd ones are open, behind the methods that the manual uses. */
function openShop() {
  const sqlite = new Database();
  sqlite.run(`CREATE TABLE orders (id INTEGER PRIMARY KEY, customer TEXT, status TEXT, amount REAL);
    WITH RECURSIVE n(id) AS (SELECT 1 UNION ALL SELECT id + 1 FROM n WHERE id < 5000)
    INSERT INTO orders SELECT id, iif(id = 1, '=Ann', 'Bob'), iif(id % 2, 'open', 'paid'), 1.5 FROM n`);
  function* iterate(sql, values) {
    const statement = sqlite.prepare(sql, values);
    while (statement.step()) yield statement.getAsObject();
  }
  const db = {
    prepare: (sql) => ({
      iterate: (...values) => iterate(sql, values),
      all: (...values) => [...iterate(sql, values)],
      get: (...values) => [...iterate(sql, values)][0],
      run: (...values) => ({ changes: sqlite.run(sql, values).getRowsModified() }),
    }),
    transaction: (work) => () => {
      sqlite.run('BEGIN');
      try {
        work();
        sqlite.run('COMMIT');
      } catch (error) {
        sqlite.run('ROLLBACK');
        throw error;
      }
    },
  };
  const ask = (path, init) => handle(db, new Request(`http://shop.test${path}`, init));
  const ship = async (form) =>
    (await ask('/orders/ship', { method: 'POST', body: new URLSearchParams(form) })).status;
  const count = async (status) => (await (await ask(`/api/orders?status=${status}`)).json()).total;
  return { sqlite, ask, ship, count };
}

describe("the manual's server", () => {
  it('replies with a page, the total and the facets', async () => {
    const { rows, total, meta, facets } = await (
      await openShop().ask('/api/orders?status=open&q=bob')
    ).json();
    assert.deepEqual([rows.length, total, meta.sum], [10, 2499, 3748.5]);
    assert.deepEqual(facets.status, [
      { value: 'open', count: 2499 },
      { value: 'paid', count: 2500 },
    ]);
  });

  it("keeps a reader's text a value", async () => {
    const { total } = await (await openShop().ask("/api/orders?q=')--&status=')OR(1&sort=1;--")).json();
    assert.equal(total, 0);
  });

  it('sends a file of every matching row', async () => {
    const lines = (await (await openShop().ask('/orders.csv?status=open&sort=customer')).text()).split(
      '\r\n',
    );
    assert.deepEqual([lines.length, lines[1]], [2502, "'=Ann,open,1.5"]);
  });

  it('ships the ticked rows, or all that match but for the exceptions', async () => {
    const { ship, count } = openShop();
    assert.deepEqual([await ship(''), await ship('id=2&id=4'), await count('shipped')], [303, 303, 2]);
    assert.equal(await ship('matching=status%3Dopen&matching_except=3&matching_count=2499'), 303);
    assert.deepEqual([await count('shipped'), await count('open')], [2501, 1]);
  });

  it('ships nothing if the list has changed, or the count is missing', async () => {
    const { sqlite, ship, count } = openShop();
    sqlite.run("INSERT INTO orders VALUES (5001, 'Cy', 'open', 1)");
    assert.equal(await ship('matching=status%3Dopen&matching_count=2500'), 409);
    assert.equal(await ship('matching=status%3Dopen'), 409);
    assert.equal(await count('shipped'), 0);
  });
});
