// Runs the browser suite in Chromium, with one page for all files: a window of its own costs each file seconds.
import { playwrightLauncher } from '@web/test-runner-playwright';
import { chromiumOptions } from './find-browser.js';

export function chromiumLauncher() {
  /** @type {import('playwright').BrowserContext | undefined} */
  let shared;
  return playwrightLauncher({
    launchOptions: chromiumOptions(),
    async createBrowserContext({ browser }) {
      // The launcher closes the context after each file. This one ends with its browser.
      if (shared?.browser() !== browser) shared = Object.assign(await browser.newContext(), { close: async () => {} });
      return shared;
    },
    createPage: async ({ context }) => context.pages()[0] ?? context.newPage(),
  });
}
