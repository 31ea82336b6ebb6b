import * as vscode from 'vscode';

export const log = vscode.window.createOutputChannel('PwP Self-Force', { log: true });
