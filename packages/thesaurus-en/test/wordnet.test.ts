import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { english } from '@x/wordlist-en';
import { describe, expect, test } from 'vitest';
import { renderNotices } from '../scripts/notices.js';
import { renderData } from '../scripts/render.js';
import { WORDNET_FOLDER } from '../scripts/wordnet.js';
import { define } from '../src/define.js';

const WN = '/usr/bin/wn';
const isInstalled = [WN, `${WORDNET_FOLDER}/index.sense`].every((path) => existsSync(path));

describe.runIf(isInstalled || process.env.WORDKIT_REQUIRE_DEBIAN)('against WordNet', () => {
  test('the committed data and notices are what the script makes', () => {
    for (const [folder, files] of Object.entries({
      data: renderData(),
      licenses: renderNotices(),
    })) {
      for (const [file, content] of Object.entries(files)) {
        expect(readFileSync(`${folder}/${file}`, 'utf8') === content, file).toBe(true);
      }
    }
  });

  test("its own program has every sense that define gives, and define has nearly all of the program's", () => {
    let [ours, theirs] = [0, 0];
    for (const word of english().pick(300, { seed: 26 })) {
      const plain = word.normalize('NFD').replace(/\p{M}/gu, '');
      const overview = spawnSync(WN, [plain, '-over'], { encoding: 'utf8' }).stdout.replace(
        / +/g,
        ' ',
      );
      const senses = define(word);
      const missing = senses.filter(({ definition }) => !overview.includes(`(${definition}`));
      expect(missing, word).toEqual([]);
      ours += senses.length;
      theirs += new Set(overview.match(/ -- .*/g)).size;
    }
    expect(ours / theirs).toBeGreaterThan(0.95);
  });
});
