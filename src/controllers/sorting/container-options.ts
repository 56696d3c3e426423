import type { BoxCollision } from '../../geometry/collision.js';
import type { CollisionFunction, ContainerOptions } from '../../types/options.js';
import { defineFlag, defineOption } from '../core/option.js';
import { count, keyword, rich, selector, text } from '../core/readers.js';

export const acceptOf = defineOption('accept', rich<ContainerOptions['accept']>(text));
export const maxOf = defineOption('max', count);
export const collisionOf = defineOption(
  'collision',
  rich<CollisionFunction, BoxCollision | 'pointer'>(
    keyword('pointer', 'center', 'intersect', 'touch', 'fit', 'closest'),
  ),
  'pointer' as const,
);
export const nameOf = defineOption('name', text);
export const isReadonly = defineFlag('readonly');

export const effectOf = defineOption('effect', keyword('append', 'stay', 'return', 'remove'), 'append');
export const swapsWhenFull = defineFlag('swap');

export const itemsOf = defineOption('items', selector);
export const sortOf = defineOption('sort', keyword('shift', 'line', 'swap', 'none'), 'shift');
