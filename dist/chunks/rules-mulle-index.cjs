'use strict';
const {
  fingerprintOf
} = require("./model-units.cjs");
const {
  PathSet
} = require("./base-path-set.cjs");
const {
  cycles,
  showCycle
} = require("./rules-queries.cjs");
const {
  ownExpressions,
  referencesIn
} = require("./syntax-walk.cjs");
const {
  cyclesIn
} = require("./base-cycles.cjs");
const {
  Malformed,
  matchSpan
} = require("./syntax-matcher.cjs");
const {
  WorkBudget,
  enforce
} = require("./base-limits.cjs");
const {
  cached,
  concatMap,
  getOrAdd,
  groupBy,
  lazy,
  mapPresent
} = require("./base-collections.cjs");
const {
  Source,
  childPath,
  compareText,
  folderOf,
  isSpan,
  isWithin,
  nameOf,
  spanBetween,
  textOf,
  upwardFrom
} = require("./base-source.cjs");
const {
  conflictMarker
} = require("./syntax-syntax-fault.cjs");
const {
  didYouMean,
  distance,
  listOf,
  nearest,
  quote,
  words
} = require("./fastest-levenshtein.cjs");
require("./helpers.cjs");

// rules/mulle/archive-without-scm.ts
var ARCHIVE = /\.(?:zip|tgz|tbz2?|txz|tar(?:\.(?:gz|bz2|xz))?)$/;
var archive_without_scm_default = {
  id: "mulle/archive-without-scm",
  summary: "The URL of an archive is handed to git, because the line names no other scm.",
  level: "warning",
  checks: { "mulle/list": ({ lines }) => lines.flatMap(check) }
};
function check(line) {
  const { url, scm } = line;
  const [ending] = ARCHIVE.exec(url.text) ?? [];
  if (ending === void 0 || scm.text !== "" && !scm.text.startsWith("git")) return [];
  const wanted = ending === ".zip" ? "zip" : "tar";
  return [
    {
      at: url.at,
      message: `the URL ends in ${quote(ending)}, but the scm is git, so mulle-bootstrap hands the archive to git clone`,
      remedy: `name the scm in the fourth field: url;;;${wanted}`,
      key: line.name,
      fix: appendScm(line, wanted)
    }
  ];
}
function appendScm({ at, pieces, destination, branch, scm }, wanted) {
  const last = pieces.at(-1);
  if (scm.isWritten || last?.via || last?.text === "\r") return void 0;
  const skipped = [destination, branch].filter(({ isWritten }) => !isWritten);
  const text = `${";".repeat(skipped.length)};${wanted}`;
  const edits = [{ at: at.source.span(at.end, at.end), text }];
  return { description: `set the scm to ${wanted}`, safe: false, edits };
}

// rules/mulle/broken-command.ts
var ONE_LINE = 'put the flags on one line, or end each line but the last with "\\"';
var FLAWS = {
  "line-break": (text) => ({
    fault: `is run by a shell, which takes the line ${quote(text)} for a command of its own`,
    remedy: ONE_LINE
  }),
  operator: (text) => ({
    fault: `is run by a shell, which takes this ${quote(text)} for an operator`,
    remedy: "put the value in single quotes"
  }),
  "open-quote": () => ({
    fault: "is run by a shell, and this quote is never closed",
    remedy: 'close the quote, or put a "\\" in front of it'
  }),
  "broken-flags": (text) => ({
    fault: `is written into a makefile, where ${quote(text)} starts a line of its own`,
    remedy: "put the flags on one line"
  }),
  "double-define": (text) => ({
    fault: `gets a "-D" in front of each word, which makes ${quote(`-D${text}`)}`,
    remedy: 'leave out the "-D"'
  })
};
var broken_command_default = {
  id: "mulle/broken-command",
  summary: "A build setting spoils the command that it is put into.",
  level: "error",
  checks: {
    "mulle/broken-command": (fact) => {
      if (fact.flaw === "comment") return void 0;
      const { fault, remedy } = FLAWS[fact.flaw](isSpan(fact.at) ? textOf(fact.at) : "");
      return { message: `${quote(fact.key)} ${fault}, so ${effectOf(fact)}`, remedy };
    }
  }
};
function effectOf({ outcome, program }) {
  return outcome === "refused" ? `${program} fails and mulle-bootstrap stops` : `a build with ${program} is likely to fail`;
}

// rules/mulle/dependency-cycle.ts
var dependency_cycle_default = {
  id: "mulle/dependency-cycle",
  summary: "Fetched repositories depend on each other in a circle, so they are built unsorted.",
  level: "warning",
  checks: {
    graph: cycles("depends", "depends on", (cycle) => ({
      message: `the dependencies form a cycle (${showCycle(cycle)}), so mulle-bootstrap prints an error and then builds all repositories unsorted`,
      remedy: "remove one of these lines, or move what both need into a repository of its own"
    }))
  }
};

// src/formats/mulle/tables/names.ts
var SYSTEMS = ["linux", "darwin", "freebsd", "mingw"];
var WITH_GNU_TAR = ["linux", "mingw"];
var SHARED_FOLDER = ".bootstrap";
var LOCAL_FOLDER = ".bootstrap.local";
var STASHES = "stashes";
var BUILD_SUFFIX = ".build";
function setOf(list) {
  return new Set(words(list));
}
var REPOSITORY_LISTS = setOf("repositories embedded_repositories additional_repositories");
var LOCAL_ONLY_KEYS = setOf("additional_repositories is_master is_minion minions");
var ROOT_KEYS = setOf(`
  additional_repositories brews configurations embedded_repositories embedded_required is_master
  is_minion minions motd repositories required sdks tarballs version`);
var RESERVED_KEY = "build_order";
var BUILD_KEYS = setOf(`
  CC CMAKEFLAGS CXX GCC_PREPROCESSOR_DEFINITIONS OTHER_CFLAGS OTHER_CPPFLAGS OTHER_CXXFLAGS
  OTHER_LDFLAGS WARNING_CFLAGS build_preferences cmake cmake_generator configurations
  configure_flags dispense_headers_path dispense_other_path dispense_other_product
  dispense_resources_path fallback-configuration final make sdks srcdir xcconfig
  xcode_mangle_header_dash xcode_mangle_header_paths xcode_mangle_include_prefix
  xcode_private_headers xcode_project xcode_proper_skip_install xcode_public_headers xcode_schemes
  xcode_targets xcodebuild`);
var BUILD_PREFERENCES = words("script cmake configure xcodebuild");
var XCODE_SWITCHES = words(
  "xcode_mangle_header_dash xcode_mangle_header_paths xcode_mangle_include_prefix"
);
var YES_OR_NO_KEYS = /* @__PURE__ */ new Set(["dispense_other_product", ...XCODE_SWITCHES]);
var SCMS = words("git svn tar zip");
var CONFIG_KEYS = setOf(`
  absolute_symlinks archive_cache brew_permissions build_clean_folders build_dir build_log_dir
  build_preferences change_rpath check_usr_local_include clean_before_build
  clean_empty_parent_folders clean_folders configurations create_default_files dispense_style
  dist_clean_folders dont_warn_scripts editor embedded_symlinks empty_expansion_is_error
  full_clean_folders git_mirror git_terminal_prompt install_clean_folders install_symlinks
  mangle_minwg_compiler open_brews_file open_repositories_file override_branch refresh_git_mirror
  rpath_framework rpath_library sdks search_path skip_collect_and_dispense symlinks terse
  update_gitignore upgrade_gitignore use_cc_cxx warn_environment_setting warn_user_setting
  xcodebuild`);
var OPTION_CHOICES = [
  { key: "brew_permissions", by: "fetch", allowed: words("none fetch update upgrade") },
  {
    key: "dispense_style",
    by: "build",
    allowed: words(`
      none auto configuration configuration-strict configuration-sdk configuration-sdk-strict`)
  }
];
var OBSOLETE_KEYS = /* @__PURE__ */ new Map([
  ["gits", "repositories"],
  ["CMAKE_FLAGS", "CMAKEFLAGS"],
  ["targets", "xcode_targets"],
  ["schemes", "xcode_schemes"],
  ["proper_skip_install", "xcode_proper_skip_install"],
  ["build_ignore", void 0],
  ["taps", void 0],
  ["tag", void 0]
]);
var OBSOLETE_FOLDER = "public_settings";
var SCRIPTS = setOf(`
  build.sh checkout.sh clone.sh post-build.sh post-tag.sh pre-build.sh pre-tag.sh update.sh
  upgrade.sh`);
var DOCUMENTS = setOf(`
  AUTHORS CHANGELOG CHANGES CONTRIBUTING COPYING INSTALL LICENCE LICENSE NEWS NOTES NOTICE README
  RELEASENOTES TODO`);
function isKnownKey(key) {
  return [ROOT_KEYS, BUILD_KEYS, CONFIG_KEYS, OBSOLETE_KEYS].some((keys) => keys.has(key));
}
function isKnownScript(name) {
  return SCRIPTS.has(name);
}
function isScript(key) {
  return key.endsWith(".sh");
}
function isDocument(key) {
  return DOCUMENTS.has(key.toUpperCase());
}
function isUpperCaseKey(key) {
  return /^[A-Z][A-Z\d_]*$/.test(key) && !isDocument(key);
}
function holdsBuildSettings(folder) {
  return folder === "settings" || folder === "overrides" || folder.endsWith(BUILD_SUFFIX);
}
function repositoryOfFolder(folder) {
  return folder.endsWith(BUILD_SUFFIX) ? folder.slice(0, -BUILD_SUFFIX.length) : void 0;
}
function splitSystem(name) {
  const system = SYSTEMS.find((candidate) => name.endsWith(`.${candidate}`));
  return { base: system ? name.slice(0, -system.length - 1) : name, system };
}

// src/formats/mulle/model/bootstrap.ts
function foldFiles(files, system) {
  const usable = files.filter((file) => isTaken(file, system));
  const byFolder = groupBy(usable, ({ folder }) => folder);
  const folders = /* @__PURE__ */ new Map();
  for (const [folder, files2] of byFolder) {
    if (!folder || folders.has(folder.name)) continue;
    folders.set(folder.name, { ...folder, files: preferSuffixed(files2) });
  }
  return { top: preferSuffixed(byFolder.get(void 0) ?? []), folders };
}
function isTaken(file, system) {
  return survivesFolding(file, system) && !isUncopiedLink(file);
}
function survivesFolding(file, system) {
  if ((file.folder?.system ?? system) !== system) return false;
  if (file.system && file.system !== system) return false;
  if (!isDotted(file.key)) return true;
  return file.system !== void 0 && !isFoldedTwice(file);
}
function namesSystem({ system, folder }, named) {
  return system === named || folder?.system === named;
}
function isEverUsed(file) {
  return SYSTEMS.some((system) => survivesFolding(file, system));
}
function isFoldedTwice({ folder }) {
  return folder?.name === "settings" || folder?.name === "overrides";
}
function isUncopiedLink({ isLink, owner, folder, key }) {
  if (folder) return isLink && folder.name !== "config";
  return isLink && owner.role !== "dependency" && key !== "version";
}
function isDotted(key) {
  return nameOf(key).includes(".") && !isScript(key);
}
function preferSuffixed(files) {
  const byKey = /* @__PURE__ */ new Map();
  for (let $items = files, $index = 0; $index < $items.length; $index++) {
    const file = $items[$index];
    if (file.system || !byKey.has(file.key)) byKey.set(file.key, file);
  }
  return byKey;
}
function findIn({ top, folders }, name) {
  const slash = name.indexOf("/");
  if (slash < 0) return top.get(name);
  return folders.get(name.slice(0, slash))?.files.get(name.slice(slash + 1));
}
function buildKeyOf({ folder, key }) {
  return folder?.name === "bin" ? `bin/${key}` : key;
}

// src/formats/mulle/tables/characters.ts
var CR = "\r";
var BOM = "\uFEFF";
var UNKNOWN = "\uFFFC";

