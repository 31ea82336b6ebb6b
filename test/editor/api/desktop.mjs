// Runs the API suite in a desktop VS Code, which @vscode/test-electron downloads. An argument names its version.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { runTests } from '@vscode/test-electron';

const workspace = fs.mkdtempSync(path.join(os.tmpdir(), 'pwp-desktop-'));
try {
  await runTests({
    version: process.argv[2] ?? 'stable',
    extensionDevelopmentPath: fileURLToPath(new URL('../../..', import.meta.url)),
    extensionTestsPath: fileURLToPath(new URL('index.cjs', import.meta.url)),
    launchArgs: [workspace, '--disable-extensions', '--disable-workspace-trust'],
  });
} finally {
  fs.rmSync(workspace, { recursive: true, force: true });
}
