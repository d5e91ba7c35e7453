// Writes a programme into the kernel, with its rows scaled and in the order of elimination.
import type { Address } from '../address.ts';
import { padded, type Kernel } from '../kernel.ts';
import { OBJECTIVE, type SemidefiniteBlock, type SemidefiniteProgramme } from './programme.ts';
import { Space } from './space.ts';

const ENTRY_BYTES = 16;

const rankOf = (block: SemidefiniteBlock): number => block.face?.rank ?? block.size;
const isScalar = (block: SemidefiniteBlock): boolean => block.size === 1 && !block.face;

/** Scales are powers of two, so that scaling rounds nothing. */
const scaleFor = (norm: number): number => (norm > 0 ? 2 ** -Math.round(Math.log2(norm)) : 1);

/**
 * The rows by the last matrix block that has them. Along a chain of blocks this keeps the Schur
 * complement banded, and rows that all blocks share come at its end.
 */
export function eliminationOrder({ target, blocks }: SemidefiniteProgramme): number[] {
  const last = new Int32Array(target.length);
  blocks.forEach((block, k) => {
    if (isScalar(block)) return;
    for (const row of block.entries.row) if (row !== OBJECTIVE) last[row] = k;
  });
  return Array.from(last.keys()).sort((r, s) => last[r] - last[s]);
}

export class Layout {
  readonly matrices: Space;
  /** Vectors with an entry for each row, and a last one for the objective. */
  readonly vectors: Space;
  readonly target: Address;
  readonly C: Address;
  readonly identity: Address;
  /** The order of the whole matrix. */
  readonly dimension: number = 0;
  /** The kernel's X and Z are the programme's times these. */
  readonly primalScale: number;
  readonly dualScale: number;
  private readonly offsets: Int32Array;
  /** Each row's place and scale, at the row's number plus one, so that the objective has one too. */
  private readonly places: Int32Array;
  private readonly scales: Float64Array;

  /** Only the first `independent` of the `rows` enter the Schur complement. */
  constructor(
    readonly kernel: Kernel,
    private readonly programme: SemidefiniteProgramme,
    readonly rows: readonly number[],
    readonly independent: number,
  ) {
    const { run } = kernel;
    const { blocks, target } = programme;
    this.places = new Int32Array(rows.length + 1).fill(rows.length);
    rows.forEach((row, place) => (this.places[row + 1] = place));
    this.scales = rowScales(programme);
    this.dualScale = this.scales[0];
    this.primalScale = scaleFor(
      target.reduce((most, value, r) => Math.max(most, Math.abs(value) * this.scales[r + 1]), 0),
    );

    run.freeAll();
    this.offsets = new Int32Array(blocks.length);
    this.matrices = new Space(kernel, this.writeBlocks());
    this.vectors = new Space(kernel, rows.length + 1);
    run.createComplement(independent);
    this.target = this.vectors.create();
    this.C = this.matrices.create();
    this.identity = this.matrices.create();

    const { heap } = kernel;
    heap[this.target / 8 + rows.length] = 1;
    run.applyAdjoint(this.C, this.target);
    heap[this.target / 8 + rows.length] = 0;
    rows.forEach((row, place) => {
      heap[this.target / 8 + place] = target[row] * this.scales[row + 1] * this.primalScale;
    });
    for (let k = 0; k < blocks.length; k++) {
      const rank = rankOf(blocks[k]);
      const corner = this.identity / 8 + this.offsets[k];
      for (let i = 0; i < rank; i++) heap[corner + i * padded(rank) + i] = 1;
      this.dimension += rank;
    }
  }

  /** Returns the length of a block-diagonal matrix. */
  private writeBlocks(): number {
    const { run } = this.kernel;
    const { blocks } = this.programme;
    const bounds = this.writeEntries();
    let length = 0;
    run.beginProgramme(
      blocks.length,
      blocks.reduce((most, block) => Math.max(most, block.size), 1),
    );
    blocks.forEach((block, k) => {
      const rank = rankOf(block);
      if (isScalar(block) || rank === 0) return;
      const basis = this.writeBasis(block);
      this.offsets[k] = run.addMatrixBlock(bounds[k], bounds[k + 1], block.size, rank, basis);
      length += padded(rank) ** 2;
    });
    blocks.forEach((block, k) => {
      if (!isScalar(block)) return;
      this.offsets[k] = run.addScalarBlock(bounds[k], bounds[k + 1]);
      length++;
    });
    return length;
  }

