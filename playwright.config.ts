import { defineConfig } from '@playwright/test';
import { chromiumLaunch } from './scripts/lib/requirements.mjs';

export default defineConfig({
  testDir: 'tests/browser',
  testMatch: '*.spec.ts',
  fullyParallel: true,
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  timeout: 240_000,
  expect: { timeout: 45_000 },
  use: {
    viewport: { width: 1280, height: 720 },
    // Only the offline tests want the whole site saved behind them.
    serviceWorkers: 'block',
    actionTimeout: 20_000,
    launchOptions: chromiumLaunch(),
  },
});
