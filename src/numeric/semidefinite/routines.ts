import type { Address, Flag } from '../address.ts';

/** What kernel/semidefinite/ exports. Each routine is described there. */
export interface SemidefiniteRoutines {
  beginProgramme(blocks: number, largest: number): void;
  addMatrixBlock(from: Address, to: Address, size: number, rank: number, basis: Address): number;
  addScalarBlock(from: Address, to: Address): number;
  applyRows(values: Address, matrix: Address): void;
  applyAdjoint(into: Address, y: Address): void;
  addProduct(into: Address, scale: number, a: Address, b: Address): void;
  addSymmetricPart(into: Address, a: Address, b: Address): void;
  isInterior(point: Address, length: number, step: Address): Flag;
  invert(into: Address, matrix: Address): void;
  createComplement(rows: number): void;
  raisePrecision(): Flag;
  beginComplement(X: Address, W: Address): void;
  formComplement(): Flag;
  factorComplement(): Flag;
  leastPivot(): number;
  solveComplement(values: Address, adjoint: Address, dX: Address, room: Address): void;
  beginPivoting(): void;
  takePivot(floor: number): number;
}
