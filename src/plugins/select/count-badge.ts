// The number on the held item, when it carries others out of a container.
import { type ActiveDrag, createKitNode } from '../../toolkit.js';

const BADGE_STYLES = /* css */ `
  :host {
    position: absolute;
    inset-block-start: 2px;
    inset-inline-end: 2px;
    box-sizing: border-box;
    min-width: 20px;
    padding: 0 6px;
    border-radius: 10px;
    font: 600 12px/20px system-ui;
    text-align: center;
    color: #fff;
    background: #2350c8;
    outline: 1px solid transparent;
    pointer-events: none;
  }
`;

export function showCountBadge({ items, from, previewElement, signal }: ActiveDrag): void {
  if (items.length < 2 || !from || signal.aborted) return;
  const badge = createKitNode(previewElement, 'drag-count', BADGE_STYLES);
  badge.part.add('count');
  badge.ariaHidden = 'true';
  badge.shadowRoot?.append(String(items.length));
  const parent = previewElement.shadowRoot ?? previewElement;
  parent.append(badge);
  signal.addEventListener('abort', () => badge.remove());
}
