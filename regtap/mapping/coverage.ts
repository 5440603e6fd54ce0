import { MocError } from '../../sky/moc.js';
import { type PackedMoc, packMoc } from '../../sky/packed-moc.js';
import { type Axis, declares, type IntervalAxis, mocIn, splitInterval } from '../../voresource/coverage.js';
import { isRead, readOldCoverage } from '../../voresource/stc/profile.js';
import { attribute, select, text, type XmlElement } from '../../xml/tree.js';
import type { Row, RowSet } from './row-set.js';
import { double } from './values.js';

/** In the order in which they beat each other. A footprint is laid over the rows when they are stored. */
export type CoverageOrigin = 'record' | 'footprint' | 'stc';

type Limits = readonly (number | undefined)[];

/** Each axis comes from the record's own elements or, if it has none, from its STC profile. */
export function mapCoverage(rows: RowSet, root: XmlElement): void {
  const { ivoid } = rows;
  const old = readOldCoverage(root);
  const add = (axis: Axis, found: readonly Row[]): void => {
    for (const row of found) rows.add(`rr.stc_${axis}`, row);
    const origin: CoverageOrigin = old === undefined || declares(root, axis) ? 'record' : 'stc';
    if (found.length > 0) rows.add('monitor.coverage_origin', { ivoid, axis, origin });
  };
  const limits = (axis: IntervalAxis): readonly Limits[] => {
    const derived = old?.[axis];
    return isRead(derived) ? derived : intervals(rows, root, axis);
  };
  add('spatial', isRead(old?.spatial) ? [{ ivoid, coverage: packMoc(old.spatial) }] : spatialRows(rows, root));
  add(
    'temporal',
    limits('temporal').map(([start, end]) => ({ ivoid, time_start: start, time_end: end })),
  );
  add(
    'spectral',
    limits('spectral').map(([start, end]) => ({ ivoid, spectral_start: start, spectral_end: end })),
  );
}

function spatialRows(rows: RowSet, root: XmlElement): Row[] {
  return select(root, 'coverage', 'spatial').flatMap((spatial) => {
    const value = text(spatial);
    if (value === undefined) return [];
    const frame = attribute(spatial, 'frame');
    // Clients select celestial coverage by a NULL here.
    const name = frame?.toUpperCase() === 'ICRS' ? undefined : frame;
    return [{ ivoid: rows.ivoid, coverage: moc(rows, spatial, value), ref_system_name: name }];
  });
}

function moc(rows: RowSet, spatial: XmlElement, value: string): PackedMoc | undefined {
  const result = mocIn(spatial);
  return result instanceof MocError ? rows.reject(spatial, '/coverage/spatial', value, result.message) : result;
}

function intervals(rows: RowSet, root: XmlElement, axis: IntervalAxis): Limits[] {
  const path = `/coverage/${axis}`;
  return select(root, 'coverage', axis).flatMap((element) => {
    const value = text(element);
    if (value === undefined) return [];
    const limits = splitInterval(value);
    if (limits === undefined) return [[rows.reject(element, path, value, 'not a pair of numbers'), undefined]];
    return [limits.map((limit) => double(rows, element, path, limit))];
  });
}
