import { type Anagrams, compareLetters, type Notice, type Query, type Total } from '@x/anagrams';
import { flush, note, printBytes, printResult } from '../../output.js';
import { showProgress, withCommas } from '../../progress.js';
import { letterRules, sortedLetters } from '../../words/letters.js';
import type { ClueHint } from './clue-hint.js';
import type { AnagramOptions, Shard } from './options.js';
import type { ThemeWords } from './theme-words.js';
import { explainIdleOption, explainUnmetTheme } from './wording.js';

const DEFAULT_SAMPLE = 20;
/** No word from a file or an argument has this in it. */
const JSON_SEPARATOR = '\0';

/** The engine gives such a phrase no anagrams, but here it is more likely a slip. */
export class NoLetters extends Error {}

/** The notes on options that have been given. They would be the same for every phrase. */
const noted = new Set<string>();

/** What all the phrases of a run share. */
export interface Sources {
  finder: Anagrams;
  theme: ThemeWords;
  hint: ClueHint;
}

/** Prints what the options ask for about one phrase. */
export class Results {
  #isFound = false;
  #isThemeUnmet = false;
  readonly #finder: Anagrams;
  readonly #theme: ThemeWords;
  readonly #hint: ClueHint;
  readonly #phrase: string;
  readonly #options: AnagramOptions;
  /** Whether there are other phrases, so that each line must say which it is about. */
  readonly #isOneOfMany: boolean;

  constructor(
    { finder, theme, hint }: Sources,
    phrase: string,
    options: AnagramOptions,
    isOneOfMany: boolean,
  ) {
    this.#finder = finder;
    this.#theme = theme;
    this.#hint = hint;
    this.#phrase = phrase;
    this.#options = options;
    this.#isOneOfMany = isOneOfMany;
  }

  /** Gives whether it found anything. */
  print(): boolean {
    const { count, words, all, random } = this.#options;
    if (this.#finder.key(this.#phrase) === '') {
      throw new NoLetters(`the phrase ${JSON.stringify(this.#phrase)} has no letters`);
    }
    const query = {
      ...createQuery(this.#options),
      onNotice: (notice: Notice) => this.#tell(notice),
    };
    let summary: string | undefined;
    if (count) this.#printCount(query);
    else if (words) this.#printWords(query);
    else if (all || random) this.#printListing(query);
    else summary = this.#printBest(query);
    if (this.#isOneOfMany && !this.#isFound && !count) summary = 'nothing found';
    const hint = this.#isFound ? undefined : this.#hint.for(this.#phrase);
    if (hint) summary = `${summary ?? 'no anagrams'}; ${hint}`;
    if (summary) this.#note(summary);
    return this.#isFound;
  }

  #printCount(query: Query): void {
    const total = this.#finder.count(this.#phrase, query);
    // As a string, since JSON parsers round numbers past 2^53.
    this.#printResult(String(total), { count: String(total) });
    this.#isFound = total > 0n;
  }

  #printWords(query: Query): void {
    const { about, strict, sorted } = this.#options;
    if (about) {
      const related = this.#theme.wordsFor(this.#phrase, { ...query, strict });
      for (const each of related) this.#printResult(each.word, each);
      if (related.length === 0 && !query.offset)
        this.#note('no word that fits is related to the theme');
      return;
    }
    const words = this.#finder.words(this.#phrase, { ...query, strict, commonestFirst: !sorted });
    for (const word of words) this.#printResult(word, { word });
  }

