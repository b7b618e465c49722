import type { ValueTable } from './value-table.js';

/*
 * A cell is the eight bytes in a leaf that hold a key's value. A number is stored as itself.
 * Anything else, and NaN, is a NaN whose bits say where the value is:
 *
 *   | index: 4 | tag: 4 |        the index is into CONSTANTS or into the array's ValueTable
 */
export const enum Cell {
  Index = 0,
  Tag = 4,
  Bytes = 8,
}

const enum Tag {
  Constant = 0x7ff90000,
  Boxed = 0x7ffa0000,
}

/** Values that need no place in a table. */
const CONSTANTS: readonly unknown[] = [Number.NaN, undefined, null, false, true];

export function isBoxed(view: DataView, cell: number): boolean {
  return view.getInt32(cell + Cell.Tag, true) === Tag.Boxed;
}

export function indexAt(view: DataView, cell: number): number {
  return view.getUint32(cell + Cell.Index, true);
}

/** The value of a cell that reads as NaN. */
export function readTagged(view: DataView, cell: number, table: ValueTable | undefined): unknown {
  return isBoxed(view, cell) ? table?.get(indexAt(view, cell)) : CONSTANTS[indexAt(view, cell)];
}

/** Writes a number or a constant. Gives false for any other value, which must be boxed. */
export function writeInPlace(view: DataView, cell: number, value: unknown): boolean {
  if (typeof value === 'number' && !Number.isNaN(value)) {
    view.setFloat64(cell, value, true);
    return true;
  }
  // `indexOf` does not find NaN, which is the first constant.
  const constant = typeof value === 'number' ? 0 : CONSTANTS.indexOf(value);
  if (constant >= 0) writeTagged(view, cell, Tag.Constant, constant);
  return constant >= 0;
}

export function writeBoxed(view: DataView, cell: number, index: number): void {
  writeTagged(view, cell, Tag.Boxed, index);
}

function writeTagged(view: DataView, cell: number, tag: Tag, index: number): void {
  view.setUint32(cell + Cell.Index, index, true);
  view.setInt32(cell + Cell.Tag, tag, true);
}
