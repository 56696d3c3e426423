import type { SharedOptions } from '../../types/options.js';
import { INHERITED, defineFlag, defineOption } from './option.js';
import { perPointer } from './per-pointer.js';
import { cssLength, either, keyword, length, lengths, rich, selector, signedLength, text, time } from './readers.js';

export const START_DISTANCE = 4;
/** How long a finger rests on an item of a list before it drags, and no longer scrolls. */
export const TOUCH_HOLD_MS = 250;
export const SCROLL_EDGE = 48;
export const SCROLL_SPEED = 1000;

const boundsReader = rich<SharedOptions['bounds']>(either(keyword('parent', 'viewport', 'document'), selector));
const previewReader = rich<SharedOptions['preview']>(either(keyword('lift', 'move', 'clone', 'none'), selector));
const revertReader = rich<SharedOptions['revert'], 'never' | 'invalid' | 'always' | 'remove'>(
  keyword('never', 'invalid', 'always', 'remove'),
);

export const isDisabled = defineFlag('disabled', INHERITED);
export const handleOf = defineOption('handle', selector, null, INHERITED);
export const ignoreOf = defineOption('ignore', selector, null, INHERITED);
export const hasGrip = defineFlag('grip', INHERITED);
export const axisOf = defineOption('axis', keyword('x', 'y', 'shift', 'none'), null, INHERITED);
export const gridOf = defineOption('grid', lengths(2), null, INHERITED);
export const boundsOf = defineOption('bounds', boundsReader, null, INHERITED);
export const boundsPaddingOf = defineOption('boundsPadding', lengths(4, signedLength), 0, INHERITED);
export const distanceOf = defineOption('distance', perPointer(length), START_DISTANCE, INHERITED);
export const delayOf = defineOption('delay', perPointer(time), null, INHERITED);
export const takesAnyButton = defineFlag('anyButton', INHERITED);
export const typeOf = defineOption('type', text, null, INHERITED);
export const groupOf = defineOption('group', text, null, INHERITED);
/** Whether an app owns the DOM of a container or of its item, or a free item's position. */
export const isControlled = defineFlag('controlled', INHERITED);
export const isCopied = defineFlag('copy', INHERITED);
export const previewOf = defineOption('preview', previewReader, null, INHERITED);
export const stepOf = defineOption('step', lengths(2), null, INHERITED);
export const autoScrollOf = defineOption(
  'autoScroll',
  either(keyword('off', 'lock'), lengths(2)),
  [SCROLL_EDGE, SCROLL_SPEED],
  INHERITED,
);
export const revertOf = defineOption('revert', revertReader, 'never' as const, INHERITED);

export const isPinned = defineFlag('pinned');
export const xOf = defineOption('x', cssLength, 0);
export const yOf = defineOption('y', cssLength, 0);
export const isRaised = defineFlag('raise');
