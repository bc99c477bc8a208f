'use client';
// Loads the elements, and has Next's router render again where the server draws the rows.
import { useRouter } from 'next/navigation';
import { useEffect } from 'react';
import { joinRouter, type RouterNavigate } from 'x-pager';

export function XPagerSetup(): null {
  const router = useRouter();
  useEffect(() => {
    const go: RouterNavigate = (href, { replace }) =>
      router[replace ? 'replace' : 'push'](href, { scroll: false });
    return joinRouter(go, { shallow: true });
  }, [router]);
  return null;
}
