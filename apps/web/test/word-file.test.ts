import { existsSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { Anagrams } from '@x/anagrams';
import { WordList } from '@x/wordlist';
import { readWordList } from '@x/wordlist/node';
import { english } from '@x/wordlist-en';
import { language } from '@x/wordlist-en/language';
import { expect, test } from './support/fixtures.js';
import { best } from './support/library.js';

const PHRASE = 'dormitory cafe';
const WORDS = ['dirty', 'room', 'moor', 'café', 'face'];
const LINES = `${WORDS.join('\n')}\n`;
const FILES = {
  'lines.txt': LINES,
  'counts.csv': `word,count\n${WORDS.map((word, at) => `${word},${10 ** at}\n`).join('')}`,
  'words.json': JSON.stringify([...WORDS, 'dormitory']),
  'hunspell.dic': `4\n${WORDS.slice(1).join('/SM\n')}/M\ndirty/M\ntidy/T\n`,
  'utf-16.txt': Buffer.from(`\ufeff${LINES}of\r\n`, 'utf16le'),
  'latin-1.txt': Buffer.from(`${LINES}été\n`, 'latin1'),
  'large.txt': english({ level: 70 }).toString(),
};

function readInNode(content, options) {
  const notes = [];
  const list = WordList.parse(Buffer.from(content), {
    ...options,
    onNote: (note) => notes.push(note),
  });
  return { list, notes, finder: new Anagrams(list) };
}

test('each form of file is read as in Node, and nothing is sent', async ({ app, page }) => {
  await app.open({ q: PHRASE });
  await app.expectRows(best(PHRASE));
  const fetched = [...app.requests];
  for (const [name, content] of Object.entries(FILES)) {
    const { list, notes, finder } = readInNode(content);
    await app.chooseFile(name, content);
    const report = page.locator('.report');
    await expect(report).toContainText(`${name} has ${list.size.toLocaleString('en')} words`);
    await expect(report).toContainText(name === 'counts.csv' ? 'says how common' : 'does not say');
    // The page has its own names for the options that a note ends with.
    for (const text of [list.at(0), ...notes.map((note) => note.split('`')[0])])
      await expect(report).toContainText(text, { ignoreCase: true });
    await app.expectRows(best(PHRASE, {}, finder));
    await app.expectTotal(finder.count(PHRASE));
  }
  expect(app.requests).toEqual(fetched);

  await app.field('Use this file in place of English').uncheck();
  await app.expectRows(best(PHRASE));
});

test('a file can be dropped anywhere', async ({ app, page }) => {
  await app.open({ q: PHRASE });
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], 'dropped.txt'));
    return transfer;
  }, LINES);
  await page.dispatchEvent('footer', 'dragover', { dataTransfer });
  await expect(page.getByText('Drop your word file')).toBeVisible();
  await page.dispatchEvent('footer', 'drop', { dataTransfer });
  await expect(page.getByText('dropped.txt has 5 words')).toBeVisible();
  await app.expectRows(best(PHRASE, {}, readInNode(LINES).finder));
});

test('a file whose encoding cannot be guessed is read once that is chosen', async ({ app }) => {
  // "кот" and "ток".
  const content = Buffer.from([0xea, 0xee, 0xf2, 0x0a, 0xf2, 0xee, 0xea, 0x0a]);
  await app.open({ q: 'кто' });
  await app.chooseFile('russian.txt', content);
  await expect(app.alert).toContainText(/“russian.txt” could not be read.*“Encoding”/);
  await app.field('Encoding').selectOption('windows-1251');
  await app.expectRows(['кот', 'ток']);
  await expect(app.alert).toHaveCount(0);
});

test('an unreadable file is explained, and the one before stays in use', async ({ app }) => {
  await app.open({ q: PHRASE });
  await app.chooseFile('good.txt', LINES);
  const expected = best(PHRASE, {}, readInNode(LINES).finder);
  await app.expectRows(expected);
  for (const [name, content, cause] of [
    ['empty.txt', '', /is empty/],
    ['words.pdf', '%PDF-1.7\n1 0 obj\n', /PDF/],
    ['cut.json', '["dirty", "ro', /JSON/],
    ['words.gz', gzipSync(LINES), /gzip data; expand it first\.$/],
  ]) {
    await app.chooseFile(name, content);
    await expect(app.alert).toContainText(`“${name}” could not be read.`);
    await expect(app.alert).toContainText(cause);
    await expect(app.phrase).toHaveValue(PHRASE);
    await app.expectRows(expected);
  }
});

