// The script of a worker that finds anagrams, and holds the English word lists.
import { lazyLanguage } from '@x/wordlist-en/language-lazy';
import { serveAnagrams } from '../calls.js';
import { loaded, loadModel } from '../english-model.js';
import { Finders } from '../finders.js';

serveAnagrams(new Finders((options) => lazyLanguage(loaded, options)), loadModel);
