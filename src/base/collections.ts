/** Remembers the result for each argument. */
export function cached<Key, Result>(compute: (key: Key) => Result): (key: Key) => Result {
  const results = new Map<Key, Result>();
  return (key) => getOrAdd(results, key, compute);
}

/** Remembers the result for each argument, for as long as that lives. */
export function weaklyCached<Key extends object, Result>(
  compute: (key: Key) => Result,
): (key: Key) => Result {
  const results = new WeakMap<Key, Result>();
  return (key) => getOrAdd(results, key, compute);
}

/** Computes the result when it is first asked for. */
export function lazy<Result>(compute: () => Result): () => Result {
  let holder: { readonly result: Result } | undefined;
  return () => (holder ??= { result: compute() }).result;
}

interface Table<Key, Value> {
  has(key: Key): boolean;
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
}

export function getOrAdd<Key, Value>(
  table: Table<Key, Value>,
  key: Key,
  create: (key: Key) => NoInfer<Value>,
): Value {
  const known = table.get(key);
  if (known !== undefined || table.has(key)) return known as Value;
  const value = create(key);
  table.set(key, value);
  return value;
}

/** As `flatMap`, which takes V8 several times as long. */
export function concatMap<Item, Part>(
  items: Iterable<Item>,
  partsOf: (item: Item, index: number) => readonly Part[],
): Part[] {
  const parts: Part[] = [];
  let index = 0;
  for (const item of items) for (const part of partsOf(item, index++)) parts.push(part);
  return parts;
}

/** The results that are not absent. */
export function mapPresent<Item, Result>(
  items: readonly Item[],
  resultOf: (item: Item, index: number) => Result | undefined,
): Result[] {
  const results: Result[] = [];
  for (let index = 0; index < items.length; index++) {
    const result = resultOf(items[index] as Item, index);
    if (result !== undefined) results.push(result);
  }
  return results;
}

export function groupBy<Item, Key>(
  items: Iterable<Item>,
  keyOf: (item: Item) => Key,
): Map<Key, [Item, ...Item[]]> {
  const groups = new Map<Key, [Item, ...Item[]]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** The starts, then all that they lead to, nearest first. */
export function closure<Item>(
  starts: Iterable<Item>,
  next: (item: Item) => Iterable<Item>,
): Set<Item> {
  const found = new Set(starts);
  for (const item of found) for (const other of next(item)) found.add(other);
  return found;
}

export function areSame(these: readonly unknown[], those: readonly unknown[]): boolean {
  if (these.length !== those.length) return false;
  for (let index = 0; index < these.length; index++)
    if (these[index] !== those[index]) return false;
  return true;
}
