import { eachDescription } from '../../record/checks.js';
import type { RecordRule } from '../../record/subject.js';

const FEWEST_ROWS = 3;
const RULED = /^\+?[-=]{3,}(?:[ +|]+[-=]{3,})+\+?$/;

/** A row has at least three cells. Justified prose has double blanks, so it takes wider gaps. */
function isRow(line: string): boolean {
  return (
    line.length < 300 && (RULED.test(line) || line.split(/ \| |\t+| {3,}/).filter((cell) => cell !== '').length > 2)
  );
}

export const rule: RecordRule = {
  name: 'description/table',
  severity: 'warning',
  summary: 'A table drawn with characters in the description',
  reason: 'Clients reflow descriptions and show them in proportional type, which turns a table into a jumble.',
  hint: 'Describe columns in the tableset, and put other tables on the page that referenceURL names.',
  good: '<description>Magnitudes in the bands B and V, complete to 18 and 17.5.</description>',
  bad: `<description>
  Band | Limit | Stars
  B    | 18.0  | 5200
  V    | 17.5  | 4800
</description>`,
  check: eachDescription((description) => {
    if (!/\S(?: {3}|\t| \| )/.test(description)) return undefined;
    const lines = description.split('\n').map((line) => line.trim());
    const rows = lines.filter((line) => !/^[-=+|: ]+$/.test(line) || RULED.test(line));
    const value = rows.find(
      (_, start) => start + FEWEST_ROWS <= rows.length && rows.slice(start, start + FEWEST_ROWS).every(isRow),
    );
    return value === undefined ? undefined : { value, message: 'The description holds a table.' };
  }),
};
