// The page's link to the extension, and the choices that outlive a reload.
import type { WebviewMessage } from '../src/extension/protocol';

const api = acquireVsCodeApi<Record<string, unknown>>();
const choices = { ...api.getState() };
// VS Code restores only a panel that has stored some state.
api.setState(choices);

export function post(message: WebviewMessage): void {
  api.postMessage(message);
}

export function save(name: string, data: string): void {
  post({ type: 'save', name, data });
}

export function recall<T>(key: string, otherwise: T): T {
  return (choices[key] as T | undefined) ?? otherwise;
}

export function remember(key: string, value: unknown): void {
  choices[key] = value;
  api.setState(choices);
}
