import { expect, it } from 'vitest';
import { solveMode } from '../../src/solver/methods';
import { defaultRequest } from '../../src/solver/request';
import { solve } from '../../src/solver/solve';

/** A circular run whose ℓ = 3 first comes back with an error of 1e-5 of F_r. Returns the ℓ of every task. */
async function withOneCoarseMode(changes) {
  const asked = [];
  const runMode = async task => {
    const mode = solveMode(task);
    if (task.l === 3 && !asked.includes(3)) mode.errors.space.Fr = [1.7e-9];
    asked.push(task.l);
    return mode;
  };
  return { asked, ...(await solve(defaultRequest({ p: 6, e: 0 }, changes), { runMode })) };
}

it('solves again only the mode that falls short', async () => {
  const { asked, converged, settings } = await withOneCoarseMode({ lMax: 30 });
  expect(converged).toBe(true);
  expect(asked.slice(settings.lMax + 1)).toEqual([3]);
});

it('repeats nothing when a fixed lMax leaves a far larger tail', async () => {
  const { asked, converged, reason } = await withOneCoarseMode({ lMax: 8 });
  expect(converged).toBe(false);
  expect(reason).toMatch(/Raise "lMax"/);
  expect(asked).toHaveLength(9);
});
