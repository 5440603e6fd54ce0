import { leaf, xmlDocument } from '../../xml/markup.js';
import type { QueryRunner } from '../query-runner.js';

const PATIENCE_MS = 5000;

/** The service is available if a query runs. */
export async function availabilityDocument(runner: QueryRunner, upSince: Date): Promise<string> {
  const available = await runner
    .rows('SELECT TOP 1 ivoid FROM rr.resource', { signal: AbortSignal.timeout(PATIENCE_MS) })
    .then(
      () => true,
      () => false,
    );
  return xmlDocument(
    'vosi:availability',
    { 'xmlns:vosi': 'http://www.ivoa.net/xml/VOSIAvailability/v1.0' },
    [],
    [
      leaf('vosi:available', String(available)),
      available
        ? leaf('vosi:upSince', upSince.toISOString())
        : leaf('vosi:note', 'The database does not answer queries.'),
    ],
  );
}
