import { gzipSync } from 'node:zlib';
import { Anagrams } from '@x/anagrams';
import { WordList } from '@x/wordlist';
import { english } from '@x/wordlist-en';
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
    ['words.gz', gzipSync(LINES), /gzip/],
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
  await app.chooseFile(aff.name, aff.buffer);
  await expect(app.alert).toContainText('choose it together with its .dic file');
  await page.getByLabel('Choose a word file').setInputFiles([aff, dic]);
  await app.expectRows(['cats']);

  await page.getByLabel('Choose a word file').setInputFiles(dic);
  await expect(page.locator('.report')).toContainText(/stems only.*“Affix file”/);
  await page.getByLabel('Affix file').setInputFiles(aff);
  await app.expectRows(['cats']);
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
