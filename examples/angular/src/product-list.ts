// <x-table> pages, sorts and searches an array. Angular's router owns the URL.
import { Component, CUSTOM_ELEMENTS_SCHEMA, inject } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { Router, RouterLink } from '@angular/router';
import { map } from 'rxjs';
import 'x-pager';
import type { ListEventMap } from 'x-pager';

@Component({
  imports: [RouterLink],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <p>
      <a routerLink="." [queryParams]="{ sort: '-price' }">Highest price first</a> · The router is at
      <output>{{ url() }}</output>
    </p>
    <x-table [rows]="products" [url]="url()" (before-navigate)="$event.preventDefault(); go($event.detail)">
      <x-filter><input type="search" name="q" aria-label="Search" /></x-filter>
      <table>
        <thead>
          <tr>
            <th><x-sortable-th field="name">Name</x-sortable-th></th>
            <th><x-sortable-th field="price">Price</x-sortable-th></th>
          </tr>
        </thead>
      </table>
      <x-pager summary></x-pager>
    </x-table>
  `,
})
export class ProductList {
  products = Array.from({ length: 95 }, (_, index) => ({
    name: `Product ${index + 1}`,
    price: ((index * 37) % 95) + 1,
  }));

  router = inject(Router);
  url = toSignal(this.router.events.pipe(map(() => this.router.url)), { initialValue: this.router.url });
  go({ url, replace }: ListEventMap['before-navigate']['detail']): void {
    void this.router.navigateByUrl(url.pathname + url.search + url.hash, { replaceUrl: replace });
  }
}
