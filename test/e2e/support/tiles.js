// For pages with a dashboard.

/** Each tile's area by its value, written as `column,row columnsxrows`. */
export async function areasOf(page, zone) {
  const layout = await page.locator(zone).evaluate((element) => element.layout ?? []);
  return Object.fromEntries(
    layout.map(({ value, column, row, columnSpan, rowSpan }) => [value, `${column},${row} ${columnSpan}x${rowSpan}`]),
  );
}

/** A point on the corner that resizes. */
export async function cornerOf(page, tile) {
  const { x, y, width, height } = await page.locator(tile).boundingBox();
  return { x: x + width - 5, y: y + height - 5 };
}
