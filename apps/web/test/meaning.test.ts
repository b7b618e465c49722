// Themes, pseudonyms and definitions.
import { pseudonyms } from '@x/anagrams';
import { thesaurus } from '@x/thesaurus-en';
import { personalNames } from '@x/wordlist-en/personal-names';
import { expect, test } from './support/fixtures.js';
import { best, english } from './support/library.js';

const { related, define } = thesaurus();
const FIRST_VISIT = ['index', 'worker-en', 'model', 'triples'];

function themed(phrase, about, query = {}) {
  const close = related(about, { among: english.words(phrase, query) });
  const prefer = new Map(close.map(({ word, strength }) => [word, strength]));
  return best(phrase, { ...query, prefer });
}

const sensesOf = (word) => define(word).map((sense) => `${sense.partOfSpeech} ${sense.definition}`);

test('a theme steers the best, the words on offer and the saved file', async ({ app, page }) => {
  const [phrase, about] = ['astronomer', 'sky telescope night'];
  await app.open({ q: phrase });
  await app.expectRows(best(phrase));
  expect(app.fetched).toEqual(FIRST_VISIT);

  await app.field('About').fill(about);
  await app.expectRows(themed(phrase, about));
  await expect(app.row(1)).toHaveText('no more star');
  await app.expectTotal(english.count(phrase));
  const closest = related(about, { among: english.words(phrase, { strict: true }), limit: 10 });
  await expect
    .poll(async () => (await app.offers.allTextContents()).slice(0, 10))
    .toEqual(closest.map(({ word }) => word));
  expect(String((await app.save('Save as text')).bytes)).toMatch(/^no more star\n/);
  expect(app.fetched).toEqual([
    ...FIRST_VISIT,
    'worker-reference',
    'thesaurus-lexicon',
    'thesaurus-graph',
  ]);

  await expect(page).toHaveURL(/#q=astronomer&about=sky\+telescope\+night$/);
  await app.button('Ban star').click();
  await app.expectRows(themed(phrase, about, { exclude: ['star'] }));
});

test('where a theme does nothing, the page says so', async ({ app }) => {
  await app.open({ q: 'dormitory', about: 'xyzzy' });
  await expect(app.results).toContainText('The thesaurus does not know “xyzzy”.');
  await expect(app.results).toContainText('No anagram has a word about “xyzzy”');
  await app.expectRows(best('dormitory'));
  await app.field('All').check();
  await expect(app.results).toContainText('“All” and “Shuffled” take no notice of “About”.');
  await app.open({ q: 'Roma', about: 'love', lang: 'es' });
  await expect(app.results).toContainText('“About” works only in English.');
});

test('without the thesaurus, results still come, and it can be tried again', async ({
  app,
  host,
  page,
}) => {
  host.spoilers.set('thesaurus', (response) => response.writeHead(503).end());
  await page.goto(`${host.url}#q=astronomer&about=sky&keep=no`);
  await expect(app.alert).toContainText('The thesaurus could not be downloaded');
  await app.expectRows(best('astronomer', { include: ['no'] }));
  host.spoilers.clear();
  // This fetches the file that failed, but not the other that a theme needs.
  await app.kept.click();
  await expect(app.definition.getByRole('listitem').first()).toBeVisible();
  await app.button('Close').click();
  await app.button('Try again').click();
  await app.expectRows(themed('astronomer', 'sky', { include: ['no'] }));
});

test('pseudonyms are one choice away, and can be picked', async ({ app, page }) => {
  const namesOf = (name) => pseudonyms(name, personalNames()).map(({ words }) => words.join(' '));
  await app.open({ q: 'Sarah Mitchell', 'max-words': 1 });
  await app.field('Pseudonyms').check();
  await app.expectRows(namesOf('Sarah Mitchell'));
  await expect(app.results).toContainText('Pseudonyms take no notice of “Most words”.');
  expect(app.fetched).toEqual([...FIRST_VISIT, 'worker-reference', 'names']);

  await app.phrase.fill('Vladimir Nabokov');
  await expect(app.results).toContainText('these have a middle initial');
  await app.button('Vivian K. Lombardo').click();
  await expect(app.stage).toHaveAccessibleName('Vivian K. Lombardo');
  await page.reload();
  await expect(app.stage).toHaveAccessibleName('Vivian K. Lombardo');
  await app.open({ q: 'qqq', view: 'pseudonyms' });
  await expect(page.getByRole('heading', { name: 'No pseudonyms' })).toBeVisible();
});

test('a word on the stage is defined by keyboard, and Escape goes back a step', async ({
  app,
  page,
}) => {
  await app.open({ q: 'dormitory' });
  await app.button('dirty room').press('Enter');
  await expect(app.button('Close', app.stage)).toBeFocused();
  for (const key of ['Tab', 'ArrowRight', 'Enter']) await page.keyboard.press(key);
  await expect(app.definition).toHaveAccessibleName('room');
  await expect(app.definition.getByRole('listitem')).toHaveText(sensesOf('room'));
  await expect(page).toHaveURL(/pick=room&define=room$/);
  expect(app.fetched).toEqual([
    ...FIRST_VISIT,
    'worker-reference',
    'thesaurus-lexicon',
    'thesaurus-definitions',
  ]);

  await page.keyboard.press('Escape');
  await expect(app.button('room', app.stage)).toBeFocused();
  await expect(page).toHaveURL(/pick=room$/);
  await page.keyboard.press('Escape');
  await expect(page).toHaveURL(/#q=dormitory$/);
});

test('a kept word is defined by a tap, and a failure is shown in its place', async ({
  app,
  host,
}) => {
  host.spoilers.set('thesaurus', (response) => response.destroy());
  await app.open('q=the+geese+fly&keep=Geese,&keep=the', host.url);
  await app.kept.first().click();
  await expect(app.definition).toContainText('could not be downloaded: the connection failed');
  host.spoilers.clear();
  await app.button('Try again').click();
  await expect(app.definition.getByRole('listitem')).toHaveText(sensesOf('Geese'));
  await app.button('Close').click();
  await app.kept.last().click();
  await expect(app.definition).toContainText('The dictionary does not have it.');
});
