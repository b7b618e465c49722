import { define } from '@x/thesaurus-en/define';
import { related } from '@x/thesaurus-en/related';

/** Less of a definition than this would say nothing, so a narrow terminal wraps it. */
const SHORTEST = 40;

/** A word's commonest sense, or the one that has the word closest to what is meant, cut to fit. */
export function shortDefinition(word: string, room: number, meant: string | undefined): string {
  const senses = define(word).map(({ definition }) => definition);
  const definition = (meant && senses.length > 1 && closestOf(senses, meant)) || (senses[0] ?? '');
  const most = Math.max(room, SHORTEST);
  return definition.length <= most
    ? definition
    : `${definition.slice(0, most).replace(/\W*\s\S*$/, '')}…`;
}

function closestOf(senses: readonly string[], meant: string): string | undefined {
  const wordsOf = (sense: string): string[] => sense.split(/\W+/);
  const [closest] = related(meant, { among: senses.flatMap(wordsOf), limit: 1 });
  return closest && senses.find((sense) => wordsOf(sense).includes(closest.word));
}
