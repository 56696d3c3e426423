// The playground's page. demo/site/playground/ holds its behaviour.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { elementsOf, keywordsOf, optionsOf } from '../../../scripts/generate/read-manifest.js';
import { ROOT, readJson } from '../../../scripts/project.js';
import { sitePage } from './parts.js';

/** The files of demo/site/playground/starters/. The page opens with the first. */
const STARTERS = {
  everything: 'All three elements',
  list: 'One list',
  form: 'A form',
  free: 'Free items',
  script: 'Refusing a drop',
};

/**
 * @typedef {object} Attribute
 * @property {string} name
 * @property {string} description
 * @property {boolean} isBoolean
 * @property {string[]} keywords
 * @property {string} fallback Its default.
 */

/**
 * What the page hands to its script.
 * @typedef {{ starters: Record<string, string>, attributes: Record<string, Attribute[]> }} PlaygroundData
 */

/** @returns {Attribute} */
const describe = (/** @type {object} */ option) => ({
  name: option.name,
  description: (option.description ?? '').replaceAll('`', ''),
  isBoolean: option.type.text === 'boolean',
  keywords: keywordsOf(option),
  fallback: (option.default ?? '').replaceAll('"', ''),
});

/** @returns {PlaygroundData} */
function playgroundData() {
  const read = (name) => readFileSync(join(ROOT, 'demo/site/playground/starters', `${name}.html`), 'utf8');
  const elements = elementsOf(readJson('custom-elements.json'));
  return {
    starters: Object.fromEntries(Object.keys(STARTERS).map((name) => [name, read(name)])),
    attributes: Object.fromEntries(elements.map((element) => [element.tagName, optionsOf(element).map(describe)])),
  };
}

const starterOptions = Object.entries(STARTERS).map(([name, title]) => `<option value="${name}">${title}</option>`);

const body = () => `
  <main id="content" class="playground">
    <div class="playground-bar controls">
      <h1>Playground</h1>
      <label>Start from <select id="starter"><option value="" disabled>Your own markup</option>${starterOptions.join('')}</select></label>
      <label><input id="live" type="checkbox" checked> Run as I type</label>
      <button id="run">Run</button>
    </div>

    <section class="pane" id="result" aria-labelledby="result-title">
      <h2 id="result-title" class="pane-bar">Result</h2>
      <iframe title="Your markup, running" sandbox="allow-scripts allow-forms"></iframe>
    </section>

    <section class="pane" id="events" aria-labelledby="events-title">
      <div class="pane-bar"><h2 id="events-title">Events</h2><button id="clear" type="button">Clear</button></div>
      <ol id="log" tabindex="0" aria-label="Events, newest first"></ol>
    </section>

    <section class="pane" id="markup" aria-labelledby="markup-title">
      <div class="pane-bar"><h2 id="markup-title">Markup</h2><span>The address holds it: copy that to share.</span></div>
      <div id="editor"></div>
    </section>

    <section class="pane" id="attributes" aria-labelledby="attributes-title">
      <div class="pane-bar"><h2 id="attributes-title">Attributes</h2><select id="subject" aria-label="Element"></select></div>
      <div id="fields" class="controls"></div>
      <p id="meaning"></p>
    </section>
  </main>
  <script id="playground-data" type="application/json">${JSON.stringify(playgroundData()).replaceAll('<', '\\u003c')}</script>`;

export const playgroundPage = () =>
  sitePage({
    root: '.',
    area: 'Playground',
    title: 'Playground',
    summary: 'Edit markup, see it run, and watch its events.',
    extraHead: `<link rel="stylesheet" href="./demo/site/playground/playground.css">
  <script type="module" src="./demo/site/playground/main.js"></script>`,
    body: body(),
  });
