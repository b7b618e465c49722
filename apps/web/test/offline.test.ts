import { Anagrams } from '@x/anagrams';
import { loadLanguage } from '@x/languages/node';
import { App } from './support/app.js';
import { expect, test } from './support/fixtures.js';
import { best, listed } from './support/library.js';

test.use({ serviceWorkers: 'allow' });

const PHRASE = 'Maria Elena Sander';
const promiseOn = (page) => page.getByText('This page now works offline.');
const scriptOf = (page) => page.locator('script').getAttribute('src');

async function bestIn(code) {
  const language = await loadLanguage(code);
  return best(PHRASE, {}, new Anagrams(language.words(), { language }));
}

async function goOffline({ host, page }) {
  host.stop();
  await page.goto('about:blank');
  await page.context().setOffline(true);
}

/** Uses English and Spanish, and leaves. */
async function useTwoLanguages({ app, host, page }) {
  await app.open({ q: PHRASE }, host.url);
  await expect(promiseOn(page)).toBeVisible();
  await app.field('Language').selectOption('es');
  await app.expectRows(await bestIn('es'));
  await expect(promiseOn(page)).toBeVisible();
  const script = await scriptOf(page);
  await page.goto('about:blank');
  return script;
}

/** Opens the old page, and waits until the new build is ready to take over. */
async function returnAfterDeploy({ app, host, page }) {
  host.deploy();
  await app.open({ q: PHRASE }, host.url);
  await page.evaluate(async () => (await navigator.serviceWorker.ready).update());
  const isWaiting = async () => Boolean((await navigator.serviceWorker.ready).waiting);
  await expect.poll(() => page.evaluate(isWaiting)).toBe(true);
}

test('after one visit, all that was used works with no network', async ({ app, host, page }) => {
  await app.open({ q: 'Sarah Mitchell', view: 'pseudonyms' }, host.url);
  await expect(app.row(3)).toHaveText('Camille Thrash');
  await expect(promiseOn(page)).toBeVisible();
  await goOffline({ host, page });

  await app.open({ q: PHRASE }, `${host.url}?from=a-friend`);
  await app.expectRows(best(PHRASE));
  await app.field('All').check();
  await expect(app.row(1)).toHaveText(listed(PHRASE, { maxResults: 1 }));
  await app.field('Pseudonyms').check();
  await expect(app.total).toHaveText(/\d pseudonym/);
  await page.getByRole('link', { name: 'Licences' }).click();
  for (const credit of [
    'Kevin Atkinson',
    'Carnegie Mellon',
    'SIL OPEN FONT',
    'WordNet 3.0 Copyright',
    'Census Bureau',
  ])
    await expect(page.getByText(credit)).toBeVisible();
});

test('a first visit fetches each data file once, and none that it does not use', async ({
  app,
  host,
  page,
}) => {
  await app.open({ q: PHRASE }, host.url);
  await expect(promiseOn(page)).toBeVisible();
  const data = host.requests.flatMap(
    (url) => /assets\/(?!index)(.+)-[\w-]{8}\.(js|txt)$/.exec(url)?.[1] ?? [],
  );
  expect(data).toEqual(['worker-en', 'model', 'triples']);
});

test('offline, a language that is not there points to those that are', async ({
  app,
  host,
  page,
}) => {
  await app.open({ lang: 'es' }, host.url);
  await expect(promiseOn(page)).toBeVisible();
  await goOffline({ host, page });
  await page.goto(host.url);
  await app.phrase.fill(PHRASE);
  await expect(app.alert).toContainText('Spanish works with no network.');
  await app.button('Use Spanish').click();
  await app.expectRows(await bestIn('es'));
});

