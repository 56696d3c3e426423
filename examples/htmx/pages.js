// The HTML that the server sends.

export const COLUMNS = { todo: 'To do', done: 'Done' };
export const CARDS = { brief: 'Write the brief', room: 'Book the room', tea: 'Order tea & cake' };

const escapeHtml = (text) => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

const card = (id) => `
  <drag-item id="${id}">${escapeHtml(CARDS[id])}</drag-item>
`;

const column = (id, title, cards) => `
  <section>
    <h2>${title}</h2>
    <sortable-list id="${id}" name="${id}" aria-label="${title}" group="board" grip>
      ${cards.map(card).join('')}
    </sortable-list>
  </section>
`;

/** `board` has the ids of each column's cards. */
export function boardForm(board, notice = '') {
  const columns = Object.entries(COLUMNS).map(([id, title]) => column(id, title, board[id]));
  return `
    <form id="board" hx-post="/board" hx-trigger="change" hx-swap="outerHTML" hx-sync="this:drop">
      ${columns.join('')}
      <p id="notice">${escapeHtml(notice)}</p>
    </form>
  `;
}

export const boardPage = (board) => `<!doctype html>
  <html lang="en">
    <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width">
      <title>Dragwell with htmx</title>
      <link rel="stylesheet" href="/theme.css">
      <style>
        body { font-family: system-ui, sans-serif }
        form { display: grid; grid-template-columns: 1fr 1fr; gap: 16px; max-width: 40em }
        sortable-list { min-height: 10em }
      </style>
      <script src="/htmx.min.js"></script>
      <script src="/dragwell.min.js"></script>
    </head>
    <body>
      <main><h1>Board</h1>${boardForm(board)}</main>
    </body>
  </html>
`;
