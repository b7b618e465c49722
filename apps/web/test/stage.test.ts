import { expect, test } from './support/fixtures.js';
import { best } from './support/library.js';

/** Each tile of the stage, at a moment of the animation: its letter, and where it is. */
function tilesAt(app, row, moment) {
  return app.stage
    .getByRole('img')
    .nth(row)
    .evaluate((tiles, time) => {
      for (const animation of document.getAnimations()) {
        animation.pause();
        animation.currentTime = time;
      }
      return [...tiles.querySelectorAll('.tile')].map((tile) => {
        const { x, y } = tile.getBoundingClientRect();
        return `${tile.textContent} ${Math.round(x)} ${Math.round(y)}`;
      });
    }, moment);
}

const flying = (page) => page.evaluate(() => document.getAnimations().length);

test('each letter flies from its own tile in the phrase to the anagram', async ({ app, page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await app.open({ q: 'Florence Nightingale' });
  await app.expectRows(best('Florence Nightingale'));
  await app.button('reflecting on healing').click();
  await expect(app.stage).toHaveAccessibleName('reflecting on healing');
  await expect
    .poll(async () => {
      await app.button('Play again').click();
      return (await tilesAt(app, 1, 0)).sort();
    })
    .toEqual((await tilesAt(app, 0, 0)).sort());
  const landed = await tilesAt(app, 1, 10_000);
  expect(landed.map(([letter]) => letter).join('')).toBe('reflectingonhealing');
  const starts = await tilesAt(app, 0, 10_000);
  expect(landed.filter((tile) => starts.includes(tile))).toEqual([]);
});

test('with reduced motion, the anagram is simply there', async ({ app, page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.addInitScript(() => {
    Element.prototype.animate = () => {
      throw new Error('something moved');
    };
  });
  await app.open({ q: 'dormitory' });
  await app.button('dirty room').click();
  await expect(app.stage.locator('.tile').last()).toBeVisible();
  await expect(app.button('Play again')).toBeHidden();
  expect(await flying(page)).toBe(0);
});

test('the anagram can be copied, and edited by hand', async ({ app }) => {
  await app.open({ q: 'dormitory' });
  await app.button('dirty room').click();
  expect(await app.copy('Copy', app.stage)).toBe('dirty room');
  await app.button('Edit by hand').click();
  await expect(app.stage).toBeHidden();
  await expect(app.kept).toHaveText(['dirty', 'room']);
});

test('the picture is a PNG with the phrase and the anagram on it', async ({ app, page }) => {
  await page.addInitScript(() => {
    const { fillText } = CanvasRenderingContext2D.prototype;
    window.drawn = [];
    CanvasRenderingContext2D.prototype.fillText = function (text, ...rest) {
      window.drawn.push(text);
      fillText.call(this, text, ...rest);
    };
  });
  await app.open({ q: 'dormitory' });
  await app.button('dirty room').click();
  const { name, bytes } = await app.save('Save picture');
  expect(name).toBe('dormitory-anagram.png');
  expect(bytes.toString('latin1', 1, 4)).toBe('PNG');
  expect([bytes.readUInt32BE(16), bytes.readUInt32BE(20)]).toEqual([1200, 630]);
  expect(await page.evaluate(() => drawn)).toEqual(['dormitory', 'dirty room', 'Wordkit anagrams']);

  await app.open('q=dormitory&blanks=1&spare=1&pick=diary&pick=room');
  await expect(app.stage).toContainText('adds A, leaves T');
  await app.save('Save picture');
  expect(await page.evaluate(() => drawn.slice(4, 6))).toEqual(['diary room', 'adds A, leaves T']);
});

test('a click outside the stage closes it, and one inside does not', async ({ app, page }) => {
  await app.open('q=dormitory&pick=dirty&pick=room');
  await app.stage.click({ position: { x: 20, y: 20 } });
  await expect(app.stage).toBeVisible();
  await page.mouse.click(5, 5);
  await expect(app.stage).toBeHidden();
});
