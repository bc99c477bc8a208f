import { StrictMode } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { createBrowserRouter, RouterProvider } from 'react-router';
import { routes } from './products.js';

const router = createBrowserRouter(routes);

// The router makes every change of URL that an element asks for.
document.addEventListener('before-navigate', (event) => {
  const { url, replace } = event.detail;
  event.preventDefault();
  void router.navigate(url.pathname + url.search + url.hash, { replace });
});

// With no server rendering, use createRoot(…).render(…).
hydrateRoot(
  document.getElementById('app')!,
  <StrictMode>
    <RouterProvider router={router} />
  </StrictMode>,
);
