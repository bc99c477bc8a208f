<!-- The elements write the hash themselves, and the router follows. -->
<script setup lang="ts">
import { RouterLink, useRoute } from 'vue-router';
import 'x-pager';

defineProps<{ url?: string }>();
const route = useRoute();
</script>

<template>
  <div>
    <p>
      <RouterLink to="?sort=-price">Highest price first</RouterLink> · The router's query is
      <output>{{ route.query }}</output>
    </p>
    <x-table url-part="hash" server src="/api/products" :url="url">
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
  </div>
</template>
