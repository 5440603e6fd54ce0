import { quote } from '../../quote.js';
import type { RecordRule } from '../../record/subject.js';
import { eachSubject } from '../../record/subjects.js';

export const rule: RecordRule = {
  name: 'subject/title',
  severity: 'warning',
  summary: 'The title repeated as a subject',
  reason: 'It adds nothing to a search by title, and shares no subject with any other resource.',
  hint: 'Replace it with UAT terms for the topic.',
  good: `<title>Flare Patrol</title>
<content><subject>stellar-flares</subject></content>`,
  bad: `<title>Flare Patrol</title>
<content><subject>Flare Patrol</subject></content>`,
  check: eachSubject('title', (value) => ({ message: `The subject ${quote(value)} repeats the title.` })),
};
