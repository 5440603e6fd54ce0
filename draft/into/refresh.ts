import { parseRecord, RecordError } from '../../voresource/read-record.js';
import type { ResourceRecord } from '../../voresource/record.js';
import { tablesetElement } from '../../voresource/tableset/write.js';
import { Editor } from '../../xml/edit/editor.js';
import { outline, type Span } from '../../xml/edit/outline.js';
import { XmlError } from '../../xml/error.js';
import { branch } from '../../xml/markup.js';
import { NAMESPACES, prefixedName } from '../../xml/prefixes.js';
import { child } from '../../xml/tree.js';
import type { CoverageElements } from '../coverage/coverage.js';
import { DraftError } from '../errors.js';
import { finishTables } from '../finish-tables.js';
import { indented } from '../layout.js';
import type { Survey } from '../survey.js';
import { type Table, validTables } from '../tables.js';
import { mergeTables } from './merge-tables.js';

const WITH_TABLES = ['vs:CatalogService', 'vs:CatalogResource', 'vs:DataCollection'];
const WITH_COVERAGE = [...WITH_TABLES, 'vs:DataService', 'vs:DataResource'];

/** The order that VODataService demands, from the first element that we write to the last that may follow. */
const RECORD_ORDER = ['coverage', 'productTypeServed', 'dataSource', 'tableset', 'accessURL'];
const COVERAGE_ORDER = ['spatial', 'temporal', 'spectral', 'footprint', 'waveband', 'regionOfRegard'];

function open(bytes: Buffer): [Editor, ResourceRecord] {
  try {
    return [new Editor(bytes), parseRecord(bytes)];
  } catch (error) {
    throw error instanceof RecordError || error instanceof XmlError ? new DraftError(error.message) : error;
  }
}

/** An existing record, whose coverage and tableset are to be refreshed. */
export class RecordFile {
  readonly record: ResourceRecord;
  /** As `refreshed` has written them, and whether it has removed any table or column. */
  tables: readonly Table[] = [];
  hasLosses = false;
  private readonly editor: Editor;
  private readonly root: Span;
  private readonly type: string;
  private readonly step: string;

  constructor(bytes: Buffer) {
    [this.editor, this.record] = open(bytes);
    const root = outline(this.editor.text);
    const identifier = root?.children.find(({ name }) => name === 'identifier');
    if (root === undefined || identifier === undefined)
      throw new DraftError('The file must hold one record and no envelope.');
    this.root = root;
    this.step = this.editor.marginOf(identifier).slice(this.editor.marginOf(root).length) || '  ';

    const { type } = this.record.root;
    this.type = type === undefined ? 'vr:Resource' : prefixedName(type);
    if (!WITH_COVERAGE.includes(this.type) || type?.uri !== NAMESPACES.vs) {
      throw new DraftError(
        `Its type ${this.type} cannot hold this coverage; it needs a type such as CatalogResource from ${NAMESPACES.vs}.`,
      );
    }
  }

  /** The file with the data's coverage and tables. An axis on which the data is silent stays as it is. */
  refreshed(survey: Survey): Buffer {
    const { coverage, tables, note } = survey;
    this.setCoverage(coverage.elements());
    if (WITH_TABLES.includes(this.type)) {
      const old = child(this.record.root, 'tableset');
      const merged = mergeTables(tables, old === undefined ? [] : validTables(old), note, (message) => {
        this.hasLosses = true;
        note(message);
      });
      this.tables = finishTables(merged, survey.sheet, note);
      this.set(this.root, RECORD_ORDER, 'tableset', [
        tablesetElement(this.tables, this.declarations(this.root, 'vs', 'xsi')),
      ]);
    } else {
      note(`a ${this.type} cannot have a tableset; for one, make the record a vs:CatalogService`);
    }
    return this.editor.bytes();
  }

  private setCoverage(elements: CoverageElements): void {
    const old = this.root.children.find(({ name }) => name === 'coverage');
    if (old === undefined || old.children.length === 0) {
      const all = Object.values(elements).flat();
      if (all.length > 0)
        this.set(this.root, RECORD_ORDER, 'coverage', [branch('coverage', this.declarations(this.root), all)]);
      return;
    }
    const hasWavebands = old.children.some(({ name }) => name === 'waveband');
    for (const [name, markup] of Object.entries(elements)) {
      if (markup.length > 0 && !(name === 'waveband' && hasWavebands)) this.set(old, COVERAGE_ORDER, name, markup);
    }
  }

  /** Replaces the children of one name, or puts new ones before the first child that must follow them. */
  private set(parent: Span, order: readonly string[], name: string, elements: readonly string[]): void {
    const { editor, step } = this;
    const old = parent.children.filter((span) => span.name === name);
    if (old[0] !== undefined) {
      editor.replace(old, indented(elements.join('\n'), editor.marginOf(old[0]), step).trimStart());
      return;
    }
    const next = parent.children.findIndex((span) => order.indexOf(span.name) > order.indexOf(name));
    const previous = next === 0 ? undefined : parent.children.at(next < 0 ? -1 : next - 1);
    const margin = editor.marginOf(previous ?? parent.children[0] ?? parent);
    editor.insert(previous?.end ?? parent.contentStart, indented(elements.join('\n'), margin, step));
  }

  /** What new markup must declare, since the record may use other prefixes or a default namespace. */
  private declarations({ scope }: Span, ...prefixes: readonly (keyof typeof NAMESPACES)[]): Record<string, string> {
    const wanted = [
      ['xmlns', ''] as const,
      ...prefixes.map((prefix) => [`xmlns:${prefix}`, NAMESPACES[prefix]] as const),
    ];
    return Object.fromEntries(wanted.filter(([name, uri]) => (scope[name] ?? '') !== uri));
  }
}
