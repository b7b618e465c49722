import { readdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { lazyEnglishAnagrams } from '@x/anagrams/english-lazy';
import { expect, test } from './support/fixtures.js';
import { best, english } from './support/library.js';

const PHRASE = 'Clint Eastwood';
const withoutModel = () => best(PHRASE, {}, lazyEnglishAnagrams({}));

test('the page works before the model has arrived, and shows its progress', async ({
  app,
  host,
  page,
}) => {
  const release = host.holdHalfway('model');
  await page.goto(host.url);
  await app.phrase.fill(PHRASE);
  await app.expectRows(withoutModel());
  await app.expectTotal(english.count(PHRASE));
  await expect(app.offers.first()).toBeVisible();
  const rough = page.getByText('The ranking is rough until the language model has arrived.');
  await expect(rough).toBeVisible();
  const progress = page.getByRole('progressbar', { name: 'Loading the language model' });
  await expect.poll(() => progress.evaluate((bar) => bar.position)).toBeGreaterThan(0.1);
  expect(await progress.evaluate((bar) => bar.position)).toBeLessThan(0.5);

  release();
  await app.expectRows(best(PHRASE));
  await expect(progress).toBeHidden();
  await expect(rough).toBeHidden();
});

const FAILURES = {
  'the connection failed': (response) => response.destroy(),
  'the server answered with error 503': (response) => response.writeHead(503).end(),
  'a web page came in its place': (response) =>
    response.setHeader('Content-Type', 'text/html').end('<p>Log in to the Wi-Fi'),
  'it arrived incomplete': (response, bytes) => response.end(bytes.subarray(0, 1000)),
};

test('a failed download of the model is explained, and can be tried again', async ({
  app,
  host,
  page,
}) => {
  host.spoilers.set('model', (response) => response.writeHead(404).end());
  await page.goto(`${host.url}#q=${PHRASE}`);
  await expect(app.alert).toContainText('error 404');
  for (const [cause, spoil] of Object.entries(FAILURES)) {
    host.spoilers.set('model', spoil);
    await app.button('Try again').click();
    await expect(app.alert).toContainText(`The language model could not be downloaded: ${cause}.`);
  }
  await app.expectRows(withoutModel());

  host.spoilers.clear();
  await app.button('Try again').click();
  await app.expectRows(best(PHRASE));
  await expect(app.alert).toHaveCount(0);
});

test('without the word list, typing is kept until the network is back', async ({
  app,
  host,
  page,
}) => {
  host.spoilers.set('worker', FAILURES['the connection failed']);
  await page.goto(host.url);
  await app.phrase.fill(PHRASE);
  await expect(app.alert).toHaveText(
    'The word list could not be downloaded: the connection failed.',
  );
  await expect(app.results).toContainText('There are no results without the word list.');
  await expect(page.getByText(/Searching|Counting|Looking|Loading|Waiting/)).toHaveCount(0);

  host.spoilers.clear();
  await page.context().setOffline(true);
  await page.context().setOffline(false);
  await app.expectRows(best(PHRASE));
});

for (const [asset, lang, name] of [
  ['worker', 'en', 'word list'],
  ['model', 'en', 'language model'],
  ['words', 'es', 'Spanish word list'],
]) {
  test(`when the ${name} stops halfway, it is tried again, and then the person is told`, async ({
    app,
    host,
    page,
  }) => {
    const tries = () => host.requests.filter((url) => url.includes(`/${asset}-`)).length;
    /** Lets the page's time pass quickly, for as long as something is not yet so. */
    const waitFor = (read) =>
      expect.poll(async () => {
        if (tries() > 0) await page.clock.fastForward(4000);
        return read();
      });
    await page.clock.install();
    host.holdHalfway(asset);
    await page.goto(`${host.url}#q=Roma&lang=${lang}`);
    await waitFor(() => app.alert.allTextContents()).toEqual([
      expect.stringContaining(`The ${name} could not be downloaded: it stopped arriving.`),
    ]);
    expect(tries()).toBe(2);

    await app.button('Try again').click();
    await expect.poll(tries).toBe(3);
    host.spoilers.clear();
    await waitFor(tries).toBe(4);
    await expect(page.locator('progress')).toHaveCount(0);
    await expect(app.rows.first()).toBeVisible();
    await expect(app.alert).toHaveCount(0);
  });
}

test('a script that workers cannot run is fetched again', async ({ app, host, page }) => {
  host.spoilers.set('worker', (response, bytes) => response.end(bytes.subarray(0, 100_000)));
  await page.goto(`${host.url}#q=${PHRASE}`);
  await expect(app.alert).toContainText(
    'The word list could not be downloaded: it arrived damaged',
  );
  host.spoilers.clear();
  await app.button('Try again').click();
  await app.expectRows(best(PHRASE));
});

test('the page’s own script is under 100 KB compressed', () => {
  const assets = new URL('../dist/assets/', import.meta.url);
  const own = readdirSync(assets).filter((name) => /^(?!worker-).*\.js$/.test(name));
  const bytes = own.map((name) => gzipSync(readFileSync(new URL(name, assets))).length);
  expect(bytes).toEqual([expect.any(Number)]);
  expect(bytes[0]).toBeLessThan(100_000);
});
