// A desktop of the tests' own: a display, a window manager, a home folder, and the buses that Orca listens on.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { onPath } from '../../../scripts/testing/find-browser.js';

const PROGRAMS = ['Xvfb', 'dbus-daemon', 'dbus-send', 'openbox', 'orca', 'xdotool'];
const BUS_LAUNCHERS = ['/usr/libexec/at-spi-bus-launcher', '/usr/lib/at-spi-bus-launcher'];
const PACKAGES = 'orca at-spi2-core dbus-daemon openbox procps xdotool xvfb';
/** What would lead a program to the user's own desktop. */
const OUTSIDE = /^(XDG_|DBUS_|AT_SPI_|WAYLAND_|NO_AT_BRIDGE|XAUTHORITY|LANGUAGE)/;

async function firstLineOf(child) {
  const ended = once(child, 'exit').then(() => Promise.reject(new Error(`${child.spawnfile} did not start.`)));
  const [line] = await Promise.race([once(createInterface(child.stdout), 'line'), ended]);
  return line;
}

export class Desktop {
  home = mkdtempSync(join(tmpdir(), 'dragwell-desktop-'));
  env = {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !OUTSIDE.test(name))),
    HOME: this.home,
    XDG_RUNTIME_DIR: this.home,
    GSETTINGS_BACKEND: 'memory',
    LC_ALL: 'C.UTF-8',
    ACCESSIBILITY_ENABLED: '1',
    GNOME_ACCESSIBILITY: '1',
  };
  #children = [];

  async start() {
    const busLauncher = BUS_LAUNCHERS.find(existsSync);
    if (!busLauncher || !PROGRAMS.every(onPath)) {
      throw new Error(`The Orca tests need Linux, with these packages (as Debian names them): ${PACKAGES}.`);
    }
    const display = this.launch('Xvfb', '-displayfd', '1', '-screen', '0', '1280x900x24', '-nolisten', 'tcp');
    this.env.DISPLAY = `:${await firstLineOf(display)}`;
    const bus = this.launch('dbus-daemon', '--session', '--nofork', '--print-address');
    this.env.DBUS_SESSION_BUS_ADDRESS = await firstLineOf(bus);
    this.launch('openbox');
    this.launch(busLauncher, '--launch-immediately', '--a11y=1', '--screen-reader=1');
    await this.#waitForService('org.a11y.Bus');
  }

  /** Starts a program that runs until the desktop stops. Each has a process group, for what it starts in turn. */
  launch(program, ...args) {
    const child = spawn(program, args, { env: this.env, detached: true, stdio: ['ignore', 'pipe', 'ignore'] });
    this.#children.push(child);
    return child;
  }

  run(program, ...args) {
    return execFileSync(program, args, { env: this.env, encoding: 'utf8' });
  }

  /** The document portal mounts a folder in the home, which cannot be removed until that has ended. */
  async stop() {
    this.#endPrograms();
    const hasMount = () => readFileSync('/proc/mounts', 'utf8').includes(this.home);
    for (let tries = 0; tries < 200 && hasMount(); tries++) await sleep(50);
    rmSync(this.home, { recursive: true, force: true, maxRetries: 5 });
  }

  #endPrograms() {
    for (const { pid } of this.#children.splice(0).reverse()) {
      try {
        process.kill(-pid, 'SIGTERM');
      } catch {
        // It has ended by itself.
      }
    }
  }

  async #waitForService(name) {
    const question = ['--session', '--print-reply', '--dest=org.freedesktop.DBus', '/'];
    for (let tries = 0; tries < 200; tries++) {
      if (this.run('dbus-send', ...question, 'org.freedesktop.DBus.NameHasOwner', `string:${name}`).includes('true'))
        return;
      await sleep(50);
    }
    throw new Error(`${name} did not start.`);
  }
}
