import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { BigJudy1, BigJudyL } from '@x/judy';
import { compileDriver, seeded } from '../judy.js';
import { scratch } from '../processes.js';
import type { Table } from '../table.js';

/** In the order of the enum in c/libjudy.c. */
const OPERATIONS = [
  'set',
  'delete',
  'get',
  'first',
  'next',
  'last',
  'prev',
  'count',
  'nth',
  'firstEmpty',
  'nextEmpty',
  'lastEmpty',
  'prevEmpty',
] as const;
type Name = (typeof OPERATIONS)[number];

const TOTAL = 1_000_000;

interface Operation {
  name: Name;
  key: bigint;
  /** The value to set, the far end of a count, or the n of `nth`. */
  operand: bigint;
}

/** As the driver writes it: 1 if something was found, the key or count, and the value. */
type Answer = [found: bigint, key: bigint, value: bigint];
const ANSWER_WORDS = 3;
const NOTHING: Answer = [0n, 0n, 0n];

/** A source of keys: dense at the ends and the seams of the range, strided, clustered and random. */
function keySource(random: () => number): () => bigint {
  const below = (bound: number): bigint => BigInt(random() % bound);
  const any = (): bigint => (BigInt(random()) << 32n) | BigInt(random());
  const seams = [0n, 2n ** 31n, 2n ** 32n, 2n ** 53n, 2n ** 63n];
  const clusters = Array.from({ length: 500 }, any);
  const scattered = Array.from({ length: 40_000 }, () => any() >> below(40));
  const kinds = [
    () => seams[random() % seams.length] + below(1200) - 600n,
    () => 2n ** 40n + below(30_000) * 1000n,
    () => clusters[random() % clusters.length] + below(90),
    () => scattered[random() % scattered.length],
  ];
  return () => BigInt.asUintN(64, kinds[random() % kinds.length]());
}

/** Half are searches. The rest first only add keys, then churn them, and then mostly delete them. */
function makeOperations(): Operation[] {
  const random = seeded(64);
  const nextKey = keySource(random);
  return Array.from({ length: TOTAL }, (_, index): Operation => {
    const deletionsInTen = [0, 5, 10][Math.floor((3 * index) / TOTAL)];
    const change = random() % 10 < deletionsInTen ? 'delete' : 'set';
    const name = random() % 2 ? change : OPERATIONS[2 + (random() % (OPERATIONS.length - 2))];
    const [key, other] = [nextKey(), nextKey()];
    if (name === 'count')
      return key < other ? { name, key, operand: other } : { name, key: other, operand: key };
    return { name, key, operand: name === 'nth' ? BigInt(1 + (random() % 80_000)) : other };
  });
}

function askLibJudy(operations: Operation[]): BigUint64Array {
  const words = operations.flatMap(({ name, key, operand }) => [
    BigInt(OPERATIONS.indexOf(name)),
    key,
    operand,
  ]);
  const file = scratch('judy-operations.bin');
  writeFileSync(file, BigUint64Array.from(words));
  const output = execFileSync(compileDriver(), ['answers', file], { maxBuffer: 2 ** 30 });
  return new BigUint64Array(new Uint8Array(output).buffer);
}

function toAnswer(result: bigint | [bigint, bigint] | undefined): Answer {
  if (result === undefined) return NOTHING;
  return typeof result === 'bigint' ? [1n, result, 0n] : [1n, ...result];
}

function ask(judy: BigJudyL<bigint> | BigJudy1, { name, key, operand }: Operation): Answer {
  const keyIf = (found: boolean): Answer => toAnswer(found ? key : undefined);
  switch (name) {
    case 'set':
      if (judy instanceof BigJudy1) return keyIf(judy.seen(key));
      judy.set(key, operand);
      return NOTHING;
    case 'delete':
      return keyIf(judy.delete(key));
    case 'get':
      if (judy instanceof BigJudy1 || !judy.has(key)) return keyIf(judy.has(key));
      return [1n, key, judy.get(key) as bigint];
    case 'count':
      return toAnswer(BigInt(judy.count(key, operand)));
    case 'nth':
      return toAnswer(judy.nth(Number(operand)));
    default:
      return toAnswer(judy[name](key));
  }
}

export function run(): Table[] {
  const operations = makeOperations();
  const expected = askLibJudy(operations);
  const arrays = Object.entries({ BigJudyL: new BigJudyL<bigint>(), BigJudy1: new BigJudy1() });
  const rows = arrays.map(([name, judy], column) => {
    let mostKeys = 0;
    let differences = 0;
    for (const [index, operation] of operations.entries()) {
      const at = (index * arrays.length + column) * ANSWER_WORDS;
      if (ask(judy, operation).some((word, offset) => word !== expected[at + offset]))
        differences++;
      mostKeys = Math.max(mostKeys, judy.size);
    }
    if (differences > 0) process.exitCode = 1;
    const counts = [TOTAL, mostKeys, differences].map((count) => count.toLocaleString('en-US'));
    return [name, ...counts];
  });
  return [
    {
      id: 'judy-answers',
      columns: ['Array', 'Operations', 'Most keys held', 'Answers that differ'],
      rows,
    },
  ];
}
