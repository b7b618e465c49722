import { Command, CommanderError } from 'commander';
import { version } from '../package.json';
import { addAnagram } from './commands/anagram/command.js';
import { addCheck } from './commands/check.js';
import { addClue } from './commands/clue.js';
import { addComplete } from './commands/complete.js';
import { addDefine } from './commands/define.js';
import { addDups } from './commands/dups.js';
import { addFill } from './commands/fill.js';
import { addGroups } from './commands/groups.js';
import { addHas } from './commands/has.js';
import { addMatch } from './commands/match.js';
import { addPick } from './commands/pick.js';
import { addPseudonym } from './commands/pseudonym.js';
import { addRack } from './commands/rack.js';
import { addSort } from './commands/sort.js';
import { addSuggest } from './commands/suggest.js';
import { addTree } from './commands/tree.js';
import { checkArguments } from './lost-characters.js';
import { ClosedPipe, flush, hasPrinted, note, printRaw, showStatus } from './output.js';

const FOUND = 0;
const NOT_FOUND = 1;
const FAILED = 2;

const COMMANDS = new Map<string, (program: Command) => void>([
  ['anagram', addAnagram],
  ['pseudonym', addPseudonym],
  ['clue', addClue],
  ['fill', addFill],
  ['check', addCheck],
  ['groups', addGroups],
  ['rack', addRack],
  ['complete', addComplete],
  ['match', addMatch],
  ['suggest', addSuggest],
  ['has', addHas],
  ['define', addDefine],
  ['pick', addPick],
  ['tree', addTree],
  ['dups', addDups],
  ['sort', addSort],
]);

/** The program with the command that the first argument names, or else with all of them. */
export function createProgram(firstArgument: string = ''): Command {
  const program = new Command('wordkit')
    .description('Anagrams, crosswords, word searches and line tools.')
    .version(version)
    .exitOverride()
    .hook('preAction', (_, command) => checkArguments(command))
    .configureOutput({ writeOut: printRaw, outputError: () => {} })
    .addHelpText(
      'after',
      '\nA command exits with 0 if it found something, 1 if not, and 2 on an error.',
    );
  // Defining every command would take a noticeable part of a short run.
  const named = COMMANDS.get(firstArgument);
  for (const add of named ? [named] : COMMANDS.values()) add(program);
  return program;
}

/**
 * Runs one command line and gives its exit code. A command has found something if it printed
 * something, unless it sets `process.exitCode` itself. It fails by throwing.
 */
export function run(args: string[]): number {
  try {
    try {
      createProgram(args[0]).parse(args, { from: 'user' });
    } finally {
      showStatus('');
      flush();
    }
    return Number(process.exitCode ?? (hasPrinted() ? FOUND : NOT_FOUND));
  } catch (error) {
    return report(error);
  }
}

function report(error: unknown): number {
  if (error instanceof ClosedPipe) return FOUND;
  if (error instanceof CommanderError) {
    if (error.exitCode === 0) return FOUND;
    // With no command, the help has been shown in place of a message.
    if (error.code === 'commander.help') return FAILED;
  }
  const message = error instanceof Error ? error.message : String(error);
  note(message.replace(/^error: /, '').replace(/\s*\n\s*/g, ' '));
  return FAILED;
}
