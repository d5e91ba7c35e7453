// The look that all Plotly figures share.
import type { Config, Data, Layout, LayoutAxis } from 'plotly.js';
import { COLOUR } from './colours.ts';
import type { Box } from './use-box.ts';

/** What Plotly draws. Colours may be the theme's tokens; text from users needs `escapeLabel`. */
export interface Figure {
  readonly data: readonly Data[];
  readonly layout: Partial<Layout>;
}

/** Labels grow with the figure, so that they can be read from the back of a room. */
export const fontSize = ({ width, height }: Box): number =>
  Math.round(Math.min(18, Math.max(12, Math.sqrt(width * height) / 34)));

const AXIS: Partial<LayoutAxis> = {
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

export const CONFIG: Partial<Config> = {
  displayModeBar: false,
  showSendToCloud: false,
  showTips: false,
  scrollZoom: false,
  showAxisDragHandles: false,
  showAxisRangeEntryBoxes: false,
  doubleClick: false,
};
