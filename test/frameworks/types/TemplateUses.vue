<!-- Type-checked, never run. Each line after an expect-error comment must be rejected. -->
<script setup lang="ts">
import { useTemplateRef } from 'vue';
import 'x-pager/vue';

const table = useTemplateRef('table');
table.value?.reload();
// @ts-expect-error: no such method
table.value?.refresh();
</script>

<template>
  <x-pager :total="390" page-size="25" mode="fixed" first-last summary="rows pages" class="wide" />
  <x-pager
    :total.attr="undefined"
    :page-sizes="[10, 25]"
    :labels="{ next: 'Older' }"
    @page-change="$event.detail.page.toFixed()"
  />
  <x-sortable-th field="name" initial-direction="desc" @click="(event) => event.shiftKey">Name</x-sortable-th>
  <x-table ref="table" :rows="[{ name: 'a' }]" @rows-load="(event) => event.detail.total" />
  <x-filter for="cities" @before-navigate="(event) => event.detail.url.search" />

  <!-- @vue-expect-error no such mode -->
  <x-pager mode="sliding" />
  <!-- @vue-expect-error not a number -->
  <x-pager page-size="many" />
  <!-- @vue-expect-error a misspelt option -->
  <x-pager :totl="390" />
  <!-- @vue-expect-error an option of another element -->
  <x-filter field="name" />
  <!-- @vue-expect-error not in this event's detail -->
  <x-pager @page-change="(event) => event.detail.sort" />
  <!-- @vue-expect-error not an array -->
  <x-table rows="cities" />
</template>
