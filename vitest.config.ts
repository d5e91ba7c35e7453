import { defineConfig } from 'vitest/config';

export default defineConfig({
  // The limit only catches a hang: speed is the benchmark's business.
  test: { include: ['src/**/*.test.{ts,tsx}'], testTimeout: 120_000, hookTimeout: 120_000 },
});
