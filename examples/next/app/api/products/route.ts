import { listProducts } from '../../products';

export async function GET(request: Request): Promise<Response> {
  return Response.json(await listProducts(request.url));
}
