// Lists, zones and free items, in Orca's browse mode and in its focus mode.
import {
  BROWSE_MODE,
  FOCUS_MODE,
  INSTRUCTIONS,
  drop,
  items,
  list,
  nextButton,
  pickUp,
  tabTo,
} from './support/steps.js';
import { task } from './support/task.js';

const NAMES = 'Bread Milk Tea';
const SHOPPING = list('Shopping', 'grip', items(NAMES));
const at = (name, position) => `${name}, position ${position} of 3 in Shopping.`;
const cards = (template) => NAMES.split(' ').map(template).join('');

const LISTS = {
  'with grips': SHOPPING,
  'of existing markup': list('Shopping', 'items="li"', `<ul>${items(NAMES, 'li')}</ul>`),
  'of links': list('Shopping', 'items="a"', items(NAMES, 'a').replaceAll('<a ', '<a href="#" ')),
  'of cards with handles': list(
    'Shopping',
    'handle="b"',
    cards((name) => `<drag-item id="${name}" label="${name}"><b>::</b> ${name}<p>One</p><p>Fresh</p></drag-item>`),
  ),
};

for (const [kind, html] of Object.entries(LISTS)) {
  task(`Space, Down, Down, Space moves an item in browse mode, in a list ${kind}`, {
    html,
    steps: [
      tabTo('Bread'),
      pickUp(at('Bread', 1)),
      { key: 'Down', hears: 'Place before Milk', never: 'Place before Tea' },
      { key: 'Down', hears: 'Place before Tea' },
      drop(at('Bread', 2)),
    ],
    orders: ['Milk Bread Tea'],
    focus: 'Bread',
  });
}

task('the same keys move it in focus mode, and the kit says once how to move', {
  html: SHOPPING,
  steps: [
    { ...tabTo('Move Bread'), never: 'arrow keys' },
    FOCUS_MODE,
    { ...pickUp(), hears: `Picked up ${at('Bread', 1)} Move with the arrow keys` },
    { key: 'Down', hears: at('Bread', 2) },
    { key: 'Down', hears: at('Bread', 3) },
    drop(at('Bread', 3)),
    { ...pickUp(at('Bread', 3)), never: 'arrow keys' },
    { key: 'Escape', hears: `Not moved: ${at('Bread', 3)}`, never: INSTRUCTIONS },
  ],
  orders: ['Milk Tea Bread'],
  focus: 'Bread',
});

task('focus mode outlasts the pick-up of existing markup', {
  html: LISTS['of existing markup'],
  steps: [
    tabTo('Bread'),
    FOCUS_MODE,
    pickUp(at('Bread', 1)),
    { key: 'Down', hears: at('Bread', 2) },
    drop(at('Bread', 2)),
  ],
  orders: ['Milk Bread Tea'],
  focus: 'Bread',
});

task('from the middle of a list, Down leads to the places below and Up to the item above', {
  html: SHOPPING,
  steps: [
    tabTo('Move Bread'),
    tabTo('Move Milk'),
    pickUp(at('Milk', 2)),
    { key: 'Down', hears: 'Place before Tea' },
    { key: 'Down', hears: 'Place in Shopping' },
    drop(at('Milk', 3)),
    pickUp(at('Milk', 3)),
    { key: 'Up', hears: 'Place before Tea', never: INSTRUCTIONS },
    drop(at('Milk', 2)),
  ],
  orders: ['Bread Milk Tea'],
  focus: 'Milk',
});

task('Tab goes on from a place button, and the instructions come back after the move', {
  html: SHOPPING,
  steps: [
    tabTo('Move Bread'),
    pickUp(at('Bread', 1)),
    nextButton('Place before Milk'),
    { key: 'Tab', hears: 'Place before Tea', never: 'Not moved' },
    { ...drop(at('Bread', 2)), key: 'Return' },
    tabTo('Move Tea'),
    { ...tabTo('Move Bread'), key: 'shift+Tab' },
  ],
  orders: ['Milk Bread Tea'],
  focus: 'Bread',
});

task('Tab takes an item past a full list to the next', {
  html: `<div class="row">${list('Shopping', 'group="g"', items(NAMES))}${list('Full', 'group="g" max="0"', '')}
    ${list('Basket', 'group="g"', items('Rice'))}</div>`,
  steps: [
    tabTo('Move Bread'),
    pickUp(at('Bread', 1)),
    { key: 'Tab', hears: 'Bread, position 2 of 2 in Basket.' },
    drop('Bread, position 2 of 2 in Basket.'),
  ],
  orders: ['Milk Tea', '', 'Rice Bread'],
  focus: 'Bread',
});

task('a free item takes a step, and goes to a zone', {
  html: `${items('Bread')}<drop-zone aria-label="Basket"></drop-zone>`,
  steps: [
    tabTo('Move Bread'),
    pickUp('Bread, x 0, y 0.'),
    FOCUS_MODE,
    { key: 'Right', hears: 'Bread, x 25, y 0.' },
    BROWSE_MODE,
    nextButton('Place in Basket'),
    drop('Bread, position 1 of 1 in Basket.'),
  ],
  orders: ['Bread'],
  focus: 'Bread',
});

task('a list speaks in a modal dialog, which Escape leaves open', {
  html: `<dialog aria-label="Plan"><button id="start">Start</button>${SHOPPING}</dialog>
    <script>document.querySelector('dialog').showModal()</script>`,
  steps: [
    tabTo('Move Bread'),
    pickUp(at('Bread', 1)),
    nextButton('Place before Milk'),
    { key: 'Escape', hears: `Not moved: ${at('Bread', 1)}`, never: INSTRUCTIONS },
  ],
  orders: [NAMES],
  focus: 'Bread',
});

task('a form that lacks an item says so, on the zone that needs it', {
  html: '<form><button>Send</button><drop-zone id="zone" required aria-label="Basket">Drop here</drop-zone></form>',
  steps: [
    { key: 'Tab', hears: 'Send' },
    // The browser's own alert may follow, with the same words.
    { key: 'Return', hears: 'Basket', includes: 'Add at least one item.' },
  ],
  orders: [''],
  focus: 'zone',
});
