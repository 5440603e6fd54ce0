import type { TableDeclaration } from '../declaration.js';
import { BTREE, column, HASHLIST, LOCAL, PARENT_IVOID, SEARCHED_TEXT, TO_RESOURCE } from './columns.js';

const part = { schema: 'rr', std: true, life: 'derived', foreignKeys: [TO_RESOURCE] } as const;

/** The RegTAP tables about a resource as a whole. */
export const RESOURCE_TABLES = [
  {
    schema: 'rr',
    std: true,
    life: 'derived',
    name: 'resource',
    utype: 'xpath:/',
    description: 'One row for each active resource: a service, a data collection, an organisation, a standard.',
    primaryKey: ['ivoid'],
    columns: [
      column('ivoid', 'char', 'identifier', 'The IVOA identifier, in lower case.', BTREE),
      column('res_type', 'char', '@xsi:type', 'The kind of resource, such as vs:catalogservice.', BTREE),
      column('created', 'timestamp', '@created', 'When the record was first written (UTC).'),
      column('short_name', 'unicodeChar', 'shortName', 'A label for places with little room.', {
        indexes: ['trigrams'],
      }),
      column('res_title', 'unicodeChar', 'title', 'The title.', SEARCHED_TEXT),
      column('updated', 'timestamp', '@updated', 'When the publisher last changed the record (UTC).', {
        indexes: ['btree'],
        // Read backwards, it has the order of a search without words.
        furtherKeys: ['ivoid DESC'],
      }),
      column('content_level', 'char', 'content/contentLevel', 'The intended audiences, joined by #.', HASHLIST),
      column('res_description', 'unicodeChar', 'content/description', 'What the resource is, in prose.', SEARCHED_TEXT),
      column('reference_url', 'char', 'content/referenceURL', 'A web page about the resource.'),
      column(
        'creator_seq',
        'unicodeChar',
        'curation/creator/name',
        'The creators in order, joined by semicolons.',
        SEARCHED_TEXT,
      ),
      column('content_type', 'char', 'content/type', 'The genres of the content, joined by #.', HASHLIST),
      column('source_format', 'char', 'content/source/@format', 'The notation of source_value, such as bibcode.'),
      column('source_value', 'unicodeChar', 'content/source', 'The publication behind the resource.', {
        indexes: ['hash'],
      }),
      column('res_version', 'unicodeChar', 'curation/version', "The publisher's label for this version."),
      column('region_of_regard', 'real', 'coverage/regionOfRegard', 'By how much to widen a positional search.', {
        unit: 'deg',
      }),
      column(
        'waveband',
        'char',
        'coverage/waveband',
        'The spectral regions or messengers covered, joined by #.',
        HASHLIST,
      ),
      column('rights', 'unicodeChar', '/rights', 'The terms of use, from the first rights element.'),
      column('rights_uri', 'char', '/rights/@rightsURI', 'The URI of the licence, from the first rights element.'),
      // The database fills it, since the record does not tell it.
      column(
        'harvested_from',
        'char',
        null,
        'The identifier of the registry that the record came from, in lower case.',
        { ...LOCAL, ...BTREE },
      ),
    ],
  },
  {
    ...part,
    name: 'res_role',
    description: 'The people and organisations behind a resource.',
    columns: [
      PARENT_IVOID,
      column('role_name', 'unicodeChar', null, 'The name of the person or organisation.', SEARCHED_TEXT),
      column('role_ivoid', 'char', null, 'Their IVOA identifier, in lower case.'),
      column('street_address', 'unicodeChar', null, 'The postal address of a contact.'),
      column('email', 'char', null, 'The e-mail address of a contact.'),
      column('telephone', 'char', null, 'The telephone number of a contact.'),
      column('logo', 'char', null, 'The URL of a logo.'),
      column('base_role', 'char', null, 'One of contact, publisher, creator and contributor.'),
      // As alt_identifier, which is GAVO's name, it would enter a NATURAL JOIN with rr.alt_identifier.
      column('role_alt_identifier', 'char', null, 'Another identifier of theirs as a URI, such as an ORCID or a ROR.', {
        ...LOCAL,
        ...BTREE,
      }),
    ],
  },
  {
    ...part,
    name: 'res_subject',
    utype: 'xpath:/content/',
    description: 'The subject keywords of a resource.',
    columns: [
      PARENT_IVOID,
      column('res_subject', 'unicodeChar', 'subject', 'One keyword, as the publisher wrote it.', {
        indexes: ['hash', 'words', 'trigrams'],
        storedWords: true,
      }),
    ],
  },
  {
    ...part,
    name: 'relationship',
    utype: 'xpath:/content/relationship/',
    description: 'Links from one resource to another.',
    columns: [
      PARENT_IVOID,
      column('relationship_type', 'char', 'relationshipType', 'The kind of link, such as isservedby.'),
      column('related_id', 'char', 'relatedResource/@ivo-id', "The target's IVOA identifier, in lower case.", BTREE),
      column('related_name', 'unicodeChar', 'relatedResource', "The target's name."),
      column(
        'related_alt_identifier',
        'char',
        'relatedResource/@altIdentifier',
        'Another identifier of the target as a URI, usually a DOI.',
        { ...LOCAL, ...BTREE },
      ),
    ],
  },
  {
    ...part,
    name: 'validation',
    utype: 'xpath:/(capability/|)validationLevel',
    description: 'Grades that validators gave to a resource or to one of its capabilities.',
    columns: [
      PARENT_IVOID,
      column('validated_by', 'char', 'validationLevel/@validatedBy', "The validator's IVOA identifier, in lower case."),
      column(
        'val_level',
        'smallint',
        'validationLevel',
        'The grade, from 0 (merely stored) to 4 (checked by a person).',
      ),
      column('cap_index', 'integer', null, 'The capability that was graded; NULL for the whole resource.'),
    ],
  },
  {
    ...part,
    name: 'res_date',
    utype: 'xpath:/curation/',
    description: 'Events in the life of a resource.',
    columns: [
      PARENT_IVOID,
      column('date_value', 'timestamp', 'date', 'When the event took place (UTC).'),
      column(
        'value_role',
        'char',
        'date/@role',
        'The kind of event, such as created or updated; collected if not stated.',
      ),
    ],
  },
  {
    ...part,
    name: 'res_detail',
    description: 'Further metadata of resources and capabilities, as pairs of xpath and value.',
    columns: [
      PARENT_IVOID,
      column('cap_index', 'integer', null, 'The capability described; NULL for the whole resource.'),
      column('detail_xpath', 'char', null, 'Where in the record the value stands.', BTREE),
      column('detail_value', 'unicodeChar', null, 'The value, in its original case.', { indexes: ['trigrams'] }),
    ],
  },
  {
    ...part,
    name: 'alt_identifier',
    utype: 'xpath:/(curation/creator/|)altIdentifier',
    description: 'DOIs, ORCIDs, bibcodes and other identifiers that a record mentions.',
    columns: [PARENT_IVOID, column('alt_identifier', 'char', null, 'The identifier, as a URI.', BTREE)],
  },
] as const satisfies readonly TableDeclaration[];
