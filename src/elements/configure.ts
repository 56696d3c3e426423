import { keys } from '../controllers/model/keys.js';
import { addLocale } from '../controllers/model/locales.js';
import { replacedMessages } from '../controllers/model/messages.js';
import { defaults } from '../controllers/model/option.js';
import { refreshAll } from '../controllers/model/registry.js';
import type { Settings } from '../types/settings.js';

function checkKeys(given: Settings['keys']): void {
  for (const [action, names] of Object.entries(given ?? {})) {
    if (action in keys && Array.isArray(names)) continue;
    throw new TypeError(
      `configure(): keys.${action} must be an array of key names, for one of ${Object.keys(keys).join(', ')}`,
    );
  }
}

/** Sets page-wide defaults, keys, messages and translations. Each call adds to the earlier ones. */
export function configure(settings: Settings): void {
  checkKeys(settings.keys);
  Object.assign(defaults, settings.defaults);
  Object.assign(keys, settings.keys);
  Object.assign(replacedMessages, settings.messages);
  for (const [language, messages] of Object.entries(settings.locales ?? {})) addLocale(language, messages);
  refreshAll();
}
