// The Orca screen reader, with a voice that is read instead of heard.
import { once } from 'node:events';
import { copyFileSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';

/** Stands in the speech where Orca cut it off. */
export const CUT = '[cut]';

/** An announcement follows a key by about 300 ms, so a shorter silence may be only the gap before it. */
const SILENCE_MS = 400;
const PATIENCE_MS = 5000;

export class Orca {
  #process;
  #utterances = [];
  #lastHeardAt = 0;

  async start(desktop) {
    const settings = join(desktop.home, 'orca');
    mkdirSync(settings);
    copyFileSync(new URL('orca-customizations.py', import.meta.url), join(settings, 'orca-customizations.py'));
    this.#process = desktop.launch('orca', '--user-prefs', settings, '--disable', 'braille');
    createInterface(this.#process.stdout).on('line', (line) => this.#hear(line));
    const greeting = await this.listen('Screen reader on', 30_000);
    if (!greeting.includes('Screen reader on')) throw new Error(`Orca did not start. ${greeting}`);
  }

  /** An idle Orca ignores SIGTERM. Only one runs for each user, so the next has to wait until this one has gone. */
  async stop() {
    if (this.#process?.kill('SIGKILL')) await once(this.#process, 'exit');
  }

  /** All that was said since the last call, once that includes `words` and Orca has fallen silent. */
  async listen(words, patience = PATIENCE_MS) {
    const deadline = Date.now() + patience;
    this.#lastHeardAt = Date.now();
    while (!this.#speech().includes(words) && Date.now() < deadline) await sleep(20);
    while (Date.now() - this.#lastHeardAt < SILENCE_MS) await sleep(20);
    const speech = this.#speech();
    this.#utterances = [];
    return speech;
  }

  #hear(line) {
    // Orca prints its own errors there too.
    const words = /^("|null$)/.test(line) ? JSON.parse(line) : line;
    // Each key cuts off what was said before it.
    if (words !== null || this.#utterances.length) this.#utterances.push(words?.trim() ?? CUT);
    this.#lastHeardAt = Date.now();
  }

  #speech() {
    return this.#utterances.join(' ');
  }
}
