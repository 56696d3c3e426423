// The playground: joins the editor, the attributes, the sandbox and the log.
import { listenToFrame } from '../frame/messages.js';
import { hashOf, markupIn } from './address.js';
import { AttributePanel } from './attribute-panel.js';
import { createEditor } from './editor.js';
import { addLine, clearLog } from './log.js';
import { currentFrame, runInSandbox } from './sandbox.js';

const TYPING_PAUSE = 400;

/** @type {import('../render/playground-page.js').PlaygroundData} */
const { starters, attributes } = JSON.parse(document.querySelector('#playground-data').textContent);
const starterChoice = document.querySelector('#starter');
const runsAsTyped = document.querySelector('#live');

const firstMarkup = markupIn(location.hash) ?? Object.values(starters)[0];
const editor = createEditor({ markup: firstMarkup, attributes, onUpdate });
const panel = new AttributePanel(editor, attributes);
let pause = 0;

const currentMarkup = () => editor.state.doc.toString();

function run() {
  clearLog();
  runInSandbox(currentMarkup());
}

function showStarter() {
  starterChoice.value = Object.keys(starters).find((name) => starters[name] === currentMarkup()) ?? '';
}

function saveInAddress() {
  clearTimeout(pause);
  history.replaceState(null, '', hashOf(currentMarkup()));
}

function saveAndRun() {
  saveInAddress();
  run();
}

function afterEdit() {
  if (runsAsTyped.checked) saveAndRun();
  else saveInAddress();
}

/** @param {import('@codemirror/view').ViewUpdate} update */
function onUpdate({ docChanged, selectionSet }) {
  if (docChanged || selectionSet) panel.refresh();
  if (!docChanged) return;
  showStarter();
  clearTimeout(pause);
  pause = setTimeout(afterEdit, TYPING_PAUSE);
}

/**
 * This is an edit like any other, so Undo brings back what was there.
 * @param {string} markup
 */
function load(markup) {
  editor.dispatch({ changes: { from: 0, to: editor.state.doc.length, insert: markup }, selection: { anchor: 0 } });
  saveAndRun();
}

listenToFrame(currentFrame, { onLine: addLine });
starterChoice.addEventListener('change', () => load(starters[starterChoice.value]));
document.querySelector('#run').addEventListener('click', saveAndRun);
document.querySelector('#clear').addEventListener('click', clearLog);
addEventListener('hashchange', () => {
  const markup = markupIn(location.hash);
  // The skip link changes the hash too.
  if (markup === null) saveInAddress();
  else if (markup !== currentMarkup()) load(markup);
});

showStarter();
run();
