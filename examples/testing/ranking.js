// The app that the recipes test: a ranking, and a line that shows what comes first.
import 'dragwell';

export function showRanking(parent) {
  parent.innerHTML = `
    <sortable-list aria-label="Ranking">
      <drag-item value="tea">Tea</drag-item>
      <drag-item value="coffee">Coffee</drag-item>
      <drag-item value="cocoa">Cocoa</drag-item>
    </sortable-list>
    <output></output>`;
  parent.querySelector('sortable-list').addEventListener('order-change', ({ detail }) => {
    parent.querySelector('output').textContent = `First: ${detail.values[0]}`;
  });
}
