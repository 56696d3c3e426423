interface FileInfo {
  /** Unknown while the file hovers. */
  name?: string;
  type: string;
}

const EXTENSION = /^\../;
const MEDIA_TYPE = /.\/./;

/** As in a browser, what is neither an extension nor a type is skipped. */
function patternsIn(accept: string): string[] {
  const words = accept.toLowerCase().split(/[\s,]+/);
  return words.filter((word) => EXTENSION.test(word) || MEDIA_TYPE.test(word));
}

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
 * Whether a file matches an `accept` list, as on `<input type="file">`.
 * While it hovers its name is unknown, and it gets the benefit of the doubt.
 */
export function matchesAccept(accept: string, file: FileInfo): boolean {
  const patterns = patternsIn(accept);
  return patterns.length === 0 || patterns.some((pattern) => matchesPattern(pattern, file));
}
