import { excerpt, QueryFault } from '../errors.js';
import { constantOf, type Expression } from '../tree.js';
import type { Context } from './context.js';

/**
 * Puts an object's position in the place of a call that names it, so that it is a constant like any other. The compiler
 * does no I/O: its caller looks up the name that the error gives, and compiles again.
 */
export function withObjectPosition(call: Expression, { objects }: Context): Expression {
  if (call.kind !== 'call' || call.declaration.namesObject !== true) return call;
  const [name] = call.args;
  if (name?.kind !== 'constant' || typeof name.constant !== 'string') return call;
  const objectName = name.constant;
  const position = objects.get(objectName);
  if (position === undefined) {
    throw new QueryFault('invalid-argument', `${excerpt(objectName)} has not been looked up`, call.offset, {
      objectName,
    });
  }
  return { ...constantOf([position.ra % 360, position.dec], 'point', call.offset), unit: call.unit };
}
