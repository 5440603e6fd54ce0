import { counted } from '../../../base/text.js';
import type { Interval } from '../../../sky/interval.js';
import { spectralUnit } from '../../../vocab/units/spectral.js';
import type { Survey } from '../../survey.js';
import type { Table } from '../../tables.js';
import { Tally } from '../../tally.js';
import { energiesOf } from '../../values/bands.js';
import { filterEnergies } from '../../values/filters.js';
import type { DayOrder } from '../../values/dates.js';
import { toNumber } from '../../values/numbers.js';
import { angleUnit, type Frame, PositionReader } from '../../values/positions.js';
import { scaleOf, TimeReader } from '../../values/times.js';
import { listOf, textOf } from './json.js';
import { QuantityTable } from './quantities.js';

export interface Coordinates {
  readonly frame: Frame;
  readonly values: readonly [unknown, unknown];
  readonly units: readonly [unknown, unknown];
}

export interface Reference {
  readonly name?: string;
  readonly bibcode?: string;
  readonly doi?: string;
  readonly url?: string;
}

export const BIBCODE = /^\d{4}[A-Za-z][\w.&]{13}[A-Z.:]$/;

/** The transients of all JSON files, whichever schema they follow. `where` is always an object's name. */
export class TransientCatalogue {
  readonly objects = new QuantityTable('transients', 'One row for each transient.');
  readonly photometry = new QuantityTable('photometry', 'Measurements of the brightness of the transients.');
  readonly spectra = new QuantityTable('spectra', 'Spectra of the transients.');
  readonly unused = new Tally('value');
  /** How many values each quantity gave to the coverage. */
  private readonly origins = new Map<string, number>();

  constructor(private readonly survey: Survey) {}

  /** Takes the first usable one of the candidates, which come in order of preference. */
  addPosition(where: string, origin: string, candidates: readonly Coordinates[]): void {
    let fault: string | undefined;
    for (const { frame, values, units } of candidates) {
      const position = new PositionReader(frame, angleUnit(textOf(units[0])), angleUnit(textOf(units[1]))).read(
        ...values,
      );
      if (typeof position !== 'string') {
        this.survey.coverage.addPosition(position);
        this.count(`positions from ${origin}`);
        return;
      }
      fault ??= position;
    }
    const value = candidates[0]?.values.map(textOf).join(' ');
    this.unused.add(`of ${origin} not used: ${fault ?? 'the object has no position in a known frame'}`, where, value);
  }

  /** `value` is a time or a pair of them; `format` is mjd, jd, iso or a pattern such as MM/DD/YYYY. */
  addTime(where: string, origin: string, value: unknown, format: string | undefined): void {
    const order: DayOrder | undefined = /^MM?\W/i.test(format ?? '')
      ? 'mdy'
      : /^DD?\W/i.test(format ?? '')
        ? 'dmy'
        : undefined;
    const scale = scaleOf(format?.replace(/^(decimalyear|jyear|byear)$/i, 'year').replace(/^[hb]jd$/i, 'jd'));
    const reader = new TimeReader(scale ?? (format === 'date' ? 'dates' : undefined));
    const limits: number[] = [];
    for (const one of listOf(value).slice(0, 2)) {
      const time = reader.read(one, order);
      if (typeof time === 'string')
        this.unused.add(`of ${origin} not used: ${time.replace(/;.*/, '')}`, where, textOf(one));
      else limits.push(...time);
    }
    if (limits.length === 0) return;
    this.survey.coverage.times.add([Math.min(...limits), Math.max(...limits)]);
    this.count(`times from ${origin}`);
  }

  addSpectral(where: string, origin: string, values: readonly unknown[], unit: unknown): void {
    const known = spectralUnit(textOf(unit));
    const numbers = values.flatMap((value) => toNumber(value) ?? []).filter((value) => value > 0);
    const fault = known === undefined ? 'its unit is missing or not known' : 'it is not a positive number';
    const written = `${textOf(values[0]) ?? ''} ${textOf(unit) ?? ''}`;
    this.addEnergies(where, origin, energiesOf(numbers, known ?? '') ?? fault, written);
  }

  addFilter(where: string, origin: string, name: string, facility: string): void {
    this.addEnergies(
      where,
      `${origin}, by the usual edges of filters,`,
      filterEnergies(name, facility || this.survey.options.facility),
      name,
    );
  }

  cite({ name, bibcode, doi, url }: Reference): void {
    const key = bibcode ?? doi ?? name ?? url;
    if (key === undefined || this.survey.citations.has(key)) return;
    const label = [...new Set([name, bibcode ?? doi ?? url])].filter((part) => part !== undefined).join(', ');
    const address = url !== undefined && URL.canParse(url) ? url : undefined;
    const uri = doi === undefined ? (bibcode === undefined ? address : `bibcode:${bibcode}`) : `doi:${doi}`;
    // What is no valid URI would make the record invalid; the label still has it.
    this.survey.citations.set(key, { label, uri: /^[\w:/.?=&~+,;()@!*'-]+$/.test(uri ?? '') ? uri : undefined });
  }

  /** Says what was taken from where, and returns the tables. */
  finish(): Table[] {
    if (this.objects.rowCount === 0) return [];
    const note = (message: string): void => this.survey.note(`JSON: ${message}`);
    note(`${counted(this.objects.rowCount, 'transient')}, citing ${counted(this.survey.citations.size, 'source')}`);
    for (const origin of [...this.origins.keys()].sort())
      note(`${origin.replace(/,$/, '')}: ${this.origins.get(origin)}`);
    this.unused.report(note);
    return [this.objects, this.photometry, this.spectra].flatMap((table) => table.tables());
  }

  private addEnergies(where: string, origin: string, energies: Interval | string, written: string): void {
    if (typeof energies === 'string') {
      this.unused.add(`of ${origin.replace(/,.*/, '')} not used: ${energies}`, where, written);
      return;
    }
    this.survey.coverage.energies.add(energies);
    this.count(`energies from ${origin}`);
  }

  private count(origin: string): void {
    this.origins.set(origin, (this.origins.get(origin) ?? 0) + 1);
  }
}
