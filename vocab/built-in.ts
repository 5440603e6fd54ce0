import { type Term, Vocabulary } from './vocabulary.js';

function vocabulary(name: string, plain: string, others: Record<string, Term> = {}): Vocabulary {
  const terms = new Map<string, Term>(plain.split(/\s+/).map((term) => [term, {}]));
  for (const [term, details] of Object.entries(others)) terms.set(term, details);
  return new Vocabulary(name, terms);
}

function replacedBy(useInstead: string): Term {
  return { deprecated: true, useInstead };
}

export const CONTENT_LEVEL = vocabulary('voresource/content_level', 'Research Amateur General');

export const CONTENT_TYPE = vocabulary(
  'voresource/content_type',
  `Animation Archive Artwork Background BasicData Bibliography Catalog Education EPOResource Historical Journal Library
   Organisation Other Outreach Photographic Press Project Registry Simulation Survey Transformation`,
);

export const DATE_ROLE = vocabulary(
  'voresource/date_role',
  'Accepted Available Collected Copyrighted Created ExportRequested Inspected Issued Submitted Updated Valid',
  { representative: replacedBy('Collected'), creation: replacedBy('Created'), update: replacedBy('Updated') },
);

export const RELATIONSHIP_TYPE = vocabulary(
  'voresource/relationship_type',
  `Cites Continues HasPart IsContinuedBy IsDerivedFrom IsIdenticalTo IsNewVersionOf IsPartOf IsPreviousVersionOf
   IsServedBy IsServiceFor IsSourceOf IsSupplementedBy IsSupplementTo`,
  {
    'mirror-of': replacedBy('IsIdenticalTo'),
    'service-for': replacedBy('IsServiceFor'),
    'served-by': replacedBy('IsServedBy'),
    'derived-from': replacedBy('IsDerivedFrom'),
    'related-to': { deprecated: true },
  },
);

const LIGHT: Term = { wider: ['Photon'] };

export const MESSENGER = vocabulary('messenger', 'Photon Neutrino', {
  Radio: LIGHT,
  Millimeter: LIGHT,
  Infrared: LIGHT,
  Optical: LIGHT,
  UV: LIGHT,
  EUV: { wider: ['UV'] },
  'X-ray': LIGHT,
  'Gamma-ray': LIGHT,
});
