// Runs the browser suite in WebKitGTK, through its WebDriver on a virtual display.
import { spawn } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { LOOPBACK, freePort } from '../serving.js';
import { findBrowser, onPath } from './find-browser.js';

const START_TIMEOUT_MS = 60_000;

export class WebKitLauncher {
  name = 'WebKit';
  type = 'webdriver';
  concurrency = 1;

  #program = findBrowser('webkit');
  #viewport;
  #address = '';
  /** @type {Promise<void> | undefined} */
  #started;
  /** @type {Map<string, string>} */
  #urls = new Map();
  #killDriver = () => {};

  /** @param {{ width: number, height: number }} viewport */
  constructor(viewport) {
    this.#viewport = viewport;
    if (!onPath('xvfb-run')) throw new Error('WebKit needs xvfb-run. On Debian: `sudo apt-get install xvfb xauth`.');
  }

  /**
   * Sends one WebDriver command of the open session.
   * @param {'GET' | 'POST' | 'DELETE'} method
   * @param {string} path
   * @param {object} [body]
   * @returns {Promise<any>}
   */
  async send(method, path, body) {
    const signal = AbortSignal.timeout(START_TIMEOUT_MS);
    const response = await fetch(this.#address + path, { method, body: JSON.stringify(body), signal });
    const { value } = /** @type {{ value: any }} */ (await response.json());
    if (!response.ok) throw new Error(`WebKit refused ${method} ${path}: ${value.error} ${value.message}`);
    return value;
  }

  async #start() {
    const port = await freePort();
    const command = ['--auto-servernum', '--server-args=-screen 0 1400x1100x24', this.#program, `--port=${port}`];
    // A process group of its own lets one signal end the display, the driver and the browser.
    const driver = spawn('xvfb-run', command, { detached: true, stdio: 'ignore' });
    this.#killDriver = () => {
      if (driver.pid && driver.exitCode === null) process.kill(-driver.pid);
      this.#killDriver = () => {};
    };
    process.once('exit', () => this.#killDriver());
    process.once('SIGTERM', () => process.exit(1));

    this.#address = `http://${LOOPBACK}:${port}`;
    const deadline = Date.now() + START_TIMEOUT_MS;
    while (!(await this.send('GET', '/status').catch(() => false))) {
      if (driver.exitCode !== null || Date.now() > deadline) throw new Error(`${this.#program} did not start.`);
      await sleep(100);
    }
    const { sessionId } = await this.send('POST', '/session', { capabilities: {} });
    this.#address += `/session/${sessionId}`;
    await this.setViewport(this.#viewport);
  }

  /** @param {{ width: number, height: number }} viewport */
  async setViewport({ width, height }) {
    const script = 'return [outerWidth - innerWidth, outerHeight - innerHeight]';
    const [frameWidth, frameHeight] = await this.send('POST', '/execute/sync', { script, args: [] });
    await this.send('POST', '/window/rect', { width: width + frameWidth, height: height + frameHeight });
  }

  /** @type {(id: string, url: string) => Promise<void>} */
  startSession = async (id, url) => {
    await (this.#started ??= this.#start());
    this.#urls.set(id, url);
    await this.send('POST', '/url', { url });
  };

  /** @param {string} id */
  async stopSession(id) {
    await this.send('POST', '/url', { url: 'about:blank' });
    this.#urls.delete(id);
    return {};
  }

  /** @param {string} id */
  isActive(id) {
    return this.#urls.has(id);
  }

  /** @param {string} id */
  getBrowserUrl(id) {
    return this.#urls.get(id);
  }

  async startDebugSession() {
    throw new Error('WebKit runs on a virtual display. Debug with `--manual` in a browser of your own.');
  }

  async stop() {
    if (this.#started) await this.send('DELETE', '').catch(() => {});
    this.#killDriver();
  }
}
