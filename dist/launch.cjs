"use strict";
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);

// src/cli/launch.ts
var launch_exports = {};
__export(launch_exports, {
  launch: () => launch
});
module.exports = __toCommonJS(launch_exports);
var import_node_fs2 = require("node:fs");
var import_node_vm = require("node:vm");

// src/cli/code-cache.ts
var import_node_fs = require("node:fs");
var import_node_os = require("node:os");
var import_node_path = require("node:path");
var import_node_zlib = require("node:zlib");
var UNCOMPRESSED = { level: 0 };
var KEPT_MS = 30 * 24 * 60 * 60 * 1e3;
var CodeCache = class {
  #folder = cacheFolder();
  #name;
  constructor(bundleHash) {
    this.#name = `${bundleHash}-${process.version}-${process.arch}`;
  }
  read() {
    if (this.#folder === void 0) return void 0;
    try {
      const stored = (0, import_node_fs.readFileSync)((0, import_node_path.join)(this.#folder, this.#name));
      const content = (0, import_node_zlib.gunzipSync)(stored, { chunkSize: stored.length });
      const headerEnd = content.indexOf("\n");
      const parts = content.toString("utf8", 0, headerEnd).split(" ");
      return { parts, data: content.subarray(headerEnd + 1) };
    } catch {
      return void 0;
    }
  }
  write(parts, createData) {
    if (this.#folder === void 0) return;
    const path = (0, import_node_path.join)(this.#folder, this.#name);
    const temporary = `${path}.${process.pid}`;
    try {
      (0, import_node_fs.mkdirSync)(this.#folder, { recursive: true, mode: 448 });
      removeOld(this.#folder);
      const content = Buffer.concat([Buffer.from(`${parts.join(" ")}
`), createData()]);
      (0, import_node_fs.writeFileSync)(temporary, (0, import_node_zlib.gzipSync)(content, UNCOMPRESSED), { flag: "wx", flush: true });
      (0, import_node_fs.renameSync)(temporary, path);
    } catch {
    }
  }
};
function cacheFolder() {
  const { NODE_DISABLE_COMPILE_CACHE, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (NODE_DISABLE_COMPILE_CACHE) return void 0;
  try {
    const base = XDG_CACHE_HOME || LOCALAPPDATA || (0, import_node_path.join)((0, import_node_os.homedir)(), ".cache");
    return (0, import_node_path.isAbsolute)(base) ? (0, import_node_path.join)(base, "buildlint") : void 0;
  } catch {
    return void 0;
  }
}
function removeOld(folder) {
  for (const path of (0, import_node_fs.readdirSync)(folder).map((name) => (0, import_node_path.join)(folder, name))) {
    if (Date.now() - (0, import_node_fs.statSync)(path).mtimeMs > KEPT_MS) (0, import_node_fs.rmSync)(path);
  }
}

// src/cli/launch.ts
async function launch(path, hash, require2) {
  const cache = new CodeCache(hash);
  const cached = cache.read();
  const source = `(function (module, require) {${(0, import_node_fs2.readFileSync)(path, "utf8")}
})`;
  const script = new import_node_vm.Script(source, { filename: path, cachedData: cached?.data });
  const module2 = {};
  script.runInThisContext()(module2, require2);
  if (!module2.exports) throw new Error(`${path} is damaged; install buildlint again`);
  const { run, partsUsed } = await module2.exports.loadCommandLine();
  process.exitCode = await run(process.argv.slice(2));
  const known = !script.cachedDataRejected && cached?.parts || [];
  const parts = [.../* @__PURE__ */ new Set([...known, ...partsUsed])];
  if (parts.length > known.length) cache.write(parts, () => script.createCachedData());
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  launch
});
