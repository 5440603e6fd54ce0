import type { RegistryRule } from '../../registry/survey.js';
import { rule as authorityRecord } from './authority-record.js';
import { rule as baseUrl } from './base-url.js';
import { rule as deletedMetadata } from './deleted-metadata.js';
import { rule as deletions } from './deletions.js';
import { rule as description } from './description.js';
import { rule as envelope } from './envelope.js';
import { rule as errorCode } from './error-code.js';
import { rule as formats } from './formats.js';
import { rule as granularity } from './granularity.js';
import { rule as harvestCapability } from './harvest-capability.js';
import { rule as headerIdentifier } from './header-identifier.js';
import { rule as idleAuthority } from './idle-authority.js';
import { rule as managedSet } from './managed-set.js';
import { rule as noRecords } from './no-records.js';
import { rule as ownRecord } from './own-record.js';
import { rule as reservedSet } from './reserved-set.js';
import { rule as resourceElement } from './resource-element.js';
import { rule as schema } from './schema.js';
import { rule as unanswered } from './unanswered.js';
import { rule as unclaimedAuthority } from './unclaimed-authority.js';

export const REGISTRY_RULES: readonly RegistryRule[] = [
  unanswered,
  errorCode,
  envelope,
  schema,
  baseUrl,
  granularity,
  deletions,
  description,
  harvestCapability,
  formats,
  managedSet,
  reservedSet,
  noRecords,
  resourceElement,
  headerIdentifier,
  deletedMetadata,
  ownRecord,
  unclaimedAuthority,
  authorityRecord,
  idleAuthority,
];
