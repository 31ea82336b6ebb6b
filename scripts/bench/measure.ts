import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { SolutionFile } from '../../src/runs/resultTypes';

export const ROOT = path.join(__dirname, '../..');

/** One whole `pwp run` process, from Node's start to the written result. */
export interface Measurement {
  result: SolutionFile;
  cpuSeconds: number;
  wallSeconds: number;
  megabytes: number;
}

/** `config` is an object, or the text of a config. */
export function measure(config: object | string, threads: number): Measurement {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'pwp-bench-'));
  try {
    const [input, output] = ['case.pwp.json', 'case.pwp-result.json'].map(name => path.join(folder, name));
    fs.writeFileSync(input, typeof config === 'string' ? config : JSON.stringify(config));
    const command = ['--require', path.join(__dirname, 'usage.js'), path.join(ROOT, 'dist/pwp.js'), 'run', input, '--out', output];
    const start = performance.now();
    const child = spawnSync(process.execPath, [...command, '--threads', `${threads}`], { stdio: ['ignore', 'ignore', 'pipe', 'pipe'] });
    const wallSeconds = (performance.now() - start) / 1000;
    if (child.status !== 0 && child.status !== 3) throw new Error(`pwp failed on ${JSON.stringify(config)}:\n${child.stderr}`);
    const usage = JSON.parse(`${child.output[3]}`) as NodeJS.ResourceUsage;
    return {
      result: JSON.parse(fs.readFileSync(output, 'utf8')) as SolutionFile,
      cpuSeconds: (usage.userCPUTime + usage.systemCPUTime) / 1e6,
      wallSeconds,
      megabytes: usage.maxRSS / 1024,
    };
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}

/** Of three runs, the one of median wall time. */
export function typical(config: object, threads: number): Measurement {
  return [0, 1, 2].map(() => measure(config, threads)).sort((a, b) => a.wallSeconds - b.wallSeconds)[1];
}
