import { INDEX_ORDER } from '../../sky/cell-index.js';
import { COVERAGE_COLUMNS } from '../../store/derived/filter-values.js';
import { hasRow } from './conditions.js';
import type { Criteria } from '../criteria.js';

/** In degrees. A larger circle is rounded up to whole cells, as pyvo does it, since its long rim is slow to test. */
const LARGEST_EXACT_RADIUS = 5;

export interface CoverageTest {
  readonly table: keyof typeof COVERAGE_COLUMNS;
  readonly condition: string;
}

function decimal(value: number): string {
  return String(Number(value.toPrecision(11)));
}

export function coverageTests({ cone, from, to, spectrum }: Criteria): CoverageTest[] {
  const tests: CoverageTest[] = [];
  if (cone !== undefined) {
    const centre = `${decimal(cone.ra)}, ${decimal(cone.dec)}`;
    const circle = `CIRCLE(${centre}, ${decimal(cone.radius)})`;
    const region = cone.radius > LARGEST_EXACT_RADIUS ? `MOC(${INDEX_ORDER}, ${circle})` : circle;
    const relation = cone.radius === 0 ? `CONTAINS(POINT(${centre}), coverage)` : `INTERSECTS(coverage, ${region})`;
    tests.push({ table: 'stc_spatial', condition: `ref_system_name IS NULL AND 1 = ${relation}` });
  }
  const limits = [
    ...(from === undefined ? [] : [`time_end >= ${decimal(from)}`]),
    ...(to === undefined ? [] : [`time_start <= ${decimal(to)}`]),
  ];
  if (limits.length > 0) tests.push({ table: 'stc_temporal', condition: limits.join(' AND ') });
  if (spectrum !== undefined) {
    const condition = `spectral_end >= ${decimal(spectrum[0])} AND spectral_start <= ${decimal(spectrum[1])}`;
    tests.push({ table: 'stc_spectral', condition });
  }
  return tests;
}

/**
 * A term for the ranking: 1 for a footprint that leaves out the opposite side of the sky, -1 for none at all. The
 * index tells that, while the areas of thousands of MOCs would take longer than a search may.
 */
export function footprintRank({ cone, undeclared }: Criteria): string | undefined {
  if (cone === undefined) return undefined;
  const opposite = `POINT(${decimal((cone.ra + 180) % 360)}, ${decimal(-cone.dec)})`;
  const none = undeclared ? `WHEN NOT ${hasRow('stc_spatial', 'coverage IS NOT NULL')} THEN -1\n  ` : '';
  return `CASE ${none}WHEN ${hasRow('stc_spatial', `1 = CONTAINS(${opposite}, coverage)`)} THEN 0 ELSE 1 END`;
}

/** With `undeclared`, a resource also passes if it says nothing about this kind of coverage. */
export function coverageCondition({ table, condition }: CoverageTest, undeclared: boolean): string {
  const covers = hasRow(table, condition);
  return undeclared ? `(${covers}\n  OR NOT ${hasRow(table, `${COVERAGE_COLUMNS[table]} IS NOT NULL`)})` : covers;
}
