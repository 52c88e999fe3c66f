'use strict';
const {
  fingerprintOf
} = require("./model-units.cjs");
const {
  overlayOf
} = require("./workspace-overlay.cjs");
require("./workspace-encoding.cjs");
const {
  judgedOnce
} = require("./model-recall.cjs");
const {
  expandGlob,
  matchesWildcard
} = require("./workspace-glob.cjs");
const {
  parse
} = require("./syntax-parse.cjs");
const {
  allExpressions,
  allStatements,
  childStatements,
  ownExpressions,
  withSubexpressions
} = require("./syntax-walk.cjs");
const {
  indentationAt,
  nest,
  onlyRepair
} = require("./syntax-braces.cjs");
const {
  isSound,
  mismatchIn
} = require("./syntax-mismatch.cjs");
const {
  consequence,
  respell
} = require("./rules-phrases.cjs");
const {
  Cst,
  Malformed
} = require("./syntax-matcher.cjs");
const {
  LIMITS,
  LimitExceeded,
  WorkBudget,
  enforce
} = require("./base-limits.cjs");
const {
  areSame,
  cached,
  closure,
  concatMap,
  getOrAdd,
  groupBy,
  lazy,
  mapPresent,
  weaklyCached
} = require("./base-collections.cjs");
const {
  ROOT,
  Source,
  childPath,
  compareText,
  countLeading,
  folderOf,
  isWithin,
  leavesRoot,
  nameOf,
  pathFrom,
  placeKey,
  relativePath,
  spanBetween,
  stemOf,
  textOf,
  upwardFrom
} = require("./base-source.cjs");
const {
  describeMismatch,
  faultAt
} = require("./syntax-syntax-fault.cjs");
const {
  distance,
  listOf,
  nearest,
  plural,
  quote,
  shorten,
  words
} = require("./fastest-levenshtein.cjs");
require("./helpers.cjs");

// src/formats/gpr/syntax/toml.ts
var languages = /* @__PURE__ */ new WeakMap();
async function loadToml() {
  const library = await Promise.resolve().then(() => require("./toml-eslint-parser.cjs"));
  return getOrAdd(languages, library.parseTOML, () => ({
    lineComment: "#",
    read(source) {
      const program = parseWith(library, source);
      return "kind" in program ? program : lower(source, program);
    },
    comments(source) {
      try {
        const program = parseWith(library, source);
        return "kind" in program ? [] : program.comments.map(({ range }) => source.span(...range));
      } catch {
        return [];
      }
    }
  }));
}
function rootTableOf(tree) {
  return tree.root;
}
function parseWith(library, source) {
  try {
    return library.parseTOML(source.text, { tomlVersion: "1.1" });
  } catch (thrown) {
    if (!(thrown instanceof library.ParseError)) throw thrown;
    if (/multiple times/.test(thrown.message) && !repeatsItsKey(source, thrown.index))
      return {
        ...faultAt(source, thrown.index),
        reason: "gpr/table-reopened",
        outcome: "accepted"
      };
    const reason = { code: "gpr/not-toml", complaint: thrown.message };
    return { ...faultAt(source, thrown.index), reason };
  }
}
function repeatsItsKey(source, offset) {
  const { line } = source.positionOf(offset);
  const keyOn = (number) => source.lineText(number).replace(/\s|[=#].*/g, "");
  const key = keyOn(line);
  for (let earlier = line - 1; earlier > 0; earlier--) {
    const other = keyOn(earlier);
    if (other === key) return true;
    if (other.startsWith("[") && !key.startsWith("[")) break;
  }
  return false;
}
function lower(source, { body: [{ body }] }) {
  const root = tableAt(source.span(0, 0));
  for (let $items = body, $index = 0; $index < $items.length; $index++) {
    const node = $items[$index];
    {
      if (node.type === "TOMLKeyValue") assign(source, root, node, 0);
      else {
        const table = openTable(source, root, node);
        for (let $items2 = node.body, $index2 = 0; $index2 < $items2.length; $index2++) {
          const pair = $items2[$index2];
          assign(source, table, pair, node.key.keys.length);
        }
      }
    }
  }
  return { source, root, statements: body.map((node) => statementOf(source, node)) };
}
function statementOf(source, node) {
  const isTable = node.type === "TOMLTable";
  return {
    kind: "directive",
    form: isTable ? "table" : "key",
    span: source.span(...node.range),
    arguments: [],
    attributes: [],
    body: isTable ? node.body.map((pair) => statementOf(source, pair)) : []
  };
}
function tableAt(at) {
  return { kind: "table", at, entries: /* @__PURE__ */ new Map() };
}
function namesOf(source, { keys, range }, depth) {
  enforce("nesting", depth + keys.length, source.span(...range));
  return keys.map((key) => ({
    text: key.type === "TOMLBare" ? key.name : key.value,
    span: source.span(...key.range)
  }));
}
function descend({ entries }, key) {
  const { value } = getOrAdd(entries, key.text, () => ({ key, value: tableAt(key.span) }));
  const inner = value.kind === "array" ? value.items.at(-1) : value;
  return inner?.kind === "table" ? inner : tableAt(key.span);
}
function openTable(source, root, node) {
  const names = namesOf(source, node.key, 0);
  const key = node.kind === "array" ? names.pop() : void 0;
  const outer = names.reduce(descend, root);
  if (!key) return outer;
  const array = { kind: "array", at: key.span, items: [] };
  const { value } = getOrAdd(outer.entries, key.text, () => ({ key, value: array }));
  const table = tableAt(key.span);
  if (value.kind === "array") value.items.push(table);
  return table;
}
function assign(source, table, pair, depth) {
  const names = namesOf(source, pair.key, depth);
  const value = valueOf(source, pair.value, depth + names.length);
  const key = names.pop();
  if (key) names.reduce(descend, table).entries.set(key.text, { key, value });
}
function valueOf(source, node, depth) {
  const at = source.span(...node.range);
  enforce("nesting", depth, at);
  if (node.type === "TOMLValue") {
    return {
      kind: node.kind,
      at,
      text: String(node.kind === "integer" ? node.bigint : node.value)
    };
  }
  if (node.type === "TOMLArray") {
    const items = node.elements.map((item) => valueOf(source, item, depth + 1));
    return { kind: "array", at, items };
  }
  const table = tableAt(at);
  for (let $items = node.body, $index = 0; $index < $items.length; $index++) {
    const pair = $items[$index];
    assign(source, table, pair, depth);
  }
  return table;
}

// src/formats/gpr/tables/alire.ts
var MANIFEST = "alire.toml";
var PROFILES = ["release", "validation", "development"];
var SYSTEMS = words("linux macos windows freebsd openbsd os-unknown");
var MANIFEST_KEYS = words(`depends-on pins project-files auto-gpr-with gpr-set-externals
  gpr-externals environment configuration build-profiles build-switches actions executables`);
var CONFIGURATION_KEYS = words(`disabled output_dir generate_gpr generate_ada generate_c
  auto_gpr_with variables values`);
var VARIABLE_TYPES = ["Boolean", "String", "Enum", "Integer", "Real"];
var INTEGER_RANGE = { first: -(2n ** 63n), last: 2n ** 63n - 1n };
var SWITCHES_VARIABLE = "Ada_Compiler_Switches";
var RESERVED_VARIABLES = words("crate_name crate_version");
function category(defaults, choices, since) {
  const [release = "", validation = release, development = release] = words(defaults);
  return {
    choices: new Map(Object.entries(choices).map(([word, switches]) => [word, words(switches)])),
    defaults: { release, validation, development },
    since
  };
}
var SECTIONS = "-ffunction-sections -fdata-sections";
var WARNINGS = "-gnatwa -gnatw.X -gnatVa";
var STYLE = "3 a A B b c -d e f h i I k l m n O p r S t u x".replace(/\S+/g, "-gnaty$&");
var CATEGORIES = new Map(
  Object.entries({
    optimization: category("performance performance debug", {
      performance: `-O3 -gnatn ${SECTIONS}`,
      size: `-Os -gnatn ${SECTIONS}`,
      debug: `-Og ${SECTIONS}`
    }),
    debug_info: category("no yes yes", { yes: "-g", no: "" }),
    runtime_checks: category("default everything default", {
      none: "-gnatp",
      default: "",
      overflow: "-gnatp -gnato",
      everything: "-gnato"
    }),
    compile_checks: category("none errors warnings", {
      none: "",
      warnings: WARNINGS,
      errors: `${WARNINGS} -gnatwe`
    }),
    contracts: category("no yes no", { yes: "-gnata", no: "" }),
    style_checks: category("no yes yes", { yes: STYLE, no: "" }),
    ada_version: category("compiler_default", {
      compiler_default: "",
      ada83: "-gnat83",
      ada95: "-gnat95",
      ada05: "-gnat05",
      ada12: "-gnat12",
      ada2022: "-gnat2022",
      gnat_extensions: "-gnatX"
    }),
    source_encoding: category("utf_8", { utf_8: "-gnatW8", compiler_default: "" }, "Alire 2")
  })
);

// src/formats/gpr/tables/attributes.ts
var OF_PROJECTS = {
  "": {
    string: `name project_dir externally_built origin_project create_missing_dirs warning_message
      object_dir exec_dir source_list_file excluded_source_list_file library_dir library_name
      library_kind library_version library_standalone library_auto_init library_src_dir
      library_ali_dir library_gcc library_symbol_file library_symbol_policy
      library_reference_symbol_file config_prj_file disable_linking`,
    list: `main languages source_dirs excluded_source_dirs ignore_source_sub_dirs source_files
      locally_removed_files excluded_source_files interfaces project_files project_path
      library_interface leading_library_options library_options gpr_registry_dirs`,
    "string()": "external required_toolchain_version",
    "list()": "roots"
  },
  naming: {
    "string()": "spec body",
    "list()": "specification_exceptions implementation_exceptions"
  },
  compiler: {
    string: "local_configuration_pragmas",
    "string()": "local_config_file",
    "list()": "default_switches switches"
  },
  builder: {
    string: "global_configuration_pragmas",
    "string()": "executable global_config_file",
    "list()": "default_switches switches global_compilation_switches"
  },
  binder: { "list()": "default_switches switches" },
  linker: {
    list: "linker_options",
    "list()": "default_switches switches leading_switches trailing_switches"
  },
  clean: { list: "switches artifacts_in_exec_dir artifacts_in_object_dir" }
};
var OF_TOOLCHAINS = {
  "": {
    string: `target canonical_target default_language run_path_origin separate_run_path_options
      library_builder library_support library_encapsulated_supported archive_prefix archive_suffix
      object_lister_matcher shared_library_prefix shared_library_suffix symbolic_link_supported
      library_major_minor_id_supported library_auto_init_supported library_install_name_option
      linker_lib_dir_option`,
    list: `library_encapsulated_options run_path_option archive_builder archive_indexer
      archive_builder_append_option library_partial_linker object_lister
      shared_library_minimum_switches library_version_switches`,
    "string()": `runtime runtime_dir runtime_library_dir runtime_source_dir runtime_library_version
      toolchain_version toolchain_description toolchain_name toolchain_path only_dirs_with_sources
      object_generated objects_linked`,
    "list()": "inherit_source_path library_rpath_options runtime_library_dirs runtime_source_dirs"
  },
  naming: {
    string: "separate_suffix casing dot_replacement",
    "string()": "spec_suffix body_suffix"
  },
  compiler: {
    string: "max_command_line_length",
    "string()": `driver language_kind dependency_kind object_file_suffix multi_unit_object_separator
      mapping_spec_suffix mapping_body_suffix config_body_file_name config_body_file_name_index
      config_body_file_name_pattern config_spec_file_name config_spec_file_name_index
      config_spec_file_name_pattern config_file_unique config_file_dependency_support include_path
      include_path_file response_file_format path_syntax`,
    "list()": `required_switches leading_required_switches trailing_required_switches pic_option
      source_file_switches object_file_switches multi_unit_switches mapping_file_switches
      config_file_switches dependency_switches dependency_driver include_switches
      include_switches_via_spec object_path_switches response_file_switches`
  },
  builder: { string: "executable_suffix" },
  binder: {
    "string()": "driver prefix objects_path objects_path_file",
    "list()": "required_switches bindfile_option_substitution"
  },
  linker: {
    string: `driver map_file_option max_command_line_length response_file_format export_file_format
      export_file_switch`,
    list: "required_switches response_file_switches",
    "string()": "unconditional_linking"
  },
  clean: { "list()": "source_artifact_extensions object_artifact_extensions" }
};
var attributesOf = cached((scope) => {
  if (!Object.hasOwn(OF_PROJECTS, scope)) return void 0;
  const attributes = [OF_PROJECTS, OF_TOOLCHAINS].flatMap(
    (table) => Object.entries(table[scope] ?? {}).flatMap(
      ([shape, names]) => words(names).map((name) => ({
        name,
        kind: shape.startsWith("list") ? "list" : "string",
        isIndexed: shape.endsWith("()"),
        isFromToolchain: table === OF_TOOLCHAINS,
        isReadOnly: READ_ONLY.has(name),
        unknownTo: engineWithout(name)
      }))
    )
  );
  return new Map(attributes.map((info) => [info.name, info]));
});
function engineWithout(attribute) {
  if (UNKNOWN_TO_GPRBUILD.has(attribute)) return "gprbuild";
  return UNKNOWN_TO_GPR2.has(attribute) ? "gpr2" : void 0;
}
var OLD_NAMING_NAMES = /* @__PURE__ */ new Map([
  ["specification", "spec"],
  ["specification_suffix", "spec_suffix"],
  ["implementation", "body"],
  ["implementation_suffix", "body_suffix"]
]);
function canonicalName(scope, written) {
  const name = written.toLowerCase();
  return scope === "naming" && OLD_NAMING_NAMES.get(name) || name;
}
function attributeKey(name, index) {
  if (index === void 0) return name;
  const namesUnit = name === "spec" || name === "body";
  const keepsCase = name === "external" || index.includes(".") && !namesUnit;
  return `${name}(${keepsCase ? index : index.toLowerCase()})`;
}
var set = (list) => new Set(words(list));
var READ_ONLY = set("name project_dir");
var BOOLEAN = words("true false");
var CHOICES = {
  externally_built: BOOLEAN,
  library_kind: words("static static-pic dynamic relocatable"),
  library_standalone: words("standard encapsulated no"),
  library_auto_init: BOOLEAN,
  library_symbol_policy: words("restricted unrestricted")
};
var UNKNOWN_TO_GPRBUILD = set(
  "gpr_registry_dirs config_prj_file linker_lib_dir_option disable_linking archive_prefix path_syntax"
);
var UNKNOWN_TO_GPR2 = set("library_gcc runtime_library_dirs runtime_library_version");
var SWITCHES = words("switches default_switches");
var TAKES_OTHERS = set("switches leading_switches trailing_switches");
var TAKES_OTHERS_IN_GPR2 = set("default_switches global_compilation_switches");
var NEVER_EMPTY_IN_GPR2 = words(`languages source_files source_list_file interfaces
  locally_removed_files excluded_source_files excluded_source_list_file library_name library_interface
  library_symbol_file`);
var INHERITED_VISIBLY = set("languages target runtime");
var INHERITED = set(
  "languages target runtime main library_name interfaces library_interface"
);
var INHERITED_IN_GPR2 = set(`${[...INHERITED].join(" ")} library_dir roots external
  origin_project create_missing_dirs warning_message inherit_source_path only_dirs_with_sources
  library_rpath_options toolchain_version toolchain_description toolchain_name toolchain_path
  object_generated objects_linked canonical_target runtime_source_dir runtime_source_dirs runtime_dir
  required_toolchain_version object_lister object_lister_matcher`);

// src/formats/gpr/syntax/read.ts
function folded(name) {
  return name?.text.toLowerCase() ?? "";
}
function dotted(path) {
  return path.length === 1 && path[0] ? path[0].text : path.map(({ text }) => text).join(".");
}
function isOthers(expression) {
  return expression?.kind === "text" && expression.token === "others";
}
function literalOf(expression) {
  const isPositioned = expression?.kind === "call" && folded(expression.name) === "at";
  const literal = isPositioned ? expression.arguments[0] : expression;
  return literal?.kind === "text" ? literal : void 0;
}
function declaredType(variable) {
  const type = variable.attributes[0]?.value;
  return type?.kind === "reference" ? type : void 0;
}
function encloses(outer, inner) {
  return outer.source === inner.source && outer.start <= inner.start && inner.end <= outer.end;
}
function keyDeclaredBy(scope, { name, index }) {
  return attributeKey(canonicalName(scope, name.text), literalOf(index)?.value);
}

// src/formats/gpr/syntax/placeholders.ts
var TEMPLATE_ENDING = ".in";
var PLACEHOLDER = /@\w{1,80}@|%\w{1,80}%|__\w{1,80}__|\$[\w({]|\{\{/;
function isTemplate(path) {
  return path.endsWith(".gpr.in");
}
function holdsPlaceholder(text, { path }) {
  return isTemplate(path) && PLACEHOLDER.test(text);
}
function hasFixedShape({ statements }) {
  const expressions = allExpressions(statements);
  const shaping = [
    ...allStatements(statements).flatMap((statement) => {
      if (statement.kind === "assignment") return statement.index ?? [];
      return statement.kind === "import" ? [] : ownExpressions(statement);
    }),
    ...expressions.flatMap(literalOperands)
  ];
  return expressions.some(isOpen) && !shaping.some(isOpen);
}
function literalOperands(expression) {
  if (expression.kind === "reference") return expression.index ? [expression.index] : [];
  if (expression.kind !== "call") return [];
  const name = folded(expression.name);
  const { arguments: given } = expression;
  const bare = given.filter((one) => one.kind === "text" && one.token === "placeholder");
  const first = given.filter(({ kind }) => kind === "text").slice(0, 1);
  return name === "at" || name.startsWith("external") ? [...bare, ...first] : bare;
}
function isOpen(expression) {
  return expression.kind === "text" && holdsPlaceholder(expression.value, expression.span);
}

// src/formats/gpr/model/project-file.ts
function isGeneratedConfig({ projectName }) {
  return projectName.endsWith("_config");
}
function stemOf2(path) {
  const name = nameOf(path);
  return name.slice(name.lastIndexOf("\\") + 1).toLowerCase().replace(/\.gpr(?:\.in)?$/, "");
}
var ProjectFile = class {
  constructor(tree, identity, spelling) {
    this.tree = tree;
    this.identity = identity;
    this.spelling = spelling;
    const node = tree.statements.at(-1);
    if (node?.kind !== "unit" || !node.name) throw new Error("a project file has no project");
    this.path = tree.source.path;
    this.folder = folderOf(this.path);
    this.node = node;
    this.name = node.name;
    this.key = folded(node.name);
    this.qualifier = node.attributes.map(({ name }) => folded(name)).join(" ");
    this.isAggregate = this.qualifier.startsWith("aggregate");
    const parent = node.parents[0];
    this.extension = parent && clause(parent.relation, parent.name.text, parent.name.span, spelling);
    const imports = mapPresent(tree.statements, (statement) => {
      const target = statement.kind === "import" ? literalOf(statement.target) : void 0;
      return target && clause(statement.form, target.value, target.span, spelling);
    });
    this.clauses = imports.concat(this.extension ?? []);
    this.externalNames = /external/i.test(tree.source.text) ? externalsIn(node) : [];
  }
  /** Of `A.B`, `A`. */
  get parentName() {
    const dot = this.name.text.lastIndexOf(".");
    return dot < 0 ? void 0 : this.name.text.slice(0, dot);
  }
  get isTemplate() {
    return isTemplate(this.path);
  }
};
function externalsIn({ body }) {
  const names = mapPresent(
    allExpressions(body),
    (expression) => expression.kind === "call" && folded(expression.name).startsWith("external") ? literalOf(expression.arguments.find(({ kind }) => kind === "text"))?.value : void 0
  );
  return [...new Set(names)];
}
function clause(relation, written, at, spelling) {
  const projectName = stemOf2(written).replaceAll("-", ".");
  return { relation, written, spelling, at, projectName };
}

// src/formats/gpr/model/spelling.ts
var LINUX = {
  slashed: (written) => written,
  resolve: (workspace, folder, written) => workspace.resolve(folder, written),
  pattern: (written) => written,
  fold: (name) => name,
  byName: (entries) => new Map(entries)
};
var WINDOWS = {
  slashed: (written) => written.replaceAll("\\", "/"),
  resolve: (workspace, folder, written) => asOnDisk(workspace, workspace.resolve(folder, WINDOWS.slashed(written))),
  pattern: (written) => written.replace(
    /\[[^\][]*\]|[a-z]/gi,
    (token) => token.length > 1 ? token : `[${token.toLowerCase()}${token.toUpperCase()}]`
  ),
  fold: (name) => name.toLowerCase(),
  byName: (entries) => new CaselessMap(entries)
};
function asOnDisk(workspace, path) {
  let found = path;
  for (let $items = [...upwardFrom(path)].reverse(), $index = 0; $index < $items.length; $index++) {
    const above = $items[$index];
    {
      if (workspace.kind(above) !== "missing") continue;
      const variant = workspace.caseVariant(above);
      if (variant === void 0) break;
      found = above === path ? variant : childPath(variant, path.slice(above.length + 1));
    }
  }
  return found;
}
var CaselessMap = class extends Map {
  #spellings = /* @__PURE__ */ new Map();
  constructor(entries = []) {
    super();
    for (const [name, item] of entries) this.set(name, item);
  }
  has(name) {
    return super.has(this.#keyOf(name));
  }
  get(name) {
    return super.get(this.#keyOf(name));
  }
  set(name, item) {
    const key = this.#keyOf(name);
    this.#spellings.set(name.toLowerCase(), key);
    return super.set(key, item);
  }
  delete(name) {
    return super.delete(this.#keyOf(name));
  }
  #keyOf(name) {
    return this.#spellings.get(name.toLowerCase()) ?? name;
  }
};

// src/formats/gpr/syntax/mentions.ts
var STRING = /"[^"\r\n]*"/g;
var STRING_OR_COMMENT = /("[^"\r\n]*")|--.*/g;
var NAMING_CLAUSE = /\b(?:with|extends(?<!\bpackage\s{1,80}\w{1,80}\s{1,80}extends)|project_files)\b(?:"[^"\r\n]*"|[^;])*/gi;
function withoutComments(text) {
  return text.replace(STRING_OR_COMMENT, "$1");
}
function withoutStrings(code) {
  return code.replace(STRING, "");
}
function mentionsIn(text) {
  const paths = [];
  let isOpenEnded = false;
  for (const clause2 of withoutComments(text).match(NAMING_CLAUSE) ?? []) {
    for (const string of clause2.match(STRING) ?? []) paths.push(string.slice(1, -1));
    if (/project_files/i.test(clause2)) {
      const rest = clause2.replace(/^\w+/, "");
      isOpenEnded ||= /[*?[{]/.test(rest) || withoutStrings(rest).replace(/[\s(),]/g, "").toLowerCase() !== "use";
    }
  }
  return { paths, isOpenEnded };
}

// src/formats/gpr/load/absence.ts
function excuseFor(workspace, path, isFolder) {
  if (workspace.kind(path) === "outside") return "outside";
  if (workspace.kind(`${path}.in`) === "file") return "template";
  if (workspace.isInSubmodule(path)) return "submodule";
  if (workspace.isBehindDanglingLink(path)) return "link";
  if (workspace.isGitIgnored(path, isFolder)) return "ignored";
  const existing = [...upwardFrom(path)].find((above) => workspace.kind(above) !== "missing") ?? ROOT;
  const isEmpty2 = workspace.kind(existing) === "folder" && workspace.list(existing).every(({ name }) => name.startsWith("."));
  return isEmpty2 ? "emptyFolder" : void 0;
}
function describeAbsence(workspace, path, written, excuse) {
  const absence = { target: "missing", sought: { paths: [path] } };
  if (excuse) return { ...absence, outcome: "unknown", reason: { code: "gpr/excused", excuse } };
  const variant = workspace.caseVariant(path);
  if (variant !== void 0) return { ...absence, reason: { code: "gpr/case-differs", variant } };
  if (written.includes("\\")) return { ...absence, reason: "gpr/backslash" };
  return { ...absence, candidates: neighbours(workspace, path, written) };
}
function firstMissing(workspace, path) {
  return [...upwardFrom(path)].findLast((above) => workspace.kind(above) === "missing") ?? path;
}
function neighbours(workspace, path, written) {
  const missing = firstMissing(workspace, path);
  const segments = written.split("/");
  const name = nameOf(missing);
  const position = segments.findLastIndex((segment) => [segment, `${segment}.gpr`].includes(name));
  if (position < 0) return [];
  const omitsSuffix = segments[position] !== name;
  return workspace.list(folderOf(missing)).filter((entry) => entry.kind === "folder" || entry.name.includes(".") === name.includes(".")).map((entry) => omitsSuffix ? entry.name.replace(/\.gpr$/, "") : entry.name).filter((other) => nearest(segments[position] ?? "", [other]).length > 0).map((other) => segments.with(position, other).join("/"));
}

// src/formats/gpr/load/links.ts
function spellingsOf(workspace, folder, { written, spelling }) {
  const path = spelling.resolve(workspace, folder, written);
  if (spelling.fold(written).endsWith(".gpr")) return [path];
  return [spelling.resolve(workspace, ROOT, `${path}.gpr`), path];
}
function findProjectFile(workspace, folder, mention) {
  return spellingsOf(workspace, folder, mention).find((path) => workspace.kind(path) === "file");
}
var Locator = class {
  constructor(workspace, discovered) {
    this.workspace = workspace;
    this.discovered = discovered;
  }
  #local = weaklyCached(
    (file) => file.clauses.map((clause2) => {
      const found = findProjectFile(this.workspace, file.folder, clause2);
      return found === void 0 ? void 0 : foundAt(file, clause2, found, true);
    })
  );
  #searched = /* @__PURE__ */ new WeakMap();
  #byStem = lazy(() => groupBy(this.discovered, stemOf2));
  /** Where each of its clauses leads. */
  locate(file, search) {
    const local = this.#local(file);
    return file.clauses.map((clause2, index) => local[index] ?? this.#search(file, clause2, search));
  }
  #search(file, clause2, search) {
    const { projectPath, rootFolder, solution } = search;
    const { workspace } = this;
    const outcomes = getOrAdd(this.#searched, clause2, () => /* @__PURE__ */ new Map());
    const startFolders = isBareName(clause2) ? [] : [rootFolder, ROOT];
    for (let $items = [...projectPath, ...startFolders], $index = 0; $index < $items.length; $index++) {
      const folder = $items[$index];
      {
        const found = findProjectFile(workspace, folder, clause2);
        if (found === void 0) continue;
        const isMeant = projectPath.includes(folder);
        return getOrAdd(outcomes, `${String(isMeant)} ${folder}`, () => {
          const location = foundAt(file, clause2, found);
          if (isMeant) return location;
          const reason = {
            code: "gpr/found-from-start",
            path: found,
            start: folder,
            folder: file.folder
          };
          return {
            ...location,
            fact: { ...location.fact, target: "missing", outcome: "accepted", reason }
          };
        });
      }
    }
    const usual = excuseForClause(workspace, clause2, file.folder, [
      ...projectPath,
      rootFolder,
      ROOT
    ]);
    const isDependency = usual === "projectPath" && solution?.unknownCrates().includes(stemOf2(clause2.written));
    const excuse = isDependency ? "dependency" : usual;
    return getOrAdd(outcomes, excuse ?? "", () => {
      const missing = missingLink(workspace, file, clause2, projectPath, excuse);
      return excuse === "projectPath" ? this.#withNamesakes(file, missing) : missing;
    });
  }
  /** A project that may be installed may also be one that the workspace has. */
  #withNamesakes(file, missing) {
    const { clause: clause2, fact } = missing;
    const paths = this.#byStem().get(stemOf2(clause2.written))?.filter((path2) => path2 !== file.path) ?? [];
    const path = paths.find((other) => folderOf(other) === file.folder);
    if (path !== void 0) {
      const name = nameOf(path);
      const candidates = [clause2.written.endsWith(".gpr") ? name : name.slice(0, -".gpr".length)];
      const reason = { code: "gpr/found-by-case", path };
      const misspelt2 = {
        ...referenceIn(file, clause2, "missing"),
        outcome: "accepted",
        reason,
        candidates,
        hasNamesake: true,
        kin: path
      };
      return { ...foundAt(file, clause2, path), fact: misspelt2 };
    }
    if (paths.length === 0) return missing;
    return {
      ...missing,
      fact: { ...fact, hasNamesake: true, reason: { code: "gpr/namesakes", paths } }
    };
  }
};
function excuseForClause(workspace, clause2, folder, otherFolders) {
  const { written } = clause2;
  if (isGeneratedConfig(clause2)) return "generated";
  const excuseIn = (from) => excuseFor(workspace, spellingsOf(workspace, from, clause2)[0], false);
  const own = excuseIn(folder);
  if (own) return own;
  if (isAbsoluteAnywhere(written)) return "outside";
  if (isBareName(clause2)) return "projectPath";
  return otherFolders.map(excuseIn).find((excuse) => excuse && excuse !== "outside");
}
function isBareName({ written }) {
  return /^[^/\\]+$/.test(written);
}
function isAbsoluteAnywhere(written) {
  return /^(?:[A-Za-z]:)?[/\\]/.test(written);
}
function missingLink(workspace, file, clause2, projectPath, excuse) {
  const pathIn = (folder) => spellingsOf(workspace, folder, clause2)[0];
  const absence = describeAbsence(
    workspace,
    pathIn(file.folder),
    clause2.spelling.slashed(clause2.written),
    excuse
  );
  const paths = [file.folder, ...projectPath].map(pathIn);
  const name = excuse === "projectPath" ? clause2.written.replace(/\.gpr$/, "") : clause2.written;
  const makers = isGeneratedConfig(clause2) ? [childPath(file.folder, "alire.toml")] : [];
  const fact = {
    ...referenceIn(file, clause2, "missing"),
    ...absence,
    name,
    sought: { paths, makers }
  };
  return { clause: clause2, paths, isLocal: false, fact };
}
function foundAt(file, clause2, path, isLocal = false) {
  const fact = referenceIn(file, clause2, { path });
  return { clause: clause2, found: path, isLocal, paths: [path], fact };
}
function referenceIn(file, clause2, target) {
  return {
    kind: "reference",
    at: clause2.at,
    role: clause2 === file.extension ? "parent" : "import",
    what: "project",
    name: clause2.written,
    within: file.name.text,
    target
  };
}

// src/formats/gpr/tables/words.ts
var RESERVED_WORDS = new Set(
  words(`abstract all at case end extends for is limited null others package pragma private renames
    type use when with`)
);
var RESERVED_IN_GPRBUILD = new Set(
  words(`abort abs accept access aliased and array begin body constant declare delay delta digits do
    else elsif entry exception exit function generic goto if in loop mod new not of or out procedure
    protected raise range record rem requeue return reverse select separate subtype tagged task
    terminate then until while xor external external_as_list project`)
);
var CHECKED_PACKAGES = words("Naming Compiler Builder Binder Linker Clean");
var TOOL_PACKAGES = new Set(
  words("check cross_reference eliminate finder gnatstub metrics pretty_printer")
);
var SOURCE_ATTRIBUTES = `languages source_files source_list_file locally_removed_files
  excluded_source_files excluded_source_list_file exec_dir source_dirs inherit_source_path main roots
  externally_built executable executable_suffix`;
var FORBIDDEN_IN_AGGREGATE = {
  packages: new Set(words("naming compiler linker binder install")),
  attributes: new Set(
    words(`${SOURCE_ATTRIBUTES} interfaces library_dir library_name default_switches`)
  )
};
var FORBIDDEN_IN_AGGREGATE_LIBRARY = {
  packages: new Set(words("naming compiler linker")),
  attributes: new Set(words(SOURCE_ATTRIBUTES))
};
var FORBIDDEN_ELSEWHERE = {
  packages: /* @__PURE__ */ new Set(),
  attributes: new Set(words("project_files project_path external"))
};
function forbiddenIn(qualifier) {
  if (qualifier === "aggregate") return FORBIDDEN_IN_AGGREGATE;
  return qualifier === "aggregate library" ? FORBIDDEN_IN_AGGREGATE_LIBRARY : FORBIDDEN_ELSEWHERE;
}
function titled(name) {
  return name.replace(
    /[a-z]+/g,
    (word) => word === "ali" ? "ALI" : word.charAt(0).toUpperCase() + word.slice(1)
  );
}
var PLACEHOLDER2 = /@\w{1,80}@/;

// src/formats/gpr/syntax/diagnose.ts
var AFTERTHOUGHTS = ['"at"', '"."', `"'"`, '"&"'];
var MISPLACED_WORDS = /* @__PURE__ */ new Map([
  ["with", "move the with clause above the project"],
  ["limited", "move the with clause above the project"],
  ["if", "use a case: project files have no if"],
  ["pragma", "put the pragma in a configuration pragmas file"]
]);
function diagnose(fault, source) {
  const plain = {
    ...fault,
    expected: tellingOf((fault.expected ?? []).filter((token) => token !== "a placeholder"))
  };
  const codeEnd = codeEndBefore(source, fault.at.start);
  const previous = source.text.slice(Math.max(codeEnd - 40, 0), codeEnd);
  return { ...plain, ...wrongString(plain) ?? likelyMistake(plain, previous, codeEnd) };
}
function tellingOf(expected) {
  if (expected.includes('"package"')) return ["a declaration", '"end"'];
  const continuesTerm = expected.some((token) => AFTERTHOUGHTS.includes(token));
  const telling = expected.filter(
    (token) => !AFTERTHOUGHTS.includes(token) && !(continuesTerm && token === '"("')
  );
  return telling.length > 0 ? telling : expected;
}
function wrongString({ found = "", at, expected = [] }) {
  if (!expected.includes("a string")) return void 0;
  if (found === '"') {
    const { line, column } = at.source.positionOf(at.start);
    const rest = at.source.lineText(line).slice(column - 1);
    return {
      at: at.source.span(at.start, at.start + rest.length),
      found: rest.slice(1) || void 0,
      expected: ["a closed string"],
      because: "a string must end on its own line",
      remedy: "add the closing quote"
    };
  }
  if (found === "[" || found === "{") return { remedy: "write a list in parentheses" };
  const isBare = /^['\w./-]/.test(found) && !RESERVED_WORDS.has(found.toLowerCase());
  return isBare ? { remedy: "write it as a string, in double quotes" } : void 0;
}
function likelyMistake(fault, previous, codeEnd) {
  const { found, at, expected = [] } = fault;
  const word = /\w*$/.exec(previous)?.[0] ?? "";
  const remedy = expected.includes('":="') ? MISPLACED_WORDS.get(word.toLowerCase()) : void 0;
  if (remedy) {
    return {
      at: at.source.span(codeEnd - word.length, codeEnd),
      found: word,
      expected: [],
      remedy
    };
  }
  if (found === ")" && previous.endsWith(",")) {
    return { because: "a list cannot end with a comma", remedy: "remove the comma" };
  }
  if (found === "=" && expected.includes('":="')) return { remedy: 'assign with ":="' };
  if (found === "+") return { expected: [], remedy: 'join values with "&"' };
  if (found === "-" && word) return { expected: [], remedy: 'write "_" in a name' };
  if (["#", "//", "/*"].some((marker) => at.source.text.startsWith(marker, at.start))) {
    return { expected: [], remedy: 'start a comment with "--"' };
  }
  if (found === void 0 && expected.includes('"end"')) {
    return { remedy: 'close each package and the project with "end" and its name' };
  }
  if (!expected.includes('";"')) return void 0;
  return {
    remedy: 'end what comes before it with ";"',
    related: [{ at: at.source.span(codeEnd - 1, codeEnd), message: 'the ";" belongs after this' }]
  };
}
function codeEndBefore(source, offset) {
  for (let { line } = source.positionOf(offset); line > 0; line--) {
    const start = source.offsetOf({ line, column: 1 });
    const code = withoutComments(source.lineText(line).slice(0, offset - start)).trimEnd();
    if (code) return start + code.length;
  }
  return 0;
}

// src/formats/gpr/syntax/gpr.ohm
var recovery;
var gpr_default = { plan: JSON.parse('{"start":"File","rules":{"File":{"name":"File","body":["sequence",[["star",["spaced",["rule","With"]]],["spaced",["rule","Project"]]]]},"With":{"name":"With","body":["sequence",[["optional",["spaced",["rule","limited"]]],["spaced",["rule","with"]],["spaced",["sequence",[["spaced",["rule","string"]],["star",["sequence",[["spaced",["units",[[44,44]]]],["spaced",["rule","string"]]]]]]]],["spaced",["units",[[59,59]]]]]]},"limited":{"name":"limited","description":"\\"limited\\"","body":["sequence",[["caseless","LIMITED"],["not",["rule","nameCharacter"]]]]},"nameCharacter":{"name":"nameCharacter","body":["units",[[97,122],[65,90],[95,95],[48,57]]]},"with":{"name":"with","description":"\\"with\\"","body":["sequence",[["caseless","WITH"],["not",["rule","nameCharacter"]]]]},"string":{"name":"string","description":"a string","body":["sequence",[["units",[[34,34]]],["star",["choice",[["units",[[92,65535],[35,90],[14,33],[9,9]]],["text","\\"\\""],["rule","bracketed"],["units",[[91,91]]]]]],["units",[[34,34]]]]]},"bracketed":{"name":"bracketed","body":["sequence",[["text","[\\""],["plus",["units",[[48,57],[65,70],[97,102]]]],["text","\\"]"]]]},"Project":{"name":"Project","body":["sequence",[["optional",["spaced",["rule","Qualifier"]]],["spaced",["rule","project"]],["spaced",["rule","Name"]],["optional",["spaced",["rule","Extension"]]],["spaced",["rule","is"]],["spaced",["rule","Items"]],["spaced",["rule","endWord"]],["spaced",["rule","Name"]],["spaced",["units",[[59,59]]]]]]},"Qualifier":{"name":"Qualifier","body":["sequence",[["not",["spaced",["rule","project"]]],["choice",[["spaced",["rule","abstract"]],["spaced",["rule","library"]],["spaced",["rule","Aggregate"]],["spaced",["rule","standard"]],["spaced",["rule","configuration"]]]]]]},"project":{"name":"project","description":"\\"project\\"","body":["sequence",[["caseless","PROJECT"],["not",["rule","nameCharacter"]]]]},"abstract":{"name":"abstract","description":"\\"abstract\\"","body":["sequence",[["caseless","ABSTRACT"],["not",["rule","nameCharacter"]]]]},"library":{"name":"library","description":"\\"library\\"","body":["sequence",[["caseless","LIBRARY"],["not",["rule","nameCharacter"]]]]},"Aggregate":{"name":"Aggregate","body":["sequence",[["spaced",["rule","aggregate"]],["optional",["spaced",["rule","library"]]]]]},"aggregate":{"name":"aggregate","description":"\\"aggregate\\"","body":["sequence",[["caseless","AGGREGATE"],["not",["rule","nameCharacter"]]]]},"standard":{"name":"standard","description":"\\"standard\\"","body":["sequence",[["caseless","STANDARD"],["not",["rule","nameCharacter"]]]]},"configuration":{"name":"configuration","description":"\\"configuration\\"","body":["sequence",[["caseless","CONFIGURATION"],["not",["rule","nameCharacter"]]]]},"Name":{"name":"Name","body":["sequence",[["spaced",["rule","identifier"]],["star",["sequence",[["spaced",["units",[[46,46]]]],["spaced",["rule","identifier"]]]]]]]},"identifier":{"name":"identifier","description":"a name","body":["sequence",[["not",["choice",[["rule","endWord"],["rule","for"],["rule","is"],["rule","package"],["rule","when"]]]],["units",[[97,122],[65,90],[95,95]]],["star",["units",[[97,122],[65,90],[95,95],[48,57]]]]]]},"endWord":{"name":"endWord","description":"\\"end\\"","body":["sequence",[["caseless","END"],["not",["rule","nameCharacter"]]]]},"for":{"name":"for","description":"\\"for\\"","body":["sequence",[["caseless","FOR"],["not",["rule","nameCharacter"]]]]},"is":{"name":"is","description":"\\"is\\"","body":["sequence",[["caseless","IS"],["not",["rule","nameCharacter"]]]]},"package":{"name":"package","description":"\\"package\\"","body":["sequence",[["caseless","PACKAGE"],["not",["rule","nameCharacter"]]]]},"when":{"name":"when","description":"\\"when\\"","body":["sequence",[["caseless","WHEN"],["not",["rule","nameCharacter"]]]]},"Extension":{"name":"Extension","body":["sequence",[["spaced",["rule","extends"]],["optional",["spaced",["rule","all"]]],["spaced",["rule","string"]]]]},"extends":{"name":"extends","description":"\\"extends\\"","body":["sequence",[["caseless","EXTENDS"],["not",["rule","nameCharacter"]]]]},"all":{"name":"all","description":"\\"all\\"","body":["sequence",[["caseless","ALL"],["not",["rule","nameCharacter"]]]]},"Items":{"name":"Items","body":["star",["sequence",[["not",["spaced",["rule","endWord"]]],["not",["spaced",["rule","when"]]],["choice",[["spaced",["rule","Attribute"]],["spaced",["rule","Package"]],["spaced",["rule","Case"]],["spaced",["rule","Type"]],["spaced",["rule","Null"]],["spaced",["rule","Variable"]]]]]]],"isRecursive":true},"Attribute":{"name":"Attribute","body":["sequence",[["spaced",["rule","for"]],["spaced",["rule","identifier"]],["optional",["spaced",["rule","Index"]]],["spaced",["rule","use"]],["spaced",["rule","Expression"]],["spaced",["units",[[59,59]]]]]]},"Index":{"name":"Index","body":["sequence",[["spaced",["units",[[40,40]]]],["choice",[["spaced",["rule","Literal"]],["spaced",["rule","others"]]]],["spaced",["units",[[41,41]]]]]]},"Literal":{"name":"Literal","body":["sequence",[["spaced",["rule","string"]],["optional",["sequence",[["spaced",["rule","at"]],["spaced",["rule","number"]]]]]]]},"at":{"name":"at","description":"\\"at\\"","body":["sequence",[["caseless","AT"],["not",["rule","nameCharacter"]]]]},"number":{"name":"number","description":"a number","body":["sequence",[["units",[[48,57]]],["star",["sequence",[["optional",["units",[[95,95]]]],["units",[[48,57]]]]]]]]},"others":{"name":"others","description":"\\"others\\"","body":["sequence",[["caseless","OTHERS"],["not",["rule","nameCharacter"]]]]},"use":{"name":"use","description":"\\"use\\"","body":["sequence",[["caseless","USE"],["not",["rule","nameCharacter"]]]]},"Expression":{"name":"Expression","body":["sequence",[["choice",[["spaced",["rule","Literal"]],["spaced",["rule","List"]],["spaced",["rule","Call"]],["spaced",["rule","Reference"]],["spaced",["rule","placeholder"]]]],["star",["sequence",[["spaced",["units",[[38,38]]]],["choice",[["spaced",["rule","Literal"]],["spaced",["rule","List"]],["spaced",["rule","Call"]],["spaced",["rule","Reference"]],["spaced",["rule","placeholder"]]]]]]]]],"isRecursive":true},"List":{"name":"List","body":["sequence",[["spaced",["units",[[40,40]]]],["optional",["sequence",[["spaced",["rule","Expression"]],["star",["sequence",[["spaced",["units",[[44,44]]]],["spaced",["rule","Expression"]]]]]]]],["spaced",["units",[[41,41]]]]]],"isRecursive":true},"Call":{"name":"Call","body":["sequence",[["spaced",["rule","identifier"]],["spaced",["rule","List"]]]],"isRecursive":true},"Reference":{"name":"Reference","body":["sequence",[["spaced",["rule","Name"]],["optional",["sequence",[["spaced",["units",[[39,39]]]],["spaced",["rule","identifier"]],["optional",["spaced",["rule","Index"]]]]]]]]},"placeholder":{"name":"placeholder","description":"a placeholder","body":["sequence",[["units",[[64,64]]],["plus",["rule","nameCharacter"]],["units",[[64,64]]]]]},"Package":{"name":"Package","body":["sequence",[["spaced",["rule","package"]],["spaced",["rule","identifier"]],["choice",[["spaced",["rule","Renaming"]],["spaced",["rule","PackageBody"]]]],["spaced",["units",[[59,59]]]]]],"isRecursive":true},"Renaming":{"name":"Renaming","body":["sequence",[["spaced",["rule","renames"]],["spaced",["rule","Name"]]]]},"renames":{"name":"renames","description":"\\"renames\\"","body":["sequence",[["caseless","RENAMES"],["not",["rule","nameCharacter"]]]]},"PackageBody":{"name":"PackageBody","body":["sequence",[["optional",["sequence",[["spaced",["rule","extends"]],["spaced",["rule","Name"]]]]],["spaced",["rule","is"]],["spaced",["rule","Items"]],["spaced",["rule","endWord"]],["spaced",["rule","identifier"]]]],"isRecursive":true},"Case":{"name":"Case","body":["sequence",[["spaced",["rule","case"]],["spaced",["rule","Reference"]],["spaced",["rule","is"]],["star",["spaced",["rule","Arm"]]],["spaced",["rule","endWord"]],["spaced",["rule","case"]],["spaced",["units",[[59,59]]]]]],"isRecursive":true},"case":{"name":"case","description":"\\"case\\"","body":["sequence",[["caseless","CASE"],["not",["rule","nameCharacter"]]]]},"Arm":{"name":"Arm","body":["sequence",[["spaced",["rule","when"]],["spaced",["sequence",[["choice",[["spaced",["rule","string"]],["spaced",["rule","others"]]]],["star",["sequence",[["spaced",["units",[[124,124]]]],["choice",[["spaced",["rule","string"]],["spaced",["rule","others"]]]]]]]]]],["spaced",["text","=>"]],["spaced",["rule","Items"]]]],"isRecursive":true},"Type":{"name":"Type","body":["sequence",[["spaced",["rule","type"]],["spaced",["rule","identifier"]],["spaced",["rule","is"]],["spaced",["units",[[40,40]]]],["spaced",["sequence",[["spaced",["rule","string"]],["star",["sequence",[["spaced",["units",[[44,44]]]],["spaced",["rule","string"]]]]]]]],["spaced",["units",[[41,41]]]],["spaced",["units",[[59,59]]]]]]},"type":{"name":"type","description":"\\"type\\"","body":["sequence",[["caseless","TYPE"],["not",["rule","nameCharacter"]]]]},"Null":{"name":"Null","body":["sequence",[["spaced",["rule","null"]],["spaced",["units",[[59,59]]]]]]},"null":{"name":"null","description":"\\"null\\"","body":["sequence",[["caseless","NULL"],["not",["rule","nameCharacter"]]]]},"Variable":{"name":"Variable","body":["sequence",[["spaced",["rule","identifier"]],["optional",["sequence",[["spaced",["units",[[58,58]]]],["not",["spaced",["units",[[61,61]]]]],["spaced",["rule","Name"]]]]],["spaced",["text",":="]],["spaced",["rule","Expression"]],["spaced",["units",[[59,59]]]]]]},"spaces":{"name":"spaces","body":["star",["choice",[["units",[[32,32],[9,13]]],["rule","comment"],["units",[[26,26]]]]]]},"comment":{"name":"comment","body":["sequence",[["text","--"],["star",["units",[[14,65535],[0,9],[11,12]]]]]]},"commentScan":{"name":"commentScan","body":["star",["choice",[["rule","comment"],["rule","string"],["range",0,1114111]]]]}}}'), get recovery() {
  return recovery ??= { plan: JSON.parse('{"start":"File","rules":{"File":{"name":"File","body":["star",["choice",[["spaced",["rule","Piece"]],["spaced",["rule","broken"]]]]]},"Piece":{"name":"Piece","body":["choice",[["spaced",["rule","Attribute"]],["spaced",["rule","PackageHead"]],["spaced",["rule","Alias"]],["spaced",["rule","CaseHead"]],["spaced",["rule","ArmHead"]],["spaced",["rule","End"]],["spaced",["rule","Type"]],["spaced",["rule","Null"]],["spaced",["rule","With"]],["spaced",["rule","ProjectHead"]],["spaced",["rule","Variable"]]]]},"Attribute":{"name":"Attribute","body":["sequence",[["spaced",["rule","for"]],["spaced",["rule","identifier"]],["optional",["spaced",["rule","Index"]]],["spaced",["rule","use"]],["spaced",["rule","Expression"]],["spaced",["units",[[59,59]]]]]]},"for":{"name":"for","description":"\\"for\\"","body":["sequence",[["caseless","FOR"],["not",["rule","nameCharacter"]]]]},"nameCharacter":{"name":"nameCharacter","body":["units",[[97,122],[65,90],[95,95],[48,57]]]},"identifier":{"name":"identifier","description":"a name","body":["sequence",[["not",["choice",[["rule","endWord"],["rule","for"],["rule","is"],["rule","package"],["rule","when"]]]],["units",[[97,122],[65,90],[95,95]]],["star",["units",[[97,122],[65,90],[95,95],[48,57]]]]]]},"endWord":{"name":"endWord","description":"\\"end\\"","body":["sequence",[["caseless","END"],["not",["rule","nameCharacter"]]]]},"is":{"name":"is","description":"\\"is\\"","body":["sequence",[["caseless","IS"],["not",["rule","nameCharacter"]]]]},"package":{"name":"package","description":"\\"package\\"","body":["sequence",[["caseless","PACKAGE"],["not",["rule","nameCharacter"]]]]},"when":{"name":"when","description":"\\"when\\"","body":["sequence",[["caseless","WHEN"],["not",["rule","nameCharacter"]]]]},"Index":{"name":"Index","body":["sequence",[["spaced",["units",[[40,40]]]],["choice",[["spaced",["rule","Literal"]],["spaced",["rule","others"]]]],["spaced",["units",[[41,41]]]]]]},"Literal":{"name":"Literal","body":["sequence",[["spaced",["rule","string"]],["optional",["sequence",[["spaced",["rule","at"]],["spaced",["rule","number"]]]]]]]},"string":{"name":"string","description":"a string","body":["sequence",[["units",[[34,34]]],["star",["choice",[["units",[[92,65535],[35,90],[14,33],[9,9]]],["text","\\"\\""],["rule","bracketed"],["units",[[91,91]]]]]],["units",[[34,34]]]]]},"bracketed":{"name":"bracketed","body":["sequence",[["text","[\\""],["plus",["units",[[48,57],[65,70],[97,102]]]],["text","\\"]"]]]},"at":{"name":"at","description":"\\"at\\"","body":["sequence",[["caseless","AT"],["not",["rule","nameCharacter"]]]]},"number":{"name":"number","description":"a number","body":["sequence",[["units",[[48,57]]],["star",["sequence",[["optional",["units",[[95,95]]]],["units",[[48,57]]]]]]]]},"others":{"name":"others","description":"\\"others\\"","body":["sequence",[["caseless","OTHERS"],["not",["rule","nameCharacter"]]]]},"use":{"name":"use","description":"\\"use\\"","body":["sequence",[["caseless","USE"],["not",["rule","nameCharacter"]]]]},"Expression":{"name":"Expression","body":["sequence",[["choice",[["spaced",["rule","Literal"]],["spaced",["rule","List"]],["spaced",["rule","Call"]],["spaced",["rule","Reference"]],["spaced",["rule","placeholder"]]]],["star",["sequence",[["spaced",["units",[[38,38]]]],["choice",[["spaced",["rule","Literal"]],["spaced",["rule","List"]],["spaced",["rule","Call"]],["spaced",["rule","Reference"]],["spaced",["rule","placeholder"]]]]]]]]],"isRecursive":true},"List":{"name":"List","body":["sequence",[["spaced",["units",[[40,40]]]],["optional",["sequence",[["spaced",["rule","Expression"]],["star",["sequence",[["spaced",["units",[[44,44]]]],["spaced",["rule","Expression"]]]]]]]],["spaced",["units",[[41,41]]]]]],"isRecursive":true},"Call":{"name":"Call","body":["sequence",[["spaced",["rule","identifier"]],["spaced",["rule","List"]]]],"isRecursive":true},"Reference":{"name":"Reference","body":["sequence",[["spaced",["rule","Name"]],["optional",["sequence",[["spaced",["units",[[39,39]]]],["spaced",["rule","identifier"]],["optional",["spaced",["rule","Index"]]]]]]]]},"Name":{"name":"Name","body":["sequence",[["spaced",["rule","identifier"]],["star",["sequence",[["spaced",["units",[[46,46]]]],["spaced",["rule","identifier"]]]]]]]},"placeholder":{"name":"placeholder","description":"a placeholder","body":["sequence",[["units",[[64,64]]],["plus",["rule","nameCharacter"]],["units",[[64,64]]]]]},"PackageHead":{"name":"PackageHead","body":["sequence",[["spaced",["rule","package"]],["spaced",["rule","identifier"]],["optional",["sequence",[["spaced",["rule","extends"]],["spaced",["rule","Name"]]]]],["spaced",["rule","is"]]]]},"extends":{"name":"extends","description":"\\"extends\\"","body":["sequence",[["caseless","EXTENDS"],["not",["rule","nameCharacter"]]]]},"Alias":{"name":"Alias","body":["sequence",[["spaced",["rule","package"]],["spaced",["rule","identifier"]],["spaced",["rule","Renaming"]],["spaced",["units",[[59,59]]]]]]},"Renaming":{"name":"Renaming","body":["sequence",[["spaced",["rule","renames"]],["spaced",["rule","Name"]]]]},"renames":{"name":"renames","description":"\\"renames\\"","body":["sequence",[["caseless","RENAMES"],["not",["rule","nameCharacter"]]]]},"CaseHead":{"name":"CaseHead","body":["sequence",[["spaced",["rule","case"]],["spaced",["rule","Reference"]],["spaced",["rule","is"]]]]},"case":{"name":"case","description":"\\"case\\"","body":["sequence",[["caseless","CASE"],["not",["rule","nameCharacter"]]]]},"ArmHead":{"name":"ArmHead","body":["sequence",[["spaced",["rule","when"]],["spaced",["sequence",[["choice",[["spaced",["rule","string"]],["spaced",["rule","others"]]]],["star",["sequence",[["spaced",["units",[[124,124]]]],["choice",[["spaced",["rule","string"]],["spaced",["rule","others"]]]]]]]]]],["spaced",["text","=>"]]]]},"End":{"name":"End","body":["sequence",[["spaced",["rule","endWord"]],["spaced",["rule","Name"]],["spaced",["units",[[59,59]]]]]]},"Type":{"name":"Type","body":["sequence",[["spaced",["rule","type"]],["spaced",["rule","identifier"]],["spaced",["rule","is"]],["spaced",["units",[[40,40]]]],["spaced",["sequence",[["spaced",["rule","string"]],["star",["sequence",[["spaced",["units",[[44,44]]]],["spaced",["rule","string"]]]]]]]],["spaced",["units",[[41,41]]]],["spaced",["units",[[59,59]]]]]]},"type":{"name":"type","description":"\\"type\\"","body":["sequence",[["caseless","TYPE"],["not",["rule","nameCharacter"]]]]},"Null":{"name":"Null","body":["sequence",[["spaced",["rule","null"]],["spaced",["units",[[59,59]]]]]]},"null":{"name":"null","description":"\\"null\\"","body":["sequence",[["caseless","NULL"],["not",["rule","nameCharacter"]]]]},"With":{"name":"With","body":["sequence",[["optional",["spaced",["rule","limited"]]],["spaced",["rule","with"]],["spaced",["sequence",[["spaced",["rule","string"]],["star",["sequence",[["spaced",["units",[[44,44]]]],["spaced",["rule","string"]]]]]]]],["spaced",["units",[[59,59]]]]]]},"limited":{"name":"limited","description":"\\"limited\\"","body":["sequence",[["caseless","LIMITED"],["not",["rule","nameCharacter"]]]]},"with":{"name":"with","description":"\\"with\\"","body":["sequence",[["caseless","WITH"],["not",["rule","nameCharacter"]]]]},"ProjectHead":{"name":"ProjectHead","body":["sequence",[["optional",["spaced",["rule","Qualifier"]]],["spaced",["rule","project"]],["spaced",["rule","Name"]],["optional",["spaced",["rule","Extension"]]],["spaced",["rule","is"]]]]},"Qualifier":{"name":"Qualifier","body":["sequence",[["not",["spaced",["rule","project"]]],["choice",[["spaced",["rule","abstract"]],["spaced",["rule","library"]],["spaced",["rule","Aggregate"]],["spaced",["rule","standard"]],["spaced",["rule","configuration"]]]]]]},"project":{"name":"project","description":"\\"project\\"","body":["sequence",[["caseless","PROJECT"],["not",["rule","nameCharacter"]]]]},"abstract":{"name":"abstract","description":"\\"abstract\\"","body":["sequence",[["caseless","ABSTRACT"],["not",["rule","nameCharacter"]]]]},"library":{"name":"library","description":"\\"library\\"","body":["sequence",[["caseless","LIBRARY"],["not",["rule","nameCharacter"]]]]},"Aggregate":{"name":"Aggregate","body":["sequence",[["spaced",["rule","aggregate"]],["optional",["spaced",["rule","library"]]]]]},"aggregate":{"name":"aggregate","description":"\\"aggregate\\"","body":["sequence",[["caseless","AGGREGATE"],["not",["rule","nameCharacter"]]]]},"standard":{"name":"standard","description":"\\"standard\\"","body":["sequence",[["caseless","STANDARD"],["not",["rule","nameCharacter"]]]]},"configuration":{"name":"configuration","description":"\\"configuration\\"","body":["sequence",[["caseless","CONFIGURATION"],["not",["rule","nameCharacter"]]]]},"Extension":{"name":"Extension","body":["sequence",[["spaced",["rule","extends"]],["optional",["spaced",["rule","all"]]],["spaced",["rule","string"]]]]},"all":{"name":"all","description":"\\"all\\"","body":["sequence",[["caseless","ALL"],["not",["rule","nameCharacter"]]]]},"Variable":{"name":"Variable","body":["sequence",[["spaced",["rule","identifier"]],["optional",["sequence",[["spaced",["units",[[58,58]]]],["not",["spaced",["units",[[61,61]]]]],["spaced",["rule","Name"]]]]],["spaced",["text",":="]],["spaced",["rule","Expression"]],["spaced",["units",[[59,59]]]]]]},"broken":{"name":"broken","body":["choice",[["rule","blockComment"],["rule","remarks"],["rule","tokens"]]]},"blockComment":{"name":"blockComment","body":["sequence",[["text","/*"],["star",["sequence",[["not",["text","*/"]],["range",0,1114111]]]],["optional",["text","*/"]]]]},"remarks":{"name":"remarks","body":["sequence",[["rule","remark"],["star",["sequence",[["rule","spaces"],["rule","remark"]]]]]]},"remark":{"name":"remark","body":["sequence",[["choice",[["units",[[35,35]]],["text","//"],["units",[[45,45],[8211,8211],[8212,8212]]]]],["star",["rule","inLine"]]]]},"inLine":{"name":"inLine","body":["sequence",[["not",["units",[[10,10],[13,13]]]],["range",0,1114111]]]},"spaces":{"name":"spaces","body":["star",["choice",[["units",[[32,32],[9,13]]],["rule","comment"],["units",[[26,26]]]]]]},"comment":{"name":"comment","body":["sequence",[["text","--"],["star",["units",[[14,65535],[0,9],[11,12]]]]]]},"tokens":{"name":"tokens","body":["sequence",[["star",["sequence",[["not",["rule","lastToken"]],["rule","token"],["rule","spaces"]]]],["rule","token"]]]},"lastToken":{"name":"lastToken","body":["choice",[["rule","lastToken_beforeStart"],["rule","lastToken_beforeLine"],["rule","lastToken_cutOff"],["rule","lastToken_endsLine"]]]},"lastToken_beforeStart":{"name":"lastToken_beforeStart","description":null,"body":["sequence",[["choice",[["units",[[59,59]]],["text","=>"],["rule","is"]]],["rule","spaces"],["rule","likelyStart"]]]},"likelyStart":{"name":"likelyStart","body":["choice",[["rule","for"],["rule","package"],["rule","case"],["rule","type"],["rule","when"],["rule","endWord"],["rule","null"],["rule","with"],["rule","limited"],["rule","likelyStart_project"],["rule","likelyStart_variable"],["rule","likelyStart_named"],["rule","likelyStart_arm"]]]},"likelyStart_project":{"name":"likelyStart_project","description":null,"body":["sequence",[["choice",[["rule","abstract"],["rule","library"],["rule","aggregate"],["rule","standard"],["rule","configuration"],["rule","project"]]],["plus",["rule","blank"]],["rule","word"]]]},"blank":{"name":"blank","body":["units",[[32,32],[9,9]]]},"word":{"name":"word","body":["sequence",[["rule","nameCharacter"],["star",["sequence",[["optional",["units",[[46,46],[39,39],[45,45]]]],["rule","nameCharacter"]]]],["optional",["units",[[39,39]]]]]]},"likelyStart_variable":{"name":"likelyStart_variable","description":null,"body":["sequence",[["rule","word"],["star",["rule","blank"]],["units",[[58,58],[61,61]]]]]},"likelyStart_named":{"name":"likelyStart_named","description":null,"body":["sequence",[["rule","misspelt"],["rule","word"],["star",["rule","blank"]],["choice",[["rule","use"],["rule","is"],["rule","renames"],["rule","extends"],["units",[[40,40],[59,59]]],["text","=>"]]]]]},"misspelt":{"name":"misspelt","body":["sequence",[["not",["choice",[["rule","use"],["rule","is"],["rule","extends"],["rule","renames"]]]],["rule","word"],["plus",["rule","blank"]]]]},"likelyStart_arm":{"name":"likelyStart_arm","description":null,"body":["sequence",[["rule","misspelt"],["rule","string"],["star",["rule","blank"]],["choice",[["text","=>"],["units",[[124,124]]]]]]]},"lastToken_beforeLine":{"name":"lastToken_beforeLine","description":null,"body":["sequence",[["choice",[["units",[[59,59]]],["text","=>"]]],["rule","lineEnd"],["rule","spaces"],["choice",[["rule","nameCharacter"],["rule","remark"]]]]]},"lineEnd":{"name":"lineEnd","body":["sequence",[["star",["rule","blank"]],["optional",["rule","comment"]],["units",[[10,10],[13,13]]]]]},"lastToken_cutOff":{"name":"lastToken_cutOff","description":null,"body":["sequence",[["rule","token"],["rule","spaces"],["choice",[["end"],["rule","sureStart"]]]]]},"token":{"name":"token","body":["choice",[["rule","string"],["rule","openString"],["rule","foreignString"],["rule","word"],["text",":="],["text","=>"],["text","=="],["text","->"],["rule","remark"],["range",0,1114111]]]},"openString":{"name":"openString","body":["sequence",[["units",[[34,34]]],["star",["rule","inLine"]]]]},"foreignString":{"name":"foreignString","body":["choice",[["rule","foreignString_single"],["rule","foreignString_curly"]]]},"foreignString_single":{"name":"foreignString_single","description":null,"body":["sequence",[["units",[[39,39]]],["star",["sequence",[["not",["units",[[39,39]]]],["rule","inLine"]]]],["units",[[39,39]]]]]},"foreignString_curly":{"name":"foreignString_curly","description":null,"body":["sequence",[["rule","curlyQuote"],["star",["sequence",[["not",["choice",[["rule","curlyQuote"],["units",[[34,34]]]]]],["rule","inLine"]]]],["optional",["choice",[["rule","curlyQuote"],["units",[[34,34]]]]]]]]},"curlyQuote":{"name":"curlyQuote","body":["units",[[8216,8222],[145,148]]]},"sureStart":{"name":"sureStart","body":["choice",[["rule","sureStart_attribute"],["rule","sureStart_head"],["rule","sureStart_arm"],["rule","sureStart_end"]]]},"sureStart_attribute":{"name":"sureStart_attribute","description":null,"body":["sequence",[["rule","for"],["rule","spaces"],["rule","word"],["rule","spaces"],["choice",[["rule","use"],["units",[[40,40]]]]]]]},"sureStart_head":{"name":"sureStart_head","description":null,"body":["sequence",[["choice",[["rule","package"],["rule","case"],["rule","type"]]],["rule","spaces"],["rule","word"],["rule","spaces"],["choice",[["rule","is"],["rule","renames"],["rule","extends"]]]]]},"sureStart_arm":{"name":"sureStart_arm","description":null,"body":["sequence",[["rule","when"],["rule","spaces"],["choice",[["rule","string"],["rule","others"]]]]]},"sureStart_end":{"name":"sureStart_end","description":null,"body":["sequence",[["rule","endWord"],["rule","spaces"],["rule","word"],["rule","spaces"],["units",[[59,59]]]]]},"lastToken_endsLine":{"name":"lastToken_endsLine","description":null,"body":["sequence",[["rule","token"],["rule","lineEnd"],["rule","spaces"],["rule","likelyStart"]]]},"Project":{"name":"Project","body":["sequence",[["optional",["spaced",["rule","Qualifier"]]],["spaced",["rule","project"]],["spaced",["rule","Name"]],["optional",["spaced",["rule","Extension"]]],["spaced",["rule","is"]],["spaced",["rule","Items"]],["spaced",["rule","endWord"]],["spaced",["rule","Name"]],["spaced",["units",[[59,59]]]]]]},"Items":{"name":"Items","body":["star",["sequence",[["not",["spaced",["rule","endWord"]]],["not",["spaced",["rule","when"]]],["choice",[["spaced",["rule","Attribute"]],["spaced",["rule","Package"]],["spaced",["rule","Case"]],["spaced",["rule","Type"]],["spaced",["rule","Null"]],["spaced",["rule","Variable"]]]]]]],"isRecursive":true},"Package":{"name":"Package","body":["sequence",[["spaced",["rule","package"]],["spaced",["rule","identifier"]],["choice",[["spaced",["rule","Renaming"]],["spaced",["rule","PackageBody"]]]],["spaced",["units",[[59,59]]]]]],"isRecursive":true},"PackageBody":{"name":"PackageBody","body":["sequence",[["optional",["sequence",[["spaced",["rule","extends"]],["spaced",["rule","Name"]]]]],["spaced",["rule","is"]],["spaced",["rule","Items"]],["spaced",["rule","endWord"]],["spaced",["rule","identifier"]]]],"isRecursive":true},"Case":{"name":"Case","body":["sequence",[["spaced",["rule","case"]],["spaced",["rule","Reference"]],["spaced",["rule","is"]],["star",["spaced",["rule","Arm"]]],["spaced",["rule","endWord"]],["spaced",["rule","case"]],["spaced",["units",[[59,59]]]]]],"isRecursive":true},"Arm":{"name":"Arm","body":["sequence",[["spaced",["rule","when"]],["spaced",["sequence",[["choice",[["spaced",["rule","string"]],["spaced",["rule","others"]]]],["star",["sequence",[["spaced",["units",[[124,124]]]],["choice",[["spaced",["rule","string"]],["spaced",["rule","others"]]]]]]]]]],["spaced",["text","=>"]],["spaced",["rule","Items"]]]],"isRecursive":true},"commentScan":{"name":"commentScan","body":["star",["choice",[["rule","comment"],["rule","string"],["range",0,1114111]]]]},"Pieces":{"name":"Pieces","body":["star",["spaced",["rule","Piece"]]]}}}') };
} };

// src/formats/gpr/syntax/lower-expression.ts
function lowerExpression(expression) {
  const { children } = expression;
  if (children.length === 1 && children[0]) return lowerTerm(children[0]);
  const parts = children.map(lowerTerm);
  return { kind: "join", span: spanOver(parts, expression), parts };
}
function lowerTerm(term) {
  switch (term.rule) {
    case "Literal":
      return lowerLiteral(term);
    case "placeholder":
      return lowerPlaceholder(term);
    case "List":
      return { kind: "list", span: term.span, items: term.children.map(lowerExpression) };
    case "Call":
      return {
        kind: "call",
        span: term.span,
        name: plainName(term.chosen),
        arguments: term.child("List").children.map(lowerExpression)
      };
    default:
      return lowerReference(term);
  }
}
function lowerPlaceholder(placeholder) {
  const { span, text } = placeholder;
  if (holdsPlaceholder(text, span)) return lowerText(placeholder);
  throw new Malformed({
    at: span,
    found: text,
    because: "this placeholder has not been filled in",
    remedy: 'write its value, or let the name of the file end in ".gpr.in"'
  });
}
function lowerLiteral(literal) {
  const text = lowerText(literal.chosen);
  if (literal.children.length === 1) return text;
  return {
    kind: "call",
    span: literal.span,
    name: literal.child("at").name,
    arguments: [text, lowerText(literal.child("number"))]
  };
}
function lowerText({ rule, source, start, end }) {
  const { text } = source;
  const value = rule === "string" ? unescaped(text.slice(start + 1, end - 1)) : text.slice(start, end);
  return { kind: "text", span: source.span(start, end), value, token: rule };
}
var ESCAPE = /""|\["([\da-f]+)"\]/gi;
function unescaped(content) {
  if (!content.includes('"')) return content;
  return content.replace(
    ESCAPE,
    (_, code) => code === void 0 ? '"' : String.fromCharCode(parseInt(code, 16))
  );
}
function lowerIndex(owner) {
  const index = owner.optional("Index")?.chosen;
  return index && (index.rule === "others" ? lowerText(index) : lowerLiteral(index));
}
function lowerReference(reference) {
  const name = reference.chosen;
  const identifier = reference.optional("identifier");
  if (!identifier) return referenceTo(name);
  return {
    kind: "reference",
    span: name.source.span(name.start, (reference.optional("Index") ?? identifier).end),
    path: name.children.map(plainName),
    attribute: plainName(identifier),
    index: lowerIndex(reference)
  };
}
function referenceTo(name) {
  const path = name.children.map(plainName);
  return { kind: "reference", span: spanOver(path, name), path };
}
function dottedName(name) {
  if (name.children.length === 1) return plainName(name.chosen);
  const path = name.children.map(plainName);
  return { text: dotted(path), span: spanOver(path, name) };
}
function plainName({ name }) {
  if (!RESERVED_WORDS.has(name.text.toLowerCase())) return name;
  throw new Malformed({
    at: name.span,
    found: name.text,
    expected: ["a name"],
    because: "that is a reserved word"
  });
}
function spanOver(parts, whole) {
  if (parts.length === 1 && parts[0]) return parts[0].span;
  return spanBetween((parts[0] ?? whole).span, (parts.at(-1) ?? whole).span);
}

// src/formats/gpr/syntax/lower.ts
var NONE = [];
function lowerFile(file, faults) {
  const statements = [];
  for (let $items = file.children, $index = 0; $index < $items.length; $index++) {
    const part = $items[$index];
    {
      if (part.rule === "Project") statements.push(lowerProject(part, faults));
      else for (let $items2 = part.all("string"), $index2 = 0; $index2 < $items2.length; $index2++) {
        const path = $items2[$index2];
        statements.push(lowerImport(part, path));
      }
    }
  }
  return statements.slice();
}
function lowerImport(clause2, path) {
  return {
    kind: "import",
    form: clause2.chosen.rule === "limited" ? "limited with" : "with",
    span: clause2.span,
    attributes: NONE,
    body: NONE,
    target: lowerText(path)
  };
}
function lowerProject(project, faults) {
  const [name, endName] = faults.each(project.all("Name"), dottedName);
  if (name && endName && name.text.toLowerCase() !== endName.text.toLowerCase()) {
    faults.add(wrongEndName(name, endName));
  }
  const qualifier = project.optional("Qualifier");
  const keywords = (qualifier?.optional("Aggregate") ?? qualifier)?.children;
  const extension = project.optional("Extension");
  return {
    kind: "unit",
    form: "project",
    span: project.span,
    attributes: keywords?.map(({ span, name: name2 }) => ({ span, name: name2 })) ?? NONE,
    name,
    parents: extension ? [lowerExtension(extension)] : NONE,
    body: lowerItems(project.child("Items"), "project", faults),
    endName
  };
}
function wrongEndName(name, endName) {
  return {
    at: endName.span,
    found: endName.text,
    expected: [quote(name.text)],
    because: "a project must end with its own name",
    remedy: `write "end ${name.text};"`,
    related: [{ at: name.span, message: "the project is named here" }],
    fix: endNameFix(name, endName)
  };
}
function endNameFix(name, endName) {
  const edits = [{ at: endName.span, text: name.text }];
  return { description: `end it with ${quote(name.text)}`, safe: true, edits };
}
function lowerExtension(extension) {
  const { value, span } = lowerText(extension.child("string"));
  const relation = extension.optional("all") ? "extends all" : "extends";
  return { span: extension.span, relation, name: { text: value, span } };
}
function lowerItems(items, within, faults) {
  return faults.each(items.children, (item) => {
    if (item.rule === "Attribute") return lowerAttribute(item);
    if (item.rule === "Variable") return lowerVariable(item);
    if (item.rule === "Case") return lowerCase(item, faults);
    if (item.rule === "Null") return void 0;
    if (within !== "project") throw misplaced(item.chosen, within);
    return item.rule === "Package" ? lowerPackage(item, faults) : lowerType(item);
  });
}
function misplaced(keyword, within) {
  return new Malformed({
    at: keyword.span,
    found: keyword.text,
    because: `a ${keyword.rule} cannot be declared inside a ${within}`,
    remedy: "move it to the level of the project"
  });
}
function lowerAttribute(attribute) {
  return {
    kind: "assignment",
    form: "for",
    span: attribute.span,
    attributes: NONE,
    body: NONE,
    name: plainName(attribute.child("identifier")),
    index: lowerIndex(attribute),
    operator: "set",
    value: lowerExpression(attribute.child("Expression"))
  };
}
function lowerVariable(variable) {
  const type = variable.optional("Name");
  return {
    kind: "assignment",
    form: ":=",
    span: variable.span,
    attributes: type ? [{ span: type.span, value: referenceTo(type) }] : NONE,
    body: NONE,
    name: plainName(variable.child("identifier")),
    index: void 0,
    operator: "set",
    value: lowerExpression(variable.child("Expression"))
  };
}
function lowerType(type) {
  return {
    kind: "directive",
    form: "type",
    span: type.span,
    attributes: NONE,
    body: NONE,
    name: plainName(type.child("identifier")),
    arguments: type.all("string").map(lowerText)
  };
}
function lowerPackage(declaration2, faults) {
  const definition = declaration2.optional("Renaming") ?? declaration2.child("PackageBody");
  const items = definition.optional("Items");
  const name = faults.attempt(declaration2.optional("identifier"), plainName);
  const parent = faults.attempt(
    definition.optional("Name"),
    (written) => lowerPackageParent(definition.chosen, written)
  );
  return {
    kind: "unit",
    form: "package",
    span: declaration2.span,
    attributes: NONE,
    name,
    parents: parent ? [parent] : NONE,
    body: items ? lowerItems(items, "package", faults) : NONE,
    endName: definition.optional("identifier")?.name
  };
}
function lowerPackageParent(keyword, parent) {
  const name = dottedName(parent);
  if (!name.text.includes(".")) {
    throw new Malformed({
      at: name.span,
      found: name.text,
      expected: ["a project and its package"],
      remedy: `name both, as in "${keyword.rule} Common.Compiler"`
    });
  }
  return { span: spanBetween(keyword.span, name.span), relation: keyword.rule, name };
}
function lowerCase(construction, faults) {
  return {
    kind: "conditional",
    form: "case",
    span: construction.span,
    attributes: NONE,
    body: NONE,
    subject: faults.attempt(construction.optional("Reference"), lowerReference),
    branches: construction.all("Arm").map((arm) => lowerArm(arm, faults))
  };
}
function lowerArm(arm, faults) {
  const labels = arm.children.filter(({ rule }) => rule === "string" || rule === "others");
  return {
    span: arm.span,
    labels: labels.map(lowerText),
    body: lowerItems(arm.child("Items"), "case", faults)
  };
}

// src/formats/gpr/syntax/pieces.ts
var ROLE_OF_RULE = /* @__PURE__ */ new Map([
  ["With", "with"],
  ["ProjectHead", "project"],
  ["PackageHead", "package"],
  ["CaseHead", "case"],
  ["ArmHead", "when"],
  ["End", "end"]
]);
var ROLE_OF_KEYWORD = /* @__PURE__ */ new Map([
  ["with", "with"],
  ["limited", "with"],
  ["project", "project"],
  ["package", "package"],
  ["case", "case"],
  ["when", "when"],
  ["end", "end"],
  ["for", "declaration"],
  ["type", "declaration"]
]);
var KIND_OF_ROLE = /* @__PURE__ */ new Map([
  ["project", "opener"],
  ["package", "opener"],
  ["case", "opener"],
  ["end", "closer"]
]);
var QUALIFIERS = words("abstract aggregate configuration library standard");
function piecesOf(file) {
  let hasProject = file.children.some(({ children }) => children[0]?.rule === "ProjectHead");
  return file.children.map((child, index) => {
    const isBroken = child.rule === "broken";
    const node = isBroken ? child : child.chosen;
    const next = file.children[index + 1]?.children[0];
    const { role, name } = isBroken ? guess(tokensOf(node), next, hasProject) : read(node);
    hasProject ||= role === "project";
    const endsCase = role === "end" && /^case\b/.test(lowered(name));
    return {
      kind: KIND_OF_ROLE.get(role) ?? "plain",
      indentation: indentationAt(node.source, node.start),
      node,
      role: endsCase ? "end case" : role,
      name,
      isBroken
    };
  });
}
function tokensOf(broken) {
  return broken.chosen.children.filter(({ rule }) => rule !== "spaces");
}
function kindOf(token) {
  return (token.rule === "token" ? token.children[0] : token)?.rule ?? "sign";
}
function lowered(node) {
  return node?.text.trimEnd().toLowerCase() ?? "";
}
function resembles(word, keyword) {
  const padding = " ".repeat(Math.max(3 - word.length, 0));
  return word === keyword || nearest(word + padding, [keyword + padding]).length > 0;
}
function read(node) {
  const name = node.optional("identifier") ?? node.optional("Name");
  return { role: ROLE_OF_RULE.get(node.rule) ?? "declaration", name };
}
function guess(tokens, next, hasProject) {
  const texts = tokens.map(lowered);
  const [first = "", second = ""] = texts;
  const last = texts.at(-1);
  const named = (role2, index) => {
    const name = tokens[index];
    return {
      role: role2,
      name: name && kindOf(name) === "word" && texts[index] !== "is" ? name : void 0
    };
  };
  if (/^(?::=?|=)$/.test(second) && first !== "when") return { role: "declaration" };
  if (first === "if") return { role: "case" };
  if (texts.length === 2 && second === ";" && /^\w/.test(first) && !resembles(first, "end")) {
    return resembles(first, "null") ? { role: "declaration" } : named("end", 0);
  }
  const keywordAt = texts.slice(0, 3).findIndex((text) => resembles(text, "project"));
  if (!hasProject && keywordAt >= 0) return named("project", keywordAt + 1);
  if (texts.some((text) => resembles(text, "renames"))) return { role: "declaration" };
  const keyword = [...ROLE_OF_KEYWORD.keys()].find((word) => resembles(first, word));
  const role = second === "is" && keyword !== first ? void 0 : ROLE_OF_KEYWORD.get(keyword ?? "");
  if (role) return named(role, 1);
  if (last === "=>") return { role: "when" };
  if (last !== "is") return { role: "unknown" };
  if (next?.rule === "ArmHead") return { role: "case" };
  const nameAt = texts.findIndex((text) => text === "is" || text === "extends") - 1;
  if (!hasProject) return named("project", nameAt);
  return nameAt > 1 || QUALIFIERS.includes(first) ? { role: "unknown" } : named("package", nameAt);
}

// src/formats/gpr/syntax/nesting.ts
var NO_HEAD = "noHead";
var CLUES = {
  holds(parent, child) {
    if (child.role === "unknown" || child.role === "with") return true;
    if (!parent || child.role === "project") return !parent && child.role === "project";
    if (parent.role === "unknown") return true;
    if (child.role === "when") return isCase(parent) && !isLeftOf(child, parent);
    const isForProject = child.role === "package" || /^(?:Alias|Type)$/.test(child.node.rule);
    return !isForProject || parent.role === "project";
  },
  closes(opener, closer) {
    if (opener.role === "unknown" || !closer.name) return true;
    if (closer.role === "end case" || isCase(opener)) return isRightKindOfEnd(opener, closer);
    return !opener.name || lowered(opener.name) === lowered(closer.name);
  }
};
function outlineOf(file) {
  const pieces = withHead(piecesOf(file));
  const heads = new Set(pieces.filter((piece, index) => mayOpen(piece, pieces[index - 1])));
  const { roots, slips } = nest(pieces, { ...CLUES, mayOpen: (piece) => heads.has(piece) });
  return { pieces, roots, slips, project: roots.find(({ mark }) => mark.role === "project") };
}
function isCase({ role }) {
  return role === "case" || role === "when";
}
function isRightKindOfEnd(opener, closer) {
  return isCase(opener) === (closer.role === "end case");
}
function mayOpen(piece, previous) {
  return piece.role === "when" ? !isLeftOf(piece, previous) : piece.role === "unknown";
}
function isLeftOf(piece, other) {
  return (piece.indentation ?? Infinity) < (other?.indentation ?? 0);
}
function withHead(pieces) {
  const index = pieces.findIndex(({ role }) => role !== "with" && role !== "unknown");
  const first = pieces[index]?.node;
  if (!first || pieces.some(({ role }) => role === "project")) return pieces;
  const node = new Cst(NO_HEAD, first.source, first.start, first.start, []);
  return pieces.toSpliced(index, 0, { kind: "opener", role: "project", node, isBroken: true });
}

// src/formats/gpr/syntax/regroup.ts
function regrouped(file) {
  const { pieces, roots, project } = outlineOf(file);
  const imports = pieces.flatMap(({ node }) => node.rule === "With" ? node : []);
  if (!project) return like(file, "File", imports);
  const end = file.source.text.length;
  const strays = roots.filter((root) => root !== project);
  const children = [...project.children, ...strays].sort((a, b) => startOf(a) - startOf(b));
  return like(file, "File", [...imports, projectNode({ ...project, children }, end)]);
}
function extentOf({ mark: { node }, closer }, limit) {
  return new Cst(node.rule, node.source, node.start, closer?.node.end ?? limit, []);
}
function projectNode(block, limit) {
  const { node, name, isBroken } = block.mark;
  const whole = extentOf(block, limit);
  const body = itemsNode(block.children, whole, innerEndOf(block, limit));
  if (isBroken) return like(whole, "Project", name ? [like(name, "Name", [name]), body] : [body]);
  return like(whole, "Project", [...node.children, body, ...endNameOf(block)]);
}
function packageNode(block, limit) {
  const { node, name, isBroken } = block.mark;
  const whole = extentOf(block, limit);
  const [keyword = node] = node.children;
  const asIdentifier = (word) => like(word.children.at(-1) ?? word, "identifier", []);
  const body = like(whole, "PackageBody", [
    ...isBroken ? [] : [...node.all("extends"), ...node.all("Name")],
    itemsNode(block.children, whole, innerEndOf(block, limit)),
    ...endNameOf(block).map(asIdentifier)
  ]);
  const names = name ? [like(name, "identifier", [])] : [];
  return like(whole, "Package", [like(keyword, "package", []), ...names, body]);
}
function caseNode(block, limit) {
  const { mark, children } = block;
  const whole = extentOf(block, limit);
  const arms = mark.role === "when" ? [{ head: mark, items: [] }] : [];
  for (let $items = children, $index = 0; $index < $items.length; $index++) {
    const child = $items[$index];
    {
      const isHead = child.mark.role === "when" && !child.closer;
      if (isHead || arms.length === 0) arms.push({ head: child.mark, items: [] });
      if (!isHead) arms.at(-1)?.items.push(child);
    }
  }
  const armNodes = arms.map(({ head, items }, index) => {
    const end = arms[index + 1]?.head.node.start ?? innerEndOf(block, limit);
    const parts = [...labelsOf(head), itemsNode(items, whole, end)];
    return new Cst("Arm", whole.source, head.node.start, end, parts);
  });
  return like(whole, "Case", [...mark.node.all("Reference"), ...armNodes]);
}
function labelsOf({ node, role, isBroken }) {
  if (role !== "when") return [];
  return isBroken ? tokensOf(node).flatMap(({ children }) => children) : node.children;
}
function itemsNode(blocks, whole, limit) {
  const items = blocks.flatMap((block, index) => {
    const next = blocks[index + 1];
    return nodesOf(block, next ? startOf(next) : limit);
  });
  return like(whole, "Items", items);
}
function nodesOf(block, limit) {
  const { mark, closer } = block;
  if (isCase(mark)) return mark.role === "case" || closer ? [caseNode(block, limit)] : [];
  if (mark.role === "package") return [packageNode(block, limit)];
  if (mark.role === "declaration" && !mark.isBroken) {
    return [
      mark.node.rule === "Alias" ? like(mark.node, "Package", mark.node.children) : mark.node
    ];
  }
  if (!closer || mark.role === "project") return [];
  return [closer.role === "end case" ? caseNode(block, limit) : packageNode(block, limit)];
}
function endNameOf({ closer }) {
  return closer?.role === "end" ? closer.node.all("Name") : [];
}
function innerEndOf({ closer }, limit) {
  return closer?.node.start ?? limit;
}
function startOf({ mark }) {
  return mark.node.start;
}
function like({ source, start, end }, rule, children) {
  return new Cst(rule, source, start, end, children);
}

// src/formats/gpr/syntax/theory.ts
var MOST_REPAIRS = 24;
function replacing(at, text, description, safe = false) {
  return { description, safe, edits: [{ at, text }] };
}
function startOf2({ source, start }) {
  return source.span(start, start);
}
function endOf({ source, end }) {
  return source.span(end, end);
}

// src/formats/gpr/syntax/quote-theories.ts
var FOREIGN_QUOTE = /(?<!\w)'|'(?!\w)|[\u2018-\u201e\x91-\x94]/g;
var BEFORE_CLOSING_QUOTE = /(?<=[^\s,;)&|"])(?=[ \t]{0,80}(?:[,;)&|]|=>|$)|[ \t]{1,80}(?:is\b|--))/gi;
var AT_OPENING_QUOTE = /(?<=^|[\s(,&|=])(?=[^\s(,&|="])/g;
var DOUBLED_QUOTE = /(?<=[^\s(,]")"/g;
function foreignQuotes(scene) {
  const { tokens, stop } = scene;
  const oddLine = oddLineOf(scene);
  const foreign = tokens.filter(({ children }) => children[0]?.rule === "foreignString");
  const stretches = oddLine ? [oddLine] : foreign.map(({ span }) => span);
  const quotes = stretches.flatMap((stretch) => matchesIn(stretch, FOREIGN_QUOTE));
  const at = quotes.find(({ start }) => start >= stop) ?? quotes[0];
  if (!at) return [];
  const edits = quotes.map((quote2) => ({ at: quote2, text: '"' }));
  const remedy = "write it as a string, in double quotes";
  return [
    {
      advice: { at, problem: "only double quotes enclose a string", remedy },
      repairs: [{ description: "use double quotes", safe: false, edits }]
    }
  ];
}
function unpairedQuote(scene) {
  const line = oddLineOf(scene);
  if (!line) return [];
  const theoryOf = (pattern, text, problem, remedy) => matchesIn(line, pattern).slice(0, MOST_REPAIRS).map((at) => ({
    advice: {
      at: line.source.span(at.start, Math.min(at.start + 1, line.end)),
      problem,
      remedy
    },
    repairs: [replacing(at, text, remedy)]
  }));
  const closing = theoryOf(
    BEFORE_CLOSING_QUOTE,
    '"',
    "this string is not closed",
    "add the closing quote"
  );
  return [
    ...theoryOf(DOUBLED_QUOTE, "", "this quote is doubled", "remove one of the two quotes"),
    ...closing.flatMap(({ advice, repairs }) => {
      const end = advice.at?.start ?? line.end;
      const opening = line.source.text.slice(line.start, end).lastIndexOf('"');
      if (opening < 0) return [];
      const at = line.source.span(line.start + opening, end);
      return { advice: { ...advice, at, because: "a string must end on its own line" }, repairs };
    }),
    ...theoryOf(AT_OPENING_QUOTE, '"', "this string has no opening quote", "add the opening quote")
  ];
}
function oddLineOf({ piece, previous, current }) {
  return [current, previous].flatMap((token) => token ? lineWithin(piece.node.span, token.start) : []).find((line) => textOf(line).split('"').length % 2 === 0);
}
function lineWithin({ source, start, end }, offset) {
  const { line } = source.positionOf(offset);
  const lineStart = source.offsetOf({ line, column: 1 });
  const lineEnd = lineStart + source.lineText(line).length;
  return source.span(Math.max(start, lineStart), Math.min(end, lineEnd));
}
function matchesIn(span, pattern) {
  return [...textOf(span).matchAll(pattern)].map(
    ({ index, 0: { length } }) => span.source.span(span.start + index, span.start + index + length)
  );
}

// src/formats/gpr/syntax/theories.ts
var KEYWORDS = words(`abstract aggregate all case configuration end extends for is library limited
  null others package project renames standard type use when with`);
var MISSING_USE = ["use", " use", 'write "use" before the value'];
var OMISSIONS = [
  [";", ";", 'end what comes before it with ";"'],
  MISSING_USE,
  ["is", " is", 'write "is" before it'],
  ["=>", " =>", 'end the values of the arm with "=>"'],
  [":=", " :=", 'assign with ":="'],
  [":", " :", 'write ":" before the type'],
  ["|", " |", 'separate the values of an arm with "|"'],
  [",", ",", 'separate the items with ","'],
  ["&", " &", 'join values with "&"']
];
var CONFUSIONS = [
  [":=", "= == : =>", 'assign with ":="'],
  ["use", ":= = : is =>", 'set an attribute with "use"'],
  ["=>", "-> = : := >= then is", 'end the values of the arm with "=>"'],
  ["is", "= := : { of", 'write "is" in its place'],
  ["|", ", or ||", 'separate the values of an arm with "|"'],
  ["&", "+ &&", 'join values with "&"'],
  [";", ": , .", 'end it with ";"'],
  [",", "; . |", 'separate the items with ","']
];
var SURE_OMISSIONS = words("; use is => |");
var JOINERS = [",", "&"];
function theoriesOf(scene) {
  return [
    misspeltKeywords(scene),
    foreignQuotes(scene),
    [
      ...unpairedQuote(scene),
      ...foreignComments(scene),
      ...surplus(scene),
      ...missingKeyword(scene),
      ...confusions(scene),
      ...omissions(scene),
      ...missingUse(scene),
      ...unpairedParenthesis(scene)
    ]
  ];
}
function misspeltKeywords({ tokens, previous, current }) {
  const suspects = /* @__PURE__ */ new Set([...tokens.slice(0, 2), previous, current]);
  return [...suspects].flatMap((token) => {
    const word = lowered(token);
    if (!token || kindOf(token) !== "word" || KEYWORDS.includes(word)) return [];
    return KEYWORDS.filter((keyword) => resembles(word, keyword)).map((keyword) => ({
      advice: {
        at: token.span,
        found: token.text,
        expected: [quote(keyword)],
        remedy: `write ${quote(keyword)}`
      },
      // In an arm, the word may be a value that lacks its quotes.
      repairs: [replacing(token.span, keyword, `write ${quote(keyword)}`, keyword !== "others")]
    }));
  });
}
function foreignComments({ tokens, stop }) {
  const isSwitch = ({ rule, text }) => rule === "token" && /^-\S/.test(text);
  const remarks2 = tokens.filter(
    (token) => kindOf(token) === "remark" && token.end > stop && !isSwitch(token)
  );
  const markers = remarks2.map(
    ({ source, start, text }) => source.span(start, start + (text.startsWith("//") ? 2 : 1))
  );
  const [at] = markers;
  if (!at) return [];
  const remedy = 'start a comment with "--"';
  const edits = markers.map((marker) => ({ at: marker, text: "--" }));
  const found = at.source.text.slice(at.start, at.end);
  return [
    {
      advice: { at, found, expected: [], remedy },
      repairs: [{ description: remedy, safe: true, edits }]
    }
  ];
}
function surplus({ tokens, previous, current }) {
  const without = (token, advice) => [
    { advice, repairs: [replacing(token.span, "", `remove the ${quote(token.text)}`, true)] }
  ];
  if (previous?.text === "," && (current?.text === ")" || current?.text === ";")) {
    const related = [{ at: previous.span, message: "the last comma is here" }];
    return without(previous, {
      because: "a list cannot end with a comma",
      remedy: "remove the comma",
      related
    });
  }
  const [first, second] = tokens;
  const isLone = first && !second && kindOf(first) === "sign";
  const isDoubled = current && kindOf(current) !== "string" && lowered(current) === lowered(previous);
  const spare = isLone ? first : isDoubled && !"()".includes(current.text) ? current : void 0;
  if (!spare) return [];
  return without(spare, { at: spare.span, found: spare.text, expected: [], remedy: "remove it" });
}
function missingKeyword({ piece: { role }, tokens: [first] }) {
  if (!first || KEYWORDS.includes(lowered(first)) && role !== "end case") return [];
  const keywords = role === "unknown" ? ["for", "type", "with", "when", "package"] : [role.replace(" case", "")];
  return keywords.map((keyword) => ({
    advice: {
      at: first.span,
      found: void 0,
      problem: `${quote(keyword)} is missing here`,
      remedy: `start it with ${quote(keyword)}`
    },
    repairs: [replacing(startOf2(first), `${keyword} `, `add ${quote(keyword)}`)]
  }));
}
function confusions({ piece: { node }, previous, current, stop }) {
  const { source } = node;
  const starts = /* @__PURE__ */ new Set([stop, current?.start, previous?.start, (previous?.end ?? 0) - 1]);
  return CONFUSIONS.flatMap(
    ([meant, typed, remedy]) => typed.split(" ").flatMap(
      (wrong) => [...starts].flatMap((start = -1) => {
        const at = source.span(start, start + wrong.length);
        const found = source.text.slice(at.start, at.end);
        if (start < node.start || at.end > node.end || found.toLowerCase() !== wrong) return [];
        const [before, after2] = [source.text[start - 1], source.text[at.end]];
        const pad = (beside = "") => /[\w|&]/.test(meant) && /\S/.test(beside) ? " " : "";
        const fix = replacing(
          at,
          pad(before) + meant + pad(after2),
          `write ${quote(meant)}`,
          !JOINERS.includes(meant)
        );
        return { advice: { at, found, expected: [quote(meant)], remedy }, repairs: [fix] };
      })
    )
  );
}
function omissions({ previous, current, expected }) {
  if (!previous) return [];
  const isBesideKeyword = [previous, current].some((token) => RESERVED_WORDS.has(lowered(token)));
  const isPlausible2 = (sign) => (sign === "&" || expected.includes(quote(sign))) && !(isBesideKeyword && /[:&,]/.test(sign));
  return OMISSIONS.filter(([sign]) => isPlausible2(sign)).map((row) => omission(previous, row));
}
function missingUse({ tokens: [keyword, name, next] }) {
  if (lowered(keyword) !== "for" || !name || next?.text !== "(") return [];
  const { advice, repairs } = omission(name, MISSING_USE);
  return [{ advice: { ...advice, at: next.span, found: next.text }, repairs }];
}
function omission(after2, [sign, typed, remedy]) {
  const last = after2.source.span(after2.end - 1, after2.end);
  const related = [{ at: last, message: `the ${quote(sign)} belongs after this` }];
  return {
    advice: { expected: [quote(sign)], remedy, related },
    repairs: [replacing(endOf(after2), typed, `add ${quote(sign)}`, SURE_OMISSIONS.includes(sign))]
  };
}
function unpairedParenthesis({ tokens, stop }) {
  const open = [];
  let spare;
  for (let $items = tokens, $index = 0; $index < $items.length; $index++) {
    const token = $items[$index];
    {
      if (token.text === "(") open.push(token);
      else if (token.text === ")" && !open.pop()) spare ??= token;
    }
  }
  const read3 = tokens.filter(({ start }) => start <= stop).slice(-MOST_REPAIRS);
  const opener = open.at(-1);
  if (opener) {
    const related2 = [{ at: opener.span, message: 'this "(" is never closed' }];
    const repairs2 = read3.map((token) => replacing(endOf(token), ")", 'add ")"'));
    const isDoubled = tokens[tokens.indexOf(opener) + 1]?.text === "(";
    if (isDoubled) repairs2.push(replacing(opener.span, "", 'remove the "("'));
    return [
      {
        advice: {
          remedy: isDoubled ? 'remove one "(", or add ")"' : 'add the missing ")"',
          related: related2
        },
        repairs: repairs2
      }
    ];
  }
  if (!spare) return [];
  const related = spare.start === stop ? [] : [{ at: spare.span, message: 'this ")" closes nothing' }];
  const remedy = spare.start === stop ? 'remove the ")", or add the "(" that it closes' : 'add the missing "("';
  const repairs = read3.map((token) => replacing(startOf2(token), "(", 'add "("'));
  return [
    {
      advice: { remedy, related },
      repairs: [...repairs, replacing(spare.span, "", 'remove the ")"')]
    }
  ];
}

// src/formats/gpr/syntax/broken-piece.ts
var LONGEST_REPAIRED = 16 * 1024;
var recovery2 = gpr_default.recovery ?? gpr_default;
function explainBroken(piece, next) {
  const { source, span, start, end } = piece.node;
  const mismatch3 = mismatchIn(recovery2, "Piece", span) ?? { stop: start, expected: [] };
  const stop = mismatch3.stop < end ? mismatch3.stop : next;
  const described = describeMismatch(source, { ...mismatch3, stop });
  const plain = described.cause ? described : diagnose(described, source);
  if (!described.cause && plain.at.start < described.at.start) return plain;
  if (end - start > LONGEST_REPAIRED) return plain;
  const tokens = tokensOf(piece.node);
  const count = tokens.filter((token) => token.end <= stop).length;
  const [previous, current] = [tokens[count - 1], tokens[count]];
  const holds2 = ({ repairs }) => repairs.some((fix) => repairOf(span, [fix]));
  for (let $items = theoriesOf({ ...mismatch3, stop, piece, tokens, previous, current }), $index = 0; $index < $items.length; $index++) {
    const theories = $items[$index];
    {
      const likeliest = theories.find(holds2);
      if (!likeliest) continue;
      const candidates = theories.flatMap(({ repairs }) => repairs);
      const fix = repairOf(span, candidates);
      if (described.cause) return { ...described, fix };
      const { at, found } = described;
      return { at, found, expected: plain.expected, ...likeliest.advice, fix };
    }
  }
  return plain;
}
function repairOf(span, candidates) {
  return onlyRepair(recovery2, "Pieces", span, candidates);
}

// src/formats/gpr/syntax/block-slips.ts
function* blockSlips(outline2) {
  const { slips, pieces, roots, project } = outline2;
  const unclosed = slips.filter((slip) => slip.kind === "unclosed").filter((slip) => isSurelyUnclosed(slip, pieces.at(-1)));
  for (let $items = groupedByPlace(unclosed), $index = 0; $index < $items.length; $index++) {
    const group = $items[$index];
    yield missingEnds(group);
  }
  const stranded = project ? strandedArms(project) : [];
  yield* stranded.map(armWithoutCase);
  const isExplained = ({ isBroken, role, node }) => isBroken || role === "end case" && stranded.some((arm) => arm.node.start < node.start);
  for (let $items = slips, $index = 0; $index < $items.length; $index++) {
    const slip = $items[$index];
    {
      if (slip.kind === "extra" && !isExplained(slip.closer)) yield extraEnd(slip.closer, pieces);
      if (slip.kind === "unopened" && !slip.head.isBroken) yield armWithoutCase(slip.head);
    }
  }
  if (!project) return;
  yield* outsideProject(roots, project);
  yield* slipsWithin(project);
}
function isSurelyUnclosed({ opener, after: after2, before }, last) {
  const breaksOff = last?.isBroken === true && !last.node.text.endsWith(";");
  if (breaksOff && (!before || before === last)) return false;
  if (opener.isBroken && opener.role !== "project") return false;
  return !mayHideEnd(after2) && !(before && mayHideEnd(before));
}
function mayHideEnd({ isBroken, kind, node }) {
  return isBroken && kind !== "closer" && /\bend\b/i.test(node.text);
}
function groupedByPlace(slips) {
  const groups = [];
  for (let $items = slips, $index = 0; $index < $items.length; $index++) {
    const slip = $items[$index];
    {
      const group = groups.at(-1);
      if (group && group[0].before === slip.before) group.push(slip);
      else groups.push([slip]);
    }
  }
  return groups;
}
function missingEnds(group) {
  const [{ opener, after: after2 }] = group;
  const { source, end } = after2.node;
  const before = group[0].before;
  const ends = group.map((slip) => endOf2(slip.opener)).join(" ");
  const place = before ? "here" : "at the end of the file";
  const textEnd = source.text.trimEnd().length;
  const last = source.span(end - 1, end);
  return {
    at: before ? firstWordSpan(before) : source.span(textEnd, textEnd),
    problem: `${titleOf(opener)} is still open ${place}`,
    remedy: `close it with ${quote(ends)}`,
    related: [
      ...group.map((slip) => openerOf(slip.opener)),
      ...after2 !== opener && (before || end < textEnd) ? [{ at: last, message: 'the "end" belongs after this' }] : []
    ]
  };
}
function extraEnd(closer, pieces) {
  const index = pieces.indexOf(closer);
  const isRepeat = (other) => other.kind === "closer" && lowered(other.name) === lowered(closer.name);
  const twin = [pieces[index - 1], pieces[index + 1]].find((other) => other && isRepeat(other));
  const slip = { at: closer.node.span, problem: `${quote(closer.node.text)} has nothing to close` };
  if (twin) {
    const related = [{ at: twin.node.span, message: "this closes the same block" }];
    return { ...slip, remedy: "remove it", related };
  }
  const head = closer.role === "end" ? `package ${closer.name?.text.trimEnd() ?? ""} is` : "case \u2026 is";
  const first = firstIndentedBefore(pieces, index);
  return {
    ...slip,
    remedy: `remove it, or open the block with ${quote(head)}`,
    related: first && [{ at: firstWordSpan(first), message: "the indented block starts here" }]
  };
}
function firstIndentedBefore(pieces, index) {
  const depth = pieces[index]?.indentation ?? Infinity;
  let first = index;
  while (first > 0 && (pieces[first - 1]?.indentation ?? Infinity) > depth) first--;
  return first < index ? pieces[first] : void 0;
}
function strandedArms({ mark, children }) {
  const arm = children.find((child) => child.mark.role === "when" && !child.closer)?.mark;
  const own = arm && !arm.isBroken && !mark.isBroken && !isCase(mark) ? [arm] : [];
  return [...own, ...children.flatMap(strandedArms)];
}
function armWithoutCase(arm) {
  return {
    at: firstWordSpan(arm),
    problem: '"when" stands outside any case',
    remedy: 'write "case", a variable and "is" before it'
  };
}
function* outsideProject(roots, project) {
  const { mark: head, closer } = project;
  const index = roots.indexOf(project);
  const isSound2 = ({ mark }) => !mark.isBroken;
  const above = roots.slice(0, index);
  if (head.node.rule === NO_HEAD && above.every(({ mark }) => mark.role === "with")) {
    const at = firstWordSpan(head);
    yield {
      at,
      found: firstWordOf(head),
      expected: ['"project"'],
      remedy: 'start with "project", a name and "is"'
    };
  }
  const early = above.filter(isSound2).find(({ mark }) => mark.role !== "with")?.mark;
  if (early) yield stray(early, "above the project", openerOf(head));
  const late = roots.slice(index + 1).find(isSound2)?.mark;
  if (late && closer && !closer.isBroken) {
    yield stray(late, "after the end of the project", {
      at: closer.node.span,
      message: "the project ends here"
    });
  }
}
function stray(piece, where, border) {
  return {
    at: firstWordSpan(piece),
    problem: `${quote(firstWordOf(piece))} stands ${where}`,
    remedy: remedyForMisplaced(piece),
    related: [border]
  };
}
function remedyForMisplaced({ role }) {
  if (role === "with") return "move the with clause above the project";
  return role === "project" ? "give each project a file of its own" : "move it into the project";
}
function* slipsWithin({ mark: opener, children, closer }) {
  const isSound2 = opener.kind === "opener" && !opener.isBroken;
  if (isSound2 && closer && (closer.isBroken ? isBareEnd(closer) : !isRightKindOfEnd(opener, closer))) {
    yield wrongEnd(opener, closer);
  }
  const first = children[0]?.mark;
  if (isSound2 && opener.role === "case" && first && first.role !== "when" && !first.isBroken) {
    yield {
      at: firstWordSpan(first),
      found: firstWordOf(first),
      expected: ['"when"'],
      remedy: 'start each arm with "when", its values and "=>"'
    };
  }
  for (let $items = children, $index = 0; $index < $items.length; $index++) {
    const child = $items[$index];
    {
      const { mark } = child;
      if (!mark.isBroken && (mark.role === "with" || mark.role === "project")) {
        yield { at: firstWordSpan(mark), found: firstWordOf(mark), remedy: remedyForMisplaced(mark) };
      }
      yield* slipsWithin(child);
    }
  }
}
function isBareEnd({ node }) {
  return /^end\s*;$/i.test(node.text);
}
function wrongEnd(opener, { node, name }) {
  const { source, start, end } = node;
  const found = name?.text.trimEnd() ?? ";";
  const at = name ? source.span(name.start, name.start + found.length) : source.span(end - 1, end);
  const wanted = nameAfterEnd(opener);
  const edit = name ? { at, text: wanted } : { at: source.span(start + "end".length, end - 1), text: ` ${wanted}` };
  const candidate = { description: `end it with ${quote(wanted)}`, safe: !name, edits: [edit] };
  return {
    at,
    found,
    expected: [quote(wanted)],
    remedy: `write ${quote(endOf2(opener))}`,
    related: [openerOf(opener)],
    fix: repairOf(node.span, [candidate])
  };
}
function openerOf(opener) {
  return { at: firstWordSpan(opener), message: `${titleOf(opener)} starts here` };
}
function titleOf({ role, name }) {
  return name ? `${role} ${quote(name.text.trimEnd())}` : `the ${role}`;
}
function nameAfterEnd({ role, name }) {
  return role === "case" ? "case" : name?.text.trimEnd() ?? "\u2026";
}
function endOf2(opener) {
  return `end ${nameAfterEnd(opener)};`;
}
function firstWordOf({ node: { source, start } }) {
  return /^\w+|^./su.exec(source.text.slice(start, start + 80))?.[0] ?? "";
}
function firstWordSpan(piece) {
  const { source, start } = piece.node;
  return source.span(start, start + firstWordOf(piece).length);
}

// src/formats/gpr/syntax/slips.ts
function slipsIn(file, faults) {
  const outline2 = outlineOf(file);
  const pieces = outline2.pieces.filter(({ node }) => node.rule !== NO_HEAD);
  if (!pieces.some(({ role, node }) => role === "project" || node.rule === "End")) return;
  for (const slip of blockSlips(outline2)) {
    if (faults.isFull) return;
    faults.add(slip);
  }
  const hasIf = pieces.some(({ node, isBroken }) => isBroken && /^if\b/i.test(node.text));
  for (const [index, piece] of pieces.entries()) {
    if (faults.isFull) return;
    const next = pieces[index + 1]?.node.start ?? file.source.text.length;
    const belongsToIf = hasIf && /^els(?:e|if)\b/i.test(piece.node.text);
    if (piece.isBroken && !belongsToIf) faults.add(explainBroken(piece, next));
  }
}

// src/formats/gpr/syntax/language.ts
function inStrictShape(file) {
  return file.optional("Project") ? file : regrouped(file);
}
var language = {
  grammar: gpr_default,
  lineComment: "--",
  lower: (file, faults) => lowerFile(inStrictShape(file), faults),
  slipsIn,
  diagnose,
  releasedPlace: (fault) => diagnose(fault, fault.at.source).at
};

// src/formats/gpr/load/templates.ts
function templateOf(workspace, paths) {
  return paths.map((path) => path + TEMPLATE_ENDING).find((path) => workspace.kind(path) === "file");
}
function canStandIn(workspace, template) {
  const source = workspace.read(template);
  return typeof source !== "string" && isUsable(source);
}
var isUsable = weaklyCached((source) => {
  try {
    const { tree, faults } = parse(source, language);
    return faults.length === 0 && hasFixedShape(tree);
  } catch (thrown) {
    if (thrown instanceof LimitExceeded) return false;
    throw thrown;
  }
});
function mindingTemplates(link) {
  const { clause: clause2, found, target, fact } = link;
  if (holdsPlaceholder(clause2.written, clause2.at)) {
    const sought = { isSilent: true };
    const open = { ...fact, outcome: "unknown", reason: void 0, sought };
    return { ...link, fact: open };
  }
  if (found !== void 0 || !target?.isTemplate) return link;
  const reason = { code: "gpr/read-from-template", template: target.path };
  return { ...link, fact: { ...fact, outcome: "unknown", reason } };
}

// src/formats/gpr/load/discovery.ts
function projectFiles(context, searchFolders) {
  const { workspace, discovered, focus, main } = context;
  if (main !== void 0) return [main];
  const canNarrow = focus?.every((path) => narrowsBuilds(workspace, path));
  const related = focus && canNarrow ? stemsConnectedTo(focus, context, searchFolders) : void 0;
  return discovered.filter(
    (path) => (related?.has(stemOf2(path)) ?? true) && !lookAlike(workspace, path)
  );
}
function narrowsBuilds(workspace, path) {
  return path.endsWith(".gpr") && workspace.kind(path) !== "folder" && !namesMissingPath(workspace, path);
}
function namesMissingPath(workspace, path) {
  const source = workspace.read(path);
  const relative = mentionsIn(typeof source === "string" ? "" : source.text).paths.filter(
    (written) => written.includes("/") && !stemOf2(written).endsWith("_config")
  );
  return relative.length > 0 && relative.every(
    (written) => !findProjectFile(workspace, folderOf(path), { written, spelling: WINDOWS })
  );
}
var OTHER_DATA = [
  [/^ATF\s/, "a result file of GenePix"],
  [/^II\*/, "a camera's raw image"],
  [/^<\?xml/, "another program's XML"]
];
function lookAlike(workspace, path) {
  const mayBeCached = path.includes("alire");
  if (mayBeCached && [...upwardFrom(path)].some((folder) => isAlireCache(workspace, folder))) {
    return 'in a folder "alire", where Alire keeps what it fetches and generates';
  }
  const source = workspace.read(path);
  if (typeof source === "string") return void 0;
  if (!source.text && workspace.kind(path.replace(/gpr$/, "rep")) === "folder") {
    return "the empty file that marks a project of Ghidra";
  }
  const { text } = source;
  const data = OTHER_DATA.find(([start]) => start.test(text))?.[1];
  return data ?? (isTemplate2(text) ? "a template with placeholders" : void 0);
}
function isAlireCache(workspace, folder) {
  return nameOf(folder) === "alire" && workspace.kind(childPath(folder, "alire.gpr")) !== "file";
}
function isTemplate2(text) {
  if (!/[@${%]/.test(text)) return false;
  const code = withoutComments(text);
  return /@_\w{1,80}_@|\{\{/.test(code) || /\$[\w({]|@\w{1,80}@|\{%|%\(\w{1,80}\)s/.test(withoutStrings(code));
}
function stemsConnectedTo(focus, { workspace, discovered }, searchFolders) {
  const neighbours2 = /* @__PURE__ */ new Map();
  const neighboursOf = (stem) => getOrAdd(neighbours2, stem, () => []);
  const files = new Set(discovered);
  const present = new Set(focus.map(stemOf2));
  for (const path of files) {
    const source = workspace.read(path);
    const { paths, isOpenEnded } = mentionsIn(typeof source === "string" ? "" : source.text);
    if (isOpenEnded) return void 0;
    const [folder, stem] = [folderOf(path), stemOf2(path)];
    present.add(stem);
    const own = neighboursOf(stem);
    for (let $items = paths, $index = 0; $index < $items.length; $index++) {
      const written = $items[$index];
      {
        const folders = files.has(pathFrom(folder, written)) ? [] : [folder, ...searchFolders];
        const found = folders.flatMap((from) => filesMeant(workspace, from, written));
        for (let $items2 = found, $index2 = 0; $index2 < $items2.length; $index2++) {
          const one = $items2[$index2];
          files.add(one);
        }
        const other = stemOf2(written);
        own.push(other);
        neighboursOf(other).push(stem);
      }
    }
  }
  return closure(
    focus.map(stemOf2),
    (stem) => neighboursOf(stem).filter((next) => present.has(next))
  );
}
function filesMeant(workspace, folder, written) {
  const paths = spellingsOf(workspace, folder, { written, spelling: WINDOWS });
  const found = paths.find((path) => workspace.kind(path) === "file") ?? templateOf(workspace, paths);
  return found === void 0 ? [] : [found];
}

// src/formats/gpr/model/alire/configuration.ts
var ADAFLAGS = "ADAFLAGS";
var ConfigurationFile = class extends ProjectFile {
  constructor(path, manifest, choices) {
    super(outline(path, manifest.name, choices.imports), path, LINUX);
    this.manifest = manifest;
    this.choices = choices;
    const variables = ["Build_Profile", ...manifest.variables.map(({ name }) => name.text)];
    this.externalNames = [ADAFLAGS, ...variables.map((name) => this.scenarioName(name))];
  }
  /** A choice among several values is varied as a typed external of this name would be. */
  scenarioName(variable) {
    return `${this.manifest.name.text}.${variable}`;
  }
};
function outline(path, { text, span }, imports) {
  const clauses = imports.map((name) => ({
    kind: "import",
    form: "with",
    span: name.span,
    target: { kind: "text", token: "string", value: name.text, span: name.span },
    attributes: [],
    body: []
  }));
  const project = {
    kind: "unit",
    form: "project",
    span,
    name: { text: titled(`${text}_config`), span },
    attributes: [{ span, name: { text: "abstract", span } }],
    parents: [],
    body: []
  };
  return { source: new Source(path, ""), statements: [...clauses, project] };
}

// src/formats/gpr/load/alire/configurations.ts
var Configurations = class {
  constructor(crates) {
    this.crates = crates;
  }
  #files = /* @__PURE__ */ new Map();
  of(manifest, solution) {
    const path = this.crates.generatedPath(manifest, ".gpr");
    const profileFor = (crate) => solution.root.profiles.find(({ key: key2 }) => key2.text.toLowerCase() === crate);
    const choices = {
      isRoot: manifest === solution.root,
      system: this.crates.system,
      profile: profileFor(manifest.name.text) ?? profileFor("*"),
      values: valuesFor(manifest, solution),
      imports: this.#importsOf(manifest, solution, folderOf(path))
    };
    const entries = [choices.profile ?? [], ...choices.values.values()].flat();
    const key = JSON.stringify([
      path,
      choices.isRoot,
      entries.map(({ value }) => placeKey(value.at)),
      choices.imports.map(({ text }) => text)
    ]);
    return getOrAdd(this.#files, key, () => new ConfigurationFile(path, manifest, choices));
  }
  /** Only the project files that are at hand. An absent one is the fault of its own crate. */
  #importsOf(manifest, solution, folder) {
    const { crates } = this;
    const imports = /* @__PURE__ */ new Map();
    for (let $items = manifest.dependencies, $index = 0; $index < $items.length; $index++) {
      const { text, span, isCertain } = $items[$index];
      {
        const other = solution.memberNamed(text);
        if (!manifest.importsAutomatically || !isCertain || !other?.isImportedAutomatically) continue;
        for (let $items2 = other === manifest ? [] : other.projectFiles, $index2 = 0; $index2 < $items2.length; $index2++) {
          const file = $items2[$index2];
          {
            const path = crates.resolve(other, file.text);
            if (file.isCertain && crates.workspace.kind(path) === "file")
              imports.set(path, { text: relativePath(folder, path), span });
          }
        }
      }
    }
    return [...imports.values()];
  }
};
function valuesFor(manifest, solution) {
  const entries = [...solution.members].flatMap(({ values }) => values).filter(({ qualifier }) => solution.memberNamed(qualifier.text) === manifest);
  return new Map(entries.reverse().map((entry) => [entry.key.text.toLowerCase(), entry]));
}

// src/formats/gpr/load/alire/tables.ts
var CASE = /^case\((.*)\)$/;
var OTHERWISE = "...";
function invalid(value, what) {
  const text = "text" in value ? value.text : textOf(value.at);
  return { kind: "invalid-value", at: value.at, value: text, what, reason: "gpr/alr-refuses" };
}
function wrongKind(value, what, kind) {
  return { ...invalid(value, what), reason: { code: "gpr/manifest-kind", kind } };
}
function valueOf2(entries, key) {
  return entries.find((entry) => entry.key.text === key)?.value;
}
var TableReader = class {
  constructor(system) {
    this.system = system;
    this.facts = [];
    this.within = ({ value, isCertain }) => this.entriesOf(value, isCertain);
  }
  /** Of a table, or of each in an array, with those of the cases that may apply. */
  entriesOf(value, isCertain = true) {
    if (value.kind === "array")
      return value.items.flatMap((item) => this.entriesOf(item, isCertain));
    if (value.kind !== "table") return [];
    return [...value.entries.values()].flatMap((entry) => {
      const own = { ...entry, isCertain };
      return CASE.test(entry.key.text) ? this.#arms(own).flatMap(this.within) : own;
    });
  }
  /** The entries of the table with that key. */
  table(entries, key) {
    return entries.filter((entry) => entry.key.text === key).flatMap(this.within);
  }
  qualified(entries, key) {
    return this.table(entries, key).flatMap(
      (outer) => this.within(outer).map((entry) => ({ ...entry, qualifier: outer.key }))
    );
  }
  /** Of a string or a list, either of which may stand in a case. */
  stringsOf(value, isCertain = true) {
    if (value.kind === "string") return [{ text: value.text, span: value.at, isCertain }];
    if (value.kind === "array")
      return value.items.flatMap((item) => this.stringsOf(item, isCertain));
    return [...value.kind === "table" ? value.entries.values() : []].flatMap((entry) => this.#arms({ ...entry, isCertain })).flatMap((arm) => this.stringsOf(arm.value, arm.isCertain));
  }
  string({ value, isCertain }, what) {
    if (value.kind === "string") return { text: value.text, span: value.at, isCertain };
    if (value.kind !== "table") this.facts.push(wrongKind(value, what, "a quoted string"));
    return void 0;
  }
  flag(entries, key, byDefault) {
    const value = valueOf2(entries, key);
    if (value?.kind === "boolean") return value.text === "true";
    if (value) this.facts.push(wrongKind(value, key, "true or false, without quotes"));
    return byDefault;
  }
  /** A later Alire may know any word, so only one that resembles a known one is recorded. */
  checkSpelling(what, { text, span }, known) {
    if (!known.includes(text) && nearest(text, known).length > 0)
      this.recordUnknown(what, { text, span }, known);
  }
  recordUnknown(what, { text, span }, known) {
    this.facts.push({
      kind: "reference",
      at: span,
      role: "element",
      what,
      name: text,
      target: "missing",
      candidates: known,
      outcome: "accepted",
      reason: "gpr/unknown-to-alire"
    });
  }
  #arms({ key, value, isCertain }) {
    const selector = CASE.exec(key.text)?.[1];
    if (selector === void 0 || value.kind !== "table") return [];
    const arms = [...value.entries.values()];
    if (selector !== "os") return arms.map((arm) => ({ ...arm, isCertain: false }));
    const labelsOf2 = ({ text }) => text.split("|").map((label) => label.trim().toLowerCase().replace("_", "-"));
    for (let $items = arms, $index = 0; $index < $items.length; $index++) {
      const arm = $items[$index];
      {
        for (let $items2 = labelsOf2(arm.key), $index2 = 0; $index2 < $items2.length; $index2++) {
          const text = $items2[$index2];
          {
            if (text !== OTHERWISE && !SYSTEMS.includes(text))
              this.recordUnknown("system", { text, span: arm.key.span }, SYSTEMS);
          }
        }
      }
    }
    const taken = arms.find((arm) => labelsOf2(arm.key).includes(this.system)) ?? value.entries.get(OTHERWISE);
    return taken ? [{ ...taken, isCertain }] : [];
  }
};

// src/formats/gpr/load/alire/variables.ts
var TOML_KINDS = {
  Boolean: { kind: "boolean", phrase: "true or false, without quotes" },
  String: { kind: "string", phrase: "a quoted string" },
  Enum: { kind: "string", phrase: "a quoted string" },
  Integer: { kind: "integer", phrase: "a whole number, without quotes" },
  Real: { kind: "float", phrase: "a number with a decimal point, without quotes" }
};
function readVariable(reader, entry) {
  const fields = reader.within(entry);
  const textsOf = (key) => {
    const value = valueOf2(fields, key);
    return value ? reader.stringsOf(value).map(({ text: text2 }) => text2) : [];
  };
  const [type] = entry.isCertain ? textsOf("type") : [];
  const variable = {
    name: entry.key,
    type: VARIABLE_TYPES.find((known) => known.toLowerCase() === type?.toLowerCase()),
    choices: textsOf("values"),
    first: valueOf2(fields, "first"),
    last: valueOf2(fields, "last"),
    byDefault: valueOf2(fields, "default")
  };
  const { text, span: at } = entry.key;
  if (RESERVED_VARIABLES.includes(text.toLowerCase())) {
    const what = "the name of a configuration variable";
    const reason = "gpr/reserved-by-alire";
    reader.facts.push({ kind: "invalid-value", at, value: text, what, reason });
  }
  const fault = variable.byDefault && faultOfValue(variable, variable.byDefault);
  if (fault) reader.facts.push(fault);
  return variable;
}
function faultOfValue(variable, value) {
  const { name, type, choices } = variable;
  if (!type) return void 0;
  const what = `configuration variable ${name.text}`;
  const { kind, phrase } = TOML_KINDS[type];
  if (value.kind !== kind) return wrongKind(value, what, phrase);
  if (type === "Enum" && !choices.includes(value.text))
    return { ...invalid(value, what), allowed: choices };
  const [first, last] = [variable.first, variable.last].map(
    (bound) => bound?.kind === kind ? bound.text : void 0
  );
  const number = type === "Integer" ? BigInt : Number;
  const isOutside = first !== void 0 && number(value.text) < number(first) || last !== void 0 && number(value.text) > number(last);
  return isOutside ? { ...invalid(value, what), reason: { code: "gpr/manifest-range", first, last } } : void 0;
}

// src/formats/gpr/load/alire/manifest.ts
var GENERATED = { generate_gpr: ".gpr", generate_ada: ".ads", generate_c: ".h" };
function readManifest(tree, system) {
  const reader = new TableReader(system);
  const root = rootTableOf(tree);
  const top = reader.entriesOf(root);
  if (top.length === 0) return [];
  const named = valueOf2(top, "name");
  if (named?.kind !== "string" || !/^[a-z\d_.]{1,64}$/.test(named.text)) {
    const value = named ?? { kind: "string", text: "", at: root.at };
    return [
      wrongKind(
        value,
        "the name of the crate",
        'a quoted name of lower-case letters, digits and "_"'
      )
    ];
  }
  if (named.text.includes(".")) return [];
  const name = { text: named.text, span: named.at };
  const [version, projectFiles2] = [valueOf2(top, "version"), valueOf2(top, "project-files")];
  const configuration = reader.table(top, "configuration");
  const output = valueOf2(configuration, "output_dir");
  checkKeys(reader, top, configuration);
  return {
    path: tree.source.path,
    folder: folderOf(tree.source.path),
    name,
    version: version && reader.stringsOf(version)[0],
    dependencies: reader.table(top, "depends-on").map(({ key, isCertain }) => ({
      text: key.text.toLowerCase(),
      span: key.span,
      isCertain
    })),
    pins: reader.table(top, "pins").map((entry) => readPin(reader, entry)),
    projectFiles: projectFiles2 ? reader.stringsOf(projectFiles2) : [{ text: `${name.text}.gpr`, span: name.span, isCertain: true }],
    namesProjectFiles: projectFiles2 !== void 0,
    isImportedAutomatically: reader.flag(top, "auto-gpr-with", true),
    importsAutomatically: reader.flag(configuration, "auto_gpr_with", true),
    externals: reader.table(top, "gpr-set-externals").flatMap((entry) => readExport(reader, entry, entry.key, true)),
    environment: reader.qualified(top, "environment").flatMap((entry) => readExport(reader, entry, entry.qualifier, entry.key.text === "set")),
    outputFolder: output?.kind === "string" ? output.text : "config",
    generates: reader.flag(configuration, "disabled", false) ? void 0 : Object.entries(GENERATED).filter(([key]) => reader.flag(configuration, key, true)).map(([, ending]) => ending),
    variables: reader.table(configuration, "variables").map((entry) => readVariable(reader, entry)),
    values: reader.qualified(configuration, "values"),
    profiles: readProfiles(reader, top),
    switches: readSwitches(reader, top),
    switchesAt: root.entries.get("build-switches")?.key.span,
    runsCommands: mentionsCommand(valueOf2(top, "actions")),
    facts: reader.facts
  };
}
function checkKeys(reader, top, configuration) {
  for (let $items = configuration, $index = 0; $index < $items.length; $index++) {
    const { key } = $items[$index];
    reader.checkSpelling("key", key, CONFIGURATION_KEYS);
  }
  for (let $items = top, $index = 0; $index < $items.length; $index++) {
    const { key, value } = $items[$index];
    {
      reader.checkSpelling("key", key, MANIFEST_KEYS);
      if (["depends-on", "pins"].includes(key.text) && value.kind !== "array")
        reader.facts.push({
          kind: "syntax-error",
          at: key.span,
          found: key.text,
          reason: "gpr/single-table"
        });
    }
  }
}
function readPin(reader, entry) {
  const path = reader.within(entry).find(({ key }) => key.text === "path");
  const crate = { text: entry.key.text.toLowerCase(), span: entry.key.span };
  return { crate, path: path && reader.string(path, "the path of a pin") };
}
function readExport(reader, entry, name, isWhole) {
  const value = reader.string(entry, `external ${name.text}`);
  return value ? [{ name, value, isWhole }] : [];
}
function readProfiles(reader, top) {
  const entries = reader.table(top, "build-profiles");
  for (let $items = entries, $index = 0; $index < $items.length; $index++) {
    const { value } = $items[$index];
    checkWord(reader, value, "a build profile", PROFILES);
  }
  return entries;
}
function readSwitches(reader, top) {
  const entries = reader.qualified(top, "build-switches");
  const profiles = ["*", ...PROFILES];
  for (let $items = entries, $index = 0; $index < $items.length; $index++) {
    const { qualifier, key, value } = $items[$index];
    {
      const category2 = CATEGORIES.get(key.text.toLowerCase());
      if (!profiles.includes(qualifier.text.toLowerCase()))
        reader.recordUnknown("build profile", qualifier, profiles);
      if (category2) checkWord(reader, value, key.text, [...category2.choices.keys()]);
      else reader.checkSpelling("category of switches", key, [...CATEGORIES.keys()]);
    }
  }
  return entries;
}
function checkWord(reader, value, what, allowed) {
  if (value.kind === "string" && !allowed.includes(value.text.toLowerCase()))
    reader.facts.push({ ...invalid(value, what), allowed });
}
function mentionsCommand(value) {
  if (value?.kind === "array") return value.items.some(mentionsCommand);
  if (value?.kind === "table")
    return [...value.entries.values()].some((entry) => mentionsCommand(entry.value));
  return value?.kind === "string" && /^(?:pre.build|post.fetch)$/i.test(value.text);
}

// src/formats/gpr/model/value.ts
var LONGEST_SHOWN = 200;
var CHARACTERS_PER_PIECE = 100;
var LARGEST = LIMITS.valueSize.most;
var NO_PARTS = [];
function create(kind, text, at, isKnown, size, parts) {
  if (size > LARGEST || text.length > LARGEST) throw new LimitExceeded("valueSize", at);
  return {
    kind,
    text,
    at,
    isKnown,
    isDoubtful: void 0,
    mayGrow: void 0,
    parts,
    step: void 0,
    size,
    external: void 0
  };
}
function sizeOf(text) {
  return Math.ceil((text.length + 1) / CHARACTERS_PER_PIECE);
}
function stringValue(text, at) {
  return create("string", text, at, true, sizeOf(text));
}
function joinedValue(strings, at) {
  let joined = "";
  for (let $items = strings, $index = 0; $index < $items.length; $index++) {
    const { text } = $items[$index];
    {
      joined += text;
      if (joined.length > LARGEST) break;
    }
  }
  return stringValue(joined, at);
}
function unknownValue(kind, at) {
  const text = shorten(textOf(at), LONGEST_SHOWN);
  return create(kind, text, at, false, sizeOf(text));
}
function listValue(parts, at) {
  let size = 1;
  let isKnown = true;
  let mayGrow = false;
  for (let $items = parts, $index = 0; $index < $items.length; $index++) {
    const part = $items[$index];
    {
      size += part.size;
      if (!part.isKnown) isKnown = false;
      if (part.mayGrow) mayGrow = true;
    }
  }
  const list = create("list", "", at, isKnown, size, parts);
  list.mayGrow = mayGrow;
  return list;
}
function listOfTexts(texts, at) {
  return listValue(
    texts.map((text) => stringValue(text, at)),
    at
  );
}
function emptyValue(kind, at) {
  return kind === "list" ? listValue([], at) : stringValue("", at);
}
function through(value, step) {
  return movedTo(value, step, value.at);
}
function movedTo(value, step, at) {
  const moved = create(value.kind, value.text, at, value.isKnown, value.size + 1, [value]);
  moved.step = step;
  moved.external = value.external;
  moved.isDoubtful = value.isDoubtful;
  moved.mayGrow = value.mayGrow;
  return moved;
}
function doubtful(value) {
  const { kind, text, at, size } = value;
  return { ...create(kind, text || "\u2026", at, false, size + 1, [value]), isDoubtful: true };
}
function isItem({ kind, parts, isDoubtful }) {
  return !parts || kind === "string" || isDoubtful === true;
}
function stringsOf(value) {
  const strings = [];
  if (!value) return strings;
  const pending = [value];
  for (let piece = pending.pop(); piece; piece = pending.pop()) {
    const { parts = NO_PARTS } = piece;
    if (isItem(piece)) strings.push(piece);
    else for (let index = parts.length - 1; index >= 0; index--) pending.push(parts[index]);
  }
  return strings;
}
function originOf(value) {
  let origin = value;
  while (origin.step && origin.parts?.[0]) origin = origin.parts[0];
  return origin;
}
function knownStringsOf(value) {
  const strings = stringsOf(value);
  return value?.isKnown ? strings : strings.filter(({ isKnown }) => isKnown);
}
function isEmptyList(value) {
  if (value?.kind !== "list") return false;
  let first = value;
  while (first && !isItem(first)) first = first.parts?.[0];
  return !first && stringsOf(value).length === 0;
}
function holds(value, other) {
  return closure([value], ({ parts = [] }) => parts).has(originOf(other));
}

// src/formats/gpr/load/alire/solution.ts
var PROJECT_PATH = "GPR_PROJECT_PATH";
var exported = /* @__PURE__ */ new WeakMap();
var Solution = class {
  constructor(crates, root) {
    this.crates = crates;
    this.root = root;
    /** By the name of the crate. */
    this.pinnedFolders = /* @__PURE__ */ new Map();
    this.#byName = /* @__PURE__ */ new Map();
    /** The crates of the build whose manifests are not at hand. */
    this.unknownCrates = lazy(() => {
      const needed = [...this.members].flatMap(({ dependencies }) => dependencies);
      const names = /* @__PURE__ */ new Set([...this.#byName.keys(), ...needed.map(({ text }) => text)]);
      return [...names].filter((name) => !this.memberNamed(name));
    });
    this.projectFiles = lazy(
      () => [...this.members].flatMap((member) => this.crates.projectFilesOf(member))
    );
    this.projectPath = lazy(() => {
      const ofCrates = [...this.projectFiles().map(folderOf), ...this.pinnedFolders.values()];
      const added = [...this.members].flatMap(
        (member) => member.environment.filter(({ name }) => name.text === PROJECT_PATH).flatMap(({ value }) => value.text.split(":")).map((written) => this.crates.resolve(member, written.replace("${CRATE_ROOT}", ".")))
      );
      return [.../* @__PURE__ */ new Set([...ofCrates.sort(compareText), ...added])];
    });
    this.externals = lazy(() => {
      const externals = /* @__PURE__ */ new Map([["ALIRE", { text: "True" }]]);
      for (const member of this.members) {
        const folder = this.crates.workspace.absolute(member.folder);
        externals.set(`${member.name.text.toUpperCase()}_ALIRE_PREFIX`, { text: folder });
        for (let $items = [...member.externals, ...member.environment], $index = 0; $index < $items.length; $index++) {
          const entry = $items[$index];
          {
            if (externals.has(entry.name.text)) continue;
            const external2 = getOrAdd(exported, entry, () => externalOf(entry, folder));
            externals.set(entry.name.text, external2);
          }
        }
      }
      return externals;
    });
    this.members = /* @__PURE__ */ new Set([root]);
    this.#byName.set(root.name.text, root);
    for (const member of this.members) {
      for (let $items = member.pins, $index = 0; $index < $items.length; $index++) {
        const { crate, path } = $items[$index];
        {
          if (this.#byName.has(crate.text)) continue;
          const folder = path && crates.resolve(member, path.text);
          const pinned = folder === void 0 ? void 0 : crates.manifestIn(folder);
          const isMeant = pinned?.name.text === crate.text;
          this.#byName.set(crate.text, isMeant ? pinned : void 0);
          if (isMeant) this.members.add(pinned);
          else if (folder !== void 0) this.pinnedFolders.set(crate.text, folder);
        }
      }
    }
  }
  #byName;
  memberNamed(name) {
    return this.#byName.get(name.toLowerCase());
  }
  get runsCommands() {
    return [...this.members].some(({ runsCommands }) => runsCommands);
  }
};
function externalOf({ value, isWhole }, folder) {
  const text = value.text.split("${CRATE_ROOT}").join(folder);
  const isKnown = isWhole && value.isCertain && !text.includes("${");
  const written = isKnown ? stringValue(text, value.span) : unknownValue("string", value.span);
  return { text, from: through(written, { how: "set by", name: "Alire" }) };
}

// src/formats/gpr/load/alire/crates.ts
var TEMPLATE = /^[ \t]*name[ \t]*=[^#\n]{0,200}[@${%<]/m;
function isManifest(context, path) {
  const text = context.peek(path)?.text ?? "";
  return text.trim() !== "" && !TEMPLATE.test(text);
}
var Crates = class {
  constructor(context, paths, toml) {
    this.context = context;
    this.toml = toml;
    /** By their paths, what is wrong with the manifests that name no crate. */
    this.unnamed = /* @__PURE__ */ new Map();
    /** The folders that only alr fills. */
    this.generatedFolders = /* @__PURE__ */ new Set();
    this.#owners = /* @__PURE__ */ new Map();
    this.#generators = /* @__PURE__ */ new Map();
    this.#configurations = new Configurations(this);
    this.manifestIn = cached((folder) => {
      const path = childPath(folder, MANIFEST);
      const { context, toml } = this;
      const tree = toml && isManifest(context, path) ? context.parse(path, toml) : void 0;
      const manifest = tree && readManifest(tree, this.system);
      if (!Array.isArray(manifest)) return manifest;
      this.unnamed.set(path, manifest);
      return void 0;
    });
    this.solutionOf = cached((root) => new Solution(this, root));
    this.system = context.options.gpr?.os ?? "linux";
    const found = paths.flatMap((path) => this.manifestIn(folderOf(path)) ?? []);
    const pinned = (manifest) => manifest.pins.flatMap(
      ({ path }) => (path && this.manifestIn(this.resolve(manifest, path.text))) ?? []
    );
    this.all = [...closure(found, pinned)];
    for (let $items = this.all, $index = 0; $index < $items.length; $index++) {
      const manifest = $items[$index];
      {
        for (let $items2 = this.projectFilesOf(manifest), $index2 = 0; $index2 < $items2.length; $index2++) {
          const path = $items2[$index2];
          {
            if (!this.#owners.has(path) || folderOf(path) === manifest.folder)
              this.#owners.set(path, manifest);
          }
        }
      }
    }
    const absent = this.all.flatMap((manifest) => this.#generate(manifest)).filter((path) => context.workspace.kind(path) === "missing");
    this.workspace = absent.length > 0 ? context.workspace.withOverlay(overlayOf(absent.map((path) => [path, ""]))) : context.workspace;
  }
  #owners;
  #generators;
  #configurations;
  /** The real path of what a manifest names. */
  resolve({ folder }, written) {
    const { workspace } = this.context;
    return workspace.realPath(workspace.resolve(folder, written.replaceAll("\\", "/")));
  }
  projectFilesOf(manifest) {
    return manifest.projectFiles.map(({ text }) => this.resolve(manifest, text));
  }
  /** The crate that names the project file as its own. */
  ownerOf(path) {
    return this.#owners.get(path);
  }
  /** Its owner, or else the crate in whose folder the file lies. */
  nearestTo(path) {
    const folders = new Set(upwardFrom(folderOf(path)));
    const above = this.all.filter(({ folder }) => folders.has(folder));
    return this.ownerOf(path) ?? above.sort((a, b) => b.path.length - a.path.length)[0];
  }
  generatedPath(manifest, ending) {
    const folder = this.resolve(manifest, manifest.outputFolder);
    return childPath(folder, `${manifest.name.text}_config${ending}`);
  }
  isGenerated(path) {
    return this.generatorOf(path) !== void 0;
  }
  /** A crate that is no part of the build has the project from its own. */
  configurationAt(path, build) {
    const manifest = this.generatorOf(path);
    if (!manifest) return void 0;
    const solution = build?.members.has(manifest) ? build : this.solutionOf(manifest);
    return this.#configurations.of(manifest, solution);
  }
  generatorOf(path) {
    if (path === void 0 || this.#generators.size === 0) return void 0;
    return this.#generators.get(this.workspace.realPath(path));
  }
  #generate(manifest) {
    const { workspace } = this.context;
    const { generates, runsCommands } = manifest;
    const folder = this.resolve(manifest, manifest.outputFolder);
    const isBlocked = [...upwardFrom(folder)].some(
      (above) => !["folder", "missing"].includes(workspace.kind(above))
    );
    if (!generates || isBlocked || leavesRoot(folder)) return [];
    if (generates.includes(".gpr"))
      getOrAdd(this.#generators, this.generatedPath(manifest, ".gpr"), () => manifest);
    if (!runsCommands) this.generatedFolders.add(folder);
    const endings = generates.length > 0 ? generates : [".none"];
    return endings.map((ending) => this.generatedPath(manifest, ending));
  }
};

// src/formats/gpr/load/alire/discovery.ts
async function openCrates(found) {
  const { workspace, discovered, main, focus } = found;
  const start = main !== void 0 && hasManifestName(main) ? main : void 0;
  const candidates = discovered.filter(
    (path) => hasManifestName(path) && ![...upwardFrom(path)].some((folder) => isAlireCache(workspace, folder))
  );
  const paths = [...new Set([start ?? [], candidates].flat())].filter(
    (path) => isManifest(found, path)
  );
  const crates = new Crates(found, paths, paths.length > 0 ? await loadToml() : void 0);
  const root = start === void 0 ? void 0 : crates.manifestIn(folderOf(start));
  const projects = start === void 0 ? discovered : root ? crates.projectFilesOf(root) : [];
  const isProject = (path) => !hasManifestName(path) && !crates.isGenerated(path) && workspace.kind(path) === "file";
  return {
    crates,
    manifests: paths.filter((path) => main === void 0 || path === main),
    context: {
      ...found,
      workspace: crates.workspace,
      discovered: projects.filter(isProject),
      main: start === void 0 ? main : void 0,
      // Manifests connect project files that do not mention each other.
      focus: paths.length > 0 ? void 0 : focus
    }
  };
}
function hasManifestName(path) {
  return nameOf(path) === MANIFEST;
}

// src/formats/gpr/load/roots.ts
function findRoots(session, paths, projectPath) {
  const files = new Set(mapPresent(paths, session.file));
  const wanted = new Set(files);
  const broken = paths.filter((path) => !session.file(path));
  const unread = [...broken];
  const targets = /* @__PURE__ */ new Map();
  for (const file of files) {
    const links = session.linksOf(file, { projectPath, rootFolder: file.folder });
    targets.set(
      file,
      mapPresent(links, ({ target }) => target)
    );
    for (let $items = links, $index = 0; $index < $items.length; $index++) {
      const { target, found } = $items[$index];
      {
        if (target) files.add(target);
        else if (found !== void 0) unread.push(found);
      }
    }
  }
  const roots = walkStarts(walkStarts(wanted, targets).reverse(), targets).reverse();
  const named = stemsNamedIn(session, new Set(unread));
  const { usage } = session;
  for (const file of named.size > 0 ? files : [])
    if (named.has(stemOf2(file.path))) usage.addNamedByBrokenFile(file);
  return {
    paths: [...roots.map(({ path }) => path), ...broken],
    isStart: (file) => wanted.has(file) && !usage.isExtended(file)
  };
}
function walkStarts(files, targets) {
  const reached = /* @__PURE__ */ new Set();
  return [...files].filter((start) => {
    if (reached.has(start)) return false;
    const pending = [start];
    for (let file = pending.pop(); file; file = pending.pop()) {
      if (reached.has(file)) continue;
      reached.add(file);
      targets.get(file)?.forEach((target) => pending.push(target));
    }
    return true;
  });
}
function stemsNamedIn({ context }, broken) {
  return new Set(
    [...broken].flatMap((path) => mentionsIn(context.peek(path)?.text ?? "").paths.map(stemOf2))
  );
}

// src/formats/gpr/model/engines.ts
var REFUSED = { outcome: "refused" };
var GPRBUILD_REFUSES = { refusedOnlyBy: "gprbuild" };
var GPR2_REFUSES = { refusedOnlyBy: "GPR2" };
function underEngine(all, engine) {
  if (!engine) return [...all];
  return [...all].flatMap((judged) => {
    if (!judged.refusedOnlyBy) return [judged];
    const isOwn = judged.refusedOnlyBy.toLowerCase() === engine;
    return isOwn ? [{ ...judged, ...REFUSED, refusedOnlyBy: void 0 }] : [];
  });
}

// src/base/recall.ts
var Witness = class {
  constructor(world, recollections) {
    this.world = world;
    this.recollections = recollections;
  }
  #asked;
  /** The question is kept, so it must reach the world through its parameter alone. */
  ask(question) {
    const answer = question(this.world);
    this.#asked?.push({ question, answer });
    return answer;
  }
  /** Each subject has one computation, which reads only the unchanging subject and what it asks. */
  recall(subject, compute) {
    const known = this.recollections.get(subject);
    if (known?.asked.every(this.#isAnsweredAlike)) return known.result;
    const asked = this.#asked = [];
    try {
      const result = compute();
      this.recollections.set(subject, { asked, result });
      return result;
    } finally {
      this.#asked = void 0;
    }
  }
  #isAnsweredAlike = ({ question, answer }) => areAlike(question(this.world), answer);
};
function areAlike(one, other) {
  return one === other || Array.isArray(one) && Array.isArray(other) && areSame(one, other);
}

// src/formats/gpr/model/tree.ts
function isImport({ relation }) {
  return relation === "with" || relation === "limited with";
}
function isExtension({ relation }) {
  return relation === "extends" || relation === "extends all";
}
function isMembership({ relation }) {
  return relation === "aggregates";
}

// src/formats/gpr/model/usage.ts
var Usage = class {
  constructor(verdicts) {
    this.#projects = /* @__PURE__ */ new Set();
    this.#imported = /* @__PURE__ */ new Set();
    this.#extended = /* @__PURE__ */ new Set();
    this.#namedByBrokenFiles = /* @__PURE__ */ new Set();
    /** The checks of a project or a file read nothing of its fact but that and the circumstances. */
    this.recall = (fact, judge) => {
      if (fact.kind !== "gpr/project" && fact.kind !== "gpr/file") return judge(fact);
      const subject = fact.kind === "gpr/project" ? fact.project : fact.file;
      return this.#witness.recall(subject, () => judge(fact));
    };
    this.#contestedAmong = cached(
      ({ files }) => [...files.values()].filter(
        ({ unitParts }) => unitParts.some((part) => this.#contested().has(part))
      )
    );
    this.#byFile = lazy(() => groupBy(this.#projects, ({ file }) => file));
    this.#variableUses = lazy(() => {
      const uses = concatMap(
        this.#projects,
        ({ file, usedVariables }) => usedVariables.map((variable) => ({ file, variable }))
      );
      return groupBy(uses, ({ variable }) => variable);
    });
    this.#allSources = lazy(() => new Set([...this.#projects].map(({ sources }) => sources)));
    this.#sourceFolders = lazy(
      () => new Set(concatMap(this.#allSources(), ({ folders }) => folders))
    );
    this.#read = lazy(
      () => new Set(concatMap(this.#projects, ({ readAttributes }) => readAttributes))
    );
    this.#borrowed = lazy(() => {
      const packages = concatMap(this.#projects, (project) => [...project.packages.values()]);
      return new Set(packages.map(({ parent }) => parent?.node));
    });
    this.#contested = lazy(() => {
      const owners = /* @__PURE__ */ new Map();
      const contested = /* @__PURE__ */ new Set();
      for (const { own } of this.#allSources()) {
        for (let $items = own, $index = 0; $index < $items.length; $index++) {
          const { unitParts, owner } = $items[$index];
          {
            for (let $items2 = unitParts, $index2 = 0; $index2 < $items2.length; $index2++) {
              const part = $items2[$index2];
              if (getOrAdd(owners, part, () => owner) !== owner) contested.add(part);
            }
          }
        }
      }
      return contested;
    });
    this.#witness = new Witness(this, verdicts);
  }
  #projects;
  #imported;
  #extended;
  #namedByBrokenFiles;
  #witness;
  addProject(project) {
    this.#projects.add(project);
  }
  addLinks(links) {
    for (let $items = links, $index = 0; $index < $items.length; $index++) {
      const { clause: clause2, target } = $items[$index];
      {
        if (target) (isExtension(clause2) ? this.#extended : this.#imported).add(target);
      }
    }
  }
  addNamedByBrokenFile(file) {
    this.#namedByBrokenFiles.add(file);
  }
  get projects() {
    return this.#witness.ask((usage) => usage.#projects);
  }
  isImported(file) {
    return this.#witness.ask((usage) => usage.#imported.has(file));
  }
  isExtended(file) {
    return this.#witness.ask((usage) => usage.#extended.has(file));
  }
  /** Whether a broken file seems to import or extend it. */
  isNamedByBrokenFile(file) {
    return this.#witness.ask((usage) => usage.#namedByBrokenFiles.has(file));
  }
  /** The project in each scenario. */
  evaluationsOf(file) {
    return this.#witness.ask((usage) => usage.#byFile().get(file) ?? []);
  }
  /** Whether an expression reads the value. */
  isRead({ statement }) {
    return this.#witness.ask((usage) => usage.#read().has(statement));
  }
  /** Whether another project does or may inherit, rename or read the setting. */
  isShared({ owner: { file }, node }, setting) {
    const mayBeInherited = this.isExtended(file) || this.isNamedByBrokenFile(file);
    return mayBeInherited || this.#isBorrowed(node) || this.isRead(setting);
  }
  #isBorrowed(node) {
    return this.#witness.ask((usage) => usage.#borrowed().has(node));
  }
  /** Whether another file reads a variable of that name, from whatever project. */
  isReadOutside({ path }, variable) {
    return this.#witness.ask(
      (usage) => (usage.#variableUses().get(variable) ?? []).some(({ file }) => file.path !== path)
    );
  }
  isSourceFolder(folder) {
    return this.#witness.ask((usage) => usage.#sourceFolders().has(folder));
  }
  /** The files that hold a part of a unit which some other project file has too. */
  contestedAmong(sources) {
    return this.#witness.ask(
      (usage) => usage.#contested().size > 0 ? usage.#contestedAmong(sources) : []
    );
  }
  #contestedAmong;
  #byFile;
  #variableUses;
  #allSources;
  #sourceFolders;
  #read;
  #borrowed;
  #contested;
};

// src/formats/gpr/load/windows.ts
var LIBRARIES = words(`advapi32 comctl32 comdlg32 gdi32 kernel32 ole32 oleaut32 shell32 shlwapi
  user32 winmm winspool ws2_32 wsock32`);
var SWITCHES2 = /* @__PURE__ */ new Set([
  "-mwindows",
  "-mconsole",
  "-wl,--subsystem,windows",
  ...LIBRARIES.map((name) => `-l${name}`)
]);
var BINDINGS = new Set(words("gnatcom gwindows win32 win32ada"));
var MAY_TELL = /win|32|-mconsole|gnatcom/i;
var SYSTEM = /(?<![a-z])(?:win(?:dows)?|mingw|linux|unix|posix|darwin|macos|osx|os|host|platform)(?![a-z])/i;
var WINDOWS_SCRIPT = /\.(?:cmd|bat)$/i;
var OTHER_BUILD_FILE = /\.(?:sh|bash)$|^(?:gnu)?makefile|^configure|^alire\.toml$/i;
function spellingIn(workspace, tree, os) {
  const isWindows = os ? os === "windows" : isPlainlyForWindows(workspace, tree);
  return isWindows ? WINDOWS : LINUX;
}
function isPlainlyForWindows(workspace, { source, statements }) {
  return (scriptsAround(workspace, folderOf(source.path)) === "windows" || MAY_TELL.test(source.text) && needsWindows(statements)) && !allStatements(statements).some(choosesSystem);
}
function needsWindows(statements) {
  const importsBinding = statements.some(
    (statement) => statement.kind === "import" && BINDINGS.has(stemOf2(literalOf(statement.target)?.value ?? ""))
  );
  return importsBinding || allExpressions(statements).some(
    (expression) => expression.kind === "text" && SWITCHES2.has(expression.value.toLowerCase())
  );
}
function choosesSystem(statement) {
  return statement.kind === "conditional" && ownExpressions(statement).some(({ span }) => SYSTEM.test(textOf(span)));
}
var scripts = /* @__PURE__ */ new WeakMap();
function scriptsAround(workspace, folder) {
  const known = getOrAdd(scripts, workspace, () => /* @__PURE__ */ new Map());
  let found = "none";
  for (const above of upwardFrom(folder)) {
    const here = getOrAdd(known, above, () => scriptsIn(workspace, above));
    if (here === "others") return here;
    if (here === "windows") found = here;
  }
  return found;
}
function scriptsIn(workspace, folder) {
  const names = [...workspace.listing(folder)?.keys() ?? []];
  if (names.some((name) => OTHER_BUILD_FILE.test(name) && !WINDOWS_SCRIPT.test(name)))
    return "others";
  return names.some((name) => WINDOWS_SCRIPT.test(name)) ? "windows" : "none";
}

// src/formats/gpr/load/memory.ts
var Outcomes = class {
  constructor(clock) {
    this.clock = clock;
  }
  #known = /* @__PURE__ */ new WeakMap();
  /** `stillHolds` tests what a result rests on that was not known before it was worked out. */
  get(file, inputs, compute, stillHolds) {
    const { run } = this.clock;
    const outcomes = this.#known.get(file);
    let outcome = outcomes?.findLast(
      (known) => areSame(known.inputs, inputs) && stillHolds?.(known.result) !== false
    );
    if (!outcome) {
      outcome = { inputs: inputs.slice(), result: compute(), lastRun: run };
      const recent = outcomes?.filter(({ lastRun }) => lastRun >= run - 1);
      this.#known.set(file, recent ? recent.concat(outcome) : [outcome]);
    }
    outcome.lastRun = run;
    return outcome.result;
  }
};
var Memory = class {
  constructor(workspace, os, discovered) {
    this.workspace = workspace;
    this.os = os;
    this.run = 0;
    this.links = new Outcomes(this);
    this.projects = new Outcomes(this);
    this.sources = new Outcomes(this);
    this.verdicts = /* @__PURE__ */ new WeakMap();
    this.#files = /* @__PURE__ */ new WeakMap();
    /** The paths besides project files and sources that a project reads or looks for. */
    this.otherInputs = weaklyCached(() => /* @__PURE__ */ new Set());
    /** Those of them that it reads. */
    this.lists = /* @__PURE__ */ new WeakMap();
    this.locator = new Locator(workspace, discovered);
  }
  #files;
  fileOf(tree) {
    return getOrAdd(
      this.#files,
      tree,
      () => new ProjectFile(
        tree,
        this.workspace.realPath(tree.source.path),
        spellingIn(this.workspace, tree, this.os)
      )
    );
  }
};
var memories = /* @__PURE__ */ new WeakMap();
function memoryFor(context) {
  const { workspace, options, discovered, isNavigated } = context;
  const { editOf } = workspace;
  const isAlike = editOf && [...editOf.paths].every((path) => path.endsWith(".gpr"));
  const original = isAlike ? editOf.original : workspace;
  const byOptions = getOrAdd(memories, original, () => /* @__PURE__ */ new Map());
  return getOrAdd(
    byOptions,
    JSON.stringify([options.gpr ?? {}, isNavigated]),
    () => new Memory(original, options.gpr?.os, discovered)
  );
}

// src/formats/gpr/load/session.ts
var Session = class {
  constructor(context, crates, compilePattern) {
    this.context = context;
    this.crates = crates;
    this.compilePattern = compilePattern;
    /** Of the files that find all they name beside them, and so whatever the search path. */
    this.#localLinks = /* @__PURE__ */ new Map();
    /** Of the others. The scenarios of a build share its search path. */
    this.#searchedLinks = /* @__PURE__ */ new WeakMap();
    /** Absent if it is missing or broken. */
    this.file = cached((path) => {
      const folder = folderOf(path);
      const real = this.context.workspace.realPath(folder);
      const canonical = real === folder ? path : childPath(real, nameOf(path));
      if (canonical !== path) return this.file(canonical);
      const tree = this.context.parse(path, language);
      const file = tree && this.memory.fileOf(tree);
      for (const list of (file && this.memory.lists.get(file)) ?? []) this.context.peek(list);
      return file;
    });
    this.#factOfFile = cached((file) => {
      const { engine, usage } = this;
      return { kind: "gpr/file", at: file.name.span, file, engine, usage, recall: this.#recall };
    });
    /** All but its sound names. They are the same objects for every build, so that each is judged once. */
    this.factsOf = cached((project) => {
      const { engine, usage } = this;
      const { file, links, facts, sources } = project;
      const at = file.name.span;
      const ofProject = {
        kind: "gpr/project",
        at,
        project,
        engine,
        usage,
        recall: this.#recall
      };
      const all = [this.#factOfFile(file), ofProject].concat(facts, sources.facts);
      for (let $items = links, $index = 0; $index < $items.length; $index++) {
        const { fact } = $items[$index];
        if (!isSound(fact)) all.push(fact);
      }
      return engine ? underEngine(all, engine) : all;
    });
    this.engine = context.options.gpr?.engine;
    this.memory = memoryFor(context);
    this.memory.run++;
    this.usage = new Usage(this.memory.verdicts);
    this.#recall = context.isOnlyRevision ? void 0 : this.usage.recall;
  }
  #recall;
  #localLinks;
  #searchedLinks;
  readList(file, written) {
    const path = file.spelling.resolve(this.context.workspace, file.folder, written);
    this.memory.otherInputs(file).add(path);
    if (this.context.workspace.kind(path) !== "file") return void 0;
    getOrAdd(this.memory.lists, file, () => /* @__PURE__ */ new Set()).add(path);
    return this.context.peek(path);
  }
  linksOf(file, search) {
    const known = this.#localLinks.get(file) ?? this.#searchedLinks.get(search)?.get(file);
    if (known) return known;
    const locations = this.memory.locator.locate(file, search);
    const targets = locations.map(
      ({ found, paths }) => found === void 0 ? this.#standIn(file, paths) : this.crates.configurationAt(found, search.solution) ?? this.file(found)
    );
    const links = this.memory.links.get(
      file,
      [...locations, ...targets],
      () => locations.map(
        ({ clause: clause2, found, isLocal, paths, fact }, index) => mindingTemplates({ clause: clause2, found, isLocal, paths, fact, target: targets[index] })
      )
    );
    this.usage.addLinks(links);
    const areLocal = links.every(
      ({ isLocal, found }) => isLocal && !this.crates.isGenerated(found)
    );
    if (areLocal) this.#localLinks.set(file, links);
    else getOrAdd(this.#searchedLinks, search, () => /* @__PURE__ */ new Map()).set(file, links);
    return links;
  }
  #standIn(importer, missing) {
    const { workspace } = this.context;
    const template = templateOf(workspace, missing);
    if (template === void 0) return void 0;
    this.memory.otherInputs(importer).add(template);
    return canStandIn(workspace, template) ? this.file(template) : void 0;
  }
  #factOfFile;
};
var PATTERN_CALL = /\b(?:match|filter_out)\s{0,80}\(/i;
async function patternCompiler({
  workspace,
  discovered
}) {
  const isNeeded = discovered.some((path) => {
    const source = workspace.read(path);
    return typeof source !== "string" && PATTERN_CALL.test(source.text);
  });
  const library = isNeeded ? await Promise.resolve().then(() => require("./re2js.cjs")) : void 0;
  return cached((pattern) => {
    try {
      return library?.RE2JS.compile(pattern);
    } catch {
      return void 0;
    }
  });
}

// src/formats/gpr/resolve/alire/faults.ts
function faultsOfCrate(crates, manifest) {
  return [...manifest.facts, ...pinFaults(crates, manifest), ...absentProjects(crates, manifest)];
}
function faultsOfSolution(solution) {
  const members = [...solution.members];
  const profiles = solution.root.profiles.filter(({ key }) => key.text !== "*");
  const externals = members.flatMap((member) => member.externals).filter(({ value }) => value.isCertain).map(({ name, value }) => [name.text, value]);
  const values = members.flatMap((member) => member.values).flatMap(
    ({ qualifier, key, value, isCertain }) => isCertain && "text" in value ? [[`${folded(qualifier)}.${folded(key)}`, { text: value.text, span: value.at }]] : []
  );
  return [
    ...profiles.flatMap(({ key }) => strangers(solution, key)),
    ...members.flatMap((member) => valueFaults(solution, member)),
    ...conflicts("external", externals),
    ...conflicts("configuration variable", values)
  ];
}
function pathReference(what, { text, span }) {
  return { kind: "reference", at: span, role: "path", what, name: text };
}
function pinFaults(crates, manifest) {
  const { workspace } = crates;
  return manifest.pins.flatMap(({ crate, path }) => {
    if (!path) return [];
    const folder = crates.resolve(manifest, path.text);
    if (workspace.kind(folder) !== "folder") {
      const absence = describeAbsence(
        workspace,
        folder,
        path.text,
        excuseFor(workspace, folder, true)
      );
      return [
        {
          ...pathReference("pinned folder", path),
          ...absence,
          reason: absence.reason ?? "gpr/alr-refuses",
          kin: absence.outcome === "unknown" ? `pins of ${path.span.path}` : void 0
        }
      ];
    }
    const name = crates.manifestIn(folder)?.name;
    if (!name || name.text === crate.text) return [];
    const what = `the pin of crate ${crate.text}`;
    const reason = { code: "gpr/pins-another", name };
    return [{ kind: "invalid-value", at: path.span, value: path.text, what, reason }];
  });
}
function absentProjects(crates, manifest) {
  const { workspace } = crates;
  const others = workspace.list(manifest.folder).filter(({ name, path }) => name.endsWith(".gpr") && !crates.isGenerated(path)).map(({ name }) => name);
  return manifest.projectFiles.flatMap((file) => {
    const path = crates.resolve(manifest, file.text);
    if (workspace.kind(path) === "file" || !file.isCertain) return [];
    const excuse = manifest.runsCommands ? "generated" : excuseFor(workspace, path, false);
    const absence = {
      ...pathReference("project file", file),
      ...describeAbsence(workspace, path, file.text, excuse)
    };
    if (manifest.namesProjectFiles) return [absence];
    if (others.length === 0) return [{ ...absence, sought: { paths: [path], isSilent: true } }];
    const reason = { code: "gpr/default-project-file", others };
    return [excuse ? absence : { ...absence, candidates: [], reason }];
  });
}
function unknownName(what, { text, span }, candidates) {
  return {
    kind: "reference",
    at: span,
    role: "name",
    what,
    name: text,
    target: "missing",
    candidates,
    reason: "gpr/alr-refuses"
  };
}
function strangers(solution, crate) {
  if (solution.memberNamed(crate.text) || solution.unknownCrates().length > 0) return [];
  const names = [...solution.members].map(({ name }) => name.text);
  return [{ ...unknownName("crate", crate, names), reason: "gpr/not-in-build" }];
}
function valueFaults(solution, { values }) {
  return values.flatMap(({ qualifier, key, value }) => {
    const variables = solution.memberNamed(qualifier.text)?.variables;
    if (!variables) return strangers(solution, qualifier);
    const { byName, names } = indexOf(variables);
    const variable = byName.get(folded(key))?.[0];
    if (variable) return faultOfValue(variable, value) ?? [];
    return unknownName("configuration variable", key, names);
  });
}
var indexOf = weaklyCached((variables) => ({
  byName: groupBy(variables, ({ name }) => folded(name)),
  names: variables.map(({ name }) => name.text)
}));
function conflicts(what, settings) {
  const firsts = /* @__PURE__ */ new Map();
  return settings.flatMap(([name, other]) => {
    const { text: value, span: at } = getOrAdd(firsts, name, () => other);
    const isConflict = value !== other.text && at.path !== other.span.path;
    return isConflict ? { kind: "gpr/crate-conflict", at, what, name, value, other } : [];
  });
}

// src/formats/gpr/resolve/alire/not-generated.ts
function withoutExcuse(crates, solution, fact) {
  if (fact.kind !== "reference" || fact.target !== "missing") return fact;
  const path = fact.sought?.paths?.[0];
  const { root } = solution;
  if (path === void 0 || solution.runsCommands || crates.ownerOf(fact.at.path) !== root)
    return fact;
  const excuse = excuseFor(crates.workspace, path, fact.role === "path");
  if (excuse && excuse !== "ignored") return fact;
  if (!isExpected(crates, solution, fact, path)) return fact;
  const project = crates.generatedPath(root, ".gpr");
  const instead = relativePath(
    folderOf(fact.at.path),
    fact.role === "path" ? folderOf(project) : project
  );
  const writesProject = fact.role === "path" || root.generates?.includes(".gpr");
  const written = writesProject ? { why: "elsewhere", instead } : { why: "no-project" };
  const cause = root.generates ? written : { why: "disabled" };
  const reason = { code: "gpr/not-generated", crate: root.name.span, ...cause };
  return { ...fact, outcome: void 0, candidates: [], reason };
}
function isExpected(crates, solution, { role, what, name }, path) {
  const { root } = solution;
  const folders = [childPath(root.folder, "config"), crates.resolve(root, root.outputFolder)];
  if (role === "path") return what === "source folder" && folders.includes(path);
  const crate = /^(.+)_config$/.exec(stemOf2(path))?.[1];
  if (crate === void 0 || nameOf(name) === name) return false;
  if (crate === root.name.text) return true;
  const unknown = solution.unknownCrates();
  const mayBeDependency = unknown.includes(crate) || unknown.length > 0 && importsOwn(crates, solution);
  return folders.includes(folderOf(path)) && !mayBeDependency;
}
function importsOwn(crates, { root }) {
  return crates.projectFilesOf(root).some((path) => {
    const source = crates.workspace.read(path);
    return typeof source !== "string" && source.text.includes(`${root.name.text}_config`);
  });
}

// src/formats/gpr/resolve/alire/plan.ts
var CratePlanner = class {
  constructor(session) {
    this.session = session;
  }
  #units = /* @__PURE__ */ new Map();
  /** A crate's own project is built by itself, even if another crate reaches it. */
  entries(roots, wanted) {
    const owned = wanted.filter((path) => this.session.crates.ownerOf(path));
    return [.../* @__PURE__ */ new Set([...owned, ...roots])];
  }
  /** For the manifests that none of the entries brings in. */
  checks(entries, wanted) {
    const { crates } = this.session;
    const covered = new Set(entries.map((entry) => crates.nearestTo(entry)?.path));
    return wanted.filter((path) => !covered.has(path)).map((entry) => ({
      entry,
      resolve: () => {
        const manifest = crates.manifestIn(folderOf(entry));
        const solution = manifest && crates.solutionOf(manifest);
        return {
          isOnlyCheck: true,
          facts: solution ? this.#factsOf(solution) : crates.unnamed.get(entry) ?? [],
          inputs: () => solution ? this.#inputsOf(solution) : [entry],
          units: () => []
        };
      }
    }));
  }
  /** A project that no manifest names may be meant for use without Alire, so it gets no externals. */
  build(entry, given, resolve) {
    const { crates } = this.session;
    const manifest = crates.nearestTo(entry);
    if (!manifest) return this.#withManifests(entry, resolve(given));
    const solution = crates.solutionOf(manifest);
    const isOwn = crates.ownerOf(entry) !== void 0;
    const projectPath = [...given.search.projectPath, ...solution.projectPath()];
    const build = resolve({
      externals: new Map([...isOwn ? solution.externals() : [], ...given.externals]),
      search: { ...given.search, projectPath, solution }
    });
    const facts = build.facts.map((fact) => isOwn ? withoutExcuse(crates, solution, fact) : fact);
    return this.#withManifests(entry, {
      ...build,
      placements: void 0,
      facts: facts.concat(this.#factsOf(solution)),
      inputs: () => [...build.inputs(), ...this.#inputsOf(solution)],
      units: lazy(() => build.units().map((unit) => this.#inContext(unit, manifest)))
    });
  }
  /** Puts the manifests in the place of what is generated from them. Any above the entry may arrive. */
  #withManifests(entry, build) {
    const { crates } = this.session;
    const { parts } = build;
    const inputs = lazy(() => {
      const paths = [...build.inputs()];
      const nearest2 = crates.nearestTo(entry)?.folder;
      const above = [...upwardFrom(folderOf(entry))];
      return [
        ...paths,
        ...paths.flatMap((path) => crates.generatorOf(path)?.path ?? []),
        ...above.slice(0, nearest2 === void 0 ? void 0 : above.indexOf(nearest2) + 1).map((folder) => childPath(folder, MANIFEST)).filter((path) => crates.workspace.kind(path) === "file")
      ];
    });
    return {
      ...build,
      inputs,
      parts: parts && (() => new Map([...parts()].filter(([path]) => !crates.isGenerated(path))))
    };
  }
  #inContext(unit, root) {
    return getOrAdd(this.#units, unit, () => {
      const home = this.session.crates.nearestTo(unit.path);
      if (home === root || !home) return unit;
      const context = [`crate ${root.name.text}`, unit.context].filter(Boolean).join(", ");
      return { ...unit, context };
    });
  }
  #faultsOf = cached((crate) => faultsOfCrate(this.session.crates, crate));
  #factsOf = cached((solution) => [
    ...[...solution.members].flatMap(this.#faultsOf),
    ...faultsOfSolution(solution),
    {
      kind: "gpr/crate",
      at: solution.root.name.span,
      manifest: solution.root,
      projectFiles: solution.projectFiles(),
      unknownCrates: solution.unknownCrates(),
      runsCommands: solution.runsCommands,
      usage: this.session.usage
    }
  ]);
  #inputsOf(solution) {
    return [
      ...[...solution.members].map(({ path }) => path),
      ...[...solution.pinnedFolders.values()].map((folder) => childPath(folder, MANIFEST)),
      ...solution.projectFiles()
    ];
  }
};

// src/formats/gpr/load/aggregates.ts
var WILDCARD = /[*?[{]/;
function externalsSetBy(root) {
  const settings = root.file.isAggregate ? root.chain.toReversed().flatMap(({ top }) => [...top.settings.values()]) : [];
  return settings.filter(({ name }) => name === "external").map(({ index = "", value }) => [index, { text: value.text, from: value }]);
}
function withAggregate({ context }, environment, root) {
  if (!root.file.isAggregate) return environment;
  const { externals, search } = environment;
  const folders = knownStringsOf(root.own("project_path")?.value).map(
    ({ text }) => root.file.spelling.resolve(context.workspace, root.file.folder, text)
  );
  return {
    externals: new Map([...externalsSetBy(root), ...externals]),
    search: { ...search, projectPath: [...folders, ...search.projectPath] }
  };
}
function findMembers(session, aggregate, facts) {
  const members = /* @__PURE__ */ new Map();
  for (let $items = knownStringsOf(aggregate.own("project_files")?.value), $index = 0; $index < $items.length; $index++) {
    const entry = $items[$index];
    {
      for (let $items2 = pathsOf(session, aggregate.file, entry, facts), $index2 = 0; $index2 < $items2.length; $index2++) {
        const path = $items2[$index2];
        {
          const file = session.file(path);
          if (file && file !== aggregate.file && !members.has(file))
            members.set(file, { file, at: entry.at });
        }
      }
    }
  }
  return [...members.values()];
}
function pathsOf(session, file, { text: name, at }, facts) {
  const { workspace } = session.context;
  const { spelling } = file;
  const text = spelling.slashed(name);
  const wildcard = text.search(WILDCARD);
  const fixed = wildcard < 0 ? text : text.slice(0, text.lastIndexOf("/", wildcard) + 1);
  const start = spelling.resolve(workspace, file.folder, fixed);
  const matches = wildcard < 0 ? [start] : expandGlob(workspace, start, spelling.pattern(text.slice(fixed.length))) ?? [];
  const paths = matches.filter(
    (path) => workspace.kind(path) === "file" && (wildcard < 0 || spelling.fold(path).endsWith(".gpr"))
  );
  for (let $items = paths.length > 0 ? paths : [start], $index = 0; $index < $items.length; $index++) {
    const path = $items[$index];
    session.memory.otherInputs(file).add(path);
  }
  const reference = {
    kind: "reference",
    at,
    role: "path",
    what: "project file",
    name
  };
  for (let $items = paths, $index = 0; $index < $items.length; $index++) {
    const path = $items[$index];
    facts.push({ ...reference, target: { path } });
  }
  if (paths.length > 0) return paths;
  const excuse = wildcard < 0 ? excuseFor(workspace, start, false) : excuseForPattern(workspace, start, text.slice(fixed.length));
  const absence = describeAbsence(workspace, start, text, excuse);
  facts.push({ ...reference, reason: wildcard < 0 ? void 0 : "gpr/no-match", ...absence });
  return [];
}
function excuseForPattern(workspace, start, pattern) {
  const excuseIn = (folder) => excuseFor(workspace, workspace.resolve(folder, "any.gpr"), false);
  const segments = pattern.split("/");
  const folders = segments.flatMap(
    (_, count) => expandGlob(workspace, start, segments.slice(0, count).join("/")) ?? []
  );
  const below = folders.filter((path) => workspace.kind(path) === "folder").map(excuseIn);
  return excuseIn(start) ?? below.find((excuse) => excuse === "submodule" || excuse === "emptyFolder");
}

// src/formats/gpr/resolve/confinement/placements.ts
function* placementsOf(session, search, outcomes) {
  for (let $items = outcomes, $index = 0; $index < $items.length; $index++) {
    const { externals, trees } = $items[$index];
    {
      const [first] = trees;
      if (!first) continue;
      const given = surroundingsOf({ externals, search });
      const shared = surroundingsOf(withAggregate(session, { externals, search }, first.root));
      for (let $items2 = trees, $index2 = 0; $index2 < $items2.length; $index2++) {
        const tree = $items2[$index2];
        {
          const isPlain = (tree !== first || given === shared) && tree.projects.every(isEvaluatedAsAlone);
          yield {
            paths: tree.projects.map(({ file }) => file.identity),
            surroundings: isPlain ? shared : void 0
          };
          yield { paths: takenInWhole(session, tree), surroundings: void 0 };
        }
      }
    }
  }
}
function isEvaluatedAsAlone({ file, links, loaded }) {
  return file.path === file.identity && links.every(
    ({ target, clause: clause2 }, index) => !target || clause2.relation === "limited with" || loaded[index]
  );
}
function takenInWhole({ context, memory }, { projects, extensions }) {
  const lists = projects.flatMap(({ file }) => [...memory.lists.get(file) ?? []]);
  return [
    ...Array.from(extensions.keys(), ({ file }) => file.identity),
    ...lists.map((path) => context.workspace.realPath(path))
  ];
}
function surroundingsOf({ externals, search }) {
  if ([...externals.values()].some(({ from }) => from && !from.isKnown)) return void 0;
  const texts = Array.from(externals, ([name, { text }]) => [name, text]);
  return JSON.stringify([texts, search.projectPath, search.rootFolder]);
}
function environmentOf(surroundings) {
  const [texts, projectPath, rootFolder] = JSON.parse(surroundings);
  const externals = new Map(texts.map(([name, text]) => [name, { text }]));
  return { externals, search: { projectPath, rootFolder } };
}

// src/formats/gpr/resolve/duplicate-names.ts
function duplicateNames(tree) {
  return [...duplicateProjects(tree), ...duplicateLibraries(tree)];
}
function duplicateProjects({ projects, edges }) {
  const members = lazy(() => new Set(edges.filter(isMembership).map(({ to }) => to)));
  const named = /* @__PURE__ */ new Map();
  const facts = [];
  for (let $items = projects, $index = 0; $index < $items.length; $index++) {
    const project = $items[$index];
    {
      const { file } = project;
      const first = named.get(file.key);
      if (!first) {
        named.set(file.key, project);
        continue;
      }
      const isMember = members().has(project) || members().has(first);
      facts.push({ ...duplicateProject(file, first.file), ...isMember && GPRBUILD_REFUSES });
    }
  }
  return facts;
}
function duplicateProject({ name }, first) {
  return {
    kind: "definition",
    at: name.span,
    what: "project",
    name: name.text,
    redefines: first.name.span,
    reason: "gpr/same-project-name"
  };
}
function duplicateLibraries({ projects, extensions }) {
  const libraries = projects.filter((project) => project.isLibrary && !extensions.has(project));
  if (libraries.length < 2) return [];
  const named = /* @__PURE__ */ new Map();
  return mapPresent(libraries, (project) => {
    const setting = project.setting("library_name");
    if (!setting?.value.isKnown) return void 0;
    const { key } = project.file;
    const first = getOrAdd(named, setting.value.text, () => ({ key, setting }));
    if (first.key === key || first.setting.statement === setting.statement) return void 0;
    return {
      kind: "definition",
      at: setting.statement.span,
      what: "library",
      name: setting.value.text,
      redefines: first.setting.statement.span,
      reason: "gpr/same-library-name"
    };
  });
}

// src/formats/gpr/resolve/executables.ts
function executableClashes(project, workspace) {
  const mains = knownStringsOf(project.setting("main")?.value);
  if (mains.length === 0 || project.kind !== "standard") return [];
  const folder = project.folder(project.own("exec_dir") ? "exec_dir" : "object_dir");
  const builder = project.package("builder");
  if (folder === void 0 || project.hasUnknownBase || builder?.mayHold("executable")) return [];
  const { files } = project.sources;
  const { spelling } = project.file;
  const mayHaveSuffix = spelling === WINDOWS || project.setting("target") || builder?.settings.has("executable_suffix");
  const linked = /* @__PURE__ */ new Map();
  return mains.flatMap((main) => {
    const source = files.get(main.text) ?? files.get(`${main.text}.adb`);
    const name = source && executableOf(project, source, main);
    if (!source || !name?.isKnown || name.text === "") return [];
    const path = spelling.resolve(workspace, folder, name.text);
    const first = getOrAdd(linked, path, () => source);
    const clash = { kind: "gpr/executable-clash", at: name.at, main: source.name, path };
    if (first !== source) return [{ ...clash, otherMain: first.name }];
    return !mayHaveSuffix && workspace.kind(path) === "folder" ? [clash] : [];
  });
}
function executableOf(project, source, main) {
  const stem = stemOf(source.name);
  if (source.units.length > 1 || stem.includes(".")) return void 0;
  const settings = project.package("builder")?.settings;
  const named = settings?.get(attributeKey("executable", source.name)) ?? settings?.get(attributeKey("executable", stem));
  return named?.value ?? stringValue(stem, main.at);
}

// src/formats/gpr/model/sources.ts
var NO_SOURCES = {
  files: /* @__PURE__ */ new Map(),
  own: [],
  lost: [],
  irregular: /* @__PURE__ */ new Set(),
  folders: [],
  absentFolders: [],
  isComplete: true,
  mayAlsoHold: () => false,
  facts: []
};
function needsLinking({ language: language2, part }) {
  return language2 === "ada" || part === "body";
}

// src/formats/gpr/model/project.ts
var SOURCE_LISTS = ["source_dirs", "source_files", "languages"];
var NOTHING = /* @__PURE__ */ new Map();
var NO_PLACES = [];
var NO_NAMES = /* @__PURE__ */ new Set();
var Project = class {
  constructor(file, links, loaded, workspace) {
    this.file = file;
    this.links = links;
    this.loaded = loaded;
    this.workspace = workspace;
    /** Only those that it declares itself. */
    this.packages = /* @__PURE__ */ new Map();
    this.typedExternals = [];
    this.skippedArms = [];
    /** The attribute declarations, of any project, whose value it reads. */
    this.readAttributes = [];
    /** In lower case, the variables that it reads or assigns again. */
    this.usedVariables = [];
    /** Where the variables of Alire's switches that it reads are declared, as far as that is known. */
    this.readCrateSwitches = NO_PLACES;
    /** Only for navigation: what each variable and attribute that it reads holds there, if known. */
    this.reads = [];
    /** Only for navigation: its definitions, and the references that lead somewhere. */
    this.symbols = [];
    /** How many of those it has, whether or not they are kept. */
    this.symbolCount = 0;
    /** All else that its evaluation meets. */
    this.facts = [];
    /** Whether it declares an attribute that does not exist, and so may be meant for any other. */
    this.hasMisspeltAttribute = false;
    this.sources = NO_SOURCES;
    /** This and the next three are settled by `closeDeclarations`. */
    this.kind = "standard";
    this.isLibrary = false;
    /** Absent if it is no library, or its kind is unknown. */
    this.libraryKind = void 0;
    /** The empty list by which the project says that it has no sources of its own. */
    this.sourceless = void 0;
    const base = file.extension && loaded.at(-1);
    this.top = new Scope("", file.node, this);
    this.base = base;
    this.chain = base ? [this, ...base.chain] : [this];
    this.hasUnknownBase = base?.hasUnknownBase ?? file.extension !== void 0;
  }
  #types;
  #visible;
  get types() {
    return this.#types ?? NOTHING;
  }
  setType(key, type) {
    (this.#types ??= /* @__PURE__ */ new Map()).set(key, type);
  }
  /** A prefix names the project itself, a direct import that is not limited, or a base of either. */
  get visible() {
    if (this.#visible) return this.#visible;
    const visible = /* @__PURE__ */ new Map();
    const add = (project) => project && visible.set(project.file.key, project);
    for (let $items = this.loaded, $index = 0; $index < $items.length; $index++) {
      const project = $items[$index];
      project?.chain.forEach(add);
    }
    this.loaded.forEach(add);
    add(this);
    return this.#visible = visible;
  }
  /** Once all is declared, its kind is known, and a prefix is seldom looked up. */
  closeDeclarations() {
    this.kind = this.file.qualifier || this.#impliedKind();
    this.isLibrary = this.kind === "library" || this.kind === "aggregate library";
    if (this.isLibrary)
      this.libraryKind = this.own("library_kind") ? this.choice("library_kind") : "static";
    this.sourceless = this.#emptySourceList();
    this.#visible = void 0;
    this.readAttributes = this.readAttributes.slice();
    this.usedVariables = this.usedVariables.slice();
  }
  get name() {
    return this.file.name.text;
  }
  #impliedKind() {
    const isLibrary = this.namesLibrary || this.base?.isLibrary && this.choice("library_dir") !== "";
    return isLibrary ? "library" : "standard";
  }
  /** Whether it has the two attributes that make a library. */
  get namesLibrary() {
    return Boolean(this.setting("library_name")?.value.text && this.own("library_dir")?.value.text);
  }
  get isSharedLibrary() {
    return this.libraryKind === "dynamic" || this.libraryKind === "relocatable";
  }
  /** Whether it is a library that certainly has interfaces. */
  get isStandalone() {
    return this.isLibrary && ["library_interface", "interfaces"].some(
      (name) => knownStringsOf(this.setting(name)?.value).length > 0
    );
  }
  get mayBeExternallyBuilt() {
    return this.own("externally_built") !== void 0 && this.choice("externally_built") !== "false";
  }
  /** Whether all that it imports could be read, and every external that it needs has a value. */
  get isSelfContained() {
    const lacksExternal = this.facts.some(
      (fact) => fact.kind === "gpr/outside-value" && fact.what === "external"
    );
    return !lacksExternal && this.links.every(({ target }) => target);
  }
  #emptySourceList() {
    for (let $items = SOURCE_LISTS, $index = 0; $index < $items.length; $index++) {
      const name = $items[$index];
      {
        const setting = this.setting(name);
        if (isEmptyList(setting?.value)) return setting;
      }
    }
    return void 0;
  }
  /** GPR2 takes a project that says it has no sources for an abstract one. */
  get isAbstractToGpr2() {
    return this.chain.every(({ kind, sourceless }) => kind === "abstract" || sourceless) || this.kind === "abstract";
  }
  /** A project-level attribute that this project declares itself. */
  own(key) {
    return this.top.settings.get(key);
  }
  /** A project-level attribute without an index, as it takes effect in both engines. */
  setting(name) {
    return this.base && INHERITED.has(name) ? this.nearest(name) : this.top.settings.get(name);
  }
  /** The nearest declaration of a project-level attribute in the chain, inherited or not. */
  nearest(key) {
    return this.own(key) ?? this.base?.nearest(key);
  }
  /** The known value of one of its own attributes that ignores case, in lower case. */
  choice(name) {
    const value = this.own(name)?.value;
    return value?.isKnown ? value.text.toLowerCase() : void 0;
  }
  /** The workspace path of the folder that one of its own attributes names, if that is known. */
  folder(name) {
    const value = this.own(name)?.value;
    if (!value) return name === "object_dir" ? this.file.folder : void 0;
    return value.isKnown ? this.pathOf(value.text) : void 0;
  }
  /** The workspace path of a file or folder that the project names. */
  pathOf(written) {
    return this.file.spelling.resolve(this.workspace, this.file.folder, written);
  }
  /** What lies in its source folders, whether or not it is a source. */
  get filesAtHand() {
    return this.sources.folders.flatMap((folder) => this.workspace.list(folder));
  }
  /** What lies in its own folder and up to two levels below. */
  get nearbyFiles() {
    const entriesIn = (entries) => entries.flatMap(
      ({ kind, name, path }) => kind === "folder" && !name.startsWith(".") && !this.workspace.isGitIgnored(path) ? this.workspace.list(path) : []
    );
    const top = this.workspace.list(this.file.folder);
    const below = entriesIn(top);
    return [...top, ...below, ...entriesIn(below)].filter(({ kind }) => kind === "file");
  }
  /** Its own package of that name, or else the nearest base's. */
  package(name) {
    return this.packages.get(name) ?? this.base?.package(name);
  }
  /** Whether it sets the `Driver` of the language to nothing, or to something unknown. */
  mayLackCompiler(language2) {
    const driver = this.package("compiler")?.settings.get(attributeKey("driver", language2))?.value;
    return driver !== void 0 && (!driver.isKnown || driver.text === "");
  }
};
var Scope = class {
  constructor(name, node, owner) {
    this.name = name;
    this.node = node;
    this.owner = owner;
    /** By `attributeKey`. */
    this.settings = /* @__PURE__ */ new Map();
    /** The package that this one renames or extends. */
    this.parent = void 0;
    /** Whether it renames or extends a package that is not known. */
    this.isOpen = false;
    this.attributes = attributesOf(name);
  }
  #variables;
  #unknownAttributes;
  get variables() {
    return this.#variables ?? NOTHING;
  }
  setVariable(key, variable) {
    (this.#variables ??= /* @__PURE__ */ new Map()).set(key, variable);
  }
  /** The attributes that were copied whole from something unknown. */
  get unknownAttributes() {
    return this.#unknownAttributes ?? NO_NAMES;
  }
  addUnknownAttribute(name) {
    (this.#unknownAttributes ??= /* @__PURE__ */ new Set()).add(name);
  }
  /** Its name as written. */
  get title() {
    return this.node.name?.text ?? "";
  }
  /** Whether the setting is written here, and not taken over from a parent. */
  declares({ statement }) {
    return encloses(this.node.span, statement.span);
  }
  /** The base's package that it takes the place of without taking over what that sets. */
  get displaced() {
    const other = this.owner.base?.package(this.name);
    return other && !this.#derivesFrom(other) ? other : void 0;
  }
  #derivesFrom(other) {
    return this.parent !== void 0 && (this.parent.node === other.node || this.parent.#derivesFrom(other));
  }
  /** The `Switches` that the tool uses in place of these `Default_Switches`. */
  hiderOf({ name, index }) {
    if (name !== "default_switches" || !this.attributes) return void 0;
    return this.settings.get(attributeKey("switches", index)) ?? this.settings.get("switches(others)");
  }
  mayHold(attribute) {
    return this.isOpen || this.unknownAttributes.has(attribute);
  }
};

// src/formats/gpr/resolve/alire/switches.ts
function switchesOf(manifest, profile) {
  const name = PROFILES.find((known) => profile.isKnown && known === profile.text);
  if (!name) return [unknownValue("list", profile.at)];
  return [...CATEGORIES].map(([category2, { choices, defaults, since }]) => {
    const entryFor = (qualifier) => manifest.switches.find(
      (entry2) => entry2.qualifier.text.toLowerCase() === qualifier && entry2.key.text.toLowerCase() === category2
    );
    const entry = entryFor(name) ?? entryFor("*");
    if (entry) {
      const written = `build-switches.${entry.qualifier.text}.${entry.key.text}`;
      return through(chosen(entry, choices), {
        how: "chosen by",
        name: written,
        at: entry.key.span
      });
    }
    const how = since ? `since ${since}, from the profile` : "from the profile";
    const step = { how, name, at: profile.at };
    return through(listOfTexts(choices.get(defaults[name]) ?? [], profile.at), step);
  });
}
function chosen({ value, isCertain }, choices) {
  const { at } = value;
  if (isCertain && value.kind === "array") {
    const items = value.items.map(
      (item) => item.kind === "string" ? stringValue(item.text, item.at) : unknownValue("string", item.at)
    );
    return listValue(items, at);
  }
  const switches = isCertain && value.kind === "string" && choices.get(value.text.toLowerCase());
  return switches ? listOfTexts(switches, at) : unknownValue("list", at);
}

// src/formats/gpr/resolve/alire/configuration.ts
var STEPS_FOR_A_VARIABLE = 20;
var setOf = weaklyCached((values) => new Set(values));
var ConfigurationWriter = class {
  constructor(project, file, externals) {
    this.project = project;
    this.file = file;
    this.externals = externals;
  }
  write(budget) {
    const { manifest, choices } = this.file;
    const { span, text } = manifest.name;
    budget.spend(STEPS_FOR_A_VARIABLE * manifest.variables.length, span);
    const unknown = (what) => ({ ...unknownValue("string", span), text: what });
    const fixed = {
      Crate_Version: manifest.version ? versionOf(manifest.version) : unknown("version"),
      Crate_Name: stringValue(text, span),
      Alire_Host_OS: stringValue(choices.system, span),
      Alire_Host_Arch: unknown("host-arch"),
      Alire_Host_Distro: unknown("distribution")
    };
    for (let $items = Object.entries(fixed), $index = 0; $index < $items.length; $index++) {
      const [name2, value] = $items[$index];
      this.#declare({ text: name2, span }, value);
    }
    const name = { text: "Build_Profile", span };
    const profile = this.#declareChoice(name, PROFILES, this.#profile(), choices.isRoot);
    const switches = listValue([this.#flags(), ...switchesOf(manifest, profile)], span);
    this.#declare({ text: SWITCHES_VARIABLE, span }, switches);
    for (let $items = manifest.variables, $index = 0; $index < $items.length; $index++) {
      const variable = $items[$index];
      this.#declareOwn(variable);
    }
  }
  #profile() {
    const { isRoot, profile } = this.file.choices;
    if (!profile) return stringValue(isRoot ? "development" : "release", this.file.name.span);
    const { value, isCertain } = profile;
    const written = isCertain && value.kind === "string" ? value.text.toLowerCase() : void 0;
    const name = PROFILES.find((known) => known === written);
    return name ? stringValue(name, value.at) : unknownValue("string", value.at);
  }
  #flags() {
    const given = this.externals.get(ADAFLAGS);
    const at = given?.from?.at ?? this.file.name.span;
    if (given?.from?.isKnown === false) return unknownValue("list", at);
    return { ...listOfTexts(given?.text.split(" ").filter(Boolean) ?? [], at), mayGrow: !given };
  }
  #declareOwn(variable) {
    const { name, type, choices } = variable;
    const { isRoot, values } = this.file.choices;
    const entry = values.get(folded(name));
    const given = entry?.value ?? variable.byDefault;
    const isKnown = given && "text" in given && entry?.isCertain !== false && !faultOfValue(variable, given);
    const value = isKnown && type && type !== "Real" ? stringValue(type === "Boolean" ? titled(given.text) : given.text, given.at) : unknownValue("string", given?.at ?? name.span);
    if (type === "Enum") this.#declareChoice(name, choices, value, isRoot && !entry);
    else this.#declare(name, value);
    if (type !== "Integer" && type !== "Real") return;
    for (let $items = ["first", "last"], $index = 0; $index < $items.length; $index++) {
      const end = $items[$index];
      {
        const bound = variable[end];
        const at = bound?.at ?? name.span;
        const text = bound?.kind === "integer" ? bound.text : String(INTEGER_RANGE[end]);
        this.#declare(
          { text: `${name.text}_${titled(end)}`, span: name.span },
          type === "Integer" ? stringValue(text, at) : unknownValue("string", at)
        );
      }
    }
  }
  /** One that is open may be chosen otherwise by whoever builds the crate, and so has scenarios. */
  #declareChoice(name, values, usual, isOpen2) {
    const { span: at } = name;
    const type = { name: { text: `${name.text}_Kind`, span: at }, values: setOf(values) };
    const external2 = this.file.scenarioName(name.text);
    const given = this.externals.get(external2)?.text;
    const value = given !== void 0 && type.values.has(given) ? stringValue(given, at) : usual;
    this.project.setType(folded(type.name), type);
    if (isOpen2) this.project.typedExternals.push({ external: external2, type, value, at });
    this.#declare(name, value, type);
    return value;
  }
  #declare(name, value, type) {
    this.project.top.setVariable(folded(name), { name, value, type, definition: name.span });
  }
};
function versionOf({ text, span }) {
  const full = text.replace(
    /^\d+(?:\.\d+){0,2}/,
    (numbers) => `${numbers}.0.0`.split(".").slice(0, 3).join(".")
  );
  return stringValue(full, span);
}

// src/formats/gpr/resolve/evaluate/evaluation.ts
var CRATE_SWITCHES = SWITCHES_VARIABLE.toLowerCase();
var Evaluation = class {
  constructor(project, externals, session, budget) {
    this.project = project;
    this.externals = externals;
    this.session = session;
    this.budget = budget;
    this.reach = "taken";
    /** The case arms around the declaration at hand, outermost first. */
    this.conditions = [];
    /** The declaration whose value is being worked out. */
    this.declaring = void 0;
    /** Variables of this scope that are declared only in arms that were skipped. */
    this.skippedVariables = void 0;
    this.scope = project.top;
    this.unloadedImports = unloadedImportsOf(project);
    this.isInTemplate = project.file.isTemplate;
    this.#isNavigated = session.context.isNavigated;
  }
  #isNavigated;
  /** A fault that does not depend on the arm that it stands in. */
  record(fact) {
    this.project.facts.push(fact);
  }
  /** A wrong name or kind, which gprbuild finds in every arm and GPR2 only in the one it takes. */
  recordDeclarationFault(fact) {
    const judged = this.inThisArm(fact);
    if (judged) this.record(judged);
  }
  inThisArm(fault) {
    if (this.reach === "taken" || fault.outcome === "accepted") return fault;
    return fault.refusedOnlyBy === GPR2_REFUSES.refusedOnlyBy ? void 0 : { ...fault, ...GPRBUILD_REFUSES };
  }
  define(what, name) {
    this.project.symbolCount++;
    if (!this.#isNavigated) return;
    this.project.symbols.push({ kind: "definition", at: name.span, what, name: name.text });
  }
  /** Records a definition of a name that must be unique, and is not. */
  redefine(what, { text, span }, first, details = {}) {
    this.record({ kind: "definition", at: span, what, name: text, redefines: first, ...details });
  }
  /** Records where the name of a variable, type, package, project or attribute leads. */
  refer(what, name, target) {
    this.project.symbolCount++;
    if (this.#isNavigated) this.project.symbols.push(referenceTo2(what, name, target));
  }
  /** `key` is the name in lower case. */
  referToVariable(key, name, target) {
    const { project } = this;
    project.usedVariables.push(key);
    if (key === CRATE_SWITCHES && !project.readCrateSwitches.includes(target))
      project.readCrateSwitches = [...project.readCrateSwitches, target];
    this.refer("variable", name, target);
  }
  recordMissing(what, name, miss) {
    this.recordDeclarationFault({ ...referenceTo2(what, name, "missing"), ...miss });
  }
  recordRead(reference, value) {
    if (this.#isNavigated) this.project.reads.push({ reference, value });
  }
  /** Records a declaration that reads what it declares, where there is nothing yet to read. */
  recordSelfReading({ text, span: at }, fault) {
    const [verdict] = underEngine(fault ? [fault] : [], this.session.engine);
    const itself = { name: text };
    const edges = [{ relation: "reads", from: itself, to: itself, at }];
    this.record({ kind: "graph", at, graph: { edges, verdictOn: () => verdict } });
  }
  /** A wrong value, which shows only where the tool works it out. */
  recordValueFault(fact) {
    if (this.reach === "taken") this.record(fact);
  }
  /** The names from which a rule may pick a correction. Comparing them counts as work. */
  candidates(declarations, at) {
    const names = Array.from(declarations, ({ name }) => name.text);
    this.budget.spend(names.length, at);
    return names;
  }
  recordFeature(feature, name, at, verdict = GPRBUILD_REFUSES) {
    this.record({ kind: "gpr/engine-feature", feature, name, at, ...verdict });
  }
  /** Whether the value may be of the expected kind. If not, that is recorded. */
  expectKind(value, expected, what, at, verdict) {
    if (value.kind === void 0 || value.kind === expected) return true;
    this.recordDeclarationFault({ kind: "gpr/wrong-kind", at, what, expected, ...verdict });
    return false;
  }
};
function unloadedImportsOf({ links, loaded }) {
  if (!loaded.includes(void 0)) return void 0;
  const unloaded = links.filter(
    ({ clause: clause2 }, index) => !loaded[index] && clause2.relation !== "limited with"
  );
  return new Set(unloaded.map(({ clause: clause2 }) => clause2.projectName));
}
function referenceTo2(what, { text: name, span: at }, target) {
  const role = what === "variable" ? "variable" : "name";
  return { kind: "reference", at, role, what, name, target };
}
function unknownElement(what, { text, span }, miss) {
  return {
    kind: "reference",
    at: span,
    role: "element",
    what,
    name: text,
    target: "missing",
    ...miss
  };
}

// src/formats/gpr/model/visibility.ts
function projectNamed(project, name) {
  const key = name.toLowerCase();
  return key === "project" ? project : project.visible.get(key);
}
function mayNameUnknownProject(project) {
  return project.links.some((link, index) => {
    const loaded = project.loaded[index];
    return loaded ? loaded.hasUnknownBase : link.clause.relation !== "limited with";
  });
}
var ancestry = weaklyCached((project) => {
  const scopes = new Set(project.chain.map(({ top }) => top));
  let isComplete = !project.hasUnknownBase;
  for (const { owner } of scopes) {
    if (owner.file.parentName === void 0) continue;
    const parent = projectNamed(owner, owner.file.parentName);
    for (let $items = parent?.chain ?? [], $index = 0; $index < $items.length; $index++) {
      const { top } = $items[$index];
      scopes.add(top);
    }
    if (parent ? parent.hasUnknownBase : mayNameUnknownProject(owner)) isComplete = false;
  }
  return { scopes: [...scopes], isComplete };
});

// src/formats/gpr/resolve/evaluate/prefixes.ts
function findOwner(evaluation, prefix, mayBeOwnPackage) {
  const { project } = evaluation;
  const key = dotted(prefix).toLowerCase();
  const named = projectNamed(project, key);
  if (!named && !evaluation.unloadedImports?.has(key)) {
    const packageName = prefix.at(-1);
    if (prefix.length === 1 && mayBeOwnPackage(key, project)) return { project, packageName };
    const outer = prefix.slice(0, -1);
    const owner = projectNamed(project, dotted(outer));
    if (owner) {
      recordProject(evaluation, outer, owner);
      return { project: owner, packageName };
    }
  }
  recordProject(evaluation, prefix, named);
  return named && { project: named, packageName: void 0 };
}
function findProject(evaluation, prefix) {
  const named = projectNamed(evaluation.project, dotted(prefix));
  recordProject(evaluation, prefix, named);
  return named;
}
function recordProject(evaluation, prefix, named) {
  const first = prefix[0];
  if (!first) return;
  const last = prefix.at(-1) ?? first;
  const whole = last === first ? first : { text: dotted(prefix), span: spanBetween(first.span, last.span) };
  if (named) {
    evaluation.refer("project", whole, named.file.name.span);
    return;
  }
  const miss = whyNotVisible(evaluation.project, [first, whole]);
  if (miss === "obscured") evaluation.refer("project", first, miss);
  else evaluation.recordMissing("project", first, miss);
}
function whyNotVisible(project, spellings) {
  const limited = project.links.find(
    ({ clause: clause2, target }) => clause2.relation === "limited with" && spellings.some((name) => folded(name) === (target?.key ?? clause2.projectName))
  );
  if (limited) return { reason: { code: "gpr/limited", clause: limited.clause.at } };
  if (mayNameUnknownProject(project)) {
    const name = folded(spellings[0]);
    if (isPlausible(project, name)) return "obscured";
    return {
      outcome: "accepted",
      reason: "gpr/probably-not-imported",
      kin: `${project.file.path} ${name}`
    };
  }
  const candidates = [...project.visible.values()].map(({ name }) => name);
  return { reason: "gpr/not-imported", candidates };
}
function isPlausible({ links, loaded, hasUnknownBase }, name) {
  const plain = (text) => text.replace(/[_.]/g, "");
  return hasUnknownBase || links.some((link, index) => {
    const { clause: clause2, found } = link;
    if (loaded[index]) return loaded[index].hasUnknownBase;
    if (found !== void 0 || link.fact.outcome !== "unknown") return true;
    const [one, other] = [plain(clause2.projectName), plain(name)];
    return one.includes(other) || other.includes(one);
  });
}
function findPackage(evaluation, project, name, isOptional) {
  const key = folded(name);
  const scope = project.package(key);
  if (scope && scope.owner !== project) {
    evaluation.recordFeature("inherited-package", `${scope.owner.name}.${name.text}`, name.span);
  }
  if (scope || project.hasUnknownBase) {
    evaluation.refer("package", name, scope?.node.name?.span ?? "obscured");
    return scope;
  }
  evaluation.recordMissing("package", name, {
    reason: project === evaluation.project ? "gpr/package-not-yet-declared" : { code: "gpr/not-declared-by", owner: `project ${project.name}` },
    candidates: attributesOf(key) ? [] : [...project.packages.keys()].map(titled),
    ...isOptional?.(key) && GPRBUILD_REFUSES
  });
  return void 0;
}
function findPackageParent(evaluation, scope, parent) {
  const { text, span } = parent.name;
  const dot = text.lastIndexOf(".");
  const name = {
    text: text.slice(dot + 1),
    span: span.source.span(span.end - (text.length - dot - 1), span.end)
  };
  const project = findProject(evaluation, [{ text: text.slice(0, dot), span }]);
  if (!project) return void 0;
  if (folded(name) !== scope.name) {
    evaluation.record({
      kind: "invalid-value",
      at: span,
      value: text,
      what: `package ${scope.title}`,
      reason: { code: "gpr/other-package", meant: `${project.name}.${scope.title}` },
      ...GPRBUILD_REFUSES
    });
    return project.package(folded(name));
  }
  const isOptional = parent.relation === "renames" || scope.attributes !== void 0;
  return findPackage(evaluation, project, name, () => isOptional);
}

// src/formats/gpr/resolve/evaluate/attribute-references.ts
function describeAttribute(evaluation, { name: scope, attributes }, name, written) {
  const info = attributes?.get(name);
  if (!attributes || info && !info.unknownTo) return info;
  const homes = ["", ...CHECKED_PACKAGES].filter(
    (other) => attributesOf(other.toLowerCase())?.has(name)
  );
  evaluation.recordDeclarationFault(
    unknownElement("attribute", written, {
      within: scope ? `package ${titled(scope)}` : "a project",
      reason: !info && homes.length > 0 ? { code: "gpr/belongs-in", packages: homes } : void 0,
      candidates: info || homes.length > 0 ? [] : [...attributes.keys()].map(titled),
      ...info && (info.unknownTo === "gpr2" ? GPR2_REFUSES : GPRBUILD_REFUSES)
    })
  );
  return info;
}
function checkOthers(evaluation, scope, { text, span }) {
  const name = text.toLowerCase();
  const isChecked = attributesOf(scope) !== void 0;
  if (TAKES_OTHERS.has(name) && (isChecked || TOOL_PACKAGES.has(scope))) return;
  if (!isChecked || TAKES_OTHERS_IN_GPR2.has(name)) {
    evaluation.recordFeature("others-index", text, span);
  } else if (attributesOf(scope)?.get(name)?.isIndexed) {
    const what = `the index of attribute ${text}`;
    evaluation.recordDeclarationFault({
      kind: "invalid-value",
      at: span,
      value: "others",
      what,
      reason: "gpr/others-index"
    });
  }
}
function findAttributeScope(evaluation, { path, attribute }) {
  const owner = findOwner(evaluation, path, mayBePackageOf);
  if (!owner?.packageName) return owner?.project.top;
  return findPackage(
    evaluation,
    owner.project,
    owner.packageName,
    (scope) => hasFallback(scope, attribute?.text ?? "")
  );
}
function mayBePackageOf(key, project) {
  return attributesOf(key) !== void 0 || project.package(key) !== void 0;
}
function hasFallback(scope, attribute) {
  const info = attributesOf(scope)?.get(canonicalName(scope, attribute));
  return info !== void 0 && (info.kind === "list" || info.isFromToolchain);
}
function readAttribute(evaluation, reference, attribute) {
  const scope = findAttributeScope(evaluation, reference);
  if (!scope) return void 0;
  const name = canonicalName(scope.name, attribute.text);
  const info = describeAttribute(evaluation, scope, name, attribute);
  const index = literalOf(reference.index)?.value;
  if (isOthers(reference.index)) checkOthers(evaluation, scope.name, attribute);
  if (info?.isIndexed && index === void 0) {
    evaluation.recordFeature("missing-index", attribute.text, reference.span);
    return void 0;
  }
  if (info && !info.isIndexed && index !== void 0) {
    evaluation.recordDeclarationFault({
      kind: "gpr/wrong-index",
      at: attribute.span,
      attribute: attribute.text,
      isIndexed: false
    });
    return void 0;
  }
  const setting = findSetting(evaluation, scope, name, index);
  if (setting) {
    evaluation.project.readAttributes.push(setting.statement);
    evaluation.refer("attribute", attribute, setting.statement.name.span);
    return setting.value;
  }
  if (!info) return void 0;
  const { span: at } = reference;
  const value = unsetValue(evaluation, scope, name, info, at);
  const key = attributeKey(name, index);
  if (scope === evaluation.scope && key === declaredKey(evaluation))
    checkReplacedValue(evaluation, reference, key);
  else if (value.isKnown && (value.kind === "list" ? isEmptyList(value) : !value.text)) {
    evaluation.recordValueFault({
      kind: "gpr/unset-attribute",
      at,
      scope,
      name,
      index,
      written: attribute,
      engine: evaluation.session.engine
    });
  }
  return value;
}
function findSetting({ session }, scope, name, index) {
  const key = attributeKey(name, index);
  const own = scope.settings.get(key);
  if (own) return own;
  const isGpr2 = session.engine === "gpr2";
  if (!scope.name) {
    return (isGpr2 ? INHERITED_IN_GPR2 : INHERITED_VISIBLY).has(name) ? scope.owner.nearest(key) : void 0;
  }
  const aliases = isGpr2 && SWITCHES.includes(name) ? SWITCHES : [];
  return aliases.map((alias) => scope.settings.get(attributeKey(alias, index))).find(Boolean);
}
function declaredKey({ scope, declaring }) {
  return declaring?.form === "for" ? keyDeclaredBy(scope.name, declaring) : void 0;
}
function checkReplacedValue(evaluation, { span }, key) {
  const { scope, project } = evaluation;
  if (!scope.name || scope.node.parents.length > 0) return;
  const replaced = project.base?.package(scope.name);
  const lost = replaced?.settings.get(key);
  if (!replaced || !lost || evaluation.reach !== "taken") return;
  const where = { base: replaced.owner.name, packageName: scope.name, at: lost.statement.span };
  evaluation.recordSelfReading(
    { text: textOf(span), span },
    { outcome: "accepted", reason: { code: "gpr/starts-empty", ...where } }
  );
}
function unsetValue(evaluation, scope, name, info, at) {
  const { owner } = scope;
  if (info.isFromToolchain && evaluation.reach !== "skipped") {
    evaluation.record({ kind: "gpr/outside-value", at, what: "attribute", name: titled(name) });
  }
  const mayBeInherited = !scope.name && owner.hasUnknownBase && INHERITED_IN_GPR2.has(name);
  if (info.isFromToolchain || mayBeInherited || scope.mayHold(name))
    return unknownValue(info.kind, at);
  const { context, engine } = evaluation.session;
  switch (scope.name ? "" : name) {
    case "name":
      return stringValue(engine === "gpr2" ? owner.name : owner.file.key, at);
    case "project_dir":
      return stringValue(`${context.workspace.absolute(owner.file.folder)}/`, at);
    case "object_dir":
    case "exec_dir":
      return owner.own("object_dir")?.value ?? stringValue(".", at);
    case "source_dirs":
      return listOfTexts(["."], at);
    default:
      return emptyValue(info.kind, at);
  }
}

// src/formats/gpr/resolve/evaluate/functions.ts
var EITHER = void 0;
var FUNCTIONS = /* @__PURE__ */ new Map([
  ["split", { parameters: ["string", "string"], result: "list", isInGprbuild: true, apply: split }],
  ["lower", { parameters: [EITHER], apply: eachString((text) => text.toLowerCase()) }],
  ["upper", { parameters: [EITHER], apply: eachString((text) => text.toUpperCase()) }],
  ["remove_prefix", { parameters: [EITHER, "string"], apply: eachString(removePrefix) }],
  ["remove_suffix", { parameters: [EITHER, "string"], apply: eachString(removeSuffix) }],
  ["default", { parameters: [EITHER, EITHER], takesAlike: true, apply: orDefault }],
  ["alternative", { parameters: [EITHER, EITHER], takesAlike: true, apply: alternative }],
  ["item_at", { parameters: ["list", "string"], result: "string", apply: itemAt }],
  ["file_as_list", { parameters: ["string"], result: "list", apply: fileAsList }],
  ["filter_out", { parameters: ["list", "string"], apply: filterOut }],
  ["match", { parameters: [EITHER, "string", "string"], optional: 1, apply: match }]
]);
function eachString(change) {
  return ({ subject, others, at }) => {
    const texts = stringsOf(subject).map(({ text }) => change(text, others[0]?.text ?? ""));
    return subject.kind === "list" ? listOfTexts(texts, at) : stringValue(texts.join(""), at);
  };
}
function removePrefix(text, prefix) {
  return text.startsWith(prefix) ? text.slice(prefix.length) : text;
}
function removeSuffix(text, suffix) {
  return text.endsWith(suffix) ? text.slice(0, text.length - suffix.length) : text;
}
function split({ evaluation, subject, others, at }) {
  const separator = others[0]?.text;
  if (!separator) {
    const what = "the separator of Split";
    evaluation.recordValueFault({ kind: "invalid-value", at, value: "", what, ...GPR2_REFUSES });
  }
  return listOfTexts(
    (separator ? subject.text.split(separator) : [subject.text]).filter(Boolean),
    at
  );
}
function isEmpty(value) {
  return value.kind === "list" ? stringsOf(value).length === 0 : value.text === "";
}
function orDefault({ subject, others }) {
  return isEmpty(subject) ? others[0] : subject;
}
function alternative({ subject, others }) {
  return isEmpty(subject) ? subject : others[0];
}
function itemAt({ evaluation, subject, others, at }) {
  const items = stringsOf(subject);
  const written = others[0]?.text ?? "";
  const position = /^[-+]?\d+$/.test(written.trim()) ? Number(written) : 0;
  const item = position === 0 ? void 0 : items.at(position > 0 ? position - 1 : position);
  if (!item) {
    evaluation.recordValueFault({
      kind: "invalid-value",
      at,
      value: written,
      what: "the index of Item_At",
      reason: { code: "gpr/no-such-item", count: items.length }
    });
  }
  return item;
}
function fileAsList({ evaluation, subject, at }) {
  const { session, project } = evaluation;
  const source = session.readList(project.file, subject.text);
  if (!source) {
    evaluation.recordValueFault({
      kind: "gpr/outside-value",
      at,
      what: "file",
      name: subject.text,
      sought: { paths: [project.pathOf(subject.text)] }
    });
    return void 0;
  }
  const lines = [...source.text.matchAll(/[^\r\n]+/g)];
  return listValue(
    lines.map(({ 0: line, index }) => stringValue(line, source.span(index, index + line.length))),
    at
  );
}
function filterOut(invocation) {
  const pattern = patternOf(invocation);
  const kept = pattern && stringsOf(invocation.subject).filter(({ text }) => !pattern.matches(text));
  return kept && listValue(kept, invocation.at);
}
function match(invocation) {
  const { subject, others, at } = invocation;
  const pattern = patternOf(invocation);
  if (!pattern) return void 0;
  const replacement = others[1]?.text;
  const texts = stringsOf(subject).map(({ text }) => {
    const matcher = pattern.matcher(text);
    if (!matcher.find()) return "";
    const group = (index) => index <= matcher.groupCount() && matcher.group(index) || "";
    if (!replacement) return matcher.groupCount() === 1 ? group(1) : pattern.pattern();
    return replacement.replace(/\\(\d)/g, (_, digit) => group(Number(digit)));
  });
  return subject.kind === "list" ? listOfTexts(texts.filter(Boolean), at) : stringValue(texts.join(""), at);
}
function patternOf({ evaluation, others, at }) {
  const text = others[0]?.text ?? "";
  const pattern = evaluation.session.compilePattern(text);
  if (!pattern) evaluation.recordValueFault({ kind: "unsupported-pattern", at, pattern: text });
  return pattern;
}

// src/formats/gpr/resolve/evaluate/types.ts
function findType(evaluation, reference) {
  const prefix = reference.path.slice(0, -1);
  const name = reference.path.at(-1);
  const project = prefix.length > 0 ? findProject(evaluation, prefix) : evaluation.project;
  if (!project || !name) return void 0;
  const { scopes, isComplete } = ancestry(project);
  const holder = scopes.find(({ owner }) => owner.types.has(folded(name)))?.owner;
  const type = holder?.types.get(folded(name));
  if (holder) checkSpelling(evaluation, reference, project, holder);
  if (type || !isComplete) {
    evaluation.refer("type", name, type?.name.span ?? "obscured");
  } else {
    const candidates = evaluation.candidates(project.types.values(), name.span);
    evaluation.recordMissing("type", name, { candidates });
  }
  return type;
}
function checkSpelling(evaluation, { path, span }, named, holder) {
  const isParent = named.file.key.startsWith(`${holder.file.key}.`);
  if (path.length > 2) {
    evaluation.recordFeature("dotted-type", dotted(path), span);
  } else if (path.length > 1 && named === evaluation.project) {
    evaluation.recordFeature("own-prefix", dotted(path.slice(0, -1)), span);
  } else if (named.chain.indexOf(holder) > 0 && !isParent) {
    evaluation.recordFeature("inherited-type", `${holder.name}.${dotted(path.slice(-1))}`, span);
  }
}
function checkTyped(evaluation, value, type, what, at) {
  if (!evaluation.expectKind(value, "string", what, at)) return unknownValue("string", at);
  if (!type) return { ...value, kind: "string" };
  const { external: external2, isKnown, text } = value;
  if (external2 !== void 0 && evaluation.reach !== "skipped") {
    evaluation.project.typedExternals.push({ external: external2, type, value, at });
  }
  if (!isKnown || type.values.has(text)) return { ...value, kind: "string" };
  const isGiven = external2 !== void 0 && evaluation.externals.has(external2);
  const origin = originOf(value).at;
  evaluation.budget.spend(type.values.size, at);
  evaluation.recordValueFault({
    kind: "invalid-value",
    at: encloses(at, origin) ? origin : at,
    value: text,
    what: `${what} of type ${type.name.text}`,
    allowed: [...type.values],
    reason: {
      code: "gpr/outside-type",
      type: type.name.span,
      origin,
      givenFor: isGiven ? external2 : void 0
    }
  });
  return unknownValue("string", at);
}

// src/formats/gpr/resolve/evaluate/built-ins.ts
function callBuiltIn(evaluation, call, evaluate2) {
  switch (folded(call.name)) {
    case "at":
      return stringValue(literalOf(call)?.value ?? "", call.span);
    case "external":
      return external(evaluation, call, evaluate2) ?? unknownValue("string", call.span);
    case "external_as_list":
      return externalAsList(evaluation, call, evaluate2) ?? unknownValue("list", call.span);
    default:
      return callFunction(evaluation, call, evaluate2) ?? unknownValue(void 0, call.span);
  }
}
function badArguments(evaluation, call, usage, verdict = {}) {
  const { name, span } = call;
  evaluation.record({
    kind: "invalid-value",
    at: span,
    value: textOf(span).slice(name.text.length).trim(),
    what: `the arguments of ${name.text}`,
    reason: { code: "gpr/arguments", name: name.text, usage },
    ...verdict
  });
}
function external(evaluation, call, evaluate2) {
  const [first, ...rest] = call.arguments;
  const typeName = first?.kind === "reference" && !first.attribute && rest[0]?.kind === "text" ? first : void 0;
  const [name, fallback, surplus2] = typeName ? rest : call.arguments;
  if (name?.kind !== "text" || surplus2) {
    badArguments(evaluation, call, '"NAME", default');
    return void 0;
  }
  if (!name.value) badArguments(evaluation, call, '"NAME", default', GPR2_REFUSES);
  const byDefault = fallback && evaluate2(evaluation, fallback);
  const what = "the default of an external";
  if (byDefault && !evaluation.expectKind(byDefault, "string", what, fallback.span))
    return void 0;
  const value = givenValue(evaluation, name.value, call) ?? defaultValue(evaluation, name.value, call, byDefault);
  if (!typeName) return value;
  evaluation.recordFeature("typed-external", textOf(typeName.span), typeName.span);
  return checkTyped(
    evaluation,
    value,
    findType(evaluation, typeName),
    `external ${name.value}`,
    call.span
  );
}
function givenValue({ externals }, name, { span }) {
  const given = externals.get(name);
  if (!given) return void 0;
  const value = given.from ?? stringValue(given.text, span);
  return { ...through(value, { how: "given for the external", name, at: span }), external: name };
}
function defaultValue(evaluation, name, { span }, byDefault) {
  if (byDefault) {
    const value = through(byDefault, { how: "by default for the external", name, at: span });
    return {
      ...value,
      kind: "string",
      external: byDefault.external ?? name,
      mayGrow: value.text === ""
    };
  }
  evaluation.recordValueFault({ kind: "gpr/outside-value", at: span, what: "external", name });
  return { ...unknownValue("string", span), external: name };
}
function externalAsList(evaluation, call, evaluate2) {
  const usage = '"NAME", "separator"';
  const [name, second, surplus2] = call.arguments;
  if (name?.kind !== "text" || !second || surplus2) {
    badArguments(evaluation, call, usage);
    return void 0;
  }
  const separator = evaluate2(evaluation, second);
  if (!evaluation.expectKind(separator, "string", "a separator", second.span)) return void 0;
  if (second.kind !== "text")
    evaluation.recordFeature("computed-separator", call.name.text, second.span, GPR2_REFUSES);
  else if (!separator.text || !name.value) badArguments(evaluation, call, usage, GPR2_REFUSES);
  const given = givenValue(evaluation, name.value, call);
  if (!given) return { ...listValue([], call.span), mayGrow: true };
  if (!given.isKnown || !separator.isKnown) return void 0;
  const items = separator.text ? given.text.split(separator.text) : [given.text];
  evaluation.budget.spend(items.length, call.span);
  if (items[0] === "") items.shift();
  if (items.at(-1) === "") items.pop();
  return through(listOfTexts(items, call.span), {
    how: "given for the external",
    name: name.value
  });
}
function callFunction(evaluation, call, evaluate2) {
  const { name, span } = call;
  const builtIn = FUNCTIONS.get(folded(name));
  if (!builtIn) {
    const candidates = ["external", "external_as_list", ...FUNCTIONS.keys()].map(titled);
    evaluation.record({
      kind: "reference",
      at: name.span,
      role: "name",
      what: "built-in function",
      name: name.text,
      target: "missing",
      candidates,
      reason: "gpr/no-such-function"
    });
    return void 0;
  }
  const { parameters, optional = 0, result } = builtIn;
  const count = call.arguments.length;
  if (count > parameters.length || count < parameters.length - optional) {
    badArguments(evaluation, call, parameters.map((kind) => kind ?? "value").join(", "));
    return void 0;
  }
  if (!builtIn.isInGprbuild) evaluation.recordFeature("built-in", name.text, name.span);
  const values = call.arguments.map((argument) => evaluate2(evaluation, argument));
  const fits = values.every((value2, index) => {
    const kind = builtIn.takesAlike ? values[0]?.kind : parameters[index];
    const at = call.arguments[index]?.span ?? span;
    return !kind || evaluation.expectKind(value2, kind, `argument ${index + 1} of ${name.text}`, at);
  });
  const [subject, ...others] = values;
  if (!fits || !subject) return void 0;
  const invocation = { evaluation, subject, others, at: span };
  const isKnown = values.every((value2) => value2.isKnown);
  const value = (isKnown ? builtIn.apply(invocation) : void 0) ?? unknownValue(result ?? subject.kind, span);
  evaluation.budget.spend(subject.size + value.size, span);
  return subject.mayGrow ? { ...value, mayGrow: true } : value;
}

// src/formats/gpr/resolve/evaluate/variables.ts
function findVariable(evaluation, { path, span }) {
  const name = path.at(-1);
  const isBare = path.length === 1;
  const scopes = isBare ? visibleScopes(evaluation) : prefixedScopes(evaluation, path.slice(0, -1), span);
  if (!name) return void 0;
  const key = folded(name);
  if (!scopes) {
    evaluation.referToVariable(key, name, "obscured");
    return void 0;
  }
  const mayBeSkipped = isBare && !evaluation.scope.variables.has(key);
  const skipped = mayBeSkipped ? evaluation.skippedVariables?.get(key) : void 0;
  const variable = (evaluation.reach === "taken" ? void 0 : skipped) ?? inFirstOf(scopes, key) ?? inParentPackage(evaluation, scopes[0]?.parent, name);
  if (variable || scopes.some(mayHoldMore)) {
    evaluation.referToVariable(key, name, variable?.definition ?? "obscured");
    return skipped && variable?.value.kind !== skipped.value.kind ? void 0 : variable;
  }
  const { declaring } = evaluation;
  if (isBare && !skipped && declaring?.form === ":=" && folded(declaring.name) === key) {
    const reason = { code: "gpr/no-earlier-value", variable: name.text };
    evaluation.recordSelfReading(name, evaluation.inThisArm({ reason }));
    return void 0;
  }
  evaluation.recordMissing("variable", name, {
    reason: isBare ? skipped && "gpr/declared-in-skipped-arm" : { code: "gpr/not-declared-by", owner: dotted(path.slice(0, -1)) },
    candidates: scopes.flatMap(
      ({ variables }) => evaluation.candidates(variables.values(), name.span)
    )
  });
  return void 0;
}
function inFirstOf(scopes, key) {
  for (let $items = scopes, $index = 0; $index < $items.length; $index++) {
    const { variables } = $items[$index];
    {
      const variable = variables.get(key);
      if (variable) return variable;
    }
  }
  return void 0;
}
function visibleScopes({ scope, project }) {
  const { scopes } = ancestry(project);
  return scope === project.top ? scopes : [scope, ...scopes];
}
function prefixedScopes(evaluation, prefix, at) {
  const owner = findOwner(evaluation, prefix, isPackageOf);
  if (!owner) return void 0;
  const { project, packageName } = owner;
  if (project === evaluation.project && packageName !== prefix[0]) {
    evaluation.recordFeature("own-prefix", dotted(prefix), at);
  }
  if (!packageName) return ancestry(project).scopes;
  const scope = findPackage(evaluation, project, packageName);
  return scope && [scope];
}
function isPackageOf(key, project) {
  return project.package(key) !== void 0;
}
function inParentPackage(evaluation, parent, name) {
  if (!parent) return void 0;
  const variable = parent.variables.get(folded(name));
  if (!variable) return inParentPackage(evaluation, parent.parent, name);
  const fullName = `${parent.owner.name}.${parent.title}.${name.text}`;
  evaluation.recordFeature("inherited-package-variable", fullName, name.span);
  return variable;
}
function mayHoldMore({ name, isOpen: isOpen2, owner }) {
  return name ? isOpen2 : !ancestry(owner).isComplete;
}

// src/formats/gpr/resolve/evaluate/expressions.ts
var NO_STEPS = [];
function assignedValue(evaluation, statement) {
  evaluation.declaring = statement;
  if (!statement.value) return unknownValue(void 0, statement.span);
  const conditions = evaluation.reach === "skipped" ? NO_STEPS : evaluation.conditions;
  return evaluate(evaluation, statement.value, conditions);
}
function evaluate(evaluation, expression, conditions = NO_STEPS) {
  evaluation.budget.spend(1 + conditions.length, expression.span);
  if (expression.kind === "join") return concatenate(evaluation, expression, conditions);
  const value = evaluateTerm(evaluation, expression);
  return conditions.length === 0 || readsItself(evaluation, expression) ? value : conditions.reduce(through, value);
}
function evaluateTerm(evaluation, term) {
  switch (term.kind) {
    case "text":
      return evaluation.isInTemplate && holdsPlaceholder(term.value, term.span) ? unknownValue(term.token === "string" ? "string" : void 0, term.span) : stringValue(term.value, term.span);
    case "list":
      return evaluateList(evaluation, term);
    case "call":
      return callBuiltIn(evaluation, term, evaluate);
    case "reference":
      return read2(evaluation, term);
  }
}
function evaluateList(evaluation, { items, span }) {
  const values = items.map((item) => {
    const value = evaluate(evaluation, item);
    evaluation.expectKind(value, "string", "an item of a list", item.span, GPRBUILD_REFUSES);
    return value;
  });
  return listValue(values, span);
}
function concatenate(evaluation, { parts, span }, conditions) {
  const values = parts.map((part) => evaluate(evaluation, part, conditions));
  const kind = values[0]?.kind;
  if (kind === "list") return listValue(values, span);
  if (kind === void 0) {
    const isList = values.some((value) => value.kind === "list");
    return isList ? listValue(values, span) : unknownValue(void 0, span);
  }
  const misfit = values.find((value) => value.kind === "list");
  if (misfit) {
    const at = parts[values.indexOf(misfit)]?.span ?? span;
    evaluation.expectKind(misfit, "string", 'what follows a string and "&"', at);
    return unknownValue(void 0, span);
  }
  if (!values.every(({ isKnown }) => isKnown)) return unknownValue("string", span);
  return conditions.reduce(through, joinedValue(values, span));
}
function read2(evaluation, reference) {
  const value = reference.attribute ? readAttribute(evaluation, reference, reference.attribute) : findVariable(evaluation, reference)?.value;
  evaluation.recordRead(reference, value);
  if (!value) return unknownValue(void 0, reference.span);
  if (value.at === reference.span || readsItself(evaluation, reference)) return value;
  const at = reference.span;
  return movedTo(value, { how: "through", name: textOf(at), at }, at);
}
function readsItself({ declaring, scope }, term) {
  if (term.kind !== "reference" || term.path.length > 1 || !declaring) return false;
  const first = folded(term.path[0]);
  if (!term.attribute)
    return declaring.form === ":=" && first === folded(declaring.name) && scope.variables.has(first);
  return first === (scope.name || "project") && folded(term.attribute) === folded(declaring.name);
}

// src/formats/gpr/resolve/evaluate/attributes.ts
function declareAttribute(evaluation, statement) {
  const { scope } = evaluation;
  const name = canonicalName(scope.name, statement.name.text);
  const info = describeAttribute(evaluation, scope, name, statement.name);
  evaluation.define("attribute", statement.name);
  const original = statement.index ? void 0 : wholeAttributeIn(statement.value);
  if (original && (info ? info.isIndexed : isIndexedAt(evaluation, original, name))) {
    copyAttribute(evaluation, statement, name, original);
    return;
  }
  const value = assignedValue(evaluation, statement);
  if (isOthers(statement.index)) checkOthers(evaluation, scope.name, statement.name);
  if (info) {
    assignChecked(evaluation, statement, info, value);
  } else if (!scope.attributes) {
    assign2(evaluation, statement, name, literalOf(statement.index)?.value, value);
  } else if (!scope.name && evaluation.reach === "taken") {
    scope.owner.hasMisspeltAttribute = true;
  }
}
function assignChecked(evaluation, statement, { name, kind, isIndexed, isReadOnly }, value) {
  const { text, span } = statement.name;
  const index = literalOf(statement.index)?.value;
  const at = (statement.value ?? statement).span;
  if (isReadOnly) {
    evaluation.recordDeclarationFault(
      unknownElement("settable attribute", statement.name, { reason: "gpr/read-only" })
    );
  } else if (isIndexed === (index !== void 0)) {
    const fits = value.kind === kind || evaluation.expectKind(value, kind, `attribute ${text}`, at);
    assign2(evaluation, statement, name, index, fits ? value : unknownValue(kind, at));
  } else {
    evaluation.recordDeclarationFault({
      kind: "gpr/wrong-index",
      at: span,
      attribute: text,
      isIndexed
    });
    if (isIndexed) evaluation.scope.addUnknownAttribute(name);
    else assign2(evaluation, statement, name, void 0, unknownValue(kind, at));
  }
}
function assign2({ scope, reach }, statement, name, index, given) {
  if (reach === "skipped") return;
  const key = attributeKey(name, index);
  const value = reach === "taken" ? given : doubtful(given);
  scope.settings.set(key, { name, index, value, statement, replaced: scope.settings.get(key) });
}
function wholeAttributeIn(value) {
  return value?.kind === "reference" && value.attribute && !value.index ? value : void 0;
}
function isIndexedAt(evaluation, reference, name) {
  const settings = findAttributeScope(evaluation, reference)?.settings.values() ?? [];
  return [...settings].some((setting) => setting.name === name && setting.index !== void 0);
}
function copyAttribute(evaluation, statement, name, reference) {
  const { scope, project, conditions } = evaluation;
  const original = findAttributeScope(evaluation, reference);
  const originalName = canonicalName(scope.name, reference.attribute?.text ?? "");
  if (original && (original.name !== scope.name || originalName !== name)) {
    const areAliases = original.name === scope.name && SWITCHES.includes(name) && SWITCHES.includes(originalName);
    evaluation.recordDeclarationFault({
      kind: "invalid-value",
      at: reference.span,
      value: textOf(reference.span),
      what: `the whole of attribute ${statement.name.text}`,
      reason: "gpr/copy-of-another",
      ...areAliases && GPRBUILD_REFUSES
    });
  }
  if (evaluation.reach === "skipped") return;
  if (!original || original.mayHold(originalName)) scope.addUnknownAttribute(name);
  const steps = [
    { how: "through", name: textOf(reference.span), at: reference.span },
    ...conditions
  ];
  evaluation.budget.spend(original?.settings.size ?? 0, reference.span);
  for (let $items = [...original?.settings.values() ?? []], $index = 0; $index < $items.length; $index++) {
    const setting = $items[$index];
    {
      if (setting.name !== originalName) continue;
      project.readAttributes.push(setting.statement);
      assign2(evaluation, statement, name, setting.index, steps.reduce(through, setting.value));
    }
  }
}

// src/formats/gpr/resolve/evaluate/cases.ts
function evaluateCase(evaluation, { subject, branches }, evaluateArm) {
  if (subject?.kind !== "reference") return;
  evaluation.declaring = void 0;
  const { value, type } = findSubject(evaluation, subject) ?? {};
  evaluation.recordRead(subject, value);
  if (type) checkLabels(evaluation, subject, branches, type);
  const isString = value && evaluation.expectKind(value, "string", "a case", subject.span);
  const chosen2 = isString && value.isKnown ? value.text : void 0;
  const taken = branches.find(
    ({ labels }) => labels.some((label) => isOthers(label) || literalOf(label)?.value === chosen2)
  );
  const { reach, conditions, project, scope } = evaluation;
  const choice = `${textOf(subject.span)} ${chosen2 === void 0 ? "is not known" : `= ${quote(chosen2)}`}`;
  const how = chosen2 === void 0 ? "perhaps, as" : "in the case";
  evaluation.conditions = [...conditions, { how, name: choice, at: subject.span }];
  for (let $items = branches, $index = 0; $index < $items.length; $index++) {
    const branch = $items[$index];
    {
      if (chosen2 === void 0) evaluation.reach = reach === "skipped" ? reach : "possible";
      else evaluation.reach = branch === taken ? reach : "skipped";
      if (reach !== "skipped" && evaluation.reach === "skipped") {
        project.skippedArms.push({
          scope: scope.name,
          statements: branch.body,
          choice,
          by: subject.span
        });
      }
      evaluateArm(evaluation, branch.body);
    }
  }
  evaluation.reach = reach;
  evaluation.conditions = conditions;
}
function findSubject(evaluation, subject) {
  if (!subject.attribute) return findVariable(evaluation, subject);
  evaluation.record({
    kind: "syntax-error",
    at: subject.span,
    found: textOf(subject.span),
    expected: ["a variable"],
    reason: "gpr/case-on-attribute"
  });
  return void 0;
}
function checkLabels(evaluation, subject, branches, type) {
  const labels = branches.flatMap(
    (branch) => branch.labels.flatMap((label) => literalOf(label) ?? [])
  );
  const seen = /* @__PURE__ */ new Map();
  let hasStranger = false;
  for (let $items = labels.filter((written) => !isOthers(written)), $index = 0; $index < $items.length; $index++) {
    const label = $items[$index];
    {
      const first = seen.get(label.value);
      seen.set(label.value, first ?? label);
      if (!first && type.values.has(label.value)) continue;
      hasStranger = true;
      evaluation.budget.spend(type.values.size, label.span);
      const at = label.span;
      evaluation.record({
        kind: "gpr/bad-label",
        at,
        label: label.value,
        type,
        first,
        ...GPRBUILD_REFUSES
      });
    }
  }
  if (hasStranger || seen.size === type.values.size || labels.some(isOthers)) return;
  evaluation.budget.spend(type.values.size, subject.span);
  const values = [...type.values].filter((value) => !seen.has(value));
  evaluation.record({
    kind: "gpr/uncovered-values",
    at: subject.span,
    variable: textOf(subject.span),
    values
  });
}

// src/formats/gpr/resolve/evaluate/declarations.ts
function evaluateProject(evaluation) {
  const { project, budget } = evaluation;
  evaluateStatements(evaluation, project.file.node.body);
  for (const { value } of project.top.settings.values()) budget.spend(value.size, value.at);
}
function evaluateStatements(evaluation, statements) {
  for (let $items = statements, $index = 0; $index < $items.length; $index++) {
    const statement = $items[$index];
    {
      evaluation.budget.spend(1, statement.span);
      switch (statement.kind) {
        case "assignment":
          if (statement.form === "for") declareAttribute(evaluation, statement);
          else declareVariable(evaluation, statement);
          break;
        case "conditional":
          evaluateCase(evaluation, statement, evaluateStatements);
          break;
        case "unit":
          declarePackage(evaluation, statement);
          break;
        case "directive":
          declareType(evaluation, statement);
      }
    }
  }
}
function declareVariable(evaluation, statement) {
  const { scope, reach, skippedVariables } = evaluation;
  const { name } = statement;
  const key = folded(name);
  const earlier = scope.variables.get(key) ?? skippedVariables?.get(key);
  if (!earlier && evaluation.conditions.length > 0 && !evaluation.project.top.variables.has(key)) {
    evaluation.record({
      kind: "gpr/late-variable",
      at: name.span,
      name: name.text,
      ...GPRBUILD_REFUSES
    });
  }
  const typeName = declaredType(statement);
  const type = typeName && findType(evaluation, typeName);
  const at = (statement.value ?? statement).span;
  let value = assignedValue(evaluation, statement);
  if (typeName) {
    value = checkTyped(evaluation, value, type, `variable ${name.text}`, at);
  } else if (earlier?.value.kind) {
    evaluation.expectKind(value, earlier.value.kind, `variable ${name.text}`, at, GPRBUILD_REFUSES);
  }
  const definition = earlier?.definition ?? name.span;
  if (earlier) evaluation.referToVariable(key, name, definition);
  else evaluation.define("variable", name);
  const variable = { name, value, type: type ?? earlier?.type, definition };
  if (reach === "skipped") {
    if (!earlier) (evaluation.skippedVariables ??= /* @__PURE__ */ new Map()).set(key, variable);
  } else {
    scope.setVariable(key, reach === "taken" ? variable : { ...variable, value: doubtful(value) });
  }
}
function declareType(evaluation, { name, arguments: literals }) {
  if (!name) return;
  const { types, top } = evaluation.project;
  const earlier = types.get(folded(name));
  const variable = top.variables.get(folded(name));
  if (earlier) evaluation.redefine("type", name, earlier.name.span);
  else evaluation.define("type", name);
  if (variable)
    evaluation.redefine("name", name, variable.name.span, {
      reason: "gpr/type-like-variable",
      ...GPRBUILD_REFUSES
    });
  const places = /* @__PURE__ */ new Map();
  for (let $items = literals.flatMap((literal) => literalOf(literal) ?? []), $index = 0; $index < $items.length; $index++) {
    const { value, span } = $items[$index];
    {
      const first = places.get(value);
      if (first) evaluation.redefine("value", { text: value, span }, first);
      else places.set(value, span);
    }
  }
  if (!earlier) evaluation.project.setType(folded(name), { name, values: new Set(places.keys()) });
}
function declarePackage(evaluation, node) {
  const { project, skippedVariables } = evaluation;
  const scope = new Scope(folded(node.name), node, project);
  if (node.name) definePackage(evaluation, scope, node.name);
  for (let $items = node.parents, $index = 0; $index < $items.length; $index++) {
    const parent = $items[$index];
    copyPackage(evaluation, scope, parent);
  }
  project.packages.set(scope.name, scope);
  evaluation.scope = scope;
  evaluation.skippedVariables = void 0;
  evaluateStatements(evaluation, node.body);
  evaluation.scope = project.top;
  evaluation.skippedVariables = skippedVariables;
}
function definePackage(evaluation, { name: key, attributes }, name) {
  const first = evaluation.project.packages.get(key)?.node.name;
  if (first)
    evaluation.redefine("package", name, first.span, {
      reason: "gpr/same-package-name",
      ...GPRBUILD_REFUSES
    });
  else evaluation.define("package", name);
  if (attributes || TOOL_PACKAGES.has(key)) return;
  const candidates = CHECKED_PACKAGES.filter((known) => distance(key, known.toLowerCase()) <= 2);
  if (candidates.length === 0) return;
  evaluation.record(
    unknownElement("package", name, {
      candidates,
      outcome: "accepted",
      reason: "gpr/foreign-package"
    })
  );
}
function copyPackage(evaluation, scope, parent) {
  const original = findPackageParent(evaluation, scope, parent);
  scope.parent = original;
  scope.isOpen = original?.isOpen ?? true;
  if (!original) return;
  evaluation.budget.spend(original.settings.size, parent.span);
  const how = parent.relation === "renames" ? "renamed from" : "inherited from";
  const step = { how, name: parent.name.text, at: parent.span };
  original.settings.forEach(({ name, index, value: given, statement }, key) => {
    const value = through(given, step);
    scope.settings.set(key, { name, index, value, statement, replaced: void 0 });
  });
  for (const name of original.unknownAttributes) scope.addUnknownAttribute(name);
}

// src/formats/gpr/resolve/settings.ts
function keyOf(scope, { name, index }) {
  return `${scope ? `${scope}'` : ""}${name}${index === void 0 ? "" : `(${index.toLowerCase()})`}`;
}
function scopesOf(project) {
  const names = new Set(project.chain.flatMap(({ packages }) => [...packages.keys()]));
  return [project.top, ...[...names].flatMap((name) => project.package(name) ?? [])];
}
function isLeftBehind(project, scope, { name }) {
  return scope.owner !== project && scope.name === "linker" && name === "linker_options";
}
function settingsOf(project) {
  const settings = /* @__PURE__ */ new Map();
  const add = (scope, setting) => {
    const key = keyOf(scope.name, setting);
    if (!settings.has(key)) settings.set(key, itemsIn(project, scope, setting));
  };
  for (let $items = project.chain, $index = 0; $index < $items.length; $index++) {
    const { top } = $items[$index];
    {
      for (const setting of top.settings.values()) {
        if (top === project.top || INHERITED.has(setting.name)) add(top, setting);
      }
    }
  }
  for (let $items = scopesOf(project).slice(1), $index = 0; $index < $items.length; $index++) {
    const scope = $items[$index];
    {
      for (const setting of scope.settings.values()) {
        if (!isLeftBehind(project, scope, setting)) add(scope, setting);
      }
    }
  }
  const sources = sourcesOf(project);
  if (sources.length > 0) settings.set("sources", sources);
  return settings;
}
function itemsIn(project, scope, { value }) {
  return itemsOf(inheritance(project, scope.owner.file).reduce(through, value));
}
function inheritance({ chain }, from) {
  const heirs = chain.slice(
    0,
    chain.findIndex(({ file }) => file === from)
  );
  return heirs.reverse().map(({ base, file }) => ({
    how: "inherited from",
    name: base?.name ?? "",
    at: file.extension?.at
  }));
}
function sourcesOf(project) {
  const { files, isComplete } = project.sources;
  const hidden = groupBy(
    project.chain.flatMap(({ sources }) => sources.lost),
    ({ by }) => by
  );
  const items = [...files.values()].sort((a, b) => compareText(a.path, b.path)).map((file) => {
    const shadows = (hidden.get(file) ?? []).map((lost) => ({
      how: "shadows",
      name: lost.file.path,
      at: lost.file.at
    }));
    return {
      text: file.path,
      at: file.at,
      steps: [...shadows, ...inheritance(project, file.owner)]
    };
  });
  const rest = { text: "\u2026", at: project.file.name.span, steps: [], unknown: true };
  return isComplete ? items : [...items, rest];
}
var MOST_STEPS = 40;
function itemsOf(value) {
  const items = [];
  const pending = [{ piece: value, steps: [], isDoubtful: false }];
  for (let visit = pending.pop(); visit; visit = pending.pop()) {
    const { text, at, step, parts, isKnown } = visit.piece;
    const steps = step ? [step, ...visit.steps.slice(0, MOST_STEPS - 1)] : visit.steps;
    const isDoubtful = visit.isDoubtful || visit.piece.isDoubtful === true;
    if (parts) for (let $items = parts.toReversed(), $index = 0; $index < $items.length; $index++) {
      const piece = $items[$index];
      pending.push({ piece, steps, isDoubtful });
    }
    else items.push({ text, at, steps, unknown: isDoubtful || !isKnown });
  }
  return items;
}

// src/formats/gpr/resolve/losses.ts
function lossesOf(project) {
  const scopes = scopesOf(project);
  const settings = [
    ...notInherited(project),
    ...scopes.flatMap((scope) => [...lostToPackage(scope), ...lostWithin(project, scope)])
  ];
  return [
    ...settings.map(asLoss),
    ...scopes.flatMap((scope) => [...notTaken(scope)]),
    ...lostSources(project)
  ];
}
function asLoss({ scope, setting, why, by }) {
  const values = stringsOf(setting.value).map(({ text }) => text);
  return { key: keyOf(scope.name, setting), values, at: setting.statement.span, why, by };
}
function* notInherited(project) {
  for (let $items = project.chain.slice(1), $index = 0; $index < $items.length; $index++) {
    const { top: scope, name: base } = $items[$index];
    {
      for (const [key, setting] of scope.settings) {
        const nearest2 = project.nearest(key);
        if (!INHERITED.has(setting.name))
          yield { scope, setting, why: { code: "gpr/not-inherited", base } };
        else if (nearest2 !== setting)
          yield { scope, setting, why: "gpr/overridden", by: nearest2?.statement.span };
      }
    }
  }
}
function* lostToPackage(scope) {
  const { name, owner, node, parent, displaced } = scope;
  const where = { packageName: name, project: owner.name };
  for (const [key, setting] of parent?.settings ?? []) {
    const own = scope.settings.get(key);
    if (!own?.replaced || holds(own.value, setting.value)) continue;
    yield {
      scope,
      setting,
      why: { code: "gpr/package-overridden", ...where },
      by: own.statement.span
    };
  }
  for (const setting of displaced?.settings.values() ?? []) {
    yield { scope, setting, why: { code: "gpr/package-replaced", ...where }, by: node.name?.span };
  }
  const ofBase = owner.base?.package(name);
  if (ofBase) yield* lostToPackage(ofBase);
}
function leftBehind(project, scope, setting) {
  const why = { code: "gpr/left-behind", base: scope.owner.name };
  return isLeftBehind(project, scope, setting) ? [{ scope, setting, why }] : [];
}
function* lostWithin(project, scope) {
  const inherited = new Set(
    [...scope.parent?.settings.values() ?? []].map(({ statement }) => statement)
  );
  for (const setting of scope.settings.values()) {
    yield* leftBehind(project, scope, setting);
    const hider = scope.hiderOf(setting);
    if (hider)
      yield {
        scope,
        setting,
        why: { code: "gpr/hidden", by: keyOf(scope.name, hider) },
        by: hider.statement.span
      };
    for (let later = setting; later.replaced; later = later.replaced) {
      const { replaced, value, statement } = later;
      if (inherited.has(replaced.statement) || holds(value, replaced.value)) continue;
      yield { scope, setting: replaced, why: "gpr/overwritten", by: statement.span };
    }
  }
}
function* notTaken({ name: scope, owner }) {
  for (let $items = owner.skippedArms.filter((arm) => arm.scope === scope), $index = 0; $index < $items.length; $index++) {
    const { statements, choice, by } = $items[$index];
    {
      for (let $items2 = allStatements(statements), $index2 = 0; $index2 < $items2.length; $index2++) {
        const statement = $items2[$index2];
        {
          if (statement.kind !== "assignment" || statement.form !== "for") continue;
          const name = canonicalName(scope, statement.name.text);
          const key = keyOf(scope, { name, index: literalOf(statement.index)?.value });
          const values = asWritten(statement.value);
          yield { key, values, at: statement.span, why: { code: "gpr/not-taken", choice }, by };
        }
      }
    }
  }
}
function asWritten(expression) {
  if (!expression) return [];
  if (expression.kind === "list") return expression.items.flatMap(asWritten);
  return [literalOf(expression)?.value ?? textOf(expression.span).replace(/\s+/g, " ")];
}
function lostSources({ chain }) {
  return chain.flatMap(
    ({ sources, name }) => sources.lost.map(({ file, by }) => {
      const lost = { key: "sources", values: [file.path], at: file.at };
      return "owner" in by ? { ...lost, why: { code: "gpr/shadowed", by: by.path }, by: by.at } : { ...lost, why: { code: "gpr/excluded", project: name }, by };
    })
  );
}

// src/formats/gpr/resolve/handovers.ts
function handovers(project, engine) {
  if (!project.base || project.kind === "abstract") return [];
  if (project.file.isAggregate) return unusedPackages(project);
  const linker = engine === "gpr2" ? void 0 : project.package("linker");
  const options = linker?.settings.get("linker_options");
  const lost = [
    ...notInherited(project),
    ...linker && options ? leftBehind(project, linker, options) : []
  ];
  return lost.flatMap((one) => {
    const reason = surpriseIn(project, one);
    const handover = handoverOf(titled(one.setting.name), one.scope.owner, project);
    return reason ? { kind: "loss", ...asLoss(one), handover, reason } : [];
  });
}
function handoverOf(element, from, to) {
  return {
    element,
    from: `${from.kind} project ${from.name}`,
    to: `project ${to.name}`,
    at: to.file.name.span
  };
}
function surpriseIn(project, { scope, setting }) {
  const { owner } = scope;
  const { name, value, statement } = setting;
  const where = { base: owner.name, at: statement.span };
  if (!scope.name && project.nearest(name) !== setting) return void 0;
  if (name === "library_kind") {
    const kind = owner.choice(name) ?? "static";
    return project.isLibrary && kind !== "static" ? { code: "gpr/kind-withheld", kind, ...where } : void 0;
  }
  const between = project.chain.slice(1, project.chain.indexOf(owner) + 1);
  if (between.some(({ kind }) => kind !== "abstract")) return void 0;
  if (name === "object_dir" || name === "exec_dir" && !project.isLibrary)
    return { code: "gpr/folder-withheld", attribute: name, ...where };
  return name === "linker_options" && !isEmptyList(value) ? { code: "gpr/options-withheld", ...where } : void 0;
}
function unusedPackages(project) {
  const qualifier = project.kind;
  return [...forbiddenIn(qualifier).packages].flatMap((packageName) => {
    const scope = project.package(packageName);
    if (!scope || scope.owner === project || scope.settings.size === 0) return [];
    const at = (scope.node.name ?? scope.node).span;
    const code = "gpr/package-unused";
    return {
      kind: "loss",
      key: packageName,
      values: [],
      at,
      why: { code, qualifier },
      handover: handoverOf(`package ${titled(packageName)}`, scope.owner, project),
      reason: { code, qualifier, packageName, base: scope.owner.name, at }
    };
  });
}

// src/formats/gpr/resolve/invalid-values.ts
var IDENTIFIER = new RegExp("^\\p{L}(?:_?[\\p{L}\\d])*$", "u");
function invalidValue({ statement, value: whole }, flaw, value = whole) {
  return {
    kind: "invalid-value",
    at: value.at,
    value: value.text,
    what: `attribute ${statement.name.text}`,
    reason: { code: "gpr/bad-setting", origin: originOf(value).at, flaw }
  };
}
function invalidValues(project) {
  const faults = outsideChoices(project, "externally_built");
  if (project.isLibrary) faults.push(...libraryFaults(project));
  if (project.isStandalone) faults.push(...standaloneFaults(project));
  for (let $items = NEVER_EMPTY_IN_GPR2, $index = 0; $index < $items.length; $index++) {
    const name = $items[$index];
    {
      const setting = project.own(name);
      const empty = setting && knownStringsOf(setting.value).find(({ text }) => text === "");
      if (empty) faults.push({ ...invalidValue(setting, "empty-name", empty), ...GPR2_REFUSES });
    }
  }
  return faults;
}
function libraryFaults(project) {
  const hasInterfaces = ["library_interface", "interfaces"].some((name) => {
    const value = project.setting(name)?.value;
    return value && !isEmptyList(value);
  });
  const faults = [
    ...outsideChoices(project, "library_kind"),
    ...outsideChoices(project, "library_standalone"),
    ...outsideChoices(project, "library_auto_init", hasInterfaces ? {} : GPR2_REFUSES)
  ];
  const standalone = project.own("library_standalone");
  const choice = project.choice("library_standalone");
  if (!standalone || project.hasUnknownBase) return faults;
  if (!hasInterfaces && (choice === "standard" || choice === "encapsulated")) {
    faults.push(invalidValue(standalone, "no-interfaces"));
  }
  if (choice === "no" && knownStringsOf(project.own("library_interface")?.value).length > 0) {
    faults.push(invalidValue(standalone, "has-library-interface"));
  }
  return faults;
}
function standaloneFaults(project) {
  const faults = outsideChoices(project, "library_symbol_policy", GPRBUILD_REFUSES);
  const name = project.setting("library_name");
  if (name?.value.isKnown && name.value.text !== "" && !IDENTIFIER.test(name.value.text)) {
    faults.push({ ...invalidValue(name, "standalone-name"), ...GPRBUILD_REFUSES });
  }
  return faults;
}
function outsideChoices(project, name, verdict = {}) {
  const setting = project.own(name);
  if (!setting) return [];
  const allowed = CHOICES[name];
  const choice = project.choice(name);
  if (choice === void 0 || allowed.includes(choice)) return [];
  return [{ ...invalidValue(setting), allowed, ...choice === "" ? GPRBUILD_REFUSES : verdict }];
}

// src/formats/gpr/resolve/needed-files.ts
var PRAGMA_KEYS = {
  local: [attributeKey("local_config_file", "ada"), "local_configuration_pragmas"],
  global: [attributeKey("global_config_file", "ada"), "global_configuration_pragmas"]
};
function missingOwnFiles(project, session) {
  const compiler = project.package("compiler");
  const pragmas = compiler ? missingPragmas(project, compiler, PRAGMA_KEYS.local, session) : [];
  const symbols = project.isStandalone ? project.own("library_symbol_file")?.value : void 0;
  if (!symbols) return pragmas;
  return [...pragmas, ...missingFile(project, symbols, "symbol file", session, GPRBUILD_REFUSES)];
}
function missingGlobalPragmas(project, session) {
  const builder = project.package("builder");
  return builder ? missingPragmas(project, builder, PRAGMA_KEYS.global, session) : [];
}
function missingPragmas(project, scope, keys, session) {
  const setting = scope.settings.get(keys[0]) ?? scope.settings.get(keys[1]);
  if (!setting || !compilesAda(project)) return [];
  let declaring = scope;
  while (declaring && !declaring.declares(setting)) declaring = declaring.parent;
  if (!declaring) return [];
  return missingFile(declaring.owner, setting.value, "configuration pragmas file", session);
}
function compilesAda({ file, kind, sources, mayBeExternallyBuilt }) {
  if (kind === "abstract" || mayBeExternallyBuilt) return false;
  return file.isAggregate || [...sources.files.values()].some(({ language: language2 }) => language2 === "ada");
}
function missingFile(project, { text, at, isKnown }, what, session, verdict = {}) {
  if (!isKnown || text === "" || PLACEHOLDER2.test(text)) return [];
  const { workspace } = session.context;
  const path = project.pathOf(text);
  session.memory.otherInputs(project.file).add(path);
  if (workspace.kind(path) !== "missing") return [];
  if (isAbsoluteAnywhere(text) && !text.startsWith("/")) return [];
  const excuse = excuseFor(workspace, path, false);
  const absence = describeAbsence(workspace, path, project.file.spelling.slashed(text), excuse);
  const name = text.startsWith("/") ? path : text;
  const judged = excuse ? { sought: { paths: [path], isSilent: true } } : verdict;
  return [{ kind: "reference", at, role: "path", what, name, ...absence, ...judged }];
}

// src/formats/gpr/model/naming.ts
var DEFAULT_SUFFIXES = /* @__PURE__ */ new Map([
  ["ada", { spec: ".ads", body: ".adb" }],
  ["c", { spec: ".h", body: ".c" }],
  ["c++", { spec: ".hh", body: ".cpp" }],
  ["asm", { body: ".s" }],
  ["asm2", { body: ".asm" }],
  ["asm_cpp", { body: ".S" }],
  ["fortran", { body: ".f" }]
]);
var EXCEPTION_PARTS = /* @__PURE__ */ new Map([
  ["spec", "spec"],
  ["body", "body"],
  ["specification_exceptions", "spec"],
  ["implementation_exceptions", "body"]
]);
var UNIT_NAME = /^[a-z](?:[._]?[a-z\d])*$/i;
var Naming = class _Naming {
  #scope;
  #casing;
  #spelling;
  static #defaults = /* @__PURE__ */ new Map();
  /** The projects that have only Ada and the default scheme share one. */
  static of(project) {
    const languages2 = project.setting("languages")?.value;
    const isDefault = !project.hasUnknownBase && !project.package("naming") && (!languages2 || isJustAda(languages2));
    if (!isDefault) return new _Naming(project);
    return getOrAdd(_Naming.#defaults, project.file.spelling, () => new _Naming(project));
  }
  constructor(project) {
    const scope = project.package("naming");
    const languages2 = project.setting("languages")?.value;
    const settings = [...scope?.settings.values() ?? []];
    this.#scope = scope;
    this.#spelling = project.file.spelling;
    this.exceptions = this.#spelling.byName();
    this.languages = new Set(
      languages2 ? knownStringsOf(languages2).map(({ text }) => text.toLowerCase()) : ["ada"]
    );
    this.suffixes = [...this.languages].flatMap((language2) => this.#suffixesOf(language2)).sort((a, b) => b.text.length - a.text.length);
    this.dotReplacement = scope?.settings.get("dot_replacement")?.value.text || "-";
    this.#casing = scope?.settings.get("casing")?.value.text.toLowerCase() ?? "lowercase";
    this.isKnown = (languages2?.isKnown ?? !project.hasUnknownBase) && (scope ? !scope.isOpen && scope.unknownAttributes.size === 0 : !project.hasUnknownBase) && settings.every(({ value }) => value.isKnown);
    for (let $items = settings, $index = 0; $index < $items.length; $index++) {
      const setting = $items[$index];
      this.#addExceptions(setting);
    }
  }
  /** Whether some language takes its suffixes from a toolchain that is not known here. */
  get hasForeignLanguage() {
    return [...this.languages].some((language2) => !DEFAULT_SUFFIXES.has(language2));
  }
  /** `irregular` has an Ada suffix, but does not spell the name of a unit. */
  roleOf(name) {
    const exception = this.exceptions.get(name);
    if (exception) return exception;
    const { fold } = this.#spelling;
    const fitting = this.suffixes.filter(
      ({ text: text2 }) => name.length > text2.length && fold(name).endsWith(fold(text2))
    );
    const suffix = fitting.find(({ text: text2 }) => name.endsWith(text2)) ?? fitting[0];
    if (!suffix) return void 0;
    const { language: language2, part, text } = suffix;
    if (language2 !== "ada") return { language: language2, part, units: [] };
    const unit = this.#unitOf(name.slice(0, -text.length));
    if (unit === void 0) return "irregular";
    return this.#scope?.settings.has(attributeKey(part, unit)) ? void 0 : { language: language2, part, units: [unit] };
  }
  /** The usual names of the files of a unit. */
  fileNamesOf(unit) {
    const stem = unit.toLowerCase().replaceAll(".", this.dotReplacement);
    return this.suffixes.map(({ text }) => stem + text);
  }
  #unitOf(stem) {
    if (this.dotReplacement !== "." && stem.includes(".")) return void 0;
    const { fold } = this.#spelling;
    if (this.#casing === "lowercase" && fold(stem) !== stem.toLowerCase()) return void 0;
    if (this.#casing === "uppercase" && fold(stem) !== fold(stem.toUpperCase())) return void 0;
    const unit = stem.replace(/^([agis])(?:~|__)/, "$1.").replaceAll(this.dotReplacement, ".");
    return UNIT_NAME.test(unit) ? unit.toLowerCase() : void 0;
  }
  #suffixesOf(language2) {
    const suffix = (part, key, fallback = "") => {
      const setting = this.#scope?.settings.get(key);
      const text = setting?.value.text ?? fallback;
      return text && setting?.value.isKnown !== false ? [{ text, language: language2, part, setting }] : [];
    };
    const defaults = DEFAULT_SUFFIXES.get(language2);
    return [
      ...suffix("spec", attributeKey("spec_suffix", language2), defaults?.spec),
      ...suffix("body", attributeKey("body_suffix", language2), defaults?.body),
      ...language2 === "ada" ? suffix("body", "separate_suffix") : []
    ];
  }
  #addExceptions({ name, index = "", value }) {
    const part = EXCEPTION_PARTS.get(name);
    const namesUnit = name === part;
    const language2 = namesUnit ? "ada" : index.toLowerCase();
    if (!part || !this.languages.has(language2)) return;
    for (let $items = knownStringsOf(value), $index = 0; $index < $items.length; $index++) {
      const { text } = $items[$index];
      {
        const others = this.exceptions.get(text)?.units ?? [];
        this.exceptions.set(text, {
          language: language2,
          part,
          units: namesUnit ? [...others, index.toLowerCase()] : []
        });
      }
    }
  }
};
function isJustAda(languages2) {
  const names = knownStringsOf(languages2);
  return languages2.isKnown && names.length === 1 && names[0]?.text.toLowerCase() === "ada";
}

// src/formats/gpr/resolve/sources/search.ts
var MOST_SEPARATE = 3;

// src/formats/gpr/resolve/sources/absent-names.ts
function generatedIn({ memory: { workspace }, crates: { generatedFolders } }, folders) {
  return (name) => folders.some(
    (folder) => !generatedFolders.has(folder) && excuseFor(workspace, childPath(folder, name), false) !== void 0
  );
}
function recordAbsentNames(search, found, lists) {
  if (!lists.selected && !lists.excluded && !search.project.package("naming")) return;
  const { workspace } = search.session.context;
  const { folders, files } = found;
  const present = lazy(
    () => search.project.file.spelling.byName(
      folders.flatMap((folder) => workspace.list(folder)).map((entry) => [entry.name, entry])
    )
  );
  const candidates = lazy(() => [...present().keys(), ...files.keys()]);
  const isPresent = (name) => present().has(name);
  const absent = [
    ...absentSelections(search, found, lists, isPresent),
    ...[...absentExclusions(found, lists), ...absentExceptions(search, found, lists)].filter(
      ({ value }) => !isPresent(value.text)
    )
  ];
  const certain = absent.filter(({ value: { text, at } }) => {
    search.budget.spend(folders.length, at);
    return isPresent(text) || !generatedIn(search.session, folders)(text);
  });
  const record = ({ value, attribute, verdict }, others, isSilent) => {
    const { text: name, at } = value;
    const hasNoLanguage = isPresent(name);
    search.facts.push({
      kind: "gpr/absent-source",
      at,
      name,
      others,
      attribute,
      hasNoLanguage,
      candidates: hasNoLanguage || isSilent ? [] : candidates(),
      sought: { paths: folders.map((folder) => childPath(folder, name)), isSilent },
      ...verdict
    });
  };
  const isCertain = new Set(certain);
  for (let $items = absent, $index = 0; $index < $items.length; $index++) {
    const one = $items[$index];
    if (!isCertain.has(one)) record(one, [], true);
  }
  const groups = groupBy(
    certain,
    ({ attribute, value }) => `${attribute} ${String(isPresent(value.text))}`
  );
  for (const group of groups.values()) {
    if (group.length > MOST_SEPARATE) {
      const shown = group.find(isRefused) ?? group[0];
      const names = group.map(({ value }) => value.text);
      record(
        shown,
        names.filter((name) => name !== shown.value.text)
      );
    } else for (let $items = group, $index = 0; $index < $items.length; $index++) {
      const one = $items[$index];
      record(one, []);
    }
  }
}
function isRefused({ verdict }) {
  return verdict.refusedOnlyBy === void 0;
}
function* absentSelections({ project, naming }, { files }, { selected }, isPresent) {
  if (!selected) return;
  for (const [name, value] of selected.names) {
    if (files.get(name)?.owner === project.file) continue;
    if (isPresent(name) && (!naming.isKnown || naming.hasForeignLanguage)) continue;
    const mayBeElsewhere = isPresent(name) || files.has(name) || project.hasUnknownBase;
    yield { value, attribute: selected.attribute, verdict: mayBeElsewhere ? GPRBUILD_REFUSES : {} };
  }
}
function absentExclusions({ files, isAllFound }, { excluded }) {
  if (!excluded || !isAllFound) return [];
  return [...excluded.names.values()].filter(({ text }) => !files.has(text)).map((value) => ({ value, attribute: excluded.attribute, verdict: GPRBUILD_REFUSES }));
}
function absentExceptions({ project, naming }, { folders }, { selected, excluded }) {
  if (project.file.extension || selected || folders.length === 0) return [];
  return [...project.package("naming")?.settings.values() ?? []].filter(({ name }) => name === "spec" || name === "body").filter(({ value }) => naming.exceptions.has(value.text) && !excluded?.names.has(value.text)).map(({ value, statement }) => ({
    value,
    attribute: statement.name.text,
    verdict: GPRBUILD_REFUSES
  }));
}

// src/formats/gpr/resolve/sources/folders.ts
var RECURSIVE = /(?:^|[/\\])\*\*[/\\]?$/;
var INSTALLED_PATH = /^\.\.|include|[A-Z]{3}|[%$]/;
var FOLDERS_PER_STEP = 10;
function findFolders(search) {
  const { project, session, budget } = search;
  if (isEmptyList(project.own("source_files")?.value))
    return { groups: [], absent: [], isComplete: true };
  const { workspace } = session.context;
  const listed = project.own("source_dirs")?.value;
  const excluded = project.own("excluded_source_dirs")?.value;
  const ignored = knownStringsOf(project.own("ignore_source_sub_dirs")?.value).map(
    ({ text }) => project.file.spelling.pattern(text)
  );
  const absent = [];
  const missing = [];
  const expand = ({ text, at }) => {
    const written = text.replace(RECURSIVE, "");
    const path = project.pathOf(written);
    if (workspace.kind(path) !== "folder") {
      const isMade = isMadeFirst(project, workspace, path);
      absent.push({ path, isMade });
      const isEmpty2 = isMade && !excuseFor(workspace, path, true);
      if (isEmpty2) session.memory.otherInputs(project.file).add(path);
      else missing.push({ written, path, at });
      return [];
    }
    const top = workspace.realPath(path);
    if (written === text) return [top];
    const folders = foldersUnder(workspace, top, ignored);
    budget.spend(Math.floor(folders.length / FOLDERS_PER_STEP), at);
    return folders;
  };
  const taken = new Set(excluded && concatMap(knownStringsOf(excluded), expand));
  const entries = listed ? knownStringsOf(listed) : [stringValue(".", project.file.name.span)];
  const groups = entries.map((entry) => {
    const folders = expand(entry).filter((folder) => !taken.has(folder));
    for (let $items = folders, $index = 0; $index < $items.length; $index++) {
      const folder = $items[$index];
      taken.add(folder);
    }
    return { folders, at: entry.at };
  });
  if (missing.length > 0) recordMissing(search, missing);
  if (excluded?.isKnown === false) return { groups: [], absent, isComplete: false };
  return {
    groups,
    absent,
    isComplete: missing.length === 0 && listed?.isKnown !== false && !listed?.mayGrow
  };
}
function isMadeFirst(project, workspace, path) {
  const isMade = (folder) => folder !== void 0 && isWithin(folder, path);
  return workspace.kind(path) === "missing" && !project.mayBeExternallyBuilt && (isMade(project.folder("object_dir")) || isMade(project.folder("exec_dir")));
}
function recordMissing({ project, session, facts }, entries) {
  const { workspace } = session.context;
  for (let $items = entries, $index = 0; $index < $items.length; $index++) {
    const { path } = $items[$index];
    session.memory.otherInputs(project.file).add(path);
  }
  const groups = groupBy(entries, ({ path }) => firstMissing(workspace, path));
  const causes = [...groups.values()].filter(([{ path }]) => !awaitsConfig(project, path));
  for (let $items = causes, $index = 0; $index < $items.length; $index++) {
    const [{ written, path, at }] = $items[$index];
    {
      const isElsewhere = isAbsoluteAnywhere(written) && !written.startsWith(workspace.absolute(ROOT));
      const excuse = isElsewhere ? "outside" : excuseFor(workspace, path, true) ?? excuseAsInstalled(project, workspace, written);
      facts.push({
        kind: "reference",
        at,
        role: "path",
        what: "source folder",
        kin: causes.length > MOST_SEPARATE ? project.file.path : void 0,
        name: written.startsWith("/") && !isElsewhere ? path : written,
        ...describeAbsence(workspace, path, project.file.spelling.slashed(written), excuse),
        ...!excuse && onlyGprbuildMisses(project, workspace, path) ? GPRBUILD_REFUSES : {}
      });
    }
  }
}
function excuseAsInstalled(project, workspace, written) {
  const library = project.folder("library_dir");
  const lacksLibrary = library === void 0 ? project.own("library_dir") : workspace.kind(library) !== "folder";
  if (project.choice("externally_built") === "true" && lacksLibrary && INSTALLED_PATH.test(written))
    return "installed";
  return PLACEHOLDER2.test(written) ? "placeholder" : void 0;
}
function onlyGprbuildMisses(project, workspace, folder) {
  if (isEmptyList(project.setting("languages")?.value)) return true;
  const { name, key, tree } = project.file;
  const withName = childPath(folderOf(folder), nameOf(folder).replace(key, name.text));
  return withName !== folder && workspace.kind(withName) === "folder" && /'name\b/i.test(tree.source.text);
}
function awaitsConfig({ chain }, folder) {
  return chain.flatMap(({ links }) => links).filter(({ clause: clause2, found }) => found === void 0 && isGeneratedConfig(clause2)).some(
    ({ paths }) => nameOf(folder) === "config" || paths.some((path) => isWithin(path, folder))
  );
}
function foldersUnder(workspace, top, ignored) {
  const folders = /* @__PURE__ */ new Set([top]);
  for (const folder of folders) {
    for (let $items = workspace.list(folder), $index = 0; $index < $items.length; $index++) {
      const { name, path, kind } = $items[$index];
      {
        if (kind !== "folder" || name === ".git") continue;
        if (!ignored.some((pattern) => matchesWildcard(pattern, name)))
          folders.add(workspace.realPath(path));
      }
    }
  }
  return [...folders];
}

// src/formats/gpr/resolve/sources/invalid-naming.ts
var UNIT_NAME2 = new RegExp("^\\p{L}(?:_?[\\p{L}\\d]|\\.\\p{L})*$", "u");
function invalidNaming(project, naming) {
  const settings = project.package("naming")?.settings;
  if (!settings || project.sourceless) return [];
  const faults = suffixFaults(naming);
  if (!naming.languages.has("ada")) return faults;
  const casing = settings.get("casing");
  const allowed = ["lowercase", "uppercase", "mixedcase"];
  if (casing?.value.isKnown && !allowed.includes(casing.value.text.toLowerCase())) {
    faults.push({ ...invalidValue(casing), allowed });
  }
  const dot = settings.get("dot_replacement");
  if (dot?.value.isKnown && !isDotReplacement(dot.value.text)) {
    faults.push(invalidValue(dot, "dot-replacement"));
  }
  const separate = settings.get("separate_suffix");
  if (separate?.value.text === "") faults.push(invalidValue(separate, "empty-suffix"));
  return [...faults, ...[...settings.values()].flatMap(invalidUnitName)];
}
function invalidUnitName(setting) {
  const { name, index, statement } = setting;
  const namesUnit = name === "spec" || name === "body";
  if (!namesUnit || index === void 0 || !statement.index || UNIT_NAME2.test(index)) return [];
  const fault = invalidValue(setting, "unit-name", stringValue(index, statement.index.span));
  return [{ ...fault, what: `the index of ${statement.name.text}`, ...GPRBUILD_REFUSES }];
}
function excludedExceptions(project, naming, excluded) {
  if (!excluded || project.file.extension || project.sourceless || !naming.isKnown) return [];
  return [...excluded.names.values()].filter(({ text }) => naming.exceptions.get(text)?.language === "ada").map(({ text, at }) => ({
    kind: "invalid-value",
    at,
    value: text,
    what: `attribute ${excluded.attribute}`,
    reason: { code: "gpr/bad-setting", origin: at, flaw: "excluded-exception" },
    ...GPRBUILD_REFUSES
  }));
}
function isDotReplacement(text) {
  if (text === ".") return true;
  return text !== "" && text !== "_" && !/^_?[a-z\d]|[a-z\d]$|[. ]/i.test(text);
}
function suffixFaults({ suffixes, dotReplacement }) {
  const faults = [];
  const owners = /* @__PURE__ */ new Map();
  for (let $items = suffixes.toSorted((a, b) => rankOf(a) - rankOf(b)), $index = 0; $index < $items.length; $index++) {
    const suffix = $items[$index];
    {
      const { text, setting, language: language2, part } = suffix;
      const owner = owners.get(text);
      owners.set(text, owner ?? suffix);
      if (!setting) continue;
      const verdict = language2 === "ada" ? {} : GPRBUILD_REFUSES;
      if (owner && (owner.language !== language2 || owner.part !== part)) {
        faults.push({ ...invalidValue(setting), reason: { code: "gpr/suffix-taken", by: owner } });
      } else if (!text.includes(".")) {
        faults.push({ ...invalidValue(setting, "dotless-suffix"), ...verdict });
      } else if (language2 === "ada" && dotReplacement === "." && /^\.[a-z][^.]*\./i.test(text)) {
        faults.push(invalidValue(setting, "ambiguous-suffix"));
      }
    }
  }
  return faults;
}
function rankOf({ setting, part }) {
  if (!setting) return 0;
  return part === "spec" ? 1 : 2;
}

// src/formats/gpr/resolve/sources/lists.ts
function selectedNames(search) {
  return listedIn(search, "source_files") ?? readFrom(search, "source_list_file");
}
function excludedNames(search) {
  return listedIn(search, "excluded_source_files") ?? listedIn(search, "locally_removed_files") ?? readFrom(search, "excluded_source_list_file");
}
function nameList({ file }, { statement }, strings, isComplete) {
  const names = file.spelling.byName(strings.map((string) => [string.text, string]));
  return { attribute: statement.name.text, names, isComplete };
}
function listedIn({ project }, attribute) {
  const setting = project.own(attribute);
  return setting && nameList(project, setting, knownStringsOf(setting.value), setting.value.isKnown);
}
function readFrom(search, attribute) {
  const { project, session } = search;
  const setting = project.own(attribute);
  if (!setting) return void 0;
  const { value } = setting;
  const source = value.isKnown ? session.readList(project.file, value.text) : void 0;
  if (value.isKnown) recordListFile(search, value);
  const lines = source?.text.split(/\r\n?|\n/) ?? [];
  const padded = lines.find((line) => line !== line.trim() && !line.startsWith("--"));
  if (padded !== void 0) {
    const fault = invalidValue(setting, "padded-line", stringValue(padded, value.at));
    search.facts.push({ ...fault, what: `a line of ${quote(value.text)}`, ...GPRBUILD_REFUSES });
  }
  const names = lines.map((line) => line.trim()).filter((line) => line && !line.startsWith("--")).map((name) => stringValue(name, value.at));
  return nameList(project, setting, names, source !== void 0);
}
function recordListFile({ project, session, facts }, { text, at }) {
  const { workspace } = session.context;
  const path = project.pathOf(text);
  const outcome = workspace.kind(path) === "file" ? { target: { path } } : describeAbsence(
    workspace,
    path,
    project.file.spelling.slashed(text),
    excuseFor(workspace, path, false)
  );
  facts.push({ kind: "reference", at, role: "path", what: "list file", name: text, ...outcome });
}

// src/formats/gpr/resolve/sources/scan.ts
function scanFolders(search, groups, lists) {
  const { project, session, naming } = search;
  const scan = { files: project.file.spelling.byName(), lost: [], irregular: /* @__PURE__ */ new Set() };
  for (let $items = naming.isKnown ? groups : [], $index = 0; $index < $items.length; $index++) {
    const { folders, at } = $items[$index];
    {
      const inEntry = /* @__PURE__ */ new Set();
      for (let $items2 = concatMap(folders, session.context.workspace.list), $index2 = 0; $index2 < $items2.length; $index2++) {
        const { name, path, kind } = $items2[$index2];
        {
          if (kind === "folder" || lists.selected?.names.has(name) === false) continue;
          const role = naming.roleOf(name);
          if (role === "irregular") scan.irregular.add(name);
          if (!role || role === "irregular") continue;
          const { language: language2, part, units } = role;
          const unitParts = units.map((unit) => `${part} ${unit}`);
          const file = { language: language2, part, units, unitParts, name, path, owner: project.file, at };
          const first = scan.files.get(name);
          inEntry.add(file);
          if (!first) scan.files.set(name, file);
          else if (inEntry.has(first)) recordAmbiguity(search, first, file, lists);
          else scan.lost.push({ file, by: first });
        }
      }
    }
  }
  return scan;
}
function recordAmbiguity({ project, facts }, first, second, { excluded }) {
  if (first.units.length === 0 && project.mayLackCompiler(second.language)) return;
  const mayBeExcluded = excluded && (!excluded.isComplete || excluded.names.has(first.name));
  if (mayBeExcluded && first.units.length === 0) return;
  facts.push({
    kind: "gpr/ambiguous-source",
    at: second.at,
    first,
    second,
    ...mayBeExcluded && GPRBUILD_REFUSES
  });
}

// src/formats/gpr/resolve/sources/find.ts
var FILES_PER_STEP = 20;
var DECIDING_ATTRIBUTES = new Set(
  words(`source_dirs excluded_source_dirs ignore_source_sub_dirs source_files source_list_file
    excluded_source_files locally_removed_files excluded_source_list_file externally_built library_dir`)
);
function sourcesOf2(project, session, budget) {
  if (project.file.isAggregate || project.file.qualifier === "configuration") return NO_SOURCES;
  const { workspace } = session.context;
  const search = () => findSources({ project, session, budget, naming: Naming.of(project), facts: [] });
  const stillHolds = ({ absentFolders }) => absentFolders.every(({ path, isMade }) => isMadeFirst(project, workspace, path) === isMade);
  return session.memory.sources.get(project.file, decidingInputs(project), search, stillHolds);
}
function decidingInputs(project) {
  const inputs = [project.links, project.base?.sources];
  const add = ({ statement, index, value }) => {
    inputs.push(statement, index, value.mayGrow);
    for (let $items = stringsOf(value), $index = 0; $index < $items.length; $index++) {
      const { text, isKnown, at } = $items[$index];
      inputs.push(isKnown && text, at);
    }
  };
  const languages2 = project.setting("languages");
  if (languages2) add(languages2);
  project.top.settings.forEach((setting) => {
    if (DECIDING_ATTRIBUTES.has(setting.name)) add(setting);
  });
  const naming = project.package("naming");
  if (naming) inputs.push(naming.isOpen, naming.unknownAttributes.size);
  naming?.settings.forEach(add);
  project.package("compiler")?.settings.forEach((setting) => {
    if (setting.name === "driver") add(setting);
  });
  return inputs;
}
function findSources(search) {
  const { project, session, budget, naming, facts } = search;
  const inherited = project.base?.sources ?? NO_SOURCES;
  if (project.kind === "abstract")
    return { ...inherited, own: [], lost: [], folders: [], absentFolders: [], facts };
  facts.push(...invalidNaming(project, naming));
  const { groups, absent, isComplete } = findFolders(search);
  const folders = concatMap(groups, (group) => group.folders);
  const lists = { selected: selectedNames(search), excluded: excludedNames(search) };
  facts.push(...excludedExceptions(project, naming, lists.excluded));
  const scan = scanFolders(search, groups, lists);
  const files = withInherited(project, scan, inherited);
  budget.spend(Math.floor(files.size / FILES_PER_STEP), project.file.name.span);
  const isAllFound = isComplete && naming.isKnown && lists.selected?.isComplete !== false && !project.own("source_files")?.value.mayGrow && inherited.isComplete && !project.hasUnknownBase;
  if (isComplete) recordAbsentNames(search, { folders, files, isAllFound }, lists);
  exclude(files, lists.excluded, scan.lost);
  const all = [...files.values()];
  const isGenerated = generatedIn(session, folders);
  return {
    files,
    own: inherited.files.size > 0 ? all.filter(({ owner }) => owner === project.file) : all,
    lost: scan.lost,
    irregular: scan.irregular.size > 0 ? /* @__PURE__ */ new Set([...inherited.irregular, ...scan.irregular]) : inherited.irregular,
    folders,
    absentFolders: absent,
    isComplete: isAllFound && lists.excluded?.isComplete !== false,
    mayAlsoHold: (name) => inherited.mayAlsoHold(name) || isGenerated(name) || naming.hasForeignLanguage && !naming.roleOf(name),
    facts
  };
}
function withInherited(project, { files: own, lost }, inherited) {
  if (inherited.files.size === 0) return own;
  const files = project.file.spelling.byName(own);
  const byUnit = new Map(
    [...own.values()].flatMap((file) => file.unitParts.map((part) => [part, file]))
  );
  for (const file of inherited.files.values()) {
    const by = own.get(file.name) ?? byUnit.get(file.unitParts[0] ?? "");
    if (by) lost.push({ file, by });
    else files.set(file.name, file);
  }
  return files;
}
function exclude(files, excluded, lost) {
  if (excluded?.isComplete === false) files.clear();
  for (const [name, { at }] of excluded?.names ?? []) {
    const file = files.get(name);
    if (file) lost.push({ file, by: at });
    files.delete(name);
  }
}

// src/formats/gpr/resolve/unbuilt.ts
function silenced(fact) {
  return { ...fact, sought: { ...fact.sought, isSilent: true } };
}
function excusePlaceholders(project) {
  const { facts, sources } = project;
  if (facts.length === 0) return;
  const isForInstalling = project.choice("externally_built") === "true" && sources.facts.some((fact) => fact.kind === "reference" && fact.target === "missing");
  facts.forEach((fact, index) => {
    if (fact.kind !== "invalid-value") return;
    const isPlaceholder = PLACEHOLDER2.test(fact.value) || isForInstalling && /^[^a-z]+$|[%$]/.test(fact.value);
    if (isPlaceholder) facts[index] = silenced(fact);
  });
}
function mindingLeftover(build, { file, links }, usage) {
  const first = links.find((link) => isWrong(link) && !isBareName(link.clause))?.fact;
  if (!first || links.some(({ clause: clause2, found }) => found !== void 0 && !isBareName(clause2)))
    return build;
  const judged = lazy(() => {
    const excuse = asLeftover(file, first, usage);
    if (!excuse) return build;
    const { facts, variants } = build;
    return {
      facts: facts.map(excuse),
      variants: variants && {
        ...variants,
        list: variants.list.map((variant) => ({ ...variant, facts: variant.facts.map(excuse) }))
      }
    };
  });
  return {
    ...build,
    get facts() {
      return judged().facts;
    },
    get variants() {
      return judged().variants;
    }
  };
}
function asLeftover(file, first, usage) {
  if (usage.isImported(file) || usage.isExtended(file)) return void 0;
  const user = [...usage.projects].find(
    (other) => !isWithin(other.file.folder, file.folder) && !other.links.some(isWrong) && other.sources.folders.some((folder) => isWithin(folder, file.folder))
  );
  if (!user) return void 0;
  const reason = { code: "gpr/leftover", user: user.name };
  return (fact) => {
    if (fact === first) return { ...first, outcome: "unknown", reason };
    return fact.at.path === file.path ? silenced(fact) : fact;
  };
}
function isWrong({ found, fact }) {
  return found === void 0 && fact.outcome !== "unknown";
}

// src/formats/gpr/resolve/project.ts
function resolveProject(session, { file, links, loaded, externals }, budget) {
  const inputs = [links, ...loaded];
  for (let $items = file.externalNames, $index = 0; $index < $items.length; $index++) {
    const name = $items[$index];
    inputs.push(externals.get(name)?.from ?? externals.get(name)?.text);
  }
  const project = session.memory.projects.get(file, inputs, () => {
    const fresh = new Project(file, links, loaded, session.memory.workspace);
    evaluateProject(new Evaluation(fresh, externals, session, budget));
    if (file instanceof ConfigurationFile)
      new ConfigurationWriter(fresh, file, externals).write(budget);
    fresh.closeDeclarations();
    fresh.sources = sourcesOf2(fresh, session, budget);
    fresh.facts.push(...invalidValues(fresh), ...handovers(fresh, session.engine));
    fresh.facts.push(...missingOwnFiles(fresh, session));
    excusePlaceholders(fresh);
    return fresh;
  });
  session.usage.addProject(project);
  return project;
}

// src/formats/gpr/resolve/tree-loader.ts
function graphOf(steps) {
  const vertices = /* @__PURE__ */ new Map();
  const vertexOf = ({ identity, name }) => getOrAdd(vertices, identity, () => ({ name: name.text }));
  const edges = steps.map(({ file, clause: clause2, target }) => ({
    relation: isExtension(clause2) ? "inherits" : "imports",
    from: vertexOf(file),
    to: vertexOf(target),
    at: clause2.at
  }));
  return { edges, verdictOn };
}
function verdictOn(cycle) {
  return cycle.every(({ relation }) => relation === "inherits") ? {} : { reason: "gpr/import-cycle" };
}
var NO_EXTENSIONS = /* @__PURE__ */ new Map();
var FEW_LINKS = 8;
function hasEarlierNamesake({ target }, index, links) {
  return links.findIndex((other) => other.target?.key === target?.key) < index;
}
var TreeLoader = class {
  constructor(request, root, environment) {
    this.request = request;
    this.environment = environment;
    this.#projects = /* @__PURE__ */ new Map();
    this.#edges = [];
    this.facts = [];
    /** The clauses that an evaluation waits for, in the order that they are followed. */
    this.#followed = [];
    /** The identities of the files that are being loaded, outermost first. */
    this.#open = [];
    /** The projects that name some which no evaluation waits for. */
    this.#unfinished = [];
    this.#hasCycle = false;
    this.root = this.#load(root);
  }
  #projects;
  #edges;
  #followed;
  #open;
  #unfinished;
  #hasCycle;
  membersOf(aggregate) {
    return findMembers(this.request.session, aggregate, this.facts);
  }
  /** Adds what no evaluation waits for: limited imports, and the members of aggregate libraries. */
  finish(environment, members) {
    this.environment = environment;
    for (let $items = this.#unfinished, $index = 0; $index < $items.length; $index++) {
      const from = $items[$index];
      {
        for (let $items2 = from.links, $index2 = 0; $index2 < $items2.length; $index2++) {
          const { clause: clause2, target } = $items2[$index2];
          {
            if (!target || clause2.relation !== "limited with") continue;
            this.#edges.push({
              from,
              to: this.#load(target),
              relation: clause2.relation,
              at: clause2.at
            });
          }
        }
        for (let $items2 = from.kind === "aggregate library" ? this.membersOf(from) : [], $index2 = 0; $index2 < $items2.length; $index2++) {
          const { file, at } = $items2[$index2];
          {
            this.#edges.push({ from, to: this.#load(file), relation: "aggregates", at });
          }
        }
      }
    }
    const projects = [...this.#projects.values()];
    if (this.#hasCycle) {
      const graph = graphOf(this.#followed);
      this.facts.push({ kind: "graph", at: this.root.file.name.span, graph });
    }
    const extensions = this.#edges.filter(isExtension);
    return {
      root: this.root,
      projects,
      edges: this.#edges,
      extensions: extensions.length > 0 ? groupBy(extensions, ({ to }) => to) : NO_EXTENSIONS,
      members,
      starts: projects.filter(
        (project) => project === this.root || this.request.isStart(project.file)
      ),
      facts: this.facts
    };
  }
  #load(file) {
    const known = this.#projects.get(file.identity);
    if (known) return known;
    const { session, budget } = this.request;
    const links = session.linksOf(file, this.environment.search);
    budget.spend(1 + links.length, file.name.span);
    const passedOver = this.#namesakesAmong(links);
    this.#open.push(file.identity);
    const loaded = links.map(
      (link) => passedOver?.has(link) ? void 0 : this.#follow(file, link)
    );
    this.#open.pop();
    const from = resolveProject(
      session,
      { file, links, loaded, externals: this.environment.externals },
      budget
    );
    enforce("chainLength", from.chain.length - 1, file.name.span);
    this.#projects.set(file.identity, from);
    links.forEach(({ clause: { relation, at } }, index) => {
      const to = loaded[index];
      if (to) this.#edges.push({ from, to, relation, at });
    });
    if (file.isAggregate || loaded.includes(void 0)) this.#unfinished.push(from);
    return from;
  }
  /** Of two imports with one file name and one project name, GPR2 reads only the first. */
  #namesakesAmong(links) {
    if (links.length < 2) return void 0;
    if (links.length <= FEW_LINKS && !links.some(hasEarlierNamesake)) return void 0;
    const named = /* @__PURE__ */ new Map();
    const namesakes = /* @__PURE__ */ new Set();
    for (let $items = links, $index = 0; $index < $items.length; $index++) {
      const link = $items[$index];
      {
        const { clause: clause2, target } = link;
        if (!target || clause2.relation !== "with") continue;
        const first = getOrAdd(named, target.key, () => target);
        if (first.identity === target.identity || nameOf(first.path) !== nameOf(target.path))
          continue;
        this.facts.push({ ...duplicateProject(target, first), ...GPRBUILD_REFUSES });
        namesakes.add(link);
      }
    }
    return namesakes;
  }
  #follow(file, { clause: clause2, target }) {
    if (!target || clause2.relation === "limited with") return void 0;
    enforce("chainLength", this.#open.length, clause2.at);
    this.#followed.push({ file, clause: clause2, target });
    const known = this.#projects.get(target.identity);
    if (known) return known;
    if (!this.#open.includes(target.identity)) return this.#load(target);
    this.#hasCycle = true;
    return void 0;
  }
};

// src/formats/gpr/resolve/forest.ts
function loadTrees(request, root, environment) {
  const first = new TreeLoader(request, root, environment);
  const shared = withAggregate(request.session, environment, first.root);
  if (first.root.kind !== "aggregate") return [first.finish(shared, [])];
  const loaders = /* @__PURE__ */ new Map([[root.identity, first]]);
  const depths = /* @__PURE__ */ new Map();
  const treeOf = (loader, depth) => {
    const members = loader.root.kind === "aggregate" ? loader.membersOf(loader.root) : [];
    const edges = members.map(({ file, at }) => {
      const member = getOrAdd(loaders, file.identity, () => new TreeLoader(request, file, shared));
      enforce("chainLength", depth + 1, at);
      if (member !== first && !depths.has(member)) depths.set(member, depth + 1);
      return { from: loader.root, to: member.root, relation: "aggregates", at };
    });
    return loader.finish(shared, edges);
  };
  const trees = [treeOf(first, 0)];
  for (const [loader, depth] of depths) trees.push(treeOf(loader, depth));
  first.facts.push({ kind: "graph", at: root.name.span, graph: graphOfMembers(trees) });
  return trees;
}
function graphOfMembers(trees) {
  return {
    edges: trees.flatMap(
      ({ members }) => members.map((edge) => ({ ...edge, relation: "imports" }))
    ),
    blames: "first-line",
    verdictOn: () => ({ reason: "gpr/member-cycle" })
  };
}

// src/formats/gpr/resolve/inputs.ts
function inputsOf(session, projects) {
  const inputs = /* @__PURE__ */ new Set();
  for (const project of projects) {
    const { file, links, sources } = project;
    const paths = [
      [file.path, ...session.memory.otherInputs(file)],
      concatMap(links, (link) => link.paths),
      sources.own.map(({ path }) => path),
      concatMap(
        missedNames(project),
        (name) => sources.folders.map((folder) => childPath(folder, name))
      )
    ];
    for (let $items = paths, $index = 0; $index < $items.length; $index++) {
      const group = $items[$index];
      for (let $items2 = group, $index2 = 0; $index2 < $items2.length; $index2++) {
        const path = $items2[$index2];
        inputs.add(path);
      }
    }
  }
  return inputs;
}
function missedNames(project) {
  const { facts, files } = project.sources;
  const textsOf = (attribute) => knownStringsOf(project.setting(attribute)?.value).map(({ text }) => text);
  const units = [...textsOf("main"), ...textsOf("library_interface")].filter(
    (name) => !files.has(name)
  );
  const naming = lazy(() => Naming.of(project));
  return [
    ...facts.flatMap(
      (fact) => fact.kind === "gpr/absent-source" ? [fact.name, ...fact.others] : []
    ),
    ...textsOf("interfaces"),
    ...units.flatMap((unit) => [unit, ...naming().fileNamesOf(unit)])
  ].filter((name) => !files.has(name));
}

// src/formats/gpr/resolve/scenario-cost.ts
var STEPS = { symbol: 10, source: 8, piece: 5, unusualPiece: 80, link: 50, fault: 50 };
var USUAL_PIECES = 2e3;
var SOURCE_LISTS2 = new Set(words("source_files excluded_source_files locally_removed_files"));
function costOfScenario(project, isEvaluated) {
  const { top, packages, symbolCount, links, facts, sources } = project;
  let ofSources = 0;
  let others = 0;
  const count = ({ name, value }) => {
    if (SOURCE_LISTS2.has(name)) ofSources += value.size;
    else others += value.size;
  };
  top.settings.forEach(count);
  for (const { settings } of packages.values()) settings.forEach(count);
  const ofEvaluation = STEPS.symbol * symbolCount + STEPS.source * ofSources + STEPS.piece * others + STEPS.link * links.length + STEPS.fault * (facts.length + sources.facts.length);
  return STEPS.unusualPiece * Math.max(others - USUAL_PIECES, 0) + (isEvaluated ? ofEvaluation : 0);
}

// src/formats/gpr/resolve/scenarios.ts
function scenariosOf(root, projects) {
  const fixed = new Map(externalsSetBy(root));
  const choices = /* @__PURE__ */ new Map();
  for (const { typedExternals } of projects) {
    for (let $items = typedExternals, $index = 0; $index < $items.length; $index++) {
      const { external: external2, type, value } = $items[$index];
      {
        if (fixed.has(external2)) continue;
        const current = value.isKnown ? value.text : void 0;
        const choice = choices.get(external2);
        if (choice) {
          choice.values = choice.values.filter((other) => type.values.has(other));
          if (choice.current !== current) choice.current = void 0;
        } else {
          choices.set(external2, { values: [...type.values], current });
        }
      }
    }
  }
  const scenarios = [];
  choices.forEach(({ values, current }, external2) => {
    for (let $items = values, $index = 0; $index < $items.length; $index++) {
      const value = $items[$index];
      if (value !== current) scenarios.push({ label: `${external2}=${value}`, external: external2, value });
    }
  });
  return scenarios;
}

// src/formats/gpr/model/switches.ts
function compiledSources({ sources }) {
  return compiledAmong(sources);
}
var compiledAmong = weaklyCached((sources) => {
  const files = [...sources.files.values()].filter(needsLinking);
  const bodies = new Set(concatMap(files, ({ part, units }) => part === "body" ? units : []));
  return files.filter(
    ({ part, units }) => part === "body" || !units.every((unit) => bodies.has(unit))
  );
});
function mainsOf(project) {
  const value = project.setting("main")?.value;
  if (!value) return project.hasUnknownBase ? void 0 : [];
  const { files, isComplete } = project.sources;
  const mains = knownStringsOf(value).map(({ text }) => {
    const name = nameOf(text);
    const found = ["", ".adb", ".c", ".cpp"].map((suffix) => files.get(name + suffix)).find(Boolean);
    return found ?? (!isComplete && name.endsWith(".adb") ? { name, language: "ada" } : void 0);
  });
  return value.isKnown && mains.every((main) => main !== void 0) ? mains : void 0;
}
function switchesByFile(scope) {
  const patterns = [];
  for (const setting of scope.settings.values()) {
    if (setting.name === "switches" && /[*?[]/.test(setting.index ?? "")) patterns.push(setting);
  }
  return (name) => scope.settings.get(attributeKey("switches", name)) ?? patterns.find(({ index = "" }) => matchesWildcard(index, name));
}
function switchesForLanguage(scope, language2) {
  const { settings } = scope;
  if (language2 === void 0) return settings.get("switches(others)");
  return settings.get(`switches(${language2})`) ?? settings.get("switches(others)") ?? settings.get(`default_switches(${language2})`);
}
function languagesOf(project) {
  const value = project.setting("languages")?.value;
  if (!value) return project.hasUnknownBase ? void 0 : ["ada"];
  const names = knownStringsOf(value).map(({ text }) => text.toLowerCase());
  return value.isKnown ? [...new Set(names)] : void 0;
}

// src/formats/gpr/tables/homes.ts
function anyOf(patterns) {
  return new RegExp(`^(?:${words(patterns).join("|")})$`);
}
var OF_LD = anyOf(`--(no-)?(gc-sections|as-needed|whole-archive|relax) --(start|end)-group
  --print-(gc-sections|memory-usage|map) --cref --no-undefined --export-dynamic --strip-(all|debug)
  --build-id(=.*)? --allow-multiple-definition --fatal-warnings --warn-common --nmagic --emit-relocs
  --?Map(=.*)? -soname=.* --(wrap|defsym|script|version-script|stack|subsystem|hash-style|rpath)(=.*)?`);
var STRAYS = [
  { in: ["linker", "compiler", "builder"], pattern: OF_LD, home: "ld" },
  { in: ["compiler", "builder"], languages: ["c", "c++"], pattern: /^-gnat/, home: "ada" },
  { in: ["builder"], languages: ["c", "c++"], pattern: /^-[gO]/, home: "compiler" },
  { in: ["compiler", "binder", "linker"], pattern: anyOf("-j\\d+"), home: "builder" },
  { in: ["compiler"], pattern: anyOf("-k -[cbgm]args"), home: "builder" },
  { in: ["compiler", "builder"], pattern: anyOf("-E[as]"), home: "binder" },
  { in: ["builder"], pattern: anyOf("-E -static -shared"), home: "binder" },
  { in: ["binder", "builder"], pattern: anyOf("-Wl,.* -l[a-z].* -mwindows"), home: "linker" },
  { in: ["builder"], pattern: anyOf("-L.+"), home: "linker" },
  {
    in: ["binder"],
    pattern: anyOf("-gnat.+ -O[0-3s] -W(all|extra) -f(stack-check|(function|data)-sections|PIC)"),
    home: "compiler"
  },
  {
    in: ["builder"],
    pattern: anyOf("-f[A-Za-z].+ -W[a-z].+ -m[a-z].+ -std=.+ -[DI].+ -pipe -pg"),
    home: "compiler"
  },
  {
    in: ["builder"],
    pattern: anyOf(`-[pruUFno] -e[LS] -X.+=.* -P.* -aP.* -vP\\d --create-missing-dirs
      --unchecked-shared-lib-imports --(target|subdirs|autoconf)=.+ --relocate-build-tree.*`),
    home: "command line"
  }
];
var straysIn = cached((tool2) => STRAYS.filter((stray2) => stray2.in.includes(tool2)));
var questionableIn = cached((tool2) => ({
  forAny: questionable(straysIn(tool2)),
  forAda: questionable(
    straysIn(tool2).filter(({ languages: languages2 }) => languages2?.includes("ada") ?? true)
  )
}));
function questionable(strays) {
  const patterns = [/[^-]/, /\S*\s/, ...strays.map(({ pattern }) => pattern)];
  return new RegExp(`^(?:${patterns.map(({ source }) => source).join("|")})`);
}
function homeOf(text, tool2, language2 = "") {
  const stray2 = straysIn(tool2).find(
    ({ languages: languages2, pattern }) => (languages2?.includes(language2) ?? true) && pattern.test(text)
  );
  return stray2 && !/\s/.test(text) ? stray2.home : void 0;
}

// src/formats/gpr/tables/switches.ts
var GCC_LANGUAGES = new Set(words("ada c c++ asm asm2 asm_cpp fortran"));
var SECTIONS2 = /* @__PURE__ */ new Map([
  ["-cargs", "compiler"],
  ["-bargs", "binder"],
  ["-largs", "linker"],
  ["-gargs", "builder"],
  ["-margs", "builder"],
  ["-kargs", void 0]
]);
var FORWARDED_TO_ADA = /^-(?:[gO]|f(?:stack-check|no-inline)$)/;
var TAKES_OPERAND = /^(?:-(?:X[a-z]+|mllvm|[DILTUlouxz]|include|isystem|framework)|--(?:for-\w+|param))$/;

// src/formats/gpr/resolve/switches/lists.ts
var LARGEST_SEARCHED = 500;
function ownLists(project) {
  const isBuilt = (project.kind === "standard" || project.kind === "library") && !project.mayBeExternallyBuilt;
  const options = project.isSharedLibrary ? project.own("library_options") : void 0;
  return (isBuilt ? compilerLists(project).concat(mainLists(project)) : []).concat(
    linkerList(project, options, isBuilt),
    linkerOptions(project, false)
  );
}
function linkerOptions(project, isCertain) {
  const setting = project.packages.get("linker")?.settings.get("linker_options");
  return linkerList(project, setting, isCertain);
}
function linkerList(project, setting, isCertain) {
  return setting ? [listOf2(project, setting, "linker", void 0, isCertain)] : [];
}
function listOf2(project, setting, tool2, language2, isCertain) {
  return { tool: tool2, language: language2, items: stringsOf(setting.value), project, setting, isCertain };
}
function anyOfItsLanguages(project) {
  return (languagesOf(project) ?? []).map((language2) => ({ language: language2 }));
}
function hasQuestionableSwitch(project, tool2) {
  const scope = project.package(tool2);
  if (!scope) return false;
  const { forAda, forAny } = questionableIn(tool2);
  const isForAda = tool2 === "binder" || project.chain.every(hasOnlyAda);
  const questionable2 = isForAda ? forAda : forAny;
  for (const { name, value } of scope.settings.values()) {
    if (!SWITCHES.includes(name)) continue;
    if (value.size > LARGEST_SEARCHED || hasMatch(value, questionable2)) return true;
  }
  return false;
}
function hasMatch({ kind, isKnown, text, parts }, pattern) {
  if (kind === "string") return isKnown && pattern.test(text);
  if (parts) for (let $items = parts, $index = 0; $index < $items.length; $index++) {
    const part = $items[$index];
    if (hasMatch(part, pattern)) return true;
  }
  return false;
}
function hasOnlyAda(project) {
  return languagesOf(project)?.every((language2) => language2 === "ada") ?? false;
}
function compilerLists(project) {
  if (!hasQuestionableSwitch(project, "compiler")) return [];
  const seen = listsFor(project, "compiler", compiledSources(project), true);
  if (project.sources.isComplete) return seen;
  return seen.concat(listsFor(project, "compiler", anyOfItsLanguages(project), false));
}
function mainLists(project) {
  if (project.isLibrary) return [];
  if (!project.package("linker") && !hasQuestionableSwitch(project, "binder")) return [];
  const mains = mainsOf(project) ?? [];
  const isCertain = mains.length > 0;
  const subjects = isCertain ? mains : anyOfItsLanguages(project);
  const bound = subjects.filter(({ language: language2 }) => language2 === "ada");
  return listsFor(project, "binder", bound, isCertain).concat(
    listsFor(project, "linker", subjects, isCertain)
  );
}
function listsFor(project, tool2, subjects, isCertain) {
  const scope = project.package(tool2);
  if (!scope || subjects.length === 0) return [];
  const byFile = switchesByFile(scope);
  const used = /* @__PURE__ */ new Map();
  for (let $items = subjects, $index = 0; $index < $items.length; $index++) {
    const { name, language: language2 } = $items[$index];
    {
      const setting = name && byFile(name) || switchesForLanguage(scope, language2);
      if (setting) getOrAdd(used, setting, () => /* @__PURE__ */ new Set()).add(language2);
    }
  }
  const isSure = isCertain && !scope.mayHold("switches");
  const lists = [];
  used.forEach((languages2, setting) => {
    for (const language2 of languages2) lists.push(listOf2(project, setting, tool2, language2, isSure));
  });
  return lists;
}
function builderLists(project, isEntry) {
  const scope = project.package("builder");
  if (!scope || project.kind === "abstract") return [];
  const compiled = new Set(compiledSources(project).map(({ language: language2 }) => language2));
  const global = [...scope.settings.values()].filter(({ name }) => name === "global_compilation_switches").map((setting) => {
    const language2 = setting.index?.toLowerCase() ?? "";
    const isUsed = compiled.has(language2) || project.file.isAggregate && language2 === "ada";
    return listOf2(project, setting, "compiler", language2, isEntry && isUsed);
  });
  const chosen2 = chosenIn(scope, project);
  if (!chosen2?.setting) return global;
  const isCertain = isEntry && chosen2.isKnown && !scope.mayHold("switches");
  return [
    ...global,
    ...sectionsOf(listOf2(project, chosen2.setting, "builder", chosen2.language, isCertain))
  ];
}
function chosenIn(scope, project) {
  if (project.file.isAggregate)
    return { setting: switchesForLanguage(scope, void 0), isKnown: true };
  const mains = mainsOf(project);
  const languages2 = mains?.length ? mains.map(({ language: language3 }) => language3) : languagesOf(project);
  if (!languages2) return void 0;
  const language2 = new Set(languages2).size === 1 ? languages2[0] : void 0;
  const [only] = mains?.length === 1 ? mains : [];
  const byFile = switchesByFile(scope);
  const own = only && (byFile(only.name) ?? byFile(only.name.replace(/\.adb$/, "")));
  return { setting: own ?? switchesForLanguage(scope, language2), language: language2, isKnown: !!mains };
}
function sectionsOf(whole) {
  const lists = [];
  const open = (tool2, language2) => {
    const items = [];
    if (tool2) lists.push({ ...whole, tool: tool2, language: language2, items });
    return items;
  };
  const forAda = open((whole.language ?? "ada") === "ada" ? "compiler" : void 0, "ada");
  const own = open("builder", whole.language);
  let section = own;
  for (let $items = whole.items, $index = 0; $index < $items.length; $index++) {
    const item = $items[$index];
    {
      const [name = "", language2] = item.text.split(":");
      const tool2 = SECTIONS2.get(name);
      if (!item.isKnown) section = open(void 0, void 0);
      else if (tool2 === "builder") section = own;
      else if (SECTIONS2.has(name)) section = open(tool2, language2?.toLowerCase());
      else if (section === own && isForwarded(item, whole)) forAda.push(item);
      else section.push(item);
    }
  }
  return lists;
}
function isForwarded({ text }, { language: language2 = "ada" }) {
  return language2 === "ada" && FORWARDED_TO_ADA.test(text);
}
function isForKnownProgram({ tool: tool2, language: language2 }, project) {
  if (tool2 === "builder") return true;
  const key = tool2 === "linker" ? "driver" : `driver(${language2 ?? "ada"})`;
  return GCC_LANGUAGES.has(language2 ?? "ada") && !project.package(tool2)?.settings.has(key);
}

// src/formats/gpr/resolve/switches/scripts.ts
var JOINED = /^(?:-Wl,(?:-T,?|--script[=,])|-T)(?!text|data|bss|rodata|ldata)([^,\s=]+)$/;
function scriptsIn2(session, list, isSearchKnown) {
  return list.items.flatMap((item, index) => {
    const standsAlone = list.items[index - 1]?.text === "-T";
    const written = standsAlone ? item.text : JOINED.exec(item.text)?.[1];
    return item.isKnown && written ? [{ item, written, standsAlone }] : [];
  }).flatMap((script) => lookFor(session, list, script, isSearchKnown) ?? []);
}
function addsFolders({ items }) {
  return items.some(
    ({ isKnown, text }) => !isKnown || /^(?:-Wl,)?(?:-L|--library-path)/.test(text)
  );
}
function lookFor({ context: { workspace }, memory }, { project, setting, isCertain }, { item, written, standsAlone }, isSearchKnown) {
  const { file } = project;
  const beside = project.pathOf(written);
  const isAbsolute = isAbsoluteAnywhere(written);
  const objects = project.folder("object_dir");
  const linksHere = setting.index !== void 0 && objects !== void 0;
  if (isAbsolute ? !written.startsWith("/") : !linksHere || !isSearchKnown) return void 0;
  const fromObjects = file.spelling.resolve(workspace, objects ?? file.folder, written);
  const paths = [...new Set(standsAlone ? [beside, fromObjects] : [fromObjects])];
  for (let $items = paths, $index = 0; $index < $items.length; $index++) {
    const path2 = $items[$index];
    memory.otherInputs(file).add(path2);
  }
  if (paths.some((path2) => leavesRoot(path2) || workspace.kind(path2) === "file")) return void 0;
  const [path = beside] = paths;
  const isMisplaced = workspace.kind(beside) === "file";
  const excuse = [beside, ...paths].filter((one) => one === beside || !isWithin(one, objects ?? beside)).map((one) => isMisplaced ? void 0 : excuseFor(workspace, one, false)).find(Boolean);
  const absence = describeAbsence(workspace, path, file.spelling.slashed(written), excuse);
  const isBare = !/[/\\]/.test(written);
  const hasRuntime = ["runtime(ada)", "target"].some((key) => project.nearest(key));
  const isLikelyTypo = [...absence.candidates ?? []].length > 0;
  const mayBeInstalled = isBare && hasRuntime && !isMisplaced && !isLikelyTypo;
  const reference = {
    kind: "reference",
    at: originOf(item).at,
    role: "path",
    what: "linker script",
    name: isAbsolute ? path : written,
    ...absence
  };
  if (excuse || mayBeInstalled)
    return { ...reference, outcome: "unknown", sought: { paths, isSilent: true } };
  return {
    ...reference,
    ...isMisplaced && { exists: true, reason: "gpr/linked-in-object-folder" },
    ...(!isCertain || isBare && hasRuntime) && { outcome: "accepted" }
  };
}

// src/formats/gpr/resolve/switches/facts.ts
function remembered(listsOf) {
  const known = /* @__PURE__ */ new WeakMap();
  return (project, engine) => getOrAdd(
    known,
    project,
    () => listsOf(project).filter((list) => list.items.length > 0 && isForKnownProgram(list, project)).map(
      (list) => judgedOnce({
        kind: "gpr/switches",
        at: list.setting.statement.span,
        list,
        engine
      })
    )
  );
}
var LISTS = {
  own: remembered(ownLists),
  ofEntry: remembered((project) => builderLists(project, true)),
  ofStart: remembered((project) => builderLists(project, false)),
  ofImport: remembered((project) => linkerOptions(project, true))
};
var ownSwitchFacts = LISTS.own;
function switchFacts(session, trees) {
  const { engine } = session;
  return concatMap(trees, ({ root, projects, starts, extensions }, position) => {
    const linksMains = root.kind === "standard" && (mainsOf(root)?.length ?? 0) > 0;
    const imports = linksMains ? projects.filter((project) => !root.chain.includes(project)) : [];
    const compiled = projects.filter((project) => !extensions.has(project));
    const steering = starts.filter((project) => project.package("builder"));
    const facts = concatMap(compiled, (project) => LISTS.own(project, engine)).concat(
      concatMap(imports, (project) => LISTS.ofImport(project, engine)),
      concatMap(
        steering,
        (project) => (project === root && position === 0 ? LISTS.ofEntry : LISTS.ofStart)(project, engine)
      )
    ).filter(({ list }) => list.tool !== "linker" || isForKnownProgram(list, root));
    const linking = facts.map(({ list }) => list).filter(({ tool: tool2 }) => tool2 === "linker");
    const isSearchKnown = linking.length > 0 && !linking.some(addsFolders) && projects.every(({ isSelfContained }) => isSelfContained);
    return [...facts, ...linking.flatMap((list) => scriptsIn2(session, list, isSearchKnown))];
  });
}

// src/formats/gpr/resolve/build.ts
function resolveBuild(run, root, environment, units) {
  const { session, isStart } = run;
  const budget = new WorkBudget();
  const trees = loadTrees({ session, isStart, budget }, root, environment);
  const configured = projectsOf(trees);
  const request = { session, isStart, budget: new WorkBudget() };
  const others = otherScenarios(request, trees[0].root, environment, configured);
  const { outcomes, limits } = others;
  const hasRoom = others.hasRoom && isHalfLeft(budget);
  const list = outcomes.map(({ scenario, trees: varied, changed }) => ({
    label: scenario,
    facts: factsOf(session, varied, changed)
  }));
  const all = [{ trees, externals: environment.externals }, ...outcomes];
  const build = {
    facts: factsOf(session, trees, [...configured]).concat(limits),
    variants: { by: "scenario", list },
    inputs: lazy(() => inputsOf(session, projectsOf(all.flatMap((outcome) => outcome.trees)))),
    placements: hasRoom ? () => placementsOf(session, environment.search, all) : void 0,
    units: lazy(() => units.of(all)),
    soundNames: () => [
      // Every arm is evaluated in every scenario, so the variants add no symbols.
      ...concatMap(configured, ({ symbols }) => symbols),
      ...concatMap(projectsOf(all.flatMap((outcome) => outcome.trees)), namesOfHead)
    ],
    latentNames: () => attributesReadIn(outcomes),
    parts: () => new Map([...configured].map(withImports))
  };
  return mindingLeftover(build, trees[0].root, session.usage);
}
function isHalfLeft({ spent }) {
  return spent <= LIMITS.work.most / 2;
}
function otherScenarios(request, root, environment, configured) {
  const outcomes = [];
  const budgets = /* @__PURE__ */ new Map();
  try {
    for (let $items = scenariosOf(root, configured), $index = 0; $index < $items.length; $index++) {
      const { label, external: external2, value } = $items[$index];
      {
        enforce("scenarios", outcomes.length + 1, root.file.name.span);
        const externals = new Map(environment.externals).set(external2, { text: value });
        const trees = loadTrees(request, root.file, { search: environment.search, externals });
        const changed = [];
        for (const project of projectsOf(trees)) {
          const { file } = project;
          const isChanged = !configured.has(project);
          if (isChanged) changed.push(project);
          const budget = getOrAdd(budgets, file, () => new WorkBudget());
          budget.spend(costOfScenario(project, isChanged), file.name.span);
        }
        outcomes.push({ scenario: label, externals, trees, changed });
      }
    }
  } catch (thrown) {
    if (!(thrown instanceof LimitExceeded)) throw thrown;
    const { at, limit } = thrown;
    return { outcomes, limits: [{ kind: "limit-exceeded", at, limit }], hasRoom: false };
  }
  const hasRoom = isHalfLeft(request.budget) && [...budgets.values()].every(isHalfLeft);
  return { outcomes, limits: [], hasRoom };
}
function attributesReadIn(outcomes) {
  return [...new Set(outcomes.flatMap(({ changed }) => changed))].flatMap(({ symbols }) => symbols).filter((fact) => fact.kind === "reference" && fact.what === "attribute");
}
function namesOfHead({ file, links }) {
  return [definitionOf(file), ...links.map(({ fact }) => fact).filter(isSound)];
}
var definitionOf = weaklyCached(({ name }) => {
  return { kind: "definition", at: name.span, what: "project", name: name.text, isOfFile: true };
});
function withImports({ file, links }) {
  return [file.path, links.flatMap(({ found }) => found ?? [])];
}
function projectsOf(trees) {
  const all = /* @__PURE__ */ new Set();
  for (let $items = trees, $index = 0; $index < $items.length; $index++) {
    const { projects } = $items[$index];
    for (let $items2 = projects, $index2 = 0; $index2 < $items2.length; $index2++) {
      const project = $items2[$index2];
      all.add(project);
    }
  }
  return all;
}
function factsOf(session, trees, projects) {
  const { engine, usage } = session;
  const starts = new Set(trees[0]?.starts);
  const ofStarts = concatMap(
    projects,
    (project) => starts.has(project) ? [
      ...missingGlobalPragmas(project, session),
      ...executableClashes(project, session.context.workspace)
    ] : []
  );
  const ofTrees = concatMap(trees, (tree) => [
    ...tree.facts,
    ...duplicateNames(tree),
    { kind: "gpr/tree", at: tree.root.file.name.span, tree, engine, usage }
  ]);
  return concatMap(projects, session.factsOf).concat(
    ofStarts,
    engine ? underEngine(ofTrees, engine) : ofTrees,
    switchFacts(session, trees)
  );
}

// src/formats/gpr/resolve/confinement/public-syntax.ts
var PRIVATE_PACKAGES = /* @__PURE__ */ new Set(["compiler", "binder"]);
var ANY_SWITCHES = "'switches";
function publicSyntaxOf({ tree }) {
  const hidden = privateAssignments(tree.statements);
  const switches = new Set(hidden.filter(({ form }) => form === "for"));
  const values = new Set(hidden.map(({ value }) => value));
  return JSON.stringify(tree.statements, (key, part) => {
    if (key === "span" || values.has(part)) return void 0;
    return Array.isArray(part) ? part.filter((item) => !switches.has(item)) : part;
  });
}
function privateAssignments(statements) {
  const all = allStatements(statements);
  const ofPackages = all.filter(
    (one) => one.kind === "unit" && one.form === "package" && PRIVATE_PACKAGES.has(folded(one.name))
  ).flatMap(({ body }) => allStatements(body).filter(isSwitches));
  const candidates = [...ofPackages, ...all.filter(isUntypedVariable)].filter(
    (assignment) => !allExpressions([assignment]).some(({ kind }) => kind === "call")
  );
  const isCandidate = new Set(candidates);
  const byName = groupBy(candidates, nameSetBy);
  const exposed = closure(
    all.filter((statement) => !isCandidate.has(statement)).flatMap(namesReadBy),
    (name) => byName.get(name)?.flatMap(namesReadBy) ?? []
  );
  return candidates.filter((assignment) => !exposed.has(nameSetBy(assignment)));
}
function isSwitches(statement) {
  return statement.kind === "assignment" && statement.form === "for" && SWITCHES.includes(folded(statement.name));
}
function isUntypedVariable(statement) {
  return statement.kind === "assignment" && statement.form === ":=" && !declaredType(statement);
}
function nameSetBy({ form, name }) {
  return form === "for" ? ANY_SWITCHES : folded(name);
}
function namesReadBy(statement) {
  if (statement.kind === "unit" && statement.form === "package") {
    const copiesAnother = statement.parents.some(
      ({ name }) => !folded(name).endsWith(`.${folded(statement.name)}`)
    );
    return copiesAnother ? [ANY_SWITCHES] : [];
  }
  return withSubexpressions(ownExpressions(statement)).flatMap((expression) => {
    if (expression.kind !== "reference") return [];
    if (!expression.attribute) return folded(expression.path.at(-1));
    return SWITCHES.includes(folded(expression.attribute)) ? ANY_SWITCHES : [];
  });
}

// src/formats/gpr/resolve/confinement/views.ts
async function viewsOf(found, edited, evaluated) {
  const { context, crates } = await openCrates(found);
  const session = new Session(context, crates, await patternCompiler(context));
  const isAlone = (file) => !lookAlike(context.workspace, file.path) && !isNamedIn(context, evaluated, file);
  const files = mapPresent([...edited.keys()], session.file).filter(isAlone);
  if (files.length < edited.size) return void 0;
  const budget = new WorkBudget();
  budget.spend(LIMITS.work.most / 2, { path: ROOT });
  const request = { session, budget, isStart: () => false };
  return files.map((file) => viewOf(request, file, edited.get(file.path) ?? []));
}
function isNamedIn({ workspace }, paths, file) {
  const word = file.key.slice(file.key.lastIndexOf(".") + 1);
  return paths.some((path) => {
    const source = path === file.path ? "missing" : workspace.read(path);
    const text = typeof source === "string" ? "" : source.text.toLowerCase();
    return text.includes(word) && withoutStrings(withoutComments(text)).split(/\W+/).includes(word);
  });
}
function viewOf(request, file, surroundings) {
  const { session, budget } = request;
  const projects = surroundings.map(
    (one) => new TreeLoader(request, file, environmentOf(one)).root
  );
  for (let $items = projects, $index = 0; $index < $items.length; $index++) {
    const project = $items[$index];
    budget.spend(costOfScenario(project, true), file.name.span);
  }
  const factsOf2 = cached((project) => [
    ...session.factsOf(project),
    ...ownSwitchFacts(project, session.engine)
  ]);
  const outline2 = JSON.stringify([
    publicSyntaxOf(file),
    mentionsIn(file.tree.source.text),
    file.spelling === WINDOWS,
    projects.map(usesOf)
  ]);
  return { outline: outline2, facts: projects.map(factsOf2) };
}
function usesOf({ file, usedVariables, readAttributes }) {
  const foreign = readAttributes.map(({ span }) => span).filter(({ path }) => path !== file.path);
  return [.../* @__PURE__ */ new Set([...usedVariables, ...foreign.map(placeKey)])].sort();
}

// src/formats/gpr/resolve/units.ts
var Units = class {
  #units = /* @__PURE__ */ new Map();
  #fingerprint = cached((project) => fingerprintOf(settingsOf(project)));
  /** The configured outcome comes first. A later one adds the projects that differ from it. */
  of(outcomes) {
    const units = /* @__PURE__ */ new Set();
    const configured = /* @__PURE__ */ new Map();
    for (let $items = outcomes, $index = 0; $index < $items.length; $index++) {
      const { scenario, trees } = $items[$index];
      {
        const aggregate = trees.slice(0, 1).find(({ root }) => externalsSetBy(root).length > 0)?.root;
        for (let $items2 = trees, $index2 = 0; $index2 < $items2.length; $index2++) {
          const tree = $items2[$index2];
          {
            const members = groupBy(
              [...tree.edges, ...tree.members].filter(isMembership),
              ({ from }) => from
            );
            const within = aggregate && tree.root !== aggregate ? `in aggregate ${aggregate.name}` : void 0;
            const context = [within, scenario].filter(Boolean).join(", ") || void 0;
            for (let $items3 = tree.projects, $index3 = 0; $index3 < $items3.length; $index3++) {
              const project = $items3[$index3];
              {
                if (scenario === void 0) configured.set(project.file, project);
                else if (this.#areAlike(project, configured.get(project.file))) continue;
                units.add(
                  getOrAdd(
                    this.#units,
                    project,
                    () => unitOf(project, members.get(project) ?? [], context)
                  )
                );
              }
            }
          }
        }
      }
    }
    return [...units];
  }
  #areAlike(project, other) {
    return other !== void 0 && (other === project || this.#fingerprint(other) === this.#fingerprint(project));
  }
};
function idOf({ key, path }) {
  return { name: key, path };
}
function unitOf(project, members, context) {
  const clauses = project.links.map(({ clause: clause2, target }) => ({
    kind: isExtension(clause2) ? "inherits" : "imports",
    label: clause2.relation,
    to: target ? idOf(target) : { name: clause2.written, path: "" },
    at: clause2.at
  }));
  const aggregated = members.map(({ to, at }) => ({
    kind: "imports",
    label: "aggregates",
    to: idOf(to.file),
    at
  }));
  return {
    ...idOf(project.file),
    kind: project.kind === "standard" ? "project" : `${project.kind} project`,
    at: project.file.name.span,
    ignoresCase: true,
    context,
    links: [...clauses, ...aggregated],
    effective: () => ({ settings: settingsOf(project), losses: lossesOf(project) })
  };
}

// src/formats/gpr/index.ts
var format = {
  tool: "gprbuild",
  plan,
  lookAlike,
  confinement: { isPlainFocus: narrowsBuilds, viewsOf }
};
async function plan(found) {
  const { context, crates, manifests } = await openCrates(found);
  const { workspace, options } = context;
  const projectPath = (options.gpr?.projectPath ?? []).map(
    (folder) => workspace.resolve(ROOT, folder)
  );
  const given = Object.entries(options.gpr?.externals ?? {});
  const externals = new Map(given.map(([name, text]) => [name, { text }]));
  const paths = projectFiles(context, [...projectPath, ROOT]);
  const session = new Session(context, crates, await patternCompiler(context));
  const roots = findRoots(session, paths, projectPath);
  const units = new Units();
  const planner = new CratePlanner(session);
  const entries = planner.entries(roots.paths, paths);
  const builds = entries.map((entry) => ({
    entry,
    resolve() {
      const root = session.file(entry);
      const environment = { externals, search: { projectPath, rootFolder: root?.folder ?? ROOT } };
      return planner.build(
        entry,
        environment,
        (own) => root ? resolveBuild({ session, isStart: roots.isStart }, root, own, units) : { facts: [], inputs: () => [entry], units: () => [] }
      );
    }
  }));
  return [...builds, ...planner.checks(entries, manifests)];
}

// rules/gpr/checks.ts
function judging(findFaults13) {
  return (subject, { tool: tool2 }) => {
    const faults = findFaults13(subject);
    if (!faults || Array.isArray(faults) && faults.length === 0) return void 0;
    return underEngine(faults, subject.engine).map((fault) => reportOf(fault, tool2));
  };
}
function reportOf({ suggestion = "", ...fault }, tool2) {
  const stops = fault.outcome === "refused" || fault.refusedOnlyBy;
  return {
    ...fault,
    message: fault.message + (stops ? consequence(fault, tool2) : "") + suggestion
  };
}
function extendsClause({ file }) {
  return file.extension?.at ?? file.name.span;
}
function showAttribute({ statement, index }) {
  if (index === void 0) return statement.name.text;
  return `${statement.name.text} (${isOthers(statement.index) ? index : quote(index)})`;
}

// rules/gpr/backslash-in-folder.ts
var backslash_in_folder_default = {
  id: "gpr/backslash-in-folder",
  summary: "The name of an output folder has a backslash, which separates folders only on Windows.",
  level: "warning",
  checks: { "gpr/project": judging(findFaults) }
};
var OUTPUT_FOLDERS = words("object_dir exec_dir library_dir library_ali_dir library_src_dir");
var NAMES_WINDOWS = /(?<![a-z])win|mingw|msys/i;
function findFaults({ project }) {
  return mapPresent(OUTPUT_FOLDERS, (name) => {
    const setting = project.own(name);
    return setting?.value.text.includes("\\") ? faultOf(setting, project.file) : void 0;
  });
}
function faultOf({ value, statement }, file) {
  const path = file.spelling.slashed(value.text);
  if (!value.isKnown || !path.includes("\\")) return void 0;
  if (NAMES_WINDOWS.test(file.path) || isChosenForWindows(value)) return void 0;
  const { at } = originOf(value);
  const fault = `${statement.name.text} ${quote(path)}`;
  const edits = [{ at, text: textOf(at).replaceAll("\\", "/") }];
  return {
    ...path.endsWith("\\") ? {
      message: `${fault} ends in a backslash, which is no separator outside Windows`,
      ...GPRBUILD_REFUSES
    } : {
      message: `${fault} has a backslash, so outside Windows gprbuild makes one folder of that whole name`
    },
    at,
    kin: file.path,
    remedy: 'write "/", which works on every system; or set gpr.os to windows',
    fix: textOf(at).includes("\\") ? { description: 'write "/"', safe: false, edits } : void 0
  };
}
function isChosenForWindows(value) {
  const pieces = closure([value], ({ parts = [] }) => parts);
  return [...pieces].some(({ step, text }) => NAMES_WINDOWS.test(`${step?.name ?? ""} ${text}`));
}

// rules/gpr/case-coverage.ts
var case_coverage_default = {
  id: "gpr/case-coverage",
  summary: "A case over a typed variable misses a value and has no others.",
  level: "warning",
  checks: {
    "gpr/uncovered-values": ({ variable, values }) => ({
      message: `this case has no arm for ${listOf(values.map(quote), "or")}, so it sets nothing when ${variable} has that value`,
      remedy: 'add the arm, or "when others => null;" if that is meant'
    })
  }
};

// rules/gpr/case-label.ts
var case_label_default = {
  id: "gpr/case-label",
  summary: "A label of a case is repeated, or is not a value of its type.",
  level: "warning",
  checks: {
    "gpr/bad-label": (fact, { tool: tool2 }) => {
      const { label, type, first } = fact;
      if (first) {
        return {
          message: `label ${quote(label)} is repeated${consequence(fact, tool2)}`,
          remedy: "correct the label, or merge the two arms",
          related: [{ at: first.span, message: "first used here" }]
        };
      }
      const { suggestion, fix } = respell(label, type.values, fact.at);
      return {
        message: `label ${quote(label)} is not a value of type ${type.name.text}${consequence(fact, tool2)}${suggestion}`,
        remedy: `use ${listOf([...type.values].map(quote), "or")}`,
        related: [{ at: type.name.span, message: "the type is declared here" }],
        fix
      };
    }
  }
};

// rules/gpr/child-without-parent.ts
var child_without_parent_default = {
  id: "gpr/child-without-parent",
  summary: "A project with a dotted name neither imports nor extends its parent.",
  level: "warning",
  checks: { "gpr/project": judging(findFaults2) }
};
function findFaults2({ project }) {
  const parent = project.file.parentName;
  if (parent === void 0 || projectNamed(project, parent) || mayNameUnknownProject(project))
    return void 0;
  return [
    {
      message: `project ${project.name} neither imports nor extends its parent ${parent}`,
      remedy: `add a with clause for ${parent} that is not limited, or use a name without a dot`,
      ...GPRBUILD_REFUSES
    }
  ];
}

// rules/gpr/crate-conflict.ts
var crate_conflict_default = {
  id: "gpr/crate-conflict",
  summary: "Two Alire crates of one build give an external or a variable different values.",
  level: "error",
  checks: {
    "gpr/crate-conflict": ({ what, name, value, other }) => ({
      message: `${what} ${quote(name)} is set to ${quote(value)} here and to ${quote(other.text)} by another crate of the build, so alr stops`,
      remedy: "set it in only one of the two, or give both the same value",
      related: [{ at: other.span, message: "the other value" }],
      key: name
    })
  }
};

// rules/gpr/routes.ts
function forksIn(tree) {
  const incoming = lazy(() => groupBy(tree.edges, ({ to }) => to));
  const routesTo = cached((goal) => findRoutes(goal, incoming()));
  return (one, other) => {
    const [toOne, toOther] = [routesTo(one), routesTo(other)];
    const fork = tree.projects.find((project) => toOne.has(project) && toOther.has(project)) ?? tree.root;
    return [follow(toOne, fork), follow(toOther, fork)];
  };
}
function findRoutes(goal, incoming) {
  const routes = /* @__PURE__ */ new Map([[goal, void 0]]);
  for (const project of routes.keys()) {
    for (let $items = incoming.get(project) ?? [], $index = 0; $index < $items.length; $index++) {
      const edge = $items[$index];
      {
        if (!routes.has(edge.from)) routes.set(edge.from, edge);
      }
    }
  }
  return routes;
}
function follow(routes, start) {
  const way = [];
  for (let edge = routes.get(start); edge; edge = routes.get(edge.to)) way.push(edge);
  return way;
}

// rules/gpr/duplicate-source.ts
var duplicate_source_default = {
  id: "gpr/duplicate-source",
  summary: "A source is found twice under one folder, or belongs to two projects of a tree.",
  level: "error",
  checks: {
    "gpr/ambiguous-source": (fact, { tool: tool2 }) => ({
      message: `this entry holds both ${quote(fact.first.path)} and ${quote(fact.second.path)}, and neither comes first${consequence(fact, tool2)}`,
      remedy: "list the folders one by one, or leave one out with Excluded_Source_Dirs"
    }),
    "gpr/tree": judging(findFaults3)
  }
};
var MOST_TRACED = 200;
function findFaults3({ tree, usage }) {
  const holders = /* @__PURE__ */ new Map();
  const clashes2 = [];
  for (let $items = tree.projects, $index = 0; $index < $items.length; $index++) {
    const project = $items[$index];
    {
      if (tree.extensions.has(project)) continue;
      for (let $items2 = usage.contestedAmong(project.sources), $index2 = 0; $index2 < $items2.length; $index2++) {
        const second = $items2[$index2];
        {
          for (let $items3 = second.unitParts, $index3 = 0; $index3 < $items3.length; $index3++) {
            const part = $items3[$index3];
            {
              const first = holders.get(part);
              if (!first) holders.set(part, second);
              else if (first.owner.key !== second.owner.key) clashes2.push({ first, second });
            }
          }
        }
      }
    }
  }
  const pairs = groupBy(
    clashes2,
    ({ first, second }) => `${first.owner.path}\0${second.owner.path}`
  );
  const waysTo = forksIn(tree);
  const projects = lazy(() => new Map(tree.projects.map((project) => [project.file, project])));
  return [...pairs.values()].map((pair, index) => {
    const fault = describe(pair, tree);
    const [one, other] = [pair[0].first, pair[0].second].map(({ owner }) => projects().get(owner));
    const staysHere = index >= MOST_TRACED || pair.some(isOneFile);
    return staysHere || !one || !other ? fault : atImporter(fault, pair[0], waysTo(one, other));
  });
}
function isOneFile({ first, second }) {
  return first.path === second.path;
}
function atImporter(fault, { first, second }, [[toFirst], [toSecond]]) {
  if (!toFirst || !toSecond) return fault;
  const [one, other] = [first.owner.name.text, second.owner.name.text];
  const { name, file } = toSecond.from;
  return {
    ...fault,
    message: `project ${name} brings together projects that have the same units: ${fault.message}`,
    at: toSecond.at,
    remedy: "rename the units, or build the projects apart, as the members of an aggregate project",
    related: [...fault.related ?? [], { at: second.at, message: `${other} gets it from here` }],
    key: `${one}, ${other}`,
    kin: file.path,
    formerly: [{ rule: "gpr/duplicate-source", at: second.at, key: one }]
  };
}
function describe(clashes2, tree) {
  const shared = clashes2.find(isOneFile);
  const { first, second } = shared ?? clashes2[0];
  const subject = shared ? quote(first.path) : `unit ${quote(second.units[0] ?? "")} (${quote(first.path)} and ${quote(second.path)})`;
  const more = clashes2.length > 1 ? `, as ${clashes2.length > 2 ? "do" : "does"} ${plural(clashes2.length - 1, "more source")}` : "";
  const verdict = verdictOn2(tree, shared !== void 0);
  const doubt = verdict.outcome === "accepted" ? ", which stops the build unless what is not known here extends one of them" : "";
  return {
    message: `${subject} belongs to both project ${first.owner.name.text} and project ${second.owner.name.text}${more}${doubt}`,
    at: second.at,
    remedy: "give each its own Source_Dirs, or declare a project that needs no sources abstract",
    related: [{ at: first.at, message: `${first.owner.name.text} gets it from here` }],
    key: first.owner.name.text,
    ...verdict
  };
}
function verdictOn2({ edges, projects }, sharesFile) {
  if (!projects.every(({ isSelfContained }) => isSelfContained)) return { outcome: "accepted" };
  const hasMembers = edges.some(isMembership);
  return sharesFile && !hasMembers ? REFUSED : GPRBUILD_REFUSES;
}

// rules/gpr/engine-specific.ts
var FEATURES = {
  "built-in": (name) => [`the built-in function ${name} is new in GPR2`, "write the value out"],
  "typed-external": (name) => [
    `giving external the type ${name} is new in GPR2`,
    `declare the variable with ": ${name}" instead`
  ],
  "computed-separator": (name) => [
    `the separator of ${name} is computed`,
    "write it as a string"
  ],
  "inherited-type": (name) => [
    `type ${name} belongs to a base, and is named without it`,
    `write ${name}`
  ],
  "dotted-type": (name) => [
    `type ${name} is named through a project with a dotted name`,
    "move the type to a project with a plain name"
  ],
  "own-prefix": (name) => [
    `the prefix ${name} names the project itself`,
    "leave out the project's name"
  ],
  "inherited-package": (name) => [
    `package ${name} is named through a project that only inherits it`,
    `write ${name}`
  ],
  "inherited-package-variable": (name) => [
    `variable ${name} is read through a package that only takes it over`,
    `write ${name}`
  ],
  "others-index": (name) => [
    `attribute ${name} is given the index others here`,
    "name each language"
  ],
  "missing-index": (name) => [
    `attribute ${name} is read without an index`,
    `add one, as in ${name} ("Ada")`
  ]
};
var engine_specific_default = {
  id: "gpr/engine-specific",
  summary: "Something is written in a way that only one of the two engines reads.",
  level: "warning",
  checks: {
    "gpr/engine-feature": (fact, { tool: tool2 }) => {
      const [fault, remedy] = FEATURES[fact.feature](fact.name);
      return {
        message: fault + consequence(fact, tool2),
        remedy: orPickEngine(remedy),
        key: fact.feature
      };
    },
    "gpr/file": judging(findFaults4)
  }
};
function orPickEngine(remedy) {
  return `${remedy}; or set gpr.engine if you use only one`;
}
function findFaults4({ file }) {
  const faults = [];
  let reported;
  for (let $items = allStatements([file.node]), $index = 0; $index < $items.length; $index++) {
    const statement = $items[$index];
    {
      const fault = statement.kind === "conditional" ? earlyOthers(statement) : statement.kind === "unit" && wrongEndName2(statement);
      if (fault) faults.push(fault);
      const name = declaredName(statement);
      const word = name && reservedWordIn(folded(name));
      if (!name || word === void 0 || reported?.has(word)) continue;
      (reported ??= /* @__PURE__ */ new Set()).add(word);
      faults.push({
        message: `${quote(word)} is a reserved word of gprbuild, and is used as a name`,
        at: name.span,
        remedy: orPickEngine("choose another name"),
        ...GPRBUILD_REFUSES
      });
    }
  }
  return faults;
}
function reservedWordIn(name) {
  const parts = name.includes(".") ? name.split(".") : [name];
  return parts.find((part) => RESERVED_IN_GPRBUILD.has(part));
}
function declaredName(statement) {
  return "name" in statement && statement.form !== "for" ? statement.name : void 0;
}
function wrongEndName2({ name, endName }) {
  if (!name || !endName || folded(name) === folded(endName)) return void 0;
  return {
    message: `package ${name.text} ends with the name ${endName.text}`,
    at: endName.span,
    remedy: `write "end ${name.text};"`,
    fix: endNameFix(name, endName),
    ...GPRBUILD_REFUSES
  };
}
function earlyOthers({ branches }) {
  const last = branches.at(-1)?.labels;
  const misplaced3 = branches.flatMap(({ labels }) => labels === last && labels.length === 1 ? [] : labels).find(isOthers);
  if (!misplaced3) return void 0;
  return {
    message: '"others" does not stand alone in the last arm of its case',
    at: misplaced3.span,
    remedy: "move it to an arm of its own at the end",
    ...GPRBUILD_REFUSES
  };
}

// rules/gpr/executable-clash.ts
var executable_clash_default = {
  id: "gpr/executable-clash",
  summary: "The executable of a main has the path of a folder, or of another executable.",
  level: "warning",
  checks: {
    "gpr/executable-clash": ({ main, path, otherMain }) => ({
      message: otherMain === void 0 ? `the executable of ${quote(main)} is ${quote(path)}, which is a folder, so the link fails except on Windows` : `the executables of ${quote(otherMain)} and ${quote(main)} are both ${quote(path)}, so gprbuild overwrites one with the other`,
      remedy: otherMain === void 0 ? `set Exec_Dir to another folder, such as "bin", or rename it with Builder'Executable` : "give each a name of its own with Builder'Executable",
      key: main
    })
  }
};

// rules/gpr/extended-twice.ts
var extended_twice_default = {
  id: "gpr/extended-twice",
  summary: "Two projects of one tree extend the same base.",
  level: "error",
  checks: { "gpr/tree": judging(findFaults5) }
};
function* findFaults5({ tree }) {
  for (const [base, [first, ...others]] of tree.extensions) {
    for (let $items = base.kind === "abstract" ? [] : others, $index = 0; $index < $items.length; $index++) {
      const { from, at } = $items[$index];
      {
        yield {
          message: `project ${from.name} extends ${base.name}, which ${first.from.name} also extends in the tree of ${tree.root.name}`,
          at,
          remedy: `let ${from.name} extend ${first.from.name}, or keep the two apart in an aggregate project`,
          related: [{ at: first.at, message: `${first.from.name} extends it here` }],
          // It is the Ada units, now in two projects, that GPR2 objects to.
          ...[...base.sources.files.values()].some(({ units }) => units.length > 0) ? REFUSED : GPRBUILD_REFUSES
        };
      }
    }
  }
}

// rules/gpr/external-conflict.ts
var external_conflict_default = {
  id: "gpr/external-conflict",
  summary: "One external feeds two types in a tree, and a value is legal in only one of them.",
  level: "warning",
  checks: {
    "gpr/tree": ({ tree }, { tool: tool2 }) => {
      const uses = tree.projects.flatMap(({ typedExternals }) => typedExternals);
      return [...groupBy(uses, ({ external: external2 }) => external2).values()].flatMap(
        (alike) => conflictsAmong(alike, tool2)
      );
    }
  }
};
function conflictsAmong(uses, tool2) {
  const oneForEachType = [...new Map(uses.toReversed().map((use) => [use.type, use])).values()];
  if (oneForEachType.length < 2) return [];
  const offered = new Map(
    oneForEachType.flatMap((use) => [...use.type.values].map((value) => [value, use]))
  );
  return oneForEachType.flatMap(({ external: external2, type, value, at }) => {
    const isAlreadyRefused = value.isKnown && !type.values.has(value.text);
    if (isAlreadyRefused || type.values.size === offered.size) return [];
    const lacking = [...offered.keys()].filter((other) => !type.values.has(other));
    const wider = offered.get(lacking[0] ?? "");
    return {
      message: `external ${quote(external2)} may be ${listOf(lacking.map(quote), "or")} elsewhere in the tree, but type ${type.name.text} here lacks that, so ${tool2} stops when it is given`,
      at,
      remedy: "declare the type once in a project that both import, or use two externals",
      related: wider && [{ at: wider.type.name.span, message: "this type allows it" }],
      key: external2
    };
  });
}

// rules/gpr/file-name.ts
var file_name_default = {
  id: "gpr/file-name",
  summary: "A project file is not named after its project.",
  level: "warning",
  checks: {
    "gpr/file": ({ file }) => {
      const expected = file.key.replaceAll(".", "-");
      const stem = stemOf2(file.path);
      if (stem.replaceAll(".", "-") === expected || file.qualifier === "configuration")
        return void 0;
      return {
        message: `project ${file.name.text} is in ${quote(nameOf(file.path))}, which makes the tool warn on every build`,
        remedy: `name the file ${quote(`${expected}.gpr`)}, or rename the project`
      };
    }
  }
};

// rules/gpr/switches/unused.ts
function declaresSwitches(scope, setting) {
  return SWITCHES.includes(setting.name) && scope.declares(setting) && !isEmptyList(setting.value);
}
function droppedBuilderSwitches({ project, usage, engine }) {
  const scope = project.packages.get("builder");
  if (!scope || engine === "gpr2" || !["standard", "library"].includes(project.kind)) return [];
  const mains = mainsOf(project);
  const inPlay = mains?.length ? mains.map(({ language: language2 }) => language2) : languagesOf(project);
  const languages2 = [...new Set(inPlay)].filter((language2) => GCC_LANGUAGES.has(language2));
  if (!mains || languages2.length < 2 || project.mayBeExternallyBuilt) return [];
  const cause = mains.length > 0 ? `its mains are in ${listOf(languages2.map(titled))}` : `it has no main, and the languages ${listOf(languages2.map(titled))}`;
  return [...scope.settings.values()].filter((setting) => declaresSwitches(scope, setting)).filter(({ index = "" }) => languages2.includes(index.toLowerCase())).filter((setting) => !usage.isShared(scope, setting)).map((setting) => ({
    message: `gprbuild does not use ${showAttribute(setting)} of package Builder when it builds ${project.name}: ${cause}`,
    at: setting.statement.span,
    remedy: "use Switches (others) for gprbuild's own switches, and Global_Compilation_Switches for the compiler's"
  }));
}
function unreachedIndex(fact, scope, setting) {
  const { project, usage } = fact;
  const { index } = setting.statement;
  if (!index || !declaresSwitches(scope, setting)) return void 0;
  const report2 = fileAsLanguage(fact, setting) ?? misspeltLanguage(project, setting) ?? (scope.name === "compiler" ? neverCompiled(fact, setting) : void 0);
  return report2 && !usage.isRead(setting) ? { ...report2, at: index.span } : void 0;
}
function fileAsLanguage({ engine }, setting) {
  const { name, index = "", statement } = setting;
  if (name !== "default_switches" || !/\.\w+$/.test(index) || engine === "gpr2") return void 0;
  const edits = [{ at: statement.name.span, text: "Switches" }];
  return {
    message: `Default_Switches takes a language and not the file ${quote(index)}, so gprbuild never uses these switches`,
    remedy: "use Switches for a file",
    fix: { description: "change it to Switches", safe: false, edits }
  };
}
var MOST_LANGUAGES = 100;
var fewLanguagesOf = weaklyCached((project) => {
  const languages2 = languagesOf(project);
  return languages2 && languages2.length <= MOST_LANGUAGES ? languages2 : void 0;
});
function misspeltLanguage(project, { index = "", statement }) {
  const written = index.toLowerCase();
  const languages2 = GCC_LANGUAGES.has(written) ? void 0 : fewLanguagesOf(project);
  if (!languages2 || languages2.includes(written)) return void 0;
  const near = nearest(written, languages2).filter((language2) => language2.length > 1);
  const meant = /^c(?:pp|xx)$/.test(written) && languages2.includes("c++") ? ["c++"] : near;
  const isMain = (mainsOf(project) ?? []).some(({ name }) => name.startsWith(`${written}.`));
  if (meant.length === 0 || isMain || index.includes(".")) return void 0;
  const names = meant.map(titled);
  return {
    message: `${quote(index)} is not a language of project ${project.name}, so these switches are never used; did you mean ${listOf(names.map(quote), "or")}?`,
    remedy: "correct the name",
    fix: respell(index, names, statement.index?.span).fix
  };
}
var compiledNames = weaklyCached(
  (project) => new Set(compiledSources(project).map(({ name }) => name))
);
function neverCompiled({ project, usage }, { name, index = "" }) {
  if (name !== "switches" || usage.isExtended(project.file)) return void 0;
  const { sources } = project;
  const file = sources.files.get(index);
  const whole = index.includes(".") ? void 0 : sources.files.get(`${index}.adb`);
  if (whole && !GCC_LANGUAGES.has(index.toLowerCase()) && index !== "others") {
    return {
      message: `${quote(index)} lacks the suffix of its file, so these switches are never used`,
      remedy: `write ${quote(whole.name)}`
    };
  }
  if (!file || usage.evaluationsOf(project.file).some((one) => compiledNames(one).has(file.name)))
    return void 0;
  const body = [...sources.files.values()].find(
    ({ part, units }) => part === "body" && units.some((unit) => file.units.includes(unit))
  );
  return {
    message: `${quote(index)} is ${body ? `compiled only as a part of ${quote(body.name)}` : "a header, which is not compiled by itself"}, so these switches are never used`,
    remedy: body ? `give them to ${quote(body.name)}` : "give them to the files that include it"
  };
}

// rules/gpr/ignored-setting.ts
var ignored_setting_default = {
  id: "gpr/ignored-setting",
  summary: "An attribute is set where the tool does not use it.",
  level: "warning",
  checks: {
    "gpr/project": (fact) => hiddenDefaults(fact).concat(
      ownLinkerOptions(fact),
      libraryLinkerSwitches(fact),
      archiveOptions(fact),
      droppedBuilderSwitches(fact)
    ),
    "gpr/tree": memberBuilderSwitches
  }
};
function privateSettings(project, packageName, usage) {
  const scope = project.packages.get(packageName);
  if (!scope) return [];
  return [...scope.settings.values()].filter(
    (setting) => scope.declares(setting) && !usage.isShared(scope, setting) && !isEmptyList(setting.value)
  );
}
function hiddenDefaults({ project, usage }) {
  const reports = [];
  project.packages.forEach((scope) => {
    if (scope.settings.size < 2) return;
    scope.settings.forEach((setting) => {
      const hider = scope.hiderOf(setting);
      if (!hider || !scope.declares(setting) || isEmptyList(setting.value) || usage.isRead(setting))
        return;
      reports.push({
        message: `${showAttribute(setting)} is never used: ${showAttribute(hider)} takes its place, and the two are not added together`,
        at: setting.statement.span,
        remedy: "merge the two into one declaration of Switches",
        related: [{ at: hider.statement.span, message: "this is used instead" }]
      });
    });
  });
  return reports;
}
function ownLinkerOptions({ project, usage, engine }) {
  if (!project.packages.has("linker")) return [];
  const hasMains = knownStringsOf(project.setting("main")?.value).length > 0;
  if (!hasMains || engine === "gpr2" || project.kind !== "standard" || usage.isImported(project.file))
    return [];
  return privateSettings(project, "linker", usage).filter(({ name }) => name === "linker_options").map(({ statement }) => ({
    message: `gprbuild gives Linker_Options only to the projects that import ${project.name}, not to its own mains`,
    at: statement.span,
    remedy: 'use Switches ("Ada") in package Linker'
  }));
}
function libraryLinkerSwitches({ project, usage }) {
  const scope = project.isLibrary ? project.packages.get("linker") : void 0;
  if (!scope) return [];
  const settings = [...scope.settings.values()].filter(
    ({ name, value }) => SWITCHES.includes(name) && !isEmptyList(value)
  );
  return settings.map((setting) => {
    const isOwn = scope.declares(setting);
    const isPrivate = isOwn && !usage.isShared(scope, setting);
    return {
      message: `${showAttribute(setting)} of package Linker is not used in library ${project.name}, which links no main, and gprbuild warns of it on every build`,
      at: isOwn ? setting.statement.span : (scope.node.parents[0] ?? scope.node).span,
      remedy: isPrivate || !isOwn ? "use Linker_Options for the projects that import it, or Library_Options for a shared library" : "move the package to an abstract project, from which the programs can take it",
      related: [{ at: setting.statement.span, message: "set here" }]
    };
  });
}
function archiveOptions({ project }) {
  const setting = project.own("library_options");
  if (!setting) return [];
  const isStandalone = project.setting("library_interface") ?? project.setting("interfaces");
  const isArchive = project.libraryKind?.startsWith("static") && !project.mayBeExternallyBuilt;
  if (!isArchive || isStandalone || project.hasUnknownBase) return [];
  const option = knownStringsOf(setting.value).find(({ text }) => text.startsWith("-"));
  if (!option) return [];
  return [
    {
      message: `Library_Options of static library ${project.name} holds ${quote(option.text)}, but an archive takes only object files`,
      at: setting.statement.span,
      remedy: "move the options to Linker_Options in package Linker, or set them only for a shared library"
    }
  ];
}
function* memberBuilderSwitches({ tree, usage }) {
  const ofAggregate = [...tree.root.package("builder")?.settings.values() ?? []];
  if (tree.members.length === 0 || ofAggregate.some(({ value }) => !value.isKnown)) return;
  const repeated = new Set(
    ofAggregate.flatMap(({ value }) => knownStringsOf(value)).map(({ text }) => text)
  );
  for (let $items = tree.members, $index = 0; $index < $items.length; $index++) {
    const { from, to, at } = $items[$index];
    {
      const own = privateSettings(to, "builder", usage);
      for (const setting of to.package("builder")?.settings.values() ?? []) {
        const matters = (text) => own.includes(setting) || setting.name === "global_compilation_switches" || /^-(?:gnat|O|f)\S/.test(text);
        const lost = knownStringsOf(setting.value).find(
          ({ text }) => !repeated.has(text) && matters(text)
        );
        if (!lost || ![...SWITCHES, "global_compilation_switches"].includes(setting.name)) continue;
        yield {
          message: `${showAttribute(setting)} of package Builder, with ${quote(lost.text)}, is not used when ${to.name} is built through the aggregate ${from.name}`,
          at: setting.statement.span,
          remedy: `set it in package Builder of ${from.name} too`,
          related: [{ at, message: "aggregated here" }]
        };
      }
    }
  }
}

// rules/gpr/imports-extended-project.ts
var imports_extended_project_default = {
  id: "gpr/imports-extended-project",
  summary: "A project tree reaches both a project and an extension of it.",
  level: "error",
  checks: { "gpr/tree": judging(findFaults6) }
};
var MOST_REPORTED = 100;
function* findFaults6({ tree, usage }) {
  if (tree.extensions.size === 0) return;
  const redirected = redirectedProjects(tree);
  const waysTo = forksIn(tree);
  const offending = tree.edges.filter((edge) => isImport(edge) && tree.extensions.has(edge.to)).filter(({ from }) => !redirected.has(from) && !usage.isNamedByBrokenFile(from.file));
  const isBehind = behindIn(tree);
  const open = offending.filter(({ from, to }) => !isBehind(from, to));
  for (let $items = open.slice(0, MOST_REPORTED), $index = 0; $index < $items.length; $index++) {
    const edge = $items[$index];
    {
      const [extension = edge] = tree.extensions.get(edge.to) ?? [];
      const [toImporter, toExtension] = waysTo(edge.from, extension.from);
      yield describe2([...toImporter, edge], [...toExtension, extension]);
    }
  }
}
function behindIn({ root, edges }) {
  if (!edges.some(({ relation }) => relation === "limited with")) return () => false;
  const outgoing = groupBy(edges, ({ from }) => from);
  const firstUsers = /* @__PURE__ */ new Map([[root, []]]);
  const read3 = (user) => {
    for (let $items = outgoing.get(user) ?? [], $index = 0; $index < $items.length; $index++) {
      const { to } = $items[$index];
      {
        if (firstUsers.has(to)) continue;
        firstUsers.set(to, [user]);
        read3(to);
      }
    }
  };
  read3(root);
  return (project, other) => closure([project], (one) => firstUsers.get(one) ?? []).has(other);
}
function redirectedProjects({ edges, extensions }) {
  const outgoing = groupBy(edges, ({ from }) => from);
  const underExtendsAll = closure(
    edges.filter(({ relation }) => relation === "extends all").map(({ from }) => from),
    (project) => outgoing.get(project)?.map(({ to }) => to) ?? []
  );
  return /* @__PURE__ */ new Set([...extensions.keys(), ...underExtendsAll]);
}
function describe2(toOriginal, toExtension) {
  const [first, imported, extended] = [toOriginal.at(0), toOriginal.at(-1), toExtension.at(-1)];
  if (!first || !imported || !extended) throw new Error("a way to a project has no edge");
  const { to: original, from: extension } = extended;
  return {
    message: `project ${first.from.name} reaches both ${original.name} (${show(toOriginal)}) and its extension ${extension.name} (${show(toExtension)})`,
    at: first.at,
    remedy: remedyFor(first.from, imported.from, original, extension),
    related: [...toOriginal, ...toExtension].map((edge) => ({
      at: edge.at,
      message: show([edge])
    })),
    key: original.name,
    ...original.isAbstractToGpr2 ? GPRBUILD_REFUSES : REFUSED
  };
}
function show(way) {
  const steps = way.map((edge) => `${isImport(edge) ? "imports" : edge.relation} ${edge.to.name}`);
  return `${way[0]?.from.name ?? ""} ${steps.join(", which ")}`;
}
function remedyFor(meeting, importer, original, extension) {
  if (importer === extension) return "remove the with clause: a base is visible without it";
  if (importer === meeting) return `import ${extension.name} in place of ${original.name}`;
  if (meeting === extension) {
    return `move this extension into a project of its own, then extend ${importer.name} too and import that`;
  }
  const bridge = `${importer.name.replaceAll(".", "_")}_Ext`;
  return `reach ${importer.name} only through a bridging project: with "${nameOf(extension.file.path)}"; project ${bridge} extends "${nameOf(importer.file.path)}" is end ${bridge};`;
}

// rules/gpr/invalid-extension.ts
var invalid_extension_default = {
  id: "gpr/invalid-extension",
  summary: "A project extends one of a kind that gprbuild does not let it extend.",
  level: "warning",
  checks: { "gpr/project": judging(findFaults7) }
};
function findFaults7({ project }) {
  const { base } = project;
  const fault = base && mismatch(project, base);
  if (!fault) return void 0;
  const related = [{ at: base.file.name.span, message: `${base.name} is declared here` }];
  return [{ ...fault, at: extendsClause(project), related, ...GPRBUILD_REFUSES }];
}
function mismatch(project, base) {
  if (base.kind === "aggregate") {
    return {
      message: `project ${project.name} cannot extend the aggregate project ${base.name}`,
      remedy: "move what they share into an abstract project, and extend that"
    };
  }
  if (project.kind === "abstract" && base.kind !== "abstract") {
    return {
      message: `abstract project ${project.name} cannot extend ${base.name}, which is not declared abstract`,
      remedy: `declare ${base.name} abstract, or remove "abstract" here`
    };
  }
  if (project.file.qualifier === "standard" && base.isLibrary) {
    return {
      message: `standard project ${project.name} cannot extend the library project ${base.name}`,
      remedy: "declare it a library project, with a Library_Dir of its own"
    };
  }
  if (!project.isSharedLibrary && project.libraryKind !== "static-pic") return void 0;
  const kind = project.isSharedLibrary ? "shared" : "static-pic";
  if (!base.isLibrary && base.sources.own.some(needsLinking)) {
    return {
      message: `${kind} library ${project.name} cannot extend ${base.name}, which has sources and is no library`,
      remedy: `make ${base.name} a ${kind} library, or this one static`
    };
  }
  if (base.libraryKind === "static" && !project.own("library_standalone")) {
    return {
      message: `${kind} library ${project.name} cannot extend the static library ${base.name}`,
      remedy: `make ${base.name} shared or static-pic`
    };
  }
  return void 0;
}

// rules/gpr/invalid-import.ts
var invalid_import_default = {
  id: "gpr/invalid-import",
  summary: "A project imports or aggregates one of a kind that it may not.",
  level: "error",
  checks: { "gpr/tree": judging(findFaults8) }
};
function* findFaults8({ tree }) {
  for (let $items = [...tree.edges, ...tree.members], $index = 0; $index < $items.length; $index++) {
    const edge = $items[$index];
    {
      const fault = isImport(edge) ? importFault(edge) : edge.relation === "aggregates" && memberFault(edge);
      if (!fault) continue;
      const { name, file } = edge.to;
      yield {
        ...fault,
        at: edge.at,
        key: name,
        related: [{ at: file.name.span, message: `${name} is declared here` }]
      };
    }
  }
}
function importFault({ from, to }) {
  if (from.kind === "aggregate" && to.kind !== "abstract") {
    return {
      message: `aggregate project ${from.name} imports ${to.name}, which is not declared abstract`,
      remedy: `list ${to.name} in Project_Files, or declare it abstract`,
      ...to.isAbstractToGpr2 ? GPRBUILD_REFUSES : REFUSED
    };
  }
  if (to.kind !== "aggregate") return void 0;
  return {
    message: `project ${from.name} imports the aggregate project ${to.name}`,
    remedy: "import its members, or make it an aggregate library",
    ...REFUSED
  };
}
function memberFault({ from, to }) {
  const isPrebuilt = to.choice("externally_built") === "true";
  if (to.kind !== "abstract" && !isPrebuilt) return void 0;
  return {
    message: `${from.kind} ${from.name} has the ${to.kind === "abstract" ? "abstract" : "externally built"} project ${to.name} as a member`,
    remedy: "take it out of Project_Files, and import it where it is needed",
    ...to.kind === "abstract" || from.isLibrary ? REFUSED : GPRBUILD_REFUSES
  };
}

// rules/gpr/language-without-sources.ts
var language_without_sources_default = {
  id: "gpr/language-without-sources",
  summary: "A project has no source in one of its languages.",
  level: "warning",
  checks: { "gpr/project": findLanguages }
};
var GENERATED_BY_ALIRE = /_config\.(?:ads|h)$/;
function findLanguages({ project, usage }) {
  const { file, kind } = project;
  const isCompiled = kind === "standard" || kind === "library";
  if (!isCompiled || file.extension || project.sourceless || project.mayBeExternallyBuilt)
    return void 0;
  const listed = project.own("languages");
  const languages2 = listed ? knownStringsOf(listed.value) : [{ text: "Ada", at: file.name.span }];
  const lacking = languages2.filter(({ text }) => !mayHave(project, text.toLowerCase()));
  return lacking.length > 0 ? reportLacking(project, lacking, usage) : void 0;
}
function* reportLacking(project, languages2, usage) {
  const { file, sources, name } = project;
  if (usage.isExtended(file) || usage.isNamedByBrokenFile(file)) return;
  const isEmpty2 = sources.own.length === 0;
  if (isEmpty2 && project.own("main") || sources.facts.some(({ kind }) => kind !== "reference"))
    return;
  for (let $items = languages2, $index = 0; $index < $items.length; $index++) {
    const { text, at } = $items[$index];
    {
      const language2 = text.toLowerCase();
      if (usage.evaluationsOf(file).some((other) => mayHave(other, language2))) continue;
      const suffixes = suffixesOf(project, language2);
      const stray2 = project.nearbyFiles.find(
        ({ path }) => suffixes.some((suffix) => path.endsWith(suffix)) && !GENERATED_BY_ALIRE.test(path) && !usage.isSourceFolder(folderOf(path))
      );
      const holdsSettings = usage.isImported(file) && !project.own("source_dirs") && project.packages.size + project.top.variables.size > 0;
      if (isEmpty2 && !stray2 && !holdsSettings) continue;
      const remedies = [
        stray2 ? `add ${quote(relativePath(file.folder, folderOf(stray2.path)) || ".")} to Source_Dirs` : "add the folder of its sources to Source_Dirs",
        isEmpty2 ? "declare the project abstract" : "take the language out of Languages"
      ];
      yield {
        message: `project ${name} has no sources of language ${quote(text)}, so gprbuild compiles none and warns on every build`,
        at,
        remedy: remedies.join(", or "),
        related: stray2 && [{ at: { path: stray2.path }, message: "this file is in no project" }],
        key: language2,
        kin: file.path
      };
    }
  }
}
var namingOf = weaklyCached((project) => Naming.of(project));
function suffixesOf(project, language2) {
  return namingOf(project).suffixes.filter((suffix) => suffix.language === language2).map(({ text }) => text);
}
function mayHave(project, language2) {
  const { own, isComplete, irregular, mayAlsoHold } = project.sources;
  if (!isComplete || own.some((source) => source.language === language2)) return true;
  if (!namingOf(project).languages.has(language2)) return false;
  const suffixes = suffixesOf(project, language2);
  if (suffixes.length === 0 || language2 === "ada" && irregular.size > 0) return true;
  const isTemplate3 = (name) => suffixes.some((suffix) => name.endsWith(`${suffix}.in`));
  return suffixes.some((suffix) => mayAlsoHold(`any${suffix}`)) || project.nearbyFiles.some(({ name }) => isTemplate3(name));
}

// rules/gpr/library-dir.ts
var library_dir_default = {
  id: "gpr/library-dir",
  summary: "The folder of a library, or of its ALI files or interface copies, also serves another purpose.",
  level: "error",
  checks: { "gpr/project": judging(ownClashes), "gpr/tree": judging(memberClashes) }
};
var FILLED = ["library_dir", "library_ali_dir"];
function ownClashes({ project, usage }) {
  if (!project.isLibrary) return void 0;
  const filled = project.mayBeExternallyBuilt ? [] : FILLED;
  const copies = project.isStandalone ? ["library_src_dir"] : [];
  const hasObjects = !project.file.isAggregate || project.own("object_dir");
  const objects = {
    folders: hasObjects ? [project.folder("object_dir")] : [],
    purpose: "its object folder"
  };
  const withObjects = [
    ...clashes(project, filled, { ...objects, verdict: REFUSED }),
    ...clashes(project, copies, { ...objects, verdict: GPRBUILD_REFUSES })
  ];
  if (withObjects.length > 0 || project.file.isAggregate || project.sourceless) return withObjects;
  return sourceClashes(project, [...filled, ...copies], usage);
}
function sourceClashes(library, attributes, usage) {
  return attributes.flatMap((attribute) => {
    const folder = library.folder(attribute);
    if (folder === void 0 || !usage.isSourceFolder(folder)) return [];
    const earlier = closure([library], ({ loaded }) => loaded.filter((one) => one !== void 0));
    const user = [...earlier].find(({ sources }) => sources.folders.includes(folder));
    if (!user) return [];
    return clashes(library, [attribute], {
      folders: [folder],
      purpose: user === library ? "one of its source folders" : `a source folder of ${user.name}`,
      verdict: GPRBUILD_REFUSES
    });
  });
}
function memberClashes({ tree }) {
  const members = groupBy(tree.edges.filter(isMembership), ({ from }) => from);
  const membersOf = (project) => (members.get(project) ?? []).map(({ to }) => to).filter(({ kind }) => kind !== "abstract");
  return [...members.keys()].flatMap((library) => {
    const direct = new Set(membersOf(library));
    return [...closure(direct, membersOf)].filter((member) => direct.has(member) || member !== library).flatMap((member) => usesOf2(member, direct.has(member))).flatMap((use) => clashes(library, FILLED, use));
  });
}
function usesOf2(member, isDirect) {
  return [
    {
      folders: isDirect || !member.file.isAggregate ? [member.folder("object_dir")] : [],
      purpose: `the object folder of its member ${member.name}`,
      verdict: isDirect ? REFUSED : GPRBUILD_REFUSES
    },
    {
      folders: member.isLibrary ? [member.folder("library_dir")] : [],
      purpose: `the library folder of its member ${member.name}`,
      verdict: GPRBUILD_REFUSES
    }
  ];
}
function clashes(library, attributes, use) {
  return attributes.flatMap((attribute) => {
    const folder = library.folder(attribute);
    const setting = library.own(attribute);
    if (folder === void 0 || !setting || !use.folders.includes(folder)) return [];
    if (attribute === "library_src_dir" && setting.value.text === "") return [];
    const { name, span } = setting.statement;
    return {
      message: `${name.text} of ${library.name} is ${quote(folder)}, which is also ${use.purpose}`,
      at: span,
      remedy: 'give it a folder of its own, such as "lib"',
      ...use.verdict
    };
  });
}

// rules/gpr/library-import.ts
var library_import_default = {
  id: "gpr/library-import",
  summary: "A shared or static-pic library imports a project that it cannot be linked with.",
  level: "error",
  checks: { "gpr/tree": judging(findFaults9) }
};
function* findFaults9({ tree }) {
  const libraries = tree.projects.filter(isRestricted);
  if (libraries.length === 0) return;
  const outgoing = clausesIn(tree);
  for (let $items = libraries, $index = 0; $index < $items.length; $index++) {
    const library = $items[$index];
    {
      const routes = (outgoing.get(library) ?? []).map((first) => ({ first, last: first }));
      const reached = new Set(routes.map(({ last }) => last.to));
      const blamed = /* @__PURE__ */ new Set();
      for (let $items2 = routes, $index2 = 0; $index2 < $items2.length; $index2++) {
        const route = $items2[$index2];
        {
          const { first, last } = route;
          if (blamed.has(first)) continue;
          const fault = isImport(last) && mismatch2(library, last.to);
          if (fault) {
            blamed.add(first);
            yield located(fault, route);
          } else if (looksBehind(library, last.to)) {
            for (let $items3 = outgoing.get(last.to) ?? [], $index3 = 0; $index3 < $items3.length; $index3++) {
              const next = $items3[$index3];
              {
                if (!reached.has(next.to)) routes.push({ first, last: next });
                reached.add(next.to);
              }
            }
          }
        }
      }
    }
  }
}
function clausesIn(tree) {
  const members = new Set(tree.edges.filter(isMembership).map(({ to }) => to));
  const clauses = tree.edges.filter(
    (edge) => !members.has(edge.to) && !(isImport(edge) && tree.extensions.has(edge.to))
  );
  return groupBy(clauses, ({ from }) => from);
}
function isRestricted(project) {
  if (project.file.isAggregate) return project.isSharedLibrary && !project.mayBeExternallyBuilt;
  return project.isSharedLibrary || project.libraryKind === "static-pic";
}
function looksBehind(library, imported) {
  if (library.file.isAggregate || imported.file.isAggregate) return false;
  if (!imported.isLibrary) return true;
  return library.choice("library_standalone") === "encapsulated";
}
function located(fault, { first, last }) {
  const library = first.from;
  const related = [library, last.to].map((project) => ({
    at: project.own("library_kind")?.statement.span ?? project.file.name.span,
    message: `${project.name} is ${project.libraryKind ?? "no library"}`
  }));
  if (first === last) {
    const isPlain = library.isSharedLibrary && !library.mayBeExternallyBuilt;
    return { ...fault, at: first.at, related, ...isPlain ? REFUSED : GPRBUILD_REFUSES };
  }
  return {
    ...fault,
    message: `through ${first.to.name}, ${fault.message}`,
    at: first.at,
    related: [...related, { at: last.at, message: `${last.from.name} imports it here` }],
    key: last.to.name,
    ...GPRBUILD_REFUSES
  };
}
function mismatch2(library, imported) {
  const kind = library.isSharedLibrary ? "shared" : "static-pic";
  const subject = `${kind} library ${library.name} imports`;
  if (!imported.isLibrary) {
    if (imported.hasUnknownBase || !imported.sources.own.some(needsLinking)) return void 0;
    return {
      message: `${subject} ${imported.name}, which has sources and is no library`,
      remedy: `make ${imported.name} a ${kind} library, or ${library.name} a static one`
    };
  }
  const standalone = library.own("library_standalone") ? library.choice("library_standalone") : "no";
  if (standalone === "encapsulated" && imported.isSharedLibrary) {
    return {
      message: `encapsulated ${subject} the shared library ${imported.name}`,
      remedy: `make ${imported.name} static-pic`
    };
  }
  if (standalone === void 0 || standalone === "encapsulated" || imported.libraryKind !== "static")
    return void 0;
  return {
    message: `${subject} the static library ${imported.name}`,
    remedy: "give both the same Library_Kind, from one external with one default"
  };
}

// rules/gpr/switches/reading.ts
var LONGEST_GAP = 200;
function switchesIn({ items, tool: tool2 }) {
  const takesOperands = tool2 === "compiler" || tool2 === "linker";
  return mapPresent(items, (item, index) => {
    const previous = index > 0 ? items[index - 1] : void 0;
    const isOperand = takesOperands && previous?.isKnown && TAKES_OPERAND.test(previous.text);
    const mayBeOperand = previous?.isKnown === false;
    return item.isKnown && !isOperand ? { item, text: item.text, index, mayBeOperand } : void 0;
  });
}
function programOf({ tool: tool2 }) {
  return tool2 === "builder" ? "gprbuild" : `the ${tool2}`;
}
function placed({ setting }, item) {
  const { at } = originOf(item);
  const { span } = setting.statement;
  const isInside = at.source === span.source && span.start <= at.start && at.end <= span.end;
  const related = isInside ? [] : [{ at: span, message: `${showAttribute(setting)} gets it here` }];
  return { at, related, key: item.text };
}
function refusalOf({ isCertain }) {
  return isCertain ? { effect: "so the build stops" } : { effect: "so a build that uses these switches stops", outcome: "accepted" };
}
function listedLiteral(item) {
  const { at } = originOf(item);
  const { text } = at.source;
  const before = text.slice(Math.max(at.start - LONGEST_GAP, 0), at.start).trimEnd();
  const after2 = text.slice(at.end, at.end + LONGEST_GAP).trimStart();
  const isListed = /[(,]$/.test(before) && /^[,)]/.test(after2) && item.external === void 0;
  return isListed && textOf(at) === `"${item.text}"` ? at : void 0;
}
function asLiterals(texts) {
  return texts.map((text) => `"${text}"`).join(", ");
}

// rules/gpr/malformed-switch.ts
var split2 = (text) => text.trim().split(/\s+/);
var SEVERAL = { fault: "is several arguments in one string", mend: split2 };
var WELL_FORMED = /^-\S*$/;
var MALFORMATIONS = [
  {
    pattern: /^[\u2010-\u2015\u2212]+\w\S*$/,
    fault: "begins with a typographic dash",
    mend: (text) => [text.replace(/^\W/, "-")]
  },
  { pattern: /^(?:gnat[\w]+|O[0-3s])$/, fault: "lacks its dash", mend: (text) => [`-${text}`] },
  { pattern: /^\s+-[\w-]/, fault: "begins with a space", mend: split2 },
  {
    pattern: /^-(?:gnat(?![yV]|e[cDpmT])|[gO](?!nat)|l|f|m|W(?!no-))[\w.+-]*\s+$/,
    fault: "ends with a space",
    mend: split2
  },
  { ...SEVERAL, pattern: /^(?:-(?:framework|Xlinker|include|[lxT])|--param)\s+\S+$/ },
  { ...SEVERAL, pattern: /^-framework\s+\w+\s+-/ },
  {
    pattern: /^-Wl,(?:-(?:rpath|Map|T|framework|soname)|--[a-z-]+)\s+[^\s-]\S*$/,
    fault: "has a space where -Wl needs a comma",
    mend: (text) => [split2(text).join(",")]
  },
  {
    pattern: /^-(?:[IL]|isystem)\s+[^\s-]\S*$/,
    fault: "has a space after the switch",
    instead: "looks for a folder whose name begins with a space",
    mend: (text) => [split2(text).join("")]
  },
  { ...SEVERAL, pattern: /^-[IL]\S+\s+-[DILl]\S/, instead: "takes it all for one folder" },
  { ...SEVERAL, pattern: /^-D[^\s"']+\s+-[DI]\S/, instead: "takes it all for one macro" },
  { ...SEVERAL, pattern: /^-gnaty\S*\s+-gnat/, instead: "takes it all for style checks" },
  {
    ...SEVERAL,
    pattern: /^-(?:Wno-\S+|Wl,[^\s,]+,\S+)\s+--?\w/,
    instead: "takes it all for the first"
  },
  { ...SEVERAL, pattern: /^-(?:Wl,-[\w-]+|(?:std|m[a-z-]+)=[\w.+-]+)\s+--?\w/ },
  { ...SEVERAL, pattern: /^-(?![ABDFILUaeiou]|gnaty|gnate[cDpmT])[\w.+-]+\s+--?\w/ }
];
var malformed_switch_default = {
  id: "gpr/malformed-switch",
  summary: "A string holds several switches, or a stray space or dash spoils one.",
  level: "error",
  checks: {
    "gpr/switches": ({ list }) => mapPresent(switchesIn(list), (one) => malformed(list, one))
  }
};
function malformed(list, { item, text, mayBeOperand }) {
  if (WELL_FORMED.test(text)) return void 0;
  const found = MALFORMATIONS.find(({ pattern }) => pattern.test(text));
  if (!found || mayBeOperand && /^\w/.test(text)) return void 0;
  const { fault, instead, mend } = found;
  const { effect, ...verdict } = refusalOf(list);
  const meant = mend(text);
  const remedy = `write ${meant.map(quote).join(", ")}`;
  const at = listedLiteral(item);
  const program = programOf(list);
  return {
    message: `${quote(text)} ${fault}, and ${program} ${instead ?? `refuses it, ${effect}`}`,
    remedy,
    fix: at && { description: remedy, safe: !instead, edits: [{ at, text: asLiterals(meant) }] },
    ...placed(list, item),
    ...instead ? { outcome: "accepted" } : verdict
  };
}

// rules/gpr/misplaced-declaration.ts
var misplaced_declaration_default = {
  id: "gpr/misplaced-declaration",
  summary: "A variable is first declared inside a case.",
  level: "warning",
  checks: {
    "gpr/late-variable": (fact, { tool: tool2 }) => ({
      message: `variable ${quote(fact.name)} is first declared inside a case${consequence(fact, tool2)}`,
      remedy: "declare it with a first value before the case"
    })
  }
};

// rules/gpr/switches/moving.ts
var LONGEST_LIST = 200;
function moveFix(list, home) {
  const { span, value } = list.setting.statement;
  const items = value?.kind === "list" ? value.items : [];
  if (items.length > LONGEST_LIST) return void 0;
  const texts = items.flatMap((item) => item.kind === "text" ? item.value : []);
  const isPlain = texts.length === items.length && !/--\s|""|args"/.test(textOf(span));
  const moved = texts.filter((text) => homeOf(text, list.tool, list.language) === home);
  const addition = isPlain && moved.length > 0 && declaration(list, home, asLiterals(moved));
  if (!value || !addition) return void 0;
  const kept = texts.filter((text) => !moved.includes(text));
  return {
    description: `move ${moved.join(" ")} to where it is used`,
    safe: false,
    edits: [{ at: value.span, text: `(${asLiterals(kept)})` }, addition]
  };
}
function declaration(list, home, literals) {
  const { project, language: language2 = "ada", setting } = list;
  const { statement } = setting;
  const holder = [...project.packages.values()].find(({ node }) => node.body.includes(statement));
  if (!holder || setting.index?.toLowerCase() !== language2) return void 0;
  const value = `("${titled(language2)}") use (${literals});`;
  if (home === "compiler" && holder.name === "builder") {
    const isFree = !/global_compilation_switches/i.test(textOf(holder.node.span)) && !holder.parent;
    return isFree ? after(statement, [`for Global_Compilation_Switches ${value}`]) : void 0;
  }
  const isPackage = ["compiler", "binder", "linker", "builder"].includes(home);
  if (!isPackage || project.package(home) || project.hasUnknownBase) return void 0;
  const name = titled(home);
  return after(holder.node, [`package ${name} is`, `   for Switches ${value}`, `end ${name};`]);
}
function after({ span }, lines) {
  const { source, start, end } = span;
  const indent = /^[ \t]*/.exec(source.lineText(source.positionOf(start).line))?.[0] ?? "";
  const newline = source.text.includes("\r\n") ? "\r\n" : "\n";
  return { at: source.span(end, end), text: lines.map((line) => newline + indent + line).join("") };
}

// rules/gpr/misplaced-switch.ts
var HOMES = {
  ada: ["the Ada compiler", 'give it only to the language "Ada"'],
  compiler: [
    "the compiler",
    "move it to package Compiler, or to Builder'Global_Compilation_Switches"
  ],
  binder: ["the binder", "move it to package Binder"],
  linker: ["the linker", "move it to package Linker"],
  ld: ["ld", 'put "-Wl," before it, in package Linker'],
  builder: ["gprbuild", "move it to package Builder"],
  "command line": ["gprbuild's command line", "give it on the command line"]
};
var misplaced_switch_default = {
  id: "gpr/misplaced-switch",
  summary: "A switch is given to a program that refuses it, and belongs to another.",
  level: "error",
  checks: {
    "gpr/switches": ({ list, engine }) => underEngine(
      mapPresent(switchesIn(list), (one) => misplaced2(list, one)),
      engine
    ).map((report2) => list.isCertain ? report2 : { ...report2, outcome: "accepted" })
  }
};
function misplaced2(list, one) {
  const { item, text, mayBeOperand } = one;
  const home = homeOf(text, list.tool, list.language);
  if (!home || home === "ld" && mayBeOperand) return void 0;
  const [owner, remedy] = HOMES[home];
  const isInBuilder = list.tool === "builder";
  const refuser = home === "ld" && !isInBuilder ? "gcc" : programOf(list);
  const place = isInBuilder ? " in package Builder" : "";
  return {
    message: `${quote(text)} is a switch for ${owner}, and ${refuser} refuses it${place}, ${refusalOf(list).effect}`,
    remedy,
    fix: fixFor(list, one, home),
    ...placed(list, item),
    ...isInBuilder && GPRBUILD_REFUSES
  };
}
function fixFor(list, { item, text, index }, home) {
  const at = listedLiteral(item);
  if (!at) return void 0;
  if (home !== "ld")
    return at.source === list.project.file.tree.source ? moveFix(list, home) : void 0;
  const next = list.items[index + 1]?.text ?? "-";
  if (list.tool !== "linker" || !next.startsWith("-")) return void 0;
  const edits = [{ at, text: asLiterals([`-Wl,${text}`]) }];
  return { description: 'put "-Wl," before it', safe: false, edits };
}

// rules/gpr/missing-attribute.ts
var missing_attribute_default = {
  id: "gpr/missing-attribute",
  summary: "A library lacks its name or folder, or an aggregate its members.",
  level: "error",
  checks: { "gpr/project": judging(findFaults10) }
};
function findFaults10({ project }) {
  const { base, file, isLibrary, hasUnknownBase } = project;
  if (project.hasMisspeltAttribute) return void 0;
  if (file.isAggregate && !project.own("project_files"))
    return [lacks(project, ["Project_Files"], REFUSED)];
  if (!isLibrary || hasUnknownBase) return void 0;
  const missing = ["Library_Name", "Library_Dir"].filter(
    (name) => !project.nearest(name.toLowerCase())
  );
  if (missing.length > 0) return [lacks(project, missing, base ? GPR2_REFUSES : REFUSED)];
  if (project.own("library_dir")) return void 0;
  const fault = lacks(
    project,
    ["Library_Dir"],
    base?.isLibrary ? GPRBUILD_REFUSES : { outcome: "accepted" }
  );
  return [{ ...fault, message: `${fault.message} of its own, and gprbuild does not inherit it` }];
}
function lacks({ kind, name }, attributes, verdict) {
  return {
    message: `${kind} project ${name} has no ${attributes.join(" and no ")}`,
    remedy: `declare ${listOf(attributes)}`,
    ...verdict
  };
}

// rules/gpr/not-allowed-in-kind.ts
var not_allowed_in_kind_default = {
  id: "gpr/not-allowed-in-kind",
  summary: "A project declares something that its kind of project may not.",
  level: "error",
  checks: {
    "gpr/file": judging(forbiddenDeclarations),
    "gpr/project": judging(contradictions),
    "gpr/tree": judging(abstractWithSources)
  }
};
function forbiddenDeclarations({ file }) {
  const { packages, attributes } = forbiddenIn(file.qualifier);
  const faults = [];
  const visit = (scope, statement) => {
    if (statement.kind !== "assignment") {
      for (let $items = childStatements(statement), $index = 0; $index < $items.length; $index++) {
        const child = $items[$index];
        visit(scope, child);
      }
    } else if (statement.form === "for") {
      const name = folded(statement.name);
      if (attributes.has(name) && attributesOf(scope)?.has(name))
        faults.push(notAllowed("attribute", statement.name, file));
    }
  };
  for (let $items = file.node.body, $index = 0; $index < $items.length; $index++) {
    const item = $items[$index];
    {
      const name = item.kind === "unit" ? item.name : void 0;
      const scope = folded(name);
      if (name && packages.has(scope)) faults.push(notAllowed("package", name, file));
      else visit(scope, item);
    }
  }
  return faults;
}
function notAllowed(what, { text, span }, { isAggregate, qualifier }) {
  const place = isAggregate ? `an ${qualifier} project` : "a project that is no aggregate";
  return {
    message: `${what} ${text} is not allowed in ${place}`,
    at: span,
    remedy: isAggregate ? "move it to the members" : "remove it, or declare the project an aggregate",
    ...GPRBUILD_REFUSES
  };
}
function contradictions({ project }) {
  return [mainsOfLibrary(project), wrongQualifier(project)].filter((fault) => fault !== void 0);
}
function mainsOfLibrary(project) {
  const main = project.kind === "library" ? project.own("main") : void 0;
  if (!main || knownStringsOf(main.value).length === 0) return void 0;
  return {
    message: `library project ${project.name} cannot have mains`,
    at: main.statement.span,
    remedy: "move Main to a project that imports the library",
    ...GPRBUILD_REFUSES
  };
}
function wrongQualifier(project) {
  const { file, sourceless } = project;
  if (file.extension || file.isAggregate) return void 0;
  const isEmpty2 = sourceless !== void 0 || file.qualifier === "abstract";
  if (!isEmpty2 && file.qualifier !== "standard") return void 0;
  const isLibrary = project.isLibrary || project.namesLibrary;
  if (isLibrary && isEmpty2 && !project.mayBeExternallyBuilt) {
    return {
      message: `project ${project.name} is a library but ${sourceless ? "declares that it has no sources" : "is abstract"}`,
      remedy: "give it sources, or leave Library_Name and Library_Dir to the projects that have some",
      ...REFUSED
    };
  }
  if (file.qualifier !== "standard" || !(isLibrary || sourceless)) return void 0;
  return {
    message: `standard project ${project.name} cannot ${isLibrary ? "be a library" : "be without sources"}`,
    remedy: `declare it ${isLibrary ? "a library" : "an abstract"} project`,
    ...REFUSED
  };
}
function abstractWithSources({ tree, usage }) {
  return tree.projects.filter((project) => project.kind === "abstract" && !tree.extensions.has(project)).filter(({ file }) => !usage.isNamedByBrokenFile(file)).flatMap(sourcesOfAbstract);
}
function sourcesOfAbstract(project) {
  const settings = ["source_dirs", "source_files", "languages"].flatMap(
    (name) => project.own(name) ?? []
  );
  const [first] = settings;
  const mayBeEmpty = settings.some(({ value }) => knownStringsOf(value).length === 0);
  if (!first || mayBeEmpty || isEmptyList(project.setting("languages")?.value)) return [];
  return [
    {
      message: `abstract project ${project.name} sets ${first.statement.name.text} as if it had sources`,
      at: first.statement.span,
      remedy: 'add "for Source_Files use ();", or remove "abstract"',
      ...REFUSED
    }
  ];
}

// rules/gpr/outside-value.ts
var STATES = {
  external: "has no default and is not given in gpr.externals or with -X",
  attribute: "gets its value from the toolchain",
  file: "is not in the workspace"
};
var outside_value_default = {
  id: "gpr/outside-value",
  summary: "A value comes from the environment or the toolchain, so it is not known.",
  level: "note",
  meansUnchecked: true,
  checks: {
    "gpr/outside-value": ({ what, name }) => ({
      message: `${what} ${quote(name)} ${STATES[what]}, so what depends on it is not checked`,
      key: name,
      cause: `${what} ${name}`
    })
  }
};

// rules/gpr/overwritten-attribute.ts
var overwritten_attribute_default = {
  id: "gpr/overwritten-attribute",
  summary: "An attribute is set again before anything has read it, so the first value is lost.",
  level: "warning",
  checks: { "gpr/file": findOverwritten }
};
function findOverwritten({ file }) {
  const repetitions = repetitionsIn("", file.node.body);
  if (repetitions.length === 0) return void 0;
  const reads = ownReads(file);
  return mapPresent(repetitions, ({ scope, first, second }) => {
    const all = reads.get(canonicalName(scope, second.name.text)) ?? [];
    const next = all[countLeading(all, ({ span }) => span.start <= first.span.end)];
    const isRead = next !== void 0 && next.span.end < second.span.end;
    return isRead || writtenValue(first) === writtenValue(second) ? void 0 : report(first, second);
  });
}
function repetitionsIn(scope, block, found = []) {
  if (block.length > 1) {
    const latest = /* @__PURE__ */ new Map();
    for (let $items = block.filter(declaresAttribute), $index = 0; $index < $items.length; $index++) {
      const second = $items[$index];
      {
        const key = keyDeclaredBy(scope, second);
        const first = latest.get(key);
        if (first) found.push({ scope, first, second });
        latest.set(key, second);
      }
    }
  }
  for (let $items = block, $index = 0; $index < $items.length; $index++) {
    const statement = $items[$index];
    {
      if (statement.kind === "unit") repetitionsIn(folded(statement.name), statement.body, found);
      if (statement.kind !== "conditional") continue;
      for (let $items2 = statement.branches, $index2 = 0; $index2 < $items2.length; $index2++) {
        const { body } = $items2[$index2];
        repetitionsIn(scope, body, found);
      }
    }
  }
  return found;
}
function declaresAttribute(statement) {
  return statement.kind === "assignment" && statement.form === "for" && statement.index?.kind !== "call";
}
function ownReads({ node, key }) {
  const packages = node.body.flatMap(
    (statement) => statement.kind === "unit" ? folded(statement.name) : []
  );
  const prefixes = new Set(
    ["project", key].flatMap((own) => [own, ...packages.map((name) => `${own}.${name}`)]).concat(packages)
  );
  const references = allExpressions(node.body).filter((expression) => expression.kind === "reference").filter(({ attribute, path }) => attribute && prefixes.has(dotted(path).toLowerCase())).sort((a, b) => a.span.start - b.span.start);
  return groupBy(
    references,
    ({ attribute, path }) => canonicalName(folded(path.at(-1)), folded(attribute))
  );
}
function writtenValue({ value, span }) {
  return textOf(value?.span ?? span);
}
function report(first, second) {
  const attribute = showAttribute({ statement: second, index: literalOf(second.index)?.value });
  return {
    message: `${attribute} is set again, which discards its earlier value`,
    at: second.span,
    remedy: "remove one of the two, or read the attribute in the second to add to it",
    related: [{ at: first.span, message: "this value is never used" }]
  };
}

// rules/gpr/package-replaces-base.ts
var package_replaces_base_default = {
  id: "gpr/package-replaces-base",
  summary: "A package takes the place of the base project's, and drops what that one sets.",
  level: "warning",
  checks: {
    "gpr/project": ({ project: { base, packages } }) => base && mapPresent(
      [...packages.values()],
      (scope) => scope.displaced && reportLoss(scope, scope.displaced)
    )
  }
};
function reportLoss(scope, replaced) {
  const { name, parents } = scope.node;
  const lost = [...replaced.settings.values()].filter((setting) => isLost(setting, scope));
  if (!name || lost.length === 0) return void 0;
  const original = `${replaced.owner.name}.${name.text}`;
  const edits = [
    { at: name.span.source.span(name.span.end, name.span.end), text: ` extends ${original}` }
  ];
  return {
    message: `package ${name.text} replaces all of ${original}, so ${scope.owner.name} loses ${listOf(lost.map(showAttribute))}`,
    at: name.span,
    remedy: `write ${quote(`package ${name.text} extends ${original} is`)} to keep what it does not set`,
    related: lost.slice(0, MOST_SHOWN).map(({ statement }) => ({ at: statement.span, message: "this is lost" })),
    fix: parents.length > 0 ? void 0 : { description: `make it extend ${original}`, safe: false, edits }
  };
}
var MOST_SHOWN = 5;
function isLost({ name, index, value }, scope) {
  const alike = SWITCHES.includes(name) ? SWITCHES : [name];
  const isSetAgain = alike.some(
    (other) => scope.mayHold(other) || scope.settings.has(attributeKey(other, index))
  );
  return !isSetAgain && !isEmptyList(value);
}

// rules/gpr/repeated-source.ts
var repeated_source_default = {
  id: "gpr/repeated-source",
  summary: "Source_Files has one name twice, in place of a file that is now left out.",
  level: "warning",
  checks: {
    "gpr/project": (fact) => fact.project.own("source_files") && findRepeated(fact)
  }
};
var MOST_LEFT_OUT = 3;
function* findRepeated({ project, usage }) {
  const listed = knownStringsOf(project.own("source_files")?.value);
  if (listed.length < 2) return;
  const leftOut = lazy(() => {
    const naming = Naming.of(project);
    const isUsed = (name) => usage.evaluationsOf(project.file).some(({ sources }) => sources.files.has(name));
    return project.filesAtHand.map(({ name }) => name).filter((name) => naming.roleOf(name) && !isUsed(name));
  });
  for (const [first, second] of groupBy(listed, ({ text }) => text).values()) {
    if (!second || second.at === first.at) continue;
    const otherParts = leftOut().filter(
      (name) => withoutSuffix(name) === withoutSuffix(second.text)
    );
    const meant = otherParts.length > 0 || leftOut().length > MOST_LEFT_OUT ? otherParts : leftOut();
    if (meant.length === 0) continue;
    yield {
      message: `Source_Files names ${quote(second.text)} twice and leaves out ${listOf(meant.map(quote))}, which gprbuild therefore does not use`,
      at: second.at,
      remedy: "correct or remove one of the two",
      related: [{ at: first.at, message: "first named here" }],
      key: second.text
    };
  }
}
function withoutSuffix(name) {
  return name.replace(/\.[^.]*$/, "");
}

// rules/gpr/same-object-name.ts
var same_object_name_default = {
  id: "gpr/same-object-name",
  summary: "Two sources of one project would be compiled to the same object file.",
  level: "warning",
  checks: { "gpr/project": judging(findFaults11) }
};
var COMPILED_LANGUAGES = new Set(words("ada c c++ asm asm2 asm_cpp fortran"));
var namesakesIn = /* @__PURE__ */ new WeakMap();
function findFaults11({ project }) {
  const clashes2 = getOrAdd(namesakesIn, project.sources, () => findNamesakes(project)).flatMap(
    (group) => {
      const files = group.filter(({ language: language2 }) => givesUsualObject(project, language2));
      const own2 = files.findLast(({ owner }) => owner === project.file);
      const other2 = files.find(({ language: language2 }) => language2 !== own2?.language);
      return own2 && other2 ? { own: own2, other: other2 } : [];
    }
  );
  if (!clashes2[0]) return [];
  const { own, other } = clashes2[0];
  const more = clashes2.length > 1 ? ` (and likewise ${plural(clashes2.length - 1, "more pair")})` : "";
  return [
    {
      message: `${quote(other.path)} and ${quote(own.path)} of project ${project.name} would both be compiled to ${quote(`${stemOf(own.name)}.o`)}${more}`,
      remedy: `rename one, or give its language an Object_File_Suffix of its own in package Compiler`,
      key: stemOf(own.name),
      ...GPRBUILD_REFUSES
    }
  ];
}
function findNamesakes({ sources, file: { spelling } }) {
  const files = [...sources.files.values()];
  if (!files.some(({ language: language2, part }) => language2 !== "ada" && part === "body")) return [];
  const parts = new Set(files.flatMap(({ unitParts }) => unitParts));
  const compiled = files.filter((file) => hasObject(file, parts));
  const groups = groupBy(compiled, ({ name }) => spelling.fold(stemOf(name)));
  return [...groups.values()].filter((group) => group.length > 1);
}
function hasObject({ language: language2, part, units }, parts) {
  if (language2 !== "ada") return part === "body";
  const [unit = ""] = units;
  if (units.length > 1) return false;
  if (part === "spec") return !parts.has(`body ${unit}`);
  const mayBeSubunit = unit.includes(".") && !parts.has(`spec ${unit}`);
  return !mayBeSubunit;
}
function givesUsualObject(project, language2) {
  const compiler = project.package("compiler");
  const suffix = compiler?.settings.get(attributeKey("object_file_suffix", language2))?.value;
  return COMPILED_LANGUAGES.has(language2) && !(compiler ? compiler.mayHold("object_file_suffix") : project.hasUnknownBase) && !project.mayLackCompiler(language2) && (!suffix || suffix.isKnown && suffix.text === ".o") && !project.nearest(attributeKey("object_generated", language2));
}

// rules/gpr/shared-object-dir.ts
var shared_object_dir_default = {
  id: "gpr/shared-object-dir",
  summary: "An extending project with Ada sources of its own has the object folder of a base.",
  level: "warning",
  checks: { "gpr/project": judging(findFaults12) }
};
function hasObjectFolder(project) {
  if (project.kind === "abstract") return false;
  return !project.sourceless || project.own("object_dir") !== void 0;
}
function findFaults12({ project }) {
  const folder = project.base && project.folder("object_dir");
  if (folder === void 0 || !project.sources.own.some(({ language: language2 }) => language2 === "ada"))
    return void 0;
  const base = project.chain.slice(1).find((other) => hasObjectFolder(other) && other.folder("object_dir") === folder);
  if (!base) return void 0;
  return [
    {
      message: `project ${project.name} has Ada sources of its own and the same object folder ${quote(folder)} as its base ${base.name}`,
      remedy: `give ${project.name} an Object_Dir of its own`,
      related: [project, base].flatMap((owner) => {
        const at = owner.own("object_dir")?.statement.span;
        return at ? { at, message: `the object folder of ${owner.name}` } : [];
      }),
      ...GPRBUILD_REFUSES
    }
  ];
}

// rules/gpr/unusable-mains.ts
function spellingsOf2(name) {
  return [name, ...[...name.matchAll(/\./g)].map(({ index }) => name.slice(0, index))];
}
function misplacedMain(project, main, { name, path }) {
  const { spelling } = project.file;
  const { fold } = spelling;
  const tail = fold(spelling.slashed(main.text).replace(/^(?:\.\.?\/)+/, ""));
  const isPlainPath = tail.includes("/") && !/^\/|:|\/[./]/.test(tail);
  if (!isPlainPath) return [];
  if (fold(`/${path}`).endsWith(`/${tail}`) || tail.endsWith(fold(`/${path}`))) return [];
  if (!project.sources.isComplete || !tail.endsWith(fold(name))) return [];
  return [
    {
      message: `main ${quote(main.text)} has the wrong folder for the source ${quote(relativePath(project.file.folder, path))}`,
      at: main.at,
      remedy: `write ${quote(name)}, since a main needs no folder`,
      key: main.text,
      ...GPRBUILD_REFUSES
    }
  ];
}
function unusableMain(project, main, file, tree) {
  const { fold } = project.file.spelling;
  const isMain = ({ name }) => spellingsOf2(fold(name)).includes(fold(file));
  const hasMain = ({ sources }) => sources.files.has(file) || [...sources.files.values()].some(isMain);
  if (hasMain(project)) return [];
  const holders = tree.projects.filter((other) => !tree.extensions.has(other) && hasMain(other));
  const subject = `main ${quote(main.text)} of project ${project.name}`;
  const verdict = { key: main.text, ...GPRBUILD_REFUSES };
  const [holder] = holders;
  if (holder) {
    if (!holders.every(({ isLibrary }) => isLibrary)) return [];
    return [
      {
        message: `${subject} is a source of the library ${holder.name}`,
        at: main.at,
        remedy: `move the file from the library to a source folder of ${project.name}`,
        ...verdict
      }
    ];
  }
  const lost = project.chain.flatMap(({ sources }) => sources.lost);
  const exclusion = lost.find((one) => isMain(one.file) && !("owner" in one.by))?.by;
  if (!exclusion || "owner" in exclusion) return [];
  return [
    {
      message: `${subject} is excluded from its sources`,
      at: project.own("main") ? main.at : exclusion,
      remedy: `give ${project.name} a Main without it`,
      related: [
        { at: main.at, message: "named here" },
        { at: exclusion, message: "excluded here" }
      ],
      ...verdict
    }
  ];
}

// rules/gpr/unknown-source.ts
var unknown_source_default = {
  id: "gpr/unknown-source",
  summary: "A main, an interface or a list of files names something that is not a source.",
  level: "error",
  checks: {
    "gpr/absent-source": (fact, { tool: tool2 }) => {
      const { suggestion, fix } = respell(fact.name, fact.candidates, fact.at);
      const others = fact.others.length > 0 ? ` (and likewise ${listOf(fact.others.map(quote))})` : "";
      const state = fact.hasNoLanguage ? "belongs to none of the project's languages" : "is in none of the source folders";
      return {
        message: `${fact.attribute} names ${quote(fact.name)}, which ${state}${others}${consequence(fact, tool2)}${suggestion}`,
        remedy: fact.hasNoLanguage ? "add its language to Languages, or correct its name" : "correct or remove the name, which takes no folder",
        key: fact.name,
        fix
      };
    },
    "gpr/project": judging(unknownInterfaces),
    "gpr/tree": judging(unknownMains)
  }
};
function misspelt({ text, at }, candidates) {
  return { ...respell(text, candidates, at), at, key: text };
}
function soughtIn({ sources }, names) {
  return {
    paths: sources.folders.flatMap((folder) => names.map((name) => childPath(folder, name)))
  };
}
function excused(message, { text, at }, sought) {
  return { message, at, key: text, outcome: "unknown", sought: { ...sought, isSilent: true } };
}
function* unknownMains({ tree, usage }) {
  const known = lazy(
    () => tree.projects.flatMap(({ sources }) => [...sources.files.keys()]).flatMap(spellingsOf2)
  );
  const knownTo = cached(({ fold }) => new Set(known().map(fold)));
  const doubt = lazy(() => doubtAbout(tree));
  for (let $items = tree.starts, $index = 0; $index < $items.length; $index++) {
    const project = $items[$index];
    {
      const { sources, name } = project;
      const { spelling } = project.file;
      const mains = project.setting("main")?.value;
      if (!mains || project.kind !== "standard" || usage.isNamedByBrokenFile(project.file)) continue;
      for (let $items2 = knownStringsOf(mains), $index2 = 0; $index2 < $items2.length; $index2++) {
        const main = $items2[$index2];
        {
          const file = nameOf(spelling.slashed(main.text));
          const names = [file, `${file}.adb`];
          const source = sources.files.get(file) ?? sources.files.get(`${file}.adb`);
          if (source) {
            yield* misplacedMain(project, main, source);
            continue;
          }
          if (knownTo(spelling).has(spelling.fold(file))) {
            const isCertain = doubt() !== "unknown" && !names.some(sources.mayAlsoHold);
            if (isCertain) yield* unusableMain(project, main, file, tree);
            continue;
          }
          const fault = `main ${quote(main.text)} is not a source of project ${name}`;
          if (doubt() === "unknown" || names.some(sources.mayAlsoHold)) {
            yield excused(fault, main, soughtIn(project, names));
            continue;
          }
          const isIrregular = [...sources.irregular].some((other) => spellingsOf2(other).includes(file));
          if (isIrregular) {
            yield {
              message: `${fault}: its name does not follow the naming scheme`,
              at: main.at,
              remedy: "rename the file after its unit, in lower case",
              ...GPRBUILD_REFUSES
            };
          } else {
            yield {
              message: doubt() ? `${fault}, so the build fails unless an installed library has it` : fault,
              remedy: "correct the name, or add its folder to Source_Dirs",
              ...misspelt(main, sources.files.keys()),
              sought: soughtIn(project, names),
              ...doubt() ? { outcome: "accepted" } : REFUSED
            };
          }
        }
      }
    }
  }
}
function doubtAbout({ projects }) {
  const unread = projects.flatMap(({ links }) => links.filter(({ target }) => !target));
  const isAtFault = unread.some(({ fact }) => fact.outcome !== "unknown");
  if (isAtFault || projects.some(({ sources }) => !sources.isComplete)) return "unknown";
  return unread.every(({ clause: clause2 }) => isGeneratedConfig(clause2)) ? void 0 : "unlikely";
}
function unknownInterfaces({ project }) {
  const { sources, kind, isLibrary } = project;
  if (!isLibrary && !project.setting("interfaces")) return void 0;
  if (!sources.isComplete || kind === "abstract" || project.file.isAggregate || project.sourceless)
    return void 0;
  return [
    ...unknownAmong(project, "interfaces", ({ name }) => [name]),
    ...isLibrary ? unknownAmong(project, "library_interface", ({ units }) => units) : []
  ];
}
function* unknownAmong(project, attribute, namesOf2) {
  const setting = project.setting(attribute);
  if (!setting) return;
  const { files, lost, irregular, mayAlsoHold } = project.sources;
  const isUnit = attribute === "library_interface";
  const names = new Set([...files.values()].flatMap(namesOf2));
  for (let $items = knownStringsOf(setting.value), $index = 0; $index < $items.length; $index++) {
    const entry = $items[$index];
    {
      const name = isUnit ? entry.text.toLowerCase() : entry.text;
      const fileName = isUnit ? `${name.replaceAll(".", "-")}.ads` : name;
      if (isUnit ? names.has(name) : files.has(name)) continue;
      const subject = `${setting.statement.name.text} names ${quote(entry.text)}`;
      if (mayAlsoHold(fileName)) {
        yield excused(subject, entry, soughtIn(project, [fileName]));
        continue;
      }
      const exclusion = lost.find(({ file }) => namesOf2(file).includes(name))?.by;
      if (exclusion && !("owner" in exclusion)) {
        yield {
          message: `${subject}, which project ${project.name} excludes`,
          at: project.own(attribute) ? setting.statement.span : exclusion,
          remedy: `give ${project.name} a ${setting.statement.name.text} without it`,
          related: [
            { at: entry.at, message: "named here" },
            { at: exclusion, message: "excluded here" }
          ],
          key: name,
          ...GPR2_REFUSES
        };
      } else if (project.own(attribute)) {
        const isIrregular = [...irregular].some(
          (other) => other.toLowerCase() === fileName.toLowerCase()
        );
        yield {
          message: `${subject}, which is not a ${isUnit ? "unit" : "source"} of project ${project.name}`,
          remedy: "correct or remove the name",
          ...misspelt(entry, names),
          ...isIrregular ? GPRBUILD_REFUSES : REFUSED
        };
      }
    }
  }
}

// rules/gpr/unread-crate-setting.ts
var unread_crate_setting_default = {
  id: "gpr/unread-crate-setting",
  summary: "An Alire manifest sets an external or switches that no project reads.",
  level: "warning",
  checks: {
    "gpr/crate": (crate) => {
      const { manifest, projectFiles: projectFiles2, usage } = crate;
      if (manifest.externals.length === 0 && manifest.switches.length === 0) return void 0;
      const all = [...usage.projects];
      const starts = all.filter(({ file }) => projectFiles2.includes(file.path));
      const loaded = new Set(starts.map(({ file }) => file.path));
      if (loaded.size === 0 || projectFiles2.some((path) => !loaded.has(path))) return void 0;
      const built = closure(
        starts,
        ({ links }) => links.flatMap(({ target }) => target ? usage.evaluationsOf(target) : [])
      );
      return [
        ...unreadExternals(crate, all, [...built]),
        ...unreadSwitches(crate, all, [...built])
      ];
    }
  }
};
function mayHaveMore({ links, file }) {
  return file.isAggregate || links.some(({ target }) => !target);
}
function unreadExternals(crate, all, built) {
  const { manifest, unknownCrates, runsCommands } = crate;
  const read3 = new Set(all.flatMap(({ file }) => file.externalNames));
  const set2 = new Set(manifest.externals.map(({ name }) => name.text));
  const unset = built.flatMap(({ file }) => file.externalNames).filter((name) => !set2.has(name));
  const isAllSeen = unknownCrates.length === 0 && !runsCommands && !built.some(mayHaveMore);
  return manifest.externals.flatMap(({ name: { text, span: at } }) => {
    if (read3.has(text)) return [];
    const unread = `no project reads the external ${quote(text)}, so setting it does nothing`;
    if (MANIFEST_KEYS.includes(text)) {
      return [{ at, key: text, message: unread, remedy: "move the key above the first table" }];
    }
    const meant = isAllSeen ? unset : nearest(text, unset).filter((name) => isSlip(text, name));
    if (!isAllSeen && meant.length === 0) return [];
    const { suggestion, fix } = respell(text, meant, at);
    const remedy = "correct the name, or remove it";
    return [{ at, key: text, message: unread + suggestion, remedy, fix }];
  });
}
function isSlip(name, other) {
  const firstWord = (text) => text.toLowerCase().replace(/_.*/s, "");
  return firstWord(name) === firstWord(other);
}
function unreadSwitches({ manifest }, all, built) {
  const { switches, switchesAt: at, generates, name, path } = manifest;
  const readsThem = ({ readCrateSwitches }) => readCrateSwitches.some((at2) => at2 === "obscured" || at2.path === path);
  const hasBroken = built.some(({ links }) => links.some(({ found, target }) => found && !target));
  if (switches.length === 0 || hasBroken || all.some(readsThem)) return [];
  const isGenerated = generates?.includes(".gpr");
  const variable = `${name.text}_config.${SWITCHES_VARIABLE}`;
  const why = isGenerated ? `no project reads ${variable}` : "alr is told to generate no configuration project";
  return [
    {
      at,
      key: "build-switches",
      message: `these switches never reach the compiler: ${why}`,
      remedy: isGenerated ? "use that variable in package Compiler, or remove the table" : "set them in package Compiler, and remove the table"
    }
  ];
}

// rules/gpr/unset-attribute.ts
var unset_attribute_default = {
  id: "gpr/unset-attribute",
  summary: "An attribute is read where nothing has set it, so the value is silently empty.",
  level: "warning",
  checks: {
    "gpr/unset-attribute": ({ scope, name, index, written, at, engine }) => {
      const key = attributeKey(name, index);
      if (isSetInSomeArm(scope, key)) return void 0;
      const alias = SWITCHES.includes(name) ? SWITCHES.find((other) => other !== name) : void 0;
      const twin = alias === void 0 ? void 0 : scope.settings.get(attributeKey(alias, index));
      const fault = `${quote(textOf(at))} is empty`;
      if (twin) {
        const meant = twin.statement.name.text;
        return {
          message: `${fault} in gprbuild: ${scope.owner.name} sets ${showAttribute(twin)}, which is another attribute`,
          remedy: `read ${meant} instead`,
          related: [{ at: twin.statement.span, message: "this is what is set" }],
          fix: {
            description: `read ${meant}`,
            safe: false,
            edits: [{ at: written.span, text: meant }]
          }
        };
      }
      const forOthers = scope.settings.get(attributeKey("switches", "others"));
      if (forOthers && alias && engine !== "gpr2") {
        return {
          message: `${fault} in gprbuild: ${scope.owner.name} sets ${showAttribute(forOthers)}, which a reference does not fall back on`,
          remedy: `read ${showAttribute(forOthers)} instead`,
          related: [{ at: forOthers.statement.span, message: "this is what is set" }]
        };
      }
      const withheld = scope.name ? void 0 : scope.owner.nearest(key);
      if (withheld) {
        return {
          message: `${fault} in gprbuild, which does not show what a base of ${scope.owner.name} sets`,
          remedy: "read it through the name of that base",
          related: [{ at: withheld.statement.span, message: "the base sets it here" }]
        };
      }
      if (!scope.name || scope.parent || scope.owner.file.path !== at.path) return void 0;
      return {
        message: `${fault}: nothing sets it before this line`,
        remedy: "set it, or read the attribute that is meant"
      };
    }
  }
};
function isSetInSomeArm(scope, key) {
  if (!scope) return false;
  const inArms = allStatements(scope.node.body.filter(({ kind }) => kind === "conditional"));
  const sets = inArms.some(
    (statement) => statement.kind === "assignment" && keyDeclaredBy(scope.name, statement) === key
  );
  return sets || isSetInSomeArm(scope.parent, key);
}

// rules/gpr/unused-index.ts
var unused_index_default = {
  id: "gpr/unused-index",
  summary: "Switches are given for a file or language that the project never compiles.",
  level: "warning",
  checks: { "gpr/project": findUnused }
};
var TOOLS = ["compiler", "builder", "binder", "linker"];
function findUnused(fact) {
  const absent = [];
  const unreached = [];
  for (let $items = TOOLS, $index = 0; $index < $items.length; $index++) {
    const name = $items[$index];
    {
      const scope = fact.project.packages.get(name);
      scope?.settings.forEach((setting) => {
        if (isForLanguage(setting, fact.project)) return;
        const ofFile = absentFile(scope, setting, fact.usage);
        const ofIndex = unreachedIndex(fact, scope, setting);
        if (ofFile) absent.push(ofFile);
        if (ofIndex) unreached.push(ofIndex);
      });
    }
  }
  return absent.concat(unreached);
}
function isForLanguage({ index = "" }, { sources }) {
  return GCC_LANGUAGES.has(index.toLowerCase()) && !sources.files.has(index);
}
function absentFile(scope, setting, usage) {
  const { file, name, sources } = scope.owner;
  const { index = "", statement } = setting;
  const namesFile = setting.name === "switches" && index.includes(".") && !/[*?[]/.test(index);
  if (!namesFile || sources.files.size === 0 || sources.files.has(index)) return void 0;
  if (!statement.index || !scope.declares(setting) || usage.isShared(scope, setting))
    return void 0;
  if (usage.evaluationsOf(file).some((project) => mayUse(project, index))) return void 0;
  const { suggestion, fix } = respell(index, sources.files.keys(), statement.index.span);
  return {
    message: `${quote(index)} is not a source of project ${name}, so these switches are never used${suggestion}`,
    at: statement.index.span,
    remedy: "correct the name, or move the switches to the project that has the file",
    fix
  };
}
function mayUse(project, name) {
  const { files, irregular, isComplete, mayAlsoHold } = project.sources;
  if (!isComplete || files.has(name) || irregular.has(name) || mayAlsoHold(name)) return true;
  return knownStringsOf(project.setting("main")?.value).some(({ text }) => name.startsWith(text));
}

// rules/gpr/unused-list.ts
var unused_list_default = {
  id: "gpr/unused-list",
  summary: "A list of names or switches is built in a variable that nothing reads.",
  level: "warning",
  checks: {
    "gpr/project": (fact) => assignsList(fact.project.file) ? findUnused2(fact) : void 0
  }
};
function assignsList({ tree }) {
  return /:=\s*\(/.test(tree.source.text);
}
function* findUnused2({ project, usage }) {
  const { file } = project;
  const isPublic = project.kind === "abstract" || project.sourceless || project.mayBeExternallyBuilt;
  if (isPublic || file.isTemplate || usage.isNamedByBrokenFile(file)) return;
  const assignments = allStatements(file.node.body).filter((statement) => statement.kind === "assignment").filter((statement) => statement.form === ":=" && !declaredType(statement));
  const reads = groupBy(
    allExpressions(file.node.body).filter(isVariable),
    ({ path }) => folded(path.at(-1))
  );
  for (const [key, declarations] of groupBy(assignments, ({ name }) => folded(name))) {
    const terms = declarations.flatMap(
      ({ value }) => value?.kind === "join" ? value.parts : value ?? []
    );
    const own = terms.filter((term) => isVariable(term) && dotted(term.path).toLowerCase() === key);
    const items = terms.filter((term) => !own.includes(term)).flatMap((term) => term.kind === "list" ? term.items : term);
    const isLiteralList = terms[0]?.kind === "list" && items.length > 0 && items.every(({ kind }) => kind === "text");
    if (!isLiteralList || (reads.get(key)?.length ?? 0) > own.length || usage.isReadOutside(file, key))
      continue;
    const [{ name }] = declarations;
    const texts = items.map((item) => quote(literalOf(item)?.value ?? ""));
    yield {
      message: `nothing reads variable ${name.text}, so the build does without ${listOf([...new Set(texts)])}`,
      at: name.span,
      remedy: "use it in the attribute that it is meant for, or remove it"
    };
  }
}
function isVariable(expression) {
  return expression.kind === "reference" && !expression.attribute;
}

// rules/gpr/wrong-kind.ts
var wrong_kind_default = {
  id: "gpr/wrong-kind",
  summary: "A string stands where a list is needed, or the reverse, or an index is out of place.",
  level: "error",
  checks: {
    "gpr/wrong-kind": (fact, { tool: tool2 }) => {
      const needsList = fact.expected === "list";
      const fault = `${fact.what} must be a ${fact.expected}, but this is a ${needsList ? "string" : "list"}`;
      const { source, start, end } = fact.at;
      const edits = [
        { at: source.span(start, start), text: "(" },
        { at: source.span(end, end), text: ")" }
      ];
      return {
        message: fault + consequence(fact, tool2),
        remedy: needsList ? "put it in parentheses" : 'give a single string, or join lists as in List & ("item")',
        fix: needsList ? { description: "put it in parentheses", safe: false, edits } : void 0
      };
    },
    "gpr/wrong-index": (fact, { tool: tool2 }) => ({
      message: `attribute ${fact.attribute} ${fact.isIndexed ? "needs an" : "takes no"} index${consequence(fact, tool2)}`,
      remedy: fact.isIndexed ? `add one, as in ${fact.attribute} ("Ada")` : "remove the index"
    })
  }
};

// rules/gpr/alire-wording.ts
var tool = "alr";
var alireReasons = {
  "gpr/alr-refuses": { tool },
  "gpr/not-toml": ({ complaint }) => ({
    tool,
    because: `it is not valid TOML (${complaint.replace(/^./, (first) => first.toLowerCase())})`
  }),
  "gpr/table-reopened": {
    because: "TOML lets a table be defined only once; alr may accept it, but the manifest is not checked",
    remedy: "put all keys of the table in one place"
  },
  "gpr/single-table": {
    tool,
    because: "it must be an array of tables",
    remedy: "put the name in double brackets"
  },
  "gpr/manifest-kind": ({ kind }) => ({ tool, expected: kind }),
  "gpr/manifest-range": ({ first, last }) => ({
    tool,
    expected: ["a number", first && `from ${first}`, last && `up to ${last}`].filter(Boolean).join(" ")
  }),
  "gpr/reserved-by-alire": { tool, because: "alr declares it itself", expected: "another name" },
  "gpr/unknown-to-alire": {
    because: "alr stops at a word that it does not know",
    remedy: "correct it, unless your version of alr knows it"
  },
  "gpr/not-in-build": {
    tool,
    because: "it is neither this crate nor one that it depends on",
    remedy: "correct the name, or add the crate to depends-on"
  },
  "gpr/pins-another": ({ name }) => ({
    tool,
    because: `that folder holds the crate ${quote(name.text)}`,
    remedy: "correct the path, or the name of the crate",
    related: [{ at: name.span, message: "named here" }]
  }),
  "gpr/default-project-file": ({ others }) => ({
    because: "without project-files, alr builds the file that is named after the crate",
    remedy: `rename ${listOf(others.map(quote), "or")}, or list it in project-files`
  }),
  "gpr/not-generated": (given) => ({
    ...notGenerated(given),
    related: [{ at: given.crate, message: "the crate is declared here" }]
  })
};
function notGenerated(given) {
  if (given.why === "elsewhere") {
    const instead = quote(given.instead);
    return { because: `alr generates ${instead} instead`, remedy: `write ${instead}` };
  }
  const setting = given.why === "disabled" ? "disabled = true" : "generate_gpr = false";
  return {
    because: `with ${setting}, alr does not generate it`,
    remedy: "stop naming it, or remove that line from [configuration]"
  };
}

// rules/gpr/wording.ts
var EXCUSES = {
  projectPath: "it may be installed on the project path",
  outside: "it lies outside",
  dependency: "it is a dependency of the crate, which alr provides",
  generated: "Alire or configure generates it",
  template: "it is generated from the template beside it",
  submodule: "it lies in a submodule",
  link: "it lies behind a link whose target is not there yet",
  emptyFolder: "it lies in a folder that is still empty",
  installed: "the project is externally built, and may describe an installed tree",
  placeholder: "it holds a placeholder that something fills in",
  ignored: "git ignores it, so something may generate it"
};
var OR_SET_WINDOWS = ", or set gpr.os to windows if the project is built only there";
var FLAWS = {
  "empty-name": { expected: "a name" },
  "standalone-name": {
    because: "a library with interfaces must be named like an Ada identifier",
    expected: "a letter, followed by letters, digits and single underscores"
  },
  "unit-name": { expected: 'the name of an Ada unit, such as "Parent.Child"' },
  "excluded-exception": {
    because: "package Naming names that file as the source of a unit",
    remedy: "remove it from one of the two"
  },
  "padded-line": {
    because: "the whole line is taken for the name of a file",
    remedy: "remove the spaces at its start and end"
  },
  "no-interfaces": {
    because: "a standalone library needs interfaces",
    remedy: 'declare Library_Interface or Interfaces, or use "no"'
  },
  "has-library-interface": {
    because: "Library_Interface makes a library standalone",
    remedy: "remove it, or use Interfaces in place of Library_Interface"
  },
  "dot-replacement": { expected: 'punctuation, such as "-" or "."' },
  "empty-suffix": { expected: 'a suffix, such as ".sep"' },
  "dotless-suffix": { expected: "a suffix with a dot in it" },
  "ambiguous-suffix": {
    because: "while Dot_Replacement is a dot, it could be part of the name of a unit",
    expected: "a suffix with one dot"
  }
};
var reasons = {
  ...alireReasons,
  "gpr/excused": ({ excuse }) => ({
    because: `${EXCUSES[excuse]}, and what depends on it is not checked`
  }),
  "gpr/read-from-template": ({ template }) => ({
    because: `its template ${quote(template)} is read instead, and what depends on a placeholder is not checked`
  }),
  "gpr/case-differs": ({ variant }) => ({
    because: `only its letter case differs from ${quote(variant)}`,
    remedy: `spell the path as it is on disk${OR_SET_WINDOWS}`
  }),
  "gpr/namesakes": ({ paths }) => ({
    because: `it may be installed, or be ${listOf(paths.map(quote), "or")}, which is read only if gpr.projectPath has its folder`,
    remedy: `add ${paths.length > 1 ? "the folder of the one that is meant" : quote(folderOf(paths[0] ?? ""))} to gpr.projectPath`
  }),
  "gpr/found-by-case": ({ path }) => ({
    because: `Windows and macOS take ${quote(path)}, but on Linux gprbuild stops unless such a project is installed`,
    remedy: "spell the name as it is on disk"
  }),
  "gpr/leftover": ({ user }) => ({
    because: `nothing imports this file and project ${user} uses its sources directly, so it is taken for the leftover of a vendored library and is not checked`,
    remedy: "delete or exclude the file"
  }),
  "gpr/backslash": {
    because: "a backslash separates folders only on Windows",
    remedy: `write "/" instead${OR_SET_WINDOWS}`
  },
  "gpr/linked-in-object-folder": {
    because: "the linker runs in the object folder, and the path counts from there",
    remedy: "put Project'Project_Dir before the path"
  },
  "gpr/no-match": { because: "the pattern matches no project file" },
  "gpr/found-from-start": ({ path, start, folder }) => ({
    because: `${quote(path)} is found only while gprbuild is started in ${start === ROOT ? "the top folder" : quote(start)}`,
    remedy: `write ${quote(relativePath(folder, path))}, or add its folder to gpr.projectPath`
  }),
  "gpr/import-cycle": { because: "only a limited with may close a cycle" },
  "gpr/member-cycle": { remedy: "take one out of Project_Files" },
  "gpr/same-project-name": {
    because: "all projects that are loaded together need different names"
  },
  "gpr/same-library-name": {
    because: "all libraries that are loaded together need different names"
  },
  "gpr/same-package-name": {
    because: "only GPR2 goes on, with the last of them",
    remedy: "merge the two"
  },
  "gpr/type-like-variable": { because: "a type cannot have the name of a variable" },
  "gpr/not-imported": {
    because: "only this project, its bases and what it imports itself are visible",
    remedy: "correct the name, or add a with clause for it"
  },
  "gpr/probably-not-imported": {
    because: "no with clause names it, so gprbuild stops unless one of the missing imports is a project of that name or extends one",
    remedy: "correct the name, or add a with clause for it"
  },
  "gpr/limited": ({ clause: clause2 }) => ({
    because: "a limited with makes no names visible",
    remedy: 'remove "limited", or move what you need into a project that both can import',
    related: [{ at: clause2, message: "imported here" }]
  }),
  "gpr/not-declared-by": ({ owner }) => ({ because: `${owner} does not declare it` }),
  "gpr/package-not-yet-declared": { because: "this project does not declare it before this line" },
  "gpr/declared-in-skipped-arm": { because: "it is declared only in a case arm that is not taken" },
  "gpr/no-such-function": { remedy: "correct the name" },
  "gpr/foreign-package": {
    because: "the tool takes it for that of another program, and ignores what it sets",
    remedy: "correct the name"
  },
  "gpr/belongs-in": ({ packages }) => {
    const places = packages.map((name) => name ? `package ${name}` : "the project itself");
    return { because: `it belongs in ${listOf(places, "or")}` };
  },
  "gpr/read-only": { because: "it is read-only", remedy: "remove the declaration" },
  "gpr/no-earlier-value": ({ variable }) => ({
    because: "it has no earlier value to read",
    remedy: `declare ${variable} with a first value before this line`
  }),
  "gpr/starts-empty": ({ base, packageName, at }) => ({
    because: `this package replaces that of ${base}, so the attribute starts empty`,
    remedy: `write "package ${titled(packageName)} extends ${base}.${titled(packageName)}"`,
    related: [{ at, message: "this value is lost" }]
  }),
  "gpr/case-on-attribute": {
    because: "a case cannot choose by an attribute",
    remedy: "assign the attribute to a variable first"
  },
  "gpr/others-index": { expected: "a string" },
  "gpr/copy-of-another": { expected: "the same attribute of the same package in another project" },
  "gpr/other-package": ({ meant }) => ({
    because: "a package can only rename or extend one of its own name",
    expected: meant
  }),
  "gpr/arguments": ({ name, usage }) => ({ expected: `${name} (${usage})` }),
  "gpr/no-such-item": ({ count }) => ({
    expected: `a number from 1 to ${count}, or a negative one to count from the end`
  }),
  "gpr/outside-type": ({ type, origin, givenFor }) => ({
    because: givenFor === void 0 ? void 0 : `that is the value given for the external ${quote(givenFor)}`,
    related: [{ at: type, message: "the type is declared here" }, writtenAt(origin)]
  }),
  "gpr/bad-setting": ({ origin, flaw }) => ({
    ...flaw && FLAWS[flaw],
    related: [writtenAt(origin)]
  }),
  "gpr/suffix-taken": ({ by: { part, language: language2, setting } }) => ({
    because: `it is already the ${part} suffix of ${language2}`,
    expected: "a suffix that nothing else in the project has",
    related: setting && [{ at: setting.statement.span, message: "given here" }]
  }),
  "gpr/folder-withheld": ({ attribute, ...where }) => notInherited2(
    attribute,
    where,
    attribute === "object_dir" ? "objects go to the project's own folder" : "executables go to the object folder"
  ),
  "gpr/kind-withheld": ({ kind, ...where }) => notInherited2("library_kind", where, `the library is static and not ${quote(kind)}`),
  "gpr/options-withheld": ({ base, at }) => ({
    because: "an inherited package Linker comes without it, and an abstract base is not linked",
    remedy: `add "package Linker renames ${base}.Linker;"`,
    related: [{ at, message: "set here" }]
  }),
  "gpr/package-unused": ({ packageName, qualifier, at }) => ({
    because: `an ${qualifier} project has no use for that package`,
    remedy: packageName === "compiler" ? "use Builder'Global_Compilation_Switches, or set it in the members" : "set it in the members",
    related: [{ at, message: "set here" }]
  })
};
function writtenAt(origin) {
  return { at: origin, message: "the value is written here" };
}
function notInherited2(attribute, { base, at }, instead) {
  return {
    because: `the attribute is not inherited, so ${instead}`,
    remedy: `add "for ${titled(attribute)} use ${base}'${titled(attribute)};"`,
    related: [{ at, message: "set here" }]
  };
}
var losses = {
  "gpr/not-inherited": ({ base }) => `not inherited from ${base}`,
  "gpr/left-behind": ({ base }) => `not inherited with the package from ${base}`,
  "gpr/overridden": "overridden by an extending project",
  "gpr/overwritten": "overwritten by a later declaration",
  "gpr/package-overridden": ({ packageName, project }) => `overridden in package ${titled(packageName)} of ${project}`,
  "gpr/package-replaced": ({ packageName, project }) => `replaced by package ${titled(packageName)} of ${project}`,
  "gpr/package-unused": ({ qualifier }) => `of no use to an ${qualifier} project`,
  "gpr/hidden": ({ by }) => `hidden by ${by}`,
  "gpr/not-taken": ({ choice }) => `not taken, since ${choice}`,
  "gpr/shadowed": ({ by }) => `shadowed by ${by}`,
  "gpr/excluded": ({ project }) => `excluded by ${project}`
};
var remarks = {
  "gpr/not-handed-down": "The projects that extend this one do not inherit this attribute.",
  "gpr/open-package": "What it takes over from the package that it renames or extends is not known."
};
var wording = { reasons, losses, remarks };

// rules/gpr/index.ts
var rules = [
  backslash_in_folder_default,
  case_coverage_default,
  case_label_default,
  child_without_parent_default,
  crate_conflict_default,
  duplicate_source_default,
  engine_specific_default,
  executable_clash_default,
  extended_twice_default,
  external_conflict_default,
  file_name_default,
  ignored_setting_default,
  imports_extended_project_default,
  invalid_extension_default,
  invalid_import_default,
  language_without_sources_default,
  library_dir_default,
  library_import_default,
  malformed_switch_default,
  misplaced_declaration_default,
  misplaced_switch_default,
  missing_attribute_default,
  not_allowed_in_kind_default,
  outside_value_default,
  overwritten_attribute_default,
  package_replaces_base_default,
  repeated_source_default,
  same_object_name_default,
  shared_object_dir_default,
  unknown_source_default,
  unread_crate_setting_default,
  unset_attribute_default,
  unused_index_default,
  unused_list_default,
  wrong_kind_default
];
module.exports = {
  format,
  rules,
  wording
};
