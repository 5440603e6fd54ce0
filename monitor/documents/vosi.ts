/** Streams the documents of VOSI 1.1. */
import type { HttpResponse } from '../../http/http-client.js';
import type { LiveCapability } from '../../voresource/probes/observation.js';
import { parseFragment } from '../../xml/split/fragment.js';
import type { EnvelopeElement } from '../../xml/split/scanner.js';
import { splitStream } from '../../xml/split/split.js';
import { attribute, textsAt, type XmlElement } from '../../xml/tree.js';
import { describeAnswer, InvalidAnswer } from '../asking/faults.js';
import { xmlBytes } from './fetching.js';

const MAX_CAPABILITIES_MEGABYTES = 8;

interface Layout {
  readonly roots: readonly string[];
  /** The elements to hand out. */
  readonly item: string;
  readonly megabytes: number;
}

/** Throws unless the whole document arrives, since half a list would pass for a shorter one. */
export async function* vosiElements(response: HttpResponse, layout: Layout): AsyncGenerator<XmlElement> {
  const { roots, item, megabytes } = layout;
  const isItem = ({ local, parent }: EnvelopeElement): boolean =>
    local === item && (parent !== undefined || roots.includes(item));
  const wrong = (answer: string, root?: string): InvalidAnswer =>
    new InvalidAnswer(`The service answered with ${describeAnswer(answer, root)}, not with its VOSI ${roots[0]}.`);
  let [firstText, hasRoot] = ['', false];
  for await (const event of splitStream(await xmlBytes(response, megabytes), isItem)) {
    if (event.kind === 'text') firstText ||= event.text;
    else if (event.kind === 'open' && !hasRoot) {
      hasRoot = true;
      if (!roots.includes(event.element.local)) throw wrong('', event.element.local);
    } else if (event.kind === 'close' && event.element.parent === undefined) return;
    else if (event.kind === 'fragment') {
      if (event.fragment.fault === 'cut-off') throw new InvalidAnswer('The answer is cut off.');
      yield parseFragment(event.fragment).root;
      if (!hasRoot) return;
    }
  }
  throw hasRoot ? new InvalidAnswer('The answer is cut off.') : wrong(firstText);
}

export async function readCapabilities(response: HttpResponse): Promise<LiveCapability[]> {
  const layout = { roots: ['capabilities'], item: 'capability', megabytes: MAX_CAPABILITIES_MEGABYTES };
  const capabilities: LiveCapability[] = [];
  for await (const capability of vosiElements(response, layout)) {
    const standardId = attribute(capability, 'standardID')?.toLowerCase();
    const accessUrls = textsAt(capability, 'interface', 'accessURL');
    if (standardId !== undefined) capabilities.push({ standardId, accessUrls });
  }
  if (capabilities.length === 0) throw new InvalidAnswer('The service lists no standard capability.');
  return capabilities;
}
