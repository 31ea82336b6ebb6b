import type { TaskTiming } from '../../src/runs/resultTypes';

/** How much faster the tasks would end on this many cores: in their order, each on the first free core, round by round. */
export function speedUp(tasks: TaskTiming[], cores: number): number {
  let span = 0;
  for (const round of new Set(tasks.map(task => task.round))) {
    const busy = new Array<number>(cores).fill(0);
    for (const { seconds } of tasks.filter(task => task.round === round)) busy[busy.indexOf(Math.min(...busy))] += seconds;
    span += Math.max(...busy);
  }
  return totalSeconds(tasks) / span;
}

export function totalSeconds(tasks: TaskTiming[]): number {
  return tasks.reduce((sum, task) => sum + task.seconds, 0);
}
