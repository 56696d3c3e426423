// A board with lists in lists, and one of each kind of container and item.
export const ITEMS = 'drag-item:not([drag-preview], [drag-preview] *), li:not([drag-preview], [drag-preview] *)';
export const CONTAINERS = ':is(sortable-list, drop-zone):not([drag-preview] *)';
export const HELD = '[dragging], [resizing], [rotating]';

export const cards = (names, attributes = '') => [...names].map((name) => `<drag-item id="${name}" ${attributes}>${name}</drag-item>`).join(' ');
const column = (id, attributes, content) =>
  `<drag-item id="${id}" class="column"><h2>${id}</h2><sortable-list id="in-${id}" group="cards" ${attributes}>${content}</sortable-list></drag-item>`;

const HTML = `
  <sortable-list id="columns" handle="h2">
    ${column('scrolls', '', cards('abcdefgh') + cards('i', 'style="color:teal"'))}
    ${column('nests', 'grip', `${cards('j')}<drag-item id="k">k<sortable-list id="in-k" group="cards">${cards('lm')}</sortable-list></drag-item>`)}
    ${column('line', 'sort="line" delay="0"', cards('no') + cards('p', 'pinned'))}
    ${column('swaps', 'sort="swap" preview="clone"', cards('qr'))}
    ${column('app', 'controlled', cards('st'))}
  </sortable-list>
  <section>
    <sortable-list id="chips" group="cards" max="4">${cards('uvw')}</sortable-list>
    <sortable-list id="palette" group="cards" accept="none" copy>${cards('x')}</sortable-list>
    <sortable-list id="markup" items="li"><ul><li id="one">1</li><li id="two">2</li><li id="three">3</li></ul></sortable-list>
    <drop-zone id="seat" group="cards" max="1" swap></drop-zone>
    <drop-zone id="bin" group="cards" effect="remove"></drop-zone>
    <div>${cards('y', 'group="cards"')}${cards('z', 'group="cards" revert="invalid"')}</div>
  </section>
  <button>After the board</button>`;

const CSS = `
  /* A swipe to the right would go back in the history. */
  html, body { overscroll-behavior: none }
  body { height: 900px; --drag-duration: 40ms }
  #columns, section { display: flex; align-items: start; gap: 10px; padding: 10px }
  section > * { width: 130px; min-height: 80px; outline: 1px solid }
  h2 { margin: 0; font: inherit }
  .column { width: 160px; outline: 1px solid }
  .column > sortable-list { height: 220px; overflow: auto }
  drag-item:not(.column), li { margin: 4px; padding: 8px; background: #cde }
  #chips > drag-item { display: inline-block }`;

/** Renders the drops of the controlled list, as an app would: at once, a little later, or not at all. */
export function renderAsApp(world, { detail, defaultPrevented }) {
  const { item, items, orders, layouts = [], action, to } = detail;
  const isControlled = [item, to?.container, ...[...orders, ...layouts].map(({ container }) => container)].some((element) => element?.controlled);
  if (defaultPrevented || !isControlled || action === 'copy') return;
  const render = () => {
    const present = [...world.root.querySelectorAll(ITEMS)];
    if (action === 'remove') items.filter((each) => each.isConnected).forEach((each) => world.remove(each));
    for (const { container, values } of orders) {
      for (const value of container.isConnected ? values : []) {
        const element = present.find((each) => each.value === value);
        if (element && !element.contains(container)) container.append(element);
      }
    }
    world.board.render?.(detail);
  };
  const timing = world.random.weighted({ now: 10, later: 10, never: 1 });
  if (timing === 'now') render();
  if (timing === 'later') world.later(render);
}

/** A board may also bring its own `events`, `settings`, `changes`, `steps`, `weights`, `faults`, `render` and `isKitsStyle`. */
export const LISTS = { html: HTML, css: CSS, leastPerSequence: { 'drag-start': 0.5, 'drag-drop': 0.1 } };
