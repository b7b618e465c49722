import { englishAnagrams } from '@x/anagrams/english';
import { expect, test } from './support/fixtures.js';
import { best, english } from './support/library.js';

const PHRASE = 'mature hornet';

test('each filter and each kind of clue gives the library’s results', async ({ app }) => {
  const typed = (label, text) => () => app.field(label).fill(text);
  const chosen = (label, value) => () => app.field(label).selectOption(value);
  const cases = [
    ['Filters', typed('Fewest words', '4'), { minWords: 4 }],
    ['Filters', typed('Most words', '2'), { maxWords: 2 }],
    ['Filters', typed('Shortest word', '4'), { minLength: 4 }],
    ['Filters', typed('Longest word', '3'), { maxLength: 3 }],
    ['Filters', () => app.field('No word twice').check(), { repeats: false }],
    ['Clue', typed('Word lengths', '(6,6)'), { lengths: [6, 6] }],
    ['Clue', typed('Known letters', 'm????? ?a????'), { pattern: 'm????? ?a????' }],
    ['Clue', chosen('Blanks to add', '1'), { blanks: 1 }],
    ['Clue', chosen('Letters to leave out', '2'), { spare: 2 }],
  ];
  await app.open({ q: PHRASE });
  for (const [tool, set, query] of cases) {
    expect(english.count(PHRASE, query)).not.toBe(english.count(PHRASE));
    await app.openTool(tool);
    await set();
    await app.expectTotal(english.count(PHRASE, query));
    await app.expectRows(best(PHRASE, query));
    await app.button(`Clear the ${tool.toLowerCase()}`).click();
  }
});

test('a result says which letters it adds and leaves', async ({ app }) => {
  await app.open({ q: 'quixq', blanks: 1, spare: 2, pattern: 'quiz' });
  await expect(app.rows).toHaveText(['quiz adds Z, leaves X Q']);
});

test('names and rarer words can be added', async ({ app }) => {
  await app.open({ q: PHRASE });
  await app.openTool('Words');
  for (const [label, options] of [
    ['Names of people and places', { names: true }],
    ['Rarer words', { names: true, level: 70 }],
  ]) {
    const finder = englishAnagrams(options);
    await app.field(label).check();
    await app.expectTotal(finder.count(PHRASE));
    await app.expectRows(best(PHRASE, {}, finder));
  }
});

test('a filter or clue that makes no sense is explained, and stays as typed', async ({ app }) => {
  await app.open({ q: PHRASE, 'min-words': 3 });
  for (const [tool, label, text, message] of [
    ['Filters', 'Most words', 'two', '“Most words” must be a whole number'],
    ['Filters', 'Most words', '2', '“Fewest words” is 3, but “Most words” is only 2'],
    ['Clue', 'Word lengths', 'six', '“Word lengths” must be numbers above 0'],
    ['Clue', 'Word lengths', '3,3,3', /\b9\b.*\b12\b/],
  ]) {
    await app.openTool(tool);
    await app.field(label).fill(text);
    await expect(app.alert).toContainText(message);
    await expect(app.field(label)).toHaveValue(text);
    await app.field(label).clear();
    await app.expectRows(best(PHRASE, { minWords: 3 }));
  }
});

test('a clue or a rack that is typed as the phrase can be taken as one', async ({ app }) => {
  await app.open({ q: `${PHRASE} (6,6)` });
  await app.button('Use (6,6) as word lengths').click();
  await app.expectRows(best(PHRASE, { lengths: [6, 6] }));
  await app.field('Known letters').fill('m_____ n.....');
  await app.expectRows(best(PHRASE, { pattern: 'm????? n?????' }));

  await app.open({ q: `${PHRASE} (6–4'2).` });
  await app.button("Use (6–4'2) as word lengths").click();
  await app.expectRows(best(PHRASE, { lengths: [6, 6] }));

  await app.open({ q: 'retain?' });
  await app.button('Find single words with 1 blank').click();
  await app.expectRows(best('retain', { blanks: 1, maxWords: 1 }));
  await app.phrase.fill('dormitory');
  await app.expectRows(best('dormitory'));
});

