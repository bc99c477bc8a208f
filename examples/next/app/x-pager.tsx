'use client';
// Loads the elements, and has Next's router make every change of URL that they ask for.
import { useRouter } from 'next/navigation';
import { useEffect } from 'react';
import { joinRouter } from 'x-pager';

export function XPagerSetup(): null {
  const { push, replace } = useRouter();
  useEffect(
    () => joinRouter((href, to) => (to.replace ? replace : push)(href, { scroll: false })),
    [push, replace],
  );
  return null;
}
