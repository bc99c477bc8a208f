// <x-table> pages, sorts and searches an array. Angular's router owns the URL.
import { Component, CUSTOM_ELEMENTS_SCHEMA, DestroyRef, inject } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { Router, RouterLink } from '@angular/router';
import { map } from 'rxjs';
import { joinRouter } from 'x-pager';

@Component({
  imports: [RouterLink],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <p>
      <a routerLink="." [queryParams]="{ sort: '-price' }">Highest price first</a> · The router is at
      <output>{{ url() }}</output>
      @if (page) {
        · You turned to page {{ page }}
      }
    </p>
    <x-table [rows]="products" (page-change)="page = $event.detail.page">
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

  page?: number;
  router = inject(Router);
  /** The router's URL, only to show it. */
  url = toSignal(this.router.events.pipe(map(() => this.router.url)));

  constructor() {
    const leave = joinRouter((href, { replace }) => this.router.navigateByUrl(href, { replaceUrl: replace }));
    inject(DestroyRef).onDestroy(leave);
  }
}
