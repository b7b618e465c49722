import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { english } from '@x/wordlist-en';
import { describe, expect, test } from 'vitest';
import { thesaurus } from '../src/index.js';
import { lazyThesaurus } from '../src/lazy.js';

const { related, define, phrases, inflectedPhrases } = thesaurus();
const wordsFor = (text: string, options = {}) => related(text, options).map(({ word }) => word);

describe('related', () => {
  test.each([
    ['physics genius', ['brain', 'brains', 'talent', 'Einstein']],
    ['sea ship voyage', ['cruise', 'sailed', 'ocean']],
    ['US politics', ['United States']],
    ['opera star', ['prima donna', 'diva', 'libretto']],
    ['Cooking, FOOD!', ['baking', 'chef']],
    ["the geese's flight", ['goose', 'flying']],
  ])('"%s" leads to %j', (text, expected) => {
    expect(wordsFor(text, { limit: 300 })).toEqual(expect.arrayContaining(expected));
  });

  test('gives each word once, closest first, and a limit only cuts the list', () => {
    const all = related('winter gift');
    const strengths = all.map(({ strength }) => strength);
    expect(strengths).toEqual(strengths.toSorted((a, b) => b - a));
    expect(strengths.at(-1)).toBeGreaterThan(1);
    expect(new Set(all.map(({ word }) => word)).size).toBe(all.length);
    expect(related('winter gift', { limit: 7 })).toEqual(all.slice(0, 7));
    expect(related('winter gift', { limit: 0 })).toEqual([]);
  });

  test('among gives what filtering would, in any order of a whole list', () => {
    const list = english();
    const expected = related('money bank').filter(({ word }) => list.has(word));
    const known = new Set(expected.map(({ word }) => word));
    for (const among of [list, list.all().reverse()]) {
      const found = related('money bank', { among }).filter(({ word }) => known.has(word));
      expect(found.toSorted(byWord)).toEqual(expected.toSorted(byWord));
    }
  });

  test('among keeps its own spellings, and does not take a word for its namesake', () => {
    expect(wordsFor('France', { among: ['PARIS', 'paris', 'carrot', 'paris'] })).toEqual([
      'PARIS',
      'paris',
    ]);
    expect(wordsFor('flair', { among: new Set(['elan', 'élan']) })).toEqual(['elan', 'élan']);
    expect(wordsFor('Riviera', { among: ['nice', 'Nice'] })).toEqual(['Nice']);
    expect(
      wordsFor('inch helium Maine arsenic hospital', { among: ['in', 'he', 'me', 'as', 'er'] }),
    ).toEqual([]);
    expect(related('sea', { among: [] })).toEqual([]);
  });

  test('an inflection counts only for its own part of speech', () => {
    expect(wordsFor('identical alike', { among: ['sames', 'similar'] })).toEqual(['similar']);
    expect(wordsFor('hop', { among: ['hopping', 'hoping'] })).toEqual(['hopping']);
  });

  test('one note names the words that count for nothing, and the others still count', () => {
    const notes = [];
    const listeners = {
      onNote: (note) => notes.push(note),
      onNotice: (notice) => notes.push(notice),
    };
    expect(related('Qzx of the sea, blorp', listeners)).toEqual(related('sea'));
    const message = 'the thesaurus has no words related to "Qzx" or "blorp"';
    expect(notes).toEqual([message, { code: 'unknownWords', message, words: ['Qzx', 'blorp'] }]);
    for (const text of ['the', '猫', '\ud800 constructorr']) {
      notes.length = 0;
      expect(related(text, listeners)).toEqual([]);
      expect(notes).toHaveLength(2);
    }
    expect(related('')).toEqual([]);
  });

  test('a text of only function words, or of very many words, is still a theme', () => {
    expect(wordsFor('will', { limit: 30 })).toContain('testament');
    const names = english().pick(300, { seed: 1 });
    expect(related(names.join(' ')).length).toBeGreaterThan(names.length);
  });

  test.each([
    [[7], TypeError, 'text must be a string, not 7'],
    [['sea', null], TypeError, 'options must be an object, not null'],
    [['sea', { limit: -1 }], RangeError, 'limit must be a whole number, 0 or more, not -1'],
    [['sea', { limit: '3' }], TypeError, 'not "3"'],
    [['sea', { among: 'ship' }], TypeError, 'among must be an array or other iterable'],
    [['sea', { among: [1] }], TypeError, 'each word of among must be a string, not 1'],
    [['sea', { onNote: true }], TypeError, 'onNote must be a function'],
  ])('%j is refused', (args, kind, message) => {
    expect(() => related(...args)).toThrow(kind);
    expect(() => related(...args)).toThrow(message);
  });
});

