import { SolverError } from '../mode';
import type { SolveRequest } from '../request';
import type { StudyHooks, StudyRequest, StudyResult, StudyTask, StudyTaskResult } from './types';

export function runStudy(request: SolveRequest, study: StudyRequest, hooks: StudyHooks): Promise<StudyResult> {
  throw new SolverError(`Studies are not built yet: ${request.method}, ${study.kind}, ${typeof hooks}`);
}

export function solveStudyTask(task: StudyTask): StudyTaskResult {
  throw new SolverError(`Studies are not built yet: ${task.l}`);
}
