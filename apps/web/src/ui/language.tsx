import { LANGUAGE_CODES, LANGUAGES, type LanguageCode } from '@x/languages';
import type { VNode } from 'preact';
import { isListReplaced } from '../client/file-reading.js';
import { change, language } from '../state/store.js';

export function chooseLanguage(lang: LanguageCode): void {
  change({ lang, names: false, rare: false });
}

export function LanguagePicker(): VNode {
  return (
    <div class="language">
      <label for="language">Language</label>
      <select
        id="language"
        value={language.value}
        onChange={({ currentTarget }) => chooseLanguage(currentTarget.value as LanguageCode)}
      >
        {LANGUAGE_CODES.map((code) => (
          <option key={code} value={code} lang={code}>
            {LANGUAGES[code].name}
            {isListReplaced.value && ', letters only'}
          </option>
        ))}
      </select>
    </div>
  );
}
