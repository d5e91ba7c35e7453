import type { Address, Flag } from './address.ts';

/** What the kernel exports for circuits. Each routine is described there. */
export interface CircuitRoutines {
  setSignomial(columns: Address, logs: Address, terms: number, limits: number, n: number): void;

  // kernel/circuits/
  createDemand(inner: number, rows: Address, length: number, circuits: Address, n: number): Address;
  beginIterates(demands: Address, constant: number, unit: number, margin: number): void;
  startBlocks(from: number, to: number): Flag;
  evaluate(): Address;
  eliminateBlocks(from: number, to: number): void;
  step(): number;
  logMassOf(block: number): number;
  logBoostOf(block: number): number;
  weightsOf(block: number): Address;
  pointOf(block: number): Address;
  logValues(): Address;

  // kernel/rounding/
  beginRounding(rows: number, longest: number): void;
  createFlow(
    inner: number,
    rows: Address,
    weights: Address,
    length: number,
    logMass: number,
    logBoost: number,
  ): Address;
  innerOf(flow: Address): number;
  lengthOf(flow: Address): number;
  rowsOf(flow: Address): Address;
  keep(circuit: Address): void;
  takeCircuits(): Address;
  trim(flow: Address, negligible: number): Address;
  peel(flow: Address, negligible: number, most: number): number;
  sketch(flow: Address, logTotal: number, extra: number): void;
  beginThinning(logLoss: number): number;
  absorbCircuits(from: number, to: number): void;
  endThinning(): void;
  confirmWeights(circuit: Address): Address;
  setWeights(circuit: Address, weights: Address): void;
  beginSharing(): void;
  describe(circuit: Address): Address;
  balance(margin: number): Flag;
  roundShares(digits: number): number;
  shareDigits(): Address;
  sharePowers(): Address;
}
