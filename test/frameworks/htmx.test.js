import { launch } from '../support/browser.js';
import { bundle, startExamples, testExample } from './support.js';

const browser = await launch();
const url = `${await startExamples()}/htmx`;
const withHtmx2 = await bundle("import './htmx/main.ts'", {
  alias: { 'htmx.org': 'htmx2' },
  logLevel: 'error',
});

testExample('htmx 4', { browser, url });

testExample('htmx 2', {
  browser,
  url,
  routerQuery: () => sessionStorage.getItem('htmx-current-path-for-history').replace('/htmx', ''),
  async prepare(page) {
    await page.setRequestInterception(true);
    page.on('request', (request) =>
      request.url().endsWith('/htmx.js')
        ? request.respond({ contentType: 'text/javascript', body: withHtmx2 })
        : request.continue(),
    );
  },
});
