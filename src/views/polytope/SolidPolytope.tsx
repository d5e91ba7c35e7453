import { useCallback, useRef, type ReactNode } from 'react';
import { Plot } from '../common/Plot.tsx';
import type { Box } from '../common/use-box.ts';
import { distance, type Pixel } from './geometry.ts';
import type { PictureProps } from './picture.ts';
import { solidFigure } from './solid-figure.ts';

export default function SolidPolytope(props: PictureProps): ReactNode {
  const { support, focus, selected, pointed } = props;
  const figure = useCallback(
    (box: Box) => solidFigure({ support, focus, selected, pointed }, box),
    [support, focus, selected, pointed],
  );
  // Plotly's own click fires again and again while a solid is turned, so clicks are told here.
  const pressed = useRef<Pixel>([0, 0]);
  const hovered = useRef<string | null>(null);

  function hover(term: string | null): void {
    if (term === hovered.current) return;
    hovered.current = term;
    props.onPoint({ term, circuit: null });
  }

  return (
    <div
      className="polytope-solid"
      onPointerDown={(event) => void (pressed.current = [event.clientX, event.clientY])}
      onPointerLeave={() => hover(null)}
      onClick={(event) => {
        const isStill = distance(pressed.current, [event.clientX, event.clientY]) < 4;
        if (isStill) props.onChoose({ term: hovered.current, circuit: null });
      }}
    >
      <Plot
        figure={figure}
        label={props.label}
        onHover={(point) => hover(typeof point?.customdata === 'string' ? point.customdata : null)}
      />
    </div>
  );
}
