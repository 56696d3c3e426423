// Hears what a frame reports. Any code may run in there, so only short text and a plain number get through.

/** @typedef {{ type: string, text: string }} Line */

/**
 * @param {() => HTMLIFrameElement} currentFrame
 * @param {{ onLine: (line: Line) => void, onHeight?: (height: number) => void }} listeners
 */
export function listenToFrame(currentFrame, { onLine, onHeight }) {
  addEventListener('message', ({ source, data }) => {
    if (!source || source !== currentFrame().contentWindow) return;
    if (Number.isFinite(data?.height)) onHeight?.(data.height);
    if (typeof data?.type === 'string' && typeof data.text === 'string') {
      onLine({ type: data.type.slice(0, 40), text: data.text.slice(0, 400) });
    }
  });
}
