import { render } from 'preact';
import { fetchAll } from './client/downloads.js';
import { field, followAddress } from './state/store.js';
import { App } from './ui/app.js';

const { title } = document;

followAddress();
void fetchAll();
addEventListener('online', fetchAll);
field('phrase').subscribe((phrase) => {
  document.title = phrase.trim() ? `${phrase.slice(0, 60)} – ${title}` : title;
});

document.getElementById('starting')?.remove();
render(<App />, document.getElementById('app') as HTMLElement);
