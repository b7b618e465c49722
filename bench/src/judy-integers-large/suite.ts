import { integerTables } from '../judy-integers/tables.js';
import type { Table } from '../table.js';

export function run(): Table[] {
  return integerTables({ id: 'judy-10m', size: 10_000_000, passes: 2, rounds: 1 });
}
