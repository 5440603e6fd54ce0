import { errorMessage } from '../../base/errors.js';
import { counted, shellWord } from '../../base/text.js';
import { DAY_MS } from '../../base/time.js';
import type { Database } from '../../db/database.js';
import { replicaFault, unboundedQueryWarnings } from '../../db/query-session.js';
import type { Status } from '../../harvester/status.js';
import type { Backlog } from '../../store/derived/stamps.js';
import { readTrouble } from '../../store/job-outcomes.js';
import { missingVocabularies } from '../../store/vocabularies/missing.js';
import { readUndelivered } from '../alerts/ledger.js';
import { type Diagnoses, type Diagnosis, type Problem, toProblems } from '../problem.js';

export interface RegistryFacts extends Status {
  readonly database: Database;
  readonly harvesterRunning: boolean;
  readonly backlog: Backlog;
  /** Whether only the operator will read it. What tells of a weakness is not for visitors. */
  readonly isPrivate: boolean;
}

const OVERDUE_DAYS = 2;

/** Each kind of problem that the registry as a whole can have. docs/health.md lists them. */
export const REGISTRY_PROBLEMS: Readonly<Record<string, (facts: RegistryFacts) => Diagnoses | Promise<Diagnoses>>> = {
  'replica-away': async ({ database, isPrivate }) => {
    const fault = await replicaFault(database);
    return (
      fault !== undefined && {
        severity: 'error',
        summary: 'Queries fail',
        cause: `The replica for queries cannot be reached.${isPrivate ? ` ${fault}` : ''}`,
        nextStep: 'Start the replica, or restart Spica without --read-database-url.',
      }
    );
  },

  overdue: ({ sources, harvesterRunning }) => {
    const limit = Date.now() - OVERDUE_DAYS * DAY_MS;
    const late = sources.filter(({ nextRun }) => nextRun !== null && Date.parse(nextRun) < limit);
    return (
      late.length > 0 && {
        severity: 'warning',
        summary: `${counted(late.length, 'source')} overdue by more than ${OVERDUE_DAYS} days`,
        cause: harvesterRunning ? 'No run has ended since they fell due.' : 'Nothing has harvested them.',
        nextStep: harvesterRunning
          ? "Let the runs end. If they keep starting over, look for the cause in the server's log."
          : 'Run "spica serve" without --no-harvest, or "spica harvest".',
        items: late.map(({ url }) => url),
      }
    );
  },

  // Only a note, since cron may be running "spica harvest".
  'no-harvester': ({ sources, harvesterRunning }) =>
    !harvesterRunning &&
    sources.some(({ nextRun }) => nextRun !== null) && {
      severity: 'note',
      summary: 'No harvest is planned',
      cause: 'No server is harvesting on schedule.',
      nextStep: 'Run "spica serve" without --no-harvest, or "spica harvest" regularly.',
    },

  'contested-authority': ({ contestedAuthorities, sources }) =>
    contestedAuthorities.map(({ authority, source, rivals }): Diagnosis => ({
      key: authority,
      severity: 'warning',
      summary: `The authority ${authority} is contested`,
      cause: `The authority ${authority} is managed by ${source}, but also claimed by ${rivals.join(', ')}.`,
      nextStep:
        'Ask the operators which is right, and the other to drop its claim. With their answer you can also run ' +
        `"spica authorities assign ${shellWord(authority)} SOURCE"; the records that SOURCE lacks are then deleted.`,
      items: sources
        .filter(({ url }) => url === source || rivals.includes(url))
        .map(({ url, adminEmail }) => (adminEmail === null ? url : `${url} (${adminEmail})`)),
    })),

  'unclaimed-authority': ({ unclaimedAuthorities: unclaimed }) =>
    unclaimed.length > 0 && {
      severity: 'note',
      summary: `${counted(unclaimed.length, 'authority', 'authorities')} unclaimed`,
      cause: 'No registry names them as a managedAuthority, so their records come from the source that brought them.',
      nextStep: "Ask that source's operator to add them to its vg:Registry record.",
      items: unclaimed.map(
        ({ authority, source }) => `The authority ${authority} is unclaimed; its records are taken from ${source}.`,
      ),
    },

  'network-down': async ({ database }) => {
    const cause = await readTrouble(database.db, 'monitor');
    return (
      cause !== undefined && {
        severity: 'error',
        summary: 'Our own network seems to be down',
        cause,
        nextStep: 'Check the network, name lookups and proxy settings of this machine. "spica monitor" tries again.',
      }
    );
  },

  'no-vocabularies': async ({ database }) => {
    const missing = await missingVocabularies(database.db);
    return (
      missing.length > 0 && {
        severity: 'note',
        summary: 'Vocabularies are missing',
        cause: 'They have not been loaded, so some things are switched off.',
        nextStep: 'Run "spica vocab update", or serve with --online.',
        items: missing,
      }
    );
  },

  'vocabulary-update': async ({ database }) => {
    const cause = await readTrouble(database.db, 'vocabularies');
    return (
      cause !== undefined && {
        severity: (await missingVocabularies(database.db)).length > 0 ? 'warning' : 'note',
        summary: 'The update of the vocabularies was incomplete',
        cause,
        nextStep: 'What was loaded before stays, and the server tries again. "spica vocab update" names each fault.',
      }
    );
  },

  behind: ({ backlog }) =>
    backlog.records > 0 && {
      severity: 'note',
      summary: `${counted(backlog.records, 'record')} yet to be derived again`,
      cause: 'Spica, its vocabularies or a setting have changed, so rows and findings may be out of date.',
      nextStep: '"spica serve" and "spica harvest" catch up by themselves, and "spica reindex" does it now.',
    },

  'not-derived': ({ backlog }) =>
    backlog.failed > 0 && {
      severity: 'warning',
      summary: `${counted(backlog.failed, 'record')} could not be derived again`,
      cause: 'This version of Spica fails on them, so they keep their old rows.',
      nextStep: '"spica reindex" says which, and why.',
    },

  'undelivered-alerts': async ({ database, isPrivate }) => {
    const failures = await readUndelivered(database.db);
    return (
      failures.length > 0 && {
        severity: 'warning',
        summary: 'Alerts are not being delivered',
        cause: isPrivate ? failures.join(' ') : 'A webhook or a mail server did not take them.',
        nextStep: 'They are kept and tried again. Check the settings with "spica alerts test".',
      }
    );
  },

  'unbounded-queries': async ({ database, isPrivate }) =>
    (isPrivate ? await unboundedQueryWarnings(database) : []).map((nextStep): Diagnosis => ({
      severity: 'note',
      summary: "A visitor's query can fill the database's disk",
      cause: "Spica's role may not limit temporary files.",
      nextStep,
    })),
};

/** The one problem that the database cannot tell of. */
export function databaseAway(error: unknown): Problem[] {
  return toProblems('database-away', {
    severity: 'error',
    summary: 'The database cannot be reached',
    cause: errorMessage(error),
    nextStep: "Look at PostgreSQL's log and its disk. Spica goes on by itself when the database is back.",
  });
}
