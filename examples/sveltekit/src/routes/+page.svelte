<!-- Svelte draws one page of rows. The elements draw the links, and the router runs `load` again. -->
<script lang="ts">
  let { data } = $props();
</script>

<x-filter navigation="push"><input type="search" name="q" aria-label="Search" /></x-filter>
<table>
  <thead>
    <tr>
      <th><x-sortable-th field="name" navigation="push">Name</x-sortable-th></th>
      <th><x-sortable-th field="price" navigation="push">Price</x-sortable-th></th>
    </tr>
  </thead>
  <tbody>
    {#each data.rows as { name, price } (name)}
      <tr><td>{name}</td><td>{price}</td></tr>
    {/each}
  </tbody>
</table>
<x-pager total={data.total} navigation="push" summary></x-pager>
