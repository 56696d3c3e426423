// Fetches a translation when a message is first wanted in its language.
import type { Language } from '../../controllers/model/language.js';
import { request } from '../requests.js';

/** The build writes in the names of the files in src/locales. */
declare const LOCALE_TAGS: string[];

const tags = new Map(LOCALE_TAGS.map((tag) => [tag.toLowerCase(), tag]));

export function requestTranslation({ fallbacks }: Language): void {
  const best = fallbacks.find((tag) => tags.has(tag));
  if (best) request(`locales/${tags.get(best)}`);
}
