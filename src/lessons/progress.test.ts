import { expect, test } from 'vitest';
import { createProgress, PROGRESS_KEY } from './progress.ts';

function storageWith(text?: string) {
  const items = new Map(text === undefined ? [] : [[PROGRESS_KEY, text]]);
  return {
    getItem: (key: string) => items.get(key) ?? null,
    setItem: (key: string, value: string) => void items.set(key, value),
    removeItem: (key: string) => void items.delete(key),
  };
}

const stored = (storage: ReturnType<typeof storageWith>) =>
  JSON.parse(storage.getItem(PROGRESS_KEY)!);

function refuse(): never {
  throw new DOMException('Access is denied', 'SecurityError');
}

test('what the first release stored still opens', () => {
  // Both strings have shipped. Never change them: add a test for a new form.
  expect(PROGRESS_KEY).toBe('sonc-learn-progress');
  const storage = storageWith('{"version":1,"solved":["wrong-well","means"]}');
  expect(createProgress(() => storage).getState().solved).toEqual(['wrong-well', 'means']);
});

test('a solved lesson is stored once, until it is forgotten', () => {
  const storage = storageWith();
  const progress = createProgress(() => storage);
  progress.getState().markSolved('means');
  progress.getState().markSolved('means');
  expect(stored(storage)).toEqual({ version: 1, solved: ['means'] });
  progress.getState().forget();
  expect(progress.getState().solved).toEqual([]);
  expect(storage.getItem(PROGRESS_KEY)).toBeNull();
});

test('a later release’s record is read, and loses nothing by a write', () => {
  const storage = storageWith('{"version":3,"solved":["a-new-lesson"],"tries":{"means":2}}');
  createProgress(() => storage)
    .getState()
    .markSolved('means');
  expect(stored(storage)).toEqual({
    version: 3,
    solved: ['a-new-lesson', 'means'],
    tries: { means: 2 },
  });
});

test.each(['', '{"version":1,"solv', 'null', '7', '"means"', '["means"]', '{"solved":"means"}'])(
  'the damaged record %j is an empty one, and is mended by the next write',
  (text) => {
    const storage = storageWith(text);
    const progress = createProgress(() => storage);
    expect(progress.getState().solved).toEqual([]);
    progress.getState().markSolved('signs');
    expect(stored(storage)).toEqual({ version: 1, solved: ['signs'] });
  },
);

test('the sound entries of a damaged list are kept', () => {
  const storage = storageWith('{"version":"x","solved":[1,"means",null,{}]}');
  expect(createProgress(() => storage).getState().solved).toEqual(['means']);
});

test.each([
  ['blocked', refuse],
  ['full', () => ({ ...storageWith(), setItem: refuse })],
])('with %s storage the marks last as long as the page', (_, shelf) => {
  const progress = createProgress(shelf);
  progress.getState().markSolved('means');
  progress.getState().markSolved('signs');
  progress.getState().refresh();
  expect(progress.getState()).toMatchObject({ solved: ['means', 'signs'], isKept: false });
});

test('two tabs do not overwrite each other', () => {
  const storage = storageWith();
  const [first, second] = [0, 1].map(() => createProgress(() => storage));
  first.getState().markSolved('means');
  second.getState().markSolved('signs');
  first.getState().refresh();
  expect(first.getState().solved).toEqual(['means', 'signs']);
});
