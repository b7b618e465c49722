import { LANGUAGE_CODES, LANGUAGES, type LanguageCode } from '@x/languages';
import type { VNode } from 'preact';
import { change, language } from '../state/store.js';

export function LanguagePicker(): VNode {
  const choose = (code: string): void =>
    change({ lang: code as LanguageCode, names: false, rare: false });
  return (
    <div class="language">
      <label for="language">Language</label>
      <select
        id="language"
        value={language.value}
        onChange={({ currentTarget }) => choose(currentTarget.value)}
      >
        {LANGUAGE_CODES.map((code) => (
          <option key={code} value={code} lang={code}>
            {LANGUAGES[code].name}
          </option>
        ))}
      </select>
    </div>
  );
}
