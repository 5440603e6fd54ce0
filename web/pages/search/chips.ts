import { clip } from '../../../base/text.js';
import type { Criteria, Filter } from '../../../search/criteria.js';
import { countedValue, isUcdWord, labelOf } from '../../../search/facets/facets.js';
import { parseQuantities } from '../../../search/input/spectrum.js';
import type { Position } from '../../../sky/sphere.js';
import { mjdToIso } from '../../../sky/time.js';
import type { Vocabularies } from '../../../vocab/vocabularies.js';
import { type Content, type Markup, markup } from '../markup.js';
import type { Visit } from '../visit.js';

const UNIT_SIGNS = new Map(Object.entries({ Angstrom: 'Å', angstrom: 'Å', um: 'µm', 'cm**-1': 'cm⁻¹' }));

export function positionText({ ra, dec }: Position): string {
  return `${ra.toFixed(5)} ${dec < 0 ? '' : '+'}${dec.toFixed(5)}`;
}

function radiusText(degrees: number): string {
  const [factor, sign] = degrees >= 1 ? [1, '°'] : degrees >= 1 / 60 ? [60, '′'] : [3600, '″'];
  return degrees === 0 ? '' : ` within ${Number((degrees * factor).toPrecision(6))}${sign}`;
}

function timeText({ from, to }: Criteria): string {
  const limit = (name: string, mjd: number | undefined, wholeDay: string): string[] =>
    mjd === undefined ? [] : [`${name} ${mjdToIso(mjd)?.replace(wholeDay, '').replace('T', ' ') ?? `MJD ${mjd}`}`];
  return [...limit('from', from, 'T00:00:00'), ...limit('until', to, 'T23:59:59')].join(' ');
}

function spectrumText(text: string): string {
  return parseQuantities(text)
    .map(({ value, unit }) => `${value} ${UNIT_SIGNS.get(unit) ?? unit}`)
    .join(' to ');
}

/** Says how far a filter reaches. */
function filterWords({ facet, value, isExact }: Filter, vocabularies: Vocabularies): [title: string, text: string] {
  const { name, title, example } = facet;
  const counted = countedValue(facet, value, vocabularies);
  const label = labelOf(facet, counted, vocabularies);
  if (example === undefined) return [title, label];
  if (name === 'ucd') {
    return isUcdWord(value, isExact, vocabularies) ? [title, `${label} or narrower`] : [`${title} starts with`, value];
  }
  const isConcept = name === 'subject' && vocabularies.uat?.vocabulary.terms.has(counted) === true;
  if (isExact) return isConcept ? [`${title} is`, `${label} or narrower`] : [`${title} is exactly`, label];
  return [`${title} contains`, isConcept ? `${value}, or falls under ${label}` : value];
}

/** The conditions in force as they were understood, each a link that lifts it. */
export function activeFilters(visit: Visit, criteria: Criteria, vocabularies: Vocabularies): Content {
  const { filters, related, cone, coordinates, spectrum, working } = criteria;
  const chip = (title: string, text: string, href: string): Markup =>
    markup`<a class="chip chosen" href="${href}" rel="nofollow"><span class="unseen">Remove </span>${title}: <b>${clip(text, 80)}</b></a>`;
  const without = (...names: string[]): Record<string, undefined> =>
    Object.fromEntries(names.map((name) => [name, undefined]));
  const q = (visit.get('q') ?? '').replace(coordinates ?? '', '').trim() || undefined;
  const time = timeText(criteria);
  const chips = [
    ...filters.map((filter) =>
      chip(...filterWords(filter, vocabularies), visit.toggle(filter.parameter, filter.value)),
    ),
    related !== undefined && chip('Related to', related, visit.with(without('related'))),
    cone !== undefined &&
      chip(
        'Position',
        `${positionText(cone)}${radiusText(cone.radius)}`,
        visit.with({ ...without('pos', 'radius'), q }),
      ),
    time !== '' && chip('Time', time, visit.with(without('from', 'to'))),
    spectrum !== undefined &&
      chip('Spectrum', spectrumText(visit.get('spectrum') ?? ''), visit.with(without('spectrum'))),
    working && chip('Service', 'worked when last asked', visit.with(without('working'))),
  ].filter((shown) => shown !== false);
  const clear = markup`<a href="${visit.link('/search', { q })}">Clear all</a>`;
  return chips.length > 0 && markup`<p class="chips">${chips}${chips.length > 1 && clear}</p>`;
}
