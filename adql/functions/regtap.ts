import type { IndexKind } from '../../regtap/declaration.js';
import { MAX_GATHERED_BYTES } from '../limits.js';
import { bind, bounded, type Sql, sql } from '../sql.js';
import type { Argument, FunctionDeclaration, Operand } from './declaration.js';
import { numbers, texts } from './parameters.js';

function has(kind: IndexKind): (operand: Operand) => boolean {
  return (operand) => operand.stored?.indexes?.includes(kind) ?? false;
}

/** The filter lets every value pass, and counts them against what a query may gather. */
function stringAggregate(value: Argument, delimiter: Argument): Sql {
  const bytes = sql`octet_length(${value.bare ?? value.sql}) + COALESCE(octet_length(${delimiter.sql}), 0)`;
  const counted = sql`spica.gather(${bytes}, ${bind(MAX_GATHERED_BYTES, 'int4')})`;
  return bounded(sql`COALESCE(string_agg(${value.sql}, ${delimiter.sql}) FILTER (WHERE ${counted}), '')`);
}

/** A needle of words such as "Be", which RegTAP wants found, has no stems, and is left to `has_common_words`. */
function hasWords(haystack: Argument, needle: Argument): Sql {
  const words = haystack.words ?? sql`spica.words(${haystack.sql})`;
  const query = sql`spica.word_query(${needle.sql})`;
  // For a literal, the CASE is gone before planning. Otherwise it would keep a join from using the index.
  const hasStems =
    needle.constant === undefined
      ? sql`${words} @@ COALESCE(NULLIF(${query}, ''), 'a | !a')`
      : sql`CASE WHEN numnode(${query}) > 0 THEN ${words} @@ ${query} ELSE true END`;
  return sql`${hasStems} AND spica.has_common_words(${words}, ${haystack.sql}, ${needle.sql})`;
}

/** The functions of RegTAP 1.2, section 9.2, and their usual companions. */
export const REGTAP_FUNCTIONS: readonly FunctionDeclaration[] = [
  {
    name: 'ivo_hasword',
    feature: 'udf',
    description: 'Whether all words of the needle occur in the haystack, in any order, case and English word form.',
    example: "ivo_hasword(res_description, 'variable stars')",
    overloads: [
      {
        parameters: texts('haystack', 'needle'),
        whenNull: 0,
        usesIndex: has('words'),
        predicate: hasWords,
      },
    ],
  },
  {
    name: 'spica_hasphrase',
    feature: 'udf',
    description: 'As ivo_hasword, but the words must stand side by side and in order.',
    example: "spica_hasphrase(res_description, 'proper motion')",
    overloads: [
      {
        parameters: texts('haystack', 'needle'),
        whenNull: 0,
        usesIndex: has('words'),
        predicate: (haystack: Argument, needle: Argument) =>
          sql`${hasWords(haystack, needle)} AND spica.has_phrase(${haystack.sql}, ${needle.sql})`,
      },
    ],
  },
  {
    name: 'ivo_nocasematch',
    feature: 'udf',
    description: 'Whether the value matches a LIKE pattern, whatever its case.',
    example: "ivo_nocasematch(short_name, '%gaia%')",
    overloads: [
      {
        parameters: texts('value', 'pat'),
        whenNull: 0,
        usesIndex: has('trigrams'),
        predicate: (value: Argument, pattern: Argument) => sql`${value.sql} ILIKE ${pattern.sql} ESCAPE ''`,
      },
    ],
  },
  {
    name: 'ivo_hashlist_has',
    feature: 'udf',
    description: 'Whether a list of words joined by # has the item, whatever its case.',
    example: "ivo_hashlist_has(waveband, 'Infrared')",
    overloads: [
      {
        parameters: texts('hashlist', 'item'),
        whenNull: 0,
        usesIndex: has('hashlist'),
        predicate(list: Argument, item: Argument): Sql {
          const lowerCase = has('hashlist')(list) ? list.sql : sql`lower(${list.sql})`;
          return sql`string_to_array(${lowerCase}, '#') @> ARRAY[lower(${item.sql})]`;
        },
      },
    ],
  },
  {
    name: 'ivo_string_agg',
    feature: 'udf',
    aggregate: true,
    description:
      'The values of a group that are not NULL, joined by a delimiter. All calls in a query share one order.',
    example: "ivo_string_agg(short_name, ', ')",
    overloads: [
      {
        parameters: texts('expr', 'delim'),
        returns: 'unicodeChar',
        sql: stringAggregate,
      },
    ],
  },
  {
    name: 'ivo_interval_overlaps',
    feature: 'udf',
    description: 'Whether the intervals from l1 to h1 and from l2 to h2 have a point in common.',
    example: 'ivo_interval_overlaps(1, 5, 5, 9)',
    overloads: [
      {
        parameters: numbers('l1', 'h1', 'l2', 'h2'),
        whenNull: 0,
        predicate: ({ sql: l1 }: Argument, { sql: h1 }: Argument, { sql: l2 }: Argument, { sql: h2 }: Argument) =>
          sql`${h1} >= ${l2} AND ${h2} >= ${l1} AND ${l1} <= ${h1} AND ${l2} <= ${h2}`,
      },
    ],
  },
  {
    name: 'ivo_interval_has',
    feature: 'udf',
    description:
      'Whether a value lies in an interval, its limits included. The interval is an uploaded one, or two numbers.',
    example: 'ivo_interval_has(3, 1, 5)',
    overloads: [
      {
        parameters: [...numbers('val'), { name: 'iv', type: 'interval' }],
        whenNull: 0,
        predicate: (value: Argument, interval: Argument) =>
          sql`${value.sql} BETWEEN (${interval.sql})[1] AND (${interval.sql})[2]`,
      },
      {
        parameters: numbers('val', 'low', 'high'),
        whenNull: 0,
        predicate: (value: Argument, low: Argument, high: Argument) =>
          sql`${value.sql} BETWEEN ${low.sql} AND ${high.sql}`,
      },
    ],
  },
  {
    name: 'gavo_vocmatch',
    feature: 'udf',
    description:
      "Whether a value is the term or one narrower than it in an IVOA vocabulary, such as 'uat' or 'messenger'.",
    example: "gavo_vocmatch('messenger', 'Photon', waveband)",
    overloads: [
      {
        parameters: texts('vocname', 'term', 'matchagainst'),
        whenNull: 0,
        predicate: (vocabulary: Argument, term: Argument, value: Argument) =>
          sql`${value.sql} = ANY(CAST((SELECT spica.term_and_narrower(${vocabulary.sql}, ${term.sql})) AS text[]))`,
      },
    ],
  },
];
