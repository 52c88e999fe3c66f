'use strict';
// src/base/paths.ts
var ROOT = ".";
var NOT_PLAIN = /(?:^|\/)\.{0,2}(?:\/|$)/;
function joinPath(...parts) {
  return namesOf(parts.join("/")).join("/") || ROOT;
}
function relativePath(from, to) {
  const [start = [], end = []] = [from, to].map(
    (path) => namesOf(path).filter((name) => name !== ".." || !path.startsWith("/"))
  );
  let shared = 0;
  while (shared < start.length && start[shared] === end[shared]) shared++;
  return [...start.slice(shared).fill(".."), ...end.slice(shared)].join("/");
}
function namesOf(path) {
  const names = [];
  for (let $items = path.split("/"), $index = 0; $index < $items.length; $index++) {
    const name = $items[$index];
    {
      if (name === ".." && names.length > 0 && names.at(-1) !== "..") names.pop();
      else if (name !== "" && name !== ".") names.push(name);
    }
  }
  return names;
}
function pathFrom(folder, written) {
  let base = folder;
  let rest = written;
  while (rest.startsWith("../") && base !== ROOT && !leavesRoot(base)) {
    base = folderOf(base);
    rest = rest.slice("../".length);
  }
  return NOT_PLAIN.test(rest) ? joinPath(base, rest) : childPath(base, rest);
}
function childPath(folder, name) {
  return folder === ROOT ? name : `${folder}/${name}`;
}
function folderOf(path) {
  const slash = path.lastIndexOf("/");
  return slash < 0 ? ROOT : path.slice(0, slash);
}
function nameOf(path) {
  return path.slice(path.lastIndexOf("/") + 1);
}
function extensionOf(path) {
  const name = path.split("/").findLast(Boolean) ?? "";
  const dot = name.lastIndexOf(".");
  return dot < 1 || name === ".." ? "" : name.slice(dot);
}
function stemOf(path) {
  const name = path.split("/").findLast(Boolean) ?? "";
  return name.slice(0, name.length - extensionOf(name).length);
}
function leavesRoot(path) {
  return path === ".." || path.startsWith("../");
}
function isWithin(path, folder) {
  if (folder === ROOT) return !leavesRoot(path);
  if (path === folder) return true;
  return path.startsWith(`${folder}/`) && !leavesRoot(path.slice(folder.length + 1));
}
function* upwardFrom(path) {
  for (let current = path; current !== ROOT; current = folderOf(current)) yield current;
  if (!leavesRoot(path)) yield ROOT;
}
function compareText(a, b) {
  return a < b ? -1 : Number(a > b);
}

// src/base/sequences.ts
function matchesSequence(tokens, items, star, matches) {
  let tokenIndex = 0;
  let itemIndex = 0;
  let latestStar;
  while (itemIndex < items.length) {
    const token = tokens[tokenIndex];
    if (token === star) {
      latestStar = { token: ++tokenIndex, item: itemIndex };
    } else if (token !== void 0 && matches(token, items[itemIndex] ?? "")) {
      tokenIndex++;
      itemIndex++;
    } else if (latestStar) {
      tokenIndex = latestStar.token;
      itemIndex = ++latestStar.item;
    } else {
      return false;
    }
  }
  return tokens.slice(tokenIndex).every((token) => token === star);
}
function countLeading(items, test) {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = low + high >> 1;
    if (test(items[middle])) low = middle + 1;
    else high = middle;
  }
  return low;
}

// src/base/source.ts
var Source = class {
  constructor(path, text, encoding = "utf8", hasBom = false) {
    this.path = path;
    this.text = text;
    this.encoding = encoding;
    this.hasBom = hasBom;
  }
  #lineStarts;
  #lineEnd;
  span(start, end) {
    return { path: this.path, source: this, start, end };
  }
  get lineCount() {
    return this.lineStarts.length;
  }
  positionOf(offset) {
    const starts = this.lineStarts;
    const line = Math.max(
      countLeading(starts, (start) => start <= offset),
      1
    );
    return { line, column: offset - (starts[line - 1] ?? 0) + 1 };
  }
  /** A column past the end of its line stands for that end. */
  offsetOf({ line, column }) {
    const { lineStarts, text } = this;
    const last = (lineStarts[line] ?? text.length + 1) - 1;
    return Math.min((lineStarts[line - 1] ?? text.length) + column - 1, last);
  }
  /** Without its line end. */
  lineText(line) {
    const start = this.offsetOf({ line, column: 1 });
    return this.text.slice(start, this.lineStarts[line]).replace(/\r?\n?$/, "");
  }
  /** What a fix must use to start a new line in this file. */
  get lineEnd() {
    this.#lineEnd ??= /\r?\n/.exec(this.text)?.[0] ?? (this.text.includes("\r") ? "\r" : "\n");
    return this.#lineEnd;
  }
  get lineStarts() {
    if (!this.#lineStarts) {
      const terminator = this.lineEnd.slice(-1);
      this.#lineStarts = [0];
      let at = this.text.indexOf(terminator);
      for (; at >= 0; at = this.text.indexOf(terminator, at + 1)) this.#lineStarts.push(at + 1);
    }
    return this.#lineStarts;
  }
};
function isSpan(place) {
  return "source" in place;
}
function textOf(span) {
  return span.source.text.slice(span.start, span.end);
}
function spanBetween(first, last) {
  return first.source.span(first.start, last.end);
}
function contains(outer, inner) {
  if (!isSpan(inner) || inner.path !== outer.path) return false;
  return inner.start >= outer.start && inner.end <= outer.end;
}
function lineOf(span) {
  return span.source.positionOf(span.start).line;
}
function placeKey(place) {
  return isSpan(place) ? `${place.path}:${place.start}` : place.path;
}
function comparePlaces(a, b) {
  return compareText(a.path, b.path) || (isSpan(a) && isSpan(b) ? a.start - b.start : 0);
}

module.exports = {
  ROOT,
  joinPath,
  relativePath,
  pathFrom,
  childPath,
  folderOf,
  nameOf,
  extensionOf,
  stemOf,
  leavesRoot,
  isWithin,
  upwardFrom,
  compareText,
  matchesSequence,
  countLeading,
  Source,
  isSpan,
  textOf,
  spanBetween,
  contains,
  lineOf,
  placeKey,
  comparePlaces
};
