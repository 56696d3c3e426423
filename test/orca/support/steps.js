// The markup and the steps that many tasks share.

export const INSTRUCTIONS = 'Press Space to pick up.';

/** Each name is also the id, and so the value. */
export const items = (names, tag = 'drag-item') =>
  names
    .split(' ')
    .map((name) => `<${tag} id="${name}">${name}</${tag}>`)
    .join('');

export const list = (label, attributes, content) =>
  `<sortable-list aria-label="${label}" ${attributes}>${content}</sortable-list>`;

export const tabTo = (name) => ({ key: 'Tab', hears: [name, INSTRUCTIONS] });

export const pickUp = (words) => ({ key: 'space', hears: `Picked up ${words}`, never: [INSTRUCTIONS, 'Browse mode'] });

export const drop = (words) => ({ key: 'space', hears: `Dropped ${words}`, never: INSTRUCTIONS });

/** Orca then passes the arrows and letters to the page. */
export const FOCUS_MODE = { key: 'Insert+a', hears: 'Focus mode' };

export const BROWSE_MODE = { key: 'Insert+a', hears: 'Browse mode' };

/** In browse mode, B goes to the next button. */
export const nextButton = (name) => ({ key: 'b', hears: name });
