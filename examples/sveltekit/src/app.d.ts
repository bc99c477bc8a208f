import 'x-pager/svelte';
