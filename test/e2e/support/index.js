// Everything an end-to-end test needs. docs/development.md has a tour.
export { ROOT } from '../../../scripts/project.js';
export { axeViolations, openPage, saveScreenshot } from './browser.js';
export { at, carry, drag, dragBy, drop, eventually, orderOf, settled } from './gestures.js';
export { serveBundled, serveFolder, serveSource } from './servers.js';
