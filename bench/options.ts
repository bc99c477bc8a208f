import { parseArgs } from 'node:util';

export interface Options {
  suites: string[];
  runs: number;
  alone: boolean;
  write: boolean;
}

const RUNS = 5;

const usage = (names: string[]): string => `Usage: npm run bench -- [options]

  --suite NAME  Run only this suite; may be repeated. One of: ${names.join(', ')}
  --alone       Leave the peers out
  --runs N      Runs behind each median (default ${RUNS})
  --write       Put the figures of a full run into docs/performance.md`;

function parse(names: string[]): Options {
  const { values } = parseArgs({
    options: {
      suite: { type: 'string', multiple: true },
      runs: { type: 'string', default: String(RUNS) },
      alone: { type: 'boolean', default: false },
      write: { type: 'boolean', default: false },
      help: { type: 'boolean' },
    },
  });
  const { suite, runs, alone, write, help } = values;
  if (help) {
    console.log(usage(names));
    process.exit();
  }
  const unknown = suite?.find((name) => !names.includes(name));
  if (unknown !== undefined) throw new Error(`There is no suite "${unknown}".`);
  if (!/^[1-9]\d*$/.test(runs)) throw new Error(`--runs must be a whole number from 1; got "${runs}".`);
  if (write && (suite || alone)) throw new Error('--write needs a full run: leave out --suite and --alone.');
  return { suites: suite ?? names, runs: Number(runs), alone, write };
}

/** Reads the command line, given the names of the suites. A mistake ends the process with the usage. */
export function readOptions(names: string[]): Options {
  try {
    return parse(names);
  } catch (error) {
    console.error(`${(error as Error).message}\n\n${usage(names)}`);
    process.exit(2);
  }
}
