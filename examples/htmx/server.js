// A board that the server owns. Run `npm run build:script`, and then `node examples/htmx/server.js`.
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { CARDS, COLUMNS, boardForm, boardPage } from './pages.js';

const MOST_DONE = 2;

const FILES = {
  '/htmx.min.js': ['../../node_modules/htmx.org/dist/htmx.min.js', 'text/javascript'],
  '/dragwell.min.js': ['../../dist/dragwell.min.js', 'text/javascript'],
  '/theme.css': ['../../src/theme.css', 'text/css'],
};

let board = { todo: Object.keys(CARDS), done: [] };

function objectionTo(wanted) {
  const hasEachCardOnce = Object.values(wanted).flat().sort().join() === Object.keys(CARDS).sort().join();
  if (!hasEachCardOnce) return 'Those are not the cards of this board.';
  return wanted.done.length > MOST_DONE ? `At most ${MOST_DONE} cards can be done.` : undefined;
}

/** The answer is the board as the server has it, so a move that it refuses goes back. */
async function save(request) {
  const fields = new URLSearchParams(await text(request));
  const wanted = Object.fromEntries(Object.keys(COLUMNS).map((id) => [id, fields.getAll(id)]));
  const objection = objectionTo(wanted);
  if (!objection) board = wanted;
  return boardForm(board, objection ?? 'Saved.');
}

async function answer(request) {
  const { method, url } = request;
  if (method === 'POST' && url === '/board') return { body: await save(request) };
  if (url === '/') return { body: boardPage(board) };
  if (!Object.hasOwn(FILES, url)) return { status: 404, body: 'Not found' };
  const [path, type] = FILES[url];
  return { type, body: await readFile(new URL(path, import.meta.url)) };
}

const server = createServer(async (request, response) => {
  const failure = (error) => ({ status: 500, type: 'text/plain', body: error.message });
  const { status = 200, type = 'text/html', body } = await answer(request).catch(failure);
  response.writeHead(status, { 'content-type': `${type}; charset=utf-8` }).end(body);
});

server.listen(Number(process.env.PORT ?? 8010), '127.0.0.1', () => {
  console.log(`http://127.0.0.1:${server.address().port}/`);
});
