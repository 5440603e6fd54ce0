import { expect, test } from 'vitest';
import { readParameters } from '../../voresource/tableset/field.js';
import { readTableset } from '../../voresource/tableset/read.js';
import { ucdChecker } from '../../vocab/ucd/check.js';
import { BUILT_IN_UCDS } from '../../vocab/ucd/word-list.js';
import { checkUnit } from '../../vocab/units/check.js';
import { readRecordFiles } from '../../voresource/read-files.js';
import { dataPath } from '../support/conformance-data.js';
import { runPython } from '../support/programs.js';

const [units, ucds] = [new Set<string>(), new Set<string>()];
for await (const { entry } of readRecordFiles([dataPath('records')])) {
  if (entry.kind !== 'record') continue;
  const { root } = entry.record;
  for (const { unit, ucd } of [
    ...readParameters(root),
    ...readTableset(root).tables.flatMap(({ columns }) => columns),
  ]) {
    if (unit !== undefined) units.add(unit);
    if (ucd !== undefined) ucds.add(ucd);
  }
}

/** Words that are new, or may stand in new places, since the list that astropy 5.2 has. */
const CHANGED_SINCE = ['meta.ref.ivoid', 'meta.curation', 'pos.eq', 'pos.outline'];

// For VOUnits, astropy does not refuse an unknown unit: it warns, and makes one up.
const ASTROPY = `
import json, sys, warnings
from astropy import units
from astropy.io.votable import ucd

def unit_is_good(text):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        try:
            parsed = units.Unit(text, format="vounit")
        except Exception:
            return False
    known = units.format.VOUnit._units
    return all(base.name in known for base in parsed.bases) and all("deprecated" in str(w.message) for w in caught)

ucd_is_good = lambda text: ucd.check_ucd(text, check_controlled_vocabulary=True, has_colon=False)
judge = unit_is_good if sys.argv[1] == "unit" else ucd_is_good
print(json.dumps([judge(text) for text in json.loads(sys.argv[2])]))`;

/** The values on which the verdicts differ, counted by the first explanation that fits, or else listed. */
async function differences(
  kind: 'unit' | 'ucd',
  values: string[],
  isGood: (value: string) => boolean,
  explanations: Record<string, (value: string, ours: boolean) => boolean>,
) {
  const theirs: boolean[] = await runPython(ASTROPY, kind, JSON.stringify(values));
  const counts: Record<string, number> = { agree: 0 };
  for (const [index, value] of values.entries()) {
    const ours = isGood(value);
    const explanation = Object.keys(explanations).find((name) => explanations[name]!(value, ours));
    const key = ours === theirs[index] ? 'agree' : (explanation ?? `unexplained, ours is ${ours}: ${value}`);
    counts[key] = (counts[key] ?? 0) + 1;
  }
  return counts;
}

test('the verdicts on units are those of astropy, but for known reasons', async () => {
  const isGood = (unit: string) => ['valid', 'deprecated'].includes(checkUnit(unit).kind);
  const counts = await differences('unit', [...units], isGood, {
    // The grammar of VOUnits has no blanks, and no power without **.
    'astropy lets a blank follow a scale factor': (unit, ours) => !ours && isGood(unit.replace(/(?<=^[\d.e-]+) /, '')),
    'astropy reads a bare digit as a power': (unit, ours) => !ours && isGood(unit.replace(/(?<=[a-z])\d$/, '**$&')),
    'astropy has no log()': (unit, ours) => ours && unit.startsWith('log('),
  });
  expect(counts).toEqual({
    agree: 96,
    'astropy lets a blank follow a scale factor': 5,
    'astropy reads a bare digit as a power': 1,
    'astropy has no log()': 6,
  });
});

test('the verdicts on UCDs are those of astropy, but for known reasons', async () => {
  const isGood = (ucd: string) => ucdChecker(BUILT_IN_UCDS)(ucd).kind === 'valid';
  const counts = await differences('ucd', [...ucds], isGood, {
    // UCD1+ allows namespaces, and SIA 1.0 defines these words.
    'astropy refuses the namespace VOX': (ucd, ours) => ours && ucd.startsWith('VOX:'),
    'astropy has an older word list': (ucd, ours) =>
      ours && ucd.split(';').some((word) => CHANGED_SINCE.includes(word)),
  });
  expect(counts).toEqual({ agree: 595, 'astropy refuses the namespace VOX': 18, 'astropy has an older word list': 5 });
});
