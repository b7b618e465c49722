// What the list allows, and a ranking should still be slow to offer. The lists are model-labelled.

function setOf(items: string): ReadonlySet<string> {
  return new Set(items.split(/,\s+/));
}

/** The model is made from speech, and rates these fillers and fragments far above their worth. */
export const FRAGMENTS: ReadonlySet<string> = setOf(
  `ah, aha, aw, bi, e'en, eh, em, er, ex, ha, hah, heh, hi, hmm, huh, id, la, lo, ma, moi, mu, nah, née,
  nth, oh, OK, op, ow, pa, para, pi, re, shh, sim, sims, tho, uh, um, veg, ya, ye, yeah, yep, yo`,
);

/** Words and pairs that nobody wants to see made of their name. */
export const UNSAVOURY: ReadonlySet<string> = setOf(
  `anal, anus, enema, enemas, erection, erections, genital, genitals, incest, molest, molested,
  molester, molesters, molests, moron, moronic, morons, niggle, niggler, nympho, nymphos, orgasm,
  orgasms, penis, penises, porn, porno, prick, pricks, rape, raped, rapes, raping, rapist, rapists,
  rectal, rectum, scrotum, semen, snigger, sperm, tampon, tampons, testicle, testicles, urinal,
  urinate, urine, vagina,
  china man, half breed, half caste, porch monkey, rag head, red skin, red skins, slant eye,
  slant eyes, tar baby, towel head, trailer trash, wet back, wet backs, white trash`,
);

/** The words that start an unsavoury pair. */
export const UNSAVOURY_STARTS: ReadonlySet<string> = new Set(
  [...UNSAVOURY].filter((entry) => entry.includes(' ')).map((pair) => pair.split(' ')[0]),
);

export const SINGULAR_DETERMINERS: ReadonlySet<string> = setOf('a, an, another, each, every');

/** What lets a plural follow one of those, as in "a few days". */
export const QUANTITIES: ReadonlySet<string> = setOf(
  `billion, couple, dozen, eight, few, five, four, hundred, million, nine, seven, six, ten, thousand,
  three, two, zillion`,
);
