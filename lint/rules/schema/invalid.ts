import { nearest } from '../../../vocab/nearest.js';
import { children, type XmlElement } from '../../../xml/tree.js';
import { descendants } from '../../record/checks.js';
import type { RecordRule, RecordSubject } from '../../record/subject.js';
import { asResourceElement, needsSchemas } from '../../record/validation.js';

/** For each error, libxml2 counts the element's siblings, so many errors in a row take quadratic time. */
const MOST_CHILDREN = 10_000;

function tooWide({ root }: RecordSubject): string | undefined {
  const isWide = (element: XmlElement): boolean =>
    element.children.length > MOST_CHILDREN && children(element).length > MOST_CHILDREN;
  return descendants(root).some(isWide)
    ? `A record has an element with more than ${MOST_CHILDREN} children.`
    : undefined;
}

/** Of the elements that the validator says it expected, the one that the unexpected one seems to misspell. */
function nearestName(message: string): string | undefined {
  const [, found, expected] = /^Element '([^']+)': This element is not expected\. [^(]*\( (.+) \)/.exec(message) ?? [];
  const similar = found === undefined ? undefined : nearest(found, expected?.split(', ') ?? [], 2);
  return similar && `<${found}> is probably meant to be <${similar}>.`;
}

export const rule: RecordRule = {
  name: 'schema/invalid',
  severity: 'error',
  summary: 'A record that is not valid against the XML schemas',
  reason: "The IVOA's validator and some registries refuse it.",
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
  skip: (subject) => needsSchemas(subject) ?? tooWide(subject),
  *check({ record, schemas }) {
    const errors = schemas?.validate(asResourceElement(record)) ?? [];
    if (errors.length === 0) return;
    // An element's name tells it from others on its line.
    const elements = new Map<string, XmlElement>();
    for (const element of descendants(record.root).reverse())
      elements.set(`${element.canonicalLine} ${element.local}`, element);
    for (const { message, line, element } of errors)
      yield {
        at: elements.get(`${line} ${element}`) ?? record.root,
        message,
        hint: (): string | undefined => nearestName(message),
      };
  },
};
