import { fileURLToPath } from 'node:url';
import * as esbuild from 'esbuild';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/** The folder of each package that has code in a bundle so far, for the list of licences. */
export const bundledPackages = new Set();

/** Bundles for Node unless the options say otherwise. Paths are relative to the project's root. */
export async function bundle(options) {
  const result = await esbuild.build({
    absWorkingDir: root,
    bundle: true,
    platform: 'node',
    target: 'node20',
    format: 'cjs',
    // The UMD build of jsonc-parser hides its imports from a bundler.
    mainFields: ['module', 'main'],
    external: ['vscode', '@napi-rs/nice'],
    logLevel: 'warning',
    metafile: true,
    ...options,
  });
  for (const input of Object.values(result.metafile.outputs).flatMap(({ inputs }) => Object.keys(inputs))) {
    const folder = /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0];
    if (folder) bundledPackages.add(folder);
  }
  return result;
}
