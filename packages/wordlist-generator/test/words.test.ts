import { Anagrams } from '@x/anagrams';
import { language as german } from '@x/wordlist-de/language';
import { language as spanish } from '@x/wordlist-es/language';
import { language as french } from '@x/wordlist-fr/language';
import { describe, expect, test } from 'vitest';

const split = (words: string) => words.split(' ');

describe.each([
  {
    language: spanish,
    oneLetter: 'a e o u y',
    everyday: 'de el él año niño corazón pingüino vámonos ávida lenteja lentejas erizo anagrama',
    innocent: 'leche pistola cuchara pollo folleto computadora disputa cálculo',
    names: 'juan maría Juan madrid japón garcía john',
    noise: 'sr km the you ll ii dejame numero',
    offensive: 'puta putas mierdas jodido jodiendo cagaste maricones gilipollas',
    articles: 'el la los las un una de del',
    people: ['Miguel de Cervantes', 'Isabel Allende', 'Salvador Dalí'],
  },
  {
    language: french,
    oneLetter: 'a y à ô',
    everyday: "de où été ça cœur œil moelle aujourd'hui artichaut hérisson bouleau anagramme",
    innocent: 'mettre envoyer gros poche baisser chien culture déconnecter habite',
    names: 'jacques Paris japon napoléon jack',
    noise: 'qu jusqu aujourd hui quelqu coeur km the new',
    offensive: 'putain merdes emmerdeuse connards enculés salopes baisée nègres',
    articles: 'le la les un une de du des',
    people: ['Charles de Gaulle', 'Napoléon Bonaparte', 'Claude Monet'],
  },
  {
    language: german,
    everyday: 'zu Ei Öl Haus Zeit Straße Tränen über essen Essen Birke Nelke Tanne Anagramm',
    innocent: 'Marsch Nachbarschaft Vögel weiblich schlampig Schwein',
    names: 'Peter peter Berlin Deutschland Hitler Schmidt Porsche',
    noise: 'haus zeit tränen Ich Und Mr km the New',
    offensive: 'Scheiße beschissenen Arschlöchern gefickt Huren verarscht Neger',
    articles: 'der die das den dem ein',
    people: ['Albert Einstein', 'Marlene Dietrich', 'Anna Schneider'],
  },
])('$language.name', ({ language, oneLetter = '', articles, people, ...words }) => {
  const list = language.words();

  test.each(['everyday', 'innocent'] as const)('has %s words', (kind) => {
    expect(split(words[kind]).filter((word) => !list.has(word))).toEqual([]);
  });

  test.each(['names', 'noise', 'offensive'] as const)('leaves out: %s', (kind) => {
    expect(split(words[kind]).filter((word) => list.has(word))).toEqual([]);
  });

  test('has no single letters but those that are words', () => {
    const letters = list.all().filter((word) => word.length === 1);
    expect(letters.join(' ')).toBe(oneLetter);
  });

  test.each(people)('none of the best anagrams of %s ends in an article', (name) => {
    const results = new Anagrams(list, { language }).best(name, { maxResults: 10 });
    const lastWords = results.map((result) => result.words.at(-1));
    expect(lastWords).toHaveLength(10);
    expect(lastWords.filter((word) => split(articles).includes(word))).toEqual([]);
  });
});
