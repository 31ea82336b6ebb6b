import { bundle } from './bundle.mjs';

export default function build() {
  return bundle({ entryPoints: ['src/cli/main.ts'], outfile: 'dist/pwp.js', banner: { js: '#!/usr/bin/env node' } });
}
