// A slider gives verdicts faster than the views can be drawn, and the verdicts come first.
import { useEffect, useRef, useState } from 'react';
import { millisecondsHeld } from '../views/common/redraw-queue.ts';

const REST_PER_WORK = 6;
const [SHORTEST_REST_MS, LONGEST_REST_MS] = [40, 330];

/** The value in a later task, after a rest that grows with the time its last showing took. */
export function usePaced<Value>(value: Value): Value | null {
  const [paced, setPaced] = useState<Value | null>(null);
  const restEnds = useRef(-Infinity);
  useEffect(() => {
    function show(): void {
      if (millisecondsHeld() > 0) return void (timer = setTimeout(show, millisecondsHeld()));
      const began = performance.now();
      const startRest = (): void => {
        const rest = REST_PER_WORK * (performance.now() - began);
        restEnds.current = began + Math.max(SHORTEST_REST_MS, Math.min(LONGEST_REST_MS, rest));
      };
      restEnds.current = began + LONGEST_REST_MS;
      setPaced(value);
      requestAnimationFrame(() => setTimeout(startRest));
    }
    let timer = setTimeout(show, restEnds.current - performance.now());
    return () => clearTimeout(timer);
  }, [value]);
  return paced;
}
