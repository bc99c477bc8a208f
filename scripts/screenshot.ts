// Takes the README's picture from its first example. It expects dist/ to be built.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import puppeteer from 'puppeteer-core';
import { launchOptions } from './browsers.js';

const root = new URL('../', import.meta.url);
const [, example] = /```html\n(.*?)```/s.exec(readFileSync(new URL('README.md', root), 'utf8'))!;
// The example names its files as they lie beside it.
const file = new URL('dist/example.html', root);
writeFileSync(file, `<!doctype html><html lang="en"><meta charset="utf-8">${example}`);

const browser = await puppeteer.launch(launchOptions());
try {
  const page = await browser.newPage();
  await page.setViewport({ width: 660, height: 100 });
  await page.goto(file.href);
  await page.waitForSelector('x-pager >>> [rel=next]');
  writeFileSync(new URL('docs/screenshot.png', root), await page.screenshot({ fullPage: true }));
} finally {
  rmSync(file);
  await browser.close();
}
