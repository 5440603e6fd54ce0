/**
 * The forms of one word that English stemming does not join. Each is an ending, so "colour" serves "multicolour" too;
 * a leading ^ stands for the start of the word.
 */
type Forms = readonly string[];

function each(words: string, ...endings: Forms[]): Forms[] {
  return words.split(/\s+/).flatMap((word) => endings.map((forms) => forms.map((ending) => word + ending)));
}

function inflected(british: string, american: string, endings: string): Forms[] {
  return ['', ...endings.split(' ')].map((ending) => [british + ending, american + ending]);
}

const VERB_ENDINGS = ['e', 'es', 'ed', 'ing', 'er', 'ers', 'able', 'ation', 'ations', 'ational'];

/** British, then American. */
const SPELLINGS: readonly Forms[] = [
  ...each(
    'col behavi neighb fav harb hon lab vap flav rig vig hum rum endeav arm',
    ...inflected('our', 'or', 's ed ing ful able ite ites al hood hoods'),
  ),
  ...each('catal anal dial', ['ogue', 'og'], ['ogues', 'ogs'], ['ogued', 'oged'], ['oguing', 'oging']),
  // Not every meter: a "photometre" would have the stem of "photometric".
  ...each(
    'cent fib ^lit calib theat ^met millimet centimet decimet decamet kilomet micromet nanomet',
    ['re', 'er'],
    ['res', 'ers'],
    ['red', 'ered'],
    ['ring', 'ering'],
  ),
  ...each('d g l m n r t es as ic', ...VERB_ENDINGS.map((ending) => [`is${ending}`, `iz${ending}`])),
  ...each('anal catal', ...VERB_ENDINGS.slice(0, 6).map((ending) => [`ys${ending}`, `yz${ending}`])),
  ...each('fue dia', ['lled', 'led'], ['lling', 'ling']),
  ...each('licen defen', ['ce', 'se'], ['ces', 'ses']),
  ...inflected('disc', 'disk', 's y'),
  ...inflected('grey', 'gray', 's scale body'),
  ...inflected('programme', 'program', 's'),
  ...inflected('artefact', 'artifact', 's'),
  ...inflected('archaeolog', 'archeolog', 'y ical'),
  ...inflected('sulph', 'sulf', 'ur uric ide ides ate ates'),
  ...inflected('manoeuvre', 'maneuver', 's'),
  ...inflected('acknowledgement', 'acknowledgment', 's'),
  ['aluminium', 'aluminum'],
  ['caesium', 'cesium'],
];

/** The singular, then its plurals. */
const PLURALS: readonly Forms[] = [
  ...each(
    `spectr medi maxim minim extrem optim continu moment quant strat equilibri errat addend symposi colloqui planetari
     millenni curricul`,
    ['um', 'a', 'ums'],
  ),
  ...each('radi nucle loc foc ^tor annul modul stimul floccul cirr termin', ['us', 'i', 'uses']),
  ...each('criteri phenomen periheli apheli periastr apastr apoastr hedr', ['on', 'a', 'ons']),
  ...each('^ax semiax analys thes', ['is', 'es']),
  ...each('ephemer aps', ['is', 'ides']),
  ...each('ind vert vort ap simpl', ['ex', 'ices', 'exes']),
  ...each('matr append hel', ['ix', 'ices', 'ixes']),
  ['schema', 'schemata', 'schemas'],
];

function othersByForm(groups: readonly Forms[]): Map<string, string[]> {
  const others = new Map<string, string[]>();
  for (const forms of groups) {
    for (const form of forms) {
      const own = forms.filter((other) => other !== form).map((other) => other.replace('^', ''));
      others.set(form, [...(others.get(form) ?? []), ...own]);
    }
  }
  return others;
}

/** For an ending, those that can stand in its place. Of a word's endings, the longest counts. */
export const OTHER_ENDINGS: ReadonlyMap<string, readonly string[]> = othersByForm([...SPELLINGS, ...PLURALS]);

function toOneForm(groups: readonly Forms[], kept: number): (word: string) => string {
  const endings = new Map(groups.flatMap((forms) => forms.map((form) => [form, forms[kept] ?? form])));
  return (word) => {
    const marked = `^${word}`;
    for (let start = 0; start < marked.length; start++) {
      const ending = endings.get(marked.slice(start));
      if (ending !== undefined) return (marked.slice(0, start) + ending).slice(1);
    }
    return word;
  };
}

const american = toOneForm(SPELLINGS, 1);
const classicalSingular = toOneForm(PLURALS, 0);

/** One form for all spellings and numbers of a noun in lower case. Unlike a stem, it tells "mass" from "massive". */
export function baseForm(word: string): string {
  const noun = american(classicalSingular(word));
  if (noun.length <= 3 || /(?:ss|us|is)$/.test(noun)) return noun;
  return noun.replace(/ies$/, 'y').replace(/(?<=ss|x|sh|ch)es$|(?<=a)e$|s$/, '');
}
