import axe from 'axe-core';
import { expect, test } from './support/fixtures.js';
import { best } from './support/library.js';

async function expectAccessible(page, state) {
  await expect(page.locator('[aria-busy=true]')).toHaveCount(0);
  // Playwright's own evaluation is not held to the page's security policy.
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() =>
    axe.run({ rules: { 'target-size': { enabled: true } } }),
  );
  const faults = violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
  expect.soft(faults, state).toEqual([]);
  const overflow = await page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
  expect.soft(overflow, `${state} scrolls sideways`).toBeLessThanOrEqual(0);
}

for (const colorScheme of ['light', 'dark']) {
  for (const width of [360, 1440]) {
    test(`axe finds nothing in any state: ${colorScheme}, ${width} px`, async ({
      app,
      host,
      page,
    }) => {
      await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
      await page.setViewportSize({ width, height: 900 });
      const release = host.holdHalfway('model');
      await page.goto(host.url);
      await expect(page.getByText('Loading the language model')).toBeVisible();
      await expectAccessible(page, 'empty, and loading');
      release();

      const building = 'q=Clint+Eastwood&keep=west&keep=to&keep=zoo&ban=old&spare=1';
      await app.open(building, host.url);
      await app.openTool('Build');
      await app.keep('jazz');
      await expect(app.offers.first()).toBeVisible();
      await expectAccessible(page, 'building');
      for (const tool of ['Filters', 'Clue']) {
        await app.openTool(tool);
        await expectAccessible(page, tool);
      }
      await app.rows
        .filter({ hasText: /^\w{3}/ })
        .first()
        .click();
      await expectAccessible(page, 'a picked anagram');

      await app.stage.getByRole('heading').getByRole('button').first().click();
      await expect(app.definition.getByRole('listitem').first()).toBeVisible();
      await expectAccessible(page, 'a definition');
      await app.open({ q: 'Sarah Mitchell', view: 'pseudonyms', about: 'sea' }, host.url);
      await expectAccessible(page, 'pseudonyms');
      await app.open({ clue: 'Fruit in some ripe area (4)', pattern: 'p???' }, host.url);
      await expect(app.answers.first()).toBeVisible();
      await expectAccessible(page, 'answers');

      await app.open('q=Clint+Eastwood&view=shuffled&at=50000&broken', host.url);
      await expect(app.row(50_000)).toHaveText(/\w/);
      await expectAccessible(page, 'shuffled, with a broken address');
      await app.chooseFile('words.dic', '2\ncat/S\ndog/S\n');
      await expect(page.getByRole('heading', { name: 'No anagrams' })).toBeVisible();
      await expectAccessible(page, 'a word file, and no anagrams');
      await app.phrase.fill('a'.repeat(1001));
      await expectAccessible(page, 'too long');
    });
  }
}

test('an anagram can be built, picked and browsed for by keyboard alone', async ({ app, page }) => {
  const pressUntil = async (key, target) => {
    await expect(target).toBeEnabled();
    for (let presses = 0; presses < 30; presses++) {
      if (await target.evaluate((element) => element === document.activeElement)) return;
      await page.keyboard.press(key);
    }
    await expect(target).toBeFocused({ timeout: 1 });
  };
  await app.open();
  await page.keyboard.type('dormitory');
  await app.expectRows(best('dormitory'));
  await pressUntil('Tab', app.button('Keep dormitory'));
  await pressUntil('ArrowRight', app.button('Keep dirty'));
  await page.keyboard.press('Enter');
  await app.expectRows(best('dormitory', { include: ['dirty'] }));
  await expect(
    page.getByRole('toolbar', { name: 'Offered words' }).locator(':focus'),
  ).toBeVisible();

  await pressUntil('Tab', app.rows.first());
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await expect(app.stage).toHaveAccessibleName(best('dormitory', { include: ['dirty'] })[1]);
  await page.keyboard.press('Escape');
  await expect(app.rows.nth(1)).toBeFocused();

  await pressUntil('Shift+Tab', app.button('Undo'));
  await page.keyboard.press('Enter');
  await pressUntil('Tab', app.field('Best'));
  await page.keyboard.press('ArrowRight');
  await pressUntil('Tab', app.rows.first());
  // The list holds only the rows in view, so more must come as the focus moves down.
  const focused = app.list.locator('li:focus-within');
  for (let number = 2; number <= 55; number++) {
    await expect(app.row(number)).toBeAttached();
    await page.keyboard.press('ArrowDown');
    await expect(focused).toHaveAttribute('aria-posinset', String(number));
  }
});

test('the focus stays in view when a list grows, at its end, and when the last word is kept', async ({
  app,
  page,
}) => {
  const focused = page.locator(':focus');
  await page.setViewportSize({ width: 360, height: 600 });
  await app.open({ q: 'Clint Eastwood' });
  await app.expectRows(best('Clint Eastwood'));
  await app.button('More anagrams').press('Enter');
  await expect(app.rows.nth(20)).toBeFocused();
  await expect(focused).toBeInViewport();
  await page.keyboard.press('End');
  await expect(app.rows.nth(99)).toBeFocused();
  await expect(focused).toBeInViewport();

  await app.openTool('Build');
  await app.button('More words').press('Enter');
  await expect(focused).toHaveAccessibleName(`Keep ${await app.offers.nth(24).textContent()}`);
  await expect(focused).toBeInViewport();

  await app.open({ q: 'dormitory', keep: 'dirty' });
  await expect(app.button('Keep room')).toBeEnabled();
  await app.button('Keep room').press('Enter');
  await expect(app.button('Show my anagram')).toBeFocused();
  await expect(focused).toBeInViewport();
});

test('on a small phone, the first screen has the phrase and its first results', async ({
  app,
  page,
}) => {
  await page.setViewportSize({ width: 360, height: 640 });
  await app.open({ q: 'Clint Eastwood', about: 'cowboy' });
  await expect(app.phrase).toBeInViewport({ ratio: 1 });
  await expect(app.rows.nth(2)).toBeInViewport({ ratio: 1 });
});
