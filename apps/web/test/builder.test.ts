import { expect, test } from './support/fixtures.js';
import { best, english } from './support/library.js';

const PHRASE = 'Clint Eastwood';

test('the offered words are exactly those that are in some anagram', async ({ app }) => {
  const inAnagrams = new Set([...english.iterator('dormitory')].flat());
  expect(english.words('dormitory').length).toBeGreaterThan(inAnagrams.size);

  await app.open({ q: 'dormitory' });
  await expect(app.offers.first()).toBeVisible();
  while (await app.button('More words').isVisible()) await app.button('More words').click();
  expect(new Set(await app.offers.allTextContents())).toEqual(inAnagrams);
});

test('a kept word takes its tiles, and the results and offers complete it', async ({ app }) => {
  await app.open({ q: PHRASE });
  await app.keep('action');
  await expect(app.tiles).toHaveAccessibleName('Tiles left: L E S T W O D');
  await app.expectRows(best(PHRASE, { include: ['action'] }));
  await app.expectTotal(english.count(PHRASE, { include: ['action'] }));

  await app.keep('west');
  const finishing = new Set([...english.iterator('old')].flat());
  await expect.poll(async () => new Set(await app.offers.allTextContents())).toEqual(finishing);
  await app.button('Keep old').click();
  await expect(app.tiles).toHaveAccessibleName('Tiles left: none');
  await app.button('Show my anagram').click();
  await expect(app.stage).toHaveAccessibleName('action west old');
});

test('a banned word leaves the results and offers until it is allowed', async ({ app }) => {
  await app.open({ q: 'dormitory' });
  await app.button('Ban dirty').click();
  await app.expectRows(best('dormitory', { exclude: ['dirty'] }));
  await expect(app.button('Keep dirty')).toHaveCount(0);
  await app.button('Allow dirty').click();
  await app.expectRows(best('dormitory'));
});

test('words that commas part are kept, and words that are typed together are banned, one by one', async ({
  app,
}) => {
  await app.open({ q: PHRASE });
  await app.keep('old,west!');
  await expect(app.kept).toHaveText(['old', 'west!']);
  await app.field('A word of your own').fill('Old action');
  await app.button('Ban').click();
  await expect(app.kept).toHaveText(['west!']);
  await app.expectRows(best(PHRASE, { include: ['west!'], exclude: ['old', 'action'] }));
});

test('a word in no list can be kept, and one that does not fit names its letters', async ({
  app,
}) => {
  await app.open({ q: PHRASE });
  await app.keep('Toowin');
  await app.expectRows(best(PHRASE, { include: ['Toowin'] }));
  await app.keep('zoos');
  await expect(app.alert).toHaveText('“zoos” does not fit the tiles left. Missing: Z O O.');
  await expect(app.field('A word of your own')).toHaveValue('zoos');
  await expect(app.kept).toHaveText(['Toowin']);
});

test('a kept word waits while the phrase lacks its letters', async ({ app, page }) => {
  await app.open({ q: 'dormitory', keep: 'dirty' });
  await app.phrase.fill('dormitor');
  await expect(page.getByText('“dirty” does not fit the tiles left. Missing: Y.')).toBeVisible();
  await app.expectRows(best('dormitor'));
  await app.phrase.press('y');
  await app.expectRows(best('dormitory', { include: ['dirty'] }));
});

test('words are reordered by mouse and by keyboard, and each step can be undone', async ({
  app,
  page,
}) => {
  await app.open({ q: PHRASE });
  for (const word of ['action', 'west', 'old']) await app.keep(word);
  await app.kept.nth(2).dragTo(app.kept.nth(0));
  await expect(app.kept).toHaveText(['old', 'action', 'west']);

  await app.button('Move west earlier').press('Enter');
  await expect(app.kept).toHaveText(['old', 'west', 'action']);
  // The focus goes with the word.
  await page.keyboard.press('Enter');
  await expect(app.kept).toHaveText(['west', 'old', 'action']);
  await expect(app.rows).toHaveText(['west old action']);
  await app.button('Start again').click();
  await app.expectRows(best(PHRASE));

  for (const words of [
    'west old action',
    'old west action',
    'old action west',
    'action west old',
  ]) {
    await app.button('Undo').click();
    await expect(app.kept).toHaveText(words.split(' '));
  }
});

