export { cancel, collect, status } from './monitor';
export { resubmit, submit } from './submit';
export type { JobStatus, SlurmOptions, Submission } from './types';
