import { computed } from '@preact/signals';
import { render } from 'preact';
import { wantsAnswers } from './state/clue.js';
import { followAddress, state } from './state/store.js';
import { App } from './ui/app.js';
import { ignoreSecondClicks } from './ui/common/single-clicks.js';
import { showTool } from './ui/tools/open-tool.js';

const { title } = document;

followAddress();
ignoreSecondClicks();
if (wantsAnswers(state.value)) showTool('Clue');
computed(() => state.value.clue || state.value.phrase).subscribe((subject) => {
  document.title = subject.trim() ? `${subject.slice(0, 60)} – ${title}` : title;
});

// In a task of its own, so that on a slow device neither is a long one.
setTimeout(() => {
  document.getElementById('starting')?.remove();
  render(<App />, document.getElementById('app') as HTMLElement);
});
