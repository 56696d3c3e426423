/** Whether a file matches an `accept` list, as on `<input type="file">`. While it hovers its name is unknown, and it gets the benefit of the doubt. */
export function matchesAccept(accept: string, { name, type }: { name?: string; type: string }): boolean {
  // As in a browser, what is neither an extension nor a type is skipped.
  const patterns = accept
    .toLowerCase()
    .split(/[\s,]+/)
    .filter((pattern) => /^\..|.\/./.test(pattern));
  const [mediaType] = type.toLowerCase().split(';');
  return (
    !patterns.length ||
    patterns.some((pattern) => {
      if (pattern.startsWith('.')) return name?.toLowerCase().endsWith(pattern) ?? true;
      // A folder has no type.
      if (pattern === '*/*' || (name === undefined && !mediaType)) return true;
      return pattern.endsWith('/*') ? mediaType.startsWith(pattern.slice(0, -1)) : mediaType === pattern;
    })
  );
}
