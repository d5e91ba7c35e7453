// Texts in shared memory, from which each thread takes the next for itself. So none waits for
// another to hand it work, and none holds work that an idle one could do.

/** Plain data, which a message shares instead of copying. */
export interface SharedQueue {
  /** Each text as JSON, which unlike UTF-8 alone keeps half of a surrogate pair. */
  readonly bytes: Uint8Array;
  /** Where each text starts, and where the last one ends. */
  readonly starts: Uint32Array;
  /** How often a text has been asked for. */
  readonly asked: Int32Array;
}

export function shareQueue(texts: readonly string[]): SharedQueue {
  const encoder = new TextEncoder();
  const encoded = texts.map((text) => encoder.encode(JSON.stringify(text)));
  const starts = new Uint32Array(new SharedArrayBuffer(4 * (texts.length + 1)));
  encoded.forEach((own, k) => (starts[k + 1] = starts[k] + own.length));
  const bytes = new Uint8Array(new SharedArrayBuffer(starts[texts.length]));
  encoded.forEach((own, k) => bytes.set(own, starts[k]));
  return { bytes, starts, asked: new Int32Array(new SharedArrayBuffer(4)) };
}

/** The place of a text that no thread has had, or null. */
export function takeNext({ starts, asked }: SharedQueue): number | null {
  const place = Atomics.add(asked, 0, 1);
  return place < starts.length - 1 ? place : null;
}

export const textAt = ({ bytes, starts }: SharedQueue, place: number): string =>
  JSON.parse(new TextDecoder().decode(bytes.slice(starts[place], starts[place + 1])));

/** Lets no thread take another text. The first call returns how many have been taken. */
export const closeQueue = ({ starts, asked }: SharedQueue): number =>
  Math.min(Atomics.exchange(asked, 0, starts.length), starts.length - 1);
