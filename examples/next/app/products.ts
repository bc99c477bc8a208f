// The made-up list behind every page.
import { pagedList, type ServerList } from 'x-pager/server';

export interface Product {
  name: string;
  price: number;
}

export const products: Product[] = Array.from({ length: 95 }, (_, index) => ({
  name: `Product ${index + 1}`,
  price: ((index * 37) % 95) + 1,
}));

export const listProducts = (url: string | URL): Promise<ServerList<Product>> =>
  pagedList(url, { rows: products, sortable: ['name', 'price'], searchFields: ['name', 'price'] });
