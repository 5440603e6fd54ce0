import { counted } from '../base/text.js';
import { quote } from '../lint/quote.js';
import type { Note } from './errors.js';

/** Counts what could not be used, by reason, and keeps the first case of each. */
export class Tally {
  private readonly reasons = new Map<string, { count: number; first: string }>();

  constructor(private readonly noun: string) {}

  /** `place` is a row's number or an object's name. */
  add(reason: string, place: number | string, value = ''): void {
    const known = this.reasons.get(reason);
    if (known !== undefined) {
      known.count += 1;
      return;
    }
    const where = typeof place === 'number' ? `row ${place}` : place;
    this.reasons.set(reason, { count: 1, first: value.trim() === '' ? where : `${where}, ${quote(value)}` });
  }

  report(note: Note): void {
    for (const [reason, { count, first }] of this.reasons) {
      note(`${counted(count, this.noun)} ${reason} (first: ${first})`);
    }
  }
}
