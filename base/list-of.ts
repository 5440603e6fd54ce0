/**
 * As `[...]`, for lists of which one record has thousands. If the first large record outlives a garbage collection, V8
 * takes the literals that made it for makers of lasting objects, and every later record costs a fifth more. It keeps no
 * such account for this function, nor for classes.
 */
export function listOf<Item>(...items: Item[]): Item[] {
  return items;
}
