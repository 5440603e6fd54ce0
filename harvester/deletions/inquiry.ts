import type { Db } from '../../db/schema/index.js';
import type { OaiClient } from '../../oai/client/client.js';
import { OaiError } from '../../oai/client/errors.js';
import type { OaiRecord } from '../../oai/client/record.js';
import { entryFromOai } from '../../voresource/read-entry.js';
import { keyOf, listedBy } from '../run/listed.js';
import { storable } from '../warnings.js';

/** After so many failures in a row, the source is not asked again in this run. */
const MAX_FAILURES = 10;
/** More than one, since a record may go after it was listed. */
const CONTROLS = 3;

export type Answer =
  | { readonly kind: 'live'; readonly record: OaiRecord }
  | { readonly kind: 'gone' }
  | { readonly kind: 'unknown'; readonly detail: string };

const GONE: Answer = { kind: 'gone' };

function unknown(detail: string): Answer {
  return { kind: 'unknown', detail: storable(detail) };
}

/** Asks one source, during one run, for single records. No response of that run may be open meanwhile. */
export class Inquiry {
  private failures: Answer[] = [];
  private control: Promise<'passed' | 'failed' | 'none'> | undefined;

  constructor(
    private readonly db: Db,
    private readonly sourceId: number,
    private readonly client: OaiClient,
    /** Which list names the records by which its GetRecord is put to the test. */
    private readonly list: 'this run' | 'last run',
  ) {}

  /** A record that we hold is gone only if it is gone under every name by which the source may know it. */
  async about(ivoid: string): Promise<Answer> {
    let verdict = GONE;
    for (const name of await this.namesOf(ivoid)) {
      const answer = await this.get(name);
      if (answer.kind === 'live' && isAlive(answer.record, ivoid)) return answer;
      if (answer.kind === 'unknown') verdict = answer;
    }
    return verdict;
  }

  async get(identifier: string): Promise<Answer> {
    const answer = this.failures[MAX_FAILURES - 1] ?? (await this.ask(identifier));
    if (answer.kind !== 'unknown') this.failures = [];
    else if (this.failures.length < MAX_FAILURES) this.failures.push(answer);
    return answer;
  }

  private async ask(identifier: string): Promise<Answer> {
    const record = await this.fetch(identifier);
    if (record instanceof OaiError) return this.judge(record);
    if (keyOf(record.header.identifier) !== keyOf(identifier)) {
      return unknown(`Asked for ${identifier}, it answered with ${record.header.identifier || 'a nameless record'}.`);
    }
    return record.header.deleted ? GONE : { kind: 'live', record };
  }

  /** A denial counts only from a GetRecord that works. A bare 404 may also mean that the endpoint is gone. */
  private async judge({ code, status, message }: OaiError): Promise<Answer> {
    const isDenial = code === 'idDoesNotExist' || code === 'noRecordsMatch';
    if (!isDenial && status !== 404 && status !== 410) return unknown(message);
    const control = await (this.control ??= this.askForListed());
    if (control === 'failed') return unknown('Its GetRecord does not even give the records that it lists.');
    return isDenial || control === 'passed' ? GONE : unknown(message);
  }

  private async askForListed(): Promise<'passed' | 'failed' | 'none'> {
    const listed = await this.db
      .selectFrom('spica.source_header')
      .select('identifier')
      .where('source_id', '=', this.sourceId)
      .$if(this.list === 'this run', (query) => query.where('ivoid', 'in', listedBy(this.db, this.sourceId)))
      .limit(CONTROLS)
      .execute();
    for (const { identifier } of listed) if (!((await this.fetch(identifier)) instanceof OaiError)) return 'passed';
    return listed.length === 0 ? 'none' : 'failed';
  }

  private async fetch(identifier: string): Promise<OaiRecord | OaiError> {
    try {
      return await this.client.getRecord(identifier);
    } catch (error) {
      if (error instanceof OaiError) return error;
      throw error;
    }
  }

  private async namesOf(ivoid: string): Promise<Set<string>> {
    const names = await this.db
      .selectFrom('spica.record as record')
      .innerJoin('spica.record_version as current', (join) =>
        join.onRef('current.ivoid', '=', 'record.ivoid').onRef('current.version', '=', 'record.version'),
      )
      .leftJoin('spica.source_header as header', (join) =>
        join.onRef('header.ivoid', '=', 'record.ivoid').on('header.source_id', '=', this.sourceId),
      )
      .select(['header.identifier as listed', 'current.header_identifier as sent', 'record.identifier as own'])
      .where('record.ivoid', '=', ivoid)
      .executeTakeFirst();
    return new Set([names?.listed, names?.sent, names?.own ?? ivoid].flatMap((name) => name ?? []));
  }
}

/** A broken record is still there. */
function isAlive(record: OaiRecord, ivoid: string): boolean {
  const entry = entryFromOai(record);
  return entry.kind !== 'record' || (entry.record.ivoid === ivoid && entry.record.status !== 'deleted');
}
