import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { isPageEmpty } from '../client/examples.js';
import { downloads, fetchAll } from '../client/network/downloads.js';
import { takeWaitingVersion } from '../client/network/new-version.js';
import { keepForOffline } from '../client/network/offline.js';
import { link } from '../state/store.js';
import { CopyButton } from './common/copy-button.js';
import { Loading } from './common/loading.js';
import { Definition } from './definition.js';
import { Footer } from './footer.js';
import { Intro } from './intro.js';
import { Notices } from './notices.js';
import { Phrase } from './phrase.js';
import { Results } from './results/results.js';
import { Stage } from './stage/stage.js';
import { FileDrop } from './tools/file-drop.js';
import { Tools } from './tools/tools.js';

export function App(): VNode {
  // Only now, since the downloads would slow the first frame.
  useEffect(() => {
    void takeWaitingVersion();
    fetchAll();
    keepForOffline();
  }, []);
  return (
    <div class="page">
      <header>
        <h1>
          Wordkit <span>anagrams</span>
        </h1>
        <Loading downloads={downloads.value} />
        <CopyButton label="Copy link" text={link} />
      </header>
      <main>
        <Notices />
        <Phrase />
        <Tools />
        <IntroOrResults />
        <Stage />
        <Definition />
        <FileDrop />
      </main>
      <Footer />
    </div>
  );
}

function IntroOrResults(): VNode {
  return isPageEmpty.value ? <Intro /> : <Results />;
}
