<!-- The same list, with every move made by the router. -->
<script setup lang="ts">
import { useRoute, useRouter } from 'vue-router';
import type { ListEventMap } from 'x-pager';
import PlainList from './PlainList.vue';

const route = useRoute();
const router = useRouter();

function handOver(event: ListEventMap['before-navigate']): void {
  const { url, replace } = event.detail;
  event.preventDefault();
  router[replace ? 'replace' : 'push'](url.hash.slice(1));
}
</script>

<template>
  <PlainList :url="route.fullPath" v-on="{ 'before-navigate': handOver }" />
</template>
