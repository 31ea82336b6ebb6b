import { expect, it } from 'vitest';
import type { ShownResult } from '../../../src/extension/protocol';
import { difference, tension } from '../../../webview/views/compare/difference';

function run(values: number[], error: number, e = 0.5): ShownResult {
  const samples = values.map((Fr, k) => ({ chi: (2 * Math.PI * k) / values.length, Fr, error: { Fr: error } }));
  return { orbit: { p: 8, e }, samples } as ShownResult;
}

it('compares only at the phases that both runs have', () => {
  const [four, six] = [run([1, 9, 2, 9], 1), run([3, 7, 7, 8, 7, 7], 2)];
  expect(difference(four, six, 'Fr')).toEqual({ chi: [0, Math.PI], value: [-2, -6], allowed: [3, 3] });
  expect(difference(six, four, 'Fr').value).toEqual([2, 6]);
  expect(tension(difference(four, six, 'Fr'))).toBe(2);
});

it("holds a circular orbit's value at every phase, but not that of an eccentric orbit with one sample", () => {
  expect(difference(run([1, 2], 1), run([1], 1, 0), 'Fr').value).toEqual([0, 1]);
  expect(difference(run([1, 2], 1), run([1], 1), 'Fr').value).toEqual([0]);
});

it('finds no tension between equal values without errors', () => {
  expect(tension(difference(run([1], 0), run([1], 0), 'Fr'))).toBe(0);
});
