interface FileInfo {
  /** Unknown while the file hovers. */
  name?: string;
  type: string;
}

/** A template may write a bare attribute as `files="true"` or `files="files"`. */
const EVERYTHING = /^(\*|\*\.\*|\*\/\*|true|files)$/;
const FAMILY = /^(image|video|audio)s?$/;
const MEDIA_TYPE = /^[\w.+-]+\/(\*|[\w.+-]+)$/;
const EXTENSION = /^(?:\*?\.)?([\p{L}\d_][\p{L}\d_.+~-]*)$/u;

const wordsIn = (accept: string): string[] => accept.toLowerCase().match(/[^\s,;|]+/g) ?? [];

/** A word as `<input accept>` would have it; undefined if it cannot be read. */
function patternFor(word: string): string | undefined {
  if (EVERYTHING.test(word)) return '*/*';
  if (FAMILY.test(word)) return word.replace(FAMILY, '$1/*');
  if (MEDIA_TYPE.test(word)) return word;
  return EXTENSION.test(word) ? word.replace(EXTENSION, '.$1') : undefined;
}

/** What cannot be read is skipped. */
export const patternsIn = (accept: string): string[] => wordsIn(accept).flatMap((word) => patternFor(word) ?? []);

export const unreadableIn = (accept: string): string[] => wordsIn(accept).filter((word) => !patternFor(word));

function matchesPattern(pattern: string, { name, type }: FileInfo): boolean {
  const isHovering = name === undefined;
  if (pattern.startsWith('.')) return isHovering || name.toLowerCase().endsWith(pattern);
  if (pattern === '*/*') return true;
  const [mediaType] = type.toLowerCase().split(';');
  // A folder has no type.
  if (isHovering && !mediaType) return true;
  if (pattern.endsWith('/*')) return mediaType.startsWith(pattern.slice(0, -1));
  return mediaType === pattern;
}

/**
 * Whether a file matches the list in `files`.
 * While it hovers its name is unknown, and it gets the benefit of the doubt.
 */
export function matchesAccept(accept: string, file: FileInfo): boolean {
  const patterns = patternsIn(accept);
  return patterns.length === 0 || patterns.some((pattern) => matchesPattern(pattern, file));
}
