<!-- The rows are markup. The table pages them in the browser. -->
<script lang="ts">
  import { products } from '$lib/products';
</script>

<x-table sortable>
  <x-filter><input type="search" name="q" aria-label="Search" /></x-filter>
  <table>
    <thead><tr><th>Name</th><th>Price</th></tr></thead>
    <tbody>
      {#each products as { name, price } (name)}
        <tr><td>{name}</td><td>{price}</td></tr>
      {/each}
    </tbody>
  </table>
  <x-pager summary></x-pager>
</x-table>
