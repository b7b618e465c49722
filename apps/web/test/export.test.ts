import { expect, test } from './support/fixtures.js';
import { best, english, listed } from './support/library.js';

const linesOf = (bytes) => bytes.toString().split('\n').slice(0, -1);

test('a small listing is saved whole, as text and as CSV', async ({ app, page }) => {
  const all = listed('dormitory');
  await app.open({ q: 'dormitory', view: 'all' });
  const text = await app.save('Save as text');
  expect(text.name).toBe('dormitory-anagrams.txt');
  expect(linesOf(text.bytes)).toEqual(all);
  await expect(page.getByText(`Saved ${all.length} anagrams of “dormitory”.`)).toBeVisible();

  const { bytes } = await app.save('Save as CSV');
  const rows = all.map((line, at) => `"${line}",${at + 1}\r\n`);
  expect(bytes.toString()).toBe(`\ufeffanagram,number\r\n${rows.join('')}`);
});

for (const [view, cap, expected] of [
  ['best', 1000, best],
  ['all', 100_000, listed],
  ['shuffled', 10_000, (phrase, query) => listed(phrase, { ...query, random: true, seed: 5 })],
]) {
  test(`the view "${view}" states its cap, and says when a file was cut`, async ({ app, page }) => {
    const phrase = 'Clint Eastwoods';
    const shown = cap.toLocaleString('en');
    expect(english.count(phrase)).toBeGreaterThan(cap);
    await app.open({ q: phrase, view, seed: 5 });
    await expect(page.getByText(`Up to ${shown} anagrams`)).toBeVisible();
    const { name, bytes } = await app.save('Save as text');
    expect(name).toBe(`clint-eastwoods-first-${cap}-anagrams.txt`);
    expect(linesOf(bytes).join('\n')).toBe(expected(phrase, { maxResults: cap }).join('\n'));
    await expect(page.getByText(new RegExp(`first ${shown} anagrams.*was cut`))).toBeVisible();
  });
}

test('a file can start at the row in view', async ({ app }) => {
  await app.open({ q: 'Clint Eastwood', view: 'all', at: 80_001 });
  await app.field('Start at the row in view').check();
  const { name, bytes } = await app.save('Save as CSV');
  expect(name).toBe('clint-eastwood-from-80001-anagrams.csv');
  const lines = listed('Clint Eastwood', { offset: 80_000, maxResults: 100_000 });
  expect(lines.length).toBeGreaterThan(0);
  const rows = lines.map((line, at) => `"${line}",${80_001 + at}\r`);
  expect(linesOf(bytes).slice(1).join('\n')).toBe(rows.join('\n'));
});

test('a second file waits for the first, and a file is not made twice at once', async ({
  app,
  page,
}) => {
  const names = [];
  page.on('download', (download) => names.push(download.suggestedFilename()));
  await app.open({ q: 'dormitory' });
  await app.button('Save as text').evaluate((text) => {
    for (const button of [text, text, text.nextElementSibling]) button.click();
  });
  await expect.poll(() => names).toEqual(['dormitory-anagrams.txt', 'dormitory-anagrams.csv']);
});

test('a file that is being made is saved, though its phrase has gone', async ({ app, page }) => {
  await app.open({ q: 'dormitory' });
  const download = page.waitForEvent('download');
  await app.button('Save as text').evaluate((button) => {
    button.click();
    const phrase = Object.assign(document.querySelector('#phrase'), { value: '' });
    phrase.dispatchEvent(new InputEvent('input'));
  });
  expect((await download).suggestedFilename()).toBe('dormitory-anagrams.txt');
});

test('files say which letters each line adds and leaves', async ({ app }) => {
  await app.open({ q: 'dormitory', blanks: 1, spare: 1, pattern: 'diary room' });
  expect(String((await app.save('Save as text')).bytes)).toBe('diary room\tadds A, leaves T\n');
  expect(String((await app.save('Save as CSV')).bytes)).toBe(
    '\ufeffanagram,number,changes\r\n"diary room",1,"adds A, leaves T"\r\n',
  );
});
