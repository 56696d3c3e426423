// test/e2e/testing-recipes.test.js serves the app, and runs this.
import { chromiumOptions } from '../../scripts/testing/find-browser.js';

export default {
  testMatch: '*.spec.js',
  outputDir: '../../test-results/recipes',
  workers: 1,
  use: { baseURL: process.env.APP_URL, launchOptions: chromiumOptions() },
};
