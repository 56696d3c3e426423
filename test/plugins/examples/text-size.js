import { defineOption, keepStyles, length, use } from 'dragwell/toolkit';

const sizeOf = defineOption('textSize', length);
const show = (item) => keepStyles(item, { 'font-size': sizeOf(item) ? `${sizeOf(item)}px` : null });

function growBy(drag, pixels, from = drag.placement.textSize ?? sizeOf(drag.item)) {
  const textSize = Math.max(8, from + pixels);
  drag.reshape({ textSize });
  drag.restyle({ 'font-size': `${textSize}px` });
}

use({
  name: 'text-size',
  options: [sizeOf],
  placement: [sizeOf],
  setup: show,
  placed: (changes) => changes.forEach(({ item }) => show(item)),
  gesture(item, { target, clientX }) {
    if (!sizeOf(item) || !target.closest('.sizer')) return undefined;
    return {
      action: 'resize',
      start: () => true,
      follow: (drag) => growBy(drag, (drag.pointer.x - clientX) / 4, sizeOf(item)),
    };
  },
  offer: (drag) => (sizeOf(drag.item) ? [{ text: 'Larger text', run: () => growBy(drag, 2) }] : []),
});
