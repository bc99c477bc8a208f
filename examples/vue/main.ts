import { createApp } from 'vue';
import { createRouter, createWebHistory, RouterView } from 'vue-router';
import ProductList from './ProductList.vue';

const router = createRouter({
  history: createWebHistory(),
  routes: [{ path: '/vue', component: ProductList }],
});

createApp(RouterView).use(router).mount('#app');
