import { type LiveRule, serviceProbes } from '../../live/subject.js';

export const rule: LiveRule = {
  name: 'service/moved',
  severity: 'warning',
  summary: 'An access URL that redirects for good',
  reason:
    'Some clients do not follow a redirect, others lose what they posted on the way, and redirects get switched off.',
  hint: 'Give the new URL.',
  good: `<capability standardID="ivo://ivoa.net/std/ConeSearch">
  <interface role="std"><accessURL>https://aurora.example.org/scs?</accessURL></interface>
</capability>`,
  bad: `<capability standardID="ivo://ivoa.net/std/ConeSearch">
  <!-- It redirects to /scs with status 301. -->
  <interface role="std"><accessURL>https://aurora.example.org/old?</accessURL></interface>
</capability>`,
  *check(subject) {
    for (const { element, url, outcome } of serviceProbes(subject)) {
      // A dead service often redirects to its institute's front page, which is no URL to recommend.
      if (outcome.movedTo === undefined || outcome.state !== 'up') continue;
      yield { at: element, value: url, fix: outcome.movedTo, message: `The service has moved to ${outcome.movedTo}` };
    }
  },
};
