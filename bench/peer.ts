import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { qualifiedName } from '../regtap/declaration.js';
import { PUBLISHED_TABLES } from '../regtap/schema.js';
import { runCommand } from './processes.js';
import { download } from './queries.js';

export interface PeerCommands {
  /** Gets the ListRecords pages as arguments, and prints `seconds=N`. */
  readonly peerParse?: string;
  /** Gets a folder with one CSV file for each RegTAP table. */
  readonly peerLoad?: string;
}

/** Hands the peer our rows. Returns how long it took to parse the pages and to load the rows, as far as it can. */
export async function feedPeer(
  tapUrl: string,
  folder: string,
  pages: readonly string[],
  { peerParse, peerLoad }: PeerCommands,
): Promise<{ parse: number; load: number }> {
  const parse =
    peerParse === undefined ? NaN : Number(/seconds=([\d.]+)/.exec((await runCommand(peerParse, pages)).output)?.[1]);
  if (peerLoad === undefined) return { parse, load: NaN };
  mkdirSync(folder, { recursive: true });
  for (const table of PUBLISHED_TABLES.filter(
    ({ schema, std, name }) => schema === 'rr' && std && name !== 'tap_table',
  )) {
    const form = new URLSearchParams({
      LANG: 'ADQL',
      FORMAT: 'csv',
      MAXREC: '20000000',
      QUERY: `SELECT * FROM ${qualifiedName(table)}`,
    });
    writeFileSync(join(folder, `${table.name}.csv`), await download(`${tapUrl}/sync`, form));
  }
  return { parse, load: (await runCommand(peerLoad, [folder])).seconds };
}
