import { BigJudyL, ByteJudyHS, FloatJudyL, JudyHS, JudyL, JudySL } from '@x/judy';

const digits = (index: number) => String(index).padStart(8, '0');

/** Every map class, with a key for each index. In an ordered map the keys ascend with it. */
export const orderedMaps = [
  { name: 'JudyL', Judy: JudyL, key: (index: number) => index * 37 },
  { name: 'BigJudyL', Judy: BigJudyL, key: (index: number) => BigInt(index) << 41n },
  { name: 'FloatJudyL', Judy: FloatJudyL, key: (index: number) => (index - 5) / 3 },
  { name: 'JudySL', Judy: JudySL, key: digits },
];

export const hashedMaps = [
  { name: 'JudyHS', Judy: JudyHS, key: digits },
  {
    name: 'ByteJudyHS',
    Judy: ByteJudyHS,
    key: (index: number) => new TextEncoder().encode(digits(index)),
  },
];

export const allMaps = [...orderedMaps, ...hashedMaps];
