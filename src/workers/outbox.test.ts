import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Outbox } from './outbox.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

test('items that come together go together, without waiting for the next', async () => {
  const send = vi.fn(async () => {});
  const outbox = new Outbox(send);
  await outbox.put(1);
  await outbox.put(2);
  vi.runAllTimers();
  await outbox.put(3);
  await outbox.close();
  expect(send.mock.calls).toEqual([[[1, 2]], [[3]]]);
});

test('a receiver that does not keep up holds the sender back', async () => {
  const outbox = new Outbox(() => new Promise(() => {}));
  let count = 0;
  void (async () => {
    for (; count < 100; count++) {
      await outbox.put(count);
      vi.runAllTimers();
    }
  })();
  for (let turns = 0; turns < 1000; turns++) await null;
  expect(count).toBe(17);
});
