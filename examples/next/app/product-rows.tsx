import type { ReactNode } from 'react';
import type { Product } from './products';

export function ProductRows({ rows }: { rows: readonly Product[] }): ReactNode {
  return rows.map(({ name, price }) => (
    <tr key={name}>
      <td>{name}</td>
      <td>{price}</td>
    </tr>
  ));
}
