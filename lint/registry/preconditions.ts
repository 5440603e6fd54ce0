import { contentOf, registryRecord, type Survey } from './survey.js';

/** Says why a rule cannot run, if so. */
type Precondition = (survey: Survey) => string | undefined;

export function needsAnswer(query: string): Precondition {
  return (survey) => (contentOf(survey, query) === undefined ? `The request ?${query} was not answered.` : undefined);
}

export function needsEndpoint(survey: Survey): string | undefined {
  return survey.listing === undefined ? 'The endpoint could not be reached.' : undefined;
}

export function needsRecords({ listing }: Survey): string | undefined {
  return listing === undefined || listing.records.length === 0 ? 'The endpoint listed no records.' : undefined;
}

export function needsWholeList({ listing }: Survey): string | undefined {
  if (listing !== undefined && listing.failure === undefined) return undefined;
  return 'The set ivo_managed could not be listed to its end.';
}

export function needsRegistryRecord(survey: Survey): string | undefined {
  return registryRecord(survey) === undefined ? 'Identify holds no vg:Registry record.' : undefined;
}
