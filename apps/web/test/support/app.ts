import { readFile } from 'node:fs/promises';
import { expect } from '@playwright/test';

/** The page, by the names that a screen reader gives its parts. */
export class App {
  requests = [];

  constructor(page) {
    this.page = page;
    this.phrase = this.field('Phrase');
    this.list = page.getByRole('list', { name: 'Anagrams' });
    this.rows = this.list.getByRole('button');
    this.answers = page.getByRole('list', { name: 'Answers' }).getByRole('listitem');
    this.results = page.getByRole('region', { name: 'Results' });
    this.total = page.locator('.total');
    this.alert = page.getByRole('alert');
    this.stage = page.locator('dialog.stage');
    this.definition = page.locator('dialog.definition');
    this.tiles = page.getByRole('img', { name: /^Tiles left/ });
    this.offers = this.words('Offered words');
    this.kept = this.words('Kept words');
  }

  /** Opens the page with these parameters, and waits for all its data. */
  async open(parameters = {}, address = './') {
    await this.page.goto(`${address}#${new URLSearchParams(parameters)}`);
    await expect(this.phrase).toBeAttached();
    await expect(this.page.locator('progress')).toHaveCount(0);
  }

  button(name, within = this.page) {
    return within.getByRole('button', { name, exact: true });
  }

  field(name) {
    return this.page.getByLabel(name, { exact: true });
  }

  words(name) {
    return this.page.getByRole('toolbar', { name }).locator('bdi');
  }

  openTool(name) {
    return this.page
      .getByRole('region', { name: 'Tools' })
      .getByRole('button', { name: new RegExp(`^${name}( \\d+ in use)?$`) })
      .click();
  }

  async keep(word) {
    await this.field('A word of your own').fill(word);
    await this.button('Keep').click();
  }

  /** The row with this number, from 1. */
  row(number) {
    return this.list.locator(`li[data-number="${number.toLocaleString('en')}"] bdi`);
  }

  async goTo(number) {
    await this.field('Go to number').fill(String(number));
    await this.button('Go').click();
  }

  async expectRows(lines) {
    expect(lines).not.toEqual([]);
    await expect(this.rows.locator('bdi')).toHaveText(lines);
    await expect(this.list).toHaveAttribute('aria-busy', 'false');
  }

  expectTotal(count) {
    const noun = count === 1n ? 'anagram' : 'anagrams';
    return expect(this.total).toHaveText(`${count.toLocaleString('en')} ${noun}`);
  }

  chooseFile(name, content) {
    return this.chooseFiles({ [name]: content });
  }

  async chooseFiles(contents) {
    const files = Object.entries(contents).map(([name, content]) => ({
      name,
      mimeType: 'text/plain',
      buffer: Buffer.from(content),
    }));
    await this.openTool('Words');
    await this.page.getByLabel('Choose a word file').setInputFiles(files);
  }

  /** The names of the assets that have been asked for, without their hashes. */
  get fetched() {
    return [
      ...new Set(
        this.requests.flatMap((url) => /assets\/(.+)-[\w-]{8}\.(js|txt)$/.exec(url)?.[1] ?? []),
      ),
    ];
  }

  /** The file that a button saves. */
  async save(button) {
    const [download] = await Promise.all([
      this.page.waitForEvent('download'),
      this.button(button).click(),
    ]);
    return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
  }

  async copy(button, within) {
    await this.button(button, within).click();
    await expect(this.page.getByText('Copied').last()).toBeVisible();
    return this.page.evaluate(() => navigator.clipboard.readText());
  }
}
