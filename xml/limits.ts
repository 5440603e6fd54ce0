import { MEGABYTE, megabytes } from '../base/bytes.js';
import { XmlError } from './error.js';

export const MAX_RECORD_BYTES = 64 * MEGABYTE;
export const MAX_DEPTH = 200;

export function tooLarge(line?: number): XmlError {
  return new XmlError('too-large', `The record is larger than the limit of ${megabytes(MAX_RECORD_BYTES)}.`, line);
}

export function tooDeep(line?: number): XmlError {
  return new XmlError('too-deep', `Elements are nested deeper than the limit of ${MAX_DEPTH} levels.`, line);
}
