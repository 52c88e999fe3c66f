'use strict';
// src/base/collections.ts
function cached(compute) {
  const results = /* @__PURE__ */ new Map();
  return (key) => getOrAdd(results, key, compute);
}
function weaklyCached(compute) {
  const results = /* @__PURE__ */ new WeakMap();
  return (key) => getOrAdd(results, key, compute);
}
function lazy(compute) {
  let holder;
  return () => (holder ??= { result: compute() }).result;
}
function getOrAdd(table, key, create) {
  const known = table.get(key);
  if (known !== void 0 || table.has(key)) return known;
  const value = create(key);
  table.set(key, value);
  return value;
}
function concatMap(items, partsOf) {
  const parts = [];
  let index = 0;
  for (const item of items) for (let $items = partsOf(item, index++), $index = 0; $index < $items.length; $index++) {
    const part = $items[$index];
    parts.push(part);
  }
  return parts;
}
function mapPresent(items, resultOf) {
  const results = [];
  for (let index = 0; index < items.length; index++) {
    const result = resultOf(items[index], index);
    if (result !== void 0) results.push(result);
  }
  return results;
}
function groupBy(items, keyOf) {
  const groups = /* @__PURE__ */ new Map();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}
function closure(starts, next) {
  const found = new Set(starts);
  for (const item of found) for (const other of next(item)) found.add(other);
  return found;
}
function areSame(these, those) {
  if (these.length !== those.length) return false;
  for (let index = 0; index < these.length; index++)
    if (these[index] !== those[index]) return false;
  return true;
}

module.exports = {
  cached,
  weaklyCached,
  lazy,
  getOrAdd,
  concatMap,
  mapPresent,
  groupBy,
  closure,
  areSame
};
