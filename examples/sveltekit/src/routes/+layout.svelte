<script lang="ts">
  import { goto } from '$app/navigation';
  import { page } from '$app/state';
  import { onMount } from 'svelte';
  import { joinRouter } from 'x-pager';
  import 'x-pager/table.css';

  let { children } = $props();

  // SvelteKit's router makes every change of URL that an element asks for.
  onMount(() =>
    joinRouter((href, { replace }) => goto(href, { replaceState: replace, keepFocus: true, noScroll: true })),
  );
</script>

<nav>
  <a href="/">Paged on the server</a> · <a href="/from-api">From an API</a> · <a href="/rows">An array</a> ·
  <a href="/markup">Markup</a>
</nav>
<p>
  <a href="?sort=-price">Highest price first</a> · The router has the query <output>{page.url.searchParams}</output>
</p>
{@render children()}
