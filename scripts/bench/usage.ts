// Loaded before a measured process. At its end this reports what all its threads used, on descriptor 3.
import fs from 'node:fs';
import { isMainThread } from 'node:worker_threads';

if (isMainThread) process.on('exit', () => fs.writeSync(3, JSON.stringify(process.resourceUsage())));
