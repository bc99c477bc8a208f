// The table asks a paged API for each page. This page is slow, so Next streams it after loading.tsx.
import { setTimeout } from 'node:timers/promises';
import type { ReactNode } from 'react';

export default async function Page(): Promise<ReactNode> {
  await setTimeout(100);
  return (
    <x-table server src="/api/products" sortable>
      <x-filter>
        <input type="search" name="q" aria-label="Search" />
      </x-filter>
      <table>
        <thead>
          <tr>
            <th data-field="name">Name</th>
            <th data-field="price">Price</th>
          </tr>
        </thead>
      </table>
      <x-pager summary />
    </x-table>
  );
}
