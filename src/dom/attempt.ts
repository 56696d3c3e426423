/** Runs code of the page's: if it throws, that is reported and the kit goes on. */
export function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch (error) {
    reportError(error);
    return undefined;
  }
}
