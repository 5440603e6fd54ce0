import { BinaryRows } from './binary-rows.js';
import { shapeOf } from './shape.js';
import { textCellReader } from './text-cells.js';
import {
  DATATYPES,
  MAX_CELL_LENGTH,
  MAX_ROW_VALUES,
  tooManyValues,
  VotableError,
  type Cell,
  type CoordinateSystem,
  type Field,
  type OnUnreadable,
  type Param,
  type TimeSystem,
  type VotableEvent,
  type VotableTable,
} from './types.js';

const MAX_DEPTH = 200;
/** Of the elements that are kept until the document ends. */
const MAX_DECLARATIONS = 200_000;
const DECLARATIONS = new Set(['TABLE', 'FIELD', 'PARAM', 'COOSYS', 'TIMESYS']);

type Attributes = Readonly<Record<string, string | undefined>>;

interface OpenElement {
  readonly name: string;
  readonly attributes: Attributes;
  description?: string;
  nullValue?: string;
}

interface OpenTable {
  readonly element: OpenElement;
  fields: readonly Field[];
  readonly ownFields: Field[];
  readonly params: Param[];
  announced?: VotableTable;
}

function toField({ attributes, description, nullValue }: OpenElement, position: number): Field {
  const { ID: id, xtype, unit, ucd, utype, ref } = attributes;
  const name = attributes.name || id || `col${position}`;
  const datatype = DATATYPES.find((candidate) => candidate === attributes.datatype?.trim());
  if (datatype === undefined) {
    const fault = attributes.datatype === undefined ? 'no datatype' : `the unknown datatype "${attributes.datatype}"`;
    throw new VotableError(`the field ${name} has ${fault}`);
  }
  const arraysize = attributes.arraysize?.trim() || undefined;
  const field = { name, datatype, id, arraysize, xtype, unit, ucd, utype, ref, description, nullValue };
  shapeOf(field);
  return field;
}

/** Follows the elements of a VOTable, by their local names, and collects tables and rows. */
export class VotableDocument {
  seenRoot = false;
  private events: VotableEvent[] = [];
  private readonly open: OpenElement[] = [];
  private readonly coordinateSystems = new Map<string, CoordinateSystem>();
  private readonly timeSystems = new Map<string, TimeSystem>();
  private readonly queryStatus = new Set<string>();
  private readonly fieldsById = new Map<string, readonly Field[]>();
  private table: OpenTable | undefined;
  private cellReaders: ((text: string) => Cell)[] = [];
  private row: Cell[] = [];
  private rowValues = 0;
  private declarations = 0;
  private stream: BinaryRows | undefined;
  private content: string | undefined;

  constructor(private readonly onUnreadable?: OnUnreadable) {}

  /** What has been read since the last call. */
  take(): VotableEvent[] {
    const events = this.events;
    this.events = [];
    return events;
  }

  start(name: string, attributes: Attributes): void {
    const parent = this.open.at(-1);
    if (parent === undefined && name !== 'VOTABLE') throw new VotableError(`the root element is ${name}, not VOTABLE`);
    if (this.open.length >= MAX_DEPTH) throw new VotableError(`elements nest more than ${MAX_DEPTH} levels deep`);
    if (DECLARATIONS.has(name) && ++this.declarations > MAX_DECLARATIONS) {
      throw new VotableError(`it declares more than ${MAX_DECLARATIONS} tables, fields and parameters`);
    }
    this.seenRoot = true;
    const element = { name, attributes };
    this.open.push(element);

    switch (name) {
      case 'TD':
        if (attributes.encoding === 'base64') throw new VotableError('cells in base64 are not supported');
        this.content = '';
        break;
      case 'DESCRIPTION':
        this.content = '';
        break;
      case 'VALUES':
        if (parent) parent.nullValue = attributes.null;
        break;
      case 'INFO': {
        const status = attributes.name === 'QUERY_STATUS' ? attributes.value?.toUpperCase() : undefined;
        if (status === 'OVERFLOW' || status === 'ERROR') this.queryStatus.add(status);
        break;
      }
      case 'COOSYS': {
        const { system, equinox, epoch } = attributes;
        this.coordinateSystems.set(attributes.ID ?? '', { system, equinox, epoch });
        break;
      }
      case 'TIMESYS': {
        const { timeorigin, timescale, refposition } = attributes;
        this.timeSystems.set(attributes.ID ?? '', { timeorigin, timescale, refposition });
        break;
      }
      case 'TABLE': {
        const ownFields: Field[] = [];
        const fields = this.fieldsById.get(attributes.ref ?? '') ?? ownFields;
        this.table = { element, fields, ownFields, params: [] };
        break;
      }
      case 'TABLEDATA':
        this.cellReaders = this.announce().fields.map((field) => textCellReader(field, this.onUnreadable));
        break;
      case 'STREAM':
        this.startStream(parent?.name, attributes);
        break;
    }
  }

