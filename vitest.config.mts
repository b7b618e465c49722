import { defineConfig } from 'vitest/config';

// Every package runs vitest from its own folder, which finds this file by looking upwards.
export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    // A guard against hangs on a busy machine, not a measure of speed.
    testTimeout: 120_000,
    hookTimeout: 300_000,
  },
});
