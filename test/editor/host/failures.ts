import os from 'node:os';
import path from 'node:path';
import { afterEach } from 'vitest';
import type { Editor } from './editor';

/** Keeps a screenshot of the window after each test of this file that fails. */
export function photographFailures(editor: () => Editor) {
  afterEach(async ({ task }) => {
    if (task.result?.state !== 'fail') return;
    const file = path.join(os.tmpdir(), 'pwp-editor-failures', `${task.name.replace(/\W+/g, '-').slice(0, 40)}.png`);
    await editor().screenshot(file);
    console.error(`The window at the failure: ${file}`);
  });
}
