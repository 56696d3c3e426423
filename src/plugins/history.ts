// Undo and redo, one step for each drop.
import { use } from '../toolkit.js';
import { forgetRemovedSteps, isUndoable, recordChange } from './history/recording.js';
import { revertLastStep } from './history/revert.js';
import { listenForShortcuts } from './history/shortcuts.js';

declare module '../types/options.js' {
  interface SharedOptions {
    /**
     * Its drops can be undone and redone. A number says how many steps are kept; otherwise 100 are.
     * @default false
     */
    undoable: boolean | number;
  }
}

declare module '../types/settings.js' {
  interface Messages {
    /** Values: `label`. */
    undone: Message;
    /** Values: `label`. */
    redone: Message;
    /** Said for a key that finds no step. */
    nothingToUndo: Message;
    /** Said for a key that finds no step. */
    nothingToRedo: Message;
  }
}

/** Takes back the page's last drop. False if there is none, or it cannot be taken back now. */
export const undo = (): boolean => revertLastStep('undo') === 'done';

/** Makes the last undone drop again. False if there is none, or it cannot be made now. */
export const redo = (): boolean => revertLastStep('redo') === 'done';

use({
  name: 'history',
  options: [isUndoable],
  messages: {
    undone: 'Undid the move of {label}.',
    redone: 'Redid the move of {label}.',
    nothingToUndo: 'Nothing to undo.',
    nothingToRedo: 'Nothing to redo.',
  },
  attach: listenForShortcuts,
  setup(_element, signal) {
    // A framework may be only moving the element, so look once it has finished.
    signal.addEventListener('abort', () => queueMicrotask(forgetRemovedSteps));
  },
  change: recordChange,
});
