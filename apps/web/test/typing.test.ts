import { expect, test } from './support/fixtures.js';
import { best, english } from './support/library.js';
import { watchCalls } from './support/watch-calls.js';

const SENTENCE = 'It is a truth universally acknowledged that a single man must want a wife. ';

test('the empty page says what it is for, and an example can be clicked', async ({ app, page }) => {
  await app.open();
  await expect(app.phrase).toBeFocused();
  await expect(page.getByText('see the anagrams that read best')).toBeVisible();
  await app.button(`a telephone girl ${best('a telephone girl')[0]}`).click();
  await expect(app.phrase).toHaveValue('a telephone girl');
  await app.expectRows(best('a telephone girl'));
});

test('the best anagrams follow the typing', async ({ app }) => {
  await app.open();
  await app.phrase.pressSequentially('Clint');
  await app.phrase.pressSequentially(' East');
  await app.expectRows(best('Clint East'));
  await app.phrase.pressSequentially('wood');
  await app.expectRows(best('Clint Eastwood'));
  await app.expectTotal(english.count('Clint Eastwood'));

  await app.button('More anagrams').click();
  await app.expectRows(best('Clint Eastwood', { maxResults: 100 }));
});

test('accents, capitals and punctuation do not count', async ({ app }) => {
  await app.open({ q: 'Émile Zola!' });
  await expect(app.tiles).toHaveAccessibleName('Tiles left: E M I L E Z O L A');
  await app.expectRows(best('emilezola'));
});

test('a phrase with no anagram, and one with no letters, say so', async ({ app, page }) => {
  await app.open({ q: 'qqq' });
  await expect(page.getByRole('heading', { name: 'No anagrams' })).toBeVisible();
  await app.phrase.fill('?!');
  await expect(page.getByText('That has no letters yet')).toBeVisible();
});

test('a new phrase cancels a search, and fetches nothing', async ({ app, host }) => {
  await app.open({ q: 'dormitory' }, host.url);
  await app.expectRows(best('dormitory'));
  const fetched = [...app.requests];
  await app.page.evaluate(watchCalls);
  const longCall = () => app.page.evaluate(() => calls.find(({ phrase }) => phrase?.length > 500));

  await app.phrase.fill(SENTENCE.repeat(15));
  await expect.poll(longCall).toMatchObject({ name: 'best' });
  await app.phrase.fill('debit card');
  await app.expectRows(best('debit card'));
  expect((await longCall()).answer).toBe('cancelled');
  expect(app.requests).toEqual(fetched);
});

test('the best and the total differ only by the phrase itself, and say so', async ({
  app,
  page,
}) => {
  await app.open({ q: 'mature hornet', lengths: '6,6' });
  await app.expectTotal(BigInt(best('mature hornet', { lengths: [6, 6] }).length + 1));
  await expect(page.getByText('The one other anagram is your phrase itself.')).toBeVisible();
});
