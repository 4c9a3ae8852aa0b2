import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const source = (path: string) => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      { find: /^mullion$/, replacement: source('src/toolkit/index.ts') },
      { find: 'mullion/cairo', replacement: source('src/cairo/index.ts') },
      { find: 'mullion/headless', replacement: source('main/headless/index.ts') },
      { find: 'mullion/browser', replacement: source('main/browser/index.ts') },
    ],
  },
  test: {
    include: ['test/**/*.test.ts'],
    // Workers run from the bundle.
    globalSetup: 'test/support/bundle.mjs',
    // The default leaves one core idle, which is half of a small machine.
    maxWorkers: '100%',
    // No test measures time. The limit only ends one that hangs, so it is generous enough for a busy machine.
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
