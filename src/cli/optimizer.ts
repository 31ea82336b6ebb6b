import { setFlagsFromString } from 'node:v8';

/**
 * Each thread optimizes the solver's JavaScript for itself, and most of that is never repaid, since the time goes to WebAssembly.
 * So V8 is told to wait longer, which changes no number. Only the command does this, as the flag holds for the whole process.
 */
export function optimizeLater(): void {
  // The V8 of Node 20. Later ones may not know the flag, and would print a complaint.
  if (process.versions.v8.startsWith('11.3.')) setFlagsFromString('--interrupt-budget=1000000');
}
