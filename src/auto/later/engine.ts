// The engine has come, and catches up with all that has happened without it.
import { startListEngine } from '../../controllers/engine.js';
import { engine } from '../../controllers/model/engine-link.js';
import { rememberOrder } from '../../controllers/model/form-defaults.js';
import { languageWatchers } from '../../controllers/model/messages.js';
import { connectedControllers, refreshAll } from '../../controllers/model/registry.js';
import { attempt } from '../../dom/attempt.js';
import { firstOrders, offsets, waitingCalls } from '../stand-in.js';
import { replayEarlyInput } from './replay.js';
import { requestTranslation } from './translations.js';

let reportTakenOver: () => void;

export const takenOver = new Promise<void>((resolve) => {
  reportTakenOver = resolve;
});

export function takeOver(): void {
  languageWatchers.add(requestTranslation);
  startListEngine();
  for (const { host, hooks } of connectedControllers) {
    if (hooks) engine?.elementConnected?.(host);
    engine?.listenAround(host);
  }
  for (const [container, order] of firstOrders) rememberOrder(container, order);
  firstOrders.clear();
  for (const animation of offsets.values()) animation?.cancel();
  offsets.clear();
  refreshAll();
  for (const call of waitingCalls.splice(0)) attempt(() => engine && call(engine));
  void replayEarlyInput();
  reportTakenOver();
}