test('a long phrase has one tile for each letter, with the number left', async ({ app }) => {
  await app.open({ q: `${'banana '.repeat(20)}it`, keep: 'bit' });
  const tiles = await app.tiles
    .locator('.tile')
    .evaluateAll((all) => all.map((tile) => `${tile.textContent} ${tile.dataset.count ?? 0}`));
  expect(tiles).toEqual(['a 60', 'b 19', 'i 0', 'n 40', 't 0']);
});

test('blanks and spare letters are part of the rack', async ({ app, page }) => {
  await app.open({ q: 'cats', blanks: 2, spare: 1, keep: 'cart' });
  await expect(page.getByText('1 letter left, 1 blank to add, 1 to leave out')).toBeVisible();
  await expect(app.tiles.locator('.tile:not(.used)')).toHaveText(['s', '?']);
  await app.keep('so on');
  await expect(app.alert).toContainText('Missing: O O N. Blanks can stand for only 1 of those.');

  await app.openTool('Filters');
  await app.openTool('Build');
  await expect(app.field('A word of your own')).toHaveValue('so on');
});

test('after a word is kept by keyboard, Enter never bans the next', async ({ app }) => {
  await app.open({ q: 'Sarah Thompson' });
  await expect(app.button('Keep marathon')).toBeEnabled();
  await app.button('Keep marathon').press('Enter');
  await expect(app.button('Keep shops')).toBeFocused();
});

test('text with spaces is a clause, which stays together and as it was typed', async ({
  app,
  page,
}) => {
  await app.open({ q: PHRASE });
  await app.keep('in');
  await app.keep('West,old  a');
  await expect(app.kept).toHaveText(['in', 'West, old a']);
  await expect(page).toHaveURL(/keep=in&clause=West%2C\+old\+a$/);
  await page.reload();
  await app.expectRows(best(PHRASE, { include: ['in'], clauses: ['West, old a'] }));

  await app.field('A word of your own').fill('old');
  await app.button('Ban').click();
  await expect(app.kept).toHaveText(['in']);
});

test('in an address, `keep` with a space still means loose words', async ({ app }) => {
  const loose = best(PHRASE, { include: ['west old'] });
  expect(loose).not.toEqual(best(PHRASE, { clauses: ['west old'] }));
  await app.open({ q: PHRASE, keep: 'west old' });
  await app.expectRows(loose);
});

test('a hand-made order is shown and saved in every view, if it fits the clue', async ({ app }) => {
  const made = 'q=dormitory&keep=room&keep=dirty';
  for (const more of ['', '&view=all', '&lengths=4,5', '&pattern=r???+?????']) {
    await app.open(made + more);
    await app.expectRows(['room dirty']);
    expect(String((await app.save('Save as text')).bytes)).toBe('room dirty\n');
  }
  for (const more of ['&lengths=5,4', '&pattern=d????+????&view=all']) {
    await app.open(made + more);
    await app.expectRows(['dirty room']);
    await expect(app.results).toContainText('Your words, in your order, do not fit the clue.');
  }
  await app.open('q=mature+hornet&keep=nature&keep=mother&pattern=m?????+??????');
  await app.expectRows(['mother nature']);
});

test('kept words that escape the limits on length are named', async ({ app }) => {
  await app.open(`q=${PHRASE}&keep=a&clause=west+colon&min-length=2&max-length=4`);
  await expect(app.results).toContainText('“Shortest word” does not apply to “a”, which you kept.');
  await expect(app.results).toContainText('“Longest word” does not apply to “colon”');
});

test('a choice that changes nothing is no step for Undo', async ({ app }) => {
  await app.open({ q: 'dormitory' });
  await app.keep('dirty,room');
  await app.button('Show my anagram').click();
  await app.button('Edit by hand').click();
  await app.button('Undo').click();
  await expect(app.kept).toHaveCount(0);
});

test('Undo goes with Back and Forward', async ({ app, page }) => {
  await app.open({ q: PHRASE });
  for (const word of ['old', 'west', 'act']) await app.keep(word);
  await page.goBack();
  await app.button('Undo').click();
  await expect(app.kept).toHaveText(['old']);
  await page.goBack();
  await expect(app.kept).toHaveText(['old', 'west']);
  await app.button('Undo').click();
  await app.button('Undo').click();
  await expect(app.kept).toHaveCount(0);
});
