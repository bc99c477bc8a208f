import { listProducts } from '$lib/products';
import type { PageServerLoad } from './$types';

export const load: PageServerLoad = async ({ url }) => {
  const { rows, total } = await listProducts(url.href);
  return { rows, total };
};
