// React draws the rows of a paged API. The elements read the router's URL and write the links.
import type { ReactNode } from 'react';
import { Link, type LoaderFunctionArgs, type RouteObject, useLoaderData, useLocation } from 'react-router';
import 'x-pager/pager';
import 'x-pager/sortable-th';
import type { Product } from '../products.js';

async function loader({ request }: LoaderFunctionArgs): Promise<{ rows: Product[]; total: number }> {
  const api = new URL('/api/products' + new URL(request.url).search, request.url);
  const response = await fetch(api, { signal: request.signal });
  if (!response.ok) throw response;
  return response.json();
}

function useUrl(): string {
  const { pathname, search } = useLocation();
  return pathname + search;
}

function Header({ field, children }: { field: string; children: ReactNode }): ReactNode {
  return (
    <th>
      <x-sortable-th field={field} url={useUrl()}>
        {children}
      </x-sortable-th>
    </th>
  );
}

function Products(): ReactNode {
  const { rows, total } = useLoaderData<typeof loader>();
  const url = useUrl();
  return (
    <>
      <p>
        <Link to="?sort=-price">Highest price first</Link> · The router is at <output>{url}</output>
      </p>
      <table>
        <thead>
          <tr>
            <Header field="name">Name</Header>
            <Header field="price">Price</Header>
          </tr>
        </thead>
        <tbody>
          {rows.map(({ name, price }) => (
            <tr key={name}>
              <td>{name}</td>
              <td>{price}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <x-pager total={total} url={url} navigation="push" summary />
    </>
  );
}

export const routes: RouteObject[] = [{ path: '/react', loader, Component: Products }];
