import type { Database } from '../../db/database.js';
import type { OpenList, Source } from '../../db/schema/sources.js';
import type { OaiClient } from '../../oai/client/client.js';
import type { Checkpoint } from '../../store/ingest/record-writer.js';
import type { Claimants } from '../deletions/claimants.js';
import type { Inquiry } from '../deletions/inquiry.js';
import type { Warn } from '../warnings.js';
import type { Intake } from './intake.js';

/** What the steps of one run share. */
export interface Reading {
  readonly database: Database;
  readonly source: Source;
  readonly client: OaiClient;
  /** Kept up to date as the list is read. */
  readonly list: OpenList;
  readonly intake: Intake;
  readonly inquiry: Inquiry;
  readonly claimants: Claimants;
  /** Makes the checkpoint that saves the list's state as it is now. */
  readonly checkpoint: () => Checkpoint;
  readonly onRecord: () => void;
  readonly warn: Warn;
}
