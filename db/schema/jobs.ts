import type { ColumnType, Generated } from 'kysely';

/** The phases of UWS 1.1. A job here reaches only the first six. */
export const PHASES = [
  'PENDING',
  'QUEUED',
  'EXECUTING',
  'COMPLETED',
  'ERROR',
  'ABORTED',
  'UNKNOWN',
  'HELD',
  'SUSPENDED',
  'ARCHIVED',
] as const;

export type Phase = (typeof PHASES)[number];

export interface JobTable {
  /** Unguessable: whoever has it may read and change the job. */
  id: string;
  /** Whose job list it is in. */
  visitor: string;
  phase: Generated<Phase>;
  parameters: ColumnType<[string, string][], string, string>;
  creation_time: Generated<Date>;
  start_time: Date | null;
  end_time: Date | null;
  execution_duration: number;
  destruction: Date;
  attempts: Generated<number>;
  error: string | null;
  error_is_transient: Generated<boolean>;
  result_type: string | null;
  result_size: number | null;
  /** Parameters, uploads and the packed result. */
  stored_bytes: Generated<number>;
}

export interface JobTables {
  'spica.job': JobTable;
  'spica.job_upload': { job_id: string; part: string; bytes: Buffer };
  'spica.job_result': { job_id: string; position: number; bytes: Buffer };
}
