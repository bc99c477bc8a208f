import { setTimeout } from 'node:timers/promises';
import type { Browser } from 'puppeteer-core';
import type { Input } from './inputs.js';
import type { Library } from './libraries.js';
import type { Form } from './model.js';
import type * as Harness from './page/harness.js';

type Calls = typeof Harness;

/** A new context starts spare processes, which would take a core from the first step. */
export const SPARE_PROCESSES_WAIT = 700;

/** What every suite is given. */
export interface Bench {
  browser: Browser;
  origin: string;
  runs: number;
  peers: Library[];
}

export interface Setup {
  library: Library;
  input: Input;
  form: Form;
}

export interface Memory {
  /** The JavaScript heap, the contents of typed arrays, and the browser's own heap of DOM objects. */
  bytes: number;
  nodes: number;
  listeners: number;
}

export interface Tab {
  /** Calls an export of page/harness.ts. */
  call<Name extends keyof Calls>(
    name: Name,
    ...args: Parameters<Calls[Name]>
  ): Promise<Awaited<ReturnType<Calls[Name]>>>;
  /** What is still held after garbage collection. */
  memory(): Promise<Memory>;
}

/** Does some work in a fresh page, with a process of its own, once the library and the rows are loaded. */
export async function inFreshTab<T>(bench: Bench, setup: Setup, work: (tab: Tab) => Promise<T>): Promise<T> {
  const { library, input, form } = setup;
  const context = await bench.browser.createBrowserContext();
  try {
    const page = await context.newPage();
    const session = await page.createCDPSession();
    const failed = new Promise<never>((_, reject) => page.on('pageerror', reject).on('error', reject));
    const tab: Tab = {
      call: (name, ...args) =>
        Promise.race([
          failed,
          page.evaluate(`harness.${name}(...${JSON.stringify(args)})`),
        ]) as Promise<never>,
      async memory() {
        await tab.call('rest');
        // One pass frees the wrappers, and the next the DOM objects behind them.
        for (let pass = 0; pass < 3; pass++) await session.send('HeapProfiler.collectGarbage');
        const heap = await session.send('Runtime.getHeapUsage');
        const { nodes, jsEventListeners } = await session.send('Memory.getDOMCounters');
        const bytes = heap.usedSize + heap.backingStorageSize + heap.embedderHeapUsedSize;
        if (isNaN(bytes)) throw new Error('This Chromium is too old to report the memory of typed arrays.');
        return { bytes, nodes, listeners: jsEventListeners };
      },
    };
    await page.goto(`${bench.origin}/${library.name}/index.html`);
    await tab.call('load', library.name, input, form);
    // The garbage of loading is not the library's to collect.
    await session.send('HeapProfiler.collectGarbage');
    await setTimeout(SPARE_PROCESSES_WAIT);
    return await work(tab);
  } catch (cause) {
    throw new Error(`${library.name}, ${input} as ${form}: ${(cause as Error).message}`, { cause });
  } finally {
    await context.close();
  }
}
