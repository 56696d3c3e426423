// Tells the runner of each test that gets another try. Every test page loads this, ahead of Mocha.
import { executeServerCommand } from '@web/test-runner-commands';

// Web Test Runner hands out Mocha's runner only by assigning it to this name.
Object.defineProperty(window, '__WTR_MOCHA_RUNNER__', {
  configurable: true,
  set(runner) {
    Object.defineProperty(window, '__WTR_MOCHA_RUNNER__', { value: runner });
    runner.on('retry', (test, error) =>
      executeServerCommand('recordRetry', { path: test.titlePath(), reason: error.message }),
    );
  },
});
