import { MocError } from '../../sky/moc.js';
import type { PackedMoc } from '../../sky/packed-moc.js';
import { type IntervalAxis, mocIn, splitInterval } from '../../voresource/coverage.js';
import { attribute, select, text, type XmlElement } from '../../xml/tree.js';
import type { RowSet } from './row-set.js';
import { double } from './values.js';

export function mapCoverage(rows: RowSet, root: XmlElement): void {
  for (const spatial of select(root, 'coverage', 'spatial')) {
    const value = text(spatial);
    if (value === undefined) continue;
    const frame = attribute(spatial, 'frame');
    rows.add('rr.stc_spatial', {
      ivoid: rows.ivoid,
      coverage: moc(rows, spatial, value),
      // Clients select celestial coverage by a NULL here.
      ref_system_name: frame?.toUpperCase() === 'ICRS' ? undefined : frame,
    });
  }
  for (const [start, end] of intervals(rows, root, 'temporal')) {
    rows.add('rr.stc_temporal', { ivoid: rows.ivoid, time_start: start, time_end: end });
  }
  for (const [start, end] of intervals(rows, root, 'spectral')) {
    rows.add('rr.stc_spectral', { ivoid: rows.ivoid, spectral_start: start, spectral_end: end });
  }
}

function moc(rows: RowSet, spatial: XmlElement, value: string): PackedMoc | undefined {
  const result = mocIn(spatial);
  return result instanceof MocError ? rows.reject(spatial, '/coverage/spatial', value, result.message) : result;
}

function intervals(rows: RowSet, root: XmlElement, axis: IntervalAxis): (number | undefined)[][] {
  const path = `/coverage/${axis}`;
  return select(root, 'coverage', axis).flatMap((element) => {
    const value = text(element);
    if (value === undefined) return [];
    const limits = splitInterval(value);
    if (limits === undefined) return [[rows.reject(element, path, value, 'not a pair of numbers'), undefined]];
    return [limits.map((limit) => double(rows, element, path, limit))];
  });
}
