// plotly.js ships its modules without types.
declare module 'plotly.js/lib/*.js' {
  const module: unknown;
  export default module;
}
