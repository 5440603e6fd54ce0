import { failuresOf, type LiveRule, probesFor, whyUnasked } from '../../live/subject.js';

export const rule: LiveRule = {
  name: 'service/dead-reference-url',
  severity: 'warning',
  summary: 'A reference URL that does not answer',
  reason:
    'It is the link that clients offer to those who want to know more. The monitor reports it once it has failed on ' +
    'three different days.',
  hint: 'Give the URL of a page that describes the resource.',
  good: '<referenceURL>https://aurora.example.org/info</referenceURL>',
  bad: '<!-- It answers with status 404. -->\n<referenceURL>https://aurora.example.org/gone</referenceURL>',
  skipPart: (subject) => whyUnasked(probesFor(subject, 'reference')),
  check: (subject) => failuresOf(probesFor(subject, 'reference'), 'reference URL'),
};
