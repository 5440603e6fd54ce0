import { clip } from '../base/text.js';

/** A value as a message names it: on one line, and short. */
export function quote(value: string): string {
  return `"${clip(clip(value, 400).replace(/\s+/g, ' '), 80)}"`;
}
