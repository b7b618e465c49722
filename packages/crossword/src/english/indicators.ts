// The words with which setters announce a device. The lists are model-labelled.
import type { Indicators } from '../types.js';

/** Each of these stands for its regular forms too. */
const ANAGRAM_STEMS = `abnormal absurd abuse adapt adjust agitate alter alternative amend anew arrange assemble
  assort atrocious awful awkward bad bake batter bend bewilder bizarre blend blunder boil botch break brew
  broadcast buckle build bungle bust careless change chaotic chop churn circulate clumsy cocktail collapse
  combine complex complicate compose compound concoct confound confuse construct contort contrive convert
  cook correct corrupt crack craft crash crazy create criminal crook crude crumble crumple crush cure curious
  damage dance deform demolish derange design destroy develop devious devise different diffuse disguise
  dishevel disorder disorganise disperse disrupt dissolve distort distress distribute disturb doctor dreadful
  drunk drunken eccentric edit engineer err erratic erupt evolve excite exercise exotic explode extraordinary fabricate
  false fancy fantastic fashion fault ferment fiddle fix flap flexible flounder flow fluid flurry fluster fly
  foolish forge form foul fracture fragment frantic freak free frenzy fresh frolic fry fudge funny garble
  grind harm hash horrible hurt hysterical improper inaccurate incorrect injure insane involve irregular jumble
  liberal loose mad make malfunction mangle manic manipulate manoeuvre mash melt mess mince mingle misbehave
  mishandle misplace misspell mistake mistreat misuse mix modify mould move muck muddle mutate mutilate nasty
  naughty new novel odd order organise original outrageous pathetic peculiar perform pervert pickle play poor
  possible potential pound prepare process produce puzzle ramble random rearrange rebuild recast reckless
  recollect reconstruct recover recreate recycle redesign redevelop redraft refine reform refurbish rejig relocate
  remake remodel renew renovate reorder reorganise repair replace represent reprint reset reshape reshuffle resolve
  resort restless restore restructure review revise revolt revolution rework rewrite ridiculous riot roam rock
  rot rough ruffle ruin rum run sad scatter scramble scruffy shake shape shatter shift shred shuffle silly sloppy
  smash sort spill spin splash spoil sport spread sprinkle stagger stew stir storm strange stray struggle stupid
  style suspect swim swirl switch tailor tangle terrible toss tour train transfer transform translate travel
  treat trick trip trouble tumble turbulent twist unnatural unravel unruly unsettle unstable unsteady untidy
  unusual upset vague vary violent wander warp waste waver weave weird whip whirl wicked wild wobble work wreck
  wriggle wrong`;

const ANAGRAM_WORDS = `about abroad adrift afresh amiss amok around askew astray awry bananas barmy bats batty bent
  bonkers broke broken built chaos characters confusion crackers cryptic cuckoo daft dicky disarray dizzy dodgy dotty
  ground haywire ill made maybe mobile nuts nutty off otherwise out perhaps potty ragged rebuilt remade
  rewritten rogue ropey rotten rubbish sea shaken shaky shambles shot sick somehow sorry spoilt spun tipsy
  torn tricky turmoil undone unorthodox variety various wayward wonky woven wrought`;

const HIDDEN_STEMS = `accommodate appear bear bit bottle bury capture carry character clip clutch conceal contain
  content cover crop describe display element embrace enclose excerpt exhibit extract feature fragment grip
  harbour hide hold house include keep letter lurk mask part partial piece portion possess reveal sample
  screen section segment select shelter show slice stock store swallow trap wrap`;

const HIDDEN_WORDS = `amid amidst among amongst entirely essentially extent found from held hidden in inside
  little selection some somewhat taken through within`;

const REVERSED_STEMS = `back backward climb flip lift mirror overturn raise recall reflect reject retire retreat
  return reverse revolve rise roll spin turn upend upset withdraw`;

const REVERSED_WORDS = `about around contrary east north over retro retrograde retrospect retrospective
  revolutionary round up west westward withdrawn`;

export function englishIndicators(): Indicators {
  const listOf = (stems: string, words: string): string[] => [
    ...stems.split(/\s+/).flatMap(formsOf),
    ...words.split(/\s+/),
  ];
  return {
    anagram: listOf(ANAGRAM_STEMS, ANAGRAM_WORDS),
    hidden: listOf(HIDDEN_STEMS, HIDDEN_WORDS),
    reversed: listOf(REVERSED_STEMS, REVERSED_WORDS),
  };
}

/** The rules make many that are no words, which no clue has. */
function formsOf(stem: string): string[] {
  const beforeVowel = stem.replace(/e$/, '');
  const withI = stem.replace(/(?<=[^aeiou])y$/, 'i');
  const doubled = stem + stem.at(-1);
  return [
    ...[stem, `${stem}s`, `${withI}es`],
    ...[`${withI.replace(/e$/, '')}ed`, `${doubled}ed`, `${beforeVowel}ing`, `${doubled}ing`],
    `${withI.replace(/ble$/, 'b').replace(/ic$/, 'ical')}ly`,
  ];
}
