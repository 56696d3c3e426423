// Watches the page for what calls for the engine, a plug-in or a translation.
import { standInForEngine } from '../controllers/model/engine-link.js';
import { plugins } from '../controllers/model/plugins.js';
import { hostWatchers } from '../controllers/model/registry.js';
import { listen } from '../dom/listen.js';
import { rootOf } from '../dom/lineage.js';
import { isOnKit, keepInputIn } from './early-input.js';
import { requestEngine } from './engine.js';
import { addPluginProperties, lookAround, lookAt, lookAtItems, watchAttributesIn } from './plugins.js';
import { retryFailed } from './requests.js';
import { STAND_IN } from './stand-in.js';

const watchedRoots = new WeakSet<Node>();

function onSignOfUse(event: Event): void {
  if (!isOnKit(event)) return;
  requestEngine();
  if (event.type === 'pointerover') return;
  retryFailed();
  // Nothing has told of elements that were added outside the kit's.
  if (event.type !== 'keydown') lookAround(event.currentTarget as ParentNode);
}

function watchRoot(root: Document | ShadowRoot): void {
  if (watchedRoots.has(root)) return;
  watchedRoots.add(root);
  listen(root, 'pointerover pointerdown focusin keydown', onSignOfUse);
  keepInputIn(root);
  watchAttributesIn(root);
}

function watchHost(host: HTMLElement): void {
  if (!host.isConnected) return;
  watchRoot(host.ownerDocument);
  watchRoot(rootOf(host));
  lookAt(host);
}

export function startLoader(): void {
  standInForEngine(STAND_IN);
  addPluginProperties();
  hostWatchers.add(watchHost);
  plugins.push({ name: 'loader', update: lookAtItems });
}
