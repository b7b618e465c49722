import { ByteJudyHS, type Slot } from '@x/judy/hs';
import type { Command } from 'commander';
import { addExamples } from '../arguments.js';
import { endingOf, type Line, readLines, textOf } from '../lines/reader.js';
import { LineWriter } from '../lines/writer.js';

/** One array holds up to 4 GiB, and is copied as it grows. Several hold more, with a lower peak. */
const ARRAYS = 16;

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
  const arrays = Array.from({ length: ARRAYS }, () => new ByteJudyHS<number>());
  const output = new LineWriter();
  let number = 0;

  /** Holds the number of the first line with this text, or 0 if this is the first. */
  function slotOf({ bytes, start, end }: Line): Slot<number> {
    const length = end - start;
    const sample = length > 0 ? length + bytes[start + (length >>> 1)] + bytes[end - 1] : 0;
    return arrays[sample % ARRAYS].slot(
      new Uint8Array(bytes.buffer, bytes.byteOffset + start, length),
    );
  }

  function onLine(line: Line): void {
    number++;
    const first = slotOf(line);
    if (first.value === 0) {
      first.value = number;
      if (unique) output.write(textOf(line) + endingOf(line));
    } else if (!unique) {
      output.write(`${first.value}:${number}:${textOf(line)}\n`);
    }
  }

  readLines(files, { onLine, onPause: () => output.flush() });
  // A filter has not failed when its input is empty.
  if (unique) process.exitCode = 0;
}
