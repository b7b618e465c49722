import { expect, test } from './support/fixtures.js';
import { best, english, listed } from './support/library.js';

const ADA = 'Ada Hyacinth Melton-Houghton';
const ADA_COUNT = 7_368_081_277n;

async function expectListedAt(app, phrase, number, query = {}) {
  const [line] = listed(phrase, { ...query, offset: BigInt(number) - 1n, maxResults: 1 });
  await expect(app.row(number)).toHaveText(line);
  await expect(app.row(number)).toBeInViewport();
}

test('jumps anywhere among billions, by number and by the slider', async ({ app }) => {
  await app.open({ q: ADA, view: 'all' });
  await app.expectTotal(ADA_COUNT);
  await expectListedAt(app, ADA, 1);
  await app.goTo('5,000,000,001');
  await expectListedAt(app, ADA, 5_000_000_001);
  await app.field('Position').press('End');
  await expectListedAt(app, ADA, ADA_COUNT);
  expect(await app.rows.count()).toBeLessThan(50);

  await app.goTo(ADA_COUNT + 1n);
  await expect(app.alert).toHaveText('Type a whole number from 1 to 7,368,081,277.');
});

test('scrolls on past the rows that one element holds, and back', async ({ app, page }) => {
  const phrase = 'Clint Eastwood';
  const position = () => Number(new URLSearchParams(page.url().split('#')[1]).get('at') ?? 1);
  await app.open({ q: phrase, view: 'all' });
  await app.expectTotal(english.count(phrase));
  await app.row(3).hover();
  for (const rows of [900, 900, 900, 900, -900, -900, -900]) {
    const expected = position() + rows;
    await page.mouse.wheel(0, rows * (await app.list.locator('li').first().boundingBox()).height);
    await expect.poll(position).toBe(expected);
    await expectListedAt(app, phrase, expected);
  }
});

test('a shuffle is the library’s for its seed, and can be made again', async ({ app, page }) => {
  const phrase = 'Clint Eastwood';
  const seed = () => Number(new URLSearchParams(page.url().split('#')[1]).get('seed'));
  await app.open({ q: phrase });
  await app.field('Shuffled').check();
  const first = seed();
  await expectListedAt(app, phrase, 1, { random: true, seed: first });
  await app.goTo(50_000);
  await expectListedAt(app, phrase, 50_000, { random: true, seed: first });

  await app.button('Shuffle again').click();
  expect(seed()).not.toBe(first);
  await expectListedAt(app, phrase, 1, { random: true, seed: seed() });
});

test('a slow count holds up neither its own results nor the next phrase', async ({ app }) => {
  const phrase = 'Wolfgang Amadeus Mozart plays the piano';
  await app.open({ q: phrase });
  await app.expectRows(best(phrase));
  await app.field('All').check();
  await expectListedAt(app, phrase, 1);
  await expect(app.total).toHaveText('Counting…');

  await app.phrase.fill('dormitory');
  await app.expectTotal(english.count('dormitory'));
});

test('a count that is out of reach says so, and the listing still scrolls', async ({
  app,
  page,
}) => {
  const phrase = 'It is a truth universally acknowledged that a single man must want a wife';
  await app.open({ q: phrase, view: 'all' });
  await expect(app.total).toHaveText('Total out of reach');
  await expect(page.getByText('needs more memory than a page can use. Keep a word')).toBeVisible();
  await app.goTo(120);
  await expectListedAt(app, phrase, 120);
});

test('on a phone, where rows wrap, jumps land where they should', async ({ app, page }) => {
  await page.setViewportSize({ width: 360, height: 1500 });
  await app.open({ q: ADA, view: 'all', at: 5_000_000_000 });
  await app.expectTotal(ADA_COUNT);
  await expectListedAt(app, ADA, 5_000_000_000);
  await expect(app.row(4_999_999_999)).not.toBeInViewport();
  await app.goTo(ADA_COUNT);
  await expectListedAt(app, ADA, ADA_COUNT);
  await app.rows.last().press('Home');
  await expectListedAt(app, ADA, 1);
  await page.keyboard.press('End');
  await expectListedAt(app, ADA, ADA_COUNT);
  await expect(page).toHaveURL(new RegExp(`at=${ADA_COUNT}`));
  await app.rows.last().hover();
  await page.mouse.wheel(0, -5000);
  await expect(page).not.toHaveURL(new RegExp(`at=${ADA_COUNT}`));
});

