import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: { include: ['test/faults/*.suite.ts'], testTimeout: 1_200_000, hookTimeout: 120_000, maxWorkers: 2 },
});
