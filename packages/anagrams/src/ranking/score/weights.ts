// What a line costs beyond what the language or the list says, in nats.

/** For each letter of a word of the phrase, and of a long enough piece of one. */
export const COST_OF_SAME_WORD = 1.5;
export const COST_OF_PIECE = 0.4;
export const SHORTEST_PIECE = 4;

/** For a word that the line has had already. */
export const COST_OF_REPEAT = 4;
/** A model's words that cost less than this, such as "the" and "you", often come twice. */
export const FUNCTION_WORD_COST = 6.6;

/** For a word that better anagrams have, times the logarithm of how many. */
export const COST_OF_MONOTONY = 0.8;

/** What a model's impossible word costs. It must be finite, since every anagram is ranked. */
export const HIGHEST_COST = 10_000;
