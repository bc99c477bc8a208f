import { expect } from '@open-wc/testing';
import { click, column, part } from '../../support/harness.js';
import { errorText, grid, json, list, loaded, mount, navigate, pageOf, span } from './support.js';

const page = (number) => ({ rows: pageOf(number, 10), total: 45 });

/** For each function: the table's attributes, and a good answer for a page. */
const sources = {
  fetcher: ['server src="/api"', (number) => json(page(number))],
  load: ['', page],
};

/** Shows page 1, then asks for page 2, whose first answer comes from `answer`. */
async function askWith(name, answer) {
  const [attributes, good] = sources[name];
  const answers = [async () => good(1), answer, async () => good(2)];
  const table = await mount('', list(grid('Id'), attributes), { [name]: () => answers.shift()() });
  table.timeout = 300;
  await navigate({ page: 2 });
  table.timeout = undefined;
  return table;
}

function usedResponse() {
  const response = json(page(2));
  response.text();
  return response;
}

const raise = (thrown) => () => {
  throw thrown;
};

for (const [name, [, good]] of Object.entries(sources)) {
  describe(`a ${name} function`, () => {
    const wrongResult = name === 'load' ? /load must give/ : /fetcher must give a Response/;
    const failures = {
      'throws a string': [raise('denied'), /denied/],
      'throws undefined': [raise(undefined), /\w/],
      'rejects with null': [() => Promise.reject(null), /\w/],
      'gives nothing': [() => {}, wrongResult],
      'gives null': [async () => null, wrongResult],
      'gives text': [async () => '[]', wrongResult],
      'gives what axios does': [async () => ({ status: 200, headers: {}, data: page(2) }), wrongResult],
      'gives a thenable that throws': [() => ({ then: raise(new Error('denied')) }), /denied/],
      'never settles': [() => new Promise(() => {}), /timed out/],
      ...(name === 'fetcher' && {
        'gives a Response that was read': [usedResponse, /fetcher.*already read/],
      }),
    };
    for (const [failure, [answer, message]] of Object.entries(failures)) {
      it(`shows an error if it ${failure}, and recovers`, async () => {
        const table = await askWith(name, answer);
        expect(errorText()).to.match(message);
        expect([table.error instanceof Error, column()]).to.eql([true, span(1, 10)]);
        await click(part(table, 'retry'));
        await loaded();
        expect([errorText(), column()]).to.eql([undefined, span(11, 20)]);
      });
    }

    it('may give a thenable', async () => {
      await askWith(name, () => ({ then: (resolve) => resolve(good(2)) }));
      expect([errorText(), column()]).to.eql([undefined, span(11, 20)]);
    });

    it('has its own Error in table.error', async () => {
      const error = new RangeError('denied');
      const table = await askWith(name, () => Promise.reject(error));
      expect(table.error).to.equal(error);
    });
  });
}
