import fc from 'fast-check';
import { expect, test } from 'vitest';
import { extractLabels, parseLabels } from '../../vocab/subjects/labels.js';
import { readVocabularyFolder } from '../../vocab/update/folder.js';
import { buildVocabularies } from '../../vocab/vocabularies.js';
import { desise, writeFiles } from '../lint/support.js';
import { scratchFolder } from '../support/scratch.js';
import { SMALL_UAT_RDF } from './support.js';

const TERMS = `a-stars ae-stars catalogs clouds comae eclipsing-binary-stars g-stars galaxies galaxy-clusters
  galaxy-dynamics galaxy-kinematics h-ii-regions interstellar-clouds interstellar-medium milky-way-galaxy
  open-star-clusters polarimetry quasars rr-lyrae-variable-stars solar-flares spectroscopy standard-stars
  stellar-astronomy surveys variable-stars venus white-dwarf-stars young-stellar-objects`.split(/\s+/);

const folder = writeFiles(scratchFolder(), {
  'uat.desise': desise('uat', Object.fromEntries(TERMS.map((term) => [term, {}]))),
  'uat.rdf': SMALL_UAT_RDF,
});
const uat = buildVocabularies(await readVocabularyFolder(folder)).uat!;

test.each([
  ['Open_Clusters', 'open-star-clusters'],
  ['Clusters_of_galaxies', 'galaxy-clusters'],
  ['YSOs', 'young-stellar-objects'],
  ['HII_regions', 'h-ii-regions'],
  ['Stars:variable', 'variable-stars'],
  ['Binaries:eclipsing', 'eclipsing-binary-stars'],
  ['White dwarfs', 'white-dwarf-stars'],
  ['RR Lyrae stars', 'rr-lyrae-variable-stars'],
  ['G-type stars', 'g-stars'],
  ['Ae star', 'ae-stars'],
  ['Sun: flares', 'solar-flares'],
  ['ISM: clouds', 'interstellar-clouds'],
  ['Catalogues', 'catalogs'],
])('%j is another name for %s', (subject, concept) => {
  expect([uat.conceptOf(subject), uat.conceptsOf(subject)]).toEqual([concept, [concept]]);
});

test.each([
  ['Polarization', 'polarimetry'],
  ['Clusters, open', 'open-star-clusters'],
  ['Survey, Catalogue, Quasar', 'surveys catalogs quasars'],
  ['Galaxies: kinematics and dynamics', 'galaxy-kinematics galaxy-dynamics'],
  ['Galaxies: ISM', 'galaxies interstellar-medium'],
  ['Galaxy: nucleus', 'milky-way-galaxy'],
  ['Galaxies: clusters: individual: Coma', 'galaxy-clusters'],
  ['Venus: clouds', 'venus'],
  ['Optical spectroscopy', 'spectroscopy'],
  ['cluster galaxies', 'galaxies'],
  ['starlike radio source', 'quasars'],
  ['QSRS', 'quasars'],
])('%j falls under %s, but lint must not replace it', (subject, concepts) => {
  expect([uat.conceptOf(subject), uat.conceptsOf(subject).join(' ')]).toEqual([undefined, concepts]);
});

test.each([
  'Standards',
  'Masses',
  'Planets of nearby stars',
  'Beacons',
  'Bright points',
  'qsrs',
  'Lost things',
  'http://other.example/terms:galaxies',
  '',
])('%j gets no concept', (subject) => {
  expect(uat.conceptsOf(subject)).toEqual([]);
});

test('any subject gives terms of the vocabulary, each once', () => {
  const pieces = fc.array(fc.constantFrom('stars', 'Galaxy', 'ISM', 'of', ' and ', ':', ',', ';', ' ', '_', 'é'));
  fc.assert(
    fc.property(pieces, (parts) => {
      const concepts = uat.conceptsOf(parts.join(''));
      expect([...new Set(concepts)].filter((concept) => TERMS.includes(concept))).toEqual(concepts);
    }),
    { seed: 17 },
  );
});

test('any label survives being kept, whatever its white space', () => {
  fc.assert(
    fc.property(fc.array(fc.stringMatching(/^[a-zé]+$/), { minLength: 1 }), (words) => {
      const labels = parseLabels(extractLabels(SMALL_UAT_RDF.replace('Beacons', words.join('\t\n'))));
      expect(labels).toContainEqual(['quasars', words.join(' ')]);
    }),
    { seed: 17 },
  );
});

test('a web page is not taken for the labels', () => {
  expect(() => extractLabels('<html/>')).toThrow('not RDF/XML');
});