test('an entry with a space in it can be banned whole', async ({ app }) => {
  await app.open({ q: 'crime ace' });
  await app.chooseFile('words.json', '["ice cream", "mice", "race"]');
  await app.expectTotal(2n);
  await app.openTool('Build');
  await app.field('A word of your own').fill('ice cream');
  await app.button('Ban').click();
  await expect(app.rows).toHaveText([/^(mice race|race mice)$/]);
});

test('a note names a control that puts the guess right', async ({ app, page }) => {
  const report = page.locator('.report');
  await app.open({ q: 'tac' });
  await app.chooseFile('pairs.csv', 'chat,cat\nacte,act\n');
  await expect(report).toContainText('“Column” chooses the column, and the format “Whole lines”');
  await app.field('Column').fill('2');
  await app.field('Column').press('Enter');
  await app.expectRows(['act', 'cat']);

  await app.chooseFile('titles.txt', 'catch 22\nroute 66\n');
  await expect(app.field('Column')).toHaveValue('');
  await app.field('Format').selectOption('Whole lines');
  await expect(report.locator('.sample')).toHaveText('catch 22 · route 66');
});

test('a Hunspell dictionary is expanded once it has its affix file', async ({ app, page }) => {
  const file = (name, text) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });
  const [dic, aff] = [file('x.dic', '1\ncat/S\n'), file('x.aff', 'SFX S Y 1\nSFX S 0 s .\n')];
  await app.open({ q: 'acts' });
  await app.openTool('Words');
  await page.getByLabel('Choose a word file').setInputFiles([aff, dic]);
  await app.expectRows(['cats']);

  await page.getByLabel('Choose a word file').setInputFiles(dic);
  await expect(page.locator('.report')).toContainText(/stems only.*“Affix file”/);
  await page.getByLabel('Affix file').setInputFiles(aff);
  await app.expectRows(['cats']);

  await app.button('Remove x.aff').click();
  await expect(page.locator('.report')).toContainText('stems only');
  await app.chooseFile(aff.name, aff.buffer);
  await app.expectRows(['cats']);
});

