import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/faults/*.suite.ts'],
    testTimeout: 12_000 * Math.max(100, Number(process.env.STET_KILLS ?? 0)),
    hookTimeout: 120_000,
    maxWorkers: 2,
    env: { STET_QUICK: '1' },
  },
});
