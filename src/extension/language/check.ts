import type * as vscode from 'vscode';
import type { checkConfig } from '../../config/check';

type Check = ReturnType<typeof checkConfig>;

const latest = new WeakMap<vscode.TextDocument, { version: number; check: Check }>();

/** What `pwp check` finds in the document as it is on return. Diagnostics, quick fixes and the lens share one check of each version. */
export async function checkDocument(document: vscode.TextDocument): Promise<Check> {
  const { checkConfig } = await import('../../config/check');
  const known = latest.get(document);
  if (known?.version === document.version) return known.check;
  const check = checkConfig(document.getText());
  latest.set(document, { version: document.version, check });
  return check;
}
