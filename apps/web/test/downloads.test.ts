import { readdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { lazyEnglishAnagrams } from '@x/anagrams/english-lazy';
import { expect, test } from './support/fixtures.js';
import { best, english, listed } from './support/library.js';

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
  const progress = page.getByRole('progressbar', { name: 'Loading the language model' });
  await expect.poll(() => progress.evaluate((bar) => bar.position)).toBeGreaterThan(0.1);
  expect(await progress.evaluate((bar) => bar.position)).toBeLessThan(0.5);

  release();
  await app.expectRows(best(PHRASE));
  await expect(progress).toBeHidden();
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

  host.spoilers.clear();
  await page.context().setOffline(true);
  await page.context().setOffline(false);
  await app.expectRows(best(PHRASE));
});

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

test.describe('after one visit', () => {
  test.use({ serviceWorkers: 'allow' });

  test('everything works with no network', async ({ app, host, page }) => {
    await app.open({}, host.url);
    await expect(page.getByText('This page now works offline.')).toBeVisible();
    host.stop();
    await page.goto('about:blank');
    await page.context().setOffline(true);

    await app.open({ q: PHRASE }, `${host.url}?from=a-friend`);
    await app.expectRows(best(PHRASE));
    await app.field('All').check();
    await expect(app.row(1)).toHaveText(listed(PHRASE, { maxResults: 1 }));
    await page.getByRole('link', { name: 'Licences' }).click();
    for (const credit of ['Kevin Atkinson', 'Carnegie Mellon', 'SIL OPEN FONT LICENSE'])
      await expect(page.getByText(credit)).toBeVisible();
  });
});
