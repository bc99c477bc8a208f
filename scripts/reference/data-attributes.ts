// The `data-*` attributes that users write on their own markup. No class declares them, so they are listed here.

export interface DataAttribute {
  name: string;
  /** The elements that it is written on. */
  on: string;
  /** The element that reads it. */
  tag: string;
  meaning: string;
}

const readBy = (tag: string, rows: [name: string, on: string, meaning: string][]): DataAttribute[] =>
  rows.map(([name, on, meaning]) => ({ name, on, tag, meaning }));

export const DATA_ATTRIBUTES: DataAttribute[] = [
  ...readBy('x-table', [
    [
      'data-field',
      'A header',
      'Names the column in the URL. For rows of data it is also the key to show, such as `supplier.name`.',
    ],
    [
      'data-format',
      'A header',
      'Formats the values of rows of data: `number`, `number:2`, `currency:EUR`, `percent`, `percent:0`, `date` or `datetime`.',
    ],
    [
      'data-type',
      'A header',
      "Sets the column's type in place of detection: `text`, `number`, `date`, `time`, `month`, `weekday`, `duration`, `size`, `length`, `mass` or `volume`.",
    ],
    [
      'data-sortable',
      'A header',
      'In a `sortable` table, `false` leaves the header with no sort link, and `true` always gives it one.',
    ],
    [
      'data-searchable',
      'A header',
      'With the `datatables` dialect, `false` asks the server not to search the column.',
    ],
    ['data-name', 'A header', "With the `datatables` dialect, it is sent as the column's `name`."],
    [
      'data-pinned',
      'A row',
      'Keeps the row in place on every page. `false` makes a row ordinary data, though it looks like a total or a heading.',
    ],
    ['data-detail', 'A row', 'Makes the row move with the row before it.'],
    [
      'data-x-guess',
      'A row, by the table',
      'Says why a guess took the row out of the count: `total`, `section`, `note`, `empty`, `header` or `parent`. Do not write it yourself.',
    ],
    [
      'data-sort',
      'A cell, or an element in it',
      'Gives the value to sort by, in place of the text. `data-order` and `data-sort-value` do the same.',
    ],
    [
      'data-search',
      'A cell, a row or a card',
      'Gives the text that a search reads, in place of what is shown.',
    ],
    ['data-filter', 'A cell', 'Gives text that a search reads as well as what is shown.'],
    [
      'data-*',
      'A card that `items` selects',
      'Gives the card a field to sort and filter by: `data-price="30"` is the field `price`.',
    ],
  ]),
  ...readBy('x-filter', [
    [
      'data-type',
      'A control',
      'Says how its value is sent to an API: as `text`, `number`, `date` or `boolean`.',
    ],
    [
      'data-options',
      'A `<select>`',
      "Fills the select with its column's values and their counts. It needs `x-pager/tools`.",
    ],
    [
      'data-options-path',
      'A `<select data-options>`',
      "Where an API's reply holds the select's values and their counts, as in `facets.status`.",
    ],
  ]),
  ...readBy('x-export', [
    ['data-export', 'A header', '`false` leaves the column out of the file, and `true` always puts it in.'],
  ]),
];

export const dataAttributesOf = (tag: string): DataAttribute[] =>
  DATA_ATTRIBUTES.filter((it) => it.tag === tag);
