/** OTTER's schema: each property is a list of elements, of which one may be marked as the default. */
import { isObject, type JsonObject } from '../../../base/json.js';
import type { Frame } from '../../values/positions.js';
import { BIBCODE, type Coordinates, type TransientCatalogue } from './catalogue.js';
import { listOf, objectsOf, textOf } from './json.js';

export function isOtterEntry(entry: JsonObject): boolean {
  return 'coordinate' in entry || 'reference_alias' in entry || (isObject(entry.name) && 'default_name' in entry.name);
}

function defaultFirst(property: unknown): JsonObject[] {
  const isDefault = (element: JsonObject): number => Number(/^true$/i.test(textOf(element.default) ?? ''));
  return objectsOf(property).sort((a, b) => isDefault(b) - isDefault(a));
}

/** The preferred element of each kind that `key` tells apart. */
function preferredBy(property: unknown, key: string): Map<string, JsonObject> {
  const preferred = new Map<string, JsonObject>();
  for (const element of defaultFirst(property)) {
    const kind = textOf(element[key]) ?? 'other';
    if (!preferred.has(kind)) preferred.set(kind, element);
  }
  return preferred;
}

function coordinatesOf(element: JsonObject): Coordinates[] {
  const isOld = /1950|fk4/i.test(`${textOf(element.epoch)} ${textOf(element.frame)}`);
  const [first, second, frame]: [string, string, Frame] =
    'ra' in element ? ['ra', 'dec', isOld ? 'B1950' : 'ICRS'] : ['l', 'b', 'galactic'];
  if (!(first in element)) return [];
  return [
    {
      frame,
      values: [element[first], element[second]],
      units: [element[`${first}_units`], element[`${second}_units`]],
    },
  ];
}

function addFilter(
  catalogue: TransientCatalogue,
  name: string,
  key: string,
  filter: JsonObject | undefined,
  facility: string,
): void {
  for (const kind of ['wave', 'freq']) {
    const values = ['min', 'max', 'eff'].flatMap((part) => textOf(filter?.[`${kind}_${part}`]) ?? []);
    if (values.length === 0) continue;
    catalogue.addSpectral(name, 'filter_alias', values, filter?.[`${kind}_units`]);
    return;
  }
  // Keys such as 3.0GHz say it themselves.
  const [, frequency, unit] = /^([\d.]+) ?([kMG]?Hz)$/.exec(key) ?? [];
  if (frequency === undefined) catalogue.addFilter(name, 'photometry.filter_key', key, facility);
  else catalogue.addSpectral(name, 'photometry.filter_key', [frequency], unit);
}

/** In a group of measurements, each keyword holds a list, or one value for all. */
function addPhotometry(
  catalogue: TransientCatalogue,
  name: string,
  group: JsonObject,
  filters: ReadonlyMap<unknown, JsonObject>,
): void {
  const size = Math.max(1, ...['raw', 'value', 'flux', 'date'].map((key) => listOf(group[key]).length));
  catalogue.photometry.rowCount += size;
  catalogue.photometry.add('name', name);
  for (const [key, values] of Object.entries(group)) {
    const units = key === 'date' ? group.date_format : group[`${key.replace(/_err$/, '')}_units`];
    if (!/_(units|format)$/.test(key)) catalogue.photometry.add(key, values, units);
  }

  for (let index = 0; index < size; index++) {
    const at = (key: string): string | undefined => {
      const values = listOf(group[key]);
      return textOf(values[values.length === 1 ? 0 : index]);
    };
    if (at('ignore') === 'true') {
      catalogue.unused.add('of photometry not used: it is marked as ignored', name);
      continue;
    }
    catalogue.addTime(name, 'photometry.date', at('date'), at('date_format'));
    const key = at('filter_key') ?? at('filter');
    if (key !== undefined) addFilter(catalogue, name, key, filters.get(key), `${at('telescope')} ${at('instrument')}`);
  }
}

function addProperties({ objects }: TransientCatalogue, entry: JsonObject): void {
  if (isObject(entry.name)) objects.add('alias', objectsOf(entry.name.alias)[0]?.value);
  for (const element of [...defaultFirst(entry.coordinate).slice(0, 1), ...defaultFirst(entry.host).slice(0, 1)]) {
    for (const key of Object.keys(element).filter((one) => /^(ra|dec|l|b|host_(?!.*_units$).*)$/.test(one))) {
      objects.add(key, element[key], element[`${key}_units`]);
    }
  }
  // The schema has a list of classes; the database wraps it in an object.
  const { classification } = entry;
  const classes = isObject(classification) && 'value' in classification ? classification.value : classification;
  objects.add('object_class', defaultFirst(classes)[0]?.object_class);
  for (const [kind, { value, unit, units }] of preferredBy(entry.distance, 'distance_type')) {
    objects.add(/^(redshift|dispersion_measure)$/.test(kind) ? kind : `${kind}_distance`, value, unit ?? units);
  }
}

export function addOtterEntry(catalogue: TransientCatalogue, entry: JsonObject): void {
  const name = textOf(isObject(entry.name) ? entry.name.default_name : entry.name) ?? 'an object without a name';
  catalogue.objects.rowCount += 1;
  catalogue.objects.add('name', name);
  addProperties(catalogue, entry);

  catalogue.addPosition(name, 'coordinate', defaultFirst(entry.coordinate).flatMap(coordinatesOf));
  for (const [kind, { value, date_format: format }] of preferredBy(entry.date_reference, 'date_type')) {
    catalogue.objects.add(`${kind}_date`, value, format);
    // An explosion's date comes from a model; nothing was observed then.
    if (kind !== 'explosion') catalogue.addTime(name, 'date_reference', value, textOf(format));
  }
  const filters = new Map(objectsOf(entry.filter_alias).map((filter) => [textOf(filter.filter_key), filter]));
  for (const group of objectsOf(entry.photometry)) addPhotometry(catalogue, name, group, filters);
  for (const reference of objectsOf(entry.reference_alias)) {
    const key = textOf(reference.name);
    catalogue.cite({ name: textOf(reference.human_readable_name) ?? key, bibcode: BIBCODE.exec(key ?? '')?.[0] });
  }
}
