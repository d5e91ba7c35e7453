// For a cell with room to spare, a circuit or two for each term will do. What one flow's circuits
// take too much or too little of an outer term is passed on to the next, as in error diffusion.
import { terms } from '../signomial';
import { circuits, Flow, owed } from './flow';
import { peel } from './split';

/** The part of a flow that is not worth another circuit. */
const NEGLIGIBLE = 1e-4;

/**
 * For a flow without limits, which is used up. It gets one circuit, or its part of `extra` for each
 * term of p. `logTotal` is the logarithm of all flows' mass.
 */
export function sketch(flow: Flow, logTotal: f64, extra: f64): void {
  const mass = max(1e-100, Math.exp(flow.logMass - logTotal));
  const logMass = flow.logMass;
  for (let k = 0; k < flow.length; k++) {
    const weight = flow.weights[k];
    flow.weights[k] = max(0.01 * weight, weight + owed[flow.rows[k]] / mass);
    owed[flow.rows[k]] += mass * weight;
  }
  flow.logMass = 0;
  const first = circuits.length;
  peel(flow, NEGLIGIBLE, ceil(mass * terms * extra));
  let total = 0.0;
  for (let c = first; c < circuits.length; c++) total += Math.exp(circuits[c].logMass);
  for (let c = first; c < circuits.length; c++) {
    const circuit = circuits[c];
    const part = Math.exp(circuit.logMass) / total;
    for (let k = 0; k < circuit.length; k++)
      owed[circuit.rows[k]] -= mass * part * circuit.weights[k];
    circuit.logMass = logMass + Math.log(part);
  }
}
