// Tells the page around the frame what happens inside it. messages.js is the other end.
import { describeEvent, describeValue } from './describe.js';

/** @param {import('./messages.js').Line | { height: number }} message */
const send = (message) => parent.postMessage(message, '*');

/** @param {string[]} types */
export function reportEvents(types) {
  for (const type of types) {
    addEventListener(type, (event) => send({ type, text: describeEvent(event) }), { capture: true });
  }
}

/** There is no server to post to, so a form reports what it would send. */
export function reportForms() {
  addEventListener('submit', (event) => {
    if (event.defaultPrevented || event.target.method === 'dialog') return;
    event.preventDefault();
    const fields = [...new FormData(event.target)].map(([name, value]) => `${name}=${describeValue(value)}`);
    send({ type: 'submit', text: fields.join('&') });
  });
}

export function reportConsole() {
  for (const type of ['log', 'warn', 'error']) {
    const write = console[type];
    console[type] = (...values) => {
      write(...values);
      send({ type, text: values.map(describeValue).join(' ') });
    };
  }
  addEventListener('error', ({ message }) => send({ type: 'error', text: message }));
  addEventListener('unhandledrejection', ({ reason }) => send({ type: 'error', text: describeValue(reason) }));
}

export function reportHeight() {
  const observer = new ResizeObserver(() => send({ height: document.body.offsetHeight }));
  addEventListener('DOMContentLoaded', () => observer.observe(document.body));
}
