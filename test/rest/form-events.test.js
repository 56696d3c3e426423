// `input` and `change` follow a user's change, and the form has the value of that moment.
import 'dragwell';
import { redo, undo } from 'dragwell/plugins/history';
import { $, at, expect, frames, keyboard, mouse, settled, until } from '../support/index.js';
import { items, list, showForm, submitted, zone } from './form-support.js';

async function listenTo(content) {
  await showForm(content);
  const heard = [];
  for (const type of ['input', 'change']) {
    $('form').addEventListener(type, ({ target }) => heard.push(`${type} ${target.id} ${submitted()}`));
  }
  return heard;
}

const both = (rest) => [`input ${rest}`, `change ${rest}`];
const sortDown = () => mouse.drag('#a', at('#b', 0.5, 0.8));

describe('`input` and `change`', () => {
  it('follow a drop by pointer or keys, an undo and a redo', async () => {
    const heard = await listenTo(list('r', 'ab', 'name="r" undoable'));
    const [sorted, first] = [both('r r=b&r=a'), both('r r=a&r=b')];
    await sortDown();
    await keyboard.press('Control+z');
    await settled();
    redo();
    await keyboard.press('Space', 'ArrowUp', 'Space');
    expect(heard).to.eql([...sorted, ...first, ...sorted, ...first]);
  });

  it('come from each named container that a drop changes', async () => {
    const heard = await listenTo(list('pool', 'p', '') + list('r', 'a') + zone(''));
    await mouse.drag('#p', at('#r', 0.5, 0.8));
    await mouse.drag('#a', '#zone');
    expect(heard).to.eql([...both('r r=a&r=p'), ...both('r r=p&zone=a'), ...both('zone r=p&zone=a')]);
  });

  it('do not follow a script’s change, a reset, a refused drop or one in place', async () => {
    const heard = await listenTo(list('r', 'abc'));
    $('#r').value = ['c'];
    $('#r').move($('#a'), 0);
    $('form').reset();
    $('#c').remove();
    await settled();
    await mouse.dragBy('#a', 30, 0);
    $('#r').addEventListener('drag-drop', (event) => event.preventDefault());
    await sortDown();
    expect([heard, submitted()]).to.eql([[], 'r=a&r=b']);
  });

  it('wait until a controlling app has rendered, also for an undo', async () => {
    const heard = await listenTo(list('r', 'ab', 'name="r" controlled undoable'));
    $('#r').addEventListener('drag-drop', async ({ detail }) => {
      await frames(2);
      $('#r').innerHTML = items(detail.orders[0].values);
    });
    await sortDown();
    await until(() => heard.length === 2 && undo());
    await until(() => heard.length === 4);
    expect(heard).to.eql([...both('r r=b&r=a'), ...both('r r=a&r=b')]);
  });

  it('do not come if that app renders nothing', async () => {
    const heard = await listenTo(list('r', 'ab', 'name="r" controlled'));
    await sortDown();
    await until(() => !document.querySelector('[drag-placeholder]'));
    expect(heard).to.eql([]);
  });
});

describe('a form that is read in the task that changed it', () => {
  const field = (name) => `<input type="hidden" name="${name}" value="1">`;

  it('has the new values, each in its place among the fields', async () => {
    await showForm(field('first') + list('r', 'abc') + field('middle') + zone('') + field('last'));
    $('#zone').append($('#b'));
    $('#c').value = 'd';
    expect(submitted()).to.equal('first=1&r=a&r=d&middle=1&zone=b&last=1');
    $('#r').name = 's';
    $('#zone').replaceChildren();
    expect(submitted()).to.equal('first=1&s=a&s=d&middle=1&last=1');
  });

  it('has a list that has only just come, and none that is disabled', async () => {
    await showForm(field('first') + list('off', 'xy', 'name="off" disabled'));
    $('form').insertAdjacentHTML(
      'afterbegin',
      '<sortable-list name="r" items="li"><ul><li>A</li></ul></sortable-list>',
    );
    $('#x').remove();
    expect(submitted()).to.equal('r=A&first=1');
  });

  it('keeps apart two lists of one name', async () => {
    await showForm(list('one', 'ab', 'name="r"') + list('two', 'xy', 'name="r"'));
    $('#b').remove();
    $('#two').prepend($('#y'));
    expect(submitted()).to.equal('r=a&r=y&r=x');
  });
});
