import { resolve } from 'node:path';
import { configDefaults, defineConfig } from 'vitest/config';

const shared = {
  setupFiles: ['test/support/setup.ts'],
  testTimeout: 300_000,
  hookTimeout: 300_000,
  // Node runs the TypeScript itself, and each worker loads and warms the engine once. So a test must undo what it alters.
  experimental: { viteModuleRunner: false, nodeLoader: false },
  isolate: false,
  restoreMocks: true,
  // The default leaves a core idle, which is half of a small machine.
  maxWorkers: '100%',
  // Without the cache, most of each command that a test spawns goes on stripping types.
  env: { AWS_EC2_METADATA_DISABLED: 'true', NODE_COMPILE_CACHE: resolve('node_modules/.cache/tests') },
};

// The browser tests need Chromium and the package tests need the npm registry, so `npm test` runs neither.
export default defineConfig({
  test: {
    projects: [
      {
        test: {
          ...shared,
          name: 'main',
          include: ['test/**/*.test.ts'],
          exclude: [...configDefaults.exclude, 'test/browser/**', 'test/package/**'],
        },
      },
      { test: { ...shared, name: 'browser', include: ['test/browser/*.test.ts'] } },
      { test: { ...shared, name: 'package', testTimeout: 1_200_000, include: ['test/package/*.test.ts'] } },
    ],
  },
});
