import { markdownTable } from 'markdown-table';
import { figure } from './figure.js';

/** A figure that the project aims for. The benchmark prints these, and the docs leave them out. */
export interface Target {
  name: string;
  measured: number;
  bound: string;
  isMet: boolean;
}

export function atMost(name: string, measured: number, limit: number): Target {
  return { name, measured, bound: `at most ${limit}`, isMet: measured <= limit };
}

export function atLeast(name: string, measured: number, limit: number): Target {
  return { name, measured, bound: `at least ${limit}`, isMet: measured >= limit };
}

export function under(name: string, measured: number, limit: number): Target {
  return { name, measured, bound: `under ${limit}`, isMet: measured < limit };
}

export function over(name: string, measured: number, limit: number): Target {
  return { name, measured, bound: `over ${limit}`, isMet: measured > limit };
}

export function showTargets(targets: Target[]): string {
  const rows = targets.map(({ name, measured, bound, isMet }) => [
    name,
    figure(measured),
    bound,
    isMet ? 'met' : 'MISSED',
  ]);
  return markdownTable([['', 'Measured', 'Target', ''], ...rows]);
}
