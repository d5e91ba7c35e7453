// The memory of one programme: cut off piece by piece, and given back all at once.

/** Doubles in memory, with no length of their own. */
@unmanaged
@final
export class Vector {
  @inline
  @operator('[]')
  at(k: i32): f64 {
    return load<f64>(changetype<usize>(this) + (k << 3));
  }

  @inline
  @operator('[]=')
  put(k: i32, value: f64): void {
    store<f64>(changetype<usize>(this) + (k << 3), value);
  }

  /** Entries k and k + 1. */
  @inline
  pair(k: i32): v128 {
    return v128.load(changetype<usize>(this) + (k << 3));
  }

  /** Entries k + 2 and k + 3. */
  @inline
  nextPair(k: i32): v128 {
    return v128.load(changetype<usize>(this) + (k << 3), 16);
  }

  @inline
  putPair(k: i32, values: v128): void {
    v128.store(changetype<usize>(this) + (k << 3), values);
  }

  @inline
  putNextPair(k: i32, values: v128): void {
    v128.store(changetype<usize>(this) + (k << 3), values, 16);
  }

  /** Entry k, twice. */
  @inline
  twice(k: i32): v128 {
    return v128.load64_splat(changetype<usize>(this) + (k << 3));
  }

  @inline
  from(k: i32): Vector {
    return changetype<Vector>(changetype<usize>(this) + (k << 3));
  }
}

/** Whole numbers in memory. */
@unmanaged
@final
export class Indices {
  @inline
  @operator('[]')
  at(k: i32): i32 {
    return load<i32>(changetype<usize>(this) + (k << 2));
  }

  @inline
  @operator('[]=')
  put(k: i32, value: i32): void {
    store<i32>(changetype<usize>(this) + (k << 2), value);
  }
}

/** Whole numbers of 64 bits. */
@unmanaged
@final
export class Longs {
  @inline
  @operator('[]')
  at(k: i32): i64 {
    return load<i64>(changetype<usize>(this) + (k << 3));
  }

  @inline
  @operator('[]=')
  put(k: i32, value: i64): void {
    store<i64>(changetype<usize>(this) + (k << 3), value);
  }
}

/** Objects in memory: their number, and then their addresses. */
@unmanaged
@final
export class List<Item> {
  length: i32;

  @inline
  @operator('[]')
  at(k: i32): Item {
    return load<Item>(changetype<usize>(this) + (k << 2), 4);
  }

  @inline
  @operator('[]=')
  put(k: i32, item: Item): void {
    store<Item>(changetype<usize>(this) + (k << 2), item, 4);
  }

  @inline
  push(item: Item): void {
    this.put(this.length++, item);
  }
}

const PAGE_BITS: usize = 16;
const FIRST: usize = (__heap_base + 31) & ~31;
let next: usize = FIRST;

/** Loops take four entries at a time, so vectors are filled up to such a length with zeros. */
export function padded(length: i32): i32 {
  return (length + 3) & ~3;
}

/** The address of that many zeroed bytes. */
export function allocate(bytes: usize): usize {
  const address = next;
  next += (bytes + 31) & ~31;
  const lacking = i32(next >> PAGE_BITS) + 1 - memory.size();
  if (lacking > 0 && memory.grow(max(lacking, memory.size() >> 2)) < 0) unreachable();
  return address;
}

export function vector(length: i32): Vector {
  return changetype<Vector>(allocate(usize(length) << 3));
}

export function indices(length: i32): Indices {
  return changetype<Indices>(allocate(usize(length) << 2));
}

export function longs(length: i32): Longs {
  return changetype<Longs>(vector(length));
}

/** An empty list with room for that many. */
export function list<Item>(capacity: i32): List<Item> {
  return changetype<List<Item>>(indices(1 + capacity));
}

/** Gives back the piece at that address, and all later ones. */
export function freeFrom(address: usize): void {
  memory.fill(address, 0, next - address);
  next = address;
}

export function freeAll(): void {
  freeFrom(FIRST);
}
