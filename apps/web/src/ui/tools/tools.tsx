import type { FunctionComponent, VNode } from 'preact';
import { CLUE_SETTINGS, FILTER_SETTINGS, inForce, WORD_SETTINGS } from '../../state/settings.js';
import type { State } from '../../state/state.js';
import { state } from '../../state/store.js';
import { About } from '../about.js';
import { Build } from './build.js';
import { Clue } from './clue.js';
import { Filters } from './filters.js';
import { openTool, type ToolName, WIDE_SCREEN } from './open-tool.js';
import { Words } from './words.js';

interface Tool {
  name: ToolName;
  Panel: FunctionComponent;
  /** How many of its settings are in force, which shows even while it is closed. */
  inUse(state: State): number;
}

const TOOLS: readonly Tool[] = [
  { name: 'Build', Panel: Build, inUse: ({ kept, banned }) => kept.length + banned.length },
  { name: 'Filters', Panel: Filters, inUse: (now) => inForce(now, FILTER_SETTINGS).length },
  { name: 'Clue', Panel: Clue, inUse: (now) => inForce(now, CLUE_SETTINGS).length },
  { name: 'Words', Panel: Words, inUse: (now) => inForce(now, WORD_SETTINGS).length },
];

export function Tools(): VNode {
  const open = TOOLS.find(({ name }) => name === openTool.value);
  const toggle = (name: ToolName): void => {
    openTool.value = name === open?.name && !WIDE_SCREEN.matches ? undefined : name;
  };
  return (
    <section class="tools" aria-label="Tools">
      <h2 class="unseen">Tools</h2>
      <About />
      <div class="tool-names">
        {TOOLS.map(({ name, inUse }) => {
          const count = inUse(state.value);
          return (
            <button
              key={name}
              type="button"
              aria-expanded={name === open?.name}
              aria-label={count > 0 ? `${name} ${count} in use` : undefined}
              onClick={() => toggle(name)}
            >
              {name} {count > 0 && <span class="badge">{count}</span>}
            </button>
          );
        })}
      </div>
      {open && (
        <div class="panel">
          <open.Panel />
        </div>
      )}
    </section>
  );
}
