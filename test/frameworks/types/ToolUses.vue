<!-- Type-checked, never run. Each line after an expect-error comment must be rejected. -->
<script setup lang="ts">
import 'x-pager/vue';
</script>

<template>
  <x-selection name="id" :values="[1, '2']" @selection-change="(event) => event.detail.values[0].trim()" />
  <x-total field="amount" of="mean" scope="page" />
  <x-export filename="orders.csv" selected />

  <!-- @vue-expect-error no such operation -->
  <x-total of="median" />
  <!-- @vue-expect-error it can only be read -->
  <x-total :value="3" />
  <!-- @vue-expect-error it can only be read -->
  <x-table :match-count="3" />
  <!-- @vue-expect-error not in this event's detail -->
  <x-selection @selection-change="(event) => event.detail.page" />
</template>
