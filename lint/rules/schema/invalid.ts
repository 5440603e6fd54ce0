import { children, type XmlElement } from '../../../xml/tree.js';
import { descendants } from '../../record/checks.js';
import { hasType } from '../../record/kinds.js';
import type { RecordRule, RecordSubject } from '../../record/subject.js';
import { asResourceElement, CORE_ONLY, needsSchemas } from '../../record/validation.js';
import { INVALID } from '../../schema/invalidity.js';
import { structureFaults } from '../../schema/structure.js';
import { validatorFaults } from '../../schema/validator-faults.js';

/** For each error, libxml2 counts the element's siblings, so many errors in a row take quadratic time. */
const MOST_CHILDREN = 10_000;

function tooWide({ root }: RecordSubject): string | undefined {
  const isWide = (element: XmlElement): boolean =>
    element.children.length > MOST_CHILDREN && children(element).length > MOST_CHILDREN;
  return descendants(root).some(isWide)
    ? `${CORE_ONLY} A record has an element with more than ${MOST_CHILDREN} children.`
    : undefined;
}

/** The validator would only repeat standard/key-enumeration, and look no further. */
function droppedType(subject: RecordSubject): string | undefined {
  return hasType(subject, 'StandardKeyEnumeration')
    ? `${CORE_ONLY} The current schemas lack the type StandardKeyEnumeration.`
    : undefined;
}

function whyNotInFull(subject: RecordSubject): string | undefined {
  return needsSchemas(subject) ?? droppedType(subject) ?? tooWide(subject);
}

export const rule: RecordRule = {
  name: INVALID,
  severity: 'error',
  fixes: 'unsafe',
  summary: 'A record that is not valid against the XML schemas',
  reason: "The IVOA's validator and some registries refuse it. The core elements are checked even without the schemas.",
  hint: 'Follow the schema. It also fixes the order of elements.',
  good: `<ri:Resource xsi:type="vr:Resource" status="active"
    created="2020-01-01T00:00:00Z" updated="2020-01-01T00:00:00Z">
  <title>Flare Patrol</title>
  <identifier>ivo://aurora.example/flares</identifier>
  <curation><publisher>Aurora</publisher><contact><name>Help desk</name></contact></curation>
  <content><subject>stars</subject><description>…</description><referenceURL>https://example.org/</referenceURL></content>
</ri:Resource>`,
  bad: `<ri:Resource xsi:type="vr:Resource" status="active"
    created="2020-01-01T00:00:00Z" updated="2020-01-01T00:00:00Z">
  <identifier>ivo://aurora.example/flares</identifier>
  <title>Flare Patrol</title>
</ri:Resource>`,
  skipPart: whyNotInFull,
  check(subject) {
    const { root, record, schemas } = subject;
    const faults = structureFaults(root);
    if (schemas === undefined || whyNotInFull(subject) !== undefined) return faults;
    return faults.concat(validatorFaults(root, schemas.validate(asResourceElement(record))));
  },
};
