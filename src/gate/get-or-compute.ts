/** The value that a map has for a key, computed and stored at the first asking. */
export function getOrCompute<Key, Value>(known: Map<Key, Value>, key: Key, compute: (key: Key) => Value): Value {
  if (!known.has(key)) known.set(key, compute(key));
  return known.get(key) as Value;
}