test('an affix file waits for its dictionary, and any file can be removed', async ({
  app,
  page,
}) => {
  await app.open({ q: 'acts' });
  await app.chooseFile('other.aff', 'SFX S Y 1\nSFX S 0 x .\n');
  await app.chooseFile('x.aff', 'SFX S Y 1\nSFX S 0 s .\n');
  await expect(
    page.getByText('“x.aff” has only rules, and waits for its .dic file.'),
  ).toBeVisible();
  await app.chooseFile('x.dic', '1\ncat/S\n');
  await app.expectRows(['cats']);

  // The next pair has the same names.
  await app.chooseFile('x.aff', 'SFX T Y 1\nSFX T 0 s .\n');
  await app.chooseFile('x.dic', '1\nact/T\n');
  await expect(page.locator('.sample')).toHaveText('act · acts');

  await app.button('Remove other.aff').click();
  await app.button('Remove x.dic').click();
  await app.expectRows(best('acts'));
  await expect(page.getByText(/\.aff|x\.dic/)).toHaveCount(0);
  await expect(page).toHaveURL(/#q=acts$/);
});

test('files that are given together are all used, and one that cannot be read is named', async ({
  app,
}) => {
  await app.open({ q: 'dormitory' });
  await app.chooseFiles({
    'a.txt': 'dirty\n',
    'b.pdf': '%PDF-1.7\n',
    'c.csv': 'word,count\nmoor,90\nroom,1\n',
  });
  await app.expectRows([/^(dirty moor|moor dirty)$/, /^(dirty room|room dirty)$/]);
  await expect(app.alert).toContainText('“b.pdf” could not be read.');
  await expect(app.results).toContainText(
    'Using “c.csv” and “a.txt” in place of the English list.',
  );
});

test('a file with no words never becomes the list, however it is read', async ({ app, page }) => {
  await app.open({ q: 'dormitory' });
  for (const content of ['', '\n \n', '--\n...\n']) {
    await app.chooseFile('empty.txt', content);
    await expect(app.alert).toContainText('could not be read');
    await app.field('Format').selectOption('Whole lines');
    await expect(app.alert).toContainText('The file has no words.');
    await expect(page).toHaveURL(/#q=dormitory$/);
  }
});

test('a file can be added to a language’s list, which keeps its ranking', async ({ app, page }) => {
  await app.open({ q: 'dirk two' });
  await app.chooseFile('own.txt', 'Wordkit\n');
  await app.expectRows(['Wordkit']);
  await app.field('Add this file to English').check();
  const finder = new Anagrams(english().withWords(['Wordkit']), { language });
  await app.expectRows(best('dirk two', {}, finder));
  await app.expectTotal(finder.count('dirk two'));
  await expect(app.results).toContainText('Using the English list with “own.txt”.');
  await expect(page).toHaveURL(/own-file=1&add-file=1$/);
  await expect(app.field('Use this file in place of English')).not.toBeChecked();

  await app.chooseFile('more.txt', 'Kitword\n');
  await expect(app.results).toContainText('with “own.txt” and “more.txt”.');
});

test('letters can be kept apart from their plain forms', async ({ app, page }) => {
  await app.open({ q: 'rås' });
  await app.chooseFile('svenska.txt', 'sår\nsär\nras\n');
  await app.expectTotal(2n);
  await app.field('Letters to keep').fill('ÅÄÖ');
  await expect(app.tiles).toHaveAccessibleName('Tiles left: R Å S');
  await app.expectRows(['sår']);
  await expect(page).toHaveURL(/keep-letters=%C3%85/);
});

test('with a file in place of the list, nothing speaks of that list', async ({ app, page }) => {
  await app.open();
  await app.chooseFile('own.txt', LINES);
  await expect(page.getByText('Using “own.txt” in place of the English list.')).toBeVisible();
  await expect(page.getByRole('list', { name: 'Examples' })).toHaveCount(0);
  await expect(page.locator('footer')).toContainText('Words from “own.txt”. Licences');
  await expect(app.field('Language').locator(':checked')).toHaveText('English, letters only');
});

test('a large dictionary can be cancelled, and is read only once', async ({ app, page }) => {
  const files = ['dic', 'aff'].map((ending) => `/usr/share/hunspell/fr.${ending}`);
  test.skip(!files.every(existsSync) && !process.env.WORDKIT_REQUIRE_DEBIAN, 'needs hunspell-fr');
  const reading = page.getByRole('progressbar', { name: 'Reading “fr.dic”' });
  await app.open({ q: 'Marie Curie' });
  await app.openTool('Words');
  await page.getByLabel('Choose a word file').setInputFiles(files);
  await expect(reading).toBeVisible();
  await app.button('Cancel').click();
  await expect(page.getByText('fr.dic')).toHaveCount(0);
  await app.expectRows(best('Marie Curie'));

  await page.getByLabel('Choose a word file').setInputFiles(files);
  await expect(app.results).toContainText('Using “fr.dic”');
  await expect(app.total).toHaveText(/\d anagrams/);
  let started = 0;
  page.on('worker', () => started++);
  await app.phrase.pressSequentially(' et Pierre Curie sont des savants', { delay: 30 });
  await app.phrase.fill('chien');
  await app.expectTotal(new Anagrams(readWordList(files[0], { affixes: true })).count('chien'));
  expect(started).toBe(0);
});

test('an error names the controls, even for options that conflict', async ({ app }) => {
  await app.open({ q: 'tac' });
  await app.chooseFile('numbers.csv', '1,2\n3,4\n');
  await expect(app.alert).toContainText(
    'Line 1: no column of this table holds words; “Column” takes one as it is.',
  );
  await app.field('Format').selectOption('Whole lines');
  await app.field('Column').fill('2');
  await app.field('Column').press('Enter');
  await expect(app.alert).toContainText('“Column” cannot be used with the format “Whole lines”.');
});

test('what a file is, and not what it says, brings up the affix chooser', async ({ app, page }) => {
  const report = page.locator('.report');
  await app.open({ q: 'tac' });
  await app.chooseFile('stems.txt', '1\ncat/S\n');
  await expect(page.getByLabel('Affix file')).toHaveCount(1);

  await app.chooseFile('tags.txt', 'cat\n#a`affixes`\n');
  await expect(report).toContainText('skipped "#a`affixes`" and any like it');
  await expect(page.getByLabel('Affix file')).toHaveCount(0);
});
