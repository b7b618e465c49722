import { defineConfig } from 'vitest/config';

const TEN_MINUTES = 600_000;

export default defineConfig({
  test: {
    include: ['installs/*.test.ts'],
    globalSetup: 'installs/support/set-up.ts',
    reporters: 'verbose',
    maxWorkers: 2,
    // A guard against hangs: an install from git may have to download every build tool.
    testTimeout: TEN_MINUTES,
    hookTimeout: TEN_MINUTES,
  },
});
