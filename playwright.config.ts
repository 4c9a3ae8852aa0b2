import { defineConfig } from '@playwright/test';
import { SETUP } from './test/e2e/support/setup';

export default defineConfig({
  testDir: 'test/e2e',
  testMatch: '*.spec.ts',
  // A desktop has one pointer and one focus, so it serves one test at a time.
  workers: Math.max(1, SETUP.desktops.length),
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  // No test measures time. The limits only end one that hangs, so they are generous enough for a busy machine.
  timeout: 120_000,
  expect: { timeout: 20_000 },
  // One project for each host that can start here. A file named after a host runs on that host alone.
  projects: Object.keys(SETUP.binaries).map((name) => ({
    name,
    testIgnore: name === 'electron' ? 'browser-*.spec.ts' : 'electron-*.spec.ts',
  })),
});
