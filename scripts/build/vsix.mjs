// Packs the built extension, into the file that PWP_VSIX names or else NAME-VERSION.vsix.
// vsce refuses a project with both a .vscodeignore and the "files" that npm needs, so it packs a staged copy.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import vsce from '@vscode/vsce';
import { root } from './bundle.mjs';

/** VS Code's extension page takes images and links from the web only. Local images are left out, and local links become their text. */
function standalone(readme) {
  return readme.replace(/(!?)\[([^\]]*)\]\((?![a-z]+:|#)[^)]*\)/g, (_, image, label) => (image ? '' : label));
}

export default async function build() {
  const manifest = JSON.parse(fs.readFileSync(path.join(root, 'package.json'), 'utf8'));
  const files = await vsce.listFiles({ cwd: root, packageManager: vsce.PackageManager.None });
  const stage = fs.mkdtempSync(path.join(os.tmpdir(), 'pwp-vsix-'));
  try {
    for (const file of files) fs.cpSync(path.join(root, file), path.join(stage, file));
    for (const key of ['scripts', 'devDependencies', 'exports', 'types']) delete manifest[key];
    fs.writeFileSync(path.join(stage, 'package.json'), JSON.stringify({ ...manifest, files }, null, 2));
    fs.writeFileSync(path.join(stage, 'README.md'), standalone(fs.readFileSync(path.join(root, 'README.md'), 'utf8')));
    await vsce.createVSIX({
      cwd: stage,
      packagePath: path.resolve(root, process.env.PWP_VSIX || `${manifest.name}-${manifest.version}.vsix`),
      dependencies: false,
      allowMissingRepository: true,
      rewriteRelativeLinks: false,
    });
  } finally {
    fs.rmSync(stage, { recursive: true, force: true });
  }
}
