import type { Dialect } from './dialects.js';
import { shared } from './shared.js';

/** Registers a dialect. It needs none of the library, so a dialect's file may load before or after it. */
export function addDialect(name: string, dialect: Dialect): Dialect {
  shared.dialects ??= {};
  shared.dialects[name] = dialect;
  shared.refresh?.();
  return dialect;
}
