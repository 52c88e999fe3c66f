'use strict';
const {
  bytesOf,
  decode
} = require("./workspace-encoding.cjs");
const {
  cached,
  getOrAdd
} = require("./base-collections.cjs");
const {
  ROOT,
  childPath,
  folderOf,
  nameOf,
  upwardFrom
} = require("./base-source.cjs");

// src/workspace/overlay.ts
var ABSENT_SUBMODULE = { content: () => "folder" };
function overlayFile(content) {
  const bytes = typeof content === "string" ? bytesOf(content) : content;
  return { content: () => bytes };
}
function overlayOf(files) {
  return new Map(
    Array.from(files, ([path, content]) => [path, content === null ? null : overlayFile(content)])
  );
}
var decoded = /* @__PURE__ */ new WeakMap();
var OverlayStorage = class {
  constructor(base, overlay) {
    this.base = base;
    this.overlay = overlay;
    /** For each folder, the names in it that differ or hold something that does. */
    this.#touched = /* @__PURE__ */ new Map();
    this.list = cached((folder) => {
      if (this.overlay.get(folder) === ABSENT_SUBMODULE) return /* @__PURE__ */ new Map();
      const touched = this.#touched.get(folder);
      if (!touched) return this.base.list(folder);
      const listing = new Map(this.#isFolderInBase(folder) ? this.base.list(folder) : []);
      for (const name of touched) {
        const kind = this.#kindOfTouched(childPath(folder, name));
        if (kind) listing.set(name, kind);
        else listing.delete(name);
      }
      return listing;
    });
    for (const changed of overlay.keys()) {
      for (const path of upwardFrom(changed)) {
        if (isRootOrAbove(path)) break;
        getOrAdd(this.#touched, folderOf(path), () => /* @__PURE__ */ new Set()).add(nameOf(path));
      }
    }
  }
  #touched;
  read(path, mostBytes) {
    const file = this.overlay.get(path);
    if (file === void 0) return this.base.read(path, mostBytes);
    if (file === null) return "missing";
    const known = decoded.get(file);
    if (known?.source.path === path) return known.size > mostBytes ? "too-large" : known.source;
    const content = file.content();
    if (typeof content === "string") return content;
    if (content.length > mostBytes) return "too-large";
    const source = decode(path, content);
    decoded.set(file, { size: content.length, source });
    return source;
  }
  linkTarget(path) {
    const file = this.overlay.get(path);
    if (file === void 0) return this.base.linkTarget(path);
    const content = file?.content();
    return typeof content === "object" ? new TextDecoder().decode(content) : void 0;
  }
  isExecutable(path) {
    return this.overlay.get(path)?.isExecutable ?? this.base.isExecutable(path);
  }
  /** A folder that the overlay empties is gone, as it would be in git. */
  #kindOfTouched(path) {
    const file = this.overlay.get(path);
    if (file === ABSENT_SUBMODULE) return "folder";
    if (file) return file.isLink ? "link" : "file";
    return this.#touched.has(path) && this.list(path)?.size ? "folder" : void 0;
  }
  /** Checked from the root down, because the base must not be asked to list through a link. */
  #isFolderInBase(folder) {
    if (isRootOrAbove(folder)) return true;
    if (this.overlay.has(folder)) return false;
    const parent = folderOf(folder);
    return this.#isFolderInBase(parent) && this.base.list(parent)?.get(nameOf(folder)) === "folder";
  }
};
function isRootOrAbove(path) {
  return path === ROOT || nameOf(path) === "..";
}

module.exports = {
  ABSENT_SUBMODULE,
  overlayFile,
  overlayOf,
  OverlayStorage
};
