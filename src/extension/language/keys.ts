import { findNodeAtLocation, parseTree } from 'jsonc-parser';

/** Where a top-level key stands; 0 if there is none. */
export function offsetOfKey(text: string, key: string): number {
  const root = parseTree(text, [], { allowTrailingComma: true });
  return (root && findNodeAtLocation(root, [key])?.parent?.offset) ?? 0;
}
