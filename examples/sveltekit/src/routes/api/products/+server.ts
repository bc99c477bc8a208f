import { listProducts } from '$lib/products';
import type { RequestHandler } from './$types';

export const GET: RequestHandler = async ({ url }) => Response.json(await listProducts(url));
