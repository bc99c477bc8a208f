// Server rendering. It needs nothing special for the elements.
import { renderToString } from 'react-dom/server';
import { createStaticHandler, createStaticRouter, StaticRouterProvider } from 'react-router';
import { routes } from './products.js';

const { query, dataRoutes } = createStaticHandler(routes);

export async function reactPage(url: URL): Promise<string> {
  const context = await query(new Request(url));
  if (context instanceof Response) throw new Error('No route here redirects.');
  const router = createStaticRouter(dataRoutes, context);
  return renderToString(<StaticRouterProvider router={router} context={context} />);
}