test('a new build leaves an open page its languages, and then has them offline too', async ({
  app,
  host,
  page,
}) => {
  const oldScript = await useTwoLanguages({ app, host, page });
  await returnAfterDeploy({ app, host, page });
  await app.field('Language').selectOption('es');
  await app.expectRows(await bestIn('es'));
  expect(await scriptOf(page)).toBe(oldScript);

  host.stop();
  await page.reload();
  await expect(page.locator('script')).not.toHaveAttribute('src', oldScript);
  await app.expectRows(await bestIn('es'));
  await app.field('Language').selectOption('en');
  await app.expectRows(best(PHRASE));
  const stored = await page.evaluate(async () => {
    const name = (await caches.keys()).find((each) => each.startsWith('wordkit data'));
    return (await (await caches.open(name)).keys()).length;
  });
  expect(stored).toBe(5);
});

test('an old page that needs a file that has gone moves to the new build', async ({
  app,
  host,
  page,
}) => {
  const oldScript = await useTwoLanguages({ app, host, page });
  host.deploy();
  await app.open({ q: PHRASE }, host.url);
  await app.field('Language').selectOption('de');
  await expect(page.locator('script')).not.toHaveAttribute('src', oldScript);
  await app.expectRows(await bestIn('de'));
  await expect(promiseOn(page)).toBeVisible();
});

test('it asks first if that would lose a word file', async ({ app, host, page }) => {
  await app.open({ q: PHRASE }, host.url);
  await app.chooseFile('own.txt', 'marina\naeleanders\n');
  await app.expectTotal(1n);
  host.deploy();
  await app.field('Pseudonyms').check();
  await expect(app.alert).toContainText('this page has a newer version');
  await app.button('Reload, without the word file').click();
  await expect(app.total).toHaveText(/\d pseudonym/);
  await expect(page.getByText('This link was made with a word file')).toBeVisible();
});

test('neither a second tab nor a reload with no network costs the copy', async ({
  app,
  host,
  page,
  context,
}) => {
  const oldScript = await useTwoLanguages({ app, host, page });
  await returnAfterDeploy({ app, host, page });
  const second = new App(await context.newPage());
  await second.open({ q: PHRASE }, host.url);
  await second.chooseFile('own.txt', 'cat\n');
  await second.expectTotal(0n);
  await second.field('Pseudonyms').check();
  await expect(second.alert).toContainText('this page has a newer version');

  host.stop();
  await second.button('Reload, without the word file').click();
  await expect(second.page.getByText('This link was made with a word file')).toBeVisible();
  await app.field('Language').selectOption('es');
  await app.expectRows(await bestIn('es'));
  expect(await scriptOf(page)).toBe(oldScript);
});

test('a web page in place of a script is not kept, and the copy is tried again', async ({
  app,
  host,
  page,
}) => {
  host.spoilers.set('index', (response, bytes, request) =>
    request.headers['sec-fetch-dest'] === 'empty'
      ? response
          .setHeader('Content-Type', 'text/html')
          .setHeader('Cache-Control', 'max-age=600')
          .end('<p>Log in to the Wi-Fi')
      : response.setHeader('Cache-Control', 'no-store').end(bytes),
  );
  const failure = page.getByText('The copy for use offline could not be saved.');
  await app.open({ q: PHRASE }, host.url);
  await expect(failure).toBeVisible();
  await page.reload();
  await app.expectRows(best(PHRASE));
  await expect(failure).toBeVisible();

  host.spoilers.clear();
  await expect(promiseOn(page)).toBeVisible();
  await goOffline({ host, page });
  await app.open({ q: PHRASE }, host.url);
  await app.expectRows(best(PHRASE));
});

test('a full store is reported, and the page works all the same', async ({ app, host, page }) => {
  await page.addInitScript(() => {
    window.put = Cache.prototype.put;
    Cache.prototype.put = () => Promise.reject(new DOMException('', 'QuotaExceededError'));
  });
  await app.open({ q: PHRASE }, host.url);
  await app.expectRows(best(PHRASE));
  await app.button('Try saving again').evaluate((button) => {
    Cache.prototype.put = window.put;
    button.click();
  });
  await expect(promiseOn(page)).toBeVisible();
});