  text(text: string): void {
    if (this.stream) this.stream.write(text);
    if (this.content === undefined) return;
    this.content += text;
    if (this.content.length > MAX_CELL_LENGTH) {
      throw new VotableError(`a cell or description is longer than ${MAX_CELL_LENGTH} characters`);
    }
  }

  end(): void {
    const element = this.open.pop();
    if (element === undefined) return;
    const parent = this.open.at(-1);
    const table = parent?.name === 'TABLE' ? this.table : undefined;
    switch (element.name) {
      case 'TD':
        this.endCell();
        break;
      case 'TR':
        this.endRow();
        break;
      case 'DESCRIPTION':
        if (parent) parent.description = this.content?.trim() || undefined;
        this.content = undefined;
        break;
      case 'FIELD':
        if (table === undefined) break;
        table.ownFields.push(toField(element, table.ownFields.length + 1));
        table.fields = table.ownFields;
        break;
      case 'PARAM':
        // A careless PARAM is no reason to refuse the rows.
        if (table === undefined || !DATATYPES.some((datatype) => datatype === element.attributes.datatype)) break;
        table.params.push({ ...toField(element, table.params.length + 1), value: element.attributes.value ?? '' });
        break;
      case 'STREAM':
        this.stream?.end();
        this.stream = undefined;
        break;
      case 'TABLE':
        this.announce();
        this.table = undefined;
        break;
    }
  }

  private startStream(serialisation: string | undefined, attributes: Attributes): void {
    if (serialisation !== 'BINARY' && serialisation !== 'BINARY2') {
      throw new VotableError(`${serialisation} data is not supported; use TABLEDATA, BINARY or BINARY2`);
    }
    if (attributes.href !== undefined) throw new VotableError('the rows lie in another file, which is not fetched');
    if ((attributes.encoding ?? 'base64') !== 'base64') {
      throw new VotableError(`the STREAM's encoding is ${attributes.encoding}; only base64 is supported`);
    }
    this.stream = new BinaryRows(this.announce().fields, serialisation === 'BINARY2', (row) => this.addRow(row));
  }

  private endCell(): void {
    const read = this.cellReaders[this.row.length];
    if (read === undefined) throw new VotableError(`a row has more cells than the ${this.cellReaders.length} fields`);
    const cell = read(this.content ?? '');
    if (Array.isArray(cell)) this.rowValues += cell.length;
    if (this.rowValues > MAX_ROW_VALUES) throw tooManyValues();
    this.row.push(cell);
    this.content = undefined;
  }

  private endRow(): void {
    if (this.row.length === 0) return;
    if (this.row.length < this.cellReaders.length) {
      throw new VotableError(`a row has cells for only ${this.row.length} of the ${this.cellReaders.length} fields`);
    }
    this.addRow(this.row);
    this.row = [];
    this.rowValues = 0;
  }

  private addRow(row: Cell[]): void {
    const table = this.announce();
    const last = this.events.at(-1);
    if (last?.kind === 'rows') last.rows.push(row);
    else this.events.push({ kind: 'rows', table, rows: [row] });
  }

  /** The current table; the first call reports it, since its metadata is complete once data begins. */
  private announce(): VotableTable {
    if (this.table === undefined) throw new VotableError('there is data outside any TABLE');
    if (this.table.announced) return this.table.announced;

    const { element, fields, params } = this.table;
    const resource = this.open.findLast(({ name }) => name === 'RESOURCE');
    const table = {
      name: element.attributes.name,
      id: element.attributes.ID,
      utype: element.attributes.utype,
      description: element.description,
      resourceDescription: resource?.description,
      fields,
      params,
      coordinateSystems: this.coordinateSystems,
      timeSystems: this.timeSystems,
      queryStatus: this.queryStatus,
    };
    if (table.id !== undefined) this.fieldsById.set(table.id, fields);
    this.table.announced = table;
    this.events.push({ kind: 'table', table });
    return table;
  }
}
