'use strict';
const {
  visible
} = require("./fastest-levenshtein.cjs");

// src/report/context.ts
function sourceOf({ workspace }, file) {
  const source = workspace.read(file);
  return typeof source === "string" ? void 0 : source;
}
function showLocation(context, { file, line, column }, precision = "line") {
  const numbers = precision === "line" ? [line] : [line, column];
  return [visible(context.showPath(file)), ...numbers.filter(Boolean)].join(":");
}
function anchorOf({ workspace }, location) {
  const { line = 1, column = 1, endLine = line, endColumn = column } = location;
  const path = firstFileIn(workspace, location.file) ?? location.file;
  const file = workspace.kind(path) === "file" ? workspace.realPath(path) : path;
  return { file, line, column, endLine, endColumn };
}
function firstFileIn(workspace, folder) {
  const folders = [folder];
  for (let $items = folders, $index = 0; $index < $items.length; $index++) {
    const current = $items[$index];
    {
      const entries = workspace.list(current).filter(({ isLink }) => !isLink);
      const files = entries.filter(({ kind }) => kind === "file");
      const file = files.find(({ name }) => !name.startsWith(".")) ?? files[0];
      if (file) return file.path;
      folders.push(...entries.filter(({ kind }) => kind === "folder").map(({ path }) => path));
    }
  }
  return void 0;
}

module.exports = {
  sourceOf,
  showLocation,
  anchorOf
};
