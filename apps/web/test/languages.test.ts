import { Anagrams } from '@x/anagrams';
import { LANGUAGE_CODES, PAGE_TEXTS } from '@x/languages';
import { loadLanguage, loadRareLanguage } from '@x/languages/node';
import { expect, test } from './support/fixtures.js';
import { best } from './support/library.js';

const PHRASE = 'Iñigo Müller';
const LANGUAGES = await Promise.all(LANGUAGE_CODES.map(loadLanguage));
const OTHERS = LANGUAGES.filter(({ code }) => code !== 'en');
const FINDERS = Object.fromEntries(
  OTHERS.map((language) => [language.code, new Anagrams(language.words(), { language })]),
);
const dataOf = (requests) => [
  ...new Set(
    requests.flatMap((url) => /\/(model|triples|words-[a-z]+|worker-en)-/.exec(url)?.[1] ?? []),
  ),
];

/** Two of a language's words run together, with a letter of its own if it has any. */
function phraseIn(language) {
  const words = language.words().all();
  const own = [...(language.letters.keepLetters ?? '')];
  const first = words.find((word) => own.some((letter) => word.includes(letter))) ?? words[0];
  return first + words.at(-1);
}

test('the picker has each language under its own name, and the first four keep their order', async ({
  app,
}) => {
  await app.open();
  const names = await app.field('Language').locator('option').allTextContents();
  expect(names).toEqual(LANGUAGES.map(({ name }) => name));
  expect(names.slice(0, 4)).toEqual(['English', 'Español', 'Français', 'Deutsch']);
});

test('choosing a language changes the answers, and Back returns to the one before', async ({
  app,
  page,
}) => {
  await app.open({ q: PHRASE });
  await app.expectRows(best(PHRASE));
  expect(dataOf(app.requests)).toEqual(['worker-en', 'model', 'triples']);
  for (const code of ['es', 'de']) {
    await app.field('Language').selectOption(code);
    await app.expectRows(best(PHRASE, {}, FINDERS[code]));
    await app.expectTotal(FINDERS[code].count(PHRASE));
    expect(page.url()).toContain(`lang=${code}`);
  }
  await page.goBack();
  await expect(app.field('Language')).toHaveValue('es');
  await app.field('Language').selectOption('en');
  await app.expectRows(best(PHRASE));
});

test('the tiles, and a file of one’s own, follow the language’s letters', async ({ app }) => {
  await app.open({ q: 'ñacá', lang: 'es' });
  await expect(app.tiles).toHaveAccessibleName('Tiles left: Ñ A C A');
  await app.keep('cana');
  await expect(app.kept).toHaveCount(0);
  await app.chooseFile('own.txt', 'caña\ncana\n');
  await app.expectRows(['caña']);
  await app.field('Language').selectOption('fr');
  await expect(app.tiles).toHaveAccessibleName('Tiles left: N A C A');
  await app.expectRows(['cana']);
});

test('French elides, but not in a file of one’s own', async ({ app }) => {
  await app.open({ q: 'moural', lang: 'fr' });
  await expect(app.row(1)).toHaveText("l'amour");
  await app.open({ q: 'Juliette Moreau', lang: 'fr', ban: 'aime' });
  await app.expectRows(best('Juliette Moreau', { exclude: ['aime'] }, FINDERS.fr));
  await app.open({ q: 'moural', lang: 'fr' });
  await app.chooseFile('own.txt', 'amour\nmarlou\n');
  await app.expectRows(['marlou']);
});

test('a German dictionary shows its nouns, and not their fragments', async ({ app }) => {
  await app.open({ q: 'Ampel', lang: 'de' });
  await app.chooseFile('own.txt', '-lampe\n-lepma\n-palme\nLampe\nPalme\nmalpe\n');
  await app.expectRows(['Lampe', 'Palme', 'malpe', '-lepma']);
});

