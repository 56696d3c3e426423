/** The English for what elements say at rest. The loader has these before it has messages.ts. */
export const REST_MESSAGES = {
  move: 'Move {label}',
  instructions: 'Press Space to pick up.',
  required: 'Add at least one item.',
  tooFew: 'At least {min} items are needed.',
};
