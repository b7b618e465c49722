/** The tables other than PFX and SFX, whose first line counts the others. */
export const TABLE_NAMES: ReadonlySet<string> = new Set([
  'AF',
  'AM',
  'BREAK',
  'CHECKCOMPOUNDPATTERN',
  'COMPOUNDRULE',
  'ICONV',
  'MAP',
  'OCONV',
  'PHONE',
  'REP',
]);

/** The options whose value is flags, whether or not they bear on the words. */
export const FLAG_OPTION_NAMES: readonly string[] = [
  'CIRCUMFIX',
  'COMPOUNDBEGIN',
  'COMPOUNDEND',
  'COMPOUNDFIRST',
  'COMPOUNDFLAG',
  'COMPOUNDFORBIDFLAG',
  'COMPOUNDLAST',
  'COMPOUNDMIDDLE',
  'COMPOUNDPERMITFLAG',
  'COMPOUNDROOT',
  'FORBIDDENWORD',
  'FORCEUCASE',
  'KEEPCASE',
  'LEMMA_PRESENT',
  'NEEDAFFIX',
  'NONGRAMSUGGEST',
  'NOSUGGEST',
  'ONLYINCOMPOUND',
  'PSEUDOROOT',
  'SUBSTANDARD',
  'SYLLABLENUM',
  'WARN',
];
