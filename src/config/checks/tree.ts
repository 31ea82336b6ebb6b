import { findNodeAtLocation, type Node } from 'jsonc-parser';
import type { Span } from '../problem';
import type { Path } from '../schema/walk';

export function nodeAt(root: Node, path: Path): Node | undefined {
  return findNodeAtLocation(root, path as (string | number)[]);
}

/** The key that a value belongs to, or the value itself in a list. For the whole file, its first character. */
export function keySpan(node: Node): Span {
  if (!node.parent) return { offset: node.offset, length: 1 };
  return node.parent.type === 'property' ? node.parent.children![0] : node;
}

/** The value at a path. Where the file has none, the key of the nearest value that would hold it. */
export function spanAt(root: Node, path: Path): Span {
  for (let depth = path.length; depth > 0; depth--) {
    const node = nodeAt(root, path.slice(0, depth));
    if (node) return depth === path.length ? node : keySpan(node);
  }
  return keySpan(root);
}

export function textOf(text: string, { offset, length }: Span): string {
  return text.slice(offset, offset + length);
}
