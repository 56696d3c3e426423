// Resizing, turning, the menu of moves, and drops onto an item.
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

const photo = (attributes) => `<drag-item id="Photo" ${attributes}>Photo</drag-item>`;
const sized = (width, height) => `Photo, ${width} by ${height} pixels, x 0, y 0.`;
const turned = (angle) => `Photo, rotated ${angle}°, x 0, y 0.`;
const SHOPPING = items('Bread Milk Tea');

task('an item is resized by a key and by a button', {
  html: photo('resizable width="200" height="100"'),
  steps: [
    { key: 'Tab', hears: ['Move Photo', 'Then Shift with an arrow key resizes.'] },
    FOCUS_MODE,
    pickUp('Photo, x 0, y 0.'),
    { key: 'shift+Right', hears: sized(225, 100) },
    BROWSE_MODE,
    nextButton('Make wider'),
    { key: 'space', hears: sized(250, 100) },
    { key: 'shift+Tab', hears: 'Move Photo', never: INSTRUCTIONS },
    drop(sized(250, 100)),
  ],
  orders: [],
  focus: 'Photo',
  attributes: { width: '250', height: '100' },
});

task('an item is turned by a key and by a button', {
  html: photo('rotatable style="width: 100px"'),
  steps: [
    { key: 'Tab', hears: ['Move Photo', 'Then Page Up and Page Down rotate.'] },
    pickUp('Photo, x 0, y 0.'),
    { key: 'Next', hears: turned(15) },
    nextButton('Rotate clockwise'),
    { key: 'space', hears: turned(30) },
    { key: 'shift+Tab', hears: 'Move Photo', never: INSTRUCTIONS },
    drop(turned(30)),
  ],
  orders: [],
  focus: 'Photo',
  attributes: { angle: '30' },
});

task('a menu is opened, left, and opened again for a move', {
  html: list('Shopping', 'grip menu', SHOPPING),
  steps: [
    { key: 'Tab', hears: ['Move Bread', 'Press Space for a menu of moves.'], never: INSTRUCTIONS },
    { key: 'Tab', hears: 'Move Milk' },
    { key: 'space', hears: 'Move up' },
    { key: 'Escape', hears: 'Move Milk' },
    { key: 'space', hears: 'Move up' },
    { key: 'Down', hears: 'Move down' },
    { key: 'Return', hears: 'Dropped Milk, position 3 of 3 in Shopping.', never: 'Picked up' },
  ],
  orders: ['Bread Tea Milk'],
  focus: 'Milk',
});

const FOLDERS = list(
  'Files',
  'grip combine group="files"',
  `${items('Letter')}<drag-item id="Work" label="Work">Work${list('Work', 'group="files"', '')}</drag-item>`,
);

task('an item goes into a folder by the arrows', {
  html: FOLDERS,
  steps: [
    tabTo('Move Letter'),
    FOCUS_MODE,
    pickUp('Letter, position 1 of 2 in Files.'),
    { key: 'Down', hears: 'Letter, onto Work.' },
    drop('Letter, onto Work.'),
  ],
  orders: ['Work', 'Letter'],
  focus: 'Letter',
});

task('an item is dropped onto another by a button', {
  html: list('Shopping', 'grip combine', items('Bread Milk')),
  steps: [
    tabTo('Move Bread'),
    pickUp('Bread, position 1 of 2 in Shopping.'),
    ...['Place before Milk', 'Place in Shopping', 'Drop onto Milk'].map(nextButton),
    drop('Bread, onto Milk.'),
  ],
  orders: ['Bread Milk'],
  focus: 'Bread',
});
