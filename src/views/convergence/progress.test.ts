import { expect, test } from 'vitest';
import { convergenceFigure } from './convergence-figure.ts';
import { stagesOf } from './progress.ts';

const node = (id, bound) => ({ type: 'node', id, bound });

test('only the root’s bound and the best value make stages', () => {
  const events = [node(0, -Infinity), { type: 'point', value: 3 }, node(1, 7), node(2, 1)];
  const stages = stagesOf([...events, { type: 'lower', bound: 1 }, node(3, 9)]);
  expect(stages).toEqual([
    { nodes: 1, bound: -Infinity, value: 3 },
    { nodes: 3, bound: 1, value: 3 },
    { nodes: 4, bound: 1, value: 3 },
  ]);
  expect(convergenceFigure(stages, null, 'gap').data[0].y).toEqual([null, 2 / 3, 2 / 3]);
  expect(stagesOf([])).toEqual([]);
});

test('a long search is thinned out, and keeps both its ends', () => {
  const events = Array.from({ length: 10_000 }, (_, id) => [
    node(id, 0),
    { type: 'lower', bound: id },
  ]);
  const stages = stagesOf(events.flat());
  expect(stages.length).toBeLessThan(500);
  expect([stages[0].bound, stages.at(-1).bound]).toEqual([0, 9999]);
});
