'use strict';
const {
  hunksBetween
} = require("./diff.cjs");
const {
  brokenPaths
} = require("./engine-judge.cjs");
const {
  locate
} = require("./engine-finding.cjs");
const {
  getOrAdd,
  groupBy
} = require("./base-collections.cjs");
const {
  compareText,
  placeKey
} = require("./base-source.cjs");

// src/engine/changes/diff.ts
function diffSettings(before, after, formerPaths) {
  const notCompared = [
    ...new Set([before, after].flatMap(({ resolution }) => brokenPaths(resolution)))
  ].sort(compareText);
  const { pairs, added, removed } = pairUnits(
    resolutionsOf(before),
    resolutionsOf(after),
    formerPaths
  );
  const changes = /* @__PURE__ */ new Map();
  for (let $items = pairs.filter((pair) => pair.every(isWhole)), $index = 0; $index < $items.length; $index++) {
    const [old, current] = $items[$index];
    {
      const [{ format, unit }] = current;
      for (const [id, { hunk, contexts }] of hunksOf(old, current)) {
        const create = () => describe(format, hunk);
        getOrAdd(changes, `${format}\0${id}`, create).units.push(summarise(unit, contexts));
      }
    }
  }
  const listed = (all) => all.filter(([{ unit, entry }]) => ![unit.path, entry].some((path) => notCompared.includes(path))).map(([{ unit }]) => summarise(unit));
  return {
    changes: [...changes.values()].sort(
      (a, b) => b.units.length - a.units.length || compareText(a.key, b.key)
    ),
    addedUnits: listed(added),
    removedUnits: listed(removed),
    notCompared
  };
}
function isWhole(resolutions) {
  return resolutions.every(({ broken }) => broken.length === 0);
}
function resolutionsOf(analysis) {
  const groups = [...groupBy(analysis.units(), nameAndPath)];
  return groups.sort(([a], [b]) => compareText(a, b)).map(([, resolutions]) => resolutions);
}
function nameAndPath({ format, unit }) {
  return `${format}\0${unit.name}\0${unit.path}`;
}
function pairUnits(before, after, formerPaths) {
  const [removed, added] = [new Set(before), new Set(after)];
  const pairs = [];
  const nameOnly = ({ format, unit }) => `${format}\0${formerPaths.get(unit.name) ?? unit.name}`;
  for (let $items = [nameAndPath, nameOnly], $index = 0; $index < $items.length; $index++) {
    const keyOf = $items[$index];
    {
      const candidates = groupBy(removed, ([first]) => keyOf(first));
      for (const current of added) {
        const old = candidates.get(keyOf(current[0]))?.shift();
        if (!old) continue;
        pairs.push([old, current]);
        removed.delete(old);
        added.delete(current);
      }
    }
  }
  return { pairs, added: [...added], removed: [...removed] };
}
function hunksOf(before, after) {
  const contextOf = ({ unit }) => unit.context ?? "";
  const [old, current] = [groupBy(before, contextOf), groupBy(after, contextOf)];
  const contexts = [.../* @__PURE__ */ new Set([...current.keys(), ...old.keys()])];
  const sightings = contexts.flatMap((context) => {
    const [{ unit: was }] = old.get(context) ?? before;
    const [{ unit: is }] = current.get(context) ?? after;
    return settingHunks(was, is).map((hunk) => ({ hunk, context }));
  });
  return new Map(
    [...groupBy(sightings, ({ hunk }) => hunkId(hunk))].map(([id, group]) => {
      const seenIn = [...new Set(group.map(({ context }) => context || "the default"))];
      const isEverywhere = seenIn.length === contexts.length;
      return [id, { hunk: group[0].hunk, contexts: isEverywhere ? void 0 : seenIn }];
    })
  );
}
function settingHunks(before, after) {
  const [old, current] = [before.effective().settings, after.effective().settings];
  return [.../* @__PURE__ */ new Set([...old.keys(), ...current.keys()])].flatMap(
    (key) => hunksBetween(old.get(key) ?? [], current.get(key) ?? [], (a, b) => a.text === b.text).map(
      (hunk) => ({ key, ...hunk })
    )
  );
}
function hunkId({ key, removed, added }) {
  const origin = added[0] ?? removed[0];
  return JSON.stringify([key, textsOf(removed), textsOf(added), origin && placeKey(origin.at)]);
}
function describe(format, hunk) {
  const { key, removed, added } = hunk;
  const { at } = added[0] ?? removed[0] ?? { at: { path: "" } };
  const origin = { ...locate(at), revision: added.length > 0 ? "after" : "before" };
  return { format, key, removed: textsOf(removed), added: textsOf(added), origin, units: [] };
}
function textsOf(values) {
  return values.map(({ text, unknown }) => unknown ? `${text} (not known)` : text);
}
function summarise({ name, kind, path }, contexts) {
  return { unit: name, kind, file: path, ...contexts && { contexts } };
}

module.exports = {
  diffSettings
};
