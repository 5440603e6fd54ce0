import { failuresOf, type LiveRule, serviceProbes, whyUnasked } from '../../live/subject.js';

export const rule: LiveRule = {
  name: 'service/dead',
  severity: 'error',
  summary: 'A service that does not answer, or not in its protocol',
  reason:
    'Users find it and then wait for an error, and so does each query across all services of its kind. The monitor ' +
    'reports it once it has failed on three different days.',
  hint: 'Mend the service, or correct its URL or test query. If it has gone for good, remove the capability or delete the record.',
  good: `<capability standardID="ivo://ivoa.net/std/ConeSearch">
  <!-- It answers with a VOTable. -->
  <interface role="std"><accessURL>https://aurora.example.org/scs?</accessURL></interface>
</capability>`,
  bad: `<capability standardID="ivo://ivoa.net/std/ConeSearch">
  <!-- It answers with status 404. -->
  <interface role="std"><accessURL>https://aurora.example.org/gone?</accessURL></interface>
</capability>`,
  skipPart: (subject) => whyUnasked(serviceProbes(subject)),
  check: (subject) => failuresOf(serviceProbes(subject), 'service'),
};
