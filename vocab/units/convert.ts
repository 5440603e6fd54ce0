import { parseUnit, type Unit, UnitError, type UnitFactor } from './parse.js';
import { type Dimension, resolveSymbol } from './symbols.js';

export interface Measure {
  /** The unit's size in base units. */
  readonly scale: number;
  readonly dimension: Dimension;
}

function measureFactor(factor: UnitFactor): Measure {
  if (factor.kind === 'symbol') {
    const known = resolveSymbol(factor.symbol);
    if (known === undefined) throw new UnitError(`${factor.symbol} is not a known unit`);
    return known;
  }
  if (factor.name !== 'sqrt') throw new UnitError(`no factor converts ${factor.name}() of a unit`);
  const { scale, factors } = factor.operand;
  return measure({ scale: Math.sqrt(scale), factors: factors.map((inner) => ({ ...inner, power: inner.power / 2 })) });
}

function measure(unit: Unit): Measure {
  let scale = unit.scale;
  const exponents = new Map<string, number>();
  for (const factor of unit.factors) {
    const part = measureFactor(factor);
    scale *= part.scale ** factor.power;
    for (const [base, exponent] of Object.entries(part.dimension)) {
      exponents.set(base, (exponents.get(base) ?? 0) + exponent * factor.power);
    }
  }
  if (scale === 0 || !Number.isFinite(scale)) throw new UnitError('its size is out of range');
  return { scale, dimension: Object.fromEntries([...exponents].filter(([, exponent]) => exponent !== 0)) };
}

/** A VOUnits string in base units. Throws a UnitError for bad syntax, unknown symbols and logarithms. */
export function measureUnit(text: string): Measure {
  try {
    return measure(parseUnit(text));
  } catch (error) {
    if (error instanceof UnitError) throw new UnitError(`Cannot use the unit '${text}': ${error.message}`);
    throw error;
  }
}

function sameDimension(a: Dimension, b: Dimension): boolean {
  return Object.keys({ ...a, ...b }).every((base) => Math.abs((a[base] ?? 0) - (b[base] ?? 0)) < 1e-9);
}

/** What to multiply a value in `from` by to get it in `to`. Throws a UnitError if there is no such number. */
export function conversionFactor(from: string, to: string): number {
  if (from === to) return 1;
  const [source, target] = [measureUnit(from), measureUnit(to)];
  if (!sameDimension(source.dimension, target.dimension)) {
    throw new UnitError(`Cannot convert '${from}' to '${to}': they measure different things`);
  }
  // Rounding takes out the noise of going through base units, so that a degree is 3600 arcsec exactly.
  const exact = source.scale / target.scale;
  const rounded = Number(exact.toPrecision(12));
  return Math.abs(rounded / exact - 1) < 1e-15 ? rounded : exact;
}
