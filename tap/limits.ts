import { MEGABYTE } from '../base/bytes.js';

export const DEFAULT_LIMITS = {
  /** Rows without MAXREC: well above the VO's count of resources, because pyvo sends none. */
  defaultRows: 200_000,
  hardRows: 20_000_000,
  /** All the uploads of one query together. */
  uploadBytes: 20 * MEGABYTE,
  uploadCells: 5_000_000,
  /** Uploads that a process holds in memory for all requests together. */
  bufferedUploadBytes: 120 * MEGABYTE,
  /** A request's body must come at this rate in each period of `uploadRateSeconds`. */
  uploadBytesPerSecond: 8 * 1024,
  uploadRateSeconds: 10,
  /** For fetching all uploads by URL of one query. */
  fetchSeconds: 60,
  concurrentFetches: 16,
  rowBytes: 24 * MEGABYTE,
  /** The temporary files of one query, unless the server has a `temp_file_limit` of its own. */
  temporaryBytes: 512 * MEGABYTE,

  /** How long the database may work on a synchronous query. */
  syncSeconds: 60,
  /** How much longer a client may take to read the result. */
  deliverySeconds: 600,
  /** How long a client may read nothing at all. */
  stallSeconds: 60,
  /** After this time without a byte read, the connection of any answer is closed. */
  unreadSeconds: 70,
  concurrentQueries: 12,
  /** A query counts as slow after this time, and may have to give way if more than `slowQueries` are. */
  slowSeconds: 2,
  slowQueries: 4,
  waitingQueries: 200,
  waitSeconds: 20,

  concurrentJobs: 4,
  queuedJobs: 100,
  storedJobs: 10_000,
  defaultJobSeconds: 600,
  hardJobSeconds: 3600,
  defaultRetentionSeconds: 2 * 86_400,
  hardRetentionSeconds: 7 * 86_400,
  /** One job's result, compressed. */
  resultBytes: 256 * MEGABYTE,
  /** The results, uploads and parameters of all jobs. */
  storedBytes: 4096 * MEGABYTE,
};

export type Limits = Readonly<typeof DEFAULT_LIMITS>;
