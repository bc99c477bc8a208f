// Type-checked, never run. Each line after an expect-error comment must be rejected.
import 'x-pager/react';

export const right = [
  <x-selection name="id" values={[1, '2']} onselection-change={(event) => event.detail.values[0].trim()} />,
  <x-table stack sticky spans="split" default-filters="status=open" onselection-change={() => {}} />,
  <x-total field="amount" of="mean" scope="page" for="orders" />,
  <x-export filename="orders.csv" selected labels={{ export: 'Save' }} />,
];

export const wrong = [
  // @ts-expect-error: no such operation
  <x-total of="median" />,
  // @ts-expect-error: it can only be read
  <x-total value={3} />,
  // @ts-expect-error: it can only be read
  <x-table pageRows={[]} />,
  // @ts-expect-error: a method
  <x-selection clear={() => {}} />,
  // @ts-expect-error: not in this event's detail
  <x-selection onselection-change={(event) => event.detail.page} />,
];
