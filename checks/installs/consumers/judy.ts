import * as root from '@x/judy';
import { Judy1 } from '@x/judy/1';
import { JudyHS } from '@x/judy/hs';
import { LeanJudyHS } from '@x/judy/hs/lean';
import { FloatJudyL, JudyL } from '@x/judy/l';
import { LeanJudyL } from '@x/judy/l/lean';
import { JudySL } from '@x/judy/sl';
import { LeanJudySL } from '@x/judy/sl/lean';

// @ts-expect-error: the declarations are found, so the values have a type.
new JudyL<number>().set(1, 'one');

// The root and a subpath give one class, to the compiler as well as at run time.
const squares: root.JudyL<number> = new JudyL<number>().set(3, 9).set(2, 4);

const saved = new JudySL<Judy1>().set('odd', new Judy1([1, 3]).union(new Set([5]))).toBytes();

function whyNot(bytes: Uint8Array): root.FormatError['reason'] | undefined {
  try {
    Judy1.fromBytes(bytes);
  } catch (error) {
    if (error instanceof root.FormatError) return error.reason;
  }
  return undefined;
}

export const actual = {
  loaded: JudySL.fromBytes<Judy1>(saved).get('odd')?.last(),
  refused: whyNot(saved),
  roaring: Judy1.fromRoaring(new Judy1([4, 2]).toRoaring()).first(),
  isOneClass: squares instanceof root.JudyL,
  l: [...squares.values()],
  set: new Judy1([1, 2, 4]).firstEmpty(1),
  sl: new JudySL<number>().set('dog', 1).set('cat', 2).first(),
  hs: new JudyHS<number>().increment('cat', 9),
  float: FloatJudyL.fromArrays(Float64Array.of(2, -0.5), ['b', 'a']).first(),
  many: Judy1.unionOf([Judy1.fromKeys([3, 1]), new Set([2]), [9]]).count(2, Infinity),
  lean: [new LeanJudyL([[1, 2]]).size, new LeanJudySL().size, new LeanJudyHS().size],
  isLeanToo: squares instanceof LeanJudyL,
};
export const expected: typeof actual = {
  loaded: 5,
  refused: 'foreign',
  roaring: 2,
  isOneClass: true,
  l: [4, 9],
  set: 3,
  sl: ['cat', 2],
  hs: 9,
  float: [-0.5, 'a'],
  many: 3,
  lean: [1, 0, 0],
  isLeanToo: true,
};
