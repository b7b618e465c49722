// The script of a worker that finds anagrams, and has no words of its own, so that other languages do without English.
import { serveAnagrams } from '../calls.js';
import { Finders } from '../finders.js';

serveAnagrams(new Finders());
