import { withCommas } from '../../base/text.js';
import { readTableset, type TableEntry } from '../../voresource/tableset/read.js';
import type { XmlElement } from '../../xml/tree.js';
import { quote } from '../quote.js';
import { type LiveSubject, probesFor, whyUntold } from './subject.js';

const NAMED = 5;

/** Two names of one table or column often differ in case and quotes. */
export function plainName(name = ''): string {
  return name.toLowerCase().replaceAll('"', '');
}

/** The first few, in quotes. */
export function someNames(names: readonly string[]): string {
  const more = names.length > NAMED ? ` and ${withCommas(names.length - NAMED)} more` : '';
  return `${names.slice(0, NAMED).map(quote).join(', ')}${more}`;
}

/** Each table of a record that a query could name, with its name at the service if it is there. */
export function matchTables(root: XmlElement, liveNames: Iterable<string>): Map<TableEntry, string | undefined> {
  const whole = new Map<string, string>();
  const withoutSchema = new Map<string, string>();
  // Sorted, so that the match does not depend on the order in which the names were read.
  for (const name of [...liveNames].sort()) {
    whole.set(plainName(name), name);
    withoutSchema.set(plainName(name).replace(/^[^.]*\./, ''), name);
  }
  const matches = new Map<TableEntry, string | undefined>();
  for (const table of readTableset(root).tables) {
    if (table.name === undefined || table.type === 'output') continue;
    const name = plainName(table.name);
    // Either side may leave out the schema.
    const exact = whole.get(name) ?? whole.get(`${plainName(table.schema?.name)}.${name}`);
    matches.set(table, exact ?? withoutSchema.get(name) ?? whole.get(name.replace(/^[^.]*\./, '')));
  }
  return matches;
}

/** Every TAP service has these, whether it lists them or not. */
export function isOfTapItself(name: string): boolean {
  return /^tap_(schema|upload)\./.test(plainName(name));
}

export function whyNoTables(subject: LiveSubject): string | undefined {
  const reason = whyUntold(probesFor(subject, 'tables'), ({ tables }) => tables === undefined);
  return reason && `The service's tables could not be fetched. ${reason}`;
}
