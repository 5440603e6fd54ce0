import { eachValue } from '../../record/checks.js';
import type { RecordRule } from '../../record/subject.js';
import { synonyms, unknownTerm } from '../../record/terms.js';

const SYNONYMS = synonyms({
  Millimeter: 'mm, millimetre, submillimeter, sub-mm, submm',
  Infrared: 'ir, nir, mir, fir, infra-red, near-infrared',
  Optical: 'visible, visual',
  UV: 'ultraviolet',
  'X-ray': 'xray, x-rays, x ray',
  'Gamma-ray': 'gamma, gammaray, gamma-rays, gamma ray',
});

export const rule: RecordRule = {
  name: 'vocabulary/waveband',
  severity: 'warning',
  fixes: 'safe',
  summary: 'A waveband that is not in the messenger vocabulary',
  reason: "Searches by waveband ask for the vocabulary's terms.",
  hint: 'Use a term of https://www.ivoa.net/rdf/messenger, one in each element.',
  good: '<coverage><waveband>Infrared</waveband></coverage>',
  bad: '<coverage><waveband>IR</waveband></coverage>',
  check: eachValue('coverage/waveband', (value, { vocabularies }) =>
    unknownTerm(value, 'waveband', vocabularies.messenger, SYNONYMS),
  ),
};
