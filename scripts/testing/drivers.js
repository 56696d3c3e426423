// One set of commands for real input and screenshots, over each engine's own protocol.

export const VIEWPORT = { width: 1000, height: 700 };

/**
 * @typedef {'left' | 'middle' | 'right'} Button
 * @typedef {{ type: 'move' | 'doubleClick', x: number, y: number }
 *   | { type: 'down' | 'up', button: Button, count?: number }
 *   | { type: 'keyDown' | 'keyUp', key: string }
 *   | { type: 'wheel', x: number, y: number, deltaX: number, deltaY: number }} Action
 * @typedef {object} Driver
 * @property {(actions: Action[]) => Promise<unknown>} act
 * @property {() => Promise<string>} screenshot A PNG in base64.
 * @property {(size: typeof VIEWPORT) => Promise<unknown>} setViewport
 * @property {(calls: [string, object][]) => Promise<unknown>} [cdp] Gives the last call's result.
 */

/**
 * Playwright's and Puppeteer's pages take the same calls, but for the wheel and double clicks.
 * @param {any} page
 * @param {(deltaX: number, deltaY: number) => Promise<void>} wheel
 * @param {(x: number, y: number) => Promise<void>} doubleClick
 * @returns {Driver['act']}
 */
function actOnPage({ mouse, keyboard }, wheel, doubleClick) {
  return async (actions) => {
    for (const action of actions) {
      if (action.type === 'move') await mouse.move(action.x, action.y);
      else if (action.type === 'doubleClick') await doubleClick(action.x, action.y);
      else if (action.type === 'wheel') await wheel(action.deltaX, action.deltaY);
      else if ('button' in action) await mouse[action.type]({ button: action.button, clickCount: action.count ?? 1 });
      else await keyboard[action.type === 'keyDown' ? 'down' : 'up'](action.key);
    }
  };
}

/** @type {WeakMap<object, Promise<any>>} */
const cdpSessions = new WeakMap();

/**
 * @param {import('playwright').Page} page
 * @returns {Driver}
 */
function playwrightDriver(page) {
  return {
    act: actOnPage(page, (deltaX, deltaY) => page.mouse.wheel(deltaX, deltaY), (x, y) => page.mouse.dblclick(x, y, { delay: 30 })),
    screenshot: async () => (await page.screenshot({ caret: 'initial' })).toString('base64'),
    setViewport: (size) => page.setViewportSize(size),
    async cdp(calls) {
      if (!cdpSessions.has(page)) cdpSessions.set(page, page.context().newCDPSession(page));
      const session = await cdpSessions.get(page);
      let result;
      for (const [method, parameters] of calls) result = await session.send(method, parameters);
      return result;
    },
  };
}

/**
 * @param {import('puppeteer-core').Page} page
 * @returns {Driver}
 */
function puppeteerDriver(page) {
  return {
    act: actOnPage(page, (deltaX, deltaY) => page.mouse.wheel({ deltaX, deltaY }), (x, y) => page.mouse.click(x, y, { count: 2 })),
    screenshot: () => page.screenshot({ encoding: 'base64', captureBeyondViewport: false }),
    setViewport: (size) => page.setViewport(size),
  };
}

/** @type {Record<string, string>} */
const WEBDRIVER_KEYS = {
  Backspace: '\uE003', Tab: '\uE004', Enter: '\uE006', Shift: '\uE008', Control: '\uE009', Alt: '\uE00A',
  Escape: '\uE00C', PageUp: '\uE00E', PageDown: '\uE00F', End: '\uE010', Home: '\uE011', ArrowLeft: '\uE012',
  ArrowUp: '\uE013', ArrowRight: '\uE014', ArrowDown: '\uE015', Delete: '\uE017', Meta: '\uE03D',
};

/** @param {Action} action */
function toWebDriver(action) {
  /** @type {(type: string, step: object) => object} */
  const source = (type, step) => ({ type, id: type, actions: [step] });
  if (action.type === 'move') return source('pointer', { ...action, type: 'pointerMove', duration: 0 });
  if (action.type === 'doubleClick') {
    const click = [{ type: 'pointerDown', button: 0 }, { type: 'pointerUp', button: 0 }];
    return { type: 'pointer', id: 'pointer', actions: [...click, ...click] };
  }
  if (action.type === 'wheel') return source('wheel', { ...action, type: 'scroll', duration: 0 });
  if ('key' in action) return source('key', { type: action.type, value: WEBDRIVER_KEYS[action.key] ?? action.key });
  const type = action.type === 'down' ? 'pointerDown' : 'pointerUp';
  return source('pointer', { type, button: 0 });
}

/**
 * @param {import('./webkit-launcher.js').WebKitLauncher} browser
 * @returns {Driver}
 */
function webDriver(browser) {
  return {
    async act(actions) {
      for (const action of actions) {
        if (action.type === 'down' && action.button !== 'left') {
          throw new Error("WebKit's driver can release only the left button: write the test with `itIn('chromium', 'firefox')`.");
        }
        await browser.send('POST', '/actions', { actions: [toWebDriver(action)] });
      }
    },
    screenshot: () => browser.send('GET', '/screenshot'),
    setViewport: (size) => browser.setViewport(size),
  };
}

/**
 * @param {{ id: string, browser: any }} session A session of the test runner.
 * @returns {Driver}
 */
export function driverOf({ id, browser }) {
  if (browser.type === 'webdriver') return webDriver(browser);
  return (browser.type === 'playwright' ? playwrightDriver : puppeteerDriver)(browser.getPage(id));
}
