import { LRUCache } from 'lru-cache';

const MOST_ENTRIES = 20_000;
const LONGEST_KEY = 200;

/** Wraps a pure function of a short text in a cache of bounded size. */
export function remember<Value>(compute: (key: string) => Value): (key: string) => Value {
  // With `max`, the room for all entries would be taken at the start.
  const cache = new LRUCache<string, { readonly value: Value }>({
    maxSize: MOST_ENTRIES,
    sizeCalculation: (): number => 1,
  });
  return (key) => {
    // Keeping the order of use would cost more than the few misses that it spares.
    const known = cache.peek(key);
    if (known !== undefined) return known.value;
    if (key.length > LONGEST_KEY) return compute(key);
    // A substring keeps the whole page that it was cut from alive, so the cache works on a copy.
    const copy = structuredClone(key);
    const value = compute(copy);
    cache.set(copy, { value });
    return value;
  };
}

/**
 * Keeps a pure function's result for its latest argument, for steps that ask about one record in turn. It lets go when
 * the caller next awaits. A WeakMap would make every record's tree outlive a garbage collection.
 */
export function rememberLatest<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  let latest: { readonly key: Key; readonly value: Value } | undefined;
  const forget = (): void => (latest = undefined);
  return (key) => {
    if (latest === undefined) void Promise.resolve().then(forget);
    if (latest?.key !== key) latest = { key, value: compute(key) };
    return latest.value;
  };
}
