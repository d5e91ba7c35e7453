import { select } from 'd3-selection';
import { zoom, zoomIdentity, type D3ZoomEvent } from 'd3-zoom';
import { useEffect, useEffectEvent, type RefObject } from 'react';
import { pan, zoomAt, type Camera } from './camera.ts';

/** A plain wheel and a single finger still scroll the page, until the tree has the focus. */
function isForTree(event: Event, element: Element): boolean {
  const hasFocus = element.contains(document.activeElement);
  if (event instanceof WheelEvent) return event.ctrlKey || event.metaKey || hasFocus;
  if (event instanceof MouseEvent) return event.button === 0;
  return hasFocus || (event as TouchEvent).touches.length > 1;
}

/** Drag, wheel and pinch, each reported as a change to the camera. */
export function useGestures(
  target: RefObject<HTMLDivElement | null>,
  onMove: (change: (camera: Camera) => Camera) => void,
): void {
  const move = useEffectEvent(onMove);
  useEffect(() => {
    const element = target.current;
    if (!element) return;
    let last = zoomIdentity;
    const behaviour = zoom<HTMLDivElement, unknown>()
      .filter((event: Event) => isForTree(event, element))
      .clickDistance(4)
      .on('zoom', ({ transform }: D3ZoomEvent<HTMLDivElement, unknown>) => {
        const factor = transform.k / last.k;
        const shift = { x: transform.x - factor * last.x, y: transform.y - factor * last.y };
        const anchor = { x: shift.x / (1 - factor), y: shift.y / (1 - factor) };
        last = transform;
        move((camera) => (factor === 1 ? pan(camera, shift) : zoomAt(camera, factor, anchor)));
      });
    const selection = select(element).call(behaviour).on('dblclick.zoom', null);
    return () => void selection.on('.zoom', null);
  }, [target]);
}
