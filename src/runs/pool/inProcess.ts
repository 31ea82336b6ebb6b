import { throwIfCancelled } from '../errors';
import solveTask from './solveTask';
import { type Log, outputOf, type Runner } from './task';

/** Solves on the calling thread, which it blocks for one task at a time. For runs so short that a worker costs more than it saves. */
export function inProcessRunner(log: Log): Runner {
  let last: Promise<unknown> = Promise.resolve();
  return {
    threads: 1,
    run(task, signal) {
      // A turn of the event loop before each task lets a cancel through, and the last task's checkpoint out.
      const output = last.then(() => new Promise(setImmediate)).then(() => {
        throwIfCancelled(signal);
        return outputOf(solveTask(task), task, log);
      });
      last = output.catch(() => undefined);
      return output;
    },
    close: () => Promise.resolve(),
  };
}
