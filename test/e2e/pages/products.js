// The pages of real-pages.test.js, by path.
import { compile } from '@tailwindcss/node';
import { ROOT } from '../../../scripts/project.js';

const KIT = `<script type="module">import 'dragwell';</script>`;
const HEAD = '<!doctype html><html lang="en"><meta charset="utf-8"><title>Product</title>';

const withBootstrap = (body) => `${HEAD}
  <link rel="stylesheet" href="/node_modules/bootstrap/dist/css/bootstrap.min.css">
  <script src="/node_modules/bootstrap/dist/js/bootstrap.bundle.min.js"></script>
  <main class="container py-4">${body}</main>${KIT}`;

async function withTailwind(content) {
  const body = `<main class="mx-auto max-w-4xl p-6">${content}</main>`;
  const classes = [...body.matchAll(/class="(.*?)"/gs)].flatMap(([, names]) => names.split(/\s+/));
  const compiler = await compile("@import 'tailwindcss';", { base: ROOT, onDependency() {} });
  return `${HEAD}<style>${compiler.build(classes)}</style>${body}${KIT}`;
}

const picture = (colour) => `<svg xmlns="http://www.w3.org/2000/svg" width="600" height="400">
  <rect width="600" height="400" fill="${colour}"/><circle cx="240" cy="170" r="70" fill="white"/></svg>`;
const PICTURES = {
  harbour: 'steelblue',
  dunes: 'goldenrod',
  pines: 'seagreen',
  ice: 'lightblue',
  moss: 'olive',
  clay: 'sienna',
};

const card = (id, title, more = '') => `
  <drag-item id="${id}" class="card shadow-sm">${more}
    <div class="card-body">
      <div class="dropdown float-end">
        <button class="btn btn-sm" data-bs-toggle="dropdown" aria-label="Actions">⋯</button>
        <ul class="dropdown-menu"><li><button class="dropdown-item">Edit</button><li><button class="dropdown-item">Archive</button></ul>
      </div>
      <h3 class="card-title h6">${title}</h3>
      <span class="badge text-bg-warning" data-bs-toggle="tooltip" title="Due on Friday">Soon</span>
      <div class="form-check my-2">
        <input class="form-check-input" type="checkbox" id="${id}-seen"><label class="form-check-label" for="${id}-seen">Reviewed</label>
      </div>
      <div class="progress" style="--bs-progress-height: 6px"><div class="progress-bar w-50"></div></div>
    </div>
    <div class="card-footer small text-body-secondary"><a href="#${id}-comments">3 comments</a></div>
  </drag-item>`;
const column = (id, title, cards) => `
  <section class="col-4"><div class="bg-body-tertiary rounded p-2 h-100 d-flex flex-column"><h2 class="h5">${title}</h2>
    <sortable-list id="${id}" group="cards" aria-label="${title}" class="vstack gap-2">${cards.join('')}</sortable-list>
  </div></section>`;
const board = `<h1 class="h3">Sprint</h1><div class="row g-3">
  ${column('todo', 'To do', [
    card(
      'login',
      'Sign in with a passkey, also on a shared computer',
      '<img class="card-img-top object-fit-cover" height="70" src="/ice.svg" alt="">',
    ),
    card('invoices', 'Monthly invoices'),
  ])}
  ${column('doing', 'Doing', [card('search', 'Search as you type'), card('export', 'Export to a spreadsheet')])}
  ${column('done', 'Done', [])}</div>
  <script>for (const badge of document.querySelectorAll('[data-bs-toggle=tooltip]')) new bootstrap.Tooltip(badge);</script>`;

const row = (id, name, price) => `
  <tr id="${id}"><td><span class="grip px-2">⠿</span></td>
    <td><input class="form-check-input" type="checkbox" aria-label="Select"></td><th scope="row">${name}</th>
    <td><span class="badge text-bg-success">In stock</span></td>
    <td><input class="form-control form-control-sm" type="number" value="1" aria-label="Count"></td>
    <td class="d-none">${id}</td><td class="text-end">${price}</td></tr>`;
const table = `<h1 class="h3">Order</h1><div class="card"><div class="table-responsive">
  <sortable-list items="tbody > tr" handle=".grip" aria-label="Lines"><table class="table table-striped table-bordered align-middle mb-0">
    <thead class="table-dark sticky-top"><tr><th><th><th>Product<th>State<th>Count<th class="d-none">Code<th class="text-end">Price</thead>
    <tbody class="table-group-divider">${row('kettle', 'Kettle', '39.00')}${row('lamp', 'Lamp', '24.50')}
      ${row('chair', 'Folding chair in oiled oak, with a linen seat', '1,129.00')}${row('toaster', 'Toaster', '45.00')}${row('rug', 'Rug', '80.00')}</tbody>
    <tfoot><tr><td colspan="5">Total<td class="text-end">1,317.50</tfoot>
  </table></sortable-list></div></div>`;

