import type { SharedOptions } from '../../types/options.js';
import { defineFlag, defineOption } from './option.js';
import { type Reader, either, keyword, length, lengths, rich, selector, signedLength, text, time } from './readers.js';

const cssLength: Reader<number | string> = {
  read: (value) => signedLength.read(value) ?? (CSS.supports('translate', `calc(${value})`) ? value : undefined),
  accepts: 'a CSS length',
};

export const isDisabled = defineFlag('disabled', true);
export const handleOf = defineOption('handle', selector, null, true);
export const ignoreOf = defineOption('ignore', selector, null, true);
export const hasGrip = defineFlag('grip', true);
export const axisOf = defineOption('axis', keyword('x', 'y', 'shift', 'none'), null, true);
export const gridOf = defineOption('grid', lengths(2), null, true);
export const boundsOf = defineOption(
  'bounds',
  rich<SharedOptions['bounds']>(either(keyword('parent', 'viewport', 'document'), selector)),
  null,
  true,
);
export const boundsPaddingOf = defineOption('boundsPadding', lengths(4, signedLength), 0, true);
export const distanceOf = defineOption('distance', length, 4, true);
export const delayOf = defineOption('delay', time, null, true);
export const takesAnyButton = defineFlag('anyButton', true);
export const typeOf = defineOption('type', text, null, true);
export const groupOf = defineOption('group', text, null, true);
/** Whether an app owns the DOM of a container or of its item, or a free item's position. */
export const isControlled = defineFlag('controlled', true);
export const isCopied = defineFlag('copy', true);
export const previewOf = defineOption(
  'preview',
  rich<SharedOptions['preview']>(either(keyword('lift', 'move', 'clone', 'none'), selector)),
  null,
  true,
);
export const stepOf = defineOption('step', length, null, true);

export const isPinned = defineFlag('pinned');
export const xOf = defineOption('x', cssLength, 0);
export const yOf = defineOption('y', cssLength, 0);
export const revertOf = defineOption('revert', keyword('never', 'invalid', 'always'), 'never');
export const isRaised = defineFlag('raise');
