import { render } from 'preact';
import { field, followAddress } from './state/store.js';
import { App } from './ui/app.js';

const { title } = document;

followAddress();
field('phrase').subscribe((phrase) => {
  document.title = phrase.trim() ? `${phrase.slice(0, 60)} – ${title}` : title;
});

// In a task of its own, so that on a slow device neither is a long one.
setTimeout(() => {
  document.getElementById('starting')?.remove();
  render(<App />, document.getElementById('app') as HTMLElement);
});
