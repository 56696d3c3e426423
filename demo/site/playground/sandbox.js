// Runs markup in the page's sandboxed frame, which has no origin and so cannot reach the site or its storage.
import { frameDocument } from '../frame/document.js';

export const currentFrame = () => document.querySelector('#result iframe');

/** @param {string} markup */
export function runInSandbox(markup) {
  // A new frame adds nothing to the history, and the old one's late messages are told apart.
  const frame = currentFrame().cloneNode();
  frame.removeAttribute('srcdoc');
  currentFrame().replaceWith(frame);
  // The frame is laid out first. In one that has no size yet, `bounds` would push every free item into a corner.
  frame.getBoundingClientRect();
  frame.srcdoc = frameDocument({ markup, title: 'Your markup', base: new URL('demo/live/', location.href).href });
}
