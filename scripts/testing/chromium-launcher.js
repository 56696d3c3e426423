// Runs the browser suite in Chromium. A window passes from file to file, since a new one costs each file seconds.
import { playwrightLauncher } from '@web/test-runner-playwright';
import { leanChromiumOptions } from './chromium-options.js';

export function chromiumLauncher() {
  /** @type {import('playwright').BrowserContext[]} */
  const idle = [];

  /** @param {import('playwright').Browser} browser */
  async function newContext(browser) {
    const context = await browser.newContext();
    // The launcher closes the context after each file. This one waits for the next, and ends with its browser.
    return Object.assign(context, { close: async () => void idle.push(context) });
  }

  return playwrightLauncher({
    launchOptions: leanChromiumOptions(),
    async createBrowserContext({ browser }) {
      const context = idle.pop();
      return context?.browser() === browser ? context : newContext(browser);
    },
    createPage: async ({ context }) => context.pages()[0] ?? context.newPage(),
  });
}
