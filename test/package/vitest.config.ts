import { defineConfig } from 'vitest/config';

/** These tests install and package Stet, which takes minutes and uses the npm registry. */
export default defineConfig({
  test: {
    root: import.meta.dirname,
    include: ['*.suite.ts'],
    globalSetup: './fresh-clone.ts',
    fileParallelism: false,
    reporters: 'verbose',
    testTimeout: 900_000,
    hookTimeout: 900_000,
  },
});
