// `files` and `transfer`: the browser's own drag and drop, which reaches beyond the window.
import { type Message, use } from '../toolkit.js';
import { clearFiles, countFilesIn, filesOption } from './native/file-store.js';
import { setUpFileZone } from './native/file-zone.js';
import { listenForIncomingItems } from './native/incoming-items.js';
import { hasTransfer } from './native/item-data.js';
import { listenForCopy, onPress } from './native/outgoing-items.js';
import { acceptsStandIn, dragAllStandIns, prepareStandInDrop, removeStandIns } from './native/stand-ins.js';

export { filesIn } from './native/file-store.js';

declare module '../types/options.js' {
  interface SharedOptions {
    /**
     * Items can be dragged or copied to other windows and applications. A container with it also takes items from other windows.
     * @default false
     */
    transfer: boolean;
  }
  interface ZoneOptions {
    /** Takes files, folders, text and links from outside. Its value says which files, as in `image/*, .pdf`; empty means all. */
    files: string | null;
  }
}

declare module '../types/events.js' {
  interface DropDetail {
    /** On a zone with `files`: those that match. Such a drop has no item: see `OutsideDropDetail`. */
    files?: File[];
    /** On a zone with `files`: those of the wrong type or beyond its `max`, and folders that could not be read. */
    rejected?: File[];
    /** What came from outside as text, by type, such as `text/plain`, `text/uri-list` and `text/html`. */
    data?: Record<string, string>;
  }
}

declare module '../types/settings.js' {
  interface Messages {
    /** The name of the button that opens the file picker. */
    chooseFiles: Message;
    /** Values: `count`. */
    filesAdded: Message;
    /** Values: `names`. */
    filesRejected: Message;
    /** Values: `limit`. */
    tooManyFiles: Message;
    /** Said when text or a link has come to a zone. */
    textAdded: Message;
    /** Said when an item is put on the clipboard. Values: `label`. */
    copied: Message;
  }
}

use({
  name: 'native',
  // Items that arrive together stay together, whatever is selected here.
  runsLast: true,
  options: [filesOption, hasTransfer],
  messages: {
    chooseFiles: 'Choose files',
    filesAdded: 'Files added: {count}.',
    filesRejected: 'Not accepted: {names}.',
    tooManyFiles: 'Nothing was added: a drop can hold at most {limit} files.',
    textAdded: 'Text added.',
    copied: 'Copied {label}.',
  },
  attach(root) {
    listenForIncomingItems(root);
    listenForCopy(root);
  },
  setup: setUpFileZone,
  count: countFilesIn,
  reset: clearFiles,
  press: onPress,
  start: dragAllStandIns,
  accepts: acceptsStandIn,
  drop: prepareStandInDrop,
  end: removeStandIns,
});
