import { fillPage } from './repository.js';
import type { Item, Page, PageRequest, Position, Repository, RepositoryDescription, Selection } from './repository.js';

export interface MemoryRepositoryOptions {
  readonly name?: string;
  /** Identify shows the record that is held under this identifier. */
  readonly registryIdentifier?: string;
}

export interface NewRecord {
  readonly identifier: string;
  readonly xml: string;
  /** Whether the record is in the set ivo_managed, as it is by default. */
  readonly managed?: boolean;
  readonly datestamp?: Date;
}

interface SizedItem extends Item {
  readonly size: number;
}

function compare(a: Position, b: Position): number {
  const byTime = a.datestamp.getTime() - b.datestamp.getTime();
  if (byTime !== 0 || a.key === b.key) return byTime;
  return a.key < b.key ? -1 : 1;
}

function isSelected(item: Item, { from, before, managedOnly }: Selection): boolean {
  if (managedOnly && !item.managed) return false;
  return (from === undefined || item.datestamp >= from) && (before === undefined || item.datestamp < before);
}

/** Drops what comes before the root and keeps the envelope's namespace out. The text need not be well-formed. */
function embeddable(xml: string): string {
  const element = xml.replace(/^(?:\s|<\?[^>]*>|<!--(?:[^-]|-(?!->))*-->)+/, '').trimEnd();
  if (/^<[^>]*\sxmlns\s*=/.test(element)) return element;
  return element.replace(/^<[^\s/>]+/, '$& xmlns=""');
}

/** A publishing registry's records, without a database. */
export class MemoryRepository implements Repository {
  private readonly items = new Map<string, SizedItem>();
  private sorted: SizedItem[] | undefined;

  constructor(private readonly options: MemoryRepositoryOptions = {}) {}

  put({ identifier, xml, managed = true, datestamp = new Date() }: NewRecord): void {
    this.store({ identifier, datestamp, managed, deleted: false, xml: embeddable(xml) });
  }

  /** Leaves a deleted header. */
  delete(identifier: string, datestamp = new Date()): void {
    const managed = this.items.get(identifier.toLowerCase())?.managed ?? true;
    this.store({ identifier, datestamp, managed, deleted: true });
  }

  /** Leaves no trace, as registries do that never announce deletions. */
  forget(identifier: string): void {
    this.items.delete(identifier.toLowerCase());
    this.sorted = undefined;
  }

  now(): Promise<Date> {
    return Promise.resolve(new Date());
  }

  describe(): Promise<RepositoryDescription> {
    const { name = 'Example registry', registryIdentifier = '' } = this.options;
    const registryXml = this.items.get(registryIdentifier.toLowerCase())?.xml;
    return Promise.resolve({ name, adminEmail: 'registry@example.org', registryXml });
  }

  earliestDatestamp(): Promise<Date | undefined> {
    return Promise.resolve(this.inOrder()[0]?.datestamp);
  }

  get(key: string): Promise<Item | undefined> {
    return Promise.resolve(this.items.get(key));
  }

  count(selection: Selection): Promise<number> {
    return Promise.resolve(this.inOrder().filter((item) => isSelected(item, selection)).length);
  }

  list(selection: Selection, request: PageRequest): Promise<Page> {
    const all = this.inOrder();
    const candidates: SizedItem[] = [];
    for (let index = this.indexAfter(request.after); candidates.length <= request.maxRecords; index++) {
      const item = all[index];
      if (item === undefined) break;
      if (isSelected(item, selection)) candidates.push(item);
    }
    const items = fillPage(candidates, request);
    return Promise.resolve({ items, more: items.length < candidates.length });
  }

  private store(item: Omit<Item, 'key'>): void {
    const key = item.identifier.toLowerCase();
    this.items.set(key, { ...item, key, size: Buffer.byteLength(item.xml ?? '') });
    this.sorted = undefined;
  }

  private inOrder(): SizedItem[] {
    this.sorted ??= [...this.items.values()].sort(compare);
    return this.sorted;
  }

  private indexAfter(position: Position | undefined): number {
    const all = this.inOrder();
    let low = 0;
    let high = all.length;
    while (position !== undefined && low < high) {
      const middle = (low + high) >>> 1;
      const item = all[middle];
      if (item !== undefined && compare(item, position) <= 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