// src/formats/mulle/model/pieces.ts
function literalLine(line) {
  const parts = line.kind === "join" ? line.parts : [line];
  const pieces = parts.map((part) => ({
    text: part.kind === "text" ? part.value : textOf(part.span),
    at: part.span
  }));
  return { at: line.span, pieces };
}
function textOfLine({ span }) {
  return (span.start === 0 && span.source.hasBom ? BOM : "") + textOf(span);
}
function joined(pieces) {
  return pieces.map(({ text }) => text).join("");
}
function isStray({ text }) {
  return text === CR || text === BOM;
}
function intended(pieces) {
  return joined(pieces.filter((piece) => !isStray(piece)));
}
function isArtefact({ pieces, at }) {
  if (!pieces.some(isStray)) return false;
  const { source } = at;
  const hasOldMacLineEnds = at.start === 0 && source.lineEnd === CR && /\r./.test(source.text);
  return hasOldMacLineEnds || /^(?:#| *$)/.test(intended(pieces));
}
function shown(pieces) {
  return pieces.map(({ text, at }) => text === UNKNOWN ? textOf(at) : text).join("");
}
function slice(pieces, start, end) {
  const [only] = pieces;
  if (pieces.length === 1 && start === 0 && end > 0 && end === only?.text.length) return pieces;
  const kept = [];
  let offset = 0;
  for (let $items = pieces, $index = 0; $index < $items.length; $index++) {
    const piece = $items[$index];
    {
      const from = Math.max(start - offset, 0);
      const to = Math.min(end - offset, piece.text.length);
      offset += piece.text.length;
      if (from >= to) continue;
      if (to - from === piece.text.length) kept.push(piece);
      else {
        const at = piece.at.source.span(piece.at.start + from, piece.at.start + to);
        kept.push({ text: piece.text.slice(from, to), at, via: piece.via });
      }
    }
  }
  return kept;
}
function placeOf(pieces, line) {
  const [first, last] = [pieces[0], pieces.at(-1)];
  if (!first || !last) return line.at;
  if (first === last) return first.via?.at ?? first.at;
  return spanBetween(first.via?.at ?? first.at, last.via?.at ?? last.at);
}
function joinLines(lines, at) {
  const causes = lines.filter(isArtefact).flatMap(({ pieces }) => pieces.filter(isStray));
  const meant2 = lines.filter((line) => !isArtefact(line));
  return [...meant2.flatMap(({ pieces }) => [{ text: "\n", at }, ...pieces]).slice(1), ...causes];
}
function splitLines(whole) {
  const { at, pieces } = whole;
  if (pieces.length > 0 && pieces.every(({ text }) => text !== "\n")) return [whole];
  const lines = [[]];
  for (let $items = pieces, $index = 0; $index < $items.length; $index++) {
    const piece = $items[$index];
    {
      if (piece.text === "\n") lines.push([]);
      else lines.at(-1)?.push(piece);
    }
  }
  return lines.filter((line) => line.length > 0).map((line) => ({ at, pieces: line }));
}

// src/formats/mulle/model/repository.ts
function parseRepository(line, list, syntax) {
  const written = syntax.fieldsOf(joined(line.pieces));
  const unwritten = { text: "", pieces: [], at: line.at, isWritten: false };
  const field = (name) => {
    const stretch = written.find(({ rule }) => rule === name);
    if (!stretch) return unwritten;
    const pieces = slice(line.pieces, stretch.start, stretch.end);
    return { text: intended(pieces), pieces, at: placeOf(pieces, line), isWritten: true };
  };
  const url = field("url");
  return {
    at: line.at,
    pieces: line.pieces,
    list,
    name: uncutName(url.text).split(".", 1).join(""),
    url,
    destination: field("destination"),
    branch: field("branch"),
    scm: field("scm"),
    tag: field("tag")
  };
}
function uncutName(url) {
  const path = url.slice(url.lastIndexOf(":") + 1);
  const isDownload = path.includes("/archive/") && /\.(?:gz|zip)$/.test(path) || /\/(?:tar|zip)ball\//.test(path);
  const parts = path.split("/").filter(Boolean);
  return parts.at(isDownload ? -3 : -1) ?? "";
}
function hasProperName({ name }) {
  return name !== "" && !name.includes(UNKNOWN) && !/[\s$#]/.test(name);
}
function isEmbedded({ list }) {
  return list.key === "embedded_repositories";
}
function isOwn({ list }) {
  return list.owner.role !== "dependency";
}
function isArchive({ scm }) {
  return /^(?:tar|zip)/.test(scm.text);
}
function destinationOf(repository) {
  const { name, destination } = repository;
  if (isOwn(repository) && destination.text) return `./${destination.text}`;
  return isEmbedded(repository) ? name : `${STASHES}/${name}`;
}
function destinationName(repository) {
  return nameOf(destinationOf(repository).replace(/\/$/, ""));
}
function lastOfEachName(repositories) {
  const last = new Map(repositories.map((repository) => [repository.name, repository]));
  return repositories.filter((repository) => last.get(repository.name) === repository);
}

// src/formats/mulle/syntax/mulle.ohm
var mulle_default = { plan: JSON.parse('{"start":"setting","rules":{"setting":{"name":"setting","body":["star",["choice",[["units",[[10,10]]],["rule","comment"],["rule","blank"],["rule","value"]]]]},"comment":{"name":"comment","body":["sequence",[["units",[[35,35]]],["rule","restOfLine"]]]},"restOfLine":{"name":"restOfLine","body":["star",["units",[[11,65535],[0,9]]]]},"blank":{"name":"blank","body":["sequence",[["plus",["units",[[32,32]]]],["lookahead",["choice",[["units",[[10,10]]],["end"]]]]]]},"value":{"name":"value","body":["plus",["sequence",[["not",["units",[[10,10]]]],["choice",[["rule","text"],["rule","reference"],["rule","stray"],["rule","dollar"]]]]]]},"text":{"name":"text","body":["plus",["units",[[37,65278],[14,35],[0,9],[11,12],[65280,65535]]]]},"reference":{"name":"reference","body":["sequence",[["text","${"],["lookahead",["choice",[["rule","nameStart"],["units",[[36,36]]]]]],["plus",["choice",[["rule","bodyText"],["rule","reference"]]]],["units",[[125,125]]]]],"isRecursive":true},"nameStart":{"name":"nameStart","body":["units",[[97,122],[65,90],[95,95]]]},"bodyText":{"name":"bodyText","body":["plus",["units",[[97,122],[65,90],[45,59],[95,95],[92,92],[38,38],[35,35],[64,64]]]]},"stray":{"name":"stray","body":["units",[[13,13],[65279,65279]]]},"dollar":{"name":"dollar","body":["units",[[36,36]]]},"body_withDefault":{"name":"body_withDefault","description":null,"body":["sequence",[["rule","name"],["text",":-"],["optional",["rule","bodyText"]]]]},"name":{"name":"name","body":["sequence",[["lookahead",["rule","nameStart"]],["plus",["units",[[97,122],[65,90],[48,57],[95,95]]]]]]},"body_plain":{"name":"body_plain","description":null,"body":["sequence",[["lookahead",["rule","nameStart"]],["rule","bodyText"]]]},"body":{"name":"body","body":["choice",[["rule","body_withDefault"],["rule","body_plain"]]]},"repository":{"name":"repository","body":["sequence",[["rule","url"],["optional",["sequence",[["units",[[59,59]]],["rule","destination"],["optional",["sequence",[["units",[[59,59]]],["rule","branch"],["optional",["sequence",[["units",[[59,59]]],["rule","scm"],["optional",["sequence",[["units",[[59,59]]],["rule","tag"]]]]]]]]]]]]]]]},"url":{"name":"url","body":["rule","field"]},"field":{"name":"field","body":["star",["units",[[60,65535],[0,58]]]]},"destination":{"name":"destination","body":["rule","field"]},"branch":{"name":"branch","body":["rule","field"]},"scm":{"name":"scm","body":["rule","field"]},"tag":{"name":"tag","body":["rule","restOfLine"]},"commentScan":{"name":"commentScan","body":["sequence",[["star",["sequence",[["choice",[["rule","comment"],["rule","restOfLine"]]],["units",[[10,10]]]]]],["choice",[["rule","comment"],["rule","restOfLine"]]]]]},"spaces":{"name":"spaces","body":["star",["units",[[0,32]]]]}}}') };

// src/formats/mulle/syntax/language.ts
var NONE = [];
var language = { grammar: mulle_default, lineComment: "#", lower };
function lower(root) {
  const { source } = root;
  const key = splitSystem(nameOf(source.path)).base;
  const isList = REPOSITORY_LISTS.has(key);
  const fault = conflictMarker(source) ?? binaryContent(source);
  if (fault) throw new Malformed(isList ? fault : { ...fault, outcome: "accepted" });
  const name = { text: key, span: source.span(0, 0) };
  return keptLines(root).map((value) => {
    const { span } = value;
    return isList ? { kind: "import", form: "repository", span, attributes: NONE, body: NONE, target: value } : {
      kind: "assignment",
      form: "line",
      span,
      attributes: NONE,
      body: NONE,
      name,
      operator: "append",
      value
    };
  });
}
function binaryContent(source) {
  const offset = source.text.indexOf("\0");
  if (offset < 0) return void 0;
  const at = source.span(offset, offset + 1);
  return { kind: "syntax-error", at, found: "\0", reason: "mulle/binary" };
}
function keptLines({ children, source }) {
  const first = source.hasBom && children[0]?.start === 0 ? children[0] : void 0;
  const lines = children.filter((line) => line.rule === "value" && line !== first).map((line) => join(line.span, line.children.map(lowerPart)));
  return source.hasBom ? [markedLine(source, first), ...lines] : lines;
}
function markedLine(source, line) {
  const mark = { kind: "text", span: source.span(0, 0), value: BOM, token: "stray" };
  if (!line) return mark;
  const parts = line.rule === "value" ? line.children : [line];
  return join(line.span, [mark, ...parts.map(lowerPart)]);
}
function lowerPart(part) {
  const { span, rule } = part;
  if (rule !== "reference") return { kind: "text", span, value: part.text, token: rule };
  const body = part.children.filter((child) => child.rule !== "nameStart");
  const inside = span.source.span(span.start + "${".length, span.end - "}".length);
  return { kind: "reference", span, path: [], computed: join(inside, body.map(lowerPart)) };
}
function join(span, parts) {
  return parts.length === 1 && parts[0] ? parts[0] : { kind: "join", span, parts };
}

// src/formats/mulle/load/bootstrap.ts
function readBootstrap(workspace, path, role) {
  const files = [];
  const byPath = lazy(() => new Map(files.map((file) => [file.path, file])));
  const byFolder = lazy(() => groupBy(files, ({ folder }) => folder?.name));
  const owner = {
    path,
    role,
    files,
    filesIn: (folder) => byFolder().get(folder) ?? [],
    fileAt: (relativePath) => byPath().get(`${path}/${relativePath}`),
    fold: cached((system) => foldFiles(files, system))
  };
  for (let $items = visibleIn(workspace, path), $index = 0; $index < $items.length; $index++) {
    const entry = $items[$index];
    {
      const isFollowed = role === "dependency" && entry.name.endsWith(BUILD_SUFFIX);
      const start = isFollowed ? { ...entry, isLink: false } : entry;
      const folder = isPlainFolder(start) ? folderNameOf(entry, role) : void 0;
      for (let $items2 = leavesOf(workspace, folder ? start : entry), $index2 = 0; $index2 < $items2.length; $index2++) {
        const leaf = $items2[$index2];
        {
          const { base: key, system } = splitSystem(leaf.path.slice((folder ?? owner).path.length + 1));
          const isLink = leaf.isLink && (leaf.kind === "file" || leaf.kind === "folder");
          files.push({ path: leaf.path, owner, folder, key, system, isLink });
        }
      }
    }
  }
  return owner;
}
function folderNameOf({ path, name }, role) {
  const { base, system } = splitSystem(name);
  return role === "dependency" ? { path, name } : { path, name: base, system };
}
function leavesOf(workspace, entry) {
  if (!isPlainFolder(entry)) return [entry];
  return visibleIn(workspace, entry.path).flatMap((child) => leavesOf(workspace, child));
}
function visibleIn(workspace, folder) {
  return workspace.list(folder).filter(({ name }) => !name.startsWith("."));
}
function isPlainFolder({ kind, isLink }) {
  return kind === "folder" && !isLink;
}

// src/formats/mulle/load/project.ts
function areForeign(files) {
  return !files.some(
    ({ folder, key }) => folder ? holdsBuildSettings(folder.name) || folder.name === OBSOLETE_FOLDER : ROOT_KEYS.has(key) || OBSOLETE_KEYS.has(key) || key === RESERVED_KEY
  );
}
function lookAlike(workspace, path) {
  const root = folderOf(path);
  const files = [
    ...readBootstrap(workspace, childPath(root, SHARED_FOLDER), "shared").files,
    ...readBootstrap(workspace, childPath(root, LOCAL_FOLDER), "local").files
  ];
  return areForeign(files) ? "a folder with none of mulle-bootstrap's settings" : void 0;
}
var STEPS_FOR_AN_ENTRY = 50;
var Project = class {
  constructor(context, syntax, root) {
    this.context = context;
    this.syntax = syntax;
    this.root = root;
    this.budget = new WorkBudget();
    this.#budgetOf = cached(() => new WorkBudget());
    /** Each top-level entry comes whole from the first of the two folders that has it. */
    this.merged = cached((system) => {
      const local = this.local.fold(system);
      const shared = this.shared.fold(system);
      const sharedTop = [...shared.top].filter(([key]) => !LOCAL_ONLY_KEYS.has(key));
      const folders = [...shared.folders, ...local.folders];
      return {
        top: new Map([...sharedTop, ...local.top]),
        folders: new Map(folders.filter(([name]) => name === "bin" || holdsBuildSettings(name)))
      };
    });
    /** The `.bootstrap` of the dependency that is fetched to a folder, if it has one. */
    this.bootstrapIn = cached((folder) => {
      const path = childPath(folder, SHARED_FOLDER);
      const exists = this.workspace.kind(path) === "folder";
      return exists ? readBootstrap(this.workspace, path, "dependency") : void 0;
    });
    /** The kept lines; absent if they cannot be known. */
    this.linesOf = cached((file) => {
      if (isUncopiedLink(file)) return void 0;
      return this.context.parse(file.path, language)?.statements.flatMap(ownExpressions);
    });
    /** The value of a setting that is not expanded. It is empty if there is no file. */
    this.valueIn = cached(
      (file) => file ? this.linesOf(file)?.map(textOfLine).join("\n") : ""
    );
    this.workspace = context.workspace;
    this.shared = readBootstrap(this.workspace, childPath(root, SHARED_FOLDER), "shared");
    this.local = readBootstrap(this.workspace, childPath(root, LOCAL_FOLDER), "local");
  }
  #budgetOf;
  /** The folder that stands for the project. */
  get entry() {
    return (this.shared.files.length > 0 ? this.shared : this.local).path;
  }
  get files() {
    return [...this.local.files, ...this.shared.files];
  }
  /** A master also builds the projects that have deferred to it. */
  get isMaster() {
    return this.local.files.some(({ key }) => key === "is_master" || key === "minions");
  }
  folderOf(repository) {
    return this.workspace.resolve(this.root, destinationOf(repository));
  }
  /** Each file pays for its own, again for each system that reads the project differently. */
  spendOnEntries({ path }, count) {
    this.#budgetOf(path).spend(STEPS_FOR_AN_ENTRY * count, { path });
  }
  /** A file that folding always drops is read only for a comment that ignores this. */
  readIgnoreComments() {
    for (let $items = this.files, $index = 0; $index < $items.length; $index++) {
      const file = $items[$index];
      {
        if (isEverUsed(file)) continue;
        const source = this.workspace.read(file.path);
        if (typeof source !== "string" && source.text.includes("# buildlint-ignore-file"))
          this.linesOf(file);
      }
    }
  }
  /** A tool option, which is read from the local folder alone. */
  option(key) {
    return this.local.fileAt(`config/${key}`);
  }
  /** Whether the file is worth reading unasked. One that was merely left here may hold anything. */
  looksLikeSetting({ path, key }) {
    if (isKnownKey(key)) return true;
    const source = this.workspace.read(path);
    if (typeof source === "string") return source !== "too-large" && source !== "folder";
    if (source.encoding.startsWith("utf16") || source.text.includes("\0")) return false;
    return !(isScript(key) || isDocument(key)) || source.text.includes("${");
  }
};

// src/formats/mulle/syntax/expanded.ts
var ExpandedSyntax = class {
  constructor() {
    /** Absent if the text cannot stand between the braces. An unknown value is taken to fit. */
    this.bodyOf = cached((text) => {
      const body = match("body", text.replaceAll(UNKNOWN, "_"))?.chosen;
      if (!body) return void 0;
      const name = body.optional("name");
      return { name: text.slice(0, name?.end), hasDefault: name !== void 0 };
    });
    /** The fields that a line of a repository list has. */
    this.fieldsOf = cached(
      (line) => (match("repository", line)?.children ?? []).map(({ rule, start, end }) => ({
        rule,
        start,
        end
      }))
    );
    this.hasReference = cached(
      (line) => line.includes("${") && !!match("value", line)?.optional("reference")
    );
  }
};
function match(rule, text) {
  return matchSpan(mulle_default, rule, new Source("", text).span(0, text.length));
}

// src/formats/mulle/load/roots.ts
var TOOL_FOLDER = /(?:^|\/)\.bootstrap(?:\.(?:local|auto|repos))?(?:\/|$)/;
function* projectsIn(context, fetchedInto) {
  const syntax = new ExpandedSyntax();
  const focus = context.focus && new PathSet(context.focus);
  for (let $items = candidateRoots(context), $index = 0; $index < $items.length; $index++) {
    const root = $items[$index];
    {
      if ([...upwardFrom(root)].some((folder) => fetchedInto.has(folder))) continue;
      const project = new Project(context, syntax, root);
      if (areForeign(project.files)) continue;
      fetchedInto.add(childPath(root, STASHES));
      if (!focus || mayConcern(project, focus)) yield project;
    }
  }
}
function candidateRoots({ main, discovered }) {
  if (main !== void 0) return [folderOf(main)];
  const roots = new Set(discovered.map(folderOf).filter((root) => !TOOL_FOLDER.test(root)));
  const depthOf = (root) => [...upwardFrom(root)].length;
  return [...roots].sort((a, b) => depthOf(a) - depthOf(b));
}
function mayConcern(project, focus) {
  return focus.overlaps(project.root) || project.files.some(({ key }) => key === "tarballs");
}

// src/formats/mulle/model/roster.ts
var Roster = class {
  constructor(systems) {
    const fetched = systems.flatMap((system) => system.fetched).reverse();
    const byName = (lines) => new Map(lines.map((line) => [line.name, line]));
    this.built = byName(fetched.filter((line) => !isEmbedded(line)));
    this.embedded = byName(fetched.filter(isEmbedded));
    this.isCertain = systems.every(({ isCertain }) => isCertain);
    this.isComplete = systems.every(({ isComplete }) => isComplete);
  }
  /** The repository that this is another spelling, the URL or the destination of. */
  meantBy(name) {
    return this.#byAlias().get(name.trim().toLowerCase())?.[0].line;
  }
  #byAlias = lazy(() => {
    const aliases = [...this.built.values(), ...this.embedded.values()].flatMap(
      (line) => aliasesOf(line).map((alias) => ({ alias, line }))
    );
    return groupBy(aliases, ({ alias }) => alias.toLowerCase());
  });
};
function aliasesOf(line) {
  const { name, url, destination } = line;
  const uncut = uncutName(url.text);
  const withoutEnding = uncut.replace(/\.(?:git|svn|zip|tgz|tar(?:\.\w+)?)$/, "");
  return [name, uncut, withoutEnding, url.text, destination.text, destinationName(line)];
}

