import { quote } from '../../quote.js';
import { eachValue } from '../../record/checks.js';
import type { RecordRule } from '../../record/subject.js';

export const rule: RecordRule = {
  name: 'identifier/header',
  severity: 'error',
  summary: 'An OAI-PMH header that names another identifier than its record',
  reason: 'Deletions come as headers alone, so harvesters would never apply one to this record.',
  hint: "Put the record's identifier into the header.",
  good: `<record>
  <header><identifier>ivo://aurora.example/flares</identifier></header>
  <metadata><ri:Resource xmlns=""><identifier>ivo://aurora.example/flares</identifier></ri:Resource></metadata>
</record>`,
  bad: `<record>
  <header><identifier>oai:aurora.example:17</identifier></header>
  <metadata><ri:Resource xmlns=""><identifier>ivo://aurora.example/flares</identifier></ri:Resource></metadata>
</record>`,
  check: eachValue('identifier', (_, { record: { headerIdentifier: value, identifier, ivoid } }) =>
    value === undefined || value.toLowerCase() === ivoid
      ? undefined
      : { value, fix: identifier, message: `The OAI-PMH header names ${quote(value)}, not this record.` },
  ),
};
