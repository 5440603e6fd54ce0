/** Tables as they stand in a record or a VOSI tables document: nothing is mended, and each part knows its element. */
import { rememberLatest } from '../../base/remember.js';
import { attribute, child, children, select, text, type XmlElement } from '../../xml/tree.js';
import { type Field, readField } from './field.js';
import type { Described, ForeignKey } from './model.js';

export class DescribedEntry implements Partial<Described> {
  readonly name: string | undefined;
  readonly nameElement: XmlElement | undefined;
  readonly title: string | undefined;
  readonly description: string | undefined;
  readonly utype: string | undefined;

  constructor(readonly element: XmlElement) {
    this.nameElement = child(element, 'name');
    this.name = text(this.nameElement);
    this.title = text(child(element, 'title'));
    this.description = text(child(element, 'description'));
    this.utype = text(child(element, 'utype'));
  }
}

export interface SchemaEntry extends DescribedEntry {
  /** From 1. */
  readonly index: number;
}

export interface TableEntry extends DescribedEntry {
  readonly schema: SchemaEntry | undefined;
  /** Of the element, such as `/tableset/schema/table`. */
  readonly path: string;
  readonly type: string | undefined;
  readonly rowCount: number | undefined;
  readonly columns: readonly Field[];
  readonly foreignKeys: readonly ForeignKey[];
}

export interface Tableset {
  readonly schemas: readonly SchemaEntry[];
  /** Those of the schemas in document order, and then those that have none. */
  readonly tables: readonly TableEntry[];
}

/** VODataService 1.0 has tables in the resource itself and in its catalogs; some publishers omit the schema. */
const WITHOUT_SCHEMA = [['table'], ['catalog', 'table'], ['tableset', 'table']];

function readKey(element: XmlElement): ForeignKey[] {
  const value = (parent: XmlElement, local: string): string => text(child(parent, local)) ?? '';
  const columns = children(element, 'fkColumn').map(
    (pair) => [value(pair, 'fromColumn'), value(pair, 'targetColumn')] as const,
  );
  const { description, utype } = new DescribedEntry(element);
  return columns.length === 0 ? [] : [{ target: value(element, 'targetTable'), columns, description, utype }];
}

/** One `table` element, which may have been cut out of a stream. */
export function readTable(element: XmlElement, path = '/table', schema?: SchemaEntry): TableEntry {
  const rows = text(child(element, 'nrows')) ?? '';
  return Object.assign(new DescribedEntry(element), {
    schema,
    path,
    type: attribute(element, 'type'),
    rowCount: /^\d{1,15}$/.test(rows) ? Number(rows) : undefined,
    columns: children(element, 'column').map(readField),
    foreignKeys: children(element, 'foreignKey').flatMap(readKey),
  });
}

/** `root` is a resource, a `tableset` or a lone `table`. Mapping and lint share one reading of a record. */
export const readTableset = rememberLatest((root: XmlElement): Tableset => {
  if (root.local === 'table') return { schemas: [], tables: [readTable(root)] };
  const elements = root.local === 'tableset' ? children(root, 'schema') : select(root, 'tableset', 'schema');
  const schemas = elements.map((element, place) => Object.assign(new DescribedEntry(element), { index: place + 1 }));
  const inSchemas = schemas.flatMap((schema) =>
    children(schema.element, 'table').map((table) => readTable(table, '/tableset/schema/table', schema)),
  );
  const others = WITHOUT_SCHEMA.flatMap((steps) =>
    select(root, ...steps).map((table) => readTable(table, `/${steps.join('/')}`)),
  );
  return { schemas, tables: inSchemas.concat(others) };
});