const FIELD = 'mt-1 block w-full rounded-md border border-slate-300 px-3 py-1';
const radios = (name, labels) =>
  labels
    .map(
      (label) =>
        `<input type="radio" name="${name}" id="${name}-${label}"><label class="ms-1 me-4" for="${name}-${label}">${label}</label>`,
    )
    .join('');
const question = (id, title, field) => `
  <drag-item id="${id}" class="@container flex gap-3 bg-white p-4 transition-all duration-200 first:rounded-t-xl last:rounded-b-xl">
    <span class="grip text-slate-400">⠿</span>
    <fieldset class="min-w-0 grow"><legend class="text-sm font-medium @md:text-base">${title}</legend>${field}</fieldset>
  </drag-item>`;
const builder = `<h1 class="mb-4 text-2xl font-bold">Survey</h1><form class="grid grid-cols-[14rem_1fr] items-start gap-6 rounded-xl bg-slate-100 p-4">
  <sortable-list id="palette" group="questions" copy handle=".grip" aria-label="Kinds" class="sticky top-4 space-y-3">
    ${question('either', 'Either', radios('either', ['Yes', 'No']))}${question('text', 'Text', `<input class="${FIELD}">`)}
  </sortable-list>
  <sortable-list id="questions" group="questions" handle=".grip" aria-label="Questions" class="divide-y divide-slate-300 rounded-xl shadow">
    ${question('name', 'Your name', `<input name="name" class="${FIELD}">`)}
    ${question('notes', 'Anything else?', `<textarea name="children" class="${FIELD}"></textarea>`)}
    ${question('size', 'Shirt size', radios('size', ['Small', 'Large']))}
  </sortable-list></form>`;

const photo = (name) => `
  <drag-item id="${name}" class="relative aspect-[3/2] overflow-hidden rounded-xl shadow transition first:col-span-2 first:row-span-2 first:aspect-auto">
    <a href="#view-${name}"><img src="/${name}.svg" alt="${name}" loading="lazy" class="absolute inset-0 size-full object-cover"></a>
    <p class="absolute inset-x-0 bottom-0 bg-black/40 px-3 py-1 text-white capitalize backdrop-blur">${name}</p>
  </drag-item>`;
const gallery = `<h1 class="mb-4 text-2xl font-bold">Album</h1>
  <sortable-list aria-label="Pictures" class="grid grid-cols-3 gap-4">${Object.keys(PICTURES).map(photo).join('')}</sortable-list>`;

const channel = (id, title) => `
  <li id="${id}" class="list-group-item d-flex align-items-center gap-3"><span class="grip">⠿</span>
    <div class="form-check form-switch mb-0 me-auto">
      <input class="form-check-input" type="checkbox" role="switch" id="${id}-on"><label class="form-check-label" for="${id}-on">${title}</label>
    </div>
    <select class="form-select w-auto" aria-label="How often"><option>At once<option>Daily</select></li>`;
const rule = (id, title, state = '') => `
  <drag-item id="${id}" class="accordion-item"><h3 class="accordion-header d-flex align-items-center"><span class="grip fs-6 px-3">⠿</span>
    <button class="accordion-button ${state ? '' : 'collapsed'}" data-bs-toggle="collapse" data-bs-target="#${id}-body">${title}</button></h3>
    <div id="${id}-body" class="accordion-collapse collapse ${state}"><div class="accordion-body">
      <input type="range" class="form-range" aria-label="Strictness"></div></div>
  </drag-item>`;
const settings = `<h1 class="h3">Notifications</h1>
  <sortable-list id="channels" items="li" handle=".grip" aria-label="Channels"><ul class="list-group mb-3">
    ${channel('email', 'Email')}${channel('push', 'Push')}${channel('chat', 'Chat')}</ul></sortable-list>
  <button class="btn btn-primary" data-bs-toggle="modal" data-bs-target=".modal">Edit rules</button>
  <div class="modal fade" tabindex="-1"><div class="modal-dialog modal-dialog-centered modal-dialog-scrollable"><div class="modal-content">
    <div class="modal-header"><h2 class="modal-title h5">Rules</h2></div>
    <div class="modal-body"><sortable-list id="rules" handle=".grip" aria-label="Rules" class="accordion accordion-flush">
      ${rule('spam', 'Spam', 'show')}${rule('news', 'Newsletters')}${rule('bills', 'Bills')}</sortable-list></div>
  </div></div></div>`;

export const PAGES = {
  '/board.html': withBootstrap(board),
  '/table.html': withBootstrap(table),
  '/builder.html': await withTailwind(builder),
  '/gallery.html': await withTailwind(gallery),
  '/settings.html': withBootstrap(settings),
  ...Object.fromEntries(Object.entries(PICTURES).map(([name, colour]) => [`/${name}.svg`, picture(colour)])),
};
