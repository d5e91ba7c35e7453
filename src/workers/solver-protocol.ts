// What the page and the solver's worker tell each other. Errors travel as values.
import type { Certificate, Curve } from '../certificate/certificate.ts';
import type { Polynomial } from '../polynomial/polynomial.ts';
import type { CellDetail } from '../search/detail.ts';
import type { Path, SearchEvent } from '../search/events.ts';
import type { Result } from '../search/result.ts';
import type { Settings } from '../search/settings.ts';

export type Source =
  | { readonly kind: 'text'; readonly text: string }
  | { readonly kind: 'polynomial'; readonly polynomial: Polynomial }
  /** A polynomial or a certificate. */
  | { readonly kind: 'file'; readonly file: File };

export interface Job {
  readonly id: number;
  readonly source: Source;
  readonly settings: Settings;
  /** The node the page wants to show, or null for the one that explains the result. */
  readonly node: number | null;
}

export interface Refusal {
  readonly message: string;
  /** The place in the text as typed. A file has none. */
  readonly place: { readonly start: number; readonly end: number } | null;
}

/** A solution without its certificate, which can be large and stays in the worker until asked for. */
export interface Outcome {
  readonly result: Result;
  readonly curve: Curve | null;
  readonly hasCertificate: boolean;
  /** The node that best explains the result. */
  readonly focus: number;
}

export interface Opening {
  readonly polynomial: Polynomial;
  /** For a file: the text to put in the box. */
  readonly text: string | null;
  readonly isCertificate: boolean;
}

/** All that happened since the last frame. A quick search is a single one, so nothing flickers. */
export interface Frame {
  readonly type: 'frame';
  readonly id: number;
  /** In a job's first frame only. */
  readonly opening: Opening | null;
  readonly events: readonly SearchEvent[];
  readonly outcome: Outcome | null;
  readonly isFinal: boolean;
  readonly cell: { readonly node: number; readonly detail: CellDetail } | null;
}

export type Update =
  Frame | { readonly type: 'refused'; readonly id: number; readonly refusal: Refusal };

export type Inspection =
  | { readonly ok: true; readonly detail: CellDetail }
  | { readonly ok: false; readonly message: string };

/** Complete in itself, so that a fresh worker can answer it too. */
export interface CellQuery {
  readonly id: number;
  readonly polynomial: Polynomial;
  readonly settings: Settings;
  readonly path: Path;
}

export interface SolverService {
  /** Returns at once, which tells the page that the worker is listening. Updates follow. */
  submit(job: Job): void;
  stop(): void;
  resume(id: number, seconds: number): boolean;
  inspect(query: CellQuery): Inspection;
  certificate(id: number): Certificate | null;
}

export interface WorkerApi extends SolverService {
  /** Resolves to the name of a lock that the worker holds for as long as it lives. */
  listen(listener: (update: Update) => void): Promise<string | null>;
}
