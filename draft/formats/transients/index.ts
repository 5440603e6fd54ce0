import { isObject, type JsonObject } from '../../../base/json.js';
import { wholeText } from '../../input.js';
import type { Survey } from '../../survey.js';
import type { Format, Outcome } from '../format.js';
import { TransientCatalogue } from './catalogue.js';
import { objectsOf, parseDocuments } from './json.js';
import { addOacEntry, isOacEntry } from './oac.js';
import { addOtterEntry, isOtterEntry } from './otter.js';

const MAX_MEGABYTES = 256;

/** `mayWrap` lets the object be a holder of entries, by their names or in a list. */
function addObject(catalogue: TransientCatalogue, object: JsonObject, key: string | undefined, mayWrap: boolean): void {
  if (isOtterEntry(object)) addOtterEntry(catalogue, object);
  else if (isOacEntry(object) || (key !== undefined && object.name === key)) addOacEntry(catalogue, key, object);
  else if (!mayWrap) catalogue.unused.add('not used: it follows neither schema', key ?? 'an entry of a list');
  else {
    for (const [name, value] of Object.entries(object)) {
      for (const inner of objectsOf(value)) addObject(catalogue, inner, isObject(value) ? name : undefined, false);
    }
  }
}

/** JSON in the schemas of the Open Astronomy Catalog and OTTER. All files together make one catalogue. */
export function transients(survey: Survey): Format {
  const catalogue = new TransientCatalogue(survey);
  return {
    extensions: ['json', 'jsonl', 'ndjson'],
    sniff: ({ sample, path }) => /^\s*(\{|\[\s*[{[\]])/.test(sample) || /\.(nd)?jsonl?(\.gz)?$/i.test(path),
    async read(input): Promise<Outcome> {
      const before = catalogue.objects.rowCount;
      const objects = parseDocuments(await wholeText(input, MAX_MEGABYTES)).flatMap(objectsOf);
      for (const object of objects) addObject(catalogue, object, undefined, true);
      if (catalogue.objects.rowCount > before) return [];
      return "It has no object in the Open Astronomy Catalog's schema or in OTTER's.";
    },
    finish: () => catalogue.finish(),
  };
}
