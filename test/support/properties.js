import fc from 'fast-check';

/** Checks a property with a fixed seed, so that a failure repeats. */
export const holds = (arbitraries, test, numRuns = 200) =>
  fc.assert(fc.property(...arbitraries, test), { seed: 20261221, numRuns });