test('known letters are read as people type them', async ({ app }) => {
  const expected = best(PHRASE, { pattern: 'm????r n?????' });
  await app.open({ q: PHRASE });
  await app.openTool('Clue');
  for (const [lengths, letters] of [
    ['', 'm _ _ _ _ r  n _ _ _ _ _'],
    ['', 'M - - - - R / N - - - - -'],
    ['', 'm----r n-----'],
    ['', 'm——r n——-'],
    ['', 'm….r n…..'],
    ['', 'm????r-n?????'],
    ['', 'mother-nature'],
    ['', 'm????rn????? (6,6)'],
    ['6–6', 'm????rn?????'],
    ['(6,6).', 'm _ _ _ _ r n _ _ _ _ _'],
    ['6 6', 'm----rn-----'],
  ]) {
    await app.button('Clear the clue').click({ force: true });
    await app.expectRows(best(PHRASE));
    await app.field('Word lengths').fill(lengths);
    await app.field('Known letters').fill(letters);
    await app.expectRows(expected);
  }
});

test('a mistake is worded by the page’s own labels, and a button clears it', async ({ app }) => {
  for (const [settings, message, label] of [
    [
      { pattern: 'm*' },
      '“Known letters” takes letters, and one of ? _ . - for each',
      'Known letters',
    ],
    [
      { pattern: 'm???' },
      '“Known letters” has 4 squares, but the phrase has 12 letters.',
      'Known letters',
    ],
    [
      { pattern: 'm???? ???????', lengths: '6,6' },
      '“Word lengths” asks for (6,6), but “Known letters” has (5,7).',
      'Known letters',
    ],
    [
      { lengths: '6,6', blanks: 1 },
      'add up to 12, but the phrase has 13 letters with 1 added.',
      'Word lengths',
    ],
    [
      { lengths: '999999999' },
      'asks for 999,999,999 letters, and the most is 1,000.',
      'Word lengths',
    ],
    [
      { 'min-words': 2, 'one-word': 1 },
      '“Fewest words” is 2, but “One word only” is on.',
      'One word only',
    ],
  ]) {
    await app.open({ q: PHRASE, ...settings });
    await expect(app.alert).toContainText(message);
    await app.button(`Clear “${label}”`).click();
    await expect(app.rows.first()).toBeVisible();
  }
});

test('with no anagrams, the setting that is the cause is named, and can be cleared', async ({
  app,
}) => {
  for (const [settings, cause, button] of [
    [{ 'min-length': 7, 'no-repeats': 1, ban: 'dirt' }, '“Shortest word”', 'Clear “Shortest word”'],
    [{ pattern: 'z???? ????', 'max-words': 4 }, '“Known letters”', 'Clear “Known letters”'],
    [
      { lengths: '5,4', 'min-words': 3 },
      '“Fewest words” or without “Word lengths”',
      'Clear “Fewest words”',
    ],
    [{ keep: 'oioy', 'max-words': 4 }, 'the kept words', 'Put back the kept words'],
    [
      { 'min-words': 9, pattern: 'z????????', ban: 'dirt', view: 'all' },
      '“Fewest words” and “Known letters”',
      'Clear these',
    ],
  ]) {
    await app.open({ q: 'dormitory', ...settings });
    await expect(app.results).toContainText(`There would be some without ${cause}.`);
    await expect(app.results).not.toContainText('pattern');
    await app.button(button).click();
    await expect(app.rows.first()).toBeVisible();
  }

  await app.open({ q: 'dormitory' });
  await app.chooseFile('own.txt', 'cat\n');
  await expect(app.results).toContainText('There would be some without your word file.');
  await app.button('Use the usual word list').click();
  await app.expectRows(best('dormitory'));

  await app.open({ q: 'dormitory 182' });
  await app.button('Leave out the digits').click();
  await app.expectRows(best('dormitory'));

  await app.open({ q: 'qqq', 'max-words': 2 });
  await expect(app.results).toContainText('Try a few more letters');
});

test('a clue ends with its phrase, though not with a correction, and can be brought back', async ({
  app,
  page,
}) => {
  await app.open({ q: 'mature hornes', lengths: '6,6', 'max-words': 3 });
  await app.phrase.press('End');
  await app.phrase.press('Backspace');
  await app.phrase.press('t');
  await app.expectRows(best(PHRASE, { lengths: [6, 6] }));

  await app.phrase.selectText();
  await app.phrase.pressSequentially('the dormitory');
  await app.expectRows(best('the dormitory', { maxWords: 3 }));
  await app.button('Bring back the last clue').click();
  await expect(page).toHaveURL(/lengths=6%2C6/);
});

test('an example gives the answer that it shows, whatever was set before', async ({ app }) => {
  await app.open({ lengths: '6,6', 'max-words': 1, ban: 'dirty', view: 'shuffled' });
  await app.button('dormitory dirty room').click();
  await app.expectRows(best('dormitory'));
});
