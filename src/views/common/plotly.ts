// Plotly is large, so it arrives after the first paint, and each kind of trace when first drawn.
import type * as Plotly from 'plotly.js';

export type PlotlyApi = Pick<typeof Plotly, 'react' | 'purge' | 'toImage'> & {
  register(module: unknown): void;
};

const TRACES: Readonly<Record<string, () => Promise<{ default: unknown }>>> = {
  bar: () => import('plotly.js/lib/bar.js'),
  contour: () => import('plotly.js/lib/contour.js'),
  scatter3d: () => import('plotly.js/lib/scatter3d.js'),
  mesh3d: () => import('plotly.js/lib/mesh3d.js'),
  surface: () => import('plotly.js/lib/surface.js'),
};

const registered = new Set<string>();

/** Plotly's core, with `scatter` and these kinds of trace ready. */
export async function loadPlotly(traceTypes: readonly string[] = []): Promise<PlotlyApi> {
  // Some of its modules expect Node's name for the global object.
  (globalThis as { global?: unknown }).global ??= globalThis;
  const plotly = (await import('plotly.js/lib/core.js')).default as PlotlyApi;
  const missing = [...new Set(traceTypes)].filter((type) => TRACES[type] && !registered.has(type));
  await Promise.all(
    missing.map(async (type) => {
      const trace = await TRACES[type]();
      if (!registered.has(type)) plotly.register(trace.default);
      registered.add(type);
    }),
  );
  return plotly;
}

let webGl: boolean | undefined;

/** Whether three-dimensional figures can be drawn. */
export function hasWebGl(): boolean {
  if (webGl === undefined) {
    const context = document.createElement('canvas').getContext('webgl');
    context?.getExtension('WEBGL_lose_context')?.loseContext();
    webGl = context !== null;
  }
  return webGl;
}
