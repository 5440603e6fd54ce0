import { clip, counted } from '../../../base/text.js';
import { MAX_VALUE_LENGTH } from '../../../search/facets/facets.js';
import type { Details } from '../../../store/resources/details.js';
import type { Heading } from '../../../store/resources/heading.js';
import type { Vocabularies } from '../../../vocab/vocabularies.js';
import type { Observation } from '../../../voresource/probes/observation.js';
import { disclosure, externalLink, facts, time } from '../components.js';
import { type Content, joined, type Markup, markup } from '../markup.js';
import type { Visit } from '../visit.js';
import { deadLinkNote } from './state.js';

const SHOWN_CREATORS = 12;
const LONG_DESCRIPTION = 2400;
const BREAK = markup`<br>`;

function linked(text: string): Content {
  const pieces = text.split(/(https?:\/\/[^\s<>"]{0,2000}[^\s<>".,;:!?)\]'])/);
  return pieces.map((piece, index) => (index % 2 === 0 ? piece : externalLink(piece)));
}

/** Publishers wrap their lines as they like, but a blank line parts paragraphs. */
export function paragraphs(description: string | null): Content {
  const show = (text: string): Content =>
    text.split(/\n[ \t]*\n/).map((paragraph) => markup`<p>${linked(paragraph)}</p>`);
  if (description === null) return undefined;
  if (description.length <= LONG_DESCRIPTION) return show(description);
  // A long one would push the access URLs out of sight. It is folded at a paragraph, a sentence or a word.
  const start = description.slice(0, LONG_DESCRIPTION / 2);
  const cut =
    ['\n\n', '. ', ' '].map((end) => start.lastIndexOf(end) + 1).find((at) => at > start.length / 8) ?? start.length;
  return [show(description.slice(0, cut)), disclosure('The rest of the description', show(description.slice(cut)))];
}

/** A search for exactly this value; or for what contains it, if it is not a whole one or too long for a filter. */
function filterLink(visit: Visit, name: string, value: string, isWhole = true): string {
  const isExact = isWhole && value.length <= MAX_VALUE_LENGTH;
  return visit.link('/search', isExact ? { [`${name}_is`]: value } : { [name]: [...value].slice(0, 200).join('') });
}

export function creatorLine(visit: Visit, { creators, creatorNames }: Details): Content {
  if (creators === null) return undefined;
  const links = creators
    .split('; ')
    .map(
      (name) =>
        markup`<a href="${filterLink(visit, 'creator', name, creatorNames.includes(name))}" rel="nofollow">${name}</a>`,
    );
  const others = links.slice(SHOWN_CREATORS);
  return markup`<div class="creators">By ${joined(links.slice(0, SHOWN_CREATORS), '; ')}
${others.length > 0 && disclosure(counted(others.length, 'further creator'), joined(others, '; '))}</div>`;
}

/** DOIs and bibcodes lead to their resolvers. */
function citation(text: string, format?: string | null): Content {
  const doi = /^(?:doi:)?(10\.\d{4,}\/\S+)$/i.exec(text)?.[1];
  const bibcode = format === 'bibcode' ? text : /^bibcode:(.+)$/i.exec(text)?.[1];
  if (doi !== undefined) return externalLink(`https://doi.org/${encodeURIComponent(doi).replaceAll('%2F', '/')}`, text);
  if (bibcode?.length === 19)
    return externalLink(`https://ui.adsabs.harvard.edu/abs/${encodeURIComponent(bibcode)}`, text);
  return externalLink(text);
}

export function factsPanel(
  visit: Visit,
  { authority }: Heading,
  details: Details,
  { messenger, uat }: Vocabularies,
  observations: readonly Observation[],
): Markup {
  const {
    roles,
    subjects,
    wavebands,
    referenceUrl,
    source,
    altIdentifiers,
    rights,
    rightsUri,
    created,
    updated,
    score,
  } = details;
  const filter = (href: string, label: string): Markup =>
    markup`<a class="chip" href="${href}" rel="nofollow">${clip(label, 80)}</a>`;
  const chips = (links: readonly Markup[]): Content => links.length > 0 && markup`<div class="chips">${links}</div>`;
  const people = (wanted: string, show: (name: string | null, email: string | null) => Content): Content =>
    joined(
      roles.filter(({ role }) => role === wanted).map(({ name, email }) => show(name, email)),
      BREAK,
    );
  return markup`<aside class="card" aria-label="Key facts">${facts([
    [
      'Publisher',
      people(
        'publisher',
        (name) => name !== null && markup`<a href="${filterLink(visit, 'publisher', name)}">${name}</a>`,
      ),
    ],
    [
      'Web page',
      referenceUrl !== null && [
        externalLink(referenceUrl, joined(referenceUrl.split(/(?<=\w\/)/), markup`<wbr>`)),
        deadLinkNote(observations.find(({ protocol }) => protocol === 'reference')),
      ],
    ],
    [
      'Subjects',
      chips(
        subjects.map((subject) =>
          filter(filterLink(visit, 'subject', subject), uat?.vocabulary.terms.get(subject)?.label ?? subject),
        ),
      ),
    ],
    [
      'Wavebands',
      chips(
        (wavebands ?? []).map((band) =>
          filter(visit.link('/search', { waveband: band }), messenger.find(band) ?? band),
        ),
      ),
    ],
    ['Source', source !== null && citation(source, details.sourceFormat)],
    [
      'Other identifiers',
      joined(
        altIdentifiers.map((identifier) => citation(identifier)),
        BREAK,
      ),
    ],
    ['Rights', rightsUri === null ? rights !== null && linked(rights) : externalLink(rightsUri, rights ?? rightsUri)],
    ['Version', details.resourceVersion],
    ['Contributors', people('contributor', (name) => name)],
    ['Contact', people('contact', (name, email) => joined([name, email], BREAK))],
    [
      'Record',
      joined([created && ['Created ', time(created, 'day')], updated && ['Updated ', time(updated, 'day')]], BREAK),
    ],
    ['Metadata score', score !== null && markup`<a href="#findings">${score} of 100</a>`],
    ['Authority', authority !== '' && markup`<a href="${visit.publisher(authority)}">${authority}</a>`],
  ])}</aside>`;
}