// src/formats/mulle/resolve/facts/strays.ts
var Strays = class {
  #worst = /* @__PURE__ */ new Map();
  add(pieces, damage) {
    for (let $items = pieces.filter(isStray), $index = 0; $index < $items.length; $index++) {
      const piece = $items[$index];
      {
        const key = piece.text + piece.at.path;
        const known = this.#worst.get(key);
        if (!known || rank(damage) > rank(known.damage)) this.#worst.set(key, { piece, damage });
      }
    }
  }
  get facts() {
    return [...this.#worst.values()].map(({ piece, damage }) => {
      const { text, at } = piece;
      if (!damage) return { kind: "mulle/stray-character", at, piece };
      const reason = { code: "mulle/stray", piece, ...damage };
      const expected = [text === CR ? "a line feed" : "plain text"];
      const outcome = damage.isFatal ? "refused" : "accepted";
      return { kind: "syntax-error", at, found: text, expected, outcome, reason };
    });
  }
};
function rank(damage) {
  return damage ? 1 + Number(damage.isFatal) : 0;
}

// src/formats/mulle/resolve/facts/values.ts
var LAST_RELEASE = { major: 3, minor: 15 };
var YES_OR_NO = /^(?:YES|Y|1|NO|N|0)$/i;
var OUTPUT_FOLDERS = ["lib", "include", "Frameworks"];
var VALIDATORS = new Map([
  ["build_preferences", checkPreferences],
  ["configurations", checkConfigurations],
  ["dispense_other_product", checkYesOrNo],
  ...XCODE_SWITCHES.map((key) => [key, checkXcodeSwitch])
]);
function wordsOf(lines) {
  return lines.flatMap(
    (line) => [...joined(line.pieces).matchAll(/[^ \t]+/g)].map(({ 0: word, index }) => {
      const pieces = slice(line.pieces, index, index + word.length);
      return { at: placeOf(pieces, line), pieces };
    })
  );
}
function meant(lines) {
  return lines.filter((line) => !isArtefact(line));
}
function invalid({ at, pieces }, what, rest) {
  return { kind: "invalid-value", at, value: intended(pieces), what, ...rest };
}
function tolerated(fact, reason) {
  return { ...fact, outcome: "accepted", reason };
}
function checkPreferences(lines, key, strays) {
  strays.add(wordsOf(lines)[0]?.pieces ?? [], { part: "the first word", isFatal: true });
  const words2 = wordsOf(meant(lines)).filter(({ pieces }) => intended(pieces) !== "");
  const index = words2.findIndex(({ pieces }) => !BUILD_PREFERENCES.includes(intended(pieces)));
  const word = words2[index];
  if (!word || index > 0 && intended(word.pieces).startsWith("#")) return [];
  const fact = invalid(word, key, { allowed: BUILD_PREFERENCES });
  return [index === 0 ? fact : tolerated(fact, "mulle/later-preference")];
}
function checkConfigurations(lines) {
  return wordsOf(lines).filter(({ pieces }) => OUTPUT_FOLDERS.includes(joined(pieces))).map((word) => invalid(word, "a configuration", { reason: "mulle/output-folder-name" }));
}
function checkYesOrNo(lines, key, strays) {
  for (let $items = lines, $index = 0; $index < $items.length; $index++) {
    const { pieces } = $items[$index];
    strays.add(pieces, { part: "the value", isFatal: true });
  }
  return notYesOrNo(meant(lines), key);
}
function checkXcodeSwitch(lines, key) {
  return notYesOrNo(meant(lines), key).map((fact) => tolerated(fact, "mulle/only-with-xcode"));
}
function notYesOrNo(lines, what) {
  return notAmong(lines, what, ["YES", "NO"]).filter(({ value }) => !YES_OR_NO.test(value));
}
function checkChoice(lines, key, allowed, strays) {
  for (let $items = lines, $index = 0; $index < $items.length; $index++) {
    const { pieces } = $items[$index];
    strays.add(pieces, { part: "the value", isFatal: true, isOption: true });
  }
  return notAmong(meant(lines), key, allowed);
}
function notAmong(lines, what, allowed) {
  const [first, last] = [lines[0], lines.at(-1)];
  const value = lines.map(({ pieces }) => intended(pieces)).join("\n");
  if (!first || !last || allowed.includes(value)) return [];
  return [{ kind: "invalid-value", at: spanBetween(first.at, last.at), value, what, allowed }];
}
function checkVersion(lines, strays) {
  const [first] = lines;
  const [line] = meant(lines);
  if (first && compareVersion(joined(first.pieces)).isRefused) {
    strays.add(first.pieces, { part: "the version", isFatal: true });
  }
  if (!line) return [];
  const { isRefused, reason } = compareVersion(intended(line.pieces));
  if (!reason) return [];
  return [invalid(line, "the version", { outcome: isRefused ? "refused" : "accepted", reason })];
}
function compareVersion(text) {
  const [first = "", second = first] = text.split(".");
  const [major, minor] = [toNumber(first), toNumber(second)];
  if (major < LAST_RELEASE.major) return { isRefused: false };
  if (major > LAST_RELEASE.major || minor > LAST_RELEASE.minor) {
    return { isRefused: true, reason: "mulle/newer-version" };
  }
  if (Number.isNaN(minor)) return { isRefused: true, reason: "mulle/not-a-version" };
  return { isRefused: false, reason: Number.isNaN(major) ? "mulle/unchecked-version" : void 0 };
}
function toNumber(text) {
  return /^[ \t]*[+-]?\d+[ \t]*$/.test(text) ? Number(text) : NaN;
}

// src/formats/mulle/resolve/facts/building.ts
var UNFETCHED = { outcome: "accepted", proviso: "unfetched" };
var HOOKS = ["pre-build.sh", "post-build.sh"];
function buildFacts(resolution, strays) {
  const { merged, chains, possible } = resolution;
  const rootHooks = HOOKS.map((key) => merged.folders.get("bin")?.files.get(key));
  const certain = valuesRead(resolution, chains);
  const doubtful = [...valuesRead(resolution, possible)].filter((file) => !certain.has(file));
  return [
    ...[...certain].flatMap((file) => invalidValues(resolution, file, strays)),
    ...doubtful.flatMap((file) => invalidValues(resolution, file, new Strays())).map((fact) => ({ ...fact, reason: "mulle/if-fetched", outcome: "accepted" })),
    ...rootHooks.flatMap((file) => unrunnable(resolution, file)),
    ...chains.flatMap((chain) => unrunnableScripts(resolution, chain)),
    ...stops(chains)
  ];
}
function valuesRead(resolution, chains) {
  const keys = [...VALIDATORS.keys()];
  return new Set(
    chains.flatMap((chain) => keys.flatMap((key) => fileFor(resolution, chain, key) ?? []))
  );
}
function fileFor({ project, merged }, chain, key) {
  const own = chain.winners.get(key);
  if (project.valueIn(own) !== "") return own;
  if (key === "configurations") return merged.top.get(key) ?? project.option(key);
  return key === "build_preferences" ? project.option(key) : void 0;
}
function linesOf({ project, expander }, file) {
  return (file.folder ? project.linesOf(file)?.map(literalLine) : expander.linesOf(file)) ?? [];
}
function invalidValues(resolution, file, strays) {
  return VALIDATORS.get(file.key)?.(linesOf(resolution, file), file.key, strays) ?? [];
}
function unrunnableScripts(resolution, chain) {
  const scriptOf = (name) => {
    const file = chain.winners.get(`bin/${name}`);
    const proviso = file && mayBeOutranked(resolution, chain, file) ? UNFETCHED : {};
    return unrunnable(resolution, file).map((fact) => ({ ...fact, ...proviso }));
  };
  const hooks = HOOKS.flatMap(scriptOf);
  const [script] = scriptOf("build.sh");
  if (!script) return hooks;
  const rank2 = preferencesOf(resolution, chain)?.words.indexOf("script") ?? 0;
  if (rank2 < 0) return hooks;
  return [
    ...hooks,
    rank2 === 0 ? script : { ...script, outcome: "accepted", proviso: "preference" }
  ];
}
function mayBeOutranked({ dependencies, isComplete }, chain, file) {
  if (file.owner.role === "dependency") return !isComplete && file.folder?.name !== "bin";
  if (!isScript(file.key)) return false;
  if (file.folder?.name === "overrides") return !isComplete;
  return file.folder?.name === "settings" && !dependencies.byName.get(chain.name)?.isPresent;
}
function preferencesOf(resolution, chain) {
  const file = fileFor(resolution, chain, "build_preferences");
  if (!file || resolution.project.valueIn(file) === "") return void 0;
  const lines = linesOf(resolution, file);
  return { at: lines[0]?.at ?? file, words: wordsOf(lines).map(({ pieces }) => intended(pieces)) };
}
function unrunnable({ project }, file) {
  if (!file) return [];
  if (project.workspace.isExecutable(file.path) !== false) return [];
  return [{ kind: "mulle/unrunnable", at: file, key: file.key }];
}
function stops(chains) {
  const index = chains.findIndex(({ stop }) => stop);
  const chain = chains[index];
  const later = chains.slice(index + 1).map(({ name }) => name);
  return chain?.stop ? [{ kind: "mulle/stop", at: chain.stop, name: chain.name, later }] : [];
}
function overridesAlone(resolution, system) {
  const { merged, chains, dependencies, isComplete } = resolution;
  const overrides = merged.folders.get("overrides");
  const [first] = chains;
  if (!overrides || !isComplete || !first || first.stop) return [];
  if (dependencies.buildOrder.some(({ bootstrap }) => bootstrap)) return [];
  return [{ kind: "mulle/overrides-alone", at: { path: overrides.path }, system }];
}

