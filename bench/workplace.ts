import {
  chmodSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

const NOTE = 'harvested.txt';

/** The benchmark's folder: a temporary one, or one that is kept, so that a later run finds the registry loaded. */
export class Workplace {
  readonly folder: string;
  /** What an earlier run has harvested there. The source must come back at the same port. */
  readonly harvested: { readonly port: number; readonly records: number } | undefined;

  constructor(private readonly kept: string | undefined) {
    this.folder = kept === undefined ? mkdtempSync(join(tmpdir(), 'spica-bench-')) : resolve(kept);
    mkdirSync(this.folder, { recursive: true });
    const note = join(this.folder, NOTE);
    if (existsSync(note)) {
      const [port = 0, records = 0] = readFileSync(note, 'utf8').split(' ').map(Number);
      this.harvested = { port, records };
    } else if (readdirSync(this.folder).length > 0) {
      throw new Error(`${this.folder} is neither empty nor holds a first harvest of the benchmark.`);
    }
    // The peer may load its files as another user.
    chmodSync(this.folder, 0o755);
  }

  noteHarvested(sourceUrl: string, records: number): void {
    writeFileSync(join(this.folder, NOTE), `${new URL(sourceUrl).port} ${records}`);
  }

  leave(): void {
    if (this.kept === undefined) rmSync(this.folder, { recursive: true, force: true });
  }
}
