<!-- Type-checked, never run. Each line that says "wrong" must be rejected, and no other. -->
<script lang="ts">
  import type { XTable } from 'x-pager';
  import 'x-pager/svelte';

  let table: XTable | undefined = $state();
</script>

<x-pager total={390} page-size="25" mode="fixed" first-last summary="rows pages" class="wide"></x-pager>
<x-pager pageSizes={[10, 25]} labels={{ next: 'Older' }} onpage-change={(event) => event.detail.page.toFixed()}></x-pager>
<x-sortable-th field="name" initial-direction="desc">Name</x-sortable-th>
<x-table bind:this={table} rows={[{ name: 'a' }]} sortable onrows-load={(event) => event.detail.total}></x-table>
<x-filter for="cities" onbefore-navigate={(event) => event.detail.url.search}></x-filter>
<x-selection name="id" values={[1, '2']} onselection-change={(event) => event.detail.values[0].trim()}></x-selection>
<!-- svelte-ignore a11y_misplaced_scope -->
<x-total field="amount" of="mean" scope="page"></x-total>
<x-export filename="orders.csv" selected></x-export>

<x-pager mode="sliding"></x-pager><!-- wrong: no such mode -->
<x-pager totl={390}></x-pager><!-- wrong: a misspelt option -->
<x-table rows="cities"></x-table><!-- wrong: not an array -->
<x-table loading></x-table><!-- wrong: it can only be read -->
<x-total value={3}></x-total><!-- wrong: it can only be read -->
<x-pager onpage-change={(event) => event.detail.sort}></x-pager><!-- wrong: not in this event's detail -->
