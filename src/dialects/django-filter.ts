import { addDialect } from '../core/add-dialect.js';

/** Django REST framework with django-filter, whose `filterset_fields` lists lookups. For a `FilterSet`, use `drf`. */
export default addDialect('django-filter', {
  sizeParam: 'page_size',
  sortParam: 'ordering',
  searchParam: 'search',
  nest: '__',
  filters: {
    contains: '{field}__icontains={value}',
    equals: '{field}={value}',
    oneOf: '{field}__in={values}',
    atLeast: '{field}__gte={value}',
    atMost: '{field}__lte={value}',
    // A lookup that the view does not list is ignored, so a day takes no other lookup than a number does.
    days: { atLeast: '{field}__gte={value}', atMost: '{field}__lte={lastDay}' },
    native: '__(i?(exact|contains|startswith|endswith|regex)|in|[gl]te?|range|isnull)$',
  },
  rows: 'results',
  total: 'count',
  counts: true,
  next: 'next',
  previous: 'previous',
});
