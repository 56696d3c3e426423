// examples/htmx, with its own server.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { test } from 'node:test';
import { buildSync } from 'esbuild';
import { ROOT, axeViolations, drag, eventually, openPage, orderOf } from './support/index.js';

// From the source, since dist/ may be missing or old.
const kit = buildSync({ entryPoints: [join(ROOT, 'src/global.ts')], bundle: true, target: 'es2022', write: false });

async function openBoard(t) {
  const server = spawn(process.execPath, [join(ROOT, 'examples/htmx/server.js')], {
    env: { ...process.env, PORT: '0' },
  });
  t.after(() => server.kill());
  const [address] = await once(server.stdout, 'data');
  const posts = [];
  const page = await openPage(t, String(address).trim(), {
    async beforeLoad(opening) {
      opening.on('request', (request) => request.method() === 'POST' && posts.push(request.postData()));
      await opening.route('**/dragwell.min.js', (route) =>
        route.fulfill({ contentType: 'text/javascript', body: kit.outputFiles[0].text }),
      );
    },
  });
  return { page, posts };
}

const columnsOf = async (page) => [await orderOf(page, '#todo'), await orderOf(page, '#done')].join(' | ');

/** Does something, and waits until the server's answer has replaced the form. */
async function answered(page, act) {
  await page.evaluate(() => {
    window.isSwapped = new Promise((done) => addEventListener('htmx:afterSettle', () => done(), { once: true }));
  });
  await act();
  await page.evaluate(() => window.isSwapped);
}

async function finish(page, id) {
  const { x, y, height } = await page.locator('#done').boundingBox();
  await answered(page, () => drag(page, `#${id} [part=grip]`, { x: x + 30, y: y + height - 10 }));
}

test('each drop is posted once, is there after a reload, and goes back if the server refuses it', async (t) => {
  const { page, posts } = await openBoard(t);
  await finish(page, 'room');
  await finish(page, 'tea');
  assert.deepEqual(posts, ['todo=brief&todo=tea&done=room', 'todo=brief&done=room&done=tea']);
  await page.reload();
  assert.equal(await columnsOf(page), 'brief | room,tea');
  await finish(page, 'brief');
  assert.equal(await columnsOf(page), 'brief | room,tea');
  assert.equal(await page.textContent('#notice'), 'At most 2 cards can be done.');
  assert.deepEqual(await axeViolations(page), []);
});

test('the keys go on with the same card after a swap', async (t) => {
  const { page } = await openBoard(t);
  await page.keyboard.press('Tab');
  for (const expected of ['room,brief,tea | ', 'room,tea,brief | ']) {
    await answered(page, async () => {
      for (const key of ['Space', 'ArrowDown', 'Space']) await page.keyboard.press(key);
    });
    await eventually(async () => assert.equal(await columnsOf(page), expected));
    assert.equal(await page.evaluate(() => document.activeElement.id), 'brief');
  }
});
