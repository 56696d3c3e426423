// Multi-select, trees and file zones.
import { fileURLToPath } from 'node:url';
import { FOCUS_MODE, INSTRUCTIONS, drop, items, list, nextButton, pickUp, tabTo } from './support/steps.js';
import { task } from './support/task.js';

task('several items are selected, and move together', {
  html: list('Shopping', 'grip multiple', items('Bread Milk Tea Rice')),
  steps: [
    { key: 'Tab', hears: ['Move Bread', 'Press Control and Space to select several.'] },
    { key: 'ctrl+space', hears: 'Bread selected, 1 in all.', never: INSTRUCTIONS },
    { ...tabTo('Move Milk'), never: 'Selected.' },
    { key: 'ctrl+space', hears: 'Milk selected, 2 in all.', never: INSTRUCTIONS },
    { key: 'shift+Tab', hears: 'Move Bread push button. Selected.' },
    pickUp('Bread, position 1 of 4 in Shopping, with 1 more.'),
    { key: 'Down', hears: 'Place before Tea' },
    { key: 'Down', hears: 'Place before Rice' },
    drop('Bread, position 2 of 4 in Shopping, with 1 more.'),
    { key: 'Escape', hears: 'Nothing selected.', never: INSTRUCTIONS },
  ],
  orders: ['Tea Bread Milk Rice'],
  focus: 'Bread',
});

task('a range is selected in focus mode', {
  html: list('Shopping', 'grip multiple', items('Bread Milk Tea')),
  steps: [
    tabTo('Move Bread'),
    FOCUS_MODE,
    { key: 'shift+Down', hears: 'Milk selected, 2 in all.', never: INSTRUCTIONS },
    { key: 'shift+Down', hears: 'Tea selected, 3 in all.', never: INSTRUCTIONS },
  ],
  orders: ['Bread Milk Tea'],
  focus: 'Tea',
});

const TREE = list(
  'Notes',
  'grip tree',
  `${items('Ideas')}<drag-item id="Work">Work<sortable-list>${items('Plan')}</sortable-list></drag-item>${items('Home')}`,
);

task('a node goes into a branch and out again by the arrows', {
  html: TREE,
  steps: [
    tabTo('Move Ideas'),
    FOCUS_MODE,
    pickUp('Ideas, position 1 of 3 in Notes, level 1.'),
    { key: 'Down', hears: 'Ideas, position 2 of 3 in Notes, level 1.' },
    { key: 'Right', hears: 'Ideas, position 2 of 2 in Work, level 2.' },
    { key: 'Left', hears: 'Ideas, position 2 of 3 in Notes, level 1.' },
    drop('Ideas, position 2 of 3 in Notes, level 1.'),
  ],
  orders: ['Work Ideas Home', 'Plan'],
  focus: 'Ideas',
});

task('a node goes into another by the place buttons', {
  html: TREE,
  steps: [
    tabTo('Move Ideas'),
    pickUp('Ideas, position 1 of 3 in Notes, level 1.'),
    ...['before Work', 'before Home', 'in Notes', 'before Plan', 'in Work', 'in Plan'].map((words) =>
      nextButton(`Place ${words}`),
    ),
    drop('Ideas, position 1 of 1 in Plan, level 3.'),
  ],
  orders: ['Work Home', 'Plan', 'Ideas'],
  focus: 'Ideas',
});

/** Gives a file to the zone as its picker would. */
const choose = (name) => async (page) => {
  const input = await page.$('drop-zone >>> input[type=file]');
  await input.uploadFile(fileURLToPath(new URL(name, import.meta.url)));
};

task('a file zone is named, and says what it took and what it did not', {
  html: '<drop-zone id="zone" files=".js" aria-label="Scripts">Drop scripts here</drop-zone>',
  steps: [
    { key: 'Tab', hears: ['Scripts', 'Choose files'] },
    { act: choose('lists.test.js'), hears: 'Files added: 1.' },
    { act: choose('support/orca-customizations.py'), hears: 'orca-customizations.py' },
  ],
  orders: [''],
  focus: 'zone',
});
