import type * as vscode from 'vscode';
import type { Panels } from './types';

export type { LiveProgress, LiveRun, Panels } from './types';

export function registerPanels(context: vscode.ExtensionContext): Panels {
  throw new Error(`The panels are not built yet: ${context.extensionPath}`);
}