// src/formats/mulle/resolve/facts/builder.ts
var UNKNOWN_WAY = { way: "unknown" };
var DEFAULT_PREFERENCES = ["script", "cmake", "configure", "xcodebuild"];
var SOURCE_FOLDER = {
  kind: "reference",
  role: "path",
  what: "source folder",
  target: "missing"
};
function builderOf(resolution, chain, system) {
  const { project, merged, dependencies } = resolution;
  const { workspace } = project;
  const { name, winners } = chain;
  const dependency = dependencies.byName.get(name);
  const root = dependency?.isPresent ? project.folderOf(dependency.repository) : void 0;
  const isPrepared = merged.folders.has("bin") || winners.has("bin/pre-build.sh");
  if (root === void 0 || isPrepared || isBare(workspace, root)) return UNKNOWN_WAY;
  const srcdir = winners.get("srcdir");
  const preferences = preferencesOf(resolution, chain);
  const written = project.valueIn(srcdir);
  const isOpen = [srcdir, winners.get("build_preferences")].some(
    (file) => file && mayBeOutranked(resolution, chain, file)
  );
  if (isOpen || written === void 0 || /[#\r\n\ufeff]/.test(written)) return UNKNOWN_WAY;
  const folder = workspace.resolve(root, `./${written}`);
  const [line] = (srcdir && project.linesOf(srcdir)) ?? [];
  const lookup = line && { ...SOURCE_FOLDER, at: line.span, name: written };
  if (workspace.kind(folder) !== "folder" || isBare(workspace, folder)) {
    if (!lookup || !isCertainlyAbsent(workspace, folder)) return UNKNOWN_WAY;
    const candidates = workspace.list(root).flatMap((entry) => entry.kind === "folder" ? entry.name : []);
    return {
      way: "none",
      fault: { ...lookup, candidates, reason: { code: "mulle/not-in-repository", name } }
    };
  }
  const ways = preferences?.words ?? DEFAULT_PREFERENCES;
  for (let $items = ways, $index = 0; $index < $items.length; $index++) {
    const way = $items[$index];
    {
      if (way === "script") {
        if (winners.has("bin/build.sh")) return { way };
      } else if (way === "cmake" || way === "configure") {
        if (canStart(way, workspace, folder)) return { way, folder };
      } else if (way !== "xcodebuild" || system === "darwin") return UNKNOWN_WAY;
    }
  }
  if (ways.length === 0 || ways.includes("script") && !resolution.isComplete) return UNKNOWN_WAY;
  const reason = { code: "mulle/no-way-to-build", name };
  if (lookup) return { way: "none", fault: { ...lookup, exists: true, reason } };
  if (!preferences) return UNKNOWN_WAY;
  const value = preferences.words.join(" ");
  return {
    way: "none",
    fault: { kind: "invalid-value", at: preferences.at, what: "build_preferences", value, reason }
  };
}
function isBare(workspace, folder) {
  return workspace.list(folder).every(({ name }) => name.startsWith("."));
}
function isCertainlyAbsent(workspace, path) {
  const isHidden = workspace.isInSubmodule(path) || workspace.isBehindDanglingLink(path);
  return !isHidden && ["missing", "file"].includes(workspace.kind(path));
}
function canStart(program, workspace, folder) {
  const path = childPath(folder, program === "cmake" ? "CMakeLists.txt" : "configure");
  return workspace.kind(path) === "file" && (program === "cmake" || workspace.isExecutable(path) !== false);
}

// src/formats/mulle/resolve/facts/commands.ts
var BOTH = ["C", "CXX"];
var ARGUMENTS = [
  { key: "CMAKEFLAGS", program: "cmake", find: shellFlaw },
  { key: "configure_flags", program: "configure", find: shellFlaw },
  { key: "OTHER_CFLAGS", program: "cmake", find: brokenFlags, languages: BOTH },
  { key: "WARNING_CFLAGS", program: "cmake", find: brokenFlags, languages: BOTH },
  { key: "OTHER_CXXFLAGS", program: "cmake", find: brokenFlags, languages: ["CXX"] },
  { key: "OTHER_LDFLAGS", program: "cmake", find: brokenFlags, languages: BOTH },
  { key: "GCC_PREPROCESSOR_DEFINITIONS", program: "cmake", find: doubleDefine, languages: BOTH }
];
var SHELL_TOKEN = /\\[^]|'[^']*'|"(?:\\[^]|[^"\\])*"|\$\{[^}]{0,200}\}|[<>]&|&>|< ?\/|(?<special>\$\(|[`\n;&|()<'"]|(?<=[ \t])#.*)/g;
function commandFacts(resolution, system) {
  return [...resolution.chains, ...resolution.possible].flatMap((chain) => {
    const builder = builderOf(resolution, chain, system);
    if (builder.way === "none") return [builder.fault];
    return ARGUMENTS.flatMap(
      (argument) => brokenCommand(resolution, chain, builder, argument) ?? []
    );
  });
}
function brokenCommand(resolution, chain, builder, { key, program, find, languages }) {
  const file = chain.winners.get(key);
  if (!file || builder.way !== program && builder.way !== "unknown") return void 0;
  const spot = find(meant(linesOf(resolution, file)), program);
  if (!spot) return void 0;
  const isReached = "folder" in builder && (!languages || enablesAny(resolution.project, builder.folder, languages));
  const isCertain = isReached && !spot.isDoubtful && !mayBeOutranked(resolution, chain, file);
  if (!isCertain && file.owner.role === "dependency") return void 0;
  return {
    kind: "mulle/broken-command",
    ...spot,
    key,
    program,
    outcome: isCertain ? "refused" : "accepted"
  };
}
function shellFlaw(lines, program) {
  const text = lines.map(({ pieces }) => joined(pieces)).join("\n");
  for (const { index, groups } of text.matchAll(SHELL_TOKEN)) {
    const token = groups?.special;
    if (token === void 0 || token.startsWith("#") && program !== "cmake") continue;
    if (token === "$(" || token === "`") return void 0;
    const before = text.slice(0, token === "\n" ? index + 1 : index).split("\n");
    const line = lines[before.length - 1];
    if (!line) return void 0;
    const column = before.at(-1)?.length ?? 0;
    const at = token === "\n" ? line.at : placeOf(slice(line.pieces, column, column + 1), line);
    const isDoubtful = /^(?:[;&|]+[ \t]|\n)\s*[a-z]+(?:\s|$)/.test(text.slice(index));
    return { flaw: flawOfToken(token), at, line: line.at, isDoubtful };
  }
  return void 0;
}
function flawOfToken(token) {
  if (token === "\n") return "line-break";
  if (token.startsWith("#")) return "comment";
  return /['"]/.test(token) ? "open-quote" : "operator";
}
function brokenFlags(lines) {
  const index = lines.findIndex(({ pieces }) => !intended(pieces).endsWith("\\"));
  const next = index < 0 ? void 0 : lines[index + 1];
  if (!next || intended(next.pieces).trimStart().startsWith("#")) return void 0;
  return { flaw: "broken-flags", at: next.at, line: next.at };
}
function doubleDefine(lines) {
  const word = wordsOf(lines).find(({ pieces }) => intended(pieces).startsWith("-D"));
  return word && { flaw: "double-define", at: word.at, line: word.at };
}
function enablesAny({ workspace }, folder, languages) {
  const source = workspace.read(childPath(folder, "CMakeLists.txt"));
  const text = typeof source === "string" ? "" : source.text;
  const [, list] = /^[ \t]*project[ \t]*\(([^)]{0,500})\)/im.exec(text) ?? [];
  if (list === void 0) return false;
  const named = words(list.replace(/\bVERSION\s+\S+/, "")).slice(1);
  return named.length === 0 || languages.some((language2) => named.includes(language2));
}

// src/formats/mulle/resolve/facts/line-faults.ts
var LABELS = { url: "URL", destination: "destination", branch: "branch", scm: "scm", tag: "tag" };
function faultOf(line, fetch, strays) {
  const isFatal = fetch.isRequired || line.name === "";
  if (isArtefact(line)) {
    strays.add(line.pieces, { part: "a line that is taken for a URL", isFatal });
    return void 0;
  }
  if (!fetch.happens) return readingFault(line);
  const ignored = [...fetch.unusedFields, ...isArchive(line) ? ["branch", "tag"] : []];
  const fields = ["url", "branch", "tag"].filter((name) => !ignored.includes(name));
  for (let $items = fields, $index = 0; $index < $items.length; $index++) {
    const name = $items[$index];
    addStrays(line, name, fetch.isRequired, strays);
  }
  addStrays(line, "destination", false, strays);
  if (!line.scm.text) addStrays(line, "scm", true, strays);
  const [flaw] = fields.flatMap((name) => flawIn(line, name, isFatal) ?? []);
  return flaw && isFatal ? flaw : readingFault(line) ?? unknownScm(line) ?? flaw;
}
function addStrays(line, name, isFatal, strays) {
  strays.add(line[name].pieces, { part: `the ${LABELS[name]}`, isFatal });
}
function readingFault({ url, scm, name, at }) {
  if (url.text === "") {
    return { kind: "syntax-error", at, found: ";", expected: ["a URL"], reason: "mulle/no-url" };
  }
  if (url.text.split("/").includes("..")) return invalid2(url, "a URL", "mulle/relative-url");
  if (name === "") return invalid2(url, "a URL", "mulle/empty-name");
  return scm.text.startsWith("symlink") ? invalid2(scm, "the scm", "mulle/symlink-scm") : void 0;
}
function unknownScm({ scm }) {
  const isKnown = scm.text === "" || SCMS.some((name) => scm.text.startsWith(name)) || scm.text.includes(UNKNOWN);
  return isKnown ? void 0 : invalid2(scm, "the scm", "mulle/unknown-scm");
}
function invalid2({ at, pieces }, what, reason) {
  return { kind: "invalid-value", at, what, value: shown(pieces).trimEnd(), reason };
}
function flawIn(line, name, isFatal) {
  const { at, pieces } = line[name];
  const flawed = flawOf(line, name);
  if (!flawed) return void 0;
  const field = LABELS[name];
  return {
    kind: "syntax-error",
    at,
    found: shown(pieces.filter((piece) => !isStray(piece))),
    expected: [`a ${field}`],
    outcome: isFatal ? "refused" : "accepted",
    reason: { code: "mulle/flawed-field", field, isFatal, ...flawed }
  };
}
function flawOf(line, name) {
  const { text } = line[name];
  if (text.includes("#") && hasSpace(text, name)) {
    const isWholeLine = name === "url" && text.trimStart().startsWith("#");
    return { flaw: isWholeLine ? "indented-comment" : "trailing-comment" };
  }
  if (text.includes("${")) {
    const whole = intended(line.pieces);
    const rest = whole.slice(whole.indexOf("${") + "${".length);
    if (!rest.includes("}")) return { flaw: "unclosed-reference" };
    const [character] = /^[^A-Za-z_]|[^\w:./\\&;#@\ufffc-]/u.exec(rest) ?? [];
    return { flaw: "unfit-reference", character };
  }
  if (text.includes("$")) return { flaw: "no-braces" };
  const isLocalPath = name === "url" && /^(?:\/|file:)/.test(text) && text === text.trimEnd();
  return hasSpace(text, name) && !isLocalPath ? { flaw: "white-space" } : void 0;
}
function hasSpace(text, name) {
  return /[ \t]/.test(name === "url" ? text : text.trim());
}

// src/formats/mulle/resolve/facts/tarballs.ts
function tarballFacts({ project, tarballs, fetched }, strays) {
  if (tarballs.length === 0) return [];
  for (let $items = tarballs, $index = 0; $index < $items.length; $index++) {
    const { pieces } = $items[$index];
    strays.add(pieces, { part: "the path", isFatal: true });
  }
  const fetchedInto = new PathSet([
    childPath(project.root, STASHES),
    ...fetched.map((repository) => project.folderOf(repository))
  ]);
  const { workspace, root } = project;
  const pathsIn = cached(
    (folder) => workspace.list(workspace.resolve(root, folder)).map(({ name }) => folder + name)
  );
  return mapPresent(tarballs, (line) => tarballReference(line, project, fetchedInto, pathsIn));
}
function tarballReference(line, { workspace, root }, fetchedInto, pathsIn) {
  const name = intended(line.pieces);
  if (isArtefact(line) || name.startsWith("/") || name.includes(UNKNOWN)) return void 0;
  const path = workspace.resolve(root, name);
  const kind = workspace.kind(path);
  const lookup = { kind: "reference", role: "path", at: line.at, what: "tarball", name };
  if (kind === "file") return { ...lookup, target: { path } };
  const sought = { paths: [path], isFetched: fetchedInto.contains(path) };
  const fact = { ...lookup, target: "missing", sought };
  if (kind === "folder") return { ...fact, reason: "mulle/tarball-is-folder" };
  const variant = workspace.caseVariant(path);
  if (variant !== void 0) return { ...fact, reason: { code: "case-differs", variant } };
  const mayExist = kind === "outside" || fetchedInto.contains(path) || workspace.isGitIgnored(path) || workspace.isBehindDanglingLink(path) || workspace.isInSubmodule(path);
  if (mayExist) return { ...fact, outcome: "unknown" };
  return { ...fact, candidates: pathsIn(name.slice(0, name.lastIndexOf("/") + 1)) };
}

// src/formats/mulle/resolve/facts/fetching.ts
function fetchFacts(resolution, strays) {
  const { project, lists, dependencies } = resolution;
  const fetchOf = fetchPlan(resolution);
  const lines = lists.all.flatMap((list) => list.lines);
  const ownLists = groupBy(lines.filter(isOwn), ({ list }) => list);
  const byFolder = groupBy(resolution.fetched, (line) => project.folderOf(line));
  return [
    ...lines.flatMap((line) => faultOf(line, fetchOf(line), strays) ?? []),
    ...[...ownLists].map(([at, lines2]) => ({ kind: "mulle/list", at, lines: lines2 })),
    { kind: "mulle/destinations", at: { path: project.entry }, byFolder },
    { kind: "graph", at: { path: project.entry }, graph: dependencies.graph },
    ...[...dependencies.repeats].filter(([, listed]) => isOwn(listed)).map(([{ at, name }, listed]) => ({ kind: "mulle/repeat", at, name, listed })),
    ...unfetched(resolution),
    ...tarballFacts(resolution, strays)
  ];
}
function fetchPlan(resolution) {
  const { project, merged, lists, expander } = resolution;
  const fetched = /* @__PURE__ */ new Set([
    ...resolution.fetched,
    ...lists.read(merged.top.get("repositories")).named,
    ...lists.all.flatMap(({ named }) => named.filter(isEmbedded))
  ]);
  const requiredNames = cached((key) => {
    const file = merged.top.get(key);
    return file && new Set(expander.linesOf(file)?.map(({ pieces }) => intended(pieces)));
  });
  const isRequired = (line) => {
    if (isEmbedded(line)) {
      return !isOwn(line) || (requiredNames("embedded_required")?.has(line.name) ?? true);
    }
    const isListed = line.list === merged.top.get("repositories");
    return requiredNames("required")?.has(line.name) ?? isListed;
  };
  const unusedFields = [];
  if (merged.folders.get("bin")?.files.has("clone.sh")) unusedFields.push("url", "branch", "tag");
  if (project.valueIn(project.option("override_branch")) !== "") unusedFields.push("branch");
  return (line) => ({
    happens: fetched.has(line) || !hasProperName(line) && !isOnlyForOrder(resolution, line),
    isRequired: isRequired(line),
    unusedFields
  });
}
function isOnlyForOrder({ system }, line) {
  const { list } = line;
  return !isOwn(line) && !isEmbedded(line) && list !== list.owner.fold(system).top.get(list.key);
}
function unfetched({ dependencies: { byName }, isComplete }) {
  if (!isComplete) return [];
  return [...byName.values()].flatMap(({ list: variant, needs }) => {
    if (!variant) return [];
    const missing = needs.filter(({ name }) => !byName.has(name));
    return missing.map(({ name, at }) => ({ kind: "mulle/unfetched", at, name, variant }));
  });
}
function localCopiesNothing(project, system) {
  const { workspace, local, shared } = project;
  const hasEntries = ({ path }) => workspace.list(path).some(({ name }) => /^[\w-]/.test(name));
  if (!WITH_GNU_TAR.includes(system) || !hasEntries(local) || !hasEntries(shared)) return [];
  const isCopied = ({ isLink, key, system: named }) => !isLink && (named ? named === system : !isDotted(key));
  return local.files.some(isCopied) ? [] : [{ kind: "mulle/nothing-copied", at: { path: local.path } }];
}

// src/formats/mulle/model/causes.ts
function hiddenBy(by, layer) {
  return { why: { code: "mulle/hidden", layer }, by };
}
function causeInMerge(file, taken, system) {
  const other = [file.system, file.folder?.system].find((named) => named && named !== system);
  if (other) return { why: { code: "mulle/other-system", system: other } };
  if (!survivesFolding(file, system)) return { why: "mulle/dotted" };
  if (isUncopiedLink(file)) return { why: "mulle/link" };
  const [neighbour] = taken.values();
  const folder = file.folder && neighbour?.folder;
  if (folder && folder !== file.folder) return { why: "mulle/folder-replaced", by: folder };
  const by = taken.get(buildKeyOf(file));
  if (!by) return { why: "mulle/not-read" };
  const variant = by.owner === file.owner ? system : "local";
  return { why: { code: "mulle/replaced", variant }, by };
}

// src/formats/mulle/resolve/facts/layout.ts
function layoutFacts(project, resolutions, roster) {
  const isReferenced = ({ folder, key }) => {
    const name = folder ? `${folder.name}/${key}` : key;
    return resolutions.some(({ expander }) => expander.referenced.has(name));
  };
  const mayHideReferences = resolutions.some(
    ({ expanded }) => expanded.some((file) => !project.linesOf(file))
  );
  const facts = [];
  for (const [path, files] of groupBy(project.files, unreadFolderOf)) {
    if (path !== void 0) {
      if (!files.some(isReferenced))
        facts.push({ kind: "mulle/unread-folder", at: { path }, files, roster });
      continue;
    }
    for (let $items = files, $index = 0; $index < $items.length; $index++) {
      const file = $items[$index];
      {
        const isUsed = isReferenced(file) || mayHideReferences && !file.folder;
        facts.push({
          kind: "mulle/file",
          at: file,
          file,
          position: positionOf(file),
          isReferenced: isUsed
        });
      }
    }
  }
  return [...facts, ...overridden(project, resolutions)];
}
function unreadFolderOf({ folder, key }) {
  if (!folder || folder.name === "bin" || folder.name === "config") return void 0;
  if (!holdsBuildSettings(folder.name)) return folder.path;
  const [subfolder, rest] = key.split("/", 2);
  return rest === void 0 || subfolder === "bin" ? void 0 : `${folder.path}/${subfolder ?? ""}`;
}
function positionOf({ folder, key }) {
  if (!folder) return "top";
  if (folder.name === "config") return "config";
  return folder.name === "bin" || key.startsWith("bin/") ? "bin" : "build";
}
function overridden(project, resolutions) {
  const rivals = /* @__PURE__ */ new Map();
  const spared = /* @__PURE__ */ new Set();
  for (let $items = resolutions, $index = 0; $index < $items.length; $index++) {
    const { merged, chains } = $items[$index];
    {
      const overrides = merged.folders.get("overrides")?.files;
      const stop = chains.findIndex((chain) => chain.stop);
      const stopped = stop < 0 ? [] : chains.slice(stop);
      for (let $items2 = stopped, $index2 = 0; $index2 < $items2.length; $index2++) {
        const { winners } = $items2[$index2];
        for (const file of winners.values()) spared.add(file);
      }
      for (const { name, files } of merged.folders.values()) {
        if (name === "overrides" || name === "bin") continue;
        for (const file of files.values()) {
          const rival = overrides?.get(file.key);
          if (rival?.owner === project.shared) rivals.set(file, rival);
          else spared.add(file);
        }
      }
    }
  }
  return [...rivals].filter(([file]) => file.owner === project.shared && !spared.has(file)).filter(([{ key }]) => key !== "final" && !isScript(key)).map(([file, by]) => ({
    kind: "loss",
    at: file,
    key: file.key,
    values: [],
    ...hiddenBy(by, "overrides")
  }));
}

// src/formats/mulle/resolve/facts/symbols.ts
var REQUIRED_LISTS = [
  ["required", "built"],
  ["embedded_required", "embedded"]
];
function settingDefinitions(project) {
  return project.files.filter(isEverUsed).map((at) => {
    const what = at.folder || isKnownKey(at.key) ? "setting" : "variable";
    return { kind: "definition", at, what, name: at.key };
  });
}
function repositorySymbols({ project, fetched, lists, dependencies }) {
  const what = "repository";
  const imports = lists.all.flatMap(({ named }) => named).filter((line) => !isEmbedded(line));
  return [
    ...fetched.map(({ name, url }) => ({ kind: "definition", at: url.at, what, name })),
    ...imports.map(({ name, url }) => {
      const found = dependencies.byName.get(name);
      const target = found?.isPresent ? { path: project.folderOf(found.repository) } : "obscured";
      return { kind: "reference", role: "import", at: url.at, what, name, target };
    })
  ];
}
function buildFolderReferences(project, roster) {
  const usable = project.files.filter(isEverUsed);
  return [...new Set(usable.flatMap(({ folder }) => folder ?? []))].flatMap((at) => {
    const name = repositoryOfFolder(at.name);
    if (name === void 0) return [];
    return lookUp({ kind: "mulle/unlisted-folder", at, name, roster }, roster.built);
  });
}
function requiredReferences({ merged, expander }, roster) {
  return REQUIRED_LISTS.flatMap(([key, among]) => {
    const file = merged.top.get(key);
    return ((file && expander.linesOf(file)) ?? []).map(({ at, pieces }) => ({ at, name: intended(pieces) })).filter(({ name }) => name.trim() !== "" && !name.includes(UNKNOWN) && !name.includes("#")).map(
      (line) => lookUp({ kind: "mulle/unlisted-required", ...line, among, roster }, roster[among])
    );
  });
}
function lookUp(unlisted, repositories) {
  const { at, name, roster } = unlisted;
  const found = repositories.get(name);
  if (!found && roster.isCertain) return unlisted;
  const target = found?.url.at ?? "obscured";
  return { kind: "reference", role: "name", at, what: "repository", name, target };
}

// src/formats/mulle/resolve/facts/system.ts
function systemFacts(resolution, roster) {
  const { project, merged, expander } = resolution;
  const strays = new Strays();
  const facts = [
    ...expander.facts,
    ...versionFacts(resolution, strays),
    ...optionFacts(resolution, strays),
    ...fetchFacts(resolution, strays),
    ...buildFacts(resolution, strays),
    ...settingFacts(resolution, strays),
    ...repositorySymbols(resolution),
    ...requiredReferences(resolution, roster),
    ...folderFacts(resolution),
    ...[...merged.top].map(([key, at]) => ({ kind: "mulle/copied", at, key })),
    ...strays.facts
  ];
  const isOwn2 = ({ at }) => [project.shared, project.local].some(({ path }) => at.path.startsWith(`${path}/`));
  return facts.filter((fact) => !isTolerated(fact) || isOwn2(fact));
}
function isTolerated({ kind, outcome = "refused", reason }) {
  if (reason === "mulle/list-dropped") return false;
  return kind === "mulle/stray-character" || outcome !== "refused";
}
function versionFacts({ project }, strays) {
  const files = [project.local, project.shared].map((folder) => folder.fileAt("version"));
  const file = files.find((candidate) => project.valueIn(candidate) !== "");
  const lines = file && project.linesOf(file);
  return lines ? checkVersion(lines.map(literalLine), strays) : [];
}
function optionFacts({ project, chains }, strays) {
  const read = chains.length > 0 ? OPTION_CHOICES : OPTION_CHOICES.filter(({ by }) => by === "fetch");
  return read.flatMap(({ key, allowed }) => {
    const file = project.option(key);
    const lines = (file && project.linesOf(file)) ?? [];
    return checkChoice(lines.map(literalLine), key, allowed, strays);
  });
}
function settingFacts(resolution, strays) {
  const { project, merged, expanded } = resolution;
  const inFolders = [...merged.folders.values()].filter(({ name }) => holdsBuildSettings(name)).flatMap(({ files: files2 }) => [...files2.values()]);
  const options = project.local.filesIn("config");
  const isSetting2 = (file) => !REPOSITORY_LISTS.has(file.key) && !file.key.includes("/") && !isScript(file.key) && !isDocument(file.key) && project.looksLikeSetting(file);
  const files = [...expanded, ...inFolders, ...options.filter(({ key }) => CONFIG_KEYS.has(key))];
  return files.filter(isSetting2).flatMap((file) => {
    const lines = project.linesOf(file);
    if (!lines) return [];
    for (let $items = lines, $index = 0; $index < $items.length; $index++) {
      const line = $items[$index];
      strays.add(literalLine(line).pieces);
    }
    return [{ kind: "mulle/setting", at: file, file, lines, variables: merged.top }];
  });
}
function folderFacts({ project, merged, system }) {
  return [...merged.folders.keys()].flatMap((name) => {
    const owners = [project.local, project.shared];
    const twins = owners.flatMap((owner) => passedOver(owner, name, system));
    const [local, shared] = owners.map((owner) => owner.fold(system).folders.get(name));
    if (!local || !shared) return twins;
    return [...twins, { kind: "mulle/replaced-folder", at: local, local, shared }];
  });
}
function passedOver(owner, name, system) {
  const plain = owner.fold(system).folders.get(name);
  const usable = owner.filesIn(name).filter((file) => isTaken(file, system));
  const folder = usable.find((file) => file.folder?.path !== plain?.path)?.folder;
  return plain && folder ? [{ kind: "mulle/passed-over-folder", at: folder, folder, plain }] : [];
}

// src/formats/mulle/resolve/chain.ts
var NO_FILES = /* @__PURE__ */ new Map();
var Chains = class {
  constructor(project, system, buildOrder) {
    this.project = project;
    this.system = system;
    const positions = new Map(buildOrder.map((dependency, position) => [dependency, position]));
    const offers = [...positions].flatMap(
      ([dependency, position]) => [...new Set(dependency.bootstrap?.files.map(({ folder }) => folder?.name))].flatMap(
        (name) => name ? { layer: this.#layerOf(dependency, name), position } : []
      )
    );
    this.#offers = groupBy(
      offers.sort((a, b) => b.position - a.position),
      ({ layer }) => layer.name
    );
    let earlierStop;
    this.built = [...positions].map(([dependency, position]) => {
      const chain = this.#chain(dependency, position, earlierStop);
      earlierStop ??= chain.stop;
      return chain;
    });
  }
  #offers;
  /** For a repository that an absent dependency may bring in. */
  possible(name) {
    return this.#chain({ name }, 0, void 0);
  }
  #chain(repository, position, earlierStop) {
    const { name, bootstrap } = repository;
    const layers = [];
    const winners = /* @__PURE__ */ new Map();
    const copy = (layer, skipped) => {
      layers.push(skipped ? { ...layer, skipped } : layer);
      this.project.budget.spend(layer.files.size, { path: this.project.entry });
      for (const [key, file] of skipped ? [] : layer.files) {
        const overrides = layer.name === "overrides" && !isScript(key);
        if (overrides || !winners.has(key)) winners.set(key, file);
      }
    };
    copy(this.#projectLayer(name + BUILD_SUFFIX));
    if (bootstrap) copy(this.#ownScripts(repository));
    const afterStop = cutOff(earlierStop, false);
    copy(this.#projectLayer("settings"), afterStop);
    const stop = earlierStop ? void 0 : this.#finalAmong(winners);
    const byProject = afterStop ?? cutOff(stop, true);
    for (let $items = this.#offers.get(name + BUILD_SUFFIX) ?? [], $index = 0; $index < $items.length; $index++) {
      const { layer, position: offered } = $items[$index];
      {
        const beyond = bootstrap && offered < position ? builtEarlier(layer, name) : void 0;
        copy(layer, byProject ?? beyond ?? cutOff(this.#finalAmong(winners), true));
      }
    }
    copy(this.#projectLayer("overrides"), byProject);
    return { name, layers, winners, stop };
  }
  #finalAmong(winners) {
    const file = winners.get("final");
    return this.project.valueIn(file) === "YES" ? file : void 0;
  }
  #projectLayer = cached((name) => {
    const { project, system } = this;
    const files = project.merged(system).folders.get(name)?.files ?? NO_FILES;
    return { owners: [project.local, project.shared], name, files };
  });
  #layerOf({ name: dependency, bootstrap }, name) {
    const folder = bootstrap?.fold(this.system).folders.get(name);
    const files = folder?.files ?? NO_FILES;
    return { owners: bootstrap ? [bootstrap] : [], name, dependency, files };
  }
  /** A dependency's `bin` becomes that of its own build folder. */
  #ownScripts(repository) {
    const layer = this.#layerOf(repository, "bin");
    const scripts = [...layer.files.values()].filter(({ key }) => isScript(key));
    return { ...layer, files: new Map(scripts.map((file) => [buildKeyOf(file), file])) };
  }
};
function cutOff(by, isOwn2) {
  return by && { why: { code: "mulle/final", isOwn: isOwn2 }, by };
}
function builtEarlier({ dependency = "" }, repository) {
  return { why: { code: "mulle/built-earlier", dependency, repository } };
}

// src/formats/mulle/resolve/dependencies.ts
function resolveDependencies(project, system, lists) {
  const { top } = project.merged(system);
  const own = lists.read(top.get("repositories")).named;
  const additional = lists.read(top.get("additional_repositories")).named;
  const open = (repository) => openDependency(project, system, lists, repository);
  const byName = new Map([...own, ...additional].map((line) => [line.name, open(line)]));
  const named = (lines) => lines.flatMap(({ name }) => byName.get(name) ?? []);
  const listed = new Map(own.map((line) => [line.name, line]));
  const batches = [own];
  const fetchOrder = /* @__PURE__ */ new Set();
  let round = [...inFetchOrder(own), ...inFetchOrder(additional)];
  for (let depth = 1; round[0]; depth++) {
    enforce("chainLength", depth, round[0].at);
    const found = named(round).map((dependency) => {
      fetchOrder.add(dependency);
      const added = lists.read(dependency.list).named.filter(({ name }) => !listed.has(name));
      for (let $items = added, $index = 0; $index < $items.length; $index++) {
        const line = $items[$index];
        {
          listed.set(line.name, line);
          getOrAdd(byName, line.name, () => open(line));
        }
      }
      return added;
    });
    for (let $items = found, $index = 0; $index < $items.length; $index++) {
      const added = $items[$index];
      batches.push(added);
    }
    round = inFetchOrder(found.flat());
  }
  const list = batches.reverse().flat();
  const graph = graphOf(new Set(named([...additional, ...own, ...list])), byName);
  const repeats = repeatsOf(project, additional, listed);
  const isCircular = cyclesIn(graph).length > 0;
  const buildOrder = isCircular ? named(list) : needsFirst([...additional, ...list], byName, repeats);
  return { byName, fetchOrder: [...fetchOrder], buildOrder, repeats, graph };
}
function repeatsOf(project, additional, listed) {
  const spelt = (line) => {
    const { url, branch, scm, tag } = line;
    return [
      url.text,
      project.folderOf(line),
      branch.text || "master",
      scm.text || "git",
      tag.text
    ].join(";");
  };
  return new Map(
    additional.flatMap((line) => {
      const other = listed.get(line.name);
      return other && spelt(other) !== spelt(line) ? [[line, other]] : [];
    })
  );
}
function openDependency(project, system, lists, repository) {
  const folder = project.folderOf(repository);
  const isPresent = !folder.includes(UNKNOWN) && project.workspace.kind(folder) === "folder";
  const bootstrap = isPresent ? project.bootstrapIn(folder) : void 0;
  const list = bootstrap?.fold(system).top.get("repositories");
  const needs = lists.read(bootstrap?.fileAt("repositories")).named;
  return { name: repository.name, repository, isPresent, bootstrap, list, needs };
}
function inFetchOrder(repositories) {
  return repositories.toSorted((a, b) => compareText(`${a.url.text};`, `${b.url.text};`));
}
function graphOf(all, byName) {
  const edges = [...all].flatMap(
    (from) => from.needs.flatMap(({ name, at }) => {
      const to = byName.get(name);
      return to ? [{ relation: "depends", from, to, at }] : [];
    })
  );
  return { edges };
}
function needsFirst(starts, byName, repeats) {
  const order = [];
  const done = /* @__PURE__ */ new Set();
  function visit(line, depth) {
    const dependency = byName.get(line.name);
    const isRepeat = repeats.has(line);
    if (!dependency || done.has(dependency) && !isRepeat) return;
    enforce("chainLength", depth, line.at);
    for (let $items = dependency.needs, $index = 0; $index < $items.length; $index++) {
      const needed = $items[$index];
      visit(needed, depth + 1);
    }
    order.push(dependency);
    if (!isRepeat) done.add(dependency);
  }
  for (let $items = starts, $index = 0; $index < $items.length; $index++) {
    const line = $items[$index];
    visit(line, 1);
  }
  return order;
}

// src/formats/mulle/resolve/expansion.ts
var STEPS_FOR_A_LINE = 50;
var JUDGED_LISTS = /* @__PURE__ */ new Set([...REPOSITORY_LISTS, "tarballs", "required", "embedded_required"]);
var OVERLOOKED = { outcome: "accepted", reason: "mulle/list-dropped" };
var GIT_VARIABLE = /^GIT_(?:BRANCH$|REMOTE_)/;
var Expander = class {
  constructor(project, system) {
    this.project = project;
    this.system = system;
    /** Every name that was looked up. */
    this.referenced = /* @__PURE__ */ new Set();
    /** The references, and which variable reads which. */
    this.facts = [];
    this.substitutions = [];
    this.#edges = [];
    this.#vertexOf = cached(({ key }) => ({ name: key }));
    this.#expanded = /* @__PURE__ */ new Map();
    /** The files that wait for the value of a variable. */
    this.#waiting = [];
    this.#variablesIn = cached(
      (owner) => [...owner.fold(this.system).top.keys()].filter((key) => !isKnownKey(key))
    );
    const graph = { edges: this.#edges, blames: "first-name", verdictOn };
    this.facts.push({ kind: "graph", at: { path: project.entry }, graph });
  }
  #edges;
  #vertexOf;
  #expanded;
  #waiting;
  /** Set while a list is expanded whose failure the tool overlooks. */
  #attempt;
  /** Absent if the file cannot be known. */
  linesOf(file) {
    return getOrAdd(this.#expanded, file, () => {
      const written = this.project.linesOf(file);
      const lines = written && concatMap(written, (line) => splitLines(this.#expandLine(line, file)));
      if (lines && JUDGED_LISTS.has(file.key)) this.project.spendOnEntries(file, lines.length);
      return lines;
    });
  }
  /** None if the expansion fails. To be asked last, since each variable is judged only once. */
  linesIfSound(file) {
    const attempt = { hasFailed: false };
    this.#attempt = attempt;
    const lines = this.linesOf(file) ?? [];
    this.#attempt = void 0;
    return attempt.hasFailed ? [] : lines;
  }
  #expandLine(line, file) {
    const at = line.span;
    const pieces = this.#expand(line, file);
    const formsReference = pieces.some(({ via }) => via) && joined(pieces).split("\n").some(this.project.syntax.hasReference);
    return { at, pieces: formsReference ? [{ text: UNKNOWN, at }] : pieces };
  }
  #expand(expression, file) {
    const at = expression.span;
    if (expression.kind === "text") return [{ text: expression.value, at }];
    if (expression.kind === "join") return this.#expandAll(expression.parts, file);
    const computed = expression.kind === "reference" ? expression.computed : void 0;
    return computed ? this.#substitute(this.#expand(computed, file), at, file) : [];
  }
  #expandAll(parts, file) {
    let substituted = 0;
    return parts.flatMap((part) => {
      const pieces = this.#expand(part, file);
      if (part.kind === "reference") substituted += lengthOf(pieces);
      enforce("valueSize", substituted, part.span);
      return pieces;
    });
  }
  #substitute(inside, at, file) {
    this.project.spendOnEntries(file, 1);
    const text = joined(inside);
    const body = this.project.syntax.bodyOf(text);
    if (!body) return withBraces(inside, at);
    const { name, hasDefault } = body;
    const lookup = { kind: "reference", role: "variable", what: "variable", name, at };
    if (name.includes(UNKNOWN) || GIT_VARIABLE.test(name)) {
      this.facts.push({ ...lookup, target: "obscured" });
      this.substitutions.push({ at, name, pieces: [{ text: UNKNOWN, at }] });
      return [{ text: UNKNOWN, at }];
    }
    this.referenced.add(name);
    const via = { name, at };
    for (let $items = this.#definitions(name, file), $index = 0; $index < $items.length; $index++) {
      const variable = $items[$index];
      {
        const value = this.#valueOf(variable, file, at);
        if (value.length === 0) continue;
        this.facts.push({ ...lookup, target: variable });
        this.substitutions.push({ at, name, variable });
        return value.map(({ text: text2, at: at2 }) => ({ text: text2, at: at2, via }));
      }
    }
    const fallback = hasDefault ? slice(inside, name.length + ":-".length, text.length) : [];
    this.substitutions.push({ at, name, pieces: fallback.length > 0 ? fallback : void 0 });
    if (fallback.length > 0 || !this.#isEmptyAnError) {
      this.facts.push({ ...lookup, target: "obscured" });
      return fallback;
    }
    const reason = this.#whyUndefined(body, file);
    const candidates = this.#variablesIn(file.owner);
    if (this.#attempt) this.#attempt.hasFailed = true;
    const verdict = this.#attempt ? OVERLOOKED : { reason };
    this.facts.push({ ...lookup, target: "missing", candidates, ...verdict });
    return [{ text: UNKNOWN, at }];
  }
  /** Strongest first. The local folder is expanded before the shared one is read. */
  #definitions(name, { owner }) {
    const { project, system } = this;
    const files = owner.role === "dependency" ? [findIn(project.merged(system), name), owner.fileAt(name)] : [.../* @__PURE__ */ new Set([project.local, owner])].map((folder) => findIn(folder.fold(system), name));
    return files.filter((file) => file !== void 0);
  }
  #valueOf(variable, reader, at) {
    const [from, to] = [this.#vertexOf(reader), this.#vertexOf(variable)];
    this.#edges.push({ relation: "reads", from, to, at, isTolerated: !!this.#attempt });
    if (this.#attempt && from === to) this.#attempt.hasFailed = true;
    enforce("chainLength", this.#waiting.push(reader), at);
    const lines = this.#waiting.includes(variable) ? void 0 : this.linesOf(variable);
    this.#waiting.pop();
    if (!lines) return [{ text: UNKNOWN, at }];
    const pieces = joinLines(lines, at);
    const length = lengthOf(pieces);
    enforce("valueSize", length, at);
    this.project.budget.spend(length + STEPS_FOR_A_LINE * Math.max(lines.length - 1, 0), at);
    return pieces;
  }
  get #isEmptyAnError() {
    const option = this.project.valueIn(this.project.option("empty_expansion_is_error"));
    return option === "" || option === "YES";
  }
  #variablesIn;
  #whyUndefined({ name, hasDefault }, file) {
    if (isScript(file.key) || isDocument(file.key)) return "mulle/taken-for-variable";
    const [empty] = this.#definitions(name, file);
    if (empty) return { code: "mulle/empty-variable", file: empty };
    const link = file.owner.fileAt(name);
    if (link?.isLink) return { code: "mulle/linked-variable", file: link };
    const unseen = file.owner.role === "local" && this.project.shared.fold(this.system).top.get(name);
    if (unseen) return { code: "mulle/shared-from-local", file: unseen };
    if (hasDefault) return "mulle/empty-default";
    if (/^\w+[-:]/.test(name)) return "mulle/default-syntax";
    return { code: "mulle/no-variable", name, folder: file.owner };
  }
};
function verdictOn([first, ...others]) {
  if (others.length > 0) return { reason: "mulle/endless-expansion" };
  return first?.isTolerated ? OVERLOOKED : { reason: "mulle/self-reference" };
}
function withBraces(inside, { source, start, end }) {
  return [
    { text: "$", at: source.span(start, start + 1) },
    { text: "{", at: source.span(start + 1, start + 2) },
    ...inside,
    { text: "}", at: source.span(end - 1, end) }
  ];
}
function lengthOf(pieces) {
  return pieces.reduce((sum, { text }) => sum + text.length, 0);
}

