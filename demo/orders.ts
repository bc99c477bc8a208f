// Made-up orders for the demo. The same seed gives the same orders on every build.

export interface Order {
  id: number;
  placed: string;
  product: string;
  city: string;
  status: string;
  amount: number;
}

const COUNT = 480;
const FIRST_DAY = Date.UTC(2026, 0, 5);
const DAY = 86_400_000;

const CENTS: Record<string, number> = {
  'Desk lamp': 4990,
  'Oak shelf': 12_900,
  'Wool rug': 24_950,
  'Linen curtains': 7925,
  'Reading chair': 38_900,
  'Wall clock': 3410,
  'Tea set': 5680,
};
const CITIES = ['Lisbon', 'Århus', 'Kraków', 'Lyon', 'Ghent', 'Turin', 'Málaga', 'Graz', 'Tampere', 'Cork'];
const STATUSES = ['Open', 'Paid', 'Paid', 'Shipped', 'Shipped', 'Shipped', 'Refunded'];

export function makeOrders(): Order[] {
  let seed = 7;
  function pick<T>(choices: T[]): T {
    seed = (seed * 48_271) % 2_147_483_647;
    return choices[seed % choices.length];
  }
  return Array.from({ length: COUNT }, (_, at) => {
    const product = pick(Object.keys(CENTS));
    return {
      id: 1001 + at,
      placed: new Date(FIRST_DAY + Math.floor(at * 0.7) * DAY).toISOString().slice(0, 10),
      product,
      city: pick(CITIES),
      status: pick(STATUSES),
      amount: (CENTS[product] * pick([1, 1, 1, 2, 3, 4])) / 100,
    };
  });
}

/** As a German spreadsheet saves them: a title, semicolons and decimal commas. */
export function ordersCsv(orders: Order[]): string {
  const lines = orders.map(({ id, placed, product, city, amount }) =>
    [id, placed, product, city, amount.toFixed(2).replace('.', ',')].join(';'),
  );
  return ['Orders 2026;;;;', 'Order;Placed;Product;City;Amount', ...lines, ''].join('\r\n');
}