  /** Sorts the entries by block and then by row. Returns where each block's start and end. */
  private writeEntries(): number[] {
    const { places, scales, kernel } = this;
    const { blocks } = this.programme;
    const starts = new Int32Array(places.length + 1);
    for (const { entries } of blocks) for (const row of entries.row) starts[places[row + 1] + 1]++;
    for (let place = 0; place < places.length; place++) starts[place + 1] += starts[place];
    const count = starts[places.length];
    const byRow = new Int32Array(2 * count);
    const bounds = [kernel.run.allocate(ENTRY_BYTES * count)];
    for (let k = 0; k < blocks.length; k++) {
      const { row } = blocks[k].entries;
      bounds.push(bounds[k] + ENTRY_BYTES * row.length);
      for (let e = 0; e < row.length; e++) {
        const at = 2 * starts[places[row[e] + 1]]++;
        byRow[at] = k;
        byRow[at + 1] = e;
      }
    }
    const { heap } = kernel;
    const words = new Int32Array(heap.buffer);
    const next = bounds.slice();
    for (let at = 0; at < 2 * count; at += 2) {
      const k = byRow[at];
      const e = byRow[at + 1];
      const { row, i, j, value } = blocks[k].entries;
      words[next[k] / 4] = places[row[e] + 1];
      words[next[k] / 4 + 1] = i[e] | (j[e] << 16);
      heap[next[k] / 8 + 1] = value[e] * scales[row[e] + 1] * (i[e] === j[e] ? 0.5 : 1);
      next[k] += ENTRY_BYTES;
    }
    return bounds;
  }

  private writeBasis({ size, face }: SemidefiniteBlock): Address {
    if (!face) return 0;
    const { rank, basis } = face;
    const address = this.kernel.run.allocate(8 * size * padded(rank));
    for (let i = 0; i < size; i++) {
      const row = basis.subarray(i * rank, (i + 1) * rank);
      this.kernel.heap.set(row, address / 8 + i * padded(rank));
    }
    return address;
  }

  /** One block of a matrix, divided by `scale`. */
  readBlock(matrix: Address, k: number, scale: number): Float64Array {
    const { heap } = this.kernel;
    const rank = rankOf(this.programme.blocks[k]);
    const block = new Float64Array(rank * rank);
    for (let i = 0; i < rank; i++) {
      const from = matrix / 8 + this.offsets[k] + i * padded(rank);
      for (let j = 0; j < rank; j++) block[i * rank + j] = heap[from + j] / scale;
    }
    return block;
  }

  /** The kernel's y as the programme's. */
  readMultipliers(y: Address): Float64Array {
    const { heap } = this.kernel;
    return this.programme.target.map(
      (_, r) => (heap[y / 8 + this.places[r + 1]] * this.scales[r + 1]) / this.dualScale,
    );
  }
}

/** What brings the objective, and then each row, to a norm of about 1. */
function rowScales({ target, blocks }: SemidefiniteProgramme): Float64Array {
  const squares = new Float64Array(target.length + 1);
  for (const block of blocks) {
    const { row, i, j, value } = block.entries;
    const lengths = block.face && basisLength(block.face.basis, block.face.rank);
    for (let e = 0; e < row.length; e++) {
      squares[row[e] + 1] += (i[e] === j[e] ? 1 : 2) * (value[e] * (lengths ?? 1)) ** 2;
    }
  }
  return squares.map((square) => scaleFor(Math.sqrt(square)));
}

/** The mean squared length of a basis's columns, by which it magnifies the entries. */
function basisLength(basis: Float64Array, rank: number): number {
  return rank === 0 ? 0 : basis.reduce((sum, value) => sum + value * value, 0) / rank;
}
