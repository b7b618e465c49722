import { existsSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { wordkit } from './wordkit.js';

describe.each([
  ['wamerican', '/usr/share/dict/american-english', 'Düsseldorf', 'Dusseldorf'],
  ['wngerman', '/usr/share/dict/ngerman', 'Straße', 'sass ert'],
  ['wfrench', '/usr/share/dict/french', 'garçon', 'congar'],
  ['wspanish', '/usr/share/dict/spanish', 'añoranza', 'zona rana'],
  ['hunspell-en-us', '/usr/share/hunspell/en_US.dic', 'listen', 'silent'],
])('%s, as installed', (_name, path, word, tiles) => {
  const run = (command, ...args) => wordkit([command, '-d', path, ...args]);

  test.runIf(existsSync(path) || process.env.WORDKIT_REQUIRE_DEBIAN)('works as -d', () => {
    expect(run('has', word.toUpperCase())).toMatchObject({ code: 0, lines: [word] });
    expect(run('rack', tiles).lines).toContain(word);
    expect(run('suggest', `${word}x`).lines).toContain(word);
    const everything = run('complete', '').lines;
    expect(everything.length).toBeGreaterThan(70_000);
    // No wrong decoding, and none of Hunspell's flags.
    expect(everything.filter((entry) => /[\ufffd/]|Ã/.test(entry))).toEqual([]);
  });
});
