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
var import_node_path2 = require("node:path");
var import_node_vm2 = require("node:vm");

// src/host/cache-file.ts
var import_node_fs = require("node:fs");
var import_node_os = require("node:os");
var import_node_path = require("node:path");

// src/host/attempt.ts
function attempt(access) {
  try {
    return access();
  } catch {
    return void 0;
  }
}

// src/host/cache-file.ts
var KEPT_MS = 30 * 24 * 60 * 60 * 1e3;
var CacheFile = class {
  constructor(name) {
    this.name = name;
  }
  #folder = cacheFolder();
  /** Absent if it is missing or damaged. */
  read(decode) {
    const folder = this.#folder;
    if (folder === void 0) return void 0;
    return attempt(() => {
      const stored = (0, import_node_fs.readFileSync)((0, import_node_path.join)(folder, this.name));
      const content = stored.subarray(0, stored.length >> 1);
      return content.equals(stored.subarray(content.length)) ? decode(content) : void 0;
    });
  }
  /** A folder that cannot be written costs only time. */
  write(encode) {
    const folder = this.#folder;
    if (folder === void 0) return;
    const path = (0, import_node_path.join)(folder, this.name);
    const temporary = `${path}.${process.pid}`;
    attempt(() => {
      (0, import_node_fs.mkdirSync)(folder, { recursive: true, mode: 448 });
      removeOld(folder);
      const content = encode();
      (0, import_node_fs.writeFileSync)(temporary, Buffer.concat([...content, ...content]), {
        flag: "wx",
        mode: 384
      });
      (0, import_node_fs.renameSync)(temporary, path);
    });
  }
};
function cacheFolder() {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  const base = attempt(() => XDG_CACHE_HOME || LOCALAPPDATA || (0, import_node_path.join)((0, import_node_os.homedir)(), ".cache"));
  return base !== void 0 && (0, import_node_path.isAbsolute)(base) ? (0, import_node_path.join)(base, "buildlint") : void 0;
}
function removeOld(folder) {
  for (let $items = (0, import_node_fs.readdirSync)(folder).map((name) => (0, import_node_path.join)(folder, name)), $index = 0; $index < $items.length; $index++) {
    const path = $items[$index];
    {
      if (Date.now() - (0, import_node_fs.statSync)(path).mtimeMs > KEPT_MS) (0, import_node_fs.rmSync)(path);
    }
  }
}

// src/cli/code-cache.ts
var CodeCache = class {
  #file;
  constructor(bundleHash) {
    if (process.env.NODE_DISABLE_COMPILE_CACHE) return;
    this.#file = new CacheFile(`${bundleHash}-${process.version}-${process.arch}`);
  }
  read() {
    return this.#file?.read((content) => {
      let start = content.indexOf("\n") + 1;
      const { parts, sizes } = JSON.parse(content.toString("utf8", 0, start));
      const chunks = sizes.map(
        ([name, size]) => [name, content.subarray(start, start += size)]
      );
      return { parts, chunks: new Map(chunks) };
    });
  }
  write(create) {
    this.#file?.write(() => {
      const { parts, chunks } = create();
      const header = {
        parts,
        sizes: [...chunks].map(([name, { length }]) => [name, length])
      };
      return [Buffer.from(`${JSON.stringify(header)}
`), ...chunks.values()];
    });
  }
};

// src/cli/tuning.ts
var import_node_vm = require("node:vm");
var GROWTH_PERCENT = 500;
var FLAGS = [
  ["--no-turbo-inlining", "--turbo-inlining"],
  ["--interrupt-budget=200000", "--interrupt-budget=67584"],
  ["--semi-space-growth-factor=16", "--semi-space-growth-factor=2"],
  [`--heap-growing-percent=${GROWTH_PERCENT}`, "--heap-growing-percent=0"]
];
var FIRST_ROOM_BYTES = 1e8;
var MEASURED_V8 = "11.3.";
var Tuning = class {
  constructor(load) {
    this.load = load;
  }
  #v8;
  start() {
    if (this.#v8 || !process.versions.v8.startsWith(MEASURED_V8)) return;
    this.#v8 = this.load("node:v8");
    this.#makeRoom(this.#v8);
    this.#set("tuned");
  }
  /** V8 sets the size for its next full collection only after one, which costs little while the heap is small. */
  #makeRoom({ getHeapStatistics, setFlagsFromString }) {
    const percent = Math.floor(100 * FIRST_ROOM_BYTES / getHeapStatistics().used_heap_size);
    if (percent <= GROWTH_PERCENT) return;
    setFlagsFromString("--expose-gc");
    const collect = (0, import_node_vm.runInNewContext)("gc");
    setFlagsFromString("--no-expose-gc");
    setFlagsFromString(`--heap-growing-percent=${percent}`);
    collect();
  }
  /** V8 takes compiled code only under the flags that it was saved with. */
  withDefaults(work) {
    this.#set("default");
    try {
      return work();
    } finally {
      this.#set("tuned");
    }
  }
  #set(which) {
    for (let $items = FLAGS, $index = 0; $index < $items.length; $index++) {
      const [tuned, usual] = $items[$index];
      this.#v8?.setFlagsFromString(which === "tuned" ? tuned : usual);
    }
  }
};

// src/cli/launch.ts
async function launch(hash) {
  const cache = new CodeCache(hash);
  const cached = cache.read();
  const loaded = /* @__PURE__ */ new Map();
  const load = (name) => {
    if (!name.startsWith("./")) return require(name.replace(/^\.\./, "."));
    const known2 = loaded.get(name);
    if (known2) return known2.module.exports;
    const filename = (0, import_node_path2.join)(__dirname, "chunks", name);
    const source = `(function (module, require) {${(0, import_node_fs2.readFileSync)(filename, "utf8")}
})`;
    const cachedData = cached?.chunks.get(name);
    const script = tuning.withDefaults(() => new import_node_vm2.Script(source, { filename, cachedData }));
    const module2 = {};
    loaded.set(name, { script, module: module2 });
    script.runInThisContext()(module2, load);
    return module2.exports;
  };
  const tuning = new Tuning(load);
  const { run, partsUsed, whenRunIsLong } = load("./cli-run.cjs");
  whenRunIsLong(() => {
    tuning.start();
  });
  process.exitCode = await run(process.argv.slice(2), hash);
  const isUsable = ![...loaded.values()].some(({ script }) => script.cachedDataRejected);
  const known = isUsable ? cached : void 0;
  const parts = [.../* @__PURE__ */ new Set([...known?.parts ?? [], ...partsUsed])];
  const isComplete = [...loaded.keys()].every((name) => known?.chunks.has(name));
  if (partsUsed.size === 0 || isComplete && parts.length === known?.parts.length) return;
  cache.write(() => {
    const fresh = [...loaded].map(
      ([name, { script }]) => [name, tuning.withDefaults(() => script.createCachedData())]
    );
    return { parts, chunks: new Map([...known?.chunks ?? [], ...fresh]) };
  });
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  launch
});
