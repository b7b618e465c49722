import type { Command } from 'commander';
import { addExamples } from '../arguments.js';
import { FirstLines } from '../lines/first-lines.js';
import { bytesOf, type Line, readLines, textOf } from '../lines/reader.js';
import { LineWriter } from '../lines/writer.js';

interface DupsOptions {
  unique?: boolean;
}

export function addDups(program: Command): void {
  const command = program
    .command('dups')
    .summary('find repeated lines')
    .description(
      'Prints each repeated line as "first line number:this line number:text". ' +
        'Line numbers run on from one file to the next.',
    )
    .argument('[file...]', 'files to read; - or none for standard input')
    .option('-u, --unique', 'print each line once instead, where it first comes');
  addExamples(command, [
    ['dups words.txt', 'Where a list repeats itself'],
    ['dups --unique old.txt new.txt', 'Merge two lists and keep their order'],
  ]);
  command.action(runDups);
}

function runDups(files: string[], { unique }: DupsOptions): void {
  const firstLines = new FirstLines();
  const output = new LineWriter();
  let number = 0;

  function onLine(line: Line): void {
    const first = firstLines.firstNumber(bytesOf(line), ++number);
    if (first === number) {
      if (unique) output.writeBytes(line.view, line.start, line.end - line.start, line.isCrlf);
    } else if (!unique) {
      output.write(`${first}:${number}:${textOf(line)}\n`);
    }
  }

  readLines(files, { onLine, onPause: () => output.flush() });
  // A filter has not failed when its input is empty.
  if (unique) process.exitCode = 0;
}
