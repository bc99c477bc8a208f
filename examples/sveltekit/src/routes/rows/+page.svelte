<!-- The table is handed all the rows. -->
<script lang="ts">
  import { products } from '$lib/products';
</script>

<x-table rows={products} sortable>
  <x-filter><input type="search" name="q" aria-label="Search" /></x-filter>
  <table>
    <thead><tr><th data-field="name">Name</th><th data-field="price">Price</th></tr></thead>
  </table>
  <x-pager summary labels={{ next: 'More products' }}></x-pager>
</x-table>