// src/formats/mulle/resolve/lists.ts
var NO_LIST = { lines: [], named: [], isCertain: true };
var Lists = class {
  constructor(expander, syntax) {
    this.expander = expander;
    this.syntax = syntax;
    this.all = [];
    this.read = cached((file) => {
      if (!file) return NO_LIST;
      const expanded = this.expander.linesOf(file);
      const lines = (expanded ?? []).map((line) => parseRepository(line, file, this.syntax));
      const named = lines.filter((line) => hasProperName(line) && !isArtefact(line));
      const isCertain = expanded !== void 0 && named.length === lines.length;
      const list = { lines, named: lastOfEachName(named), isCertain };
      this.all.push(list);
      return list;
    });
  }
};

// src/formats/mulle/resolve/resolution.ts
var NOT_EXPANDED = /* @__PURE__ */ new Set(["motd", "minions", "config", "bin"]);
function resolve(project, system) {
  const merged = project.merged(system);
  const expander = new Expander(project, system);
  const expanded = [...merged.top.values()].filter(
    (file) => isExpanded(file) && project.looksLikeSetting(file)
  );
  for (let $items = expanded, $index = 0; $index < $items.length; $index++) {
    const file = $items[$index];
    expander.linesOf(file);
  }
  const lists = new Lists(expander, project.syntax);
  const dependencies = resolveDependencies(project, system, lists);
  const all = [...dependencies.byName.values()];
  const embedded = lists.read(merged.top.get("embedded_repositories")).named;
  const isCertain = lists.all.every((list) => list.isCertain);
  for (let $items = all, $index = 0; $index < $items.length; $index++) {
    const { bootstrap } = $items[$index];
    lists.read(bootstrap?.fileAt("embedded_repositories"));
  }
  const tops = dependencies.fetchOrder.flatMap(({ bootstrap }) => bootstrap?.fold(system) ?? []);
  const tarballs = expandJoinedLists([merged, ...tops], expander);
  const absent = all.filter(({ isPresent }) => !isPresent).map(({ repository }) => repository);
  const isComplete = isCertain && absent.length === 0 && !project.isMaster;
  const chains = new Chains(project, system, dependencies.buildOrder);
  const unlisted = buildFolderNames(merged).filter((name) => !dependencies.byName.has(name));
  return {
    project,
    system,
    merged,
    expander,
    expanded,
    lists,
    tarballs,
    dependencies,
    fetched: [...embedded, ...all.map(({ repository }) => repository)],
    chains: chains.built,
    possible: isComplete ? [] : unlisted.map((name) => chains.possible(name)),
    absent,
    isCertain,
    isComplete
  };
}
function expandJoinedLists(folders, expander) {
  const listsOf = (key) => folders.flatMap(({ top }) => top.get(key) ?? []);
  const [brews, tarballs] = [listsOf("brews"), listsOf("tarballs")];
  const isOverlooked = (file) => file.owner.role === "dependency" && (file === brews[0] || file === tarballs[0]);
  const linesOf2 = cached(
    (file) => isOverlooked(file) ? expander.linesIfSound(file) : expander.linesOf(file) ?? []
  );
  const all = [...brews, ...tarballs];
  for (let $items = [...all.filter((list) => !isOverlooked(list)), ...all], $index = 0; $index < $items.length; $index++) {
    const file = $items[$index];
    linesOf2(file);
  }
  return tarballs.flatMap(linesOf2);
}
function isExpanded({ key }) {
  return !NOT_EXPANDED.has(key) && !holdsBuildSettings(key);
}
function buildFolderNames({ folders }) {
  return [...folders.keys()].flatMap((folder) => repositoryOfFolder(folder) ?? []);
}
function holdsFor({ project, system, dependencies }, other) {
  const fetched = [...dependencies.byName.values()].flatMap(({ bootstrap }) => bootstrap ?? []);
  return [project.local, project.shared, ...fetched].every(
    ({ files }) => !files.some((file) => namesSystem(file, system) || namesSystem(file, other))
  );
}

