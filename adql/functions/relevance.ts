import { type Sql, sql } from '../sql.js';
import type { Argument, FunctionDeclaration } from './declaration.js';
import { texts } from './parameters.js';

export const RELEVANCE_FUNCTIONS: readonly FunctionDeclaration[] = [
  {
    name: 'spica_relevance',
    feature: 'udf',
    description:
      'How well the haystack matches the words of the needle, from 0 to 1. It is higher if they are frequent and ' +
      'close together, and if the haystack is short.',
    example: "spica_relevance(res_title, 'variable stars')",
    overloads: [
      {
        parameters: texts('haystack', 'needle'),
        returns: 'real',
        sql(haystack: Argument, needle: Argument): Sql {
          const words = haystack.words ?? sql`spica.words(${haystack.sql})`;
          // The 1 divides the rank by the logarithm of the haystack's length.
          return sql`COALESCE(ts_rank(${words}, spica.word_query(${needle.sql}), 1), 0)`;
        },
      },
    ],
  },
];
