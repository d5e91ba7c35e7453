// The command and the library. Every dependency is bundled, so the package installs no other.
import { defineConfig } from 'vite';

export default defineConfig({
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'dist/node',
    emptyOutDir: true,
    license: { fileName: 'third-party-licences.md' },
    rolldownOptions: {
      input: {
        sonc: 'src/cli/main.ts',
        index: 'src/index.ts',
        node: 'src/node.ts',
        'node-pool-worker': 'src/workers/node-pool-worker.ts',
      },
      // The pool finds its worker, and the server the page, from one flat folder.
      output: {
        entryFileNames: '[name].js',
        chunkFileNames: 'chunk-[name]-[hash].js',
        banner: ({ name }) => (name === 'sonc' ? '#!/usr/bin/env node' : ''),
      },
    },
  },
});
