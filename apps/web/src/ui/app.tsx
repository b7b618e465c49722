import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { fetchAll } from '../client/downloads.js';
import { worksOffline } from '../client/offline.js';
import { letterCount } from '../state/builder.js';
import { language, link } from '../state/store.js';
import { CopyButton } from './common/copy-button.js';
import { Credit } from './credit.js';
import { Intro } from './intro.js';
import { DownloadStatus, Notices } from './notices.js';
import { Phrase } from './phrase.js';
import { Results } from './results/results.js';
import { Stage } from './stage/stage.js';
import { FileDrop } from './tools/file-drop.js';
import { Tools } from './tools/tools.js';

export function App(): VNode {
  // Only now, since the downloads would slow the first frame.
  useEffect(() => {
    language.subscribe(() => void fetchAll());
    addEventListener('online', fetchAll);
  }, []);
  return (
    <div class="page">
      <header>
        <h1>
          Wordkit <span>anagrams</span>
        </h1>
        <DownloadStatus />
        <CopyButton label="Copy link" text={link} />
      </header>
      <main>
        <Notices />
        <Phrase />
        <Tools />
        <IntroOrResults />
        <Stage />
        <FileDrop />
      </main>
      <footer>
        <p>
          Everything happens in your browser.{worksOffline.value && ' This page now works offline.'}
        </p>
        <Credit />
      </footer>
    </div>
  );
}

function IntroOrResults(): VNode {
  return letterCount.value === 0 ? <Intro /> : <Results />;
}
