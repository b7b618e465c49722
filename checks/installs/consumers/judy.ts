import * as root from '@x/judy';
import { Judy1 } from '@x/judy/1';
import { JudyHS } from '@x/judy/hs';
import { JudyL } from '@x/judy/l';
import { JudySL } from '@x/judy/sl';

// @ts-expect-error: the declarations are found, so the values have a type.
new JudyL<number>().set(1, 'one');

// The root and a subpath give one class, to the compiler as well as at run time.
const squares: root.JudyL<number> = new JudyL<number>().set(3, 9).set(2, 4);

export const actual = {
  isOneClass: squares instanceof root.JudyL,
  l: [...squares.values()],
  set: new Judy1([1, 2, 4]).firstEmpty(1),
  sl: new JudySL<number>().set('dog', 1).set('cat', 2).first(),
  hs: new JudyHS<number>().increment('cat', 9),
};
export const expected: typeof actual = {
  isOneClass: true,
  l: [4, 9],
  set: 3,
  sl: ['cat', 2],
  hs: 9,
};
