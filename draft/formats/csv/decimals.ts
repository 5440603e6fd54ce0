import { DraftError } from '../../errors.js';

export type DecimalMark = 'point' | 'comma';

/** Such as 1,234 and 1.234, which are a thousand times more in one country than in the next. */
const EITHER_WAY = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;

const SPELLINGS: Readonly<Record<DecimalMark, RegExp>> = {
  point: /^[+-]?(\d*|[1-9]\d{0,2}([,'’\s]\d{3})+)(\.\d*)?(e[+-]?\d+)?$/i,
  comma: /^[+-]?(\d*|[1-9]\d{0,2}([.'’\s]\d{3})+)(,\d+)?(e[+-]?\d+)?$/i,
};

function marksThatFit(text: string): DecimalMark[] {
  return (['point', 'comma'] as const).filter(
    (mark) => text.length < 60 && /\d/.test(text) && SPELLINGS[mark].test(text),
  );
}

/** East Asian keyboards type wide forms of digits and signs. */
export function withoutFullWidth(text: string): string {
  return text.replace(/[\uff01-\uff5e]+/g, (wide) => wide.normalize('NFKC'));
}

function withPlainSigns(cell: string): string {
  return withoutFullWidth(cell).replace(/^[−–](?=[\d.,])/, '-');
}

export function looksNumeric(cell: string): boolean {
  return marksThatFit(withPlainSigns(cell)).length > 0;
}

/** The mark that the numbers among these cells use. */
export function findDecimalMark(cells: readonly string[], delimiter: string): DecimalMark {
  const votes = { point: 0, comma: 0 };
  for (const cell of cells) {
    const [mark, other] = marksThatFit(withPlainSigns(cell));
    if (mark !== undefined && other === undefined) votes[mark] += 1;
  }
  if (votes.point !== votes.comma) return votes.comma > votes.point ? 'comma' : 'point';
  const doubtful = cells.find((cell) => cell.includes(',') && EITHER_WAY.test(withPlainSigns(cell)));
  if (doubtful === undefined) return 'point';
  // Semicolons are what spreadsheets write where the comma is taken by the decimals.
  if (delimiter === ';') return 'comma';
  throw new DraftError(
    `The comma in ${doubtful} may mark decimals or thousands; give --decimal comma or --decimal point.`,
  );
}

/** A number with a decimal point and no grouping. Any other cell stays as it is. */
export function plainNumber(cell: string, usual: DecimalMark): string {
  if (!/^[-+−–\d,\uff0b-\uff19]/.test(cell) || (usual === 'point' && /^[-+\d.]+$/.test(cell))) return cell;
  const text = withPlainSigns(cell);
  const marks = marksThatFit(text);
  const mark = marks.includes(usual) ? usual : marks[0];
  if (mark === undefined) return text;
  return mark === 'point' ? text.replace(/[,'’\s]/g, '') : text.replace(/[.'’\s]/g, '').replace(',', '.');
}
