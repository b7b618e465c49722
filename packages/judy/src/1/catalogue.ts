import { Kind } from '@x/collections';
import type { Catalogue } from '../copies/catalogue.js';
import { INTEGER_CODEC } from '../integer/codec.js';

/** A set holds no other array, so it need not know how to make one. */
export const SET_CATALOGUE: Catalogue = {
  codecs: { [Kind.Judy1]: INTEGER_CODEC, [Kind.BigJudy1]: INTEGER_CODEC },
  classes: {},
};
