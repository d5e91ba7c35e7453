// The library. Whatever is exported here keeps working in every later release.
export { solve } from './search/solve.ts';
export { createRun, type Hooks, type Run } from './search/run.ts';
export { DEFAULT_SETTINGS, METHODS, type Method, type Settings } from './search/settings.ts';
export type { Result, Solution, Status } from './search/result.ts';
export { minimalOrthants } from './search/minimal-orthants.ts';
export { parsePolynomial, readPolynomial } from './reading/read.ts';
export { printPolynomial } from './polynomial/print.ts';
export { verifyCertificate, writeCertificate } from './certificate/file.ts';
export type { Certificate } from './certificate/certificate.ts';
export type { Polynomial } from './polynomial/polynomial.ts';
