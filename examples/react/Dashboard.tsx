import 'dragwell/plugins/history';
import 'dragwell/plugins/resize';
import 'dragwell/plugins/tiles';
import type { TileLayout } from 'dragwell/plugins/tiles';
import { useState } from 'react';

const FIGURES: Record<string, { title: string; text: string }> = {
  walked: { title: 'Walked', text: '84 km' },
  climbed: { title: 'Climbed', text: '2,310 m' },
  nights: { title: 'Nights in the tent', text: '6' },
  rain: { title: 'Days of rain', text: '2' },
};

const INITIAL_LAYOUT: TileLayout[] = [
  { value: 'walked', column: 1, row: 1, columnSpan: 2, rowSpan: 1 },
  { value: 'climbed', column: 3, row: 1, columnSpan: 2, rowSpan: 1 },
  { value: 'nights', column: 1, row: 2, columnSpan: 3, rowSpan: 1 },
  { value: 'rain', column: 4, row: 2, columnSpan: 1, rowSpan: 1 },
];

export function Dashboard() {
  const [layout, setLayout] = useState(INITIAL_LAYOUT);

  // A move, a resize and an undo all come as a drop, with the whole layout in reading order.
  function onDrop({ detail }: HTMLElementEventMap['drag-drop']) {
    if (detail.layout) setLayout(detail.layout);
  }

  return (
    <>
      <drop-zone
        className="tiles"
        aria-label="The trip"
        columns={4}
        row-height={100}
        min-column-width={100}
        resizable
        undoable
        controlled
        ondrag-drop={onDrop}
      >
        {layout.map(({ value, ...place }) => (
          <drag-item key={value} value={value} label={FIGURES[value].title} {...place}>
            <h2>{FIGURES[value].title}</h2>
            <p>{FIGURES[value].text}</p>
          </drag-item>
        ))}
      </drop-zone>
      <button onClick={() => setLayout(INITIAL_LAYOUT)}>Reset</button>
      <output>
        {layout
          .map(({ value, column, row, columnSpan, rowSpan }) => `${value} ${column},${row} ${columnSpan}×${rowSpan}`)
          .join('; ')}
      </output>
    </>
  );
}
