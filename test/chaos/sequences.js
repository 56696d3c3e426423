// Random sequences of input and interference. CHAOS_SEED names the first seed, and CHAOS_COUNT how many to run.
import { captureErrors, engine, expect, onCleanup } from '../support/index.js';
import { HELD } from './board.js';
import { Deliberate } from './changes.js';
import { faultsOf } from './faults.js';
import { FingerHand, MouseHand, strike } from './hands.js';
import { seeded } from './random.js';
import { takeStep } from './steps.js';
import { World } from './world.js';

const { chaosSeed, chaosCount } = document.documentElement.dataset;
const FIRST_SEED = Number(chaosSeed || 1);
const COUNT = Number(chaosCount || 20);
const STEPS = 12;
/** Longer than the kit waits for a controlled app to render. */
const PATIENCE_MS = 3000;

const nextFrame = () => new Promise(requestAnimationFrame);

function handsFor(seed) {
  if (engine !== 'chromium' || seed % 5) return [new MouseHand()];
  const fingers = [];
  fingers.push(new FingerHand(0, fingers), new FingerHand(1, fingers));
  return fingers;
}

function openWorld(board, seed) {
  const root = document.createElement('div');
  root.innerHTML = board.html;
  // The world notes the page's own styles first, before the kit adds any.
  const world = new World(root, seeded(seed), board);
  document.body.append(root);
  onCleanup(() => world.close());
  return world;
}

async function faultsAtRest(world) {
  const deadline = performance.now() + PATIENCE_MS;
  for (;;) {
    world.runDelayed();
    await nextFrame();
    const faults = faultsOf(world);
    if (!faults.length || performance.now() > deadline) return faults;
  }
}

/** Defines a test for each seed, on one board. */
export function playSequences(board) {
  const style = Object.assign(document.createElement('style'), { textContent: board.css });
  const totals = Object.fromEntries(Object.keys(board.leastPerSequence).map((type) => [type, 0]));
  before(() => void document.head.append(style));

  for (let seed = FIRST_SEED; seed < FIRST_SEED + COUNT; seed++) {
    it(`leaves the board whole after sequence ${seed}`, async () => {
      const errors = captureErrors();
      const world = openWorld(board, seed);
      const hands = handsFor(seed);
      try {
        for (let step = 0; step < STEPS; step++) await takeStep(world, hands);
      } finally {
        for (const hand of hands) await hand.release();
      }
      // What was picked up stays so until the user says otherwise. What a pointer held must end by itself.
      const starts = world.events.filter(({ type }) => type.endsWith('-start'));
      if (starts.some(({ detail }) => /keyboard|click/.test(detail.input) && detail.item.matches(HELD)))
        await strike('Escape');

      const faults = await faultsAtRest(world);
      faults.push(
        ...errors.filter((error) => !(error instanceof Deliberate)).map((error) => `${error}\n${error?.stack}`),
      );
      for (const { type } of world.events) if (type in totals) totals[type]++;
      const heard = world.events
        .filter(({ type }) => !type.endsWith('-move'))
        .map(({ type, detail }) => `${type} ${detail.item?.id ?? ''}`);
      if (faults.length)
        throw new Error(
          `${faults.slice(0, 6).join('\n')}\nSteps: ${world.story.join('; ')}\nEvents: ${heard.join('; ')}`,
        );
    });
  }

  // Sequences that never got hold of an item would pass too.
  (COUNT >= 20 ? it : it.skip)('has dragged and dropped along the way', () => {
    if (chaosCount) console.log(`${COUNT} sequences: ${JSON.stringify(totals)}`);
    for (const [type, least] of Object.entries(board.leastPerSequence))
      expect(totals[type], type).to.be.above(COUNT * least);
  });
}