  #printListing(query: Query): void {
    const { shard, json, number } = this.#options;
    const [finder, phrase] = [this.#finder, this.#phrase];
    // The listing gives the same notes as the count would.
    const page =
      shard && pageOfShard(shard, finder.count(phrase, { ...query, onNotice: undefined }), number);
    const describe = describerFor(phrase, this.#options);
    const separator = json ? JSON_SEPARATOR : ' ';
    for (const chunk of finder.chunks(phrase, {
      ...query,
      ...page,
      separator,
      reuseBuffer: true,
    })) {
      this.#isFound = true;
      if (!json && !this.#isOneOfMany) {
        printBytes(chunk);
        continue;
      }
      for (const line of new TextDecoder().decode(chunk).slice(0, -1).split('\n')) {
        this.#printResult(line, json ? describe(line.split(separator)) : {});
      }
      flush();
    }
  }

  /** Gives a note on how many there are, if that is known. */
  #printBest(query: Query): string | undefined {
    let total: Total | undefined;
    const keepTotal = (counted: Total): void => {
      total = counted;
    };
    const onTotal = this.#isOneOfMany ? undefined : keepTotal;
    const prefer = this.#theme.preferenceFor(this.#phrase, query);
    for (const anagram of this.#finder.best(this.#phrase, { ...query, prefer, onTotal })) {
      this.#printResult(anagram.words.join(' '), anagram);
    }
    if (total === undefined || this.#isThemeUnmet) return undefined;
    return describeTotal(total, prefer ? 'on the theme' : 'in all');
  }

  #printResult(text: string, value: object): void {
    const { json } = this.#options;
    const phrase = this.#phrase;
    this.#isFound = true;
    if (!this.#isOneOfMany) printResult(json, text, value);
    else printResult(json, `${phrase.replaceAll('\t', ' ')}\t${text}`, { phrase, ...value });
  }

  #tell(notice: Notice): void {
    if (notice.code === 'unmetPreferences') {
      this.#isThemeUnmet = true;
      this.#note(this.#options.about ? explainUnmetTheme(this.#options) : notice.message);
    } else if (notice.code !== 'idleOption') {
      this.#note(notice.message);
    } else if (!noted.has(notice.option)) {
      noted.add(notice.option);
      note(explainIdleOption(notice, this.#options));
    }
  }

  #note(text: string): void {
    note(this.#isOneOfMany ? `${JSON.stringify(this.#phrase)}: ${text}` : text);
  }
}

function createQuery(options: AnagramOptions): Query {
  const { exclude, minLength, maxLength, minWords, maxWords, repeats } = options;
  const { lengths, pattern, blanks, spare } = options;
  const { sorted, min, startList, offset, random, seed, timeout } = options;
  return {
    ...{ exclude, minLength, maxLength, minWords, maxWords, repeats },
    ...{ lengths, pattern, blanks, spare },
    ...{ sorted, min, startList, offset, random, seed },
    include: options.include?.map((word) => word.trim().replace(/\s+/g, ' ')),
    clauses: options.clause,
    maxResults: options.number ?? (random ? DEFAULT_SAMPLE : undefined),
    timeout: timeout && timeout * 1000,
    onProgress: ({ steps }) => showProgress(`${withCommas(steps)} steps`),
  };
}

/** Makes the JSON of a listed anagram. */
function describerFor(phrase: string, options: AnagramOptions): (words: string[]) => object {
  if (options.blanks === undefined && options.spare === undefined) return (words) => ({ words });
  const rules = letterRules(options);
  return (words) => {
    const { added, unused } = compareLetters(phrase, words.join(' '), rules);
    return { words, added: sortedLetters(added), unused: sortedLetters(unused) };
  };
}

function pageOfShard({ index, count }: Shard, total: bigint, most: number | undefined): Query {
  const offset = (total * (index - 1n)) / count;
  const size = (total * index) / count - offset;
  return { offset, maxResults: most !== undefined && most < size ? most : size };
}

function describeTotal({ all, ranked }: Total, which: string): string {
  if (ranked === 0n) return all === 0n ? 'no anagrams' : 'no anagrams but the phrase itself';
  const total = `${withCommas(ranked)} ${ranked === 1n ? 'anagram' : 'anagrams'} ${which}`;
  return ranked < all ? `${total}, besides the phrase itself` : total;
}
