// What is worked out once for an object, and lives as long as that does. A WeakMap would do, but V8
// keeps a value that refers to its key until the next full collection, and so copies the data of
// every finished solve twice. A private field is as invisible, and dies with its object.

/** What a constructor returns is what the class below it adds its fields to. */
class Given {
  constructor(object: object) {
    return object;
  }
}

/** For objects that take no further field. */
const sealed = new WeakMap<object, unknown[]>();

class Remembering extends Given {
  readonly #values: unknown[] = [];

  static valuesOf(object: object): unknown[] {
    if (#values in object) return object.#values;
    if (Object.isExtensible(object)) return new Remembering(object).#values;
    const values = sealed.get(object) ?? [];
    sealed.set(object, values);
    return values;
  }
}

let places = 0;

/**
 * `compute`, run once for each key, which must not change afterwards. Call this at the top of a
 * module: each call takes a place on the keys for good.
 */
// @__NO_SIDE_EFFECTS__
export function memoised<Key extends object, Value extends object>(
  compute: (key: Key) => Value,
): (key: Key) => Value {
  const place = places++;
  return (key) => (Remembering.valuesOf(key)[place] ??= compute(key)) as Value;
}
