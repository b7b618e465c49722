import { Crossword } from '@x/crossword';
import { englishCrossword } from '@x/crossword/english';
import { loadLanguage } from '@x/languages/node';
import { expect, test } from './support/fixtures.js';
import { best } from './support/library.js';

const CLUE = 'Dirty room reworked as a place to sleep (9)';
const solver = englishCrossword();
const expectAnswers = (app, found) => {
  expect(found).not.toEqual([]);
  return expect(app.answers.locator('bdi')).toHaveText(found.map(({ answer }) => answer));
};

test('a clue that is pasted as the phrase is solved, and the next phrase ends it', async ({
  app,
  page,
}) => {
  await app.open();
  await app.phrase.fill(CLUE);
  await expect(app.results).toContainText('Choose “Solve it as a crossword clue” above');
  await app.phrase.press('Enter');
  await expectAnswers(app, solver.solve(CLUE));
  await expect(app.answers.first()).toHaveText('dormitory anagram of “Dirty room”');
  await expect(app.field('Whole clue')).toHaveValue(CLUE);
  expect(new URLSearchParams(page.url().split('#')[1]).get('clue')).toBe(CLUE);

  await app.answers.first().getByRole('button').click();
  await expect(app.definition).toContainText('living quarters');
  await page.goBack();
  await app.phrase.fill('debit card');
  await app.expectRows(best('debit card'));
});

test('each kind of answer says why it is one', async ({ app }) => {
  for (const [settings, first] of [
    [{ clue: '12 Fruit in some ripe area (4).' }, 'pear hidden in “ripe area”'],
    [{ clue: 'Stressed, sent back puddings', lengths: '8' }, 'desserts reversed in “Stressed”'],
    [{ clue: 'Synthetic cream (10–4)' }, 'Manchester city a guess: anagram of “Synthetic cream”'],
    [{ clue: 'opera star (5,5)', pattern: 'p---a---n-' }, 'prima donna fits the squares'],
    [{ clue: 'minor panda (5, 5 letters)' }, 'prima donna anagram of “minor panda”'],
    [{ clue: 'minor panda (5,5) [2 wds]' }, 'prima donna anagram of “minor panda”'],
    [{ clue: 'Mad minor panda (10, two words).' }, 'prima donna anagram of “minor panda”'],
    [{ clue: 'minor panda' }, 'prima donna anagram of “minor panda”'],
  ]) {
    await app.open(settings);
    await expect(app.answers.first()).toHaveText(first);
  }
});

test('a definition ranks what fits, and squares alone need no thesaurus', async ({ app }) => {
  await app.open();
  await app.phrase.fill('d _ _ _');
  await app.button('Fill in these squares').click();
  await expectAnswers(app, solver.fill('d???', { limit: 20 }));
  expect(app.fetched).not.toContain('thesaurus-graph');
  await app.button('More answers').click();
  await expectAnswers(app, solver.fill('d???', { limit: 100 }));

  await app.field('Whole clue').fill('opera star');
  await expectAnswers(app, solver.fill('d???', { means: 'opera star', limit: 20 }));
  await expect(app.results).toContainText('Those closest to it in meaning come first.');
});

test('squares are told from a phrase, and those that a new clue ends can be brought back', async ({
  app,
}) => {
  await app.open();
  for (const [text, count] of [
    ['d...y r...', 1],
    ['Wait... what?', 0],
    ['m----r n-----', 1],
    ['___ and mouse (3)', 0],
    ['c_t', 1],
  ]) {
    await app.phrase.fill(text);
    await expect(app.button('Fill in these squares')).toHaveCount(count);
  }
  await app.button('Fill in these squares').click();
  await app.field('Whole clue').fill('bed');
  await app.field('Whole clue').fill('feline');
  await expect(app.field('Known letters')).toHaveValue('');
  await app.button('Bring back the last clue').click();
  await expect(app.answers.first()).toHaveText('cat fits the squares');
});

test('a word that hides by chance does not keep back the answer by meaning', async ({ app }) => {
  await app.open({ clue: 'Capital of France (5)' });
  await expectAnswers(app, solver.solve('Capital of France (5)'));
  await app.button('More answers, by meaning').click();
  await expect(app.answers).toContainText(['Paris fits the squares']);
});

test('squares that were being filled stay only for a phrase that fits them', async ({ app }) => {
  await app.open({ pattern: 's???e' });
  await app.phrase.fill('least');
  await app.expectRows(best('least', { pattern: 's???e' }));
  await app.open({ pattern: 's???e' });
  await app.phrase.pressSequentially('listen');
  await app.expectRows(best('listen'));
});

test('a clue that cannot be solved says what is wrong', async ({ app }) => {
  for (const [settings, message] of [
    [{ clue: 'Dirty room reworked as a place' }, 'Add the lengths at the end of the clue'],
    [{ clue: CLUE, pattern: 'd???' }, '“Whole clue” asks for (9), but “Known letters” has (4).'],
    [{ clue: CLUE, lengths: '5,4' }, '“Whole clue” asks for (9), but “Word lengths” for (5,4).'],
    [{ clue: 'Dirty room (9,x)' }, 'The lengths in “Whole clue” must be numbers above 0'],
    [{ clue: `${'a'.repeat(1001)} (4)` }, '“Whole clue” has 1,001 letters, and the most is 1,000.'],
    [{ pattern: 'qqq?' }, 'No word or phrase in the list fits.'],
    [
      { clue: CLUE, q: 'cat', blanks: 1 },
      'Answers take no notice of the phrase or “Blanks to add”.',
    ],
  ]) {
    await app.open(settings);
    await expect(app.results).toContainText(message);
  }
});

test('another language, or a file, gives its own answers', async ({ app }) => {
  const language = await loadLanguage('es');
  await app.open({ lang: 'es', pattern: '??ñ?' });
  await expectAnswers(
    app,
    new Crossword(language.words(), { language }).fill('??ñ?', { limit: 20 }),
  );
  expect(app.fetched).toEqual(['index', 'worker-bare', 'words-es', 'worker-clues-bare']);

  await app.open({ pattern: 'v??? v????' });
  await app.chooseFile('grid.txt', 'vile verse;20\nvoid voice;60\n');
  await expect(app.answers).toHaveText(['void voice', 'vile verse']);
  await app.field('Add this file to English').check();
  await expect(app.answers).toContainText(['vice versa']);
  await expect(app.answers).toContainText(['vile verse']);
});
