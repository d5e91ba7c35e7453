// The bridge to the WebAssembly whose source is in kernel/. Each running solve has an
// instance to itself, because solves pause and take turns.
import type { Work } from './work.ts';
import type { Address } from './address.ts';
import type { CircuitRoutines } from './circuit-routines.ts';
import { KERNEL_BASE64 } from './kernel-binary.ts';
import type { SemidefiniteRoutines } from './semidefinite/routines.ts';
import { doubles } from './dense.ts';

interface Routines extends CircuitRoutines, SemidefiniteRoutines {
  readonly memory: WebAssembly.Memory;
  allocate(bytes: number): Address;
  freeAll(): void;
  addMultiple(values: Address, factor: number, other: Address, length: number): void;
  dot(a: Address, b: Address, length: number): number;
  findFace(table: Address, n: number, points: number, count: number, isMember: Address): number;
  setPowers(variables: Address, exponents: Address, count: number, n: number): void;
  setTerms(coefficients: Address, starts: Address, factors: Address, count: number): void;
  descend(path: Address, most: number): number;
  fitPoint(logValues: Address, count: number): Address;
  chooseSigns(point: Address, signs: Address, coefficientSigns: Address): void;
}

/** Memory never shrinks, so an instance that has grown past this is not kept. */
const MOST_KEPT_BYTES = 1 << 25;
/** One for a solve that pauses, and one for what runs meanwhile. */
const MOST_KEPT = 2;

/** The kernel's loops take four entries at a time. */
export const padded = (length: number): number => (length + 3) & ~3;

const NO_WEBASSEMBLY = 'The solver needs WebAssembly with SIMD, which is missing or turned off.';
/** Engines reserve about 10 GB of addresses for an instance, however little of it is used. */
const NO_ADDRESS_SPACE =
  'There is no address space left for the solver. Run fewer solves at once, or under a limit on ' +
  'virtual memory, set NODE_OPTIONS=--disable-wasm-trap-handler.';

let compiled: WebAssembly.Module | undefined;
const idle: Kernel[] = [];

interface Host {
  Buffer?: { from(text: string, encoding: 'base64'): Uint8Array<ArrayBuffer> };
}

/** The host's own decoder, or a bare loop. `Uint8Array.from` takes a tenth of a first solve. */
function decode(base64: string): Uint8Array<ArrayBuffer> {
  const decoded = (globalThis as Host).Buffer?.from(base64, 'base64');
  if (decoded) return decoded;
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let k = 0; k < text.length; k++) bytes[k] = text.charCodeAt(k);
  return bytes;
}

function instantiate(): Routines {
  try {
    compiled ??= new WebAssembly.Module(decode(KERNEL_BASE64));
    return new WebAssembly.Instance(compiled).exports as unknown as Routines;
  } catch (cause) {
    throw new Error(cause instanceof RangeError ? NO_ADDRESS_SPACE : NO_WEBASSEMBLY, { cause });
  }
}

export class Kernel {
  readonly run = instantiate();
  private numbers = new Float64Array(0);
  private wholes = new Int32Array(0);
  private wide = new BigInt64Array(0);

  /** All of the memory. Allocating may move it, which empties every view taken before. */
  get heap(): Float64Array {
    if (this.numbers.length === 0) this.numbers = new Float64Array(this.run.memory.buffer);
    return this.numbers;
  }

  /** The same as whole numbers, of 32 bits and of 64. */
  get indices(): Int32Array {
    if (this.wholes.length === 0) this.wholes = new Int32Array(this.run.memory.buffer);
    return this.wholes;
  }

  get longs(): BigInt64Array {
    if (this.wide.length === 0) this.wide = new BigInt64Array(this.run.memory.buffer);
    return this.wide;
  }

  write(values: ArrayLike<number>): Address {
    const address = this.run.allocate(8 * values.length);
    this.heap.set(values, address >> 3);
    return address;
  }

  /** Copies rows in, each `pitch` entries after the one before. */
  writeRows(rows: readonly (readonly number[])[], pitch: number): Address {
    const address = this.run.allocate(8 * rows.length * pitch);
    const { heap } = this;
    for (let r = 0, at = address >> 3; r < rows.length; r++, at += pitch) {
      const row = rows[r];
      for (let k = 0; k < row.length; k++) heap[at + k] = row[k];
    }
    return address;
  }

  writeIndices(indices: ArrayLike<number>): Address {
    const address = this.run.allocate(4 * indices.length);
    this.indices.set(indices, address >> 2);
    return address;
  }

  writeList(items: readonly Address[]): Address {
    return this.writeIndices([items.length].concat(items));
  }

  read(address: Address, length: number): number[] {
    const { heap } = this;
    const values = doubles(length);
    for (let k = 0; k < length; k++) values[k] = heap[(address >> 3) + k];
    return values;
  }

  readIndices(address: Address, length: number): number[] {
    const { indices } = this;
    const values: number[] = [];
    for (let k = 0; k < length; k++) values.push(indices[(address >> 2) + k]);
    return values;
  }

  readList(address: Address): Address[] {
    return this.readIndices(address + 4, this.indices[address >> 2]);
  }
}

function borrow(): Kernel {
  const kernel = idle.pop() ?? new Kernel();
  kernel.run.freeAll();
  return kernel;
}

function giveBack(kernel: Kernel): void {
  if (kernel.heap.byteLength <= MOST_KEPT_BYTES && idle.length < MOST_KEPT) idle.push(kernel);
}

/** Lends an instance with empty memory. If the work is never finished, it is only garbage. */
export function* withKernel<Value>(work: (kernel: Kernel) => Work<Value>): Work<Value> {
  const kernel = borrow();
  try {
    return yield* work(kernel);
  } finally {
    giveBack(kernel);
  }
}

/** The same for work without a pause. */
export function inKernel<Value>(action: (kernel: Kernel) => Value): Value {
  const kernel = borrow();
  try {
    return action(kernel);
  } finally {
    giveBack(kernel);
  }
}
