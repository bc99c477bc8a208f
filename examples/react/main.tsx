import { StrictMode } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { createBrowserRouter, RouterProvider } from 'react-router';
import { joinRouter } from 'x-pager';
import { routes } from './products.js';

const router = createBrowserRouter(routes);

// The router makes every change of URL that an element asks for.
joinRouter((href, options) => router.navigate(href, options));

// With no server rendering, use createRoot(…).render(…).
hydrateRoot(
  document.getElementById('app')!,
  <StrictMode>
    <RouterProvider router={router} />
  </StrictMode>,
);
