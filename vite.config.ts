import mdx from '@mdx-js/rollup';
import react from '@vitejs/plugin-react';
import remarkMath from 'remark-math';
import { defineConfig } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';

export default defineConfig({
  // Relative addresses let the build work from any folder of a static host.
  base: './',
  plugins: [
    // Formulas arrive as <code class="language-math">, and the lessons typeset them.
    { enforce: 'pre', ...mdx({ remarkPlugins: [remarkMath] }) },
    react({ include: /\.(mdx|tsx?)$/ }),
    VitePWA({
      // The page registers the service worker itself, once the first verdict is there.
      injectRegister: false,
      manifest: {
        name: 'SONC Explorer',
        short_name: 'SONC',
        description: 'Proved lower bounds on the minimum of a polynomial, and the reason why',
        theme_color: '#2f4fc4',
        background_color: '#f6f5f1',
        icons: [{ src: 'icon.svg', sizes: 'any', type: 'image/svg+xml' }],
      },
      workbox: {
        globPatterns: ['**/*.{html,js,css,woff2}'],
        maximumFileSizeToCacheInBytes: 8_000_000,
        // The page itself comes from the host whenever that answers, so a new version shows at once
        // and a port that now serves something else is not taken over.
        navigateFallback: null,
        directoryIndex: null,
        runtimeCaching: [
          {
            urlPattern: ({ url }) => url.origin + url.pathname === new URL('.', location.href).href,
            handler: 'NetworkOnly',
            options: { precacheFallback: { fallbackURL: 'index.html' } },
          },
        ],
        inlineWorkboxRuntime: true,
        clientsClaim: true,
      },
    }),
  ],
  // plotly.js's sources expect Node's name for the global object.
  define: { global: 'globalThis' },
  worker: { format: 'es' },
  build: {
    outDir: 'dist/page',
    emptyOutDir: true,
    chunkSizeWarningLimit: 1500,
    rolldownOptions: { checks: { bundlerTimings: false } },
  },
});