// src/formats/mulle/resolve/settings.ts
function buildSettings({ project, system }, chain) {
  const settings = /* @__PURE__ */ new Map();
  const losses2 = [];
  for (let $items = chain.layers, $index = 0; $index < $items.length; $index++) {
    const layer = $items[$index];
    {
      const written = layer.owners.flatMap((owner) => owner.filesIn(layer.name));
      for (let $items2 = written.filter(({ key }) => !isDocument(key)), $index2 = 0; $index2 < $items2.length; $index2++) {
        const file = $items2[$index2];
        {
          const key = buildKeyOf(file);
          const steps = [...suffixSteps(file), ...layerSteps(layer, file, chain)];
          if (chain.winners.get(key) === file) settings.set(key, writtenValues(project, file, steps));
          else losses2.push(lossOf(project, file, causeInChain(file, layer, chain, system)));
        }
      }
    }
  }
  return sortedByKey(settings, losses2);
}
function rootSettings({
  project,
  system,
  merged,
  expanded,
  expander
}) {
  const settings = /* @__PURE__ */ new Map();
  for (let $items = expanded.filter(({ key }) => !isDocument(key) && !isScript(key)), $index = 0; $index < $items.length; $index++) {
    const file = $items[$index];
    {
      const steps = suffixSteps(file);
      const values = expander.linesOf(file)?.map((line) => expandedValue(line, steps));
      settings.set(file.key, values ?? writtenValues(project, file, steps));
    }
  }
  const losses2 = project.files.filter((file) => !file.folder && merged.top.get(file.key) !== file).filter((file) => file.system ?? survivesFolding(file, system)).map((file) => lossOf(project, file, causeInMerge(file, merged.top, system)));
  return sortedByKey(settings, losses2);
}
function sortedByKey(settings, losses2) {
  return {
    settings: new Map([...settings].sort(([a], [b]) => compareText(a, b))),
    losses: losses2.toSorted((a, b) => compareText(a.key, b.key))
  };
}
function writtenValues(project, file, steps) {
  if (isScript(file.key)) return [{ text: file.path, at: file, steps }];
  const lines = project.looksLikeSetting(file) ? project.linesOf(file) : void 0;
  if (!lines) return [{ text: file.path, at: file, steps, unknown: true }];
  return lines.map((line) => ({ text: textOfLine(line), at: line.span, steps }));
}
function expandedValue({ at, pieces }, steps) {
  const variables = /* @__PURE__ */ new Map();
  for (let $items = pieces, $index = 0; $index < $items.length; $index++) {
    const { via, at: at2 } = $items[$index];
    {
      if (!via || variables.has(via.name)) continue;
      variables.set(via.name, { how: "with variable", name: via.name, at: at2 });
    }
  }
  const unknown = pieces.some(({ text }) => text === UNKNOWN);
  return { text: shown(pieces), at, steps: [...steps, ...variables.values()], unknown };
}
function suffixSteps({ system, folder }) {
  const name = system ?? folder?.system;
  return name ? [{ how: "chosen for", name }] : [];
}
function layerSteps({ name, dependency }, { folder }, chain) {
  if (dependency === chain.name) return [{ how: "shipped with", name: dependency, at: folder }];
  if (dependency) return [{ how: "inherited from", name: dependency, at: folder }];
  if (name === "settings") return [{ how: "inherited from", name, at: folder }];
  return name === "overrides" ? [{ how: "imposed by", name, at: folder }] : [];
}
function lossOf(project, file, cause) {
  const values = isEverUsed(file) ? writtenValues(project, file, []) : [];
  const at = values[0]?.at ?? file;
  return { key: buildKeyOf(file), values: values.map(({ text }) => text), at, ...cause };
}
function causeInChain(file, layer, chain, system) {
  const key = buildKeyOf(file);
  if (layer.files.get(key) !== file) return causeInMerge(file, layer.files, system);
  if (layer.skipped) return layer.skipped;
  const by = chain.winners.get(key);
  const winner = chain.layers.find(({ files }) => files.get(key) === by);
  return hiddenBy(by, winner?.dependency ?? winner?.name ?? key);
}

// src/formats/mulle/resolve/units.ts
function unitsOf(resolutions) {
  const unitsOn = cached(resolvedUnits);
  const defaults = /* @__PURE__ */ new Map();
  const likeness = cached(likenessOf);
  return [...resolutions].flatMap(
    ([system, resolution], index) => unitsOn(resolution).flatMap((unit) => {
      if (index === 0) defaults.set(unit.name, unit);
      const usual = index === 0 ? void 0 : defaults.get(unit.name);
      const isAlike = usual && (usual === unit || likeness(usual) === likeness(unit));
      return isAlike ? [] : { ...unit, context: `system ${system}` };
    })
  );
}
function likenessOf(unit) {
  const settings = fingerprintOf(unit.effective().settings, ({ at }) => at.path);
  return JSON.stringify([unit.kind, settings, unit.links.map(({ to }) => to.name)]);
}
function resolvedUnits(resolution) {
  const { project, merged, lists, dependencies, chains, possible, fetched } = resolution;
  const path = project.entry;
  const importOf = ({ name, at, list }) => ({
    kind: "imports",
    label: list.key,
    to: { name, path },
    at
  });
  const repositoryUnit = (chain) => {
    const { name } = chain;
    const dependency = dependencies.byName.get(name);
    const imports = lists.read(dependency?.list).named.map(importOf);
    const links2 = [...imports, ...inheritanceOf(chain, path)];
    const at = dependency?.repository.at ?? merged.folders.get(name + BUILD_SUFFIX) ?? { path };
    const kind = dependency ? "repository" : "unlisted repository";
    return { name, path, kind, at, links: links2, effective: lazy(() => buildSettings(resolution, chain)) };
  };
  const embedded = fetched.filter(
    (line) => isEmbedded(line) && !dependencies.byName.has(line.name)
  );
  const embeddedNames = new Set(embedded.map(({ name }) => name));
  const embeddedUnit = ({ name, at }) => {
    const effective2 = () => ({ settings: /* @__PURE__ */ new Map(), losses: [] });
    return { name, path, kind: "embedded repository", at, links: [], effective: effective2 };
  };
  const links = fetched.filter(isOwn).map(importOf);
  const effective = lazy(() => rootSettings(resolution));
  return [
    { name: path, path, kind: "project", at: { path }, links, effective },
    ...[...chains, ...possible.filter(({ name }) => !embeddedNames.has(name))].map(repositoryUnit),
    ...embedded.map(embeddedUnit)
  ];
}
function inheritanceOf({ name, layers }, path) {
  return layers.flatMap(({ files, skipped, dependency = path, name: label }) => {
    const [file] = files.values();
    if (!file?.folder || skipped || dependency === name) return [];
    return [{ kind: "inherits", label, to: { name: dependency, path }, at: file.folder }];
  });
}

// src/formats/mulle/resolve/build.ts
var resolutionsOf = /* @__PURE__ */ new WeakMap();
function* plan(context) {
  const fetchedInto = /* @__PURE__ */ new Set();
  for (const project of projectsIn(context, fetchedInto)) {
    yield {
      entry: project.entry,
      resolve() {
        const build = buildOf(project, context.options.mulle?.os);
        for (let $items = build.destinations, $index = 0; $index < $items.length; $index++) {
          const folder = $items[$index];
          {
            if (folder !== project.root && isWithin(folder, project.root)) fetchedInto.add(folder);
          }
        }
        return build;
      }
    };
  }
}
function buildOf(project, configured) {
  const bySystem = resolveAll(project);
  const resolutions = [...new Set(bySystem.values())];
  const judged = new Map([...bySystem].filter(([system]) => system === (configured ?? system)));
  project.readIgnoreComments();
  const roster = new Roster(resolutions);
  const factsOf = cached((resolution) => systemFacts(resolution, roster));
  const list = [...judged].map(([label, resolution]) => ({
    label,
    facts: [
      ...factsOf(resolution),
      ...overridesAlone(resolution, label),
      ...localCopiesNothing(project, label),
      ...commandFacts(resolution, label)
    ]
  }));
  const fetched = resolutions.flatMap((resolution) => resolution.fetched);
  const destinations = [...new Set(fetched.map((line) => project.folderOf(line)))];
  const build = {
    destinations,
    facts: [
      ...layoutFacts(project, resolutions, roster),
      ...settingDefinitions(project),
      ...buildFolderReferences(project, roster),
      ...absence(project, [...judged.values()])
    ],
    variants: { by: "system", list },
    units: lazy(() => unitsOf(judged)),
    inputs: () => [
      project.shared.path,
      project.local.path,
      ...destinations.map((folder) => childPath(folder, SHARED_FOLDER)),
      ...resolutions.flatMap(({ tarballs }) => tarballs).map(({ pieces }) => project.workspace.resolve(project.root, intended(pieces)))
    ]
  };
  resolutionsOf.set(build, judged);
  return build;
}
function resolveAll(project) {
  const bySystem = /* @__PURE__ */ new Map();
  for (let $items = SYSTEMS, $index = 0; $index < $items.length; $index++) {
    const system = $items[$index];
    {
      const alike = [...bySystem.values()].find((resolution) => holdsFor(resolution, system));
      bySystem.set(system, alike ?? resolve(project, system));
    }
  }
  return bySystem;
}
function absence(project, resolutions) {
  if (resolutions.some(({ isCertain }) => !isCertain)) return [];
  const absent = resolutions.flatMap((resolution) => resolution.absent);
  const { top } = resolutions.find((resolution) => resolution.absent.length > 0)?.merged ?? {};
  const at = top?.get("repositories") ?? top?.get("additional_repositories");
  const names = [...new Set(absent.map(({ name }) => name))];
  const paths = absent.map((repository) => project.folderOf(repository));
  return at ? [{ kind: "mulle/absent", at, names, sought: { paths, isFetched: true } }] : [];
}

