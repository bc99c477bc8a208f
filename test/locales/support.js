import { readdirSync, readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';

const src = new URL('../../src/', import.meta.url);

export const languages = readdirSync(new URL('locales/', src)).map((file) => file.replace(/\.ts$/, ''));

// The package does not export its English labels, so they are read from the source.
const [, literal] = /const english = ({.*?\n})/s.exec(readFileSync(new URL('core/labels.ts', src), 'utf8'));
export const english = runInNewContext(`(${literal})`);
