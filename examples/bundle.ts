// Stands for your app's bundler. It takes the frameworks' development builds, which report mistakes.
import { readFile } from 'node:fs/promises';
import { build, type Plugin } from 'esbuild';
import { compileScript, parse } from 'vue/compiler-sfc';

const isCustomElement = (tag: string): boolean => tag.startsWith('x-');

const vueFiles: Plugin = {
  name: 'vue',
  setup(bundler) {
    bundler.onLoad({ filter: /\.vue$/ }, async ({ path }) => {
      const { descriptor } = parse(await readFile(path, 'utf8'), {
        templateParseOptions: { isCustomElement },
      });
      const templateOptions = { compilerOptions: { isCustomElement } };
      return {
        contents: compileScript(descriptor, { id: path, inlineTemplate: true, templateOptions }).content,
        loader: 'ts',
      };
    });
  },
};

export async function bundle(entry: string): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [`./${entry}`],
    bundle: true,
    format: 'esm',
    write: false,
    plugins: [vueFiles],
    define: {
      __VUE_OPTIONS_API__: 'true',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
    },
  });
  return outputFiles[0].text;
}
