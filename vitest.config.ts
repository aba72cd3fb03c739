import { configDefaults, defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    // Quarto brings tests of its own.
    exclude: [...configDefaults.exclude, 'test/generators/.conda/**'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    maxWorkers: 2,
    env: { STET_QUICK: '1' },
  },
});
