import type { BoxCollision } from '../../geometry/collision.js';
import type { CollisionFunction, ContainerOptions } from '../../types/options.js';
import { defineFlag, defineOption } from './option.js';
import { count, keyword, rich, selector, text } from './readers.js';

const collisionReader = rich<CollisionFunction, BoxCollision | 'pointer'>(
  keyword('pointer', 'center', 'intersect', 'touch', 'fit', 'closest', 'corners'),
);

export const acceptOf = defineOption('accept', rich<ContainerOptions['accept']>(text));
export const maxOf = defineOption('max', count);
export const minOf = defineOption('min', count);
export const isRequired = defineFlag('required');
export const collisionOf = defineOption('collision', collisionReader, 'pointer' as const);
export const nameOf = defineOption('name', text);

export const effectOf = defineOption('effect', keyword('append', 'stay', 'return', 'remove'), 'append' as const);
export const swapsWhenFull = defineFlag('swap');

export const itemsOf = defineOption('items', selector);
export const sortOf = defineOption('sort', keyword('shift', 'line', 'swap', 'none'), 'shift' as const);
