import * as vscode from 'vscode';
import { ConfigError } from '../config/problem';
import { messageOf, RunError } from '../runs/errors';
import { log } from './log';
import { plain } from './text';

const SHOW = { info: 'showInformationMessage', warning: 'showWarningMessage', error: 'showErrorMessage' } as const;

export const SHOW_LOG = { 'Show Log': () => log.show(true) };

/** Shows a notification with a button for each action, and returns at once. */
export function notify(level: keyof typeof SHOW, message: string, actions: Record<string, () => unknown> = {}): void {
  Promise.resolve(vscode.window[SHOW[level]](plain(message), ...Object.keys(actions)))
    .then(choice => choice && actions[choice]())
    .catch(reportError);
}

export function reportError(error: unknown, lead: string = ''): void {
  // These messages say it all, and a stack would only push the cause out of sight.
  const explained = error instanceof RunError || error instanceof ConfigError;
  log.error(lead + (error instanceof Error && !explained ? error.stack : messageOf(error)));
  notify('error', lead + messageOf(error), SHOW_LOG);
}

export async function confirm(question: string, detail: string, action: string): Promise<boolean> {
  return (await vscode.window.showWarningMessage(question, { modal: true, detail }, action)) === action;
}