test('a listing gives the same notes and errors as the best do', async ({ app, page }) => {
  await app.open({ q: 'R2D2x' });
  await app.expectTotal(0n);
  await app.field('All').check();
  await expect(page.getByText('No word has "2"')).toBeVisible();
  await app.open({ q: 'dormitory', lengths: '3,3', view: 'all' });
  await expect(app.alert.last()).toContainText('add up to 6');
  await expect(app.rows).toHaveCount(0);
});

test('Go takes a number however its digits are grouped, but no fraction', async ({ app, page }) => {
  await app.open({ q: 'William Shakespeare', view: 'all' });
  for (const [typed, number] of [
    ['1.000.000', 1e6],
    ['2 000 000', 2e6],
    ['3’000’000', 3e6],
    ['40,00,000', 4e6],
  ]) {
    await app.goTo(typed);
    await expect(page).toHaveURL(new RegExp(`at=${number}$`));
  }
  for (const typed of ['1.5', '1,5', '1e3']) {
    await app.goTo(typed);
    await expect(app.alert).toContainText('Type a whole number');
  }
});

test('each jump is one step of the history, by Go, the slider or End', async ({ app, page }) => {
  await page.clock.setFixedTime(0);
  const count = english.count('Clint Eastwood');
  await app.open({ q: 'Clint Eastwood', view: 'all' });
  await app.expectTotal(count);
  await app.goTo(500);
  await app.field('Go to number').press('Enter');
  await expect(app.row(500)).toHaveText(/\w/);
  for (let presses = 0; presses < 3; presses++) await app.field('Position').press('PageUp');
  await expect(page).not.toHaveURL(/at=500$/);
  await app.rows.first().press('End');
  await expect(app.list.locator('li:focus-within')).toHaveAttribute('aria-posinset', String(count));
  await expect(page.locator(':focus')).toBeInViewport();

  await page.goBack();
  await page.goBack();
  await expect(page).toHaveURL(/at=500$/);
  await page.goBack();
  await expect(page).toHaveURL(/view=all$/);
});

test('a far jump can be cancelled, and is given up after a time, as its count is', async ({
  app,
  page,
}) => {
  await app.open({ q: 'Christopher Alexander Montgomery-Williams', view: 'all' });
  await app.goTo(70);
  await expect(app.row(70)).toHaveText(/\w/);
  await app.goTo(1e9);
  await app.button('Cancel').click();
  await expect(app.row(70)).toBeInViewport();
  await expect(app.list).toHaveAttribute('aria-busy', 'false');

  // From here on, time runs a hundred times as fast in each worker, which takes it in between calls.
  await app.phrase.fill('dormitory');
  await app.expectTotal(english.count('dormitory'));
  for (const worker of page.workers()) {
    await worker.evaluate(() => {
      const now = performance.now.bind(performance);
      performance.now = () => now() * 100;
    });
  }
  await app.open({ q: 'Wolfgang Amadeus Mozart plays the piano', view: 'all', at: 1e11 });
  const advice = 'took too long. Keep a word or two, or ask for fewer or longer words.';
  await expect(app.alert).toHaveText(`Jumping this far ${advice}`);
  await expect(app.results).toContainText(`Counting these anagrams ${advice}`);
  await app.button('Go back').click();
  await expect(page).toHaveURL(/view=all$/);
});

test('a slow jump says so, and does not keep a word file waiting', async ({ app, page }) => {
  await app.open({ q: 'Wolfgang Amadeus Mozart plays the piano', view: 'all', at: 1e11 });
  await expect(page.getByText('Finding these rows')).toBeVisible();
  await app.chooseFile('words.txt', 'cat\ndog\n');
  await app.expectTotal(0n);
});
