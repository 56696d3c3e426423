// The moves that an item's menu offers. Directions are as they are seen.
import { type Flow, flowOf, inLine, nextToward } from '../../geometry/flow.js';
import {
  type ActiveDrag,
  type Messages,
  type Proposal,
  announce,
  boxOf,
  defineFlag,
  destinationsOf,
  dismiss,
  isRemovable,
  isSortable,
  itemsIn,
  labelOf,
  locationOf,
  nameOf,
  needsPickUp,
  pickUp,
  placeIn,
  startDrag,
  translate,
} from '../../toolkit.js';

export interface Entry {
  text: string;
  choose(event: KeyboardEvent | MouseEvent): void;
}

interface Move {
  text: string;
  container: HTMLElement;
  /** Ends a drag that has just started, when it is known what goes along. False if that is refused. */
  carryOut(drag: ActiveDrag): boolean;
}

/** A move within the list, past another item. */
interface Step {
  message: keyof Messages;
  past: HTMLElement | undefined;
}

/** The way that a list runs is read from this many items on either side. */
const REACH = 100;

const STEP_MESSAGES = { x: ['moveLeft', 'moveRight'], y: ['moveUp', 'moveDown'] } as const;
const END_MESSAGES = { x: ['moveFarLeft', 'moveFarRight'], y: ['moveToTop', 'moveToBottom'] } as const;

const isPinned = defineFlag('pinned');
const isSelected = defineFlag('selected');

const isShown = (item: HTMLElement): boolean => item.checkVisibility?.() ?? true;

function indexOf(item: HTMLElement): number {
  const location = locationOf(item);
  return location && 'index' in location ? location.index : -1;
}

/** A place's index counts only the items that stay. */
function placePast(drag: ActiveDrag, container: HTMLElement, other: HTMLElement): Proposal {
  const index = indexOf(other);
  const items = itemsIn(container) ?? [];
  const leaving = drag.items.filter((item) => items.includes(item) && indexOf(item) < index).length;
  const isAhead = index > indexOf(drag.item);
  return { container, index: index - leaving + Number(isAhead) };
}

function dropAt(drag: ActiveDrag, place: Proposal): boolean {
  if (!drag.placeAt(place)) return false;
  drag.drop();
  return true;
}

/** Backwards, then forwards. */
const inFlowOrder = <T>([low, high]: readonly [T, T], { sign }: Flow): T[] => (sign > 0 ? [low, high] : [high, low]);

/** `line` has the item itself, and those that it can pass. */
function stepsFor(item: HTMLElement, line: HTMLElement[]): Step[] {
  const at = line.indexOf(item);
  const near = line.slice(Math.max(0, at - REACH), at + REACH);
  const boxes = near.map(boxOf);
  const own = boxes[near.indexOf(item)];
  const flow = flowOf(boxes);
  const crossAxis = flow.axis === 'x' ? 'y' : 'x';
  const wraps =
    boxes.some((box) => !inLine(own, box, flow.axis)) &&
    boxes.some((box) => box !== own && inLine(own, box, crossAxis));

  const [back, forward] = inFlowOrder(STEP_MESSAGES[flow.axis], flow);
  const [start, end] = wraps ? END_MESSAGES.y : inFlowOrder(END_MESSAGES[flow.axis], flow);
  const acrossLines = STEP_MESSAGES[crossAxis].map((message, i) => ({
    message,
    past: near[nextToward(boxes, own, { axis: crossAxis, sign: i === 0 ? -1 : 1 })],
  }));
  return [
    { message: back, past: line[at - 1] },
    { message: forward, past: line[at + 1] },
    ...(wraps ? acrossLines : []),
    { message: start, past: line[0] },
    { message: end, past: line.at(-1) },
  ];
}

function movesWithin(item: HTMLElement, container: HTMLElement, companions: HTMLElement[]): Move[] {
  if (!isSortable(container)) return [];
  const canBePassed = (other: HTMLElement): boolean =>
    !companions.includes(other) && !isPinned(other) && isShown(other);
  const line = (itemsIn(container) ?? []).filter((other) => other === item || canBePassed(other));
  return stepsFor(item, line).flatMap(({ message, past }) => {
    if (!past || past === item) return [];
    return {
      text: translate(item, message),
      container,
      carryOut: (drag) => dropAt(drag, placePast(drag, container, past)),
    };
  });
}

/** A move is a whole drag, so the page's listeners, the rules and the other plug-ins have their usual say. */
function entryFor(item: HTMLElement, move: Move): Entry {
  return {
    text: move.text,
    choose(sourceEvent) {
      const drag = startDrag(item, { input: sourceEvent.type === 'keydown' ? 'keyboard' : 'click', sourceEvent });
      if (drag && move.carryOut(drag)) return;
      drag?.cancel();
      announce(item, translate(item, 'refused', { label: labelOf(item), container: nameOf(move.container) }));
    },
  };
}

/** In groups: the moves within the container, those to others, the one out of the page, and the way to all else. */
export function entriesFor(item: HTMLElement, container: HTMLElement): Entry[][] {
  const companions = isSelected(item)
    ? (itemsIn(container) ?? []).filter((other) => other !== item && isSelected(other))
    : [];
  const elsewhere = destinationsOf([item, ...companions])
    .filter((other) => other !== container)
    .map<Move>((other) => ({
      text: translate(item, 'moveTo', { container: nameOf(other) }),
      container: other,
      carryOut: (drag) => dropAt(drag, placeIn(drag, other)),
    }));
  const removal = { text: translate(item, 'remove', { label: labelOf(item) }), container, carryOut: dismiss };
  const moves = [movesWithin(item, container, companions), elsewhere, isRemovable(item) ? [removal] : []];
  const pickingUp: Entry = { text: translate(item, 'pickUp'), choose: (event) => pickUp(item, event) };
  return [
    ...moves.map((group) => group.map((move) => entryFor(item, move))),
    needsPickUp([item, ...companions]) ? [pickingUp] : [],
  ];
}
