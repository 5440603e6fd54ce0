import { rememberLatest } from '../../base/remember.js';
import { MocError } from '../../sky/moc.js';
import { parseMoc } from '../../sky/moc-ascii.js';
import { type PackedMoc, packMoc } from '../../sky/packed-moc.js';
import { readPlainMoc } from '../../sky/plain-moc.js';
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

/** The MOC in a `spatial` element, or why there is none. Mapping and lint share one parse. */
export const mocIn = rememberLatest((spatial: XmlElement): PackedMoc | MocError => {
  const value = text(spatial) ?? '';
  try {
    return readPlainMoc(value) ?? packMoc(parseMoc(value));
  } catch (error) {
    if (error instanceof MocError) return error;
    throw error;
  }
});

function moc(rows: RowSet, spatial: XmlElement, value: string): PackedMoc | undefined {
  const result = mocIn(spatial);
  return result instanceof MocError ? rows.reject(spatial, '/coverage/spatial', value, result.message) : result;
}

function intervals(rows: RowSet, root: XmlElement, axis: 'temporal' | 'spectral'): (number | undefined)[][] {
  const path = `/coverage/${axis}`;
  return select(root, 'coverage', axis).flatMap((element) => {
    const value = text(element);
    if (value === undefined) return [];
    const limits = value.split(/,?\s+/, 3);
    if (limits.length !== 2) return [[rows.reject(element, path, value, 'not a pair of numbers'), undefined]];
    return [limits.map((limit) => double(rows, element, path, limit))];
  });
}
