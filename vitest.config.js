import { defineConfig } from 'vitest/config';
import { vitePlugin } from './scripts/generated-modules.js';

export default defineConfig({
  plugins: [vitePlugin],
  test: {
    include: ['test/**/*.test.ts'],
    exclude: ['test/cases/**'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
