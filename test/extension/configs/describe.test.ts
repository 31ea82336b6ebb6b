import { expect, test } from 'vitest';
import { describeOrbit, describeRun } from '../../../src/extension/configs/describe';

test('a run is named by its orbit, in whichever form that was given, to the digits that tell it from the separatrix', () => {
  expect(describeRun({ orbit: { periastron: 4.8, apastron: 14.4 } })).toBe('p = 7.2, e = 0.5');
  expect(describeRun({ orbit: { p: 7.0000001, e: 0.5 } })).toBe('p = 7.0000001, e = 0.5');
  expect(describeRun({ orbit: { radius: 6 }, study: { kind: 'convergence' } })).toBe('convergence study, r = 6');
});

test('a sweep counts only the points that are orbits', () => {
  expect(describeOrbit({ orbit: { radius: 6 }, sweep: { 'orbit.radius': [2, 6, 10] } })).toBe('2 points to solve');
});
