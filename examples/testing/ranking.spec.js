import { expect, test } from 'playwright/test';

test.beforeEach(({ page }) => page.goto('index.html'));

test('ranks by dragging', async ({ page }) => {
  await page.getByText('Tea').dragTo(page.getByText('Cocoa'));
  await expect(page.getByRole('listitem')).toHaveText(['Coffee', 'Cocoa', 'Tea']);
});

test('ranks by keys', async ({ page }) => {
  await page.getByRole('button', { name: 'Move Cocoa' }).press('Space');
  await page.keyboard.press('Home');
  await page.keyboard.press('Space');
  await expect(page.getByText('First: cocoa')).toBeVisible();
});

test('shows the drag, and gives it up on Escape', async ({ page }) => {
  await page.getByText('Tea').hover();
  await page.mouse.down();
  await page.mouse.move(100, 60, { steps: 5 });
  await expect(page.locator('[dragging]')).toHaveText('Tea');
  await page.keyboard.press('Escape');
  await expect(page.getByRole('listitem')).toHaveText(['Tea', 'Coffee', 'Cocoa']);
});
