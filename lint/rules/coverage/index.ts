import type { RecordRule } from '../../record/subject.js';
import { rule as farFuture } from './far-future.js';
import { rule as intervalSpelling } from './interval-spelling.js';
import { rule as interval } from './interval.js';
import { rule as mocCommas } from './moc-commas.js';
import { rule as moc } from './moc.js';
import { rule as noSpatial } from './no-spatial.js';
import { rule as noSpectral } from './no-spectral.js';
import { rule as noTemporal } from './no-temporal.js';
import { rule as oldStc } from './old-stc.js';
import { rule as reversed } from './reversed.js';
import { rule as spectralUnit } from './spectral-unit.js';
import { rule as stcUnreadable } from './stc-unreadable.js';
import { rule as timeUnit } from './time-unit.js';
import { rule as wavebandConflict } from './waveband-conflict.js';

export const COVERAGE_RULES: readonly RecordRule[] = [
  intervalSpelling,
  interval,
  mocCommas,
  moc,
  noSpatial,
  noSpectral,
  noTemporal,
  oldStc,
  reversed,
  spectralUnit,
  stcUnreadable,
  timeUnit,
  wavebandConflict,
  farFuture,
];
