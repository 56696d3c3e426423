import { screen } from '@testing-library/dom';
import { userEvent } from '@testing-library/user-event';
import { beforeEach, expect, test } from 'vitest';
import { showRanking } from './ranking.js';

beforeEach(() => showRanking(document.body));

test('ranks by script', async () => {
  const list = await screen.findByRole('list', { name: 'Ranking' });
  expect(list.move(screen.getByText('Cocoa'), 0)).toBe(true);
  expect(list.value).toEqual(['cocoa', 'tea', 'coffee']);
  await screen.findByText('First: cocoa');
});

test('ranks by keys', async () => {
  screen.getByText('Tea').focus();
  await userEvent.keyboard('[Space][End][Space]');
  await screen.findByText('First: coffee');
});
