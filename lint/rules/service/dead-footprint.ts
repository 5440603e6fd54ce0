import { failuresOf, type LiveRule, probesFor, whyUnasked } from '../../live/subject.js';

export const rule: LiveRule = {
  name: 'service/dead-footprint',
  severity: 'warning',
  summary: 'A footprint URL that gives no MOC, in a record without a spatial element',
  reason:
    'Searches by position then miss the resource, or rest on an old copy. The monitor reports it once it has failed ' +
    'on three different days.',
  hint: 'Serve a MOC in FITS, ASCII or JSON at this URL, or put the MOC into a spatial element.',
  good: '<coverage><footprint>https://aurora.example.org/moc</footprint></coverage>',
  bad: '<!-- It answers with a web page. -->\n<coverage><footprint>https://aurora.example.org/info</footprint></coverage>',
  skipPart: (subject) => whyUnasked(probesFor(subject, 'footprint')),
  check: (subject) => failuresOf(probesFor(subject, 'footprint'), 'footprint URL'),
};
