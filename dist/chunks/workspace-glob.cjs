'use strict';
const {
  LIMITS
} = require("./base-limits.cjs");
const {
  childPath,
  compareText,
  joinPath,
  matchesSequence
} = require("./base-source.cjs");

// src/workspace/glob.ts
var GLOBSTAR = "**";
var SPECIAL = /[*?[\\]/;
var MOST_ALTERNATIVES = 1024;
function matchesWildcard(pattern, name) {
  if (!SPECIAL.test(pattern)) return pattern === name;
  const ending = pattern.slice(1);
  if (pattern.startsWith("*") && !SPECIAL.test(ending)) return name.endsWith(ending);
  const tokens = pattern.match(/\\.|\[[!^]?\]?[^\][]*\]|./gsu) ?? [];
  return matchesSequence(tokens, Array.from(name), "*", matchesCharacter);
}
function matchesGlob(pattern, path) {
  const names = path.split("/");
  return (expandBraces(pattern) ?? []).some(
    (one) => matchesSequence(one.split("/"), names, GLOBSTAR, matchesWildcard)
  );
}
function expandGlob(workspace, folder, pattern, { dot = false } = {}) {
  const alternatives = expandBraces(pattern);
  if (!alternatives) return void 0;
  const found = /* @__PURE__ */ new Set();
  for (let $items = alternatives, $index = 0; $index < $items.length; $index++) {
    const alternative = $items[$index];
    {
      let paths = [alternative.startsWith("/") ? workspace.resolve(folder, "/") : folder];
      for (let $items2 = alternative.split("/"), $index2 = 0; $index2 < $items2.length; $index2++) {
        const segment = $items2[$index2];
        {
          const isLiteral = !SPECIAL.test(segment);
          if (!isLiteral && paths.some((path) => workspace.kind(path) === "outside")) return void 0;
          paths = isLiteral ? [...new Set(paths.map((path) => workspace.resolve(path, joinPath(segment))))] : expandSegment(workspace, paths, segment, dot);
        }
      }
      for (let $items2 = paths, $index2 = 0; $index2 < $items2.length; $index2++) {
        const path = $items2[$index2];
        {
          const kind = workspace.kind(path);
          if (kind === "outside") return void 0;
          if (kind !== "missing") found.add(path);
        }
      }
    }
  }
  return [...found].sort(compareText);
}
function expandSegment(workspace, folders, segment, dot) {
  const isVisible = (name) => dot || segment[0] === "." || name[0] !== ".";
  const reached = new Set(segment === GLOBSTAR ? folders : []);
  for (const folder of segment === GLOBSTAR ? reached : folders) {
    for (let $items = workspace.list(folder), $index = 0; $index < $items.length; $index++) {
      const { name, kind, isLink } = $items[$index];
      {
        const matches = segment === GLOBSTAR ? kind === "folder" && !isLink : matchesWildcard(segment, name);
        if (matches && isVisible(name)) reached.add(childPath(folder, name));
      }
    }
  }
  return [...reached];
}
function expandBraces(pattern) {
  const done = [];
  const pending = [pattern];
  let size = 0;
  for (let next = pending.pop(); next !== void 0; next = pending.pop()) {
    size += next.length;
    if (done.length + pending.length > MOST_ALTERNATIVES) return void 0;
    if (size > LIMITS.work.most) return void 0;
    const group = /\{([^{}]*)\}/.exec(next);
    if (!group) {
      done.push(next);
      continue;
    }
    const before = next.slice(0, group.index);
    const after = next.slice(group.index + group[0].length);
    for (let $items = (group[1] ?? "").split(",").reverse(), $index = 0; $index < $items.length; $index++) {
      const choice = $items[$index];
      {
        pending.push(before + choice + after);
      }
    }
  }
  return [...new Set(done)];
}
function matchesCharacter(token, character) {
  if (token === "?") return true;
  if (token.length > 1 && token.startsWith("\\")) return token.slice(1) === character;
  if (token.length === 1 || !token.startsWith("[")) return token === character;
  const isNegated = token[1] === "!" || token[1] === "^";
  const ranges = token.slice(isNegated ? 2 : 1, -1).matchAll(/(.)(?:-(.))?/gsu);
  const isListed = [...ranges].some(
    ([, low = "", high = low]) => low <= character && character <= high
  );
  return isListed !== isNegated;
}

module.exports = {
  matchesWildcard,
  matchesGlob,
  expandGlob
};
