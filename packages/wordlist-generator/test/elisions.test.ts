import { Anagrams } from '@x/anagrams';
import { french } from '@x/wordlist-fr';
import { language } from '@x/wordlist-fr/language';
import { language as rare } from '@x/wordlist-fr/rare';
import { expect, test } from 'vitest';

const finder = new Anagrams(language.words(), { language });
const linesOfBest = (phrase, query) =>
  finder.best(phrase, query).map(({ words }) => words.join(' '));

function isAllowed(form, { elisions } = language) {
  const [elided, word] = form.split(/(?<=')/);
  return elisions.some(({ text, goesBefore }) => text === elided && goesBefore(word));
}

test('"moural" is "l\'amour", which the list of words does not hold', () => {
  expect(linesOfBest('moural')[0]).toBe("l'amour");
  expect(french().has("l'amour")).toBe(false);
});

test('each elided word goes before a vowel or a mute h', () => {
  const forms =
    `l'été l'œil l'homme l'hôtel l'héroïne l'huile d'or d'hier d'yeux j'aime j'habite j'y
    n'est n'hésite s'endort s'il c'était c'en m'aide t'aime qu'elle qu'on l'artichaut l'envers d'environ`.split(
      /\s+/,
    );
  expect(forms.filter((form) => !isAllowed(form))).toEqual([]);
});

test('and nowhere else, nor where the grammar has no use for it', () => {
  const forms =
    `l'chat d'mur l'héros l'honte l'haricot l'hérisson l'hibou j'hurle l'haut d'huit d'onze
    l'oui l'yaourt j'amour c'arbre c'a s'elle l'amours t'il l'avec d'et`.split(/\s+/);
  expect(forms.filter((form) => isAllowed(form) || isAllowed(form, rare))).toEqual([]);
  const elides = (word) => rare.elisions.some(({ goesBefore }) => goesBefore(word));
  const initials = new Set(
    rare
      .words()
      .all()
      .filter(elides)
      .map((word) => word.normalize('NFD')[0]),
  );
  expect([...initials].sort().join('')).toBe('aehiouyœ');
});

test.each([language, rare])(
  'no elided form hides a common word',
  (each) => {
    const best = new Anagrams(each.words(), { language: each });
    for (const word of ['lune', 'larme', 'mai', 'quai', 'mètre', 'lâcheté', 'test', 'mont']) {
      const found = best.best(`${word.slice(1)} ${word[0]}`, { maxWords: 1 });
      expect(found.flatMap(({ words }) => words)).toContain(word);
    }
  },
  30_000,
);

test('the larger list has elisions of its own, and those of the common words', () => {
  expect(isAllowed("l'ornithorynque")).toBe(false);
  expect(["l'ornithorynque", "l'amour"].filter((form) => !isAllowed(form, rare))).toEqual([]);
});

test.each([
  'Juliette Moreau',
  'Napoléon Bonaparte',
  'Catherine Deneuve',
  'Claude Monet',
  'Marie Curie',
  'Paul Verlaine',
])('the best anagrams of %s have no hiatus, and leave no article dangling', (name) => {
  const hiatus = /(^| )(le|la|de|je|ne|se|ce|me|te|que) [aeiouéèêàâ]/;
  const dangling = /'(un|une|on|en|il)$/;
  const lines = linesOfBest(name);
  expect(lines).toHaveLength(20);
  expect(lines.filter((line) => hiatus.test(line) || dangling.test(line))).toEqual([]);
});
