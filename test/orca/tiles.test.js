// Dashboards.
import { FOCUS_MODE, drop, nextButton, pickUp, tabTo } from './support/steps.js';
import { task } from './support/task.js';

const DASHBOARD = `
  <drop-zone aria-label="Home" columns="2" row-height="60" grip resizable>
    <drag-item id="Sales">Sales</drag-item><drag-item id="Clock">Clock</drag-item>
  </drop-zone>`;

task('a tile is moved and resized by the arrows', {
  html: DASHBOARD,
  steps: [
    tabTo('Move Sales'),
    FOCUS_MODE,
    pickUp('Sales, column 1, row 1 in Home.'),
    { key: 'Right', hears: 'Sales, column 2, row 1 in Home.' },
    { key: 'shift+Down', hears: 'Sales, 1 by 2 cells, column 2, row 1 in Home.' },
    drop('Sales, 1 by 2 cells, column 2, row 1 in Home.'),
  ],
  orders: ['Clock Sales'],
  focus: 'Sales',
  attributes: { column: '2', row: '1', 'row-span': '2' },
});

task('a tile takes the place of another by its button', {
  html: DASHBOARD,
  steps: [
    tabTo('Move Sales'),
    pickUp('Sales, column 1, row 1 in Home.'),
    nextButton('Place in Home'),
    nextButton('Put in the place of Clock'),
    drop('Sales, column 2, row 1 in Home.'),
  ],
  orders: ['Clock Sales'],
  focus: 'Sales',
  attributes: { column: '2', row: '1' },
});