// src/formats/mulle/index.ts
var format = { tool: "mulle-bootstrap", plan, lookAlike };

// rules/mulle/destination-clash.ts
var destination_clash_default = {
  id: "mulle/destination-clash",
  summary: "Two repositories are fetched into one folder.",
  level: "warning",
  checks: {
    *"mulle/destinations"({ byFolder }) {
      for (const [folder, [first, ...others]] of byFolder) {
        if (!first || folder.includes(UNKNOWN)) continue;
        for (let $items = others.filter(({ name }) => name !== first.name), $index = 0; $index < $items.length; $index++) {
          const later = $items[$index];
          {
            const [blamed, other] = isOwn(later) ? [later, first] : [first, later];
            yield {
              at: blamed.destination.at,
              message: `${quote(first.name)} and ${quote(later.name)} are both fetched into ${quote(folder)}, so mulle-bootstrap moves one away to make room for the other`,
              remedy: "give each a destination of its own",
              related: [{ at: other.at, message: `${quote(other.name)} goes to the same folder` }],
              key: blamed.name
            };
          }
        }
      }
    }
  }
};

// rules/mulle/dotted-name.ts
var dotted_name_default = {
  id: "mulle/dotted-name",
  summary: "A .map setting is dropped, because its ending is taken for the name of another system.",
  level: "warning",
  checks: {
    "mulle/file": ({ file, position }) => {
      if (position !== "build" || !file.key.endsWith(".map")) return void 0;
      if (file.system && !isFoldedTwice(file)) return void 0;
      const rename = `one copy for each system, such as ${quote(`${file.key}.linux`)}`;
      return {
        message: `mulle-bootstrap takes the ".map" of ${quote(file.key)} for the suffix of another system, and drops the setting`,
        remedy: isFoldedTwice(file) ? `move it to a repository's .build folder, with ${rename}` : `replace it with ${rename}`
      };
    }
  }
};

// rules/mulle/duplicate-repository.ts
var duplicate_repository_default = {
  id: "mulle/duplicate-repository",
  summary: "Two lines give the same name, so one of them is not fetched as it says.",
  level: "warning",
  checks: {
    *"mulle/list"({ lines }) {
      for (const [key, [first, ...later]] of groupBy(
        lines.filter(hasProperName),
        ({ name }) => name
      )) {
        for (let $items = later, $index = 0; $index < $items.length; $index++) {
          const { at, url } = $items[$index];
          {
            const isSameUrl = url.text === first.url.text;
            yield {
              at,
              message: `a second line gives the name ${quote(key)}, so mulle-bootstrap fetches only the last of them`,
              remedy: isSameUrl ? "remove one of the lines" : "remove one line, or use a URL with another name: the name is its last part up to the first dot",
              related: [{ at: first.at, message: "this line is dropped" }],
              key
            };
          }
        }
      }
    },
    "mulle/repeat": ({ name, listed }) => ({
      message: `${quote(name)} is listed already, and an additional line does not replace that one, so mulle-bootstrap keeps its branch and puts the repository in the build order twice`,
      remedy: 'copy "repositories" to .bootstrap.local and change the line there, or set the branch with a variable',
      related: [{ at: listed.at, message: "this line is fetched first" }],
      key: name
    })
  }
};

// rules/mulle/final-stops-others.ts
var final_stops_others_default = {
  id: "mulle/final-stops-others",
  summary: 'A "final" of the project also takes the inherited settings from every later repository.',
  level: "warning",
  checks: {
    "mulle/stop": ({ name, later }) => {
      if (later.length === 0) return void 0;
      const victims = listOf(later.map(quote));
      return {
        message: `mulle-bootstrap stops handing out settings at ${quote(name)}, so nothing from settings, overrides or a dependency reaches ${victims}`,
        remedy: `remove "final" and block each unwanted setting with an empty file in ${quote(`${name}.build`)}, or build that repository last`
      };
    }
  }
};

// rules/mulle/ignored-folder.ts
var ignored_folder_default = {
  id: "mulle/ignored-folder",
  summary: "A folder holds settings, and nothing reads it.",
  level: "warning",
  checks: {
    "mulle/unread-folder": ({ at, files, roster }) => {
      const name = nameOf(at.path);
      const isMeantForSettings = name === OBSOLETE_FOLDER || roster.built.has(name);
      const settings = files.filter(
        (file) => isSetting(file) || isMeantForSettings && /^[a-z_]+$/.test(nameOf(file.key))
      );
      const [first] = settings;
      if (!first) return void 0;
      const keys = [...new Set(settings.map(({ key }) => quote(nameOf(key))))];
      return {
        message: `mulle-bootstrap does not read the folder ${quote(name)}, so ${listOf(keys)} in it ${keys.length > 1 ? "have" : "has"} no effect`,
        remedy: remedyFor(at.path, first, roster)
      };
    },
    "mulle/passed-over-folder": ({ folder, plain }) => ({
      message: `mulle-bootstrap does not read the folder ${quote(nameOf(folder.path))}, because ${quote(plain.name)} exists and is taken instead`,
      remedy: `move its files to ${quote(plain.name)}, and put the suffix on each file`,
      related: [{ at: plain, message: "this folder is taken" }]
    })
  }
};
function isSetting({ key }) {
  const name = nameOf(key);
  const isBuildScript = isKnownScript(name) && nameOf(folderOf(key)) === "bin";
  return isKnownKey(name) || isUpperCaseKey(name) || isBuildScript;
}
function remedyFor(path, { owner, folder }, roster) {
  const name = nameOf(path);
  const moveTo = (target) => `move its files to ${quote(`${owner.path}/${target}`)}`;
  if (name === OBSOLETE_FOLDER) {
    return `${moveTo(`<name>${BUILD_SUFFIX}`)}, with the name of the repository that they are for`;
  }
  if (folder && folder.path !== path && folder.name.endsWith(BUILD_SUFFIX))
    return moveTo(folder.name);
  const [known] = roster.built.has(name) ? [] : nearest(name, ["settings", "overrides"]);
  return moveTo(known ?? name.split(".", 1).join("") + BUILD_SUFFIX);
}

// rules/mulle/ineffective-final.ts
var ineffective_final_default = {
  id: "mulle/ineffective-final",
  summary: 'A "final" setting does not stop any inheritance.',
  level: "warning",
  checks: {
    "mulle/setting": ({ file: { key, folder }, lines }) => {
      const [first] = lines;
      if (key !== "final" || !folder || !first) return void 0;
      if (folder.name === "overrides") {
        return {
          at: first.span,
          message: 'overrides are applied last, when there is no inheritance left for "final" to stop',
          remedy: "move it to the repository's .build folder, or remove it"
        };
      }
      const value = lines.map((line) => intended(literalLine(line).pieces)).join("\n");
      if (value === "YES" || value === "NO" || value.includes("#")) return void 0;
      const meansYes = lines.length === 1 && /^(?:yes|y|1|true|on)$/i.test(value.trim());
      const edits = [{ at: first.span, text: "YES" }];
      return {
        at: first.span,
        message: `"final" is ${quote(value)}, but only exactly "YES" counts, so mulle-bootstrap goes on inheriting`,
        remedy: "write YES, or remove the file",
        fix: meansYes ? { description: 'change it to "YES"', safe: false, edits } : void 0
      };
    }
  }
};

// rules/mulle/local-folder-abort.ts
var local_folder_abort_default = {
  id: "mulle/local-folder-abort",
  summary: "With GNU tar, the fetch fails if .bootstrap.local has no file for the system.",
  level: "error",
  checks: {
    "mulle/nothing-copied": () => ({
      message: "no file in this folder is read on this system, and then a bug in mulle-bootstrap makes it stop",
      remedy: 'add an empty file with no dot in its name, such as "README", or remove the folder'
    })
  }
};

// rules/mulle/local-hides-folder.ts
var local_hides_folder_default = {
  id: "mulle/local-hides-folder",
  summary: "A folder in .bootstrap.local replaces the shared one whole, and lacks some of its keys.",
  level: "warning",
  checks: {
    "mulle/replaced-folder": ({ local, shared }) => {
      const lost = [...shared.files.values()].filter(
        ({ key }) => !local.files.has(key) && !isDocument(key)
      );
      if (lost.length === 0) return void 0;
      return {
        message: `this folder replaces ${quote(shared.path)} whole, so mulle-bootstrap drops ${listOf(lost.map(({ key }) => quote(key)))}`,
        remedy: "copy those files here too; an empty file turns a setting off on purpose",
        related: lost.map((file) => ({ at: file, message: "not read" }))
      };
    }
  }
};

// rules/mulle/misplaced-setting.ts
var SHARED_ROOT_KEYS = new Set([...ROOT_KEYS].filter((key) => !LOCAL_ONLY_KEYS.has(key)));
var HOMES = [
  {
    position: "top",
    isLocalOnly: false,
    keys: SHARED_ROOT_KEYS,
    where: "the top level of .bootstrap"
  },
  {
    position: "top",
    isLocalOnly: true,
    keys: LOCAL_ONLY_KEYS,
    where: "the top level of .bootstrap.local"
  },
  {
    position: "build",
    isLocalOnly: false,
    keys: BUILD_KEYS,
    where: "a build folder (<name>.build, settings, overrides)"
  },
  { position: "config", isLocalOnly: true, keys: CONFIG_KEYS, where: ".bootstrap.local/config" }
];
var misplaced_setting_default = {
  id: "mulle/misplaced-setting",
  summary: "A known setting stands where, or in a way that, the tool does not read it.",
  level: "warning",
  checks: {
    "mulle/file": ({ file, position, isReferenced }) => {
      const name = nameOf(file.key);
      const isSetting2 = isReferenced || isKnownKey(name) || isKnownScript(name) || holdsBuildSettings(name);
      if (isSetting2 && isUncopiedLink(file)) {
        return {
          message: `${quote(name)} is a symbolic link, and mulle-bootstrap does not follow it`,
          remedy: "replace the link with a copy of what it leads to"
        };
      }
      return isReferenced || position === "bin" ? void 0 : misplacement(file, position);
    }
  }
};
function misplacement({ key, owner, system }, position) {
  const homes = HOMES.filter(({ keys }) => keys.has(key));
  if (homes.length === 0) return void 0;
  const isAtHome = homes.some(
    (home) => home.position === position && (!home.isLocalOnly || owner.role === "local")
  );
  if (!isAtHome) {
    return {
      message: `mulle-bootstrap reads ${quote(key)} only from ${listOf(
        homes.map(({ where }) => where),
        "or"
      )}, so it has no effect here`,
      remedy: "move the file there"
    };
  }
  if (!system || key !== "version" && position !== "config") return void 0;
  return {
    message: `mulle-bootstrap reads ${quote(key)} only without an OS suffix, so this file has no effect`,
    remedy: `rename it to ${quote(key)}`
  };
}

// rules/mulle/not-fetched.ts
var not_fetched_default = {
  id: "mulle/not-fetched",
  summary: "Dependencies are not fetched, so what they would bring in is not checked.",
  level: "note",
  meansUnchecked: true,
  checks: {
    "mulle/absent": ({ at, names }) => {
      const [verb, subject] = names.length > 1 ? ["are", "they bring"] : ["is", "it brings"];
      return {
        message: `${listOf(names.map(quote))} ${verb} not fetched, so the repositories and settings that ${subject} in are not checked`,
        cause: at.path
      };
    }
  }
};

// rules/mulle/os-list-mismatch.ts
var os_list_mismatch_default = {
  id: "mulle/os-list-mismatch",
  summary: "A dependency's list for one system leaves out a repository that is still built.",
  level: "error",
  checks: {
    "mulle/unfetched": ({ name, variant }) => ({
      message: `${quote(name)} is put in the build order by this list, but ${quote(nameOf(variant.path))} is fetched instead and lacks it, so mulle-bootstrap stops`,
      remedy: `add ${quote(name)} to that list or to the project's own, or move this line to the lists of the systems that need it`,
      related: [{ at: variant, message: "the list that is fetched" }],
      key: name
    })
  }
};

// rules/mulle/overrides-abort.ts
var overrides_abort_default = {
  id: "mulle/overrides-abort",
  summary: "With GNU tar, overrides make the fetch fail unless a dependency has a .bootstrap folder.",
  level: "error",
  checks: {
    "mulle/overrides-alone": ({ system }) => {
      if (!WITH_GNU_TAR.includes(system)) return void 0;
      return {
        message: 'no dependency has a .bootstrap folder, and then a bug in mulle-bootstrap makes it stop when it applies "overrides"',
        remedy: 'move the files to "settings" or to the .build folders'
      };
    }
  }
};

// rules/mulle/reserved-name.ts
var reserved_name_default = {
  id: "mulle/reserved-name",
  summary: "A top-level file has the name of one that the tool writes itself.",
  level: "error",
  checks: {
    "mulle/copied": ({ key }) => {
      if (key !== RESERVED_KEY) return void 0;
      return {
        message: `mulle-bootstrap writes ${quote(key)} itself, and stops when the project already has one`,
        remedy: 'remove the file, and order the lines of "repositories" instead'
      };
    }
  }
};

// rules/mulle/script-not-executable.ts
var PROVISOS = {
  preference: " if no earlier build preference applies",
  unfetched: " unless a dependency brings a script of its own"
};
var script_not_executable_default = {
  id: "mulle/script-not-executable",
  summary: "A script that the build runs lacks the execute bit.",
  level: "error",
  checks: {
    "mulle/unrunnable": ({ at, proviso }) => {
      return {
        message: `${quote(nameOf(at.path))} is not executable, so mulle-bootstrap stops${proviso ? PROVISOS[proviso] : ""}`,
        remedy: "set the bit with chmod +x, and commit the change of mode"
      };
    }
  }
};

// rules/mulle/shadowed-setting.ts
var shadowed_setting_default = {
  id: "mulle/shadowed-setting",
  summary: 'A build setting never applies, because "overrides" has the same key.',
  level: "warning",
  checks: {
    loss: ({ key, why, by }) => {
      if (!by || typeof why === "string" || why.code !== "mulle/hidden") return void 0;
      return {
        message: `${quote(key)} never applies, because mulle-bootstrap replaces it with ${quote(by.path)}; values are not joined`,
        remedy: 'remove this file, or move the override to "settings" to make it a default',
        related: [{ at: by, message: "this file wins" }]
      };
    }
  }
};

// rules/mulle/saving.ts
function savedWithout({ text, at }, safe) {
  const replacement = text === CR && at.source.lineEnd === CR ? "\n" : "";
  const edits = occurrences(text, at).map((span) => ({ at: span, text: replacement }));
  if (text === CR) {
    const fix2 = { description: "end the lines with LF", safe, edits };
    return { remedy: "save the file with LF line ends", fix: fix2 };
  }
  const removesBom = at.source.hasBom;
  const fix = { description: "remove the byte-order mark", safe, edits, removesBom };
  return { remedy: "save the file as UTF-8 without a BOM", fix };
}
function nameOfStray({ text }) {
  return text === CR ? "CR" : "BOM";
}
function occurrences(character, { source }) {
  const spans = [];
  let offset = source.text.indexOf(character);
  for (; offset >= 0; offset = source.text.indexOf(character, offset + 1)) {
    spans.push(source.span(offset, offset + 1));
  }
  return spans;
}

