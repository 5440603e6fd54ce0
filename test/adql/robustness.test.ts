import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compileAdql } from '../../adql/compile.js';
import { AdqlError } from '../../adql/errors.js';
import { FUNCTIONS } from '../../adql/functions/index.js';
import { parseAdql } from '../../adql/parse/parse.js';
import { adqlString } from '../../adql/quote.js';
import { errorCode } from '../../base/errors.js';
import { NUMBERS, PAIRS, useQueries } from './support.js';

const { context } = useQueries();

const pick = (list: string) => fc.constantFrom(...list.split(';'));
const fill = (templates: string, parts: Record<string, fc.Arbitrary<string>>) =>
  pick(templates).chain((template) =>
    fc
      .tuple(...template.split(/(#\w)/).map((piece) => parts[piece] ?? fc.constant(piece)))
      .map((pieces) => pieces.join('')),
  );

const small = { depthSize: 'medium', maxDepth: 4 } as const;
const grammar = fc.letrec<Record<'value' | 'condition' | 'query', string>>((tie) => {
  const parts = { '#v': tie('value'), '#c': tie('condition'), '#q': tie('query') };
  const call = fc.constantFrom(...FUNCTIONS).chain(({ name, overloads }) =>
    fc.constantFrom(...overloads).chain(({ parameters }) =>
      fill(`${name}(${parameters.map(({ type }) => (type === 'text' ? '#t' : '#v')).join(', ')})`, {
        ...parts,
        '#t': pick("s;'nm';'1/2';NULL"),
      }),
    ),
  );
  return {
    value: fc.oneof(
      small,
      pick(
        "k;k;x;x;s;1;0;-2.5;1e30;NULL;'a';'2020-01-01';coverage;POINT(1, 2);CIRCLE(x, x, 1);TRUE;99999999999999999999",
      ),
      call,
      fill(
        '#v + #v;#v / #v;-(#v);#v || #v;CAST(#v AS REAL);CAST(#v AS VARCHAR(3));CAST(#v AS TIMESTAMP);CAST(#v AS POINT)',
        parts,
      ),
      fill('CASE WHEN #c THEN #v ELSE #v END;CASE #v WHEN #v THEN #v END;(#q)', parts),
    ),
    condition: fc.oneof(
      small,
      fill('#v = #v;1 = #v;#v < #v;#v IS NULL;#v LIKE #v;#v IN (#v, #v);#v BETWEEN #v AND #v', parts),
      fill('#c AND #c;(#c OR #c);NOT #c;#v IN (#q);EXISTS (#q)', parts),
    ),
    query: fc.oneof(
      small,
      fill(
        'SELECT #v FROM n, rr.stc_spatial;SELECT DISTINCT TOP 3 #v FROM n NATURAL FULL JOIN p;SELECT #v FROM n GROUP BY 1',
        parts,
      ),
      fill(
        'SELECT #v FROM n, rr.stc_spatial WHERE #c;(#q) UNION (#q);SELECT * FROM (#q) AS d;SELECT k FROM n ORDER BY #v',
        parts,
      ),
    ),
  };
});

const WORDS = 'SELECT;FROM;WHERE;(;);,;.;*;n;k;\';";--;\n;1e;NOT;JOIN;ON;UNION;CASE;POINT(;\0;😀;=;-';
const mutated = fc
  .tuple(grammar.query, fc.nat(), fc.nat(8), pick(WORDS))
  .map(
    ([text, at, length, word]) =>
      `${text.slice(0, at % text.length)} ${word} ${text.slice((at % text.length) + length)}`,
  );

test('any text is refused with its place, or becomes SQL that PostgreSQL accepts', async () => {
  let accepted = 0;
  await fc.assert(
    fc.asyncProperty(
      fc.oneof({ weight: 5, arbitrary: grammar.query }, mutated, fc.string({ unit: 'binary' })),
      async (text) => {
        let compiled;
        try {
          compiled = compileAdql(text, { tables: [NUMBERS, PAIRS] });
        } catch (error) {
          expect(error).toBeInstanceOf(AdqlError);
          expect((error as AdqlError).message).toMatch(/^Line \d+, column \d+: /);
          return;
        }
        accepted += 1;
        // Class 22 is a bad value; 42803 is an aggregate that belongs to an outer query.
        await context.database.pool.query(`EXPLAIN ${compiled.sql}`, compiled.parameters).catch((error) => {
          if (!/^22|^42803/.test(errorCode(error) ?? '')) throw error;
        });
      },
    ),
    { seed: 11, numRuns: Number(process.env.SPICA_TEST_RUNS ?? 3000) },
  );
  expect(accepted).toBeGreaterThan(500);
});

test('any string survives quoting and parsing', () => {
  fc.assert(
    fc.property(
      fc.string({ unit: fc.oneof(fc.string({ unit: 'binary', maxLength: 1 }), pick('\';";--;\\')) }),
      (text) => {
        expect(parseAdql(`SELECT ${adqlString(text)} FROM t`).query.body).toMatchObject({
          items: [{ value: { kind: 'string', value: text.replaceAll('\0', '\uFFFD') } }],
        });
      },
    ),
    { seed: 12 },
  );
});
