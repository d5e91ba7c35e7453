// The look that all Plotly figures share.
import type { Config, Data, Layout, LayoutAxis, SceneAxis } from 'plotly.js';
import { COLOUR } from './colours.ts';
import type { Box } from './use-box.ts';

/** What Plotly draws. Colours may be the theme's tokens; text from users needs `escapeLabel`. */
export interface Figure {
  readonly data: readonly Data[];
  readonly layout: Partial<Layout>;
}

/** Labels grow with the figure, so that they can be read from the back of a room. */
export const fontSize = ({ width, height }: Box): number =>
  Math.round(Math.min(18, Math.max(12, Math.min(width / 30, height / 29))));

/** The formulas' typeface, for the names of terms. */
export const MATH_FONT = 'KaTeX_Main, "Times New Roman", serif';

const AXIS: Partial<LayoutAxis> & { ticklabelstandoff: number } = {
  showline: false,
  ticks: '',
  ticklabelstandoff: 4,
  // Otherwise Plotly measures every label, which forces a layout of the page each time.
  ticklabeloverflow: 'allow',
  gridcolor: COLOUR.sunken,
  linecolor: COLOUR.line,
  zerolinecolor: COLOUR.line,
  tickfont: { color: COLOUR.muted },
  exponentformat: 'power',
};

export function themedLayout(layout: Partial<Layout>, box: Box): Partial<Layout> {
  const axes = ['xaxis', 'yaxis', ...Object.keys(layout).filter((key) => /^[xy]axis\d/.test(key))];
  const size = fontSize(box);
  return {
    paper_bgcolor: COLOUR.none,
    plot_bgcolor: COLOUR.none,
    margin: { l: 4.5 * size, r: size, t: size, b: 3.4 * size },
    showlegend: false,
    hovermode: 'closest',
    dragmode: false,
    hoverlabel: {
      bgcolor: COLOUR.surface,
      bordercolor: COLOUR.lineStrong,
      font: { family: 'var(--font)', color: COLOUR.ink },
    },
    ...layout,
    ...Object.fromEntries(axes.map((key) => [key, { ...AXIS, ...layout[key as 'xaxis'] }])),
    font: { family: 'var(--font)', color: COLOUR.ink, size, ...layout.font },
    ...box,
  };
}

/** An axis of a three-dimensional figure. */
export const sceneAxis = (title: string): Partial<SceneAxis> => ({
  title: { text: title },
  showbackground: false,
  showspikes: false,
  gridcolor: COLOUR.line,
  zerolinecolor: COLOUR.lineStrong,
  tickfont: { color: COLOUR.muted, size: 11 },
});

/** Points as the coordinates of a trace. */
export function coordinates(
  points: readonly (readonly number[])[],
): Record<'x' | 'y', number[]> & { z?: number[] } {
  const along = (k: number): number[] => points.map((point) => point[k]);
  return { x: along(0), y: along(1), ...(points[0]?.length === 3 && { z: along(2) }) };
}

/** Several lines as the coordinates of one trace, which is far cheaper than a trace for each. */
export function joinLines(
  lines: readonly (readonly (readonly number[])[])[],
): Record<'x' | 'y', (number | null)[]> & { z?: (number | null)[] } {
  const along = (k: number): (number | null)[] =>
    lines.flatMap((line) => [...line.map((point) => point[k]), null]);
  return { x: along(0), y: along(1), ...(lines[0]?.[0]?.length === 3 && { z: along(2) }) };
}

export const CONFIG: Partial<Config> = {
  displayModeBar: false,
  showSendToCloud: false,
  showTips: false,
  scrollZoom: false,
  showAxisDragHandles: false,
  showAxisRangeEntryBoxes: false,
  doubleClick: false,
};
