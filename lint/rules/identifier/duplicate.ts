import type { Rule } from '../../rule.js';

/** A record that is linted together with an earlier one of its identifier. */
export interface Twin {
  readonly identifier: string;
  readonly earlierFile: string | undefined;
}

export const rule: Rule<Twin> = {
  name: 'identifier/duplicate',
  severity: 'error',
  summary: 'Two records with one identifier',
  reason: 'A registry keeps only one of them, and `spica publish` refuses both. Case makes no difference.',
  hint: 'Give each resource its own identifier, or remove the outdated copy.',
  given: '<identifier>ivo://aurora.example/flares</identifier>',
  good: '<identifier>ivo://aurora.example/novae</identifier>',
  bad: '<identifier>ivo://aurora.example/Flares</identifier>',
  check: ({ identifier, earlierFile = 'an earlier record' }) => [
    { value: identifier, message: `${identifier} is also in ${earlierFile}.` },
  ],
};
