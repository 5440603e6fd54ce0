import { withoutNul } from '../base/text.js';
import type { RunWarning, WarningCode } from '../db/schema/sources.js';

export type Warn = (code: WarningCode, message: string) => void;

const MAX_MESSAGES = 10;
const MAX_MESSAGE_LENGTH = 1000;

/** A stranger's text, short enough to keep, and without what PostgreSQL's text and JSON cannot hold. */
export function storable(text: string): string {
  return Buffer.from(withoutNul(text.slice(0, MAX_MESSAGE_LENGTH))).toString();
}

/** Counts every warning of a run, and keeps the first few of each kind. */
export class WarningLog {
  private readonly byCode = new Map<WarningCode, { code: WarningCode; count: number; messages: string[] }>();

  constructor(private readonly onKept?: Warn) {}

  readonly warn: Warn = (code, text) => {
    const warning = this.byCode.get(code) ?? { code, count: 0, messages: [] };
    this.byCode.set(code, warning);
    warning.count += 1;
    const message = storable(text);
    if (warning.messages.length >= MAX_MESSAGES || warning.messages.includes(message)) return;
    warning.messages.push(message);
    this.onKept?.(code, message);
  };

  has(code: WarningCode): boolean {
    return this.byCode.has(code);
  }

  list(): RunWarning[] {
    return [...this.byCode.values()];
  }
}
