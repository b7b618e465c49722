// Words that are in the list, and that a ranking should still be slow to offer. Model-labelled.

/** The model is made from speech, and rates these fillers and fragments far above their worth. */
const FRAGMENTS =
  'ah aha aw bi eh em er ex ha hah heh hi hmm huh id la lo ma mu nah oh OK op ow pa pi re uh um ya ye yeah yep yo';

/** Not slurs or obscenities, but nobody wants them as the first thing made of their name. */
const UNSAVOURY = `anal anus enema enemas erection erections genital genitals incest molest molested molester
  molesters molests moron morons moronic orgasm orgasms penis penises rape raped rapes raping rapist rapists
  rectal rectum scrotum semen sperm testicle testicles urinal urinate urine vagina`;

export const RANKED_DOWN: ReadonlySet<string> = new Set(`${FRAGMENTS} ${UNSAVOURY}`.split(/\s+/));
