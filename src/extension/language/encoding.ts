import * as vscode from 'vscode';
import { LANGUAGE } from '../configs/choose';
import { log } from '../log';

/** VS Code reads UTF-16 without a byte-order mark as UTF-8 once it holds a Greek letter. Every other character is then a zero. */
function reopenIfMisread(document: vscode.TextDocument): void {
  if (document.languageId !== LANGUAGE || document.isDirty || document.uri.scheme !== 'file' || document.encoding.startsWith('utf16')) return;
  const zero = document.getText().indexOf('\0');
  if (zero !== 0 && zero !== 1) return;
  vscode.workspace.openTextDocument(document.uri, { encoding: zero === 0 ? 'utf16be' : 'utf16le' }).then(undefined, error => log.warn(String(error)));
}

export function registerEncodingRepair(): vscode.Disposable {
  vscode.workspace.textDocuments.forEach(reopenIfMisread);
  return vscode.workspace.onDidOpenTextDocument(reopenIfMisread);
}
