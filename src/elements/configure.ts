import { replacedMessages } from '../controllers/core/messages.js';
import { defaults } from '../controllers/core/option.js';
import { keys } from '../controllers/input/keys.js';
import { addLocale } from '../controllers/locales.js';
import type { Settings } from '../types/settings.js';
import { refreshAll } from './base.js';

/** Sets page-wide defaults, keys, messages and translations. Each call adds to the earlier ones. */
export function configure(settings: Settings): void {
  for (const [action, names] of Object.entries(settings.keys ?? {})) {
    if (!(action in keys) || !Array.isArray(names))
      throw new TypeError(
        `configure(): keys.${action} must be an array of key names, for one of ${Object.keys(keys).join(', ')}`,
      );
  }
  Object.assign(defaults, settings.defaults);
  Object.assign(keys, settings.keys);
  Object.assign(replacedMessages, settings.messages);
  for (const [language, messages] of Object.entries(settings.locales ?? {})) addLocale(language, messages);
  refreshAll();
}
