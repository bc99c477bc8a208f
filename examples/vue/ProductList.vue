<!-- <x-table> gets and draws the rows of a paged API. The router owns the URL. -->
<script setup lang="ts">
import { RouterLink, useRoute, useRouter } from 'vue-router';
import 'x-pager';
import type { ListEventMap } from 'x-pager';

const route = useRoute();
const router = useRouter();

function handOver(event: ListEventMap['before-navigate']): void {
  const { url, replace } = event.detail;
  event.preventDefault();
  router[replace ? 'replace' : 'push'](url.pathname + url.search + url.hash);
}
</script>

<template>
  <p>
    <RouterLink to="?sort=-price">Highest price first</RouterLink> · The router is at
    <output>{{ route.fullPath }}</output>
  </p>
  <x-table server src="/api/products" :url="route.fullPath" @before-navigate="handOver">
    <x-filter>
      <form><input type="search" name="q" aria-label="Search" /></form>
    </x-filter>
    <table>
      <thead>
        <tr>
          <th><x-sortable-th field="name">Name</x-sortable-th></th>
          <th><x-sortable-th field="price">Price</x-sortable-th></th>
        </tr>
      </thead>
    </table>
    <x-pager summary />
  </x-table>
</template>
