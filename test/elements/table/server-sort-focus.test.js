import { expect } from '@open-wc/testing';
import { $, column, until } from '../../support/harness.js';
import { focused, press } from '../../support/input.js';
import { mockServer, mount } from './support.js';

const drawn = (link, cell) => `<x-table server id="list" total="45" navigation="push"><table>
  <thead><tr><th><a href="?sort=id">Id⇅</a><th>${link}<tbody><tr><td>${cell}<td><a href="/edit">Edit</a></table></x-table>`;

describe("Enter on a server's own sort link", () => {
  for (const after of [
    '<a href="?sort=-city">City▲</a>',
    '<span class="sorted"><a href="?sort=-city">City <sup>1</sup></a></span>',
    '<a href="?sort=-city" aria-label="Sort by City, descending">City</a>',
  ]) {
    it(`keeps the focus when it becomes ${after}`, async () => {
      const fetcher = mockServer(() => new Response(`<!doctype html>${drawn(after, 'new')}`));
      await mount('', drawn('<a href="?sort=city">City⇅</a>', 'old'), { fetcher });
      $('[href="?sort=city"]').focus();
      await press('Enter');
      await until(() => column()[0] === 'new');
      expect(focused() === $('[href="?sort=-city"]')).to.equal(true);
    });
  }
});
