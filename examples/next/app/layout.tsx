import Link from 'next/link';
import type { ReactNode } from 'react';
import 'x-pager/table.css';
import { RouterQuery } from './router-query';
import { XPagerSetup } from './x-pager';

export const metadata = { title: 'x-pager in Next' };
// The layout shows the query, so no page is rendered ahead.
export const dynamic = 'force-dynamic';

export default function Layout({ children }: { children: ReactNode }): ReactNode {
  return (
    <html lang="en">
      <head>
        <link rel="icon" href="data:," />
      </head>
      <body style={{ fontFamily: 'system-ui' }}>
        <XPagerSetup />
        <nav>
          <Link href="/">Paged on the server</Link> · <Link href="/from-api">From an API</Link> ·{' '}
          <Link href="/rows">An array</Link> · <Link href="/markup">Markup</Link>
        </nav>
        <p>
          <Link href="?sort=-price">Highest price first</Link> · The router has the query <RouterQuery />
        </p>
        {children}
      </body>
    </html>
  );
}
