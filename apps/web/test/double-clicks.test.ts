import { expect, test } from './support/fixtures.js';
import { best } from './support/library.js';

const PHRASE = 'Clint Eastwood';

/** Each waits between its halves until the page has changed, as a person's slower hand would. */
const DOUBLES = {
  async click(page, { x, y }, untilChanged) {
    await page.mouse.click(x, y);
    await untilChanged();
    await page.mouse.down({ clickCount: 2 });
    await page.mouse.up({ clickCount: 2 });
  },
  async tap(page, { x, y }, untilChanged) {
    const devTools = await page.context().newCDPSession(page);
    const start = Date.now() / 1000;
    const tap = async (timestamp) => {
      await devTools.send('Input.dispatchTouchEvent', {
        type: 'touchStart',
        touchPoints: [{ x, y }],
        timestamp,
      });
      await devTools.send('Input.dispatchTouchEvent', {
        type: 'touchEnd',
        touchPoints: [],
        timestamp: timestamp + 0.02,
      });
    };
    await tap(start);
    await untilChanged();
    // Too late for Chromium to count it, as Safari counts none.
    await tap(start + 0.38);
  },
};

async function middleOf(locator) {
  await expect(locator).toBeEnabled();
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

for (const [kind, double] of Object.entries(DOUBLES)) {
  test.describe(`a double ${kind}`, () => {
    test.use({ hasTouch: kind === 'tap' });

    test('keeps, bans or puts back one word', async ({ app, page }) => {
      const offered = page.getByRole('toolbar', { name: 'Offered words' });
      const start = `q=${PHRASE}&keep=a&keep=I`;
      for (const [button, kept, banned] of [
        [offered.getByRole('button').first(), 3, 0],
        [offered.getByRole('button').nth(1), 2, 1],
        [app.button('Put back a'), 1, 0],
      ]) {
        await page.goto('about:blank');
        await app.open(start);
        await app.expectRows(best(PHRASE, { include: ['a', 'I'] }));
        await expect(offered).toHaveAttribute('aria-busy', 'false');
        const before = page.url();
        await double(page, await middleOf(button), async () => {
          await expect(page).not.toHaveURL(before);
          await expect(offered).toHaveAttribute('aria-busy', 'false');
        });
        await app.openTool('Build');
        await expect(app.kept).toHaveCount(kept);
        await expect(app.words('Banned words')).toHaveCount(banned);
      }
    });

    test('on a result opens the stage, and does no more', async ({ app, page }) => {
      await app.open({ q: PHRASE });
      await app.expectRows(best(PHRASE));
      const { x, y, width } = await app.rows.nth(1).boundingBox();
      await double(page, { x: x + width - 5, y: y + 5 }, () => expect(app.stage).toBeVisible());
      expect(await app.copy('Copy', app.stage)).toBe(best(PHRASE)[1]);
    });
  });
}

test('a double click on “Save picture” saves one', async ({ app, page }) => {
  await app.open('q=dormitory&pick=dirty&pick=room');
  await page.evaluate(() => {
    window.pictures = 0;
    HTMLCanvasElement.prototype.toBlob = () => window.pictures++;
  });
  await app.button('Save picture').dblclick();
  expect(await page.evaluate(() => pictures)).toBe(1);
});

test('on a phone, the sign that bans is as large as a finger', async ({ app, page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await app.open({ q: 'dormitory' });
  await app.openTool('Build');
  const { width, height } = await app.button('Ban dirty').boundingBox();
  expect(Math.min(width, height)).toBeGreaterThanOrEqual(44);
});
