// A user's app. It is type-checked and bundled against each install.
import { configure, html, type ListState } from 'x-pager';
import 'x-pager/locales/de';

configure({ pageSize: 2 });

const table = document.createElement('x-table');
table.rows = ['Aachen', 'Bonn', 'Celle', 'Dessau', 'Essen'].map((name) => ({ name }));
table.cells = { name: (name: string) => html`<b>${name}</b>` };
table.append(document.createElement('x-pager'));
table.addEventListener('page-change', (event) => (document.title = `Page ${event.detail.page.toFixed()}`));
document.body.append(table);

export const state: ListState = table.state;
