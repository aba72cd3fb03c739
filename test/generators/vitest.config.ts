import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: { root: import.meta.dirname, include: ['*.suite.ts'], testTimeout: 180_000, hookTimeout: 180_000 },
});
