import type { Table } from '../table.js';
import { integerTables } from './tables.js';

export function run(): Table[] {
  return integerTables({ id: 'judy-1m', size: 1_000_000, passes: 4, rounds: 2 });
}
