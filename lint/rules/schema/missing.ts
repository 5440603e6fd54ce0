import { nearest } from '../../../vocab/nearest.js';
import { attribute, child, children, select, text, type XmlElement } from '../../../xml/tree.js';
import { rename } from '../../record/edits.js';
import { hasType } from '../../record/kinds.js';
import type { RecordProblem, RecordRule } from '../../record/subject.js';

/** For each parent, the children that it needs. A ! marks those that need text too. */
const REQUIRED: readonly (readonly [parent: readonly string[], names: readonly string[]])[] = [
  [[], ['title!', 'curation', 'content']],
  [['curation'], ['publisher!', 'contact']],
  [['curation', 'creator'], ['name']],
  [['curation', 'contact'], ['name']],
  [['content'], ['subject', 'description!', 'referenceURL!']],
  [
    ['content', 'relationship'],
    ['relationshipType', 'relatedResource'],
  ],
  [['tableset', 'schema', 'table'], ['name!']],
];

/** No two names of VOResource are this close, so such a child is the missing one. */
function misspelling(parent: XmlElement, name: string): Pick<RecordProblem, 'hint' | 'edits'> {
  const similar = children(parent).find(({ local }) => nearest(local, [name], name.length > 8 ? 2 : 1) !== undefined);
  if (similar === undefined) return {};
  return { hint: `<${similar.local}> is probably meant to be <${name}>.`, edits: () => rename(similar, name) };
}

function* lacks(at: XmlElement, required: string): Generator<RecordProblem> {
  const name = required.replace('!', '');
  const element = child(at, name);
  if (element === undefined)
    yield { at, lacks: name, message: `<${at.local}> lacks <${name}>.`, ...misspelling(at, name) };
  else if (name !== required && text(element) === undefined) yield { at: element, message: `<${name}> is empty.` };
}

export const rule: RecordRule = {
  name: 'schema/missing',
  severity: 'error',
  fixes: 'unsafe',
  summary: 'A required part that is missing or empty',
  reason: 'VOResource requires it, and validating registries refuse the record.',
  hint: 'Add the part, with a value.',
  good: `<ri:Resource xsi:type="vr:Organisation" status="active"
    created="2020-01-01T00:00:00Z" updated="2020-01-01T00:00:00Z">
  <title>Aurora Example Observatory</title>
  <curation>
    <publisher>Aurora Example Observatory</publisher>
    <contact><name>Help desk</name></contact>
  </curation>
  <content>
    <subject>observatories</subject>
    <description>…</description>
    <referenceURL>https://example.org/</referenceURL>
  </content>
</ri:Resource>`,
  bad: `<ri:Resource xsi:type="vr:Organisation" status="active">
  <title>Aurora Example Observatory</title>
</ri:Resource>`,
  *check(subject) {
    const { root } = subject;
    for (const name of ['created', 'updated', 'status']) {
      if (attribute(root, name) === undefined)
        yield { at: root, lacks: `@${name}`, message: `The record lacks the attribute ${name}.` };
    }
    for (const [parent, names] of REQUIRED) {
      for (const at of select(root, ...parent)) for (const name of names) yield* lacks(at, name);
    }
    if (hasType(subject, 'Standard', 'ServiceStandard')) yield* lacks(root, 'endorsedVersion!');
  },
};
