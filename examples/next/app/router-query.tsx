'use client';
import { useSearchParams } from 'next/navigation';
import type { ReactNode } from 'react';

export function RouterQuery(): ReactNode {
  return <output>{useSearchParams().toString()}</output>;
}
