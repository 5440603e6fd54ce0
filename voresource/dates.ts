import { MONTHS } from '../base/time.js';

const TIME = String.raw`(?:(?:T|,? )(?<hour>\d{1,2})(?::?(?<minute>\d\d)(?::?(?<second>\d\d)(?:[.,]\d+)?)?)?)?`;
const ZONE = String.raw`(?: ?(?:Z|UTC?|GMT))?(?: ?(?<sign>[+-])(?<zoneHours>\d\d)(?::?(?<zoneMinutes>\d\d))?)?`;

/** Only spellings that can be read in one way: 01/02/2024 is not among them. */
const SPELLINGS = [
  String.raw`(?<year>\d{4})[-/.](?<month>\d{1,2}|[a-z]{3,9})[-/.](?<day>\d{1,2})${TIME}${ZONE}`,
  String.raw`(?<year>\d{4})(?<month>\d\d)(?<day>\d\d)${TIME}${ZONE}`,
  String.raw`(?<year>\d{4})(?:-(?<month>\d{1,2}))?Z?`,
  String.raw`(?:[a-z]{3,9},? )?(?<day>\d{1,2})[- ](?<month>[a-z]{3,9})\.?[- ](?<year>\d{4})${TIME}${ZONE}`,
  String.raw`(?<month>[a-z]{3,9})\.? (?:(?<day>\d{1,2}),? )?(?<year>\d{4})${TIME}${ZONE}`,
].map((spelling) => new RegExp(`^${spelling}$`, 'i'));

/** Nearly all dates are written thus. With these digits they exist, and Date can be trusted with them. */
const CERTAIN = /^[12]\d{3}-(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])(?:T(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\dZ?)?$/;
const DAY_LENGTH = 'YYYY-MM-DD'.length;

/**
 * Reads a date or a timestamp as records write them, to the second. One without a zone is UTC, and one without a month
 * or a day means the first.
 */
export function parseDate(text: string): Date | undefined {
  if (CERTAIN.test(text)) return new Date(text.length === DAY_LENGTH || text.endsWith('Z') ? text : `${text}Z`);
  const plain = text.trim().replace(/\s+/g, ' ');
  for (const spelling of SPELLINGS) {
    const parts = spelling.exec(plain)?.groups;
    if (parts !== undefined) return fromParts(parts);
  }
  return undefined;
}

function fromParts(parts: Readonly<Record<string, string | undefined>>): Date | undefined {
  const number = (name: string, absent = 0): number => Number(parts[name] ?? absent);
  const month = monthIndex(parts.month ?? '1');
  const date = new Date(0);
  date.setUTCFullYear(number('year'), month, number('day', 1));
  if (date.getUTCMonth() !== month) return undefined;

  const [hour, minute, second] = [number('hour'), number('minute'), number('second')];
  const isMidnightAtEnd = hour === 24 && minute === 0 && second === 0;
  if ((hour > 23 && !isMidnightAtEnd) || minute > 59 || second > 60) return undefined;
  if (number('zoneHours') > 14 || number('zoneMinutes') > 59) return undefined;
  const offset = (parts.sign === '-' ? -1 : 1) * (number('zoneHours') * 60 + number('zoneMinutes'));
  date.setUTCHours(hour, minute - offset, second);
  return date.getUTCFullYear() >= 1 && date.getUTCFullYear() <= 9999 ? date : undefined;
}

function monthIndex(month: string): number {
  return /^\d/.test(month) ? Number(month) - 1 : MONTHS.findIndex((name) => name.startsWith(month.toLowerCase()));
}
