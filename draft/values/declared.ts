/** What a file declares about a column, in today's standards. */
import { translateUcd1 } from '../../vocab/ucd/ucd1.js';
import { checkUnit } from '../../vocab/units/check.js';
import type { Note } from '../errors.js';
import type { Column } from '../tables.js';

/** Formats and dashes, which VizieR and others write where the unit belongs. */
const NO_UNIT = /^-*$|^["']?[hdy]+:m+(:[sd]+)?["']?$/i;

/** Puts a unit into VOUnits if its meaning is certain. The others stay, for lint to report. */
export function standardUnit(unit: string | undefined): string | undefined {
  if (unit === undefined || NO_UNIT.test(unit.trim())) return undefined;
  const verdict = checkUnit(unit.trim());
  return ('fix' in verdict ? verdict.fix : undefined) ?? unit.trim();
}

export function standardColumn(field: Column, note: Note): Column {
  const { name, description, datatype, arraysize, xtype, utype } = field;
  const unit = standardUnit(field.unit);
  const ucd = translateUcd1(field.ucd ?? '') ?? (field.ucd?.trim() || undefined);
  if (field.unit?.trim() && unit !== field.unit.trim())
    note(`the unit ${field.unit} of ${name} becomes ${unit ?? 'none'}`);
  if (field.ucd?.trim() && ucd !== field.ucd.trim()) note(`the UCD ${field.ucd} of ${name} becomes ${ucd ?? 'none'}`);
  return { name, description, unit, ucd, utype: utype || undefined, datatype, arraysize, xtype: xtype || undefined };
}
