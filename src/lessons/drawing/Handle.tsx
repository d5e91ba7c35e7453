import type { KeyboardEvent, PointerEvent, ReactNode } from 'react';
import { COLOUR } from '../../views/common/colours.ts';
import { useScale, type Point } from './scale.ts';

const ARROWS: Readonly<Record<string, Point | undefined>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

interface HandleProps {
  readonly at: Point;
  readonly label: string;
  /** Its position in words. */
  readonly valueText: string;
  /** How far an arrow key moves it. With a zero for one axis, all four arrows move along the other. */
  readonly step: Point;
  readonly colour?: string;
  /** Is told where the reader wants it, and decides where it goes. */
  readonly onMove: (to: Point) => void;
}

/** Keeps a finger on the handle from scrolling the page. React's own touch listeners are passive. */
function holdPage(handle: SVGGElement): () => void {
  const hold = (event: TouchEvent): void => event.preventDefault();
  handle.addEventListener('touchstart', hold, { passive: false });
  return () => handle.removeEventListener('touchstart', hold);
}

/** A point of a Chart that follows the pointer or the arrow keys. */
export function Handle(props: HandleProps): ReactNode {
  const { at, label, valueText, step, colour = COLOUR.accent, onMove } = props;
  const scale = useScale();
  const [x, y] = scale.toPixel(at);
  const axis = step[0] === 0 ? 1 : 0;
  const [least, most] = axis ? scale.y : scale.x;

  function follow({ currentTarget, pointerId, clientX, clientY }: PointerEvent<SVGGElement>): void {
    const frame = currentTarget.ownerSVGElement?.getBoundingClientRect();
    if (!frame || !currentTarget.hasPointerCapture(pointerId)) return;
    onMove(scale.fromPixel([clientX - frame.left, clientY - frame.top]));
  }

  function nudge(event: KeyboardEvent): void {
    const arrow = ARROWS[event.key];
    if (!arrow || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    const [right, up] = step.includes(0) ? [arrow[0] + arrow[1], arrow[0] + arrow[1]] : arrow;
    onMove([at[0] + right * step[0], at[1] + up * step[1]]);
  }

  return (
    <g
      ref={holdPage}
      className="chart-handle"
      transform={`translate(${x} ${y})`}
      style={{ color: colour }}
      role="slider"
      tabIndex={0}
      aria-label={label}
      aria-valuenow={at[axis]}
      aria-valuemin={least}
      aria-valuemax={most}
      aria-valuetext={valueText}
      aria-orientation={axis ? 'vertical' : 'horizontal'}
      onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
      onPointerMove={follow}
      onKeyDown={nudge}
    >
      <circle className="chart-handle-reach" r={22} />
      <circle className="chart-handle-halo" r={14} />
      <circle className="chart-handle-knob" r={7} />
    </g>
  );
}
