import { createApp } from 'vue';
import { createRouter, createWebHashHistory, RouterView } from 'vue-router';
import JoinedList from './JoinedList.vue';
import PlainList from './PlainList.vue';

const router = createRouter({
  history: createWebHashHistory(),
  routes: [
    { path: '/', redirect: '/joined' },
    { path: '/joined', component: JoinedList },
    { path: '/plain', component: PlainList },
  ],
});

createApp(RouterView).use(router).mount('#app');