const byWord = (a, b) => (a.word < b.word ? -1 : 1);

describe('slurs and obscenities', () => {
  const harmless = english({ level: 70, names: true });
  const offensive = english({ level: 70, names: true, offensive: true })
    .all()
    .filter((word) => !harmless.has(word));
  const others = [
    'white trash',
    'Uncle Tom',
    'half-breed',
    'Red Indian',
    'darkey',
    'Negro race',
    'squaw man',
    'gipped',
    'popish',
  ];

  test('are not related even to themselves, and are not phrases', () => {
    const barred = new Set([...offensive, ...others]);
    const among = [...barred, ...others.map((word) => word.toUpperCase())];
    for (const text of [
      'ethnic slur',
      'black person',
      'homosexual',
      'sex',
      [...barred].join(', '),
    ]) {
      expect(wordsFor(text).filter((word) => barred.has(word))).toEqual([]);
      expect(wordsFor(text, { among })).toEqual([]);
    }
    expect([...phrases(), ...inflectedPhrases()].filter((phrase) => barred.has(phrase))).toEqual(
      [],
    );
  });

  test('do not tie an ordinary word to the people whom it is used against', () => {
    expect(wordsFor('transsexual', { among: ['anomaly', 'pederast'] })).toEqual([]);
    expect(wordsFor('Frenchman', { among: ['frog', 'Gaul'] })).toEqual(['Gaul']);
    expect(wordsFor('homosexual', { among: ['fairy', 'pansy', 'queer', 'gay'] })).toEqual(['gay']);
  });

  test('are defined, after any other senses', () => {
    expect(define('pansy').at(-1).definition).toMatch(/^offensive term/);
    expect(define('white trash')).toHaveLength(1);
  });
});

describe('define', () => {
  test('gives the commonest sense first, without examples', () => {
    expect(define('bank')[0]).toEqual({
      partOfSpeech: 'noun',
      definition: 'sloping land (especially the slope beside a body of water)',
    });
    expect(define('run')[0].partOfSpeech).toBe('verb');
    expect(define('quickly')[0].partOfSpeech).toBe('adverb');
    expect(define('happy')[0].partOfSpeech).toBe('adjective');
  });

  test.each([
    ['children', 'child'],
    ['dogs', 'dog'],
    ['dog’s', 'dog'],
    ['gave up', 'give up'],
    ['kicked the bucket', 'kick the bucket'],
    ['prima donnas', 'prima donna'],
    ['happiest', 'happy'],
    ['Coup-d’Etat', "coup d'état"],
    ['  PRIMA  DONNA ', 'prima donna'],
  ])('%j finds %s', (form, base) => {
    expect(define(base).length).toBeGreaterThan(0);
    expect(define(form)).toEqual(define(base));
  });

  test("a word's own senses come before those of its base, and a look-alike has no base", () => {
    expect(define('rose')[0].definition).toMatch(/shrubs/);
    expect(define('are')[0]).toEqual(define('be')[0]);
    expect(define('rose')).toContainEqual(define('rise')[0]);
    expect(define('ran').every(({ partOfSpeech }) => partOfSpeech === 'verb')).toBe(true);
    expect(define('seed')).not.toContainEqual(define('see')[0]);
    expect(define('bed')).not.toContainEqual(define('be')[0]);
    expect(define('Turkey')[0].definition).toMatch(/republic/);
    expect(define('turkey')[0].definition).toMatch(/bird/);
  });

  test('an unknown word has no senses', () => {
    for (const word of ['', 'qzx', 'hasOwnProperty', 'zzzzzz', '\0', '😀'])
      expect(define(word)).toEqual([]);
    expect(() => define(undefined)).toThrow('word must be a string, not undefined');
  });
});

