import { fileURLToPath } from 'node:url';
import * as esbuild from 'esbuild';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/** Bundles for Node unless the options say otherwise. Paths are relative to the project's root. */
export function bundle(options) {
  return esbuild.build({
    absWorkingDir: root,
    bundle: true,
    platform: 'node',
    target: 'node20',
    format: 'cjs',
    // The UMD build of jsonc-parser hides its imports from a bundler.
    mainFields: ['module', 'main'],
    external: ['vscode', '@napi-rs/nice'],
    logLevel: 'warning',
    ...options,
  });
}
