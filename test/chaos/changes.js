// What a page's own script may do at any moment, also from within one of the kit's events.
export class Deliberate extends Error {}

const SETTINGS = [
  ['disabled', ''], ['readonly', ''], ['pinned', ''], ['max', '1'], ['sort', 'none'], ['sort', 'line'], ['sort', 'swap'], ['accept', 'none'],
  ['group', 'other'], ['axis', 'y'], ['grid', '20'], ['preview', 'none'], ['preview', 'move'], ['preview', 'clone'], ['grip', ''],
  ['collision', 'intersect'], ['bounds', 'parent'],
];

const isCard = (element) => element.matches('drag-item:not(.column, #x)');

/** Mostly something that the drag under way depends on. */
export function victim(world) {
  const involved = [...world.root.querySelectorAll('[dragging], [resizing], [rotating], [settling], [pending], [over], :has(> [dragging])')];
  const all = [...world.items(), ...world.containers()];
  const near = involved.filter((element) => all.includes(element));
  return world.random.pick(near.length && world.random.chance(0.6) ? near : all);
}

/** A list that a card can be put in, which is not inside it. */
const homeFor = (world, card) => world.random.pick(world.containers().filter((each) => each.matches('[group]:not(#palette, #bin)') && !card.contains(each)));

function put(world, card) {
  const home = homeFor(world, card);
  const next = world.random.pick([...(home?.children ?? []), null]);
  if (next !== card) home?.insertBefore(card, next);
}

export const CHANGES = {
  remove(world) {
    const element = victim(world);
    if (element?.id !== 'columns' && element) world.remove(element);
  },
  putBack: (world) => world.putBack(),
  add: (world) => put(world, world.createCard()),
  reparent(world) {
    const element = victim(world);
    if (element && isCard(element)) put(world, element);
  },
  /** As a keyed render does. */
  reinsert(world) {
    const element = victim(world);
    element?.parentNode.insertBefore(element, element.nextSibling);
  },
  /** As a render does that drops all children it does not know. */
  rerender(world) {
    const list = world.random.pick(world.containers().filter(({ id }) => id !== 'markup'));
    list?.replaceChildren(...[...list.childNodes].filter((node) => world.isAuthored(node)));
  },
  hide: (world) => victim(world)?.toggleAttribute('hidden'),
  setOption(world) {
    const [name, value] = world.random.pick([...SETTINGS, ...(world.board.settings ?? [])]);
    const element = victim(world);
    if (element?.getAttribute(name) === value) element.removeAttribute(name);
    else element?.setAttribute(name, value);
  },
  restyle(world) {
    const element = victim(world);
    if (element) world.setStyle(element, 'height', `${30 + world.random.below(60)}px`);
  },
  scroll(world) {
    world.random.pick([window, ...world.containers().slice(0, 2)]).scrollTo(0, world.random.below(150));
  },
  cancel: (world) => victim(world)?.cancel?.(),
  move(world) {
    const element = victim(world);
    if (element && isCard(element)) homeFor(world, element)?.move(element, 0);
  },
  setValue(world) {
    const list = world.random.pick(world.containers());
    if (list) list.value = list.value.toReversed();
  },
};

/** What only a listener can do. */
export const REACTIONS = {
  throw() {
    throw new Deliberate('A listener throws');
  },
  prevent: (_world, event) => event.preventDefault(),
  cancelOwn: (_world, { detail }) => (detail.from?.container ?? detail.item)?.cancel?.(),
  resolveLater: (world, { detail }) => detail.waitUntil?.(world.later(() => {})),
  rejectLater(world, { detail }) {
    detail.waitUntil?.(world.later(() => {}).then(() => Promise.reject(new Deliberate('The server refuses'))));
  },
};