test('phrases are set phrases and names as they are written, and each has a definition', () => {
  const list = phrases();
  for (const entry of [
    'prima donna',
    "coup d'état",
    'long wave',
    'Trotsky',
    'New York',
    'well-to-do',
    'tit for tat',
  ]) {
    expect(list.has(entry), entry).toBe(true);
  }
  for (const entry of ['house', 'genus Acer', 'Acer rubrum', 'NASA', 'atomic number 1']) {
    expect(list.has(entry), entry).toBe(false);
  }
  expect(list.all()).toEqual(list.all().sort());
  expect(list.all().filter((entry) => define(entry).length === 0)).toEqual([]);
});

test('inflected phrases change the right word, and each has a definition', () => {
  const list = inflectedPhrases();
  const forms = 'prima donnas, gave up, gives up, mothers-in-law, baby-sat, con men';
  expect(forms.split(', ').filter((form) => !list.has(form))).toEqual([]);
  const slips = 'prima donna, primas donna, give ups, mother-in-laws, con mans, New Yorks, houses';
  expect(slips.split(', ').filter((form) => list.has(form))).toEqual([]);
  expect(list.all()).toEqual(list.all().sort());
  expect(list.all().filter((form) => phrases().has(form) || define(form).length === 0)).toEqual([]);
});

test('an inflected phrase is as close as its base', () => {
  const [base, form] = related('opera star', {
    among: ['prima donna', 'prima donnas', 'fire ants'],
  });
  expect(form).toEqual({ word: 'prima donnas', strength: base.strength });
});

test('faint ties are given only when they are asked for', () => {
  const usual = related('nitwit');
  const faint = related('nitwit', { faint: true });
  expect(usual.at(-1).strength).toBeGreaterThan(1);
  expect(faint.length).toBeGreaterThan(5 * usual.length);
  expect(faint.at(-1).strength).toBeGreaterThan(0);
  expect(() => related('nitwit', { faint: 1 })).toThrow('faint must be true or false, not 1');
});

describe('the data', () => {
  test.each([
    ['', []],
    ['related("sea")', ['graph.json', 'lexicon.json']],
    ['define("sea")', ['definitions.json', 'lexicon.json']],
    ['phrases()', ['phrases.json']],
    ['inflectedPhrases()', ['inflections.json']],
  ])('that thesaurus().%s loads is %j', (call, files) => {
    const script = `require('@x/thesaurus-en').thesaurus()${call && `.${call}`};
      console.log(JSON.stringify(Object.keys(require.cache).flatMap((path) => path.match(/\\w+\\.json$/) ?? []).sort()))`;
    const output = execFileSync(process.execPath, ['--input-type=commonjs', '--eval', script], {
      encoding: 'utf8',
    });
    expect(JSON.parse(output)).toEqual(files);
  });

  test('is under 8 MB, gzipped', () => {
    const sizes = readdirSync('data').map((file) => gzipSync(readFileSync(`data/${file}`)).length);
    expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(8e6);
  });
});

describe('lazyThesaurus', () => {
  const textOf = (name) => readFileSync(`data/${name}.json`, 'utf8');

  test.each([
    [['lexicon', 'graph'], (each) => each.related('sea voyage', { limit: 200 })],
    [['lexicon', 'definitions'], (each) => each.define('geese')],
    [['phrases'], (each) => each.phrases().toString()],
    [['inflections'], (each) => each.inflectedPhrases().toString()],
  ])('asks for %j, and then gives what the bundled data does', (files, call) => {
    const loaded = {};
    const lazy = lazyThesaurus(loaded);
    for (const name of files) {
      expect(() => call(lazy)).toThrow(`the text of @x/thesaurus-en/${name}.json, not undefined`);
      loaded[name] = textOf(name);
    }
    expect(call(lazy)).toEqual(call(thesaurus()));
  });

  test('refuses a file that is cut short, or is another one', () => {
    for (const lexicon of [textOf('lexicon').slice(0, 1000), textOf('phrases'), '<html>', '1']) {
      expect(() => lazyThesaurus({ lexicon }).define('sea')).toThrow(/lexicon.json, whole and/);
    }
    expect(() => lazyThesaurus()).toThrow('loaded must be an object, not undefined');
  });
});
