import type { ReferenceRule } from '../reference-rule.js';
import { rule as capabilityAuxiliaryUrl } from './capability/auxiliary-url.js';
import { rule as relationshipUnknownTarget } from './relationship/unknown-target.js';
import { rule as standardDeprecated } from './standard/deprecated.js';
import { rule as standardUnknown } from './standard/unknown.js';
import { rule as standardUnknownKey } from './standard/unknown-key.js';

/** The rules that compare a record with those that it refers to. */
export const REFERENCE_RULES: readonly ReferenceRule[] = [
  relationshipUnknownTarget,
  capabilityAuxiliaryUrl,
  standardDeprecated,
  standardUnknownKey,
  standardUnknown,
];
