import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { BROWSERS, expect, test } from './support/browsers/fixtures.js';
import { best, english } from './support/library.js';

const SENTENCE = 'It is a truth universally acknowledged that a single man must want a wife. ';
const LONG_PHRASE = SENTENCE.repeat(15).trim();

const PHRASE = '//input[@id="phrase"]';
const FIRST_ROW = '(//*[@aria-label="Anagrams"]//button)[1]';
const onStage = (name) =>
  `//dialog[@open]//button[normalize-space()="${name}" or @aria-label="${name}"]`;

// These run in the page.
const pageText = () => document.body.textContent;
const stageText = () => document.querySelector('dialog.stage[open]')?.textContent ?? null;
const phrase = () => document.querySelector('#phrase').value;
const rows = () =>
  [...document.querySelectorAll('[aria-label=Anagrams] button bdi')].map((row) => row.textContent);
const callFor = (text) => calls.find((call) => call.name === 'best' && call.phrase === text);

/** Key by key, every beginning of the text would be searched too. */
function fillPhrase(text) {
  const input = document.querySelector('#phrase');
  input.value = text;
  input.dispatchEvent(new InputEvent('input', { bubbles: true }));
}

/** The letters of an anagram's tiles that have landed, and that nothing hides. */
function visibleTiles(anagram) {
  return [...document.querySelectorAll(`dialog.stage[open] [aria-label="${anagram}"] .tile`)]
    .filter((tile) => {
      const { x, y, width, height } = tile.getBoundingClientRect();
      return (
        tile.getAnimations().every(({ playState }) => playState === 'finished') &&
        tile.checkVisibility({ opacityProperty: true }) &&
        tile.contains(document.elementFromPoint(x + width / 2, y + height / 2))
      );
    })
    .map((tile) => tile.textContent);
}

for (const otherBrowser of Object.keys(BROWSERS)) {
  test.describe(otherBrowser, () => {
    test.use({ otherBrowser });

    test('a phrase is typed, and its anagram is shown, copied and saved', async ({
      host,
      home,
      tab,
    }) => {
      const expectPage = (script, argument) => expect.poll(() => tab.evaluate(script, argument));
      const [anagram] = best('dormitory');

      await tab.open(host.url);
      await tab.click(PHRASE);
      await tab.type('dormitory');
      await expectPage(rows).toEqual(best('dormitory'));
      await expectPage(pageText).toContain(`${english.count('dormitory')} anagrams`);
      await expectPage(pageText).toContain('This page now works offline.');

      await tab.click(FIRST_ROW);
      await expectPage(stageText).toContain(anagram);
      await expectPage(visibleTiles, anagram).toEqual([...anagram.replaceAll(' ', '')]);

      await tab.click(onStage('Save picture'));
      await expect(async () => {
        const bytes = await readFile(join(home, 'dormitory-anagram.png'));
        expect(bytes.toString('latin1')).toMatch(/^.PNG.*IEND.{4}$/s);
        expect([bytes.readUInt32BE(16), bytes.readUInt32BE(20)]).toEqual([1200, 630]);
      }).toPass({ timeout: 60_000 });

      await tab.click(onStage('Copy'));
      await expectPage(stageText).toContain('Copied');
      await tab.press('Escape');
      await expectPage(stageText).toBeNull();
      await tab.click(PHRASE);
      await tab.press('Control', 'a');
      await tab.press('Control', 'v');
      await expectPage(phrase).toBe(anagram);

      // A killed worker gives no answer. A busy machine may kill one that is slow, so this can try again.
      await expect(async () => {
        await tab.evaluate(() => calls.splice(0));
        await tab.evaluate(fillPhrase, LONG_PHRASE);
        await expectPage(callFor, LONG_PHRASE).toBeTruthy();
        await tab.press('Control', 'a');
        await tab.type('debit card');
        await expectPage(rows).toEqual(best('debit card'));
        expect((await tab.evaluate(callFor, LONG_PHRASE)).answer).toBe('cancelled');
      }).toPass({ timeout: 60_000 });

      expect(await tab.evaluate(() => faults)).toEqual([]);
    });
  });
}