for (const [lang, phrase] of [
  ['es', 'ñoquis alados'],
  ['fr', 'Juliette Moreau'],
]) {
  test(`${lang} has rarer words, which are fetched only once they are chosen`, async ({ app }) => {
    const language = await loadRareLanguage(lang);
    const finder = new Anagrams(language.words(), { language });
    await app.open({ q: phrase, lang });
    await app.expectTotal(FINDERS[lang].count(phrase));
    expect(app.fetched).not.toContain(`words-${lang}-rare`);
    await app.openTool('Words');
    await app.field('Rarer words').check();
    await app.expectTotal(finder.count(phrase));
    await app.expectRows(best(phrase, {}, finder));
  });
}

test('a link that asks for a list that a language lacks says so', async ({ app }) => {
  await app.open({ q: PHRASE, lang: 'de', rare: 1 });
  await expect(app.results).toContainText('“Rarer words” adds nothing in this language.');
  await app.expectRows(best(PHRASE, {}, FINDERS.de));
});

test('the footer links to the subtitles, and cites their corpus', async ({ app, page }) => {
  for (const lang of ['es', 'fr', 'de']) {
    await app.open({ lang });
    await expect(app.field('Language')).toHaveValue(lang);
    const link = page.getByRole('link', { name: 'opensubtitles.org' });
    await expect(link).toHaveAttribute('href', 'https://www.opensubtitles.org/');
    await expect(page.locator('footer')).toContainText('OPUS (Lison and Tiedemann, 2016) and');
  }
});

test('every example has an answer', async ({ app, page }) => {
  for (const [lang, finder] of Object.entries(FINDERS)) {
    await app.open({ lang });
    await expect(app.field('Language')).toHaveValue(lang);
    const phrases = PAGE_TEXTS[lang].examples;
    await expect(page.locator('.example-phrase')).toHaveText(phrases);
    await expect(page.locator('.example-answer')).toHaveText(
      phrases.map((phrase) => best(phrase, { maxResults: 1 }, finder)[0]),
    );
  }
});

test('a list that fails to come is explained, and can be tried again', async ({
  app,
  host,
  page,
}) => {
  host.spoilers.set('words', (response, bytes) => response.end(bytes.subarray(0, 1000)));
  await page.goto(`${host.url}#q=${PHRASE}&lang=de`);
  await expect(app.alert).toHaveText(
    'The German word list could not be downloaded: it arrived incomplete.',
  );
  host.spoilers.clear();
  await app.button('Try again').click();
  await app.expectRows(best(PHRASE, {}, FINDERS.de));
});

test.describe('with the service worker', () => {
  test.use({ serviceWorkers: 'allow' });

  for (const language of OTHERS) {
    const { code } = language;
    test(`${code} fetches only its own words, and gives the library’s answers offline`, async ({
      app,
      host,
      page,
    }) => {
      await app.open({ lang: code }, host.url);
      await expect(page.getByText('This page now works offline.')).toBeVisible();
      expect(dataOf(host.requests)).toEqual([`words-${code}`]);

      host.stop();
      await page.goto('about:blank');
      await page.context().setOffline(true);
      const phrase = phraseIn(language);
      await app.open({ q: phrase, lang: code }, host.url);
      await app.expectRows(best(phrase, {}, FINDERS[code]));
      await app.expectTotal(FINDERS[code].count(phrase));
    });
  }

  test('only the languages in use are fetched, and they work offline', async ({
    app,
    host,
    page,
  }) => {
    const promise = page.getByText('This page now works offline.');
    await app.open({ lang: 'es' }, host.url);
    await expect(promise).toBeVisible();
    expect(dataOf(host.requests)).toEqual(['words-es']);
    await app.field('Language').selectOption('de');
    await expect.poll(() => dataOf(host.requests)).toEqual(['words-es', 'words-de']);
    await expect(promise).toBeVisible();

    host.stop();
    await page.goto('about:blank');
    await page.context().setOffline(true);
    await app.open({ q: PHRASE, lang: 'de' }, host.url);
    await app.expectRows(best(PHRASE, {}, FINDERS.de));
    await app.field('Language').selectOption('es');
    await app.expectRows(best(PHRASE, {}, FINDERS.es));
    await app.field('Language').selectOption('fr');
    await expect(app.alert).toContainText('The French word list could not be downloaded');
    await expect(promise).toBeHidden();
  });
});
