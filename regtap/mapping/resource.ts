import type { Vocabularies } from '../../vocab/vocabularies.js';
import { attribute, child, children, select, text, texts, type XmlElement } from '../../xml/tree.js';
import type { RowSet } from './row-set.js';
import { joined, key, lower, real, smallint, term, termList, timestamp, typeName } from './values.js';

export function mapResource(rows: RowSet, root: XmlElement, vocabularies: Vocabularies): void {
  const first = (...path: string[]): XmlElement | undefined => select(root, ...path)[0];
  const source = first('content', 'source');
  const rights = child(root, 'rights');
  rows.add('rr.resource', {
    ivoid: rows.ivoid,
    res_type: key(rows, root, '/@xsi:type', typeName(root)),
    created: timestamp(rows, root, '/@created', attribute(root, 'created')),
    short_name: text(child(root, 'shortName')),
    res_title: text(child(root, 'title')),
    updated: timestamp(rows, root, '/@updated', attribute(root, 'updated')),
    content_level: termList(select(root, 'content', 'contentLevel'), vocabularies.contentLevel),
    res_description: text(first('content', 'description')),
    reference_url: text(first('content', 'referenceURL')),
    creator_seq: joined(select(root, 'curation', 'creator', 'name'), '; '),
    content_type: termList(select(root, 'content', 'type'), vocabularies.contentType),
    source_format: lower(attribute(source, 'format')),
    source_value: text(source),
    res_version: text(first('curation', 'version')),
    region_of_regard: real(rows, first('coverage', 'regionOfRegard'), '/coverage/regionOfRegard'),
    waveband: termList(select(root, 'coverage', 'waveband'), vocabularies.messenger),
    rights: text(rights),
    rights_uri: attribute(rights, 'rightsURI'),
  });
}

export function mapSubjects(rows: RowSet, root: XmlElement, vocabularies: Vocabularies): void {
  const subjects = texts(select(root, 'content', 'subject'));
  for (const subject of subjects) rows.add('rr.res_subject', { ivoid: rows.ivoid, res_subject: subject });
  for (const concept of new Set(subjects.flatMap((subject) => vocabularies.uat?.conceptsOf(subject) ?? []))) {
    rows.add('rr.subject_uat', { ivoid: rows.ivoid, uat_concept: concept });
  }
}

export function mapRelationships(rows: RowSet, root: XmlElement, vocabularies: Vocabularies): void {
  for (const relationship of select(root, 'content', 'relationship')) {
    const type = term(text(child(relationship, 'relationshipType')), vocabularies.relationshipType);
    for (const target of children(relationship, 'relatedResource')) {
      rows.add('rr.relationship', {
        ivoid: rows.ivoid,
        relationship_type: type,
        related_id: key(
          rows,
          target,
          '/content/relationship/relatedResource/@ivo-id',
          lower(attribute(target, 'ivo-id')),
        ),
        related_name: text(target),
        related_alt_identifier: key(
          rows,
          target,
          '/content/relationship/relatedResource/@altIdentifier',
          attribute(target, 'altIdentifier'),
        ),
      });
    }
  }
}

/** `owner` is the resource, or the capability with this index. */
export function mapValidations(rows: RowSet, owner: XmlElement, capIndex?: number): void {
  const path = capIndex === undefined ? '/validationLevel' : '/capability/validationLevel';
  for (const level of children(owner, 'validationLevel')) {
    rows.add('rr.validation', {
      ivoid: rows.ivoid,
      validated_by: lower(attribute(level, 'validatedBy')),
      val_level: smallint(rows, level, path),
      cap_index: capIndex,
    });
  }
}
