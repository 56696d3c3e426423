// One random step of a user or of the page. Each gives the words for what it did.
import { HELD } from './board.js';
import { CHANGES, REACTIONS } from './changes.js';
import { strike } from './hands.js';

const ARROWS = ['ArrowUp', 'ArrowDown', 'ArrowLeft', 'ArrowRight', 'Home', 'End'];

export const isShown = (element) => element.getClientRects().length > 0;
export const isDragging = ({ root }) => !!root.querySelector(HELD);
const changesFor = ({ board }) => ({ ...CHANGES, ...board.changes });

export function pointIn({ random }, element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return { x: x + width * random.next(), y: y + height * random.next() };
}

const controlOf = (item) => item.querySelector(':scope > h2') ?? item.shadowRoot?.querySelector('button') ?? item;

const STEPS = {
  async grab(world, hand) {
    const item = world.random.pick(world.items().filter(isShown)) ?? world.root;
    const start = pointIn(world, item.grip || item.handle ? controlOf(item) : item);
    await hand.press(start);
    if (world.random.chance(0.9)) await hand.moveTo({ x: start.x + 12, y: start.y + 16 });
    return `${hand.name} grabs ${item.id}`;
  },
  async carry(world, hand) {
    const target = world.random.pick([...world.containers(), ...world.items().slice(0, 12), world.root].filter(isShown));
    await hand.moveTo(pointIn(world, target));
    return `${hand.name} goes to ${target.id}`;
  },
  async release(_world, hand) {
    await hand.release();
    return `${hand.name} lets go`;
  },
  async interrupt(world, hand) {
    if (hand.cancel && world.random.chance(0.5)) return hand.cancel().then(() => 'the touches are cancelled');
    await strike('Escape');
    return 'Escape';
  },
  async click(world, hand) {
    const target = world.random.pick([...world.containers(), ...world.root.querySelectorAll('h2'), world.root].filter(isShown));
    await hand.press(pointIn(world, target));
    await hand.release();
    return `${hand.name} clicks ${target.id || target.textContent.slice(0, 10)}`;
  },
  async pick(world) {
    const item = world.random.pick(world.items().filter(isShown)) ?? world.root;
    controlOf(item).focus({ preventScroll: true });
    await strike('Enter');
    return `Enter on ${item.id}`;
  },
  async key(world) {
    // With nothing picked up, Tab could leave the page.
    const key = world.random.pick([...ARROWS, 'Enter', ...(isDragging(world) ? ['Tab', 'Tab', 'Enter'] : [])]);
    await strike(key);
    return key;
  },
  change(world) {
    const name = world.random.pick(Object.keys(changesFor(world)));
    changesFor(world)[name](world);
    return `the page does ${name}`;
  },
  listen(world) {
    const { random } = world;
    const reactions = random.chance(0.5) ? changesFor(world) : REACTIONS;
    const name = random.pick(Object.keys(reactions));
    const type = name.endsWith('Later') ? 'drag-drop' : random.pick(world.eventTypes);
    world.onNext(type, (event) => {
      world.story.push(`(in ${type}: ${name})`);
      reactions[name](world, event);
    });
    return `the next ${type} will ${name}`;
  },
  async frame(world) {
    world.runDelayed();
    await new Promise(requestAnimationFrame);
    return 'a frame';
  },
};

/** Weighted by what is going on, so that most steps meet a drag. */
function weightsFor(world, hand) {
  const always = { change: 3, listen: 3, frame: 1 };
  if (hand.isDown) return { ...always, carry: 7, release: isDragging(world) ? 4 : 10, interrupt: 1, pick: 1 };
  if (isDragging(world)) return { ...always, key: 8, click: 1, grab: 2, interrupt: 1 };
  return { change: 1, listen: 4, frame: 1, grab: 9, pick: 3, click: 1 };
}

export async function takeStep(world, hands) {
  const hand = world.random.pick(hands);
  const steps = { ...STEPS, ...world.board.steps };
  const weights = { ...weightsFor(world, hand), ...world.board.weights?.(world, hand) };
  world.story.push(await steps[world.random.weighted(weights)](world, hand));
}
