import type { VNode } from 'preact';
import { LABELS } from '../state/settings.js';
import { field, language } from '../state/store.js';
import { typedField } from './common/fields.js';

const about = field('about');

/** Only English has a thesaurus. In any other language the field stays only to show what was typed. */
export function About(): VNode | null {
  if (language.value !== 'en' && about.value === '') return null;
  return (
    <div class="about">
      <label for="about">{LABELS.about}</label>
      <input id="about" placeholder="A theme, such as sea voyage" {...typedField('about')} />
    </div>
  );
}
