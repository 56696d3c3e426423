// The parts of an item that have their own use for a press: what is laid over the page, and what works as a field does.
import { pathUpTo } from '../../dom/input-events.js';
import { isInTopLayer, styleOf } from '../../dom/space.js';
import { isWithin } from '../../dom/tree.js';
import { isAdded } from '../model/added-attributes.js';
import { handleOf } from '../model/item-options.js';
import { hasWords } from '../model/item.js';
import { updateMoveControl } from '../model/move-control.js';

const withRoles = (roles: string): string => roles.replace(/\w+/g, '[role~=$&]');

/** A lone tab, option or menu entry is not among them: it is often all that an item holds. */
const WIDGETS = withRoles(
  'slider,scrollbar,spinbutton,textbox,searchbox,combobox,checkbox,switch,radio,' +
    'radiogroup,listbox,menu,menubar,tablist,tree,treegrid,grid,application',
);
const SPLITTER = '[role~=separator][tabindex]';
/** A dropdown may have no role, and is then known by the button before it. */
const POPUPS = `dialog,[aria-expanded=true] ~ *,${withRoles('dialog,alertdialog,tooltip')}`;
/** The role of a slider or a select is on one small part, and the rest of it has none. */
const CORES = `input[type=range],${withRoles('slider,combobox')}`;
const MAY_WANT_PRESS = 'canvas,[aria-haspopup]:not([aria-haspopup=false])';

/** The part of a path that lies within the item, and within the handle if it crosses one. */
function innerPath(path: HTMLElement[], item: HTMLElement): HTMLElement[] {
  const handle = handleOf(item);
  const end = path.findIndex((element) => element === item || (handle !== null && element.matches(handle)));
  return path.slice(0, end);
}

function isOverlay(element: HTMLElement): boolean {
  const { position } = styleOf(element);
  return isInTopLayer(element) || position === 'fixed' || (position === 'absolute' && element.matches(POPUPS));
}

/** Whether the elements from an event's target up to its item include a dialog, a popover, a menu or an ARIA widget. */
export function isOnWidget(path: HTMLElement[], item: HTMLElement): boolean {
  if (innerPath(path, item).some((element) => element.matches(`${WIDGETS},${SPLITTER}`))) return true;
  const overlay = pathUpTo(path, item).slice(0, -1).find(isOverlay);
  // A dialog that holds the handle is what its author wants dragged.
  return !!overlay && !isWithin(updateMoveControl(item), overlay);
}

const isFrameOfWidget = (element: HTMLElement): boolean => !!element.querySelector(CORES) && !hasWords(element);

/**
 * Only the page's listeners show whether some parts want a press: the track of a slider, a canvas that is drawn on,
 * a button whose menu opens at once. This watches what they do with it.
 */
export class PressClaim {
  readonly #pointerId: number;
  readonly #events: Event[];
  readonly #candidates: HTMLElement[];
  readonly #captors: HTMLElement[];

  constructor(down: PointerEvent, path: HTMLElement[], item: HTMLElement) {
    const inner = innerPath(path, item);
    this.#pointerId = down.pointerId;
    this.#events = [down];
    const mayWantPress = (element: HTMLElement): boolean => element.matches(MAY_WANT_PRESS) || isFrameOfWidget(element);
    // A popup that the kit has given the move control opens on a click, not on a press.
    this.#candidates = inner.filter((element) => mayWantPress(element) && !isAdded(element, 'aria-haspopup'));
    // A touch is captured by its target without anyone asking.
    this.#captors = down.pointerType === 'mouse' ? inner : inner.slice(1);
  }

  /** Whether the page should be left to deal with the press first. */
  get isLikely(): boolean {
    return this.#candidates.length > 0;
  }

  get isMade(): boolean {
    if (this.#captors.some((element) => element.hasPointerCapture(this.#pointerId))) return true;
    const isPrevented = this.#events.some((event) => event.defaultPrevented);
    return this.#candidates.some(
      (element) => isPrevented || element.ariaExpanded === 'true' || styleOf(element).touchAction === 'none',
    );
  }

  /** Adds the `mousedown` or `touchstart` of the same press. */
  note(event: Event): void {
    this.#events.push(event);
  }
}
