// Gets the servers from npm, conda-forge and Debian at the same time. Two test files can then run at once, which apt would not allow.
import { findBrowser } from '../../scripts/browsers.js';
import { DEBIAN, finishes, getMeilisearch, installFromDebian } from './programs.js';

const npm = finishes(process.execPath, ['scripts/install.js', 'test/integration'], 'inherit');
const meilisearch = getMeilisearch();

findBrowser('chromium');
const missing = Object.values(DEBIAN).filter(({ locate }) => !locate());
if (missing.length > 0) installFromDebian(missing);

await meilisearch;
if (!(await npm)) process.exitCode = 1;
