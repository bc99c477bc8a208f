<!-- The table asks a paged API for each page. -->
<x-table server src="/api/products" sortable>
  <x-filter><input type="search" name="q" aria-label="Search" /></x-filter>
  <table>
    <thead><tr><th data-field="name">Name</th><th data-field="price">Price</th></tr></thead>
  </table>
  <x-pager summary></x-pager>
</x-table>
