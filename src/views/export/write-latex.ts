import type { Certificate } from '../../certificate/certificate.ts';
import { workerJob } from '../common/use-worker.ts';

/** `proofAsLatex` in a worker: a proof of thousands of circuits would freeze the page. */
export const writeLatex = workerJob<Certificate, string>(
  () => new Worker(new URL('./latex.worker.ts', import.meta.url), { type: 'module' }),
);
