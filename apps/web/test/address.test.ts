import { englishAnagrams } from '@x/anagrams/english';
import { expect, test } from './support/fixtures.js';
import { best } from './support/library.js';

test('a copied link restores every setting, the position and the pick', async ({ app, page }) => {
  const phrase = 'Clint Eastwood & me + %';
  const texts = {
    Filters: { 'Fewest words': '2', 'Most words': '5', 'Shortest word': '2', 'Longest word': '9' },
    Clue: { 'Word lengths': '4,4,3,4' },
  };
  const checks = {
    Filters: ['No word twice'],
    Words: ['Names of people and places', 'Rarer words'],
  };
  const panels = async () => {
    const snapshots = [];
    for (const tool of ['Filters', 'Clue', 'Words']) {
      await app.openTool(tool);
      snapshots.push(await page.getByRole('region', { name: 'Tools' }).ariaSnapshot());
    }
    return snapshots;
  };
  await app.open();
  await app.phrase.fill(phrase);
  await app.keep('west');
  await app.field('A word of your own').fill('old');
  await app.button('Ban').click();
  for (const tool of ['Filters', 'Words', 'Clue']) {
    await app.openTool(tool);
    for (const [label, text] of Object.entries(texts[tool] ?? {}))
      await app.field(label).fill(text);
    for (const label of checks[tool] ?? []) await app.field(label).check();
  }
  await app.field('Blanks to add').selectOption('1');
  await app.field('Letters to leave out').selectOption('1');
  await app.field('Shuffled').check();
  await app.goTo(777);
  await expect(app.row(778)).not.toHaveText('…');
  const before = await panels();
  const picked = await app.row(778).textContent();
  await app.row(778).click();
  const link = await app.copy('Copy link', app.stage);

  await page.goto('about:blank');
  await page.goto(link);
  await expect(app.stage).toHaveAccessibleName(picked);
  await app.button('Close').click();
  await expect(app.phrase).toHaveValue(phrase);
  await expect(app.kept).toHaveText(['west']);
  await expect(app.words('Banned words')).toHaveText(['old']);
  await expect(app.row(778)).toHaveText(picked);
  expect(await panels()).toEqual(before);
});

// People keep links, so this one must open for good.
test('each parameter keeps its name and meaning', async ({ app, page }) => {
  await page.goto(
    './#q=mature+hornet&keep=the&ban=more&min-words=2&max-words=4&min-length=2&max-length=8' +
      '&no-repeats=1&pattern=???+????+?????&blanks=1&spare=1&names=1&rare=1&view=shuffled&seed=7&at=9',
  );
  const [words] = englishAnagrams({ names: true, level: 70 }).iterator('mature hornet', {
    ...{ include: ['the'], exclude: ['more'], minWords: 2, maxWords: 4, minLength: 2 },
    ...{ maxLength: 8, repeats: false, pattern: '??? ???? ?????', blanks: 1, spare: 1 },
    ...{ random: true, seed: 7, offset: 8 },
  });
  await expect(app.row(9)).toHaveText(words.join(' '));
  await expect(app.alert).toHaveCount(0);
});

test('Back undoes a step, and takes a run of typing as one', async ({ app, page }) => {
  await page.clock.setFixedTime(0);
  await app.open();
  await app.phrase.pressSequentially('dormitory');
  await app.button('Keep room').click();
  await app.button('dirty room').click();
  await expect(app.stage).toBeVisible();

  await page.goBack();
  await expect(app.stage).toBeHidden();
  await expect(app.kept).toHaveText(['room']);
  await page.goBack();
  await app.expectRows(best('dormitory'));
  await page.goBack();
  await expect(app.phrase).toHaveValue('');
  await page.goForward();
  await expect(app.phrase).toHaveValue('dormitory');
});

test('Back returns to a phrase that was typed over, and Close goes back only once', async ({
  app,
  page,
}) => {
  await page.clock.setFixedTime(0);
  await app.open();
  await app.phrase.pressSequentially('dormitory');
  await app.phrase.selectText();
  await app.phrase.press('x');
  await page.goBack();
  await app.button('dirty room').click();
  await app.button('Close').evaluate((button) => {
    button.click();
    button.click();
  });
  await expect(page).toHaveURL(/#q=dormitory$/);
  await app.expectRows(best('dormitory'));
});

test('a link holds nothing of a word file, and says that it had one', async ({ app, page }) => {
  await app.open({ q: 'dormitory' });
  await app.chooseFile('secret.txt', 'dirty\nroom\nhidden\n');
  await app.expectRows(['dirty room']);
  expect(new URL(await app.copy('Copy link')).hash).toBe('#q=dormitory&own-file=1');
  await page.reload();
  await expect(app.alert).toContainText('This link was made with a word file');
  await app.expectRows(best('dormitory'));
});

test('what can be read of a broken address is used, and the rest is named', async ({
  app,
  page,
}) => {
  await page.goto('./#q=dormitory&view=sideways&at=-1&keep=%E0%A4%A&colour=red&pick=any+text');
  await expect(app.alert).toHaveText(
    'Part of this address could not be read, and was left out: keep=%E0%A4%A, view, at, colour, pick',
  );
  await app.expectRows(best('dormitory'));
  await expect(app.stage).toBeHidden();
  await app.button('Dismiss').click();
  await expect(app.alert).toHaveCount(0);
});

test('a broken address does not cost what was typed', async ({ app, page }) => {
  await app.open();
  await app.phrase.fill('debit card');
  await page.goto('./#q=%');
  await expect(app.alert).toContainText('could not be read');
  await expect(app.phrase).toHaveValue('debit card');
  await expect(page).toHaveURL(/#q=debit\+card$/);
  await page.reload();
  await app.expectRows(best('debit card'));
});

test('a position past the end shows the end', async ({ app }) => {
  await app.open({ q: 'dormitory', view: 'all', at: '9'.repeat(30) });
  await expect(app.total).toHaveText(/\d anagrams/);
  await expect(app.row(Number.parseInt(await app.total.textContent(), 10))).toHaveText(/\w/);
});
