// The files of the language in use. Any other is fetched by the feature that needs it.
import { computed } from '@preact/signals';
import type { LanguageCode } from '@x/languages';
import { field, language } from '../../state/store.js';
import { Resource } from '../reactive.js';
import { type Download, obtain } from './download.js';
import { engineFor, LISTS, model, triples } from './files.js';

const rare = field('rare');

/** Without these, a language has no results. */
export function essentialsOf(lang: LanguageCode, hasRare: boolean = false): Download[] {
  const lists = LISTS[lang];
  const larger = hasRare ? [lists?.rare, lists?.rareElisions] : [];
  return [engineFor(lang), lists?.common, lists?.elisions, ...larger].filter((each) => !!each);
}

export const essentials = computed(() => essentialsOf(language.value, rare.value));

/** In the order of need. */
export const downloads = computed(() =>
  language.value === 'en' ? [...essentials.value, model, triples] : essentials.value,
);

export const failedDownload = computed(() => downloads.value.find(({ problem }) => problem.value));

let fetching: Resource<Download[], void> | undefined;

/** Fetches what has not yet arrived, and from then on whatever each language needs. */
export function fetchAll(): void {
  if (fetching) fetching.retry();
  else fetching = new Resource(() => downloads.value, obtain);
}
