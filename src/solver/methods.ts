import type { Method, ModeResult, ModeTask } from './mode';
import type { MethodName } from './request';
import { rk4 } from './rk4/method';
import { slab } from './slab/method';

export const METHODS: Record<MethodName, Method> = { slab, rk4 };

export function solveMode(task: ModeTask): ModeResult {
  return METHODS[task.method].solveMode(task);
}
