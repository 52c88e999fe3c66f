import { defineConfig } from 'vitest/config';
import { vitePlugin } from './scripts/generated-modules.js';

export default defineConfig(({ mode }) => ({
  plugins: [vitePlugin],
  test: {
    // The integration tests need the programs that .ci/run installs.
    include: [mode === 'integration' ? 'test/integration/*.check.ts' : 'test/**/*.test.ts'],
    // It imports JSON in a way that only a bundler takes.
    server: { deps: { inline: [/workflow-parser/] } },
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
}));
