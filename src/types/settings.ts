import type { DragOptions, ListOptions, ZoneOptions } from './options.js';

export type MessageValues = Record<string, string | number>;

/**
 * Text with `{name}` placeholders, or a function of the same values. It may also be one text for each plural category
 * of its language, chosen by the value `count`, `limit`, `min` or `total`.
 */
export type Message =
  string | (Partial<Record<Intl.LDMLPluralRule, string>> & { other: string }) | ((values: MessageValues) => string);

/** All that the kit says. Plug-ins add their own messages to this table. */
export interface Messages {
  /** The move control's name. Values: `label`. */
  move: Message;
  /** The move control's description. */
  instructions: Message;
  /** Follows `picked`, until the user has made a move. It is left out where only `instructions` is replaced. */
  howToMove: Message;
  /** Values: `label`, `place`. */
  picked: Message;
  /** Values: `label`, `place`. */
  moved: Message;
  /** Values: `label`, `place`. */
  dropped: Message;
  /** Also said when a drop is refused or rolled back. Values: `label`, `place`. */
  canceled: Message;
  /** Said when `revert="remove"` takes an item away. Values: `label`. */
  removed: Message;
  /** A button for screen readers that does so. Values: `label`. */
  remove: Message;
  /** The `place` of a free item. Values: `x`, `y`. */
  offset: Message;
  /** The `place` in a list or zone. Values: `position`, `total`, `container`. */
  position: Message;
  /** The `place` of a swap. Values: `place`, `target`. */
  swap: Message;
  /** The name of a list that has none. */
  list: Message;
  /** The name of a zone that has none. */
  zone: Message;
  /** Values: `label`, `container`. */
  full: Message;
  /** Values: `label`, `container`. */
  refused: Message;
  /** A button for screen readers. Values: `label`, of the item there. */
  placeBefore: Message;
  /** A button for screen readers, in a list that swaps. Values: `label`, of the other item. */
  swapWith: Message;
  /** A button for screen readers. Values: `label`, of the container. */
  placeIn: Message;
  /** The validation message of an empty list or zone that needs one item. */
  required: Message;
  /** The validation message of one that needs two or more. Values: `min`. */
  tooFew: Message;
}

/** The `KeyboardEvent.key` values for each action. */
export type Keys = Record<
  'pick' | 'drop' | 'cancel' | 'up' | 'down' | 'left' | 'right' | 'first' | 'last' | 'next' | 'remove',
  string[]
>;

export interface Settings {
  /** Options for every element that does not set or inherit them. */
  defaults?: DragOptions & Partial<ListOptions & ZoneOptions>;
  /** Replaces the keys of an action: `pick`, `drop`, `cancel`, `up`, `down`, `left`, `right`, `first`, `last` or `next`. */
  keys?: Partial<Keys>;
  /** Replaces messages in every language. */
  messages?: Partial<Messages>;
  /** Adds translations, by language tag. */
  locales?: Record<string, Partial<Messages>>;
}
