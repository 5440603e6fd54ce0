import { quote } from '../../quote.js';
import { eachCreator } from '../../record/checks.js';
import type { RecordRule } from '../../record/subject.js';
import { ET_AL, isPerson } from '../../text/names.js';

const LOOSE_ENDS = /^(?:and |& ?|[,;] ?)|(?: and| ?&|,)$/g;
const JOURNAL =
  /(?<!\w)(?:ApJ[SL]?|AJ|MNRAS|A&AS?|PAS[AJP]|Icarus|Nature)[ ,.]+\d|\b(?:arXiv|astro-ph|doi)[:/]|\bin (?:press|prep)\b/;
const YEAR = /[ ,+]\(?(?:1[89]|20)\d\d[a-z]?\)?(?:[,.]|$)/;

function debrisIn(name: string): string | undefined {
  if (ET_AL.test(name)) return 'stands for authors that it does not name';
  if (name.search(LOOSE_ENDS) >= 0) return 'starts or ends with what joined it to other names';
  const year = YEAR.exec(name);
  const isDated = year !== null && isPerson(name.slice(0, year.index).replace(/,$/, ''));
  return isDated || JOURNAL.test(name) ? 'holds a reference to a paper' : undefined;
}

export const rule: RecordRule = {
  name: 'creator/citation-debris',
  severity: 'warning',
  fixes: 'unsafe',
  summary: "Remains of a citation in a creator's name",
  reason: 'They come from cutting up an author list, and spoil searches and citations alike.',
  hint: "List the authors by name and without joining words. The paper's bibcode or DOI goes into content/source.",
  good: '<creator><name>Example, A.</name></creator>',
  bad: '<creator><name>and Example, A. et al.</name></creator>',
  check: eachCreator((name) => {
    const debris = debrisIn(name);
    if (debris === undefined) return undefined;
    const cleaned = name.replace(ET_AL, '').replace(LOOSE_ENDS, '').trim();
    return { message: `${quote(name)} ${debris}.`, fix: isPerson(cleaned) ? cleaned : undefined };
  }),
};