// rules/mulle/stray-text.ts
var stray_text_default = {
  id: "mulle/stray-text",
  summary: "A CR, a byte-order mark or what looks like a comment becomes part of a value.",
  level: "warning",
  checks: {
    "mulle/stray-character": ({ piece }) => ({
      message: piece.text === CR ? "the file is saved with CRLF or CR line ends, and mulle-bootstrap keeps the CR as part of the value" : "the file is saved with a byte-order mark (BOM), which mulle-bootstrap keeps as part of the value",
      key: nameOfStray(piece),
      ...savedWithout(piece, false)
    }),
    "mulle/setting": ({ lines }) => lines.flatMap(({ span }) => falseComment(span)),
    "mulle/broken-command": ({ flaw, line, outcome }) => {
      if (flaw !== "comment" || outcome !== "refused") return void 0;
      const sequel = ", where it hides the source folder from cmake, and the build stops";
      return falseComment(line).map((report) => ({ ...report, message: report.message + sequel }));
    }
  }
};
function falseComment(span) {
  const { source, start } = span;
  const text = textOf(span).trimEnd();
  const offset = text.search(/(?<=[ \t])#/);
  if (offset < 0 || text.startsWith("#")) return [];
  const comment = text.slice(offset);
  const value = text.slice(0, offset).trimEnd();
  const moved = value ? comment + source.lineEnd + value : comment;
  const edits = [{ at: source.span(start, start + text.length), text: moved }];
  return [
    {
      at: source.span(start + offset, start + text.length),
      message: `a comment starts only in column one, so mulle-bootstrap keeps ${quote(comment)} as part of the value`,
      remedy: 'put the comment on a line of its own, with "#" in column one',
      fix: { description: "start a line with the comment", safe: false, edits }
    }
  ];
}

// rules/mulle/unexpanded-variable.ts
var unexpanded_variable_default = {
  id: "mulle/unexpanded-variable",
  summary: "A build setting refers to a variable of the project, and is never expanded.",
  level: "warning",
  checks: {
    *"mulle/setting"({ file: { folder }, lines, variables }) {
      if (!folder || !holdsBuildSettings(folder.name)) return;
      for (let $items = lines.flatMap(referencesIn), $index = 0; $index < $items.length; $index++) {
        const { span } = $items[$index];
        {
          const [, name = ""] = /^\$\{(\w+)(?::-|\})/.exec(textOf(span)) ?? [];
          const variable = variables.get(name);
          if (!variable) continue;
          yield {
            at: span,
            message: `mulle-bootstrap does not expand build settings, so this does not get the value of the project's variable ${quote(name)}`,
            remedy: "write the value itself here",
            related: [{ at: variable, message: "this variable is not used for it" }],
            key: name
          };
        }
      }
    }
  }
};

// rules/mulle/unknown-os-suffix.ts
var OTHER_ENDING = /^(?:sh|map|md|bak|old|orig|rej|example|sample|template|disabled|off)$/;
var USUAL_NAMES = [
  [/^(?:mac|osx|apple)/i, "darwin"],
  [/^(?:win|msys|cygwin|mingw)/i, "mingw"]
];
var unknown_os_suffix_default = {
  id: "mulle/unknown-os-suffix",
  summary: "A setting has a suffix that names none of the four systems, so it is always dropped.",
  level: "warning",
  checks: {
    "mulle/file": ({ file, position }) => {
      const name = nameOf(file.key);
      const dot = name.lastIndexOf(".");
      const suffix = name.slice(dot + 1);
      if (dot < 0 || file.system || position === "config" || OTHER_ENDING.test(suffix))
        return void 0;
      const key = name.slice(0, dot);
      const isSetting2 = position === "bin" ? key.endsWith(".sh") : isKnownKey(key) || isUpperCaseKey(key);
      if (isDocument(key) || !(isSetting2 || isKnownScript(key) || hasSibling(file, suffix)))
        return void 0;
      const usual = USUAL_NAMES.find(([pattern]) => pattern.test(suffix));
      const suggestion = didYouMean(usual ? [usual[1]] : nearest(suffix, SYSTEMS));
      return {
        message: `the suffix ${quote(suffix)} names no system, so mulle-bootstrap never reads this ${quote(key)}${suggestion}`,
        remedy: `end the name in ${listOf(
          SYSTEMS.toSorted().map((system) => `.${system}`),
          "or"
        )}, or give it no suffix`
      };
    }
  }
};
function hasSibling({ path, owner }, suffix) {
  const plain = path.slice(owner.path.length + 1, -suffix.length - 1);
  return [plain, ...SYSTEMS.map((system) => `${plain}.${system}`)].some(
    (name) => owner.fileAt(name)
  );
}

// rules/mulle/unknown-setting.ts
var MOST_EDITS = 2;
var unknown_setting_default = {
  id: "mulle/unknown-setting",
  summary: "A file is named like a setting that is obsolete, misspelt or unknown.",
  level: "warning",
  checks: {
    "mulle/file": ({ file: { key }, position, isReferenced }) => {
      if (isReferenced || key.includes(".") || position === "bin" || position === "config")
        return void 0;
      if (OBSOLETE_KEYS.has(key)) return obsolete(key);
      if (isKnownKey(key) || isUpperCaseKey(key) || isDocument(key)) return void 0;
      return position === "build" ? unknownBuildKey(key) : misspeltRootKey(key);
    }
  }
};
function obsolete(key) {
  const successor = OBSOLETE_KEYS.get(key);
  return {
    message: `${quote(key)} is a setting of older versions, which mulle-bootstrap 3.15 does not read`,
    remedy: successor ? `move its contents to ${quote(successor)}` : "remove the file"
  };
}
function unknownBuildKey(key) {
  return {
    message: `there is no build setting ${quote(key)}, so mulle-bootstrap ignores the file${didYouMean(nearest(key, BUILD_KEYS))}`,
    remedy: "correct the name, or remove the file"
  };
}
function misspeltRootKey(key) {
  const near = [...ROOT_KEYS].filter((known) => distance(key, known) <= MOST_EDITS);
  if (near.length === 0) return void 0;
  return {
    message: `there is no setting ${quote(key)}, so mulle-bootstrap takes the file for a variable, which nothing uses${didYouMean(near)}`,
    remedy: "correct the name"
  };
}

// rules/mulle/mismatch.ts
var MOST_CANDIDATES = 200;
function mismatchOf(name, roster, kind) {
  const wanted = roster[kind];
  const meant2 = roster.meantBy(name);
  if (!meant2) {
    if (kind === "built" && !roster.isComplete) return void 0;
    const candidates = wanted.size > MOST_CANDIDATES ? [] : wanted.keys();
    return { explanation: "", suggestions: nearest(name, candidates), related: [] };
  }
  const related = [{ at: meant2.at, message: `this line gives the name ${quote(meant2.name)}` }];
  if (!wanted.has(meant2.name)) {
    const state = isEmbedded(meant2) ? "embedded, and is never built" : "not embedded";
    return { explanation: `: ${quote(meant2.name)} is ${state}`, suggestions: [], related };
  }
  const explanation = meant2.name.toLowerCase() === name.toLowerCase() ? ": letter case counts" : ": a name is the last part of the URL, up to its first dot";
  return { explanation, suggestions: [meant2.name], related };
}

// rules/mulle/unmatched-build-folder.ts
var unmatched_build_folder_default = {
  id: "mulle/unmatched-build-folder",
  summary: "A .build folder is named for no repository that is built.",
  level: "warning",
  checks: {
    "mulle/unlisted-folder": ({ name, roster }) => {
      const mismatch = mismatchOf(name, roster, "built");
      if (!mismatch) return void 0;
      const { explanation, suggestions, related } = mismatch;
      const suggestion = didYouMean(suggestions.map((meant2) => meant2 + BUILD_SUFFIX));
      return {
        message: `no repository named ${quote(name)} is built, so mulle-bootstrap never uses these settings${explanation}${suggestion}`,
        remedy: 'name the folder after a repository in "repositories", or remove it',
        related
      };
    }
  }
};

// rules/mulle/unmatched-required.ts
var unmatched_required_default = {
  id: "mulle/unmatched-required",
  summary: 'A "required" entry is the name of no repository, so the one that is meant is optional.',
  level: "warning",
  checks: {
    "mulle/unlisted-required": ({ at, name, roster, among }) => {
      const mismatch = mismatchOf(name, roster, among);
      if (!mismatch) return void 0;
      const { explanation, suggestions, related } = mismatch;
      const what = among === "embedded" ? "embedded repository" : "repository";
      return {
        message: `no ${what} is named ${quote(name)}, so this line makes mulle-bootstrap require nothing${explanation}${didYouMean(suggestions)}`,
        remedy: `write the name of the ${what}, or remove the line`,
        related,
        key: name,
        fix: correction(at, name, suggestions)
      };
    }
  }
};
function correction(at, name, [text, ...others]) {
  if (text === void 0 || others.length > 0 || !isSpan(at) || textOf(at) !== name)
    return void 0;
  return { description: `change it to ${quote(text)}`, safe: false, edits: [{ at, text }] };
}

// rules/mulle/wording.ts
var LINE_FORM = "url;destination;branch;scm;tag";
var FLAWS2 = {
  "indented-comment": () => ({
    because: 'an indented "#" starts no comment, and the line is taken for a URL',
    remedy: 'move the "#" to column one'
  }),
  "trailing-comment": ({ field }) => ({
    because: `a "#" after other text starts no comment, and becomes part of the ${field}`,
    remedy: 'put the comment on a line of its own, with "#" in column one'
  }),
  "white-space": ({ field }) => ({
    because: `nothing is trimmed or split, and the white space is part of the ${field}`,
    remedy: `remove the white space; the fields are ${LINE_FORM}`
  }),
  "no-braces": ({ field }) => ({
    because: `a variable without braces is not expanded, and stays in the ${field}`,
    remedy: "write the reference as ${NAME}"
  }),
  "unclosed-reference": ({ field }) => ({
    because: `this "\${" is never closed, and stays in the ${field} as text`,
    remedy: 'add the closing "}"'
  }),
  "unfit-reference": ({ field, character = "}" }) => ({
    because: `a reference with ${quote(character)} at that place is not expanded, and stays in the ${field} as text`,
    remedy: "put the value in a variable file of its own, and refer to it as ${NAME}"
  })
};
var reasons = {
  "mulle/binary": {
    because: "the file is not text",
    remedy: "replace it with a text file, or rename it"
  },
  "mulle/stray": ({ piece, part, isFatal, isOption }) => ({
    because: piece.text === CR ? `the file is saved with CRLF or CR line ends, and the CR becomes part of ${part}` : `the file is saved with a byte-order mark (BOM), which becomes part of ${part}`,
    ...savedWithout(piece, isFatal),
    formerly: isOption ? [{ rule: "mulle/stray-text", at: piece.at, key: nameOfStray(piece) }] : void 0
  }),
  "mulle/self-reference": { because: "a file cannot read its own name, even with a default" },
  "mulle/endless-expansion": { because: "their expansion never ends" },
  "mulle/no-variable": ({ name, folder }) => ({
    because: "a variable is a file, and the environment is not read",
    remedy: `put its value in ${quote(`${folder.path}/${name}`)}, or give a default as in \${NAME:-value}`
  }),
  "mulle/taken-for-variable": {
    because: "every top-level file is expanded as a variable, whatever else it is meant for",
    remedy: "move a script to the folder bin, and give a document an ending such as .md"
  },
  "mulle/empty-variable": ({ file }) => ({
    because: "an empty file counts as none",
    remedy: "give the file a value, or the reference a default",
    related: [{ at: file, message: "has no line with a value" }]
  }),
  "mulle/shared-from-local": ({ file }) => ({
    because: ".bootstrap.local is expanded before .bootstrap is read",
    remedy: "copy the variable to .bootstrap.local, or write its value here",
    related: [{ at: file, message: "not visible from .bootstrap.local" }]
  }),
  "mulle/linked-variable": ({ file }) => ({
    because: "a symbolic link counts as no file",
    remedy: "replace the link with a copy of what it leads to",
    related: [{ at: file, message: "is a symbolic link" }]
  }),
  "mulle/list-dropped": {
    because: "mulle-bootstrap prints an error, and goes on without any line of the list"
  },
  "mulle/empty-default": {
    because: "an empty default counts as none",
    remedy: "give it a default that is not empty, or define the variable"
  },
  "mulle/default-syntax": {
    because: 'without ":-" the whole text between the braces is the name',
    remedy: "write a default as ${NAME:-value}"
  },
  "mulle/flawed-field": (flawed) => {
    const { because, remedy } = FLAWS2[flawed.flaw](flawed);
    const sequel = flawed.isFatal ? "" : "; the fetch fails, and as the repository is not required the build goes on without it";
    return { because: because + sequel, remedy };
  },
  "mulle/no-url": {
    because: "the line gives no repository",
    remedy: `write the line as ${LINE_FORM}`
  },
  "mulle/relative-url": {
    because: 'a URL cannot have ".." in its path',
    remedy: "use an absolute URL, or the bare name together with the option search_path"
  },
  "mulle/empty-name": {
    because: "its last part is cut at the first dot to name the repository, which leaves nothing",
    remedy: "use a URL whose last part starts with the name of the repository"
  },
  "mulle/symlink-scm": {
    because: "links are made only on request, with the flag --symlinks",
    remedy: "leave the field empty"
  },
  "mulle/unknown-scm": {
    because: `the fields are ${LINE_FORM}`,
    remedy: "use git, svn, tar or zip; a branch belongs in the third field"
  },
  "mulle/tarball-is-folder": { because: "a folder has that name, and a file is needed" },
  "mulle/newer-version": {
    because: "its last release is 3.15",
    remedy: "ask for 3.15 or less, as major.minor"
  },
  "mulle/not-a-version": {
    because: "it is compared as two numbers",
    remedy: "write it as major.minor"
  },
  "mulle/unchecked-version": {
    because: "its first part is no number, so only the second is compared",
    remedy: "write it as major.minor"
  },
  "mulle/only-with-xcode": {
    because: "mulle-bootstrap stops if it builds the repository with xcodebuild"
  },
  "mulle/later-preference": {
    because: "mulle-bootstrap stops if none of the ways before it can build"
  },
  "mulle/if-fetched": {
    because: "mulle-bootstrap stops if a dependency brings in this repository"
  },
  "mulle/not-in-repository": ({ name }) => ({
    because: `the path counts from the folder of the repository ${quote(name)}`
  }),
  "mulle/no-way-to-build": ({ name }) => ({
    because: `none of the ways to build that it tries finds its file for ${quote(name)}`,
    remedy: 'name the folder that has the CMakeLists.txt or configure in "srcdir", and that way in "build_preferences"'
  }),
  "mulle/output-folder-name": {
    because: "that is the name of a folder in its output",
    remedy: "give the configuration another name"
  }
};
var losses = {
  "mulle/dotted": "its name has a dot that is no OS suffix",
  "mulle/link": "a symbolic link is not copied",
  "mulle/not-read": "not read in this place",
  "mulle/folder-replaced": "its whole folder is replaced",
  "mulle/other-system": ({ system }) => `only for ${system}`,
  "mulle/replaced": ({ variant }) => `replaced by the ${variant} file`,
  "mulle/hidden": ({ layer }) => `hidden by ${layer}`,
  "mulle/built-earlier": ({ dependency, repository }) => `${dependency} is built before ${repository}`,
  "mulle/final": ({ isOwn: isOwn2 }) => `cut off by "final"${isOwn2 ? "" : " of a repository that is built earlier"}`
};
var remarks = {
  "mulle/fetched": ({ url, branch, tag, folder }) => {
    const version = [branch && `, branch ${quote(branch)}`, tag && `, tag ${quote(tag)}`].join("");
    return `Fetched into ${quote(folder)} from ${quote(url)}${version}.`;
  },
  "mulle/idle": "No repository that is known here gets this file.",
  "mulle/local-option": "Options are read only from .bootstrap.local/config."
};
var wording = { reasons, losses, remarks };

// rules/mulle/index.ts
var rules = [
  archive_without_scm_default,
  broken_command_default,
  dependency_cycle_default,
  destination_clash_default,
  dotted_name_default,
  duplicate_repository_default,
  final_stops_others_default,
  ignored_folder_default,
  ineffective_final_default,
  local_folder_abort_default,
  local_hides_folder_default,
  misplaced_setting_default,
  not_fetched_default,
  os_list_mismatch_default,
  overrides_abort_default,
  reserved_name_default,
  script_not_executable_default,
  shadowed_setting_default,
  stray_text_default,
  unexpanded_variable_default,
  unknown_os_suffix_default,
  unknown_setting_default,
  unmatched_build_folder_default,
  unmatched_required_default
];
module.exports = {
  format,
  rules,
  wording
};
