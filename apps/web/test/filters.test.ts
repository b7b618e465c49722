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
});
