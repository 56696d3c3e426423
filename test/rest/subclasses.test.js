// A subclass is a whole Lit element, and still an item or a list.
import { DragItem, SortableList } from 'dragwell';
import { css, html, render } from 'lit';
import { $, at, expect, fixture, frames, keyboard, mouse, orderOf } from '../support/index.js';

class TaskCard extends DragItem {
  static properties = { due: {} };
  static styles = css`
    :host {
      display: flex;
      height: 40px;
    }
    i {
      color: rgb(1, 2, 3);
    }
  `;

  update(changes) {
    super.update(changes);
    render(html`<i>${this.due}</i><button>Done</button>`, this.renderRoot);
  }
}

class CountingCard extends DragItem {
  calls = [];

  firstUpdated() {
    this.calls.push('first');
  }

  updated() {
    this.calls.push('updated');
  }
}

class TaskRow extends SortableList {
  static styles = css`
    :host {
      display: flex;
    }
  `;
}

customElements.define('task-card', TaskCard);
customElements.define('counting-card', CountingCard);
customElements.define('task-row', TaskRow);

describe('a subclass', () => {
  it('has a first update, and one for each request', async () => {
    await fixture('<counting-card>A</counting-card>');
    const card = $('counting-card');
    expect(card.calls).to.eql(['first', 'updated']);
    card.requestUpdate();
    await card.updateComplete;
    expect(card.calls).to.eql(['first', 'updated', 'updated']);
    expect(card.renderRoot === card).to.equal(true);
  });

  it('has its static styles, which beat the kit’s, and is still sorted', async () => {
    await fixture(
      '<sortable-list grip><task-card id="a" due="May">A</task-card><task-card id="b">B</task-card></sortable-list>',
    );
    const inside = (selector) => $(selector, $('#a').shadowRoot);
    expect([getComputedStyle($('#a')).display, getComputedStyle($('#a')).position]).to.eql(['flex', 'relative']);
    expect([inside('i').textContent, getComputedStyle(inside('i')).color]).to.eql(['May', 'rgb(1, 2, 3)']);
    expect(getComputedStyle(inside('button:not([part])')).position).to.equal('static');
    await mouse.drag(inside('[part=grip]'), at('#b', 0.1, 0.9));
    expect(orderOf('sortable-list')).to.eql(['b', 'a']);
    await keyboard.press('Space', 'ArrowUp', 'Space');
    expect(orderOf('sortable-list')).to.eql(['a', 'b']);
    expect(getComputedStyle($('#a')).display).to.equal('flex');
  });

  it('of a list keeps its styles when the kit changes its own', async () => {
    await fixture('<task-row><drag-item id="a">A</drag-item></task-row>');
    $('#a').remove();
    await frames();
    const { display, minHeight } = getComputedStyle($('task-row'));
    expect([display, minHeight]).to.eql(['flex', '40px']);
  });
});

it('a plain item runs no update', async () => {
  await fixture('<drag-item>A</drag-item>');
  expect($('drag-item').hasUpdated).to.equal(false);
});

it('an element that is taken out while it is being connected throws nothing, and works later', async () => {
  const wrapper = await fixture('');
  customElements.define(
    'shy-panel',
    class extends HTMLElement {
      connectedCallback() {
        this.parentNode.remove();
      }
    },
  );
  const box = document.createElement('div');
  box.innerHTML = `<shy-panel></shy-panel>
    <sortable-list><drag-item id="a">A</drag-item><drag-item id="b">B</drag-item></sortable-list>`;
  wrapper.append(box);
  expect(box.isConnected).to.equal(false);
  wrapper.append($('sortable-list', box));
  await mouse.drag('#a', at('#b', 0.5, 0.9));
  expect(orderOf('sortable-list')).to.eql(['b', 'a']);
});
