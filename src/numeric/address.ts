/** A place in the kernel's memory, in bytes. */
export type Address = number;

/** WebAssembly has no booleans. */
export type Flag = 0 | 1;
