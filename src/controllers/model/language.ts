// What a `lang` attribute means for messages.

export interface Language {
  /** A tag that `Intl` takes. */
  tag: string;
  /** The translations that serve it, best first, in lower case. */
  fallbacks: string[];
  isRightToLeft: boolean;
}

const ENGLISH: Language = { tag: 'en', fallbacks: ['en'], isRightToLeft: false };

/** The first use of `Intl` loads its data, which costs a frame. A page in plain English needs none of it. */
const languages = new Map<string, Language>([
  ['en', ENGLISH],
  ['', { ...ENGLISH, fallbacks: [] }],
]);

function parse(written: string): Language {
  const locale = new Intl.Locale(written);
  const { language, script, region } = locale.maximize();
  const fallbacks = [written, `${language}-${script}-${region}`, `${language}-${region}`, `${language}-${script}`];
  // Plain `pt` is Brazil's, and all other countries write as Portugal does.
  if (language === 'pt' && region !== 'BR') fallbacks.push('pt-PT');
  fallbacks.push(language);
  if (/^n[bno]$/.test(language)) fallbacks.push('nb', 'no');
  return {
    tag: String(locale),
    fallbacks: fallbacks.map((tag) => tag.toLowerCase()),
    isRightToLeft: /Arab|Hebr|Nkoo|Syrc|Thaa/.test(script ?? ''),
  };
}

function parseLeniently(written: string): Language {
  try {
    return parse(written);
  } catch {
    // An empty tag has no language, and a malformed one may still start with one.
    return { tag: 'en', fallbacks: [written, written.split('-')[0]], isRightToLeft: false };
  }
}

export function readLanguage(lang: string): Language {
  const written = lang.trim().toLowerCase().replaceAll('_', '-');
  const language = languages.get(written) ?? parseLeniently(written);
  languages.set(written, language);
  return language;
}

export function formatNumber(value: number, { tag }: Language): string {
  const isPlainEnglish = tag === 'en' && Number.isSafeInteger(value);
  // Adding zero turns -0 into 0.
  return isPlainEnglish ? String(value).replace(/\B(?=(\d{3})+$)/g, ',') : (value + 0).toLocaleString(tag);
}
