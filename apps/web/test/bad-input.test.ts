// Broken addresses, unreadable files and failed downloads are tested beside their good cases.
import { expect, test } from './support/fixtures.js';
import { best, english } from './support/library.js';

const MARKUP = '<img src=x onerror=alert()>';

test('markup stays text in the phrase, the address, a file and its name', async ({ app, page }) => {
  await app.open([
    ['q', MARKUP],
    ['keep', '<i>'],
    ['ban', MARKUP],
    [MARKUP, '1'],
  ]);
  await expect(app.alert).toContainText(MARKUP);
  await expect(app.kept).toHaveText(['<i>']);
  await expect(app.words('Banned words')).toHaveText([MARKUP]);
  await expect(page).toHaveTitle(`${MARKUP} – Wordkit anagrams`);

  await app.button('Put back <i>').click();
  await app.words('Banned words').click();
  await app.chooseFile(`${MARKUP}.json`, JSON.stringify(['<img onerror=alert() src=x>']));
  await expect(page.getByText(`${MARKUP}.json has 1 word`)).toBeVisible();
  await app.button('<img onerror=alert() src=x>').click();
  await expect(app.stage).toHaveAccessibleName('<img onerror=alert() src=x>');
  await expect(page.locator('img, i')).toHaveCount(0);
});

test('a spreadsheet is given no formula', async ({ app }) => {
  const cells = {
    '=a&b': `"'=a&b"`,
    '+ac': `"'+ac"`,
    '-ad': `"'-ad"`,
    '@ae': `"'@ae"`,
    '＝af': `"'＝af"`,
    'a",=g': '"a"",=g"',
  };
  await app.open();
  await app.chooseFile('words.json', JSON.stringify(Object.keys(cells)));
  for (const [word, cell] of Object.entries(cells)) {
    await app.phrase.fill([...word].reverse().join(''));
    await app.expectRows([word]);
    const { bytes } = await app.save('Save as CSV');
    expect(bytes.toString().split('\r\n')[1]).toBe(`${cell},1`);
  }
});

test('the security policy stops inline scripts and other origins', async ({ host, page }) => {
  await page.goto('./');
  const stopped = await page.evaluate(async (other) => {
    const violation = () =>
      new Promise((resolve) =>
        addEventListener('securitypolicyviolation', resolve, { once: true }),
      );
    const first = violation();
    document.head.append(Object.assign(document.createElement('script'), { text: 'ran = true' }));
    await first;
    const second = violation();
    await fetch(other, { mode: 'no-cors' }).catch(() => {});
    return [(await first).effectiveDirective, (await second).effectiveDirective, 'ran' in window];
  }, host.url);
  expect(stopped).toEqual(['script-src-elem', 'connect-src', false]);
});

test('a phrase that is too long is kept, with both numbers given', async ({ app }) => {
  await app.open({ q: 'dormitory', keep: 'room' });
  for (const letters of [1001, 100_000]) {
    await app.phrase.fill('a'.repeat(letters));
    await expect(app.alert).toHaveText(
      `This phrase is too long: it has ${letters.toLocaleString('en')} letters, and the most is 1,000.`,
    );
    expect(await app.phrase.inputValue()).toHaveLength(letters);
  }
  await app.phrase.fill('dormitory');
  await app.expectRows(best('dormitory', { include: ['room'] }));
});

test.describe('a worker that dies', () => {
  /** From now on, a worker is killed in place of getting a call of this name, as a browser might. */
  const killAt = (page, name) =>
    page.evaluate((fatal) => {
      window.send ??= Worker.prototype.postMessage;
      Worker.prototype.postMessage = function (message, ...rest) {
        if (message.path[0] === fatal) this.terminate();
        else send.call(this, message, ...rest);
      };
    }, name);

  test('in a search is reported, and the next has the same file', async ({ app, page }) => {
    await app.open({ q: 'room' });
    await app.chooseFile('words.txt', 'dirty\nmoor\n');
    await expect(app.results).toContainText('Using “words.txt”');
    await app.expectRows(['moor']);
    await killAt(page, 'best');
    await app.phrase.fill('dormitory');
    await expect(app.alert).toHaveText(/^The search stopped unexpectedly/);
    await expect(app.phrase).toHaveValue('dormitory');

    await killAt(page, 'nothing');
    await app.button('Try again').click();
    await app.expectRows(['dirty moor']);
  });

  test('in a count leaves the results alone', async ({ app, page }) => {
    await app.open({ q: 'room' });
    await app.expectTotal(english.count('room'));
    await killAt(page, 'count');
    await app.phrase.fill('dormitory');
    await expect(page.getByText('The count stopped unexpectedly.')).toBeVisible();
    await app.expectRows(best('dormitory'));

    await killAt(page, 'nothing');
    await app.button('Count again').click();
    await app.expectTotal(english.count('dormitory'));
  });
});
