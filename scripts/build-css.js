// Writes the style sheets to dist/, with their nested rules spelled out for browsers that cannot read them.
import { build } from 'esbuild';

await build({
  entryPoints: ['src/*.css'],
  outdir: 'dist',
  bundle: true,
  supported: { nesting: false },
  logLevel: 'warning',
});
