import type { FunctionDeclaration } from '../../adql/functions/declaration.js';
import { FUNCTIONS, signatureOf } from '../../adql/functions/index.js';
import { branch, leaf } from '../../xml/markup.js';

const FEATURES = 'ivo://ivoa.net/std/TAPRegExt#features';

type Feature = readonly [form: string, description?: string];

function functions(kind: FunctionDeclaration['feature']): FunctionDeclaration[] {
  return FUNCTIONS.filter(({ feature }) => feature === kind);
}

function byName(kind: FunctionDeclaration['feature']): Feature[] {
  return functions(kind).map(({ name, description }) => [name, description]);
}

function bySignature(kind: FunctionDeclaration['feature']): Feature[] {
  return functions(kind).flatMap((declaration) =>
    declaration.overloads.map((overload): Feature => [signatureOf(declaration, overload), declaration.description]),
  );
}

const FEATURE_LISTS: Readonly<Record<string, readonly Feature[]>> = {
  [`${FEATURES}-udf`]: [...bySignature('udf'), ...bySignature('bitwise')],
  [`${FEATURES}-adqlgeo`]: byName('geometry'),
  [`${FEATURES}-adql-string`]: [...byName('string'), ['ILIKE']],
  [`${FEATURES}-adql-sets`]: [['UNION'], ['EXCEPT'], ['INTERSECT']],
  [`${FEATURES}-adql-common-table`]: [['WITH']],
  [`${FEATURES}-adql-type`]: [['CAST']],
  [`${FEATURES}-adql-unit`]: byName('unit'),
  [`${FEATURES}-adql-offset`]: [['OFFSET']],
  // As RegTAP 1.2 spells it. Case means nothing here, but validators from before 2023 refuse it after "TAPRegExt".
  'ivo://ivoa.net/std/tapregext#features-adql-conditional': byName('conditional'),
  // No standard has a place for MOC yet. pyvo looks for it here, and refuses spatial searches without it.
  // Clients from before ADQL 2.1 look for COALESCE here too.
  'ivo://org.gavo.dc/std/exts#extra-adql-keywords': [...byName('moc'), ...byName('conditional')],
};

export function languageElement(): string {
  return branch('language', {}, [
    leaf('name', 'ADQL'),
    ...['2.0', '2.1'].map((version) => leaf('version', version, { 'ivo-id': `ivo://ivoa.net/std/ADQL#v${version}` })),
    leaf('description', 'ADQL 2.1 with its optional features, CASE, scalar subqueries and MOCs.'),
    ...Object.entries(FEATURE_LISTS).map(([type, features]) =>
      branch(
        'languageFeatures',
        { type },
        features.map(([form, description]) =>
          branch('feature', {}, [leaf('form', form), leaf('description', description)]),
        ),
      ),
    ),
  ]);
}
