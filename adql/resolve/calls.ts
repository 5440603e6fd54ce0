import { blameCall, excerpt, QueryFault } from '../errors.js';
import type { FunctionDeclaration, Operand, Overload, ParameterType } from '../functions/declaration.js';
import { findFunction, FUNCTIONS, signatureOf } from '../functions/index.js';
import { constantOf, type Expression, findNode, isAggregate, storedColumn } from '../tree.js';
import { describeType, type ExpressionType, isIntegral, isNumeric, isText } from '../types.js';
import { convert } from './conversions.js';
import { didYouMean } from './names.js';

export function operandOf(expression: Expression): Operand {
  const constant = expression.kind === 'constant' ? expression.constant : undefined;
  return { type: expression.type, unit: expression.unit, constant, stored: storedColumn(expression) };
}

function accepts(parameter: ParameterType, type: ExpressionType): boolean {
  if (type === 'null' || parameter === 'any' || parameter === type) return true;
  if (parameter === 'double' || parameter === 'number') return isNumeric(type);
  if (parameter === 'integer' || parameter === 'bigint') return isIntegral(type);
  if (parameter === 'text' || parameter === 'timestamp') return isText(type);
  return parameter === 'geometry' && ['point', 'circle', 'polygon', 'moc'].includes(type);
}

const TYPES_OF_NULL = { text: 'char', number: 'double', geometry: 'point' } as const;

function passed(argument: Expression, parameter: ParameterType): Expression {
  if (parameter === 'any') return argument;
  if (parameter !== 'text' && parameter !== 'number' && parameter !== 'geometry') return convert(argument, parameter);
  return argument.type === 'null' ? convert(argument, TYPES_OF_NULL[parameter]) : argument;
}

/** The arguments, converted for the overload; undefined if they do not fit it. */
function fit({ parameters, repeated = [] }: Overload, args: readonly Expression[]): Expression[] | undefined {
  const surplus = args.length - parameters.length;
  if (surplus < 0 || (surplus > 0 && surplus % repeated.length !== 0)) return undefined;
  const fitted: Expression[] = [];
  for (const [index, argument] of args.entries()) {
    const parameter = parameters[index] ?? repeated[(index - parameters.length) % repeated.length];
    if (parameter === undefined || !accepts(parameter.type, argument.type)) return undefined;
    fitted.push(passed(argument, parameter.type));
  }
  return fitted;
}

/** The argument lists to try: without ADQL 2.0's frame, if the first argument can be one. */
function readings(declaration: FunctionDeclaration, args: readonly Expression[]): (readonly Expression[])[] {
  const [first, ...rest] = args;
  if (declaration.checkFrame === undefined || first === undefined) return [args];
  if (first.type === 'null') return [rest, args];
  if (!isText(first.type)) return [args];
  if (first.kind === 'constant' && typeof first.constant === 'string') declaration.checkFrame(first.constant);
  return [rest];
}

function applied(
  declaration: FunctionDeclaration,
  overload: Overload,
  args: readonly Expression[],
  distinct: boolean,
  offset: number,
): Expression {
  const call = { kind: 'call', declaration, overload, args, distinct, offset } as const;
  if ('predicate' in overload) return { ...call, type: 'integer' };
  const operands = args.map(operandOf);
  const type = typeof overload.returns === 'function' ? overload.returns(operands) : overload.returns;
  const unit = typeof overload.unit === 'function' ? overload.unit(operands) : overload.unit;
  const constants = args.flatMap((argument) => (argument.kind === 'constant' ? [argument.constant] : []));
  const value = constants.length === args.length ? overload.fold?.(...constants) : undefined;
  return value === undefined ? { ...call, type, unit } : { ...constantOf(value, type, offset), unit };
}

/** Calls are spread into JavaScript's and PostgreSQL's argument lists, which are not endless. */
const MAX_ARGUMENTS = 10_000;

export function resolveCall(name: string, args: readonly Expression[], distinct: boolean, offset: number): Expression {
  const declaration = findFunction(name);
  if (declaration === undefined) {
    const hint = didYouMean(
      name,
      FUNCTIONS.map((known) => known.name),
    );
    throw new QueryFault('unknown-function', `there is no function ${excerpt(name)}`, offset, { hint });
  }
  const refuse = (reason: string): QueryFault =>
    new QueryFault('invalid-query', `${declaration.name} ${reason}`, offset);
  if (args.length > MAX_ARGUMENTS) throw refuse(`takes no more than ${MAX_ARGUMENTS} arguments`);
  if (distinct && declaration.aggregate !== true) throw refuse('is no aggregate function, so it takes no DISTINCT');
  if (declaration.aggregate === true && args.some((argument) => findNode(argument, isAggregate))) {
    throw refuse('cannot have another aggregate function inside it');
  }
  return blameCall(declaration.name, offset, () => {
    for (const reading of readings(declaration, args)) {
      for (const overload of declaration.overloads) {
        const fitted = fit(overload, reading);
        if (fitted !== undefined) return applied(declaration, overload, fitted, distinct, offset);
      }
    }
    const given =
      args
        .slice(0, 8)
        .map((argument) => describeType(argument.type))
        .join(', ') || 'no arguments';
    const forms = declaration.overloads.map((overload) => signatureOf(declaration, overload)).join(' or ');
    throw new QueryFault('type-mismatch', `${declaration.name} cannot take ${given}`, offset, {
      hint: `Write ${forms}.`,
    });
  });
}
