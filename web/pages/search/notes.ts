/** What a search says beside its results. */
import { clip, counted, withCommas } from '../../../base/text.js';
import type { Reading } from '../../../search/criteria.js';
import type { UcdHint } from '../../../search/facets/ucd-hints.js';
import { exactParameter } from '../../../search/facets/facets.js';
import type { Absent } from '../../../search/results/absent.js';
import type { SearchResult } from '../../../search/searcher.js';
import { disclosure, list, notice } from '../components.js';
import { type Content, joined, type Markup, markup } from '../markup.js';
import type { Visit } from '../visit.js';
import { positionText } from './chips.js';

const OPENLY_LISTED = 15;

export function respelledText(visit: Visit, { respelled }: SearchResult): string | undefined {
  return respelled.size === 0 ? undefined : visit.get('q')?.replace(/[a-z]+/gi, (word) => respelled.get(word) ?? word);
}

function undeclaredNotice(visit: Visit, isIncluded: boolean, count: number): Content {
  if (count === 0) return undefined;
  const amount = counted(count, 'resource');
  const [they, them] = count === 1 ? ['it declares', 'it'] : ['they declare', 'them'];
  const text = isIncluded
    ? markup`The results include ${amount} only because ${they} no such coverage.
<a href="${visit.with({ undeclared: undefined })}">Leave ${them} out</a>`
    : markup`${amount} ${count === 1 ? 'was' : 'were'} left out because ${they} no such coverage.
<a href="${visit.with({ undeclared: 'include' })}">Include ${them}</a>`;
  return notice('info', text);
}

function absentNotice(visit: Visit, absent: readonly Absent[], isAlone: boolean): Content {
  const total = absent[0]?.total ?? 0;
  if (total === 0) return undefined;
  const items = absent.map(({ ivoid, name, status }) =>
    ivoid !== null && status !== null
      ? markup`<a href="${visit.resource(ivoid)}">${clip(name ?? ivoid, 200)}</a> (${status})`
      : markup`${clip(name ?? '', 200)} <span class="identifier">${ivoid}</span> (${ivoid === null ? 'named without an identifier' : 'not in this registry'})`,
  );
  const rest = total > absent.length && markup`<p>These are the first ${withCommas(absent.length)}.</p>`;
  const summary = `${counted(total, 'resource')} without an active record here`;
  return notice('info', disclosure(summary, [list(items), rest], isAlone || total <= OPENLY_LISTED));
}

function ucdNotice(visit: Visit, { filter, suggestions, asQualifier }: UcdHint): Markup {
  const instead = (name: string, value: string): string => {
    const kept = [...visit.parameters].filter(
      ([key, given]) => key !== 'page' && (key !== filter.parameter || given.trim() !== filter.value),
    );
    return `${visit.link('/search')}?${new URLSearchParams([...kept, [name, value]]).toString()}`;
  };
  const links = suggestions.map(
    ({ value, count }) =>
      markup`<a href="${instead(exactParameter(filter.facet), value)}" rel="nofollow">${clip(value, 80)}</a> (${withCommas(count)})`,
  );
  if (asQualifier !== undefined) {
    return notice(
      'info',
      markup`${filter.value} only qualifies another word. Try <a href="${instead(filter.parameter, asQualifier)}" rel="nofollow">${asQualifier}</a>.`,
    );
  }
  return notice(
    'info',
    links.length > 0
      ? markup`UCDs for “${clip(filter.value, 80)}”: ${joined(links, ', ')}`
      : `No other UCD here is like “${clip(filter.value, 80)}”. Words in the search box also find columns.`,
  );
}

/** A name may be taken for another object than was meant, so the page says which. */
function objectNote({ name, mainName = name, ...position }: NonNullable<Reading['object']>): Markup {
  return markup`<p class="muted">The name resolver finds ${name}${mainName !== name && ` as ${mainName},`} at ${positionText(position)} (ICRS).</p>`;
}

export function notes(visit: Visit, { criteria, object }: Reading, result: SearchResult): Content {
  const { coordinates, working } = criteria;
  const { ignoredWords, isMonitored } = result;
  const respelled = respelledText(visit, result);
  const quoted = visit.get('q')?.replace(coordinates ?? '', (text) => `"${text}"`);
  return [
    object && objectNote(object),
    coordinates !== undefined &&
      markup`<p class="muted">${coordinates} is taken for a position (ICRS). <a href="${visit.with({ q: quoted, radius: undefined })}" rel="nofollow">Search for it as text</a></p>`,
    respelled !== undefined &&
      notice('info', markup`Did you mean <a href="${visit.with({ q: respelled })}" rel="nofollow">${respelled}</a>?`),
    working && !isMonitored && notice('warning', 'This registry has not asked any service, so none is known to work.'),
    result.ucdHints.map((hint) => ucdNotice(visit, hint)),
    absentNotice(visit, result.absent, result.total === 0),
    undeclaredNotice(visit, criteria.undeclared, result.undeclared),
    ignoredWords.length > 0 && markup`<p class="muted">Too common to search for: ${ignoredWords.join(', ')}</p>`,
  ];
}
