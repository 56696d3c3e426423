// What an element shows that its markup does not say, and that a clone therefore lacks.

/** Draws a canvas, or the present frame of a video, on a canvas. */
export function paintFrom(source: HTMLCanvasElement | HTMLVideoElement, canvas: HTMLCanvasElement): void {
  try {
    // This keeps it off the GPU. There, WebKitGTK leaves a canvas blank once its layer has been made anew.
    canvas.getContext('2d', { willReadFrequently: true })?.drawImage(source, 0, 0, canvas.width, canvas.height);
  } catch {
    // It has no size, or is not readable. The clone stays blank.
  }
}

function copyChoices(original: HTMLSelectElement, clone: HTMLSelectElement): void {
  clone.selectedIndex = original.selectedIndex;
  for (const [i, option] of [...clone.options].entries()) option.selected = original.options[i]?.selected ?? false;
}

/** Call it when the clone has its children. */
export function copyLiveState(original: Element, clone: Element): void {
  if (original.localName !== clone.localName) return;
  switch (original.localName) {
    case 'canvas':
      paintFrom(original as HTMLCanvasElement, clone as HTMLCanvasElement);
      break;
    case 'select':
      copyChoices(original as HTMLSelectElement, clone as HTMLSelectElement);
      break;
    case 'textarea':
      (clone as HTMLTextAreaElement).value = (original as HTMLTextAreaElement).value;
      break;
    case 'input':
      (clone as HTMLInputElement).indeterminate = (original as HTMLInputElement).indeterminate;
      break;
  }
}

/** Call it when the clone is in the page. */
export function copyScrollPosition(original: Element, clone: Element): void {
  const { scrollLeft: left, scrollTop: top } = original;
  if (left || top) clone.scrollTo({ left, top, behavior: 'instant' });
}
