import type { TransientCatalogue } from './catalogue.js';
import { isObject, type JsonObject, objectsOf, parseDocuments } from './json.js';
import { addOacEntry, isOacEntry } from './oac.js';
import { addOtterEntry, isOtterEntry } from './otter.js';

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

/** Adds the transients in a JSON file, and says whether there were any. */
export function addTransients(catalogue: TransientCatalogue, text: string): boolean {
  const before = catalogue.objects.rowCount;
  for (const object of parseDocuments(text).flatMap(objectsOf)) addObject(catalogue, object, undefined, true);
  return catalogue.objects.rowCount > before;
}
