import { defineConfig } from 'vitest/config';

/** The tests that run the real models, which `stet set-up` must have fetched. */
export default defineConfig({
  test: { include: ['test/**/*.model.ts'], testTimeout: 300_000, hookTimeout: 300_000, maxWorkers: 1 },
});
