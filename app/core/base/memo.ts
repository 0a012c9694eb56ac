/** Remembers `compute` for as long as its (immutable) argument lives. */
export function memoByIdentity<K extends object, V>(compute: (key: K) => V): (key: K) => V {
  const known = new WeakMap<K, V>();
  return (key) => {
    let value = known.get(key);
    if (value === undefined && !known.has(key)) known.set(key, (value = compute(key)));
    return value as V;
  };
}

/** The same for two arguments. */
export function memoByIdentities<A extends object, B extends object, V>(
  compute: (first: A, second: B) => V,
): (first: A, second: B) => V {
  const known = memoByIdentity((second: B) => memoByIdentity((first: A) => compute(first, second)));
  return (first, second) => known(second)(first);
}

/** Remembers `compute` for good, so its keys must come from a bounded set. */
export function memoByValue<K extends string | number, V>(compute: (key: K) => V): (key: K) => V {
  const known = new Map<K, V>();
  return (key) => {
    let value = known.get(key);
    if (value === undefined) known.set(key, (value = compute(key)));
    return value;
  };
}

/** Remembers `compute` for its last (immutable) arguments alone. */
export function memoLast<A extends readonly unknown[], V>(
  compute: (...args: A) => V,
): (...args: A) => V {
  let last: { args: A; value: V } | null = null;
  return (...args) => {
    if (!last?.args.every((each, index) => each === args[index]))
      last = { args, value: compute(...args) };
    return last.value;
  };
}
