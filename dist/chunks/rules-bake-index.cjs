'use strict';
const {
  judgedOnce
} = require("./model-recall.cjs");
const {
  expandGlob,
  matchesGlob
} = require("./workspace-glob.cjs");
const {
  PathSet
} = require("./base-path-set.cjs");
const {
  indentationAt,
  nest,
  onlyRepair
} = require("./syntax-braces.cjs");
const {
  wordReason
} = require("./rules-wording.cjs");
const {
  isSound,
  mismatchIn
} = require("./syntax-mismatch.cjs");
const {
  consequence,
  respell
} = require("./rules-phrases.cjs");
const {
  cyclesIn
} = require("./base-cycles.cjs");
const {
  Faults,
  Malformed,
  matchSpan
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
  childPath,
  compareText,
  countLeading,
  extensionOf,
  folderOf,
  isSpan,
  isWithin,
  joinPath,
  leavesRoot,
  lineOf,
  nameOf,
  placeKey,
  relativePath,
  spanBetween,
  textOf,
  upwardFrom
} = require("./base-source.cjs");
const {
  conflictMarker,
  describeMismatch,
  faultAt
} = require("./syntax-syntax-fault.cjs");
const {
  didYouMean,
  listOf,
  nearest,
  plural,
  quote,
  shorten,
  visible,
  words
} = require("./fastest-levenshtein.cjs");
require("./helpers.cjs");

// src/formats/bake/model/element.ts
function valuesOf(element, attribute) {
  const written = element.arguments.get(attribute);
  return written?.values ?? [element.type.attributes.get(attribute)?.initial ?? ""];
}
function valueOf(element, attribute = element.type.bare ?? "") {
  const written = element.arguments.get(attribute)?.values[0];
  return written ?? element.type.attributes.get(attribute)?.initial ?? "";
}
function isOn(element, attribute) {
  return valueOf(element, attribute) === "true";
}
function placeOf(element, attribute = element.type.bare ?? "") {
  const at = element.arguments.get(attribute)?.at;
  return at ? pointAt(at, element.at) : element.at;
}
function pointAt(part, head) {
  const isInHead = part.source === head.source && head.start <= part.start && part.end <= head.end;
  return isInHead && lineOf(part) !== lineOf(head) ? head : part;
}
var LONGEST_SEARCHED = 2e3;
function spanOfName(argument, name) {
  const text = textOf(argument).slice(0, LONGEST_SEARCHED);
  for (let at = text.indexOf(name); name && at >= 0; at = text.indexOf(name, at + 1)) {
    if (/\w/.test(text.charAt(at - 1) + text.charAt(at + name.length))) continue;
    return argument.source.span(argument.start + at, argument.start + at + name.length);
  }
  return argument;
}
function isInside({ source, start }, { statement }) {
  const whole = statement?.span;
  return whole?.source === source && whole.start <= start && start < whole.end;
}
function childOf(element, kind2) {
  return element?.children.find((child) => child.kind === kind2);
}
function childrenOf(element, ...kinds) {
  return element?.children.filter((child) => kinds.includes(child.kind)) ?? [];
}
function withDescendants(element, found = []) {
  found.push(element);
  for (let $items = element.children, $index = 0; $index < $items.length; $index++) {
    const child = $items[$index];
    withDescendants(child, found);
  }
  return found;
}
function canHold(holder, { kind: kind2 }) {
  return holder.type.roles.has(kind2);
}
function roleIn(holder, { kind: kind2 }) {
  return holder.type.roles.get(kind2)?.name ?? "";
}
function takesMany(holder, { kind: kind2 }) {
  return holder.type.roles.get(kind2)?.many ?? false;
}
function arriving(item, by) {
  return { ...item, steps: [...item.steps, ...by] };
}
function opened(element) {
  return element.steps.length === 0 ? element : withStepsMoved(element);
}
var withStepsMoved = weaklyCached((element) => {
  const { steps } = element;
  return {
    ...element,
    arguments: new Map([...element.arguments].map(([name, one]) => [name, arriving(one, steps)])),
    children: element.children.map((child) => arriving(child, steps)),
    steps: []
  };
});
function keyOf(element, holderKey) {
  const own = element.kind === "Compiler" ? `Compiler[${valueOf(element)}]` : element.kind;
  return holderKey ? `${holderKey}/${own}` : own;
}
function splitList(list, separator = ";") {
  const items = list.split(separator);
  while (items.at(-1) === "") items.pop();
  return items;
}
function appliedElements(file) {
  return file.children.flatMap((block) => [
    block,
    ...block.children.filter((child) => valueOf(child, "type") !== "remove").flatMap((child) => withDescendants(child))
  ]);
}

// src/formats/bake/tables/tool.ts
var BAKE_VERSION = "2.72.0";
var SYSTEMS = ["Linux", "Windows", "Mac", "Unix"];
var TOOLCHAINS = [
  ...["GCC", "GCC_ENV", "CLANG", "CLANG_ANALYZE", "CLANG_BITCODE", "Diab", "GreenHills", "IAR"],
  ...["Keil", "MSVC", "TI", "Tasking"]
];
var PREDEFINED_VARIABLES = [
  ...["MainConfigName", "MainProjectName", "MainProjectDir", "ConfigName", "ProjectName"],
  ...["ProjectDir", "OriginalDir", "OutputDir", "WorkingDir", "Roots", "ToolchainName", "Uid"],
  ...["ArtifactName", "ArtifactNameBase", "FilterArguments", "Time", "Hostname", "QacActive"],
  ...["CPPPath", "CPath", "ASMPath", "ArchiverPath", "LinkerPath", "/", ":"],
  ...["CompilerPrefix", "ASMCompilerPrefix", "ArchiverPrefix", "LinkerPrefix"]
];
var TOOL_PATHS = ["CPPPath", "CPath", "ASMPath", "ArchiverPath", "LinkerPath"];
var FLAG_KINDS = ["Flags", "LibPrefixFlags", "LibPostfixFlags"];
var VARIANT_WORDS = /debug|release|test|main|host|target/i;
var BASE_WORDS = /base|common|shared|abstract|template|settings|flags|options/i;
var READING_COMMAND = /^(?:cat|date|echo|hostname|ls|pkg-config|printf|pwd|uname|which|whoami|git (?:branch|describe|log|rev-list|rev-parse|status))(?: [^>|;&`]*)?$/;
function sourceEndings(toolchain, language) {
  if (language === "ASM") return [".asm", ".s", ".S"];
  if (language === "C" || toolchain === "GreenHills") return [".c", ".cu"];
  return [".cpp", ".cxx", ".c++", ".cc", ".C"];
}

// src/formats/bake/model/project.ts
var MOST_CANDIDATES = 300;
function hasFlawIn(contents, element) {
  const flaws = flawsInOrder(contents);
  const start = element.statement?.span.start ?? 0;
  const next = flaws[countLeading(flaws, (at) => at.start < start)];
  return next !== void 0 && isInside(next, element);
}
var flawsInOrder = weaklyCached(
  ({ flaws }) => flaws.map(({ at }) => at).sort((a, b) => a.start - b.start)
);
function candidatesIn({ configsByName }) {
  return configsByName.size > MOST_CANDIDATES ? [] : [...configsByName.keys()];
}
function fullName({ project, name }) {
  return `${project.name},${name}`;
}
function isFlawed({ contents, hidesNames, hasFlawedBlock }) {
  return hidesNames || contents?.flaws.length !== 0 || hasFlawedBlock;
}
function toolchainOf(config) {
  return childOf(config, "DefaultToolchain");
}
function projectPathOf(dependency) {
  return valueOf(dependency).replaceAll("\\", "/");
}
function toolchainNameOf(config) {
  const toolchain = toolchainOf(config);
  return toolchain ? valueOf(toolchain) : "";
}
function isProgram({ element }) {
  return element.kind === "ExecutableConfig";
}
function isBase({ project, name }) {
  return project.parentNames.has(name) && name !== project.defaultConfig;
}
function isNamedLikeVariant({ name }) {
  return VARIANT_WORDS.test(name) && !BASE_WORDS.test(name);
}

// src/formats/bake/tables/schema.ts
var ADAPT_KINDS = ["Adapt", "If", "Unless"];
var ADAPT_TYPES = ["extend", "push_front", "replace", "remove"];
var MERGE_MODES = ["yes", "no", "all"];
var INJECTIONS = ["front", "back"];
var ON_OR_OFF = ["on", "off"];
var CONFIG_KINDS = [
  "ExecutableConfig",
  "LibraryConfig",
  "CustomConfig",
  "BuildConfig_INTERNAL",
  "BaseConfig_INTERNAL"
];
var FILE_STEP_KINDS = ["Copy", "MakeDir", "Move", "Remove", "Touch"];
var STEP_KINDS = [
  ...FILE_STEP_KINDS,
  ...["CommandLine", "Makefile", "Sleep", "Step", "StepBase"]
];
var INTERNAL_KINDS = [
  ...["BaseConfig_INTERNAL", "BuildConfig_INTERNAL", "BaseElement", "LibStuff"],
  ...["Step", "StepBase"]
];
var LANGUAGES = ["CPP", "C", "ASM"];
var TEXT = { token: "string" };
var OFF = { token: "boolean", initial: "false" };
var ON = { token: "boolean", initial: "true" };
var SWITCH = { token: "string", initial: "on" };
function named(attributes = {}, many = {}) {
  return { bare: "name", attributes, many };
}
function extended(base, { attributes, one, many }) {
  return {
    bare: base.bare,
    attributes: { ...base.attributes, ...attributes },
    one: { ...base.one, ...one },
    many: { ...base.many, ...many }
  };
}
var ADAPT = {
  attributes: { toolchain: TEXT, os: TEXT, mainProject: TEXT, mainConfig: TEXT },
  one: { requiredBakeVersion: ["RequiredBakeVersion"] },
  many: { config: CONFIG_KINDS, scopes: ["Scope"] }
};
var CONFIG = {
  ...named({ extends: TEXT, type: TEXT, project: TEXT, mergeInc: TEXT, strict: OFF, private: OFF }),
  one: {
    description: ["Description"],
    startupSteps: ["StartupSteps"],
    preSteps: ["PreSteps"],
    postSteps: ["PostSteps"],
    exitSteps: ["ExitSteps"],
    cleanSteps: ["CleanSteps"],
    defaultToolchain: ["DefaultToolchain"],
    toolchain: ["Toolchain"],
    cdb: ["CompilationDB"]
  },
  many: {
    baseElement: [
      ...["Dependency", "IncludeDir", "ExternalLibrary", "ExternalLibrarySearchPath"],
      ...["UserLibrary", "BaseElement", "LibStuff"]
    ],
    scopes: ["Scope"],
    set: ["Set"],
    prebuild: ["Prebuild"],
    compilationCheck: ["CompilationCheck"]
  }
};
var BUILD_CONFIG = extended(CONFIG, {
  one: { artifactName: ["ArtifactName"], artifactExtension: ["ArtifactExtension"] },
  many: { files: ["Files"], excludeFiles: ["ExcludeFiles"] }
});
var TOOLCHAIN = {
  attributes: { outputDir: TEXT, outputDirPostfix: TEXT },
  one: { archiver: ["Archiver"], linker: ["Linker"], docu: ["Docu"] },
  many: { compiler: ["Compiler"], lintPolicy: ["LintPolicy"] }
};
var STEP = named({
  echo: SWITCH,
  independent: OFF,
  validExitCodes: { token: "integer", many: true }
});
var STEPS = { many: { step: STEP_KINDS } };
var FLAGS = { bare: "overwrite", attributes: { add: TEXT, remove: TEXT } };
var PROJECT_ELEMENTS = {
  Adapt: ADAPT,
  If: ADAPT,
  Unless: ADAPT,
  Project: {
    one: { ...ADAPT.one, description: ["Description"], responsible: ["Responsible"] },
    many: { config: CONFIG_KINDS }
  },
  Description: { bare: "text" },
  Responsible: { many: { person: ["Person"] } },
  Person: named({ email: TEXT }),
  RequiredBakeVersion: { attributes: { minimum: TEXT, maximum: TEXT } },
  BaseConfig_INTERNAL: CONFIG,
  BuildConfig_INTERNAL: BUILD_CONFIG,
  CustomConfig: extended(CONFIG, { one: { step: STEP_KINDS } }),
  LibraryConfig: BUILD_CONFIG,
  ExecutableConfig: extended(BUILD_CONFIG, {
    one: { linkerScript: ["LinkerScript"], mapFile: ["MapFile"] }
  }),
  Scope: named({ value: TEXT }),
  Set: named({ value: TEXT, cmd: TEXT, env: OFF }),
  BaseElement: {},
  LibStuff: {},
  Dependency: named({ config: TEXT, inject: TEXT, system: OFF }),
  IncludeDir: named({ infix: TEXT, inject: TEXT, inherit: OFF, system: OFF }),
  ExternalLibrary: named({ search: ON }),
  ExternalLibrarySearchPath: named(),
  UserLibrary: named(),
  Prebuild: { many: { except: ["Except"] } },
  Except: named({ config: TEXT }),
  CompilationDB: named({ name: { ...TEXT, initial: "$(WorkingDir)/compile_commands.json" } }),
  CompilationCheck: { attributes: { exclude: TEXT, include: TEXT, ignore: TEXT } },
  Files: named({ compileOnly: OFF, linkDirectly: OFF }, { define: ["Define"], flags: ["Flags"] }),
  ExcludeFiles: named(),
  ArtifactName: named(),
  ArtifactExtension: named({ name: { ...TEXT, initial: "default" } }),
  LinkerScript: named(),
  MapFile: named(),
  StartupSteps: STEPS,
  PreSteps: STEPS,
  PostSteps: STEPS,
  ExitSteps: STEPS,
  CleanSteps: STEPS,
  StepBase: { attributes: STEP.attributes },
  Step: STEP,
  MakeDir: STEP,
  Remove: STEP,
  Sleep: STEP,
  Touch: STEP,
  Copy: extended(STEP, { attributes: { to: TEXT } }),
  Move: extended(STEP, { attributes: { to: TEXT } }),
  CommandLine: extended(STEP, { attributes: { name: { ...TEXT, many: true } } }),
  Makefile: extended(STEP, {
    attributes: { lib: TEXT, target: TEXT, pathTo: TEXT, changeWorkingDir: ON, noClean: OFF },
    many: { flags: ["Flags"] }
  }),
  Toolchain: TOOLCHAIN,
  DefaultToolchain: extended(
    { ...TOOLCHAIN, bare: "basedOn" },
    {
      attributes: { eclipseOrder: OFF, keepObjFileEndings: OFF },
      one: { internalIncludes: ["InternalIncludes"] }
    }
  ),
  Compiler: {
    bare: "ctype",
    attributes: { ctype: { ...TEXT, choices: LANGUAGES }, command: TEXT, prefix: TEXT, cuda: OFF },
    one: { internalDefines: ["InternalDefines"], fileEndings: ["SrcFileEndings"] },
    many: { define: ["Define"], flags: ["Flags"] }
  },
  Archiver: { attributes: { command: TEXT, prefix: TEXT }, many: { flags: ["Flags"] } },
  Linker: {
    attributes: { command: TEXT, prefix: TEXT, onlyDirectDeps: OFF },
    many: {
      flags: ["Flags"],
      libprefixflags: ["LibPrefixFlags"],
      libpostfixflags: ["LibPostfixFlags"]
    }
  },
  Define: { bare: "str" },
  Flags: FLAGS,
  LibPrefixFlags: FLAGS,
  LibPostfixFlags: FLAGS,
  SrcFileEndings: { bare: "endings" },
  InternalDefines: named(),
  InternalIncludes: named(),
  LintPolicy: named(),
  Docu: named()
};
var COLLECTION_ELEMENTS = {
  Collection: named(
    {},
    {
      project: ["Project"],
      exclude: ["Exclude"],
      exclude_dir: ["ExcludeDir"],
      collections: ["SubCollection"]
    }
  ),
  Project: named({ config: TEXT, args: TEXT, args_end: TEXT }),
  Exclude: named({ config: TEXT }),
  ExcludeDir: named(),
  SubCollection: named()
};
var PROJECT_SCHEMA = schemaOf(
  {
    ...PROJECT_ELEMENTS,
    "Project.meta": { many: { project: ["Project"], adapt: ADAPT_KINDS } },
    "Adapt.meta": { many: { adapt: ADAPT_KINDS } }
  },
  { default: SWITCH, filter: TEXT }
);
var COLLECTION_SCHEMA = schemaOf({
  ...COLLECTION_ELEMENTS,
  "Collection.meta": { many: { collection: ["Collection"] } }
});
function schemaOf(outlines, common = {}) {
  return new Map(
    Object.entries(outlines).map(([kind2, { bare, attributes, one = {}, many = {} }]) => [
      kind2,
      {
        bare,
        attributes: new Map(
          Object.entries({ ...bare && { [bare]: TEXT }, ...attributes, ...common })
        ),
        roles: new Map([...rolesOf(one, false), ...rolesOf(many, true)])
      }
    ])
  );
}
function rolesOf(kinds, many) {
  return Object.entries(kinds).flatMap(
    ([name, members]) => members.map((kind2) => [kind2, { name, many }])
  );
}

// src/formats/bake/syntax/bake.ohm
var recovery;
var bake_default = { plan: JSON.parse('{"start":"file","rules":{"file":{"name":"file","body":["sequence",[["rule","gap"],["star",["rule","statement"]],["end"]]]},"gap":{"name":"gap","body":["star",["choice",[["units",[[32,32],[9,13]]],["rule","comment"],["rule","continuation"]]]]},"comment":{"name":"comment","description":"a comment","body":["sequence",[["units",[[35,35]]],["star",["choice",[["range",11,1114111],["units",[[0,9]]]]]]]]},"continuation":{"name":"continuation","description":"the end of the line","body":["sequence",[["units",[[92,92]]],["star",["units",[[32,32],[9,9],[13,13]]]],["choice",[["units",[[10,10]]],["end"]]]]]},"statement":{"name":"statement","body":["sequence",[["rule","command"],["rule","blank"],["optional",["sequence",[["rule","argument"],["star",["sequence",[["rule","comma"],["rule","argument"]]]]]]],["optional",["rule","block"]],["rule","lineEnd"]]],"isRecursive":true},"command":{"name":"command","description":"an element","body":["sequence",[["units",[[97,122],[65,90],[95,95]]],["star",["units",[[97,122],[65,90],[48,57],[95,95]]]],["not",["units",[[58,58]]]]]]},"blank":{"name":"blank","body":["star",["choice",[["units",[[32,32],[9,9],[11,13]]],["rule","continuation"]]]]},"argument":{"name":"argument","body":["sequence",[["choice",[["rule","string"],["rule","labelled"],["rule","word"],["rule","list"]]],["rule","blank"]]]},"string":{"name":"string","description":"a string","body":["sequence",[["units",[[34,34]]],["star",["choice",[["range",93,1114111],["units",[[35,91],[11,33],[0,9]]],["rule","escape"]]]],["units",[[34,34]]]]]},"escape":{"name":"escape","body":["sequence",[["units",[[92,92]]],["not",["units",[[10,10]]]],["range",0,1114111]]]},"labelled":{"name":"labelled","body":["sequence",[["rule","label"],["rule","blank"],["choice",[["rule","string"],["rule","word"],["rule","list"]]]]]},"label":{"name":"label","description":"a label","body":["sequence",[["units",[[97,122],[65,90],[95,95]]],["star",["units",[[97,122],[65,90],[48,57],[95,95]]]],["units",[[58,58]]]]]},"word":{"name":"word","description":"a value","body":["plus",["units",[[94,122],[64,90],[45,57],[36,43],[61,61],[63,63],[126,126]]]]},"list":{"name":"list","body":["sequence",[["units",[[91,91]]],["rule","blank"],["optional",["rule","break"]],["optional",["sequence",[["rule","item"],["star",["sequence",[["rule","comma"],["rule","item"]]]]]]],["optional",["rule","break"]],["units",[[93,93]]]]]},"break":{"name":"break","description":"the end of the line","body":["sequence",[["units",[[10,10]]],["star",["units",[[32,32],[9,13]]]]]]},"item":{"name":"item","body":["sequence",[["choice",[["rule","string"],["rule","word"]]],["rule","blank"]]]},"comma":{"name":"comma","body":["sequence",[["units",[[44,44]]],["rule","blank"],["optional",["rule","break"]]]]},"block":{"name":"block","body":["sequence",[["units",[[123,123]]],["rule","blank"],["rule","lineEnd"],["star",["choice",[["rule","statement"],["rule","role"]]]],["units",[[125,125]]],["rule","blank"]]],"isRecursive":true},"lineEnd":{"name":"lineEnd","description":"the end of the line","body":["sequence",[["choice",[["units",[[10,10]]],["rule","comment"],["end"]]],["rule","gap"]]]},"role":{"name":"role","body":["choice",[["rule","role_many"],["rule","role_one"]]],"isRecursive":true},"role_many":{"name":"role_many","description":null,"body":["sequence",[["rule","label"],["rule","blank"],["units",[[91,91]]],["rule","blank"],["rule","lineEnd"],["star",["rule","statement"]],["units",[[93,93]]],["rule","blank"],["rule","lineEnd"]]],"isRecursive":true},"role_one":{"name":"role_one","description":null,"body":["sequence",[["rule","label"],["rule","blank"],["rule","lineEnd"],["rule","statement"]]],"isRecursive":true},"commentScan":{"name":"commentScan","body":["star",["choice",[["rule","comment"],["rule","string"],["range",0,1114111]]]]},"rootsFile":{"name":"rootsFile","body":["sequence",[["star",["sequence",[["optional",["rule","root"]],["optional",["rule","comment"]],["units",[[10,10]]]]]],["optional",["rule","root"]],["optional",["rule","comment"]]]]},"root":{"name":"root","body":["plus",["sequence",[["not",["units",[[35,35],[10,10]]]],["range",0,1114111]]]]},"spaces":{"name":"spaces","body":["star",["units",[[0,32]]]]}}}'), get recovery() {
  return recovery ??= { plan: JSON.parse('{"start":"file","rules":{"file":{"name":"file","body":["sequence",[["rule","gap"],["star",["choice",[["rule","sound"],["rule","foreignComment"],["rule","broken"]]]],["end"]]]},"gap":{"name":"gap","body":["star",["choice",[["units",[[32,32],[9,13]]],["rule","comment"],["rule","continuation"]]]]},"comment":{"name":"comment","description":"a comment","body":["sequence",[["units",[[35,35]]],["star",["choice",[["range",11,1114111],["units",[[0,9]]]]]]]]},"continuation":{"name":"continuation","description":"the end of the line","body":["sequence",[["units",[[92,92]]],["star",["units",[[32,32],[9,9],[13,13]]]],["choice",[["units",[[10,10]]],["end"]]]]]},"sound":{"name":"sound","body":["choice",[["rule","head"],["rule","closer"],["rule","roleHead"],["rule","roleCloser"]]]},"head":{"name":"head","body":["sequence",[["rule","command"],["rule","blank"],["optional",["sequence",[["rule","argument"],["star",["sequence",[["rule","comma"],["rule","argument"]]]]]]],["choice",[["rule","opener"],["sequence",[["not",["rule","strayLine"]],["lookahead",["rule","lineEnd"]]]]]],["rule","lineEnd"]]]},"command":{"name":"command","description":"an element","body":["sequence",[["units",[[97,122],[65,90],[95,95]]],["star",["units",[[97,122],[65,90],[48,57],[95,95]]]],["not",["units",[[58,58]]]]]]},"blank":{"name":"blank","body":["star",["choice",[["units",[[32,32],[9,9],[11,13]]],["rule","continuation"]]]]},"argument":{"name":"argument","body":["sequence",[["choice",[["rule","string"],["rule","labelled"],["rule","word"],["rule","list"]]],["rule","blank"]]]},"string":{"name":"string","description":"a string","body":["sequence",[["units",[[34,34]]],["star",["choice",[["range",93,1114111],["units",[[35,91],[11,33],[0,9]]],["rule","escape"]]]],["units",[[34,34]]]]]},"escape":{"name":"escape","body":["sequence",[["units",[[92,92]]],["not",["units",[[10,10]]]],["range",0,1114111]]]},"labelled":{"name":"labelled","body":["sequence",[["rule","label"],["rule","blank"],["choice",[["rule","string"],["rule","word"],["rule","list"]]]]]},"label":{"name":"label","description":"a label","body":["sequence",[["units",[[97,122],[65,90],[95,95]]],["star",["units",[[97,122],[65,90],[48,57],[95,95]]]],["units",[[58,58]]]]]},"word":{"name":"word","description":"a value","body":["choice",[["rule","number"],["plus",["rule","plainCharacter"]]]]},"number":{"name":"number","body":["sequence",[["optional",["units",[[43,43],[45,45]]]],["plus",["units",[[48,57]]]],["optional",["sequence",[["units",[[46,46]]],["plus",["units",[[48,57]]]],["optional",["sequence",[["units",[[101,101]]],["units",[[43,43],[45,45]]],["plus",["units",[[48,57]]]]]]]]]],["not",["rule","plainCharacter"]]]]},"plainCharacter":{"name":"plainCharacter","body":["units",[[97,122],[65,90],[47,57],[95,95]]]},"list":{"name":"list","body":["sequence",[["units",[[91,91]]],["rule","blank"],["optional",["rule","break"]],["optional",["sequence",[["rule","item"],["star",["sequence",[["rule","comma"],["rule","item"]]]]]]],["optional",["rule","break"]],["units",[[93,93]]]]]},"break":{"name":"break","description":"the end of the line","body":["sequence",[["units",[[10,10]]],["star",["units",[[32,32],[9,13]]]]]]},"item":{"name":"item","body":["sequence",[["choice",[["rule","string"],["rule","word"]]],["rule","blank"]]]},"comma":{"name":"comma","body":["sequence",[["units",[[44,44]]],["rule","blank"],["optional",["rule","break"]]]]},"opener":{"name":"opener","body":["sequence",[["units",[[123,123]]],["rule","blank"]]]},"strayLine":{"name":"strayLine","body":["sequence",[["choice",[["units",[[10,10]]],["rule","comment"]]],["rule","gap"],["lookahead",["choice",[["units",[[34,34],[44,44]]],["rule","strayLabel"]]]]]]},"strayLabel":{"name":"strayLabel","body":["sequence",[["not",["rule","roleHead"]],["lookahead",["units",[[97,122]]]],["rule","label"]]]},"roleHead":{"name":"roleHead","body":["sequence",[["rule","label"],["rule","blank"],["optional",["rule","roleOpener"]],["rule","lineEnd"]]]},"roleOpener":{"name":"roleOpener","body":["sequence",[["units",[[91,91]]],["rule","blank"]]]},"lineEnd":{"name":"lineEnd","description":"the end of the line","body":["sequence",[["choice",[["units",[[10,10]]],["rule","comment"],["end"]]],["rule","gap"]]]},"closer":{"name":"closer","body":["sequence",[["units",[[125,125]]],["rule","blank"],["rule","lineEnd"]]]},"roleCloser":{"name":"roleCloser","body":["sequence",[["units",[[93,93]]],["rule","blank"],["rule","lineEnd"]]]},"foreignComment":{"name":"foreignComment","body":["choice",[["rule","foreignComment_block"],["rule","foreignComment_lines"]]]},"foreignComment_block":{"name":"foreignComment_block","description":null,"body":["sequence",[["text","/*"],["star",["sequence",[["not",["choice",[["text","*/"],["sequence",[["units",[[10,10]]],["rule","blank"],["text","/*"]]]]]],["range",0,1114111]]]],["text","*/"],["rule","restOfLine"]]]},"restOfLine":{"name":"restOfLine","body":["sequence",[["star",["sequence",[["not",["units",[[10,10]]]],["range",0,1114111]]]],["rule","lineEnd"]]]},"foreignComment_lines":{"name":"foreignComment_lines","description":null,"body":["plus",["sequence",[["choice",[["text","//"],["text","/*"],["text","--"],["units",[[59,59]]]]],["rule","restOfLine"]]]]},"broken":{"name":"broken","body":["sequence",[["choice",[["rule","soundStart"],["rule","wreckage"]]],["star",["rule","wreckage"]],["rule","lineEnd"]]]},"soundStart":{"name":"soundStart","body":["sequence",[["rule","command"],["rule","blank"],["star",["sequence",[["optional",["sequence",[["units",[[44,44]]],["rule","blank"]]]],["rule","argument"],["lookahead",["choice",[["units",[[44,44],[123,123]]],["rule","label"]]]]]]]]]},"wreckage":{"name":"wreckage","body":["choice",[["rule","continuation"],["rule","continuedLine"],["rule","strayLine"],["rule","string"],["rule","openString"],["rule","brokenList"],["sequence",[["not",["units",[[10,10],[35,35]]]],["range",0,1114111]]]]]},"continuedLine":{"name":"continuedLine","body":["sequence",[["units",[[44,44]]],["rule","blank"],["rule","lineEnd"],["not",["choice",[["units",[[65,90],[125,125],[93,93]]],["rule","roleHead"],["end"]]]]]]},"openString":{"name":"openString","body":["sequence",[["units",[[34,34]]],["star",["sequence",[["not",["choice",[["units",[[10,10]]],["rule","continuation"]]]],["range",0,1114111]]]]]]},"brokenList":{"name":"brokenList","body":["sequence",[["units",[[91,91]]],["star",["choice",[["rule","string"],["rule","openString"],["rule","listBreak"],["sequence",[["not",["units",[[10,10],[91,91],[93,93]]]],["range",0,1114111]]]]]],["units",[[93,93]]]]]},"listBreak":{"name":"listBreak","body":["sequence",[["units",[[10,10]]],["rule","blank"],["not",["units",[[65,90],[125,125]]]]]]},"statement":{"name":"statement","body":["sequence",[["rule","command"],["rule","blank"],["optional",["sequence",[["rule","argument"],["star",["sequence",[["rule","comma"],["rule","argument"]]]]]]],["optional",["rule","block"]],["rule","lineEnd"]]],"isRecursive":true},"block":{"name":"block","body":["sequence",[["units",[[123,123]]],["rule","blank"],["rule","lineEnd"],["star",["choice",[["rule","statement"],["rule","role"]]]],["units",[[125,125]]],["rule","blank"]]],"isRecursive":true},"role":{"name":"role","body":["choice",[["rule","role_many"],["rule","role_one"]]],"isRecursive":true},"role_many":{"name":"role_many","description":null,"body":["sequence",[["rule","label"],["rule","blank"],["units",[[91,91]]],["rule","blank"],["rule","lineEnd"],["star",["rule","statement"]],["units",[[93,93]]],["rule","blank"],["rule","lineEnd"]]],"isRecursive":true},"role_one":{"name":"role_one","description":null,"body":["sequence",[["rule","label"],["rule","blank"],["rule","lineEnd"],["rule","statement"]]],"isRecursive":true},"commentScan":{"name":"commentScan","body":["star",["choice",[["rule","comment"],["rule","string"],["range",0,1114111]]]]},"rootsFile":{"name":"rootsFile","body":["sequence",[["star",["sequence",[["optional",["rule","root"]],["optional",["rule","comment"]],["units",[[10,10]]]]]],["optional",["rule","root"]],["optional",["rule","comment"]]]]},"root":{"name":"root","body":["plus",["sequence",[["not",["units",[[35,35],[10,10]]]],["range",0,1114111]]]]},"spaces":{"name":"spaces","body":["star",["units",[[0,32]]]]}}}') };
} };

// src/formats/bake/syntax/mistakes.ts
var LABELS = [...PROJECT_SCHEMA.values(), ...COLLECTION_SCHEMA.values()].flatMap(
  ({ attributes }) => [...attributes.keys()]
);
var PARTS = {
  label: `\\b(?:${[...new Set(LABELS)].join("|")})\\b`,
  command: String.raw`^[A-Z]\w*`,
  valueStart: String.raw`(?=\S)(?!\w+:(?:[\s,]|$))(?<=^\w+[ \t]+|[:,[]\s*)`,
  valueEnd: String.raw`(?<![\s,{])(?=[ \t]*(?:[,\]#]|\{?[ \t\r]*(?:\n|$)|\{[ \t]*#))`
};
function pattern({ raw }) {
  const expanded = Object.entries(PARTS).reduce(
    (source, [name, part]) => source.replaceAll(`<${name}>`, () => part),
    raw.join("")
  );
  return new RegExp(expanded, "dg");
}
var quoted = (text) => `"${text}"`;
var requoted = (text) => quoted(text.slice(1, -1));
var FOREIGN_COMMENT = {
  pattern: pattern`(?<=^|[\s"{}])(?:\/\/|\/\*)|(?<=^|\s)(?:--(?=\s|$)|;(?=[ \t]*\S))`,
  meant: "#",
  problem: (marker) => `${quote(marker)} starts no comment`,
  because: 'comments start with "#"',
  remedy: 'write "#" instead'
};
var OTHER_OPENER = {
  pattern: pattern`[(\[}](?=\s*(?:#\s*)?$)`,
  meant: "{",
  because: 'a block opens with "{"',
  remedy: 'write "{" instead'
};
var MISSING_COMMA = {
  meant: ",",
  problem: (next) => `a comma is missing before ${next.startsWith('"') ? "this string" : quote(next)}`,
  because: "arguments are separated by commas",
  remedy: "add a comma after the argument before it"
};
var EQUALS_SIGN = 'a value follows its element or "label:" with no "="';
var MISTAKES = [
  FOREIGN_COMMENT,
  {
    pattern: pattern`^@`,
    because: "it takes no annotations",
    remedy: 'remove the line, or start it with "#"'
  },
  // Commas
  {
    pattern: pattern`,(?=\s*(?:[{\]]|(?:#\s*)?$))`,
    meant: "",
    problem: "no argument follows this comma",
    because: "another argument must follow a comma",
    remedy: "remove the comma"
  },
  {
    pattern: pattern`(?=#)(?<=,\s*)#`,
    problem: "this comment interrupts a statement",
    because: "no comment may follow a comma that continues a line",
    remedy: "move the comment above the statement"
  },
  {
    pattern: pattern`(?=,)(?<=<command>\s*|[,:[]\s*),`,
    meant: "",
    problem: "no argument precedes this comma",
    because: "a comma stands only between two arguments",
    remedy: "remove the comma"
  },
  { ...MISSING_COMMA, pattern: pattern`(?<=[\w"\]])(?<!<command>)(?=[\s#]+(?<at>\w+):)` },
  { ...MISSING_COMMA, pattern: pattern`(?<=")(?=(?<at><label>):)` },
  // Colons
  {
    pattern: pattern`(?<=<command>):`,
    meant: "",
    because: "only a label takes a colon, and an element does not",
    remedy: "remove the colon"
  },
  {
    pattern: pattern`(?<=:):`,
    meant: "",
    because: "a label takes one colon",
    remedy: "remove the second colon"
  },
  {
    pattern: pattern`(?<=\w)[ \t]+:`,
    meant: ":",
    isSafe: () => true,
    because: "a colon must follow its label directly",
    remedy: "remove the space before the colon"
  },
  {
    pattern: pattern`(?<=<label>)[ \t]*(?::?=>?|;)`,
    meant: ":",
    because: "a label ends with a colon",
    remedy: 'write ":" instead'
  },
  {
    pattern: pattern`\b(?<=(?<at><label>))(?=[ \t]+[\w"[]|")`,
    meant: ":",
    problem: (label) => `the label ${quote(label)} lacks its colon`,
    because: "a label ends with a colon",
    remedy: 'add ":" after the label'
  },
  // Other marks
  {
    pattern: pattern`(?<=[\w"\]])[.;](?=\s+[\w"])`,
    meant: ",",
    because: MISSING_COMMA.because,
    remedy: 'write "," instead'
  },
  {
    pattern: pattern`;(?=\s*(?:#\s*)?$)`,
    meant: "",
    because: "only the end of the line ends a statement",
    remedy: "remove the semicolon"
  },
  {
    pattern: pattern`(?<=<command>|:)[ \t]*=`,
    meant: "",
    because: EQUALS_SIGN,
    remedy: 'remove the "="'
  },
  {
    pattern: pattern`(?<=\{)[ \t]*\{`,
    meant: "",
    because: 'one "{" opens a block',
    remedy: 'remove the second "{"'
  },
  // Quotes
  {
    pattern: pattern`<valueStart>(?:'[^"\n]*?['"]|"[^"\n]*?')<valueEnd>`,
    isAboutQuotes: true,
    meant: requoted,
    isSafe: () => true,
    problem: "this value has a single quote in place of a double one",
    because: "it has no single quotes",
    remedy: "use double quotes"
  },
  {
    pattern: pattern`(?<=[^\s\\]")"|"(?="[^\s,])`,
    isAboutQuotes: true,
    meant: "",
    problem: "this quote is doubled",
    because: "it starts another string",
    remedy: "remove one of the two quotes"
  },
  {
    pattern: pattern`\\(?="<valueEnd>)(?<=^[^"]*(?:"[^"]*"[^"]*)*"[^"\\]*(?:\\[^"][^"\\]*)*\\)`,
    isAboutQuotes: true,
    meant: "/",
    problem: "this backslash escapes the closing quote",
    because: "the string is not closed on its line",
    remedy: 'write "/" instead'
  },
  {
    pattern: pattern`<valueEnd>(?<=<valueStart>(?<at>")(?:[^"\n]|\\")*)`,
    isAboutQuotes: true,
    meant: '"',
    problem: "this string lacks its closing quote",
    because: "the string is not closed on its line",
    remedy: "add the closing quote"
  },
  {
    pattern: pattern`<valueStart>(?=(?<at>(?:\\"|[^"\n])*")<valueEnd>)`,
    isAboutQuotes: true,
    meant: '"',
    problem: "this string lacks its opening quote",
    because: "its closing quote is read as the start of a string",
    remedy: "add the opening quote"
  },
  {
    pattern: pattern`<valueStart>[^\s"{}[\],#][^"\n,#]*?<valueEnd>(?<!\s\})`,
    meant: quoted,
    isSafe: (value) => !/\s/.test(value),
    problem: (value) => `the value ${quote(value)} lacks its quotes`,
    because: "only a plain name may go without quotes",
    remedy: "put the value in double quotes"
  },
  // What is left
  {
    pattern: pattern`\b(?<="[ \t;]+)[A-Z]\w*(?=[ \t]+")`,
    because: "only the end of the line ends a statement",
    remedy: "start a new line here"
  },
  {
    pattern: pattern`(?=")(?<=^\w+[ \t]+"_*"[ \t]+)"_*"`,
    because: "only one argument may go without a label",
    remedy: "give each value a statement of its own, or put its label in front"
  },
  {
    ...MISSING_COMMA,
    pattern: pattern`(?<=[\w"\]])(?<!<command>(?:[ \t]+"_*")?)(?=\s+(?<at>"_*"|\w+))`
  },
  {
    pattern: pattern`<valueEnd>(?<=(?<at>\[)[^[\]]*)(?![ \t]*,\s*["\d])`,
    meant: "]",
    problem: 'this "[" is never closed',
    because: 'a list ends with "]"',
    remedy: 'add the missing "]"'
  },
  {
    pattern: pattern`=`,
    because: EQUALS_SIGN,
    remedy: 'write a comma and a label with ":" instead'
  },
  {
    pattern: pattern`(?=[^\s#])(?<=[{}][ \t]*)(?:\w+|.)|(?<!^)\}`,
    because: '"{" must end its line, and "}" must stand alone',
    remedy: 'put what the block holds, and its "}", on lines of their own'
  }
];
function addQuotes(at) {
  return { description: "add quotes", safe: true, edits: [{ at, text: quoted(textOf(at)) }] };
}

// src/formats/bake/syntax/diagnose.ts
var LONGEST_SEARCHED2 = 2e3;
var MOST_SUSPECTS = 12;
var recovery2 = bake_default.recovery ?? bake_default;
function blanked(text) {
  return text.replace(/"(?:\\.|[^"\\\n])*("?)|#.*/g, (token, closingQuote) => {
    if (closingQuote === void 0) return "#".padEnd(token.length);
    return closingQuote ? `"${"_".repeat(token.length - 2)}"` : token;
  });
}
function diagnoseStatement(span, opensBlock = false) {
  const mismatch = mismatchIn(recovery2, "sound", span) ?? { stop: span.start, expected: [] };
  const general = describeMismatch(span.source, mismatch);
  const stray = general.cause ? general : closedByTypographicQuote(general.at);
  if (span.end - span.start > LONGEST_SEARCHED2) return stray ?? withoutComment(general);
  if (stray) return { ...stray, fix: repair(span, straightened(stray, span)) };
  const mistakes = opensBlock ? [OTHER_OPENER, ...MISTAKES] : MISTAKES;
  const suspects = mistakes.map((mistake) => suspectsOf(mistake, span));
  for (let $items = suspects, $index = 0; $index < $items.length; $index++) {
    const alike = $items[$index];
    {
      const proven = provenAmong(alike, span);
      if (proven) return proven;
    }
  }
  const { stop } = mismatch;
  const likely = suspects.flat().find(({ at }) => at.start <= stop && stop < at.end);
  if (likely) return faultOf(likely);
  return stop === span.start ? { ...general, expected: ["an element"] } : withoutComment(general);
}
function withoutComment(fault) {
  return { ...fault, expected: fault.expected?.filter((token) => token !== "a comment") };
}
function suspectsOf(mistake, span) {
  const { pattern: pattern2, meant, isAboutQuotes } = mistake;
  const text = isAboutQuotes ? textOf(span) : blanked(textOf(span));
  const spanOf = ([start, end]) => span.source.span(span.start + start, span.start + end);
  return [...text.matchAll(pattern2)].map(({ 0: written, index, indices }) => {
    const end = index + written.length;
    const at = spanOf(indices?.groups?.at ?? [end - written.trimStart().length, end]);
    const replaced = spanOf([index, end]);
    const typed = typeof meant === "function" ? meant(textOf(replaced)) : meant;
    return { mistake, at, edit: typed === void 0 ? void 0 : { at: replaced, text: typed } };
  });
}
function provenAmong(alike, span) {
  const fixOf2 = (suspects) => ({
    description: alike[0]?.mistake.remedy ?? "",
    safe: suspects.every(({ mistake, at }) => mistake.isSafe?.(textOf(at))),
    edits: suspects.flatMap(({ edit }) => edit ?? [])
  });
  const tried = alike.filter(({ edit }) => edit).slice(0, MOST_SUSPECTS);
  const trials = tried.map((suspect) => [suspect]);
  const working = trials.filter((trial) => repair(span, [fixOf2(trial)]));
  if (working.length === 0 && tried.length > 1 && repair(span, [fixOf2(tried)])) working.push(tried);
  const first = working[0]?.[0];
  return first && { ...faultOf(first), fix: repair(span, working.map(fixOf2)) };
}
function repair(span, candidates) {
  return onlyRepair(recovery2, "sound", span, candidates);
}
function faultOf({ mistake: { problem, because, remedy }, at }) {
  const found = textOf(at);
  const clause = typeof problem === "function" ? problem(found) : problem;
  return { kind: "syntax-error", at, found, problem: clause, because, remedy };
}
function closedByTypographicQuote(at) {
  if (textOf(at) !== '"') return void 0;
  const { source } = at;
  const lineEnd = source.text.indexOf("\n", at.start);
  const fault = faultAt(source, lineEnd < 0 ? source.text.length : lineEnd);
  return fault.cause === "typographic-quote" ? fault : void 0;
}
function straightened({ at, cause }, { source, end }) {
  if (cause !== "typographic-quote") {
    return [{ description: "use a plain space", safe: true, edits: [{ at, text: " " }] }];
  }
  const partners = [...source.text.slice(at.end, end).matchAll(new RegExp("\\p{Pi}|\\p{Pf}|[\\x91-\\x94]", "gu"))].map(
    ({ index }) => source.span(at.end + index, at.end + index + 1)
  );
  return [[at], [at, ...partners.slice(0, 1)], [at, ...partners]].map((quotes) => ({
    description: "use straight quotes",
    safe: false,
    edits: quotes.map((quote2) => ({ at: quote2, text: '"' }))
  }));
}

// src/formats/bake/syntax/outline.ts
function outlineOf(file) {
  const nodes = file.children.flatMap((child) => {
    if (child.rule === "sound") return child.chosen;
    return child.rule === "broken" ? child : [];
  });
  const clues = cluesFor(nodes.some((node) => commandOf(node) === "Collection"));
  const written = nodes.map(lineOf2);
  const lines = [];
  written.forEach((line, index) => {
    const previous = lines.at(-1);
    const next = written[index + 1];
    const isLabel = previous?.node.rule === "roleHead" && previous.kind === "plain";
    if (isLabel && line.command !== void 0) {
      lines.pop();
      line = { ...line, role: previous.node, indentation: previous.indentation };
    }
    if (line.node.rule !== "broken") lines.push(line);
    else if (previous && isLateBrace(previous, line, next, clues)) {
      const lateBrace = bracketAt(line.at, 0);
      lines.splice(-1, 1, { ...previous, kind: "opener", lateBrace });
      if (textOf(line.at).endsWith("}")) lines.push(closerAt(line, textOf(line.at).length - 1));
    } else lines.push(...marksOfBroken(line, next, clues));
  });
  return { lines, clues };
}
function cluesFor(isCollection) {
  const schema = isCollection ? COLLECTION_SCHEMA : PROJECT_SCHEMA;
  const top = isCollection ? "Collection.meta" : "Project.meta";
  return {
    holds(parent, { command = "" }) {
      const type = schema.get(parent ? parent.command ?? "" : top);
      return !type || !schema.has(command) || type.roles.has(command);
    },
    mayOpen: ({ command = "" }) => schema.get(command)?.roles.size !== 0 && command !== "",
    closes: (opener, { node }) => opener.node.rule === "roleHead" === (node.rule === "roleCloser")
  };
}
function commandOf(node) {
  if (node.rule !== "broken") return node.optional("command")?.text;
  return /^[A-Za-z_]\w*/.exec(node.text)?.[0];
}
function lineOf2(node) {
  const { rule, source, start } = node;
  const opens = node.optional("opener") ?? node.optional("roleOpener");
  const isCloser = rule === "closer" || rule === "roleCloser";
  const text = source.text.slice(start, node.child("lineEnd").start);
  const code = rule === "broken" ? withoutForeignComment(text) : text;
  return {
    kind: isCloser ? "closer" : opens ? "opener" : "plain",
    indentation: indentationAt(source, start),
    node,
    at: source.span(start, start + code.trimEnd().length),
    command: commandOf(node)
  };
}
function withoutForeignComment(text) {
  const start = blanked(text).search(FOREIGN_COMMENT.pattern);
  const isWithinString = (text.slice(start).match(/"/g)?.length ?? 0) % 2 === 1;
  return start > 0 && !isWithinString && !text.includes("\n", start) ? text.slice(0, start) : text;
}
function isLateBrace(previous, line, next, clues) {
  if (previous.kind !== "plain" || !line.node.text.startsWith("{")) return false;
  return hasBody(previous, next, clues) || !isDeeper(previous, line) && clues.mayOpen(previous);
}
function marksOfBroken(line, next, clues) {
  const code = blanked(textOf(line.at));
  if (/^[){]$/.test(code)) return [closerAt(line, 0)];
  if (line.command !== void 0 && hasBody(line, next, clues) && /^[^{]*[([}]$/.test(code)) {
    return [{ ...line, kind: "opener", isDoubtful: true }];
  }
  const closers = [];
  let opened2 = 0;
  for (const { 0: brace, index } of code.matchAll(/\{(?:[ \t]*\{)*|\}/g)) {
    if (brace !== "}") opened2++;
    else if (opened2 > 0) opened2--;
    else closers.push(closerAt(line, index));
  }
  const isDoubtful = /[{}]./s.test(code);
  const opener = { ...line, kind: "opener", isDoubtful };
  const inner = { ...opener, command: void 0, indentation: void 0 };
  const openers = Array.from({ length: opened2 }, (_, depth) => depth === 0 ? opener : inner);
  if (code.startsWith("}")) return [...closers, ...openers];
  return opened2 > 0 ? openers : [{ ...line, isDoubtful }, ...closers];
}
function closerAt({ node, at, indentation }, index) {
  const isAlone = index === 0 && !textOf(at).includes("}", 1);
  const bracket = bracketAt(at, index);
  return {
    kind: "closer",
    indentation: isAlone ? indentation : void 0,
    node,
    at: bracket,
    isDoubtful: true
  };
}
function bracketAt({ source, start }, index) {
  return source.span(start + index, start + index + 1);
}
function isDeeper(line, than) {
  return (line?.indentation ?? -1) > (than.indentation ?? Infinity);
}
function hasBody(line, next, clues) {
  if (isDeeper(next, line)) return true;
  if (!next || next.indentation !== line.indentation || !clues.mayOpen(line)) return false;
  return next.kind === "closer" || next.command !== void 0 && clues.holds(line, next);
}

// src/formats/bake/syntax/block-slips.ts
var kind = "syntax-error";
var MOST_DESCRIBED = 100;
function describeSlips(slips) {
  const taken = /* @__PURE__ */ new Set();
  return slips.slice(0, MOST_DESCRIBED).map((slip) => {
    const { fix, ...fault } = guessAt(slip);
    const at = slip.kind === "unclosed" && taken.has(fault.at.start) ? slip.opener.at : fault.at;
    taken.add(at.start);
    const file = at.source.span(0, at.source.text.length);
    const isAlone = fix && slips.length === 1;
    return { ...fault, at, fix: isAlone ? onlyRepair(bake_default, "file", file, [fix]) : void 0 };
  });
}
function guessAt(slip) {
  if (slip.kind === "unclosed") return unclosed(slip);
  return slip.kind === "extra" ? extra(slip.closer) : unopened(slip.head, slip.closer);
}
function unclosed({ opener, after, before }) {
  const closer = closerOf(opener);
  const { source } = opener.at;
  const { line } = source.positionOf(after.at.end);
  const end = source.offsetOf({ line, column: source.lineText(line).length + 1 });
  const indent = /^[ \t]*/.exec(source.lineText(lineOf(opener.at)))?.[0] ?? "";
  const edit = { at: source.span(end, end), text: source.lineEnd + indent + closer };
  const isShownByIndentation = isDeeper(after, opener) && !isDeeper(before, opener);
  const last = { at: source.span(end, end), message: "the block seems to end here" };
  return {
    kind,
    at: (before ?? after).at,
    problem: `the ${quote(closer)} that closes ${nameOf2(opener)} is missing`,
    because: "a block is still open",
    remedy: `add ${quote(closer)} on a line of its own after line ${line}`,
    related: before && after !== opener ? [opensHere(opener), last] : [opensHere(opener)],
    fix: isShownByIndentation ? fixOf(`add the missing ${quote(closer)}`, edit) : void 0
  };
}
function unopened(head, closer) {
  const { source, end } = head.at;
  const remedy = 'add "{" at the end of the statement';
  return {
    kind,
    at: head.at,
    problem: `the "{" that opens ${nameOf2(head)} is missing`,
    because: `the ${quote(textOf(closer.at))} of line ${lineOf(closer.at)} closes the wrong block or none`,
    remedy,
    related: [{ at: closer.at, message: "the block is closed here" }],
    fix: fixOf(remedy, { at: source.span(end, end), text: " {" })
  };
}
function extra({ at }) {
  const { source } = at;
  const line = lineOf(at);
  const isAlone = source.lineText(line).trim() === textOf(at);
  const startOf = (line2) => source.offsetOf({ line: line2, column: 1 });
  const removed = isAlone ? source.span(startOf(line), startOf(line + 1)) : at;
  return {
    kind,
    at,
    problem: `this ${quote(textOf(at))} is one too many`,
    because: "no block is open for it to close",
    remedy: "remove it, or open the block that it should close",
    fix: fixOf(`remove the ${quote(textOf(at))}`, { at: removed, text: "" })
  };
}
function otherCloser(opener, { at, node }) {
  const closer = closerOf(opener);
  if (textOf(at) === closer) return void 0;
  const remedy = `write ${quote(closer)} instead`;
  return {
    kind,
    at,
    found: textOf(at),
    expected: [quote(closer)],
    because: `${nameOf2(opener)} is still open`,
    remedy,
    related: [opensHere(opener)],
    fix: onlyRepair(recovery2, "sound", node.span, [fixOf(remedy, { at, text: closer })])
  };
}
function braceOnNextLine(head, brace) {
  const { source } = head;
  const between = source.span(head.end, brace.end);
  const remedy = 'move "{" to the end of the line above';
  const moved = { ...fixOf(remedy, { at: between, text: " {" }), safe: true };
  const lines = source.span(head.start, source.offsetOf({ line: lineOf(brace) + 1, column: 1 }));
  const losesComment = textOf(between).trim() !== "{";
  return {
    kind,
    at: brace,
    found: "{",
    because: "a block opens on the line of its element",
    remedy,
    fix: losesComment ? void 0 : onlyRepair(recovery2, "sound", lines, [moved])
  };
}
function closerOf({ node }) {
  return node.rule === "roleHead" ? "]" : "}";
}
function nameOf2({ node, command, at }) {
  const name = node.rule === "roleHead" ? node.child("label").text : command;
  return `${name === void 0 ? "the block" : quote(name)} of line ${lineOf(at)}`;
}
function opensHere({ at }) {
  return { at, message: "the block opens here" };
}
function fixOf(description, edit) {
  return { description, safe: false, edits: [edit] };
}

// src/formats/bake/syntax/line-ends.ts
function bareCarriageReturns(source) {
  const { text } = source;
  const lineFeeds = text.split("\n").length - 1;
  if (text.split("\r").length - 1 <= 2 * lineFeeds) return void 0;
  const first = text.indexOf("\r");
  const rest = source.span(first, text.length);
  const edits = [{ at: rest, text: textOf(rest).replace(/\r\n?/g, "\n") }];
  return {
    kind: "syntax-error",
    at: source.span(first, first + 1),
    problem: "the lines end with a carriage return (CR) alone",
    because: "it takes only LF and CRLF as line ends",
    remedy: "save the file with LF line ends",
    fix: { description: "end the lines with LF", safe: true, edits }
  };
}

// src/formats/bake/syntax/slips.ts
var nestings = /* @__PURE__ */ new WeakMap();
function nestingOf(file) {
  return getOrAdd(nestings, file, () => {
    const outline = outlineOf(file);
    return { ...outline, ...nest(outline.lines, outline.clues) };
  });
}
function slipsIn(file, faults) {
  const returns = bareCarriageReturns(file.source);
  const pending = returns ? [[0, () => returns]] : [...pendingIn(file)];
  for (let $items = pending.sort(([a], [b]) => a - b), $index = 0; $index < $items.length; $index++) {
    const [, describe] = $items[$index];
    {
      if (!faults.isFull) faults.add(describe());
    }
  }
}
function cancellingSlips(source) {
  const file = matchSpan(recovery2, "file", source.span(0, source.text.length));
  if (!file) return [];
  const { lines, clues } = outlineOf(file);
  const { roots, slips } = nest(lines, { ...clues, trustsLayout: true });
  const isTidy = !slips.some((slip) => slip.kind === "unclosed" && isDeeper(slip.before, slip.opener)) && roots.every(({ mark }) => clues.holds(void 0, mark)) && [...closure(roots, ({ children }) => children)].every(
    ({ mark: parent, children }) => children.every(({ mark }) => isDeeper(mark, parent) && clues.holds(parent, mark))
  );
  const faults = new Faults();
  if (isTidy) for (let $items = describeSlips(slips), $index = 0; $index < $items.length; $index++) {
    const fault = $items[$index];
    faults.add(fault);
  }
  return faults.list;
}
function* pendingIn(file) {
  const { lines, roots, slips } = nestingOf(file);
  const told = /* @__PURE__ */ new Set();
  const own = slips.filter((slip) => !followsFromBrokenLine(slip));
  for (let $items = describeSlips(own), $index = 0; $index < $items.length; $index++) {
    const fault = $items[$index];
    yield [fault.at.start, () => fault];
  }
  for (let $items = own, $index = 0; $index < $items.length; $index++) {
    const slip = $items[$index];
    if (slip.kind === "extra") told.add(slip.closer.node);
  }
  for (const { mark, closer } of closure(roots, ({ children }) => children)) {
    const fault = closer && otherCloser(mark, closer);
    if (!fault) continue;
    told.add(closer.node);
    yield [fault.at.start, () => fault];
  }
  for (let $items = lines, $index = 0; $index < $items.length; $index++) {
    const { node, at, kind: kind2, lateBrace, isDoubtful } = $items[$index];
    {
      if (lateBrace) yield [lateBrace.start, () => braceOnNextLine(at, lateBrace)];
      if (told.has(node)) continue;
      told.add(node);
      const opensBlock = kind2 === "opener" && isDoubtful;
      if (node.rule === "broken")
        yield [at.start, () => diagnoseStatement(extentOf(node), opensBlock)];
      else if (node.rule === "roleHead" && kind2 === "plain") {
        yield [at.start, () => labelAlone(at)];
      }
    }
  }
  for (let $items = file.all("foreignComment"), $index = 0; $index < $items.length; $index++) {
    const comment = $items[$index];
    {
      yield [comment.start, () => foreignComment(comment)];
    }
  }
}
function followsFromBrokenLine(slip) {
  if (slip.kind === "extra") return false;
  if (slip.kind === "unclosed")
    return slip.opener.isDoubtful === true && !isDeeper(slip.after, slip.opener);
  return slip.head.isDoubtful === true;
}
function extentOf(node) {
  const lineEnd = node.child("lineEnd");
  return node.source.span(node.start, lineEnd.optional("comment")?.end ?? lineEnd.start);
}
function labelAlone(at) {
  return {
    kind: "syntax-error",
    at,
    problem: `no element follows ${quote(textOf(at))}`,
    because: "a label on a line of its own names the role of the element below it",
    remedy: "remove the label, or the colon if it is an element"
  };
}
function foreignComment({ source, start, text, span }) {
  const { problem, because, remedy } = FOREIGN_COMMENT;
  const marker = text.startsWith(";") ? ";" : text.slice(0, 2);
  const edits = [...text.matchAll(/^([ \t]*)(\/\/|--|;|\/\*(?=.*\*\/))/gm)].map(
    ({ index, 0: { length }, 1: indent = "" }) => ({
      at: source.span(start + index + indent.length, start + index + length),
      text: "#"
    })
  );
  return {
    kind: "syntax-error",
    at: source.span(start, start + marker.length),
    problem: problem(marker),
    because,
    remedy,
    fix: onlyRepair(recovery2, "gap", span, [{ description: remedy, safe: true, edits }])
  };
}

// src/formats/bake/syntax/language.ts
var ROLE = "role:";
var TOKENS = [
  ["boolean", /^(?:true|false)$/],
  ["identifier", /^[A-Za-z_]\w*$/],
  ["integer", /^(?:[-+]?\d+|0[xX][\da-fA-F]+)$/],
  ["float", /^[-+]?\d+\.\d+(?:e[-+]\d+)?$/],
  ["reference", /^[\w/]+$/]
];
var ESCAPES = [
  ["\\\\", "\\"],
  ['\\"', '"'],
  ["\\n", "\n"],
  ["\\r", "\r"],
  ["\\t", "	"],
  ["\\f", "\f"],
  ["\\b", "\b"]
];
var metaLanguage = {
  grammar: bake_default,
  lineComment: "#",
  lower: lowerFile,
  slipsIn,
  diagnose: withoutComment,
  releasedPlace
};
var rootsLanguage = {
  grammar: bake_default,
  lineComment: "#",
  startRule: "rootsFile",
  lower: lowerRoots
};
function releasedPlace({ at }) {
  const { source } = at;
  const firstReturn = source.text.indexOf("\r");
  return source.lineEnd === "\r" ? source.span(firstReturn, firstReturn + 1) : at;
}
function lowerRoots(file) {
  const conflict = conflictMarker(file.source);
  if (conflict) throw new Malformed(conflict);
  return file.all("root").flatMap(({ text, start, source }) => {
    const value = text.trim();
    const from = start + text.indexOf(value);
    const span = source.span(from, from + value.length);
    const target = { kind: "text", token: "path", span, value };
    return value ? [{ kind: "import", form: "root", span, target, attributes: [], body: [] }] : [];
  });
}
function lowerFile(file, faults) {
  const isStrict = file.children.every(({ rule }) => rule === "gap" || rule === "statement");
  return isStrict ? lowerStatements(file, faults) : nestingOf(file).roots.flatMap(lowerNested);
}
function lowerStatements(parent, faults) {
  return parent.children.flatMap((child) => {
    if (child.rule === "statement") return lowerStatement(child, faults);
    if (child.rule !== "role") return [];
    return roleOf(child.chosen, lowerStatements(child.chosen, faults));
  });
}
function lowerStatement(node, faults) {
  const command = node.child("command").name;
  const block = node.optional("block");
  const written = node.all("argument");
  let attributes = [];
  try {
    attributes = written.map(lowerArgument);
  } catch (thrown) {
    if (!(thrown instanceof Malformed)) throw thrown;
    const head = spanBetween(command.span, written.at(-1)?.span ?? command.span);
    if (!faults.isFull) faults.add(aroundWord(thrown.fact.at, head));
    if (!block) return [];
  }
  const last = block?.span ?? attributes.at(-1)?.span ?? command.span;
  return statementOf(command, attributes, block ? lowerStatements(block, faults) : [], last);
}
function aroundWord(word, head) {
  return { ...diagnoseStatement(head), at: word };
}
function lowerNested({ mark, children, closer, last }) {
  const { node, command: text, at, role } = mark;
  const body = children.flatMap(lowerNested);
  if (node.rule === "roleHead") return [roleOf(node, body)];
  const hasBlock = mark.kind === "opener" || closer !== void 0;
  if (text === void 0 || node.rule === "broken" && !hasBlock) return body;
  const command = { text, span: at.source.span(at.start, at.start + text.length) };
  const attributes = (node.optional("soundStart") ?? node).all("argument").map(lowerArgument);
  const end = hasBlock && !closer ? reachOf(last) : last.at;
  const statement = statementOf(command, attributes, body, end);
  return [role ? roleOf(role, [statement]) : statement];
}
function reachOf({ node: { source, text, start }, at }) {
  const lastBreak = text.lastIndexOf("\n");
  const isLast = start + text.length === source.text.length;
  return source.span(at.start, isLast ? source.text.length : Math.max(at.end, start + lastBreak));
}
function roleOf(node, body) {
  const name = lowerLabel(node.child("label"));
  const span = spanBetween(name.span, body.at(-1)?.span ?? name.span);
  return { kind: "directive", form: ROLE, span, name, arguments: [], attributes: [], body };
}
function statementOf(command, attributes, body, last) {
  const form = command.text;
  const common = { form, span: spanBetween(command.span, last), attributes, body };
  const value = attributes.find(({ name }) => !name || name.text === "name")?.value;
  if (CONFIG_KINDS.includes(form)) {
    const name = value?.kind === "text" ? { text: value.value, span: value.span } : void 0;
    return { kind: "unit", name, parents: parentsOf(attributes), ...common };
  }
  if (ADAPT_KINDS.includes(form)) return { kind: "conditional", branches: [], ...common };
  if (form === "Dependency") return { kind: "import", target: value, ...common };
  if (form === "RequiredBakeVersion") return { kind: "directive", arguments: [], ...common };
  return { kind: "assignment", name: command, operator: "append", value, ...common };
}
function parentsOf(attributes) {
  const written = attributes.find(({ name }) => name?.text === "extends")?.value;
  const list = written?.kind === "list" ? written.items[0] : written;
  if (list?.kind !== "text") return [];
  const { span } = list;
  return list.value.split(",").map((name) => name.trim()).filter((text) => text !== "").map((text) => ({ span, relation: "extends", name: { text, span } }));
}
function lowerArgument({ chosen: node }) {
  if (node.rule !== "labelled") return { span: node.span, value: lowerValue(node) };
  const value = lowerValue(node.optional("string") ?? node.optional("word") ?? node.child("list"));
  return { span: node.span, name: lowerLabel(node.child("label")), value };
}
function lowerLabel({ text, source, start, end }) {
  return { text: text.slice(0, -1), span: source.span(start, end - 1) };
}
function lowerValue(node) {
  const { rule, span, text } = node;
  if (rule === "string") return { kind: "text", token: "string", span, value: decode(text) };
  if (rule === "word") return lowerWord(text, span);
  return { kind: "list", span, items: node.all("item").map((item) => lowerValue(item.chosen)) };
}
function lowerWord(value, span) {
  const token = TOKENS.find(([, pattern2]) => pattern2.test(value))?.[0];
  if (token === void 0) throw new Malformed({ at: span });
  return { kind: "text", token, span, value };
}
function decode(quoted2) {
  const text = quoted2.slice(1, -1);
  if (!text.includes("\\")) return text;
  return ESCAPES.reduce((decoded, [escape, result]) => decoded.replaceAll(escape, result), text);
}

// src/formats/bake/model/patterns.ts
var EngineNeeded = class extends Error {
};
var MAIN = "__MAIN__";
var ALL = "__ALL__";
var THIS = "__THIS__";
var NEEDS_ENGINE = /[\\^$|?+()[\]{}]/;
var RUBY_ONLY = /\{,|&&|\[\[(?!:)|\\[QE]|\(\?[^:]/;
var INVALID_IN_RUBY_TOO = /missing closing|unexpected \)|invalid character class range|`\\z`/;
var Patterns = class {
  constructor(engine) {
    this.engine = engine;
    this.compile = cached((text) => {
      if (NEEDS_ENGINE.test(text)) return this.#compileExpression(text);
      if (!/[*.]/.test(text)) return { text, form: "literal", matches: (value) => value === text };
      const fixedParts = text.split(/[*.]/);
      const matchesInFull = cached((value) => matchesWildcards(text, value));
      const matches = (value) => fixedParts.every((part) => value.includes(part)) && matchesInFull(value);
      return { text, form: "wildcard", matches };
    });
  }
  #compileExpression(text) {
    if (RUBY_ONLY.test(text)) return { text, form: "unsupported", matches: () => void 0 };
    if (!this.engine) throw new EngineNeeded();
    try {
      const expression = this.engine.RE2JS.compile(`\\A${text.replaceAll("*", "(\\w*)")}\\z`);
      const matches = cached((value) => expression.matcher(value).find());
      return { text, form: "expression", matches };
    } catch (thrown) {
      const isInvalid = thrown instanceof Error && INVALID_IN_RUBY_TOO.test(thrown.message);
      return { text, form: isInvalid ? "invalid" : "unsupported", matches: () => void 0 };
    }
  }
};
function anyMatches(patterns, values) {
  let answer = false;
  for (let $items = patterns, $index = 0; $index < $items.length; $index++) {
    const pattern2 = $items[$index];
    {
      for (let $items2 = values, $index2 = 0; $index2 < $items2.length; $index2++) {
        const value = $items2[$index2];
        {
          const matches = pattern2.matches(value);
          if (matches) return true;
          if (matches === void 0) answer = void 0;
        }
      }
    }
  }
  return answer;
}
var LITERALS_PER_STEP = 32;
var CHARACTER_PAIRS_PER_STEP = 100;
function effortOf(patterns, values) {
  let effort = patterns.length * values.length / LITERALS_PER_STEP;
  let characters;
  for (let $items = patterns, $index = 0; $index < $items.length; $index++) {
    const { form, text } = $items[$index];
    {
      if (form === "literal") continue;
      characters ??= values.reduce((sum, value) => sum + value.length, 0);
      effort += values.length / 4 + text.length * characters / CHARACTER_PAIRS_PER_STEP;
    }
  }
  return effort;
}
function selects(patterns, name, isMain) {
  const hasKeyword = patterns.some(({ text }) => text === ALL || isMain && text === MAIN);
  return hasKeyword || anyMatches(patterns, [name]);
}
function isPlainName({ form, text }) {
  return form === "literal" && text !== ALL && text !== MAIN;
}
function matchesWildcards(pattern2, value) {
  let ends = [0];
  for (let $items = pattern2.split(""), $index = 0; $index < $items.length; $index++) {
    const token = $items[$index];
    {
      if (token === "*") ends = overWordCharacters(ends, value);
      else ends = ends.filter((end) => token === "." || value[end] === token).map((end) => end + 1);
    }
  }
  return ends.includes(value.length);
}
function overWordCharacters(starts, value) {
  const ends = [];
  for (let $items = starts, $index = 0; $index < $items.length; $index++) {
    let end = $items[$index];
    {
      if (end <= (ends.at(-1) ?? -1)) continue;
      ends.push(end);
      while (/\w/.test(value.charAt(end))) ends.push(++end);
    }
  }
  return ends;
}

// src/formats/bake/model/names.ts
function aKind({ kind: kind2 }) {
  return `${/^[AEIOU]/.test(kind2) ? "an" : "a"} ${kind2}`;
}
function tellingArgument({
  type: { bare = "" },
  arguments: given
}) {
  return given.has(bare) ? bare : [...given.keys()][0];
}
function describeElement(element) {
  const { kind: kind2, type } = element;
  const shown = tellingArgument(element);
  if (shown === void 0) return kind2;
  const label = shown === type.bare ? "" : `${shown}: `;
  return `${kind2} ${label}${quote(valuesOf(element, shown).join(" "))}`;
}
function describeConfig({ element, name }) {
  return `${element.kind} ${quote(name)}`;
}
function describeAdapt({ block, type, element }) {
  const conditions = block.conditions.map(
    (condition) => `${condition.name}: ${textOfCondition(condition)}`
  );
  const head = [block.element.kind, conditions.join(", ")].join(" ").trimEnd();
  return visible(`${shorten(head, 100)} (${type} ${shorten(valueOf(element), 60)})`);
}
function adaptStep(adapt) {
  return { how: "adapted by", name: describeAdapt(adapt), at: adapt.element.at };
}
function textOfCondition({ patterns }) {
  return patterns.map(({ text }) => text).join(";");
}

// src/formats/bake/model/records.ts
var REFUSALS = /* @__PURE__ */ new Set([
  "invalid-value",
  "bake/contents",
  "bake/repeated-ancestor",
  "bake/private-config",
  "bake/object-clash"
]);
function reference(role, mention2, target) {
  return { kind: "reference", role, target, ...mention2 };
}
function missing(role, mention2) {
  return reference(role, mention2, "missing");
}
function absenceIn({ hidesNames }) {
  return hidesNames ? "obscured" : "missing";
}
function definitionOf(element, what, earlier) {
  const redefines = earlier && placeOf(earlier);
  return { kind: "definition", at: placeOf(element), what, name: valueOf(element), redefines };
}
function invalidValue(element, attribute, details) {
  const { kind: kind2, type } = element;
  return {
    kind: "invalid-value",
    at: placeOf(element, attribute),
    value: valueOf(element, attribute),
    what: attribute === type.bare ? kind2 : `${attribute} of ${kind2}`,
    ...details
  };
}
function graphOf(edges, verdictOn) {
  const graph = { edges, blames: "first-line", verdictOn };
  return edges.slice(0, 1).map(({ at }) => ({ kind: "graph", at, graph }));
}
function lossOf(element, why, holderKey = "", attribute = tellingArgument(element)) {
  const key = keyOf(element, holderKey);
  if (attribute === void 0) return { kind: "loss", key, values: [], at: element.at, why };
  return {
    kind: "loss",
    key: attribute === element.type.bare ? key : `${key}:${attribute}`,
    values: valuesOf(element, attribute),
    at: element.arguments.get(attribute)?.at ?? element.at,
    why
  };
}
function lossOfAdapt(why) {
  const { children, at } = why.adapt.element;
  return {
    kind: "loss",
    key: describeAdapt(why.adapt),
    values: children.map(describeElement),
    at,
    why
  };
}
function isRefusal(fact) {
  if (fact.outcome !== void 0) return false;
  if (fact.kind === "reference") return fact.target === "missing";
  if (fact.kind === "definition") return fact.redefines !== void 0;
  if (fact.kind === "graph") return cyclesIn(fact.graph).some(({ outcome }) => !outcome);
  return REFUSALS.has(fact.kind);
}
function excused(fact) {
  if (!isRefusal(fact)) return fact;
  if (fact.kind !== "graph") return { ...fact, ...excuseFor(fact) };
  const { graph } = fact;
  const verdictOn = (cycle) => excuseFor(graph.verdictOn?.(cycle) ?? {});
  return { ...fact, graph: { ...graph, verdictOn } };
}
function excuseFor({ reason }) {
  return { outcome: "accepted", reason: { code: "bake/unreached", fault: reason } };
}

// src/formats/bake/load/blocks.ts
var BUILT_IN_CONDITIONS = ["toolchain", "os", "mainProject", "mainConfig"];
function readBlocks(contents, owner, patterns) {
  const facts = [];
  const readList = (element, attribute, meansOwner = false) => {
    const at = placeOf(element, attribute);
    const written = meansOwner ? owner : void 0;
    const items = splitList(written ?? valueOf(element, attribute)).map(patterns.compile);
    return { patterns: items, at };
  };
  const readTargets = (config, attribute, meansOwner = false) => {
    const list = readList(config, attribute, meansOwner);
    facts.push(...checkList(list));
    return list;
  };
  const readConditions = (block) => {
    const builtIn = BUILT_IN_CONDITIONS.map((name) => ({
      name,
      ...readList(block, name, name === "mainProject" && valueOf(block, name) === THIS)
    }));
    const scopes = childrenOf(block, "Scope").map((scope) => ({
      name: valueOf(scope),
      ...readList(scope, "value"),
      at: scope.at
    }));
    const lists = [...builtIn, ...scopes].filter((list) => list.patterns.length > 0);
    return [...groupBy(lists, ({ name }) => name)].map(([name, pooled]) => ({
      name,
      patterns: pooled.flatMap((list) => list.patterns),
      lists: pooled
    }));
  };
  const blocks = childrenOf(contents.root, ...ADAPT_KINDS).map((element) => {
    const configs = childrenOf(element, ...CONFIG_KINDS);
    const adapts = [];
    const conditions = configs.length > 0 ? readConditions(element) : [];
    const isFlawed2 = hasFlawIn(contents, element) || configs.some((one) => !ADAPT_TYPES.includes(valueOf(one, "type")));
    const faults = conditions.flatMap(({ lists }) => lists.flatMap(checkList));
    facts.push(...faults.map(excused));
    const block = { element, conditions, adapts, faults, isFlawed: isFlawed2 };
    for (let $items = configs, $index = 0; $index < $items.length; $index++) {
      const config = $items[$index];
      {
        const meansOwner = ["", THIS].includes(valueOf(config, "project"));
        adapts.push({
          block,
          element: config,
          type: valueOf(config, "type"),
          projects: readTargets(config, "project", meansOwner).patterns,
          configs: readTargets(config, "name").patterns,
          owner: meansOwner ? owner : void 0
        });
      }
    }
    return block;
  });
  return { blocks, facts };
}
function checkList({ patterns, at }) {
  return patterns.flatMap((pattern2) => checkPattern(pattern2, at));
}
function checkPattern({ form, text }, at) {
  if (form === "unsupported") return [{ kind: "unsupported-pattern", at, pattern: text }];
  if (form !== "invalid") return [];
  return [
    { kind: "invalid-value", at, value: text, what: "a pattern", reason: "bake/broken-pattern" }
  ];
}

// src/formats/bake/load/stray-values.ts
var LISTED = /* @__PURE__ */ new Set(["Files", "ExcludeFiles", "IncludeDir", "Define", "ExternalLibrary"]);
function strayValueReason(element, attributes, index, schema) {
  const [previous, stray] = [attributes[index - 1], attributes[index]];
  if (!previous || !stray || stray.name) return void 0;
  const { source } = stray.span;
  const between = source.text.slice(previous.span.end, stray.span.start);
  if (between.includes("\n") && schema.has(textOf(stray.span))) {
    const start = previous.span.end + between.indexOf(",");
    return { code: "bake/trailing-comma", comma: source.span(start, start + 1) };
  }
  if (previous.name?.text === "extends" && previous.value) {
    const end = attributes.findIndex(({ name }, other) => other > index && name);
    const parents = [previous, ...attributes.slice(index, end < 0 ? void 0 : end)];
    const names = parents.flatMap(({ value }) => value?.kind === "text" ? value.value : []);
    const at = spanBetween(previous.value.span, (parents.at(-1) ?? stray).span);
    const isPlain2 = names.length === parents.length && !/["\\\n]/.test(names.join());
    return isPlain2 ? { code: "bake/unquoted-parents", at, names } : void 0;
  }
  const areBothQuoted = [previous, stray].every(({ span }) => textOf(span).startsWith('"'));
  return areBothQuoted && LISTED.has(element) ? { code: "bake/second-value", element } : void 0;
}

// src/formats/bake/load/contents.ts
var NO_TYPE = { attributes: /* @__PURE__ */ new Map(), roles: /* @__PURE__ */ new Map() };
function readContents({ source, statements }, kind2) {
  const schema = kind2 === "Collection.meta" ? COLLECTION_SCHEMA : PROJECT_SCHEMA;
  const reader = new ElementReader(schema);
  const file = { kind: kind2, type: schema.get(kind2) ?? NO_TYPE, at: source.span(0, 0) };
  const children = reader.readChildren({ ...file, depth: 0 }, statements);
  const { facts, switchedOff: switchedOff2, flaws } = reader;
  const root = { ...file, arguments: /* @__PURE__ */ new Map(), children, steps: [] };
  return { root, facts, switchedOff: switchedOff2, flaws };
}
var ElementReader = class {
  constructor(schema) {
    this.schema = schema;
    this.facts = [];
    this.switchedOff = [];
    this.flaws = [];
    /** Statements that run on into the next, whose block they then have. */
    this.#runOn = /* @__PURE__ */ new Set();
    this.#homesOf = cached(
      (name) => [...this.schema.keys()].filter(
        (kind2) => isPublic(kind2) && this.schema.get(kind2)?.roles.has(name)
      )
    );
  }
  #runOn;
  readChildren(holder, statements) {
    const children = [];
    const singles = /* @__PURE__ */ new Map();
    for (let $items = statements.flatMap((one) => this.#withoutRole(holder, one)), $index = 0; $index < $items.length; $index++) {
      const statement = $items[$index];
      {
        const role = holder.type.roles.get(statement.form);
        if (!role) {
          this.#refuseCommand(holder, statement, holder.kind);
          continue;
        }
        const child = this.#readElement(statement, holder.depth + 1);
        const first = role.many ? void 0 : singles.get(role.name);
        if (first) {
          this.#refuseSecond(holder, first, child);
          continue;
        }
        singles.set(role.name, child);
        const isOff = child.kind !== "Project" && valueOf(child, "default") === "off";
        (isOff ? this.switchedOff : children).push(child);
      }
    }
    return children;
  }
  #withoutRole(holder, statement) {
    if (statement.kind !== "directive" || statement.form !== ROLE || !statement.name) {
      return [statement];
    }
    const { text: name, span: at } = statement.name;
    const candidates = [...holder.type.roles.values()].map((role) => role.name);
    if (!candidates.includes(name)) {
      const fault = { what: "role", name, within: holder.kind, candidates };
      this.#refuse(holder, missing("element", { at, ...fault }));
      return statement.body.filter(({ form }) => holder.type.roles.has(form));
    }
    return statement.body.filter((child) => {
      const fits2 = holder.type.roles.get(child.form)?.name === name;
      if (!fits2) this.#refuseCommand(holder, child, `the role ${name} of ${holder.kind}`);
      return fits2;
    });
  }
  #readElement(statement, depth) {
    const { form: kind2, attributes, body } = statement;
    const command = commandOf2(statement);
    const at = spanBetween(command, attributes.at(-1)?.span ?? command);
    const type = this.schema.get(kind2) ?? NO_TYPE;
    const holder = { kind: kind2, type, at, depth };
    const values = this.#readArguments(holder, attributes);
    const hasOwnBody = body.length > 0 && !this.#runOn.has(holder);
    const children = hasOwnBody ? this.readChildren(holder, body) : [];
    return { kind: kind2, type, statement, at, arguments: values, children, steps: [] };
  }
  #readArguments(holder, attributes) {
    const found = /* @__PURE__ */ new Map();
    for (const [index, attribute] of attributes.entries()) {
      const name = attribute.name?.text ?? holder.type.bare ?? "";
      if (name === "line_number") continue;
      const type = holder.type.attributes.get(name);
      const first = found.get(name)?.at;
      const slip = !type || first ? strayValueReason(holder.kind, attributes, index, this.schema) : void 0;
      if (!type || !attribute.value) {
        this.#refuseArgument(holder, attribute, slip);
      } else if (first) {
        const at = pointAt(attribute.span, holder.at);
        const reason = attribute.name ? void 0 : slip ?? "bake/second-bare-value";
        const fault = { what: "argument", name, redefines: first, reason };
        this.#refuse(holder, { kind: "definition", at, ...fault });
      } else {
        const values = this.#readValues(holder, name, type, attribute.value);
        if (values.length > 0) found.set(name, { values, at: attribute.value.span, steps: [] });
      }
      if (typeof slip === "object" && slip.code === "bake/trailing-comma") this.#runOn.add(holder);
      if (slip) break;
    }
    return found;
  }
  #readValues(holder, name, type, written) {
    const items = written.kind === "list" ? written.items : [written];
    const refuse = ({ span }, value, details) => {
      const what = name === holder.type.bare ? holder.kind : `${name} of ${holder.kind}`;
      const at = pointAt(span, holder.at);
      this.#refuse(holder, { kind: "invalid-value", at, value, what, ...details });
    };
    if (items.length > 1 && !type.many)
      refuse(written, textOf(written.span), { reason: "bake/one-value" });
    return items.flatMap((item) => {
      if (item.kind !== "text") return [];
      const token = item.token === "identifier" ? "string" : item.token;
      if (type.choices && !type.choices.includes(item.value)) {
        refuse(item, item.value, { allowed: type.choices });
      } else if (type.token !== token) {
        const reason = {
          code: "bake/wrong-token",
          token,
          wanted: type.token,
          at: item.span
        };
        refuse(item, item.value, { reason });
      }
      return item.value;
    });
  }
  #refuseArgument(holder, { name, span }, slip) {
    const { kind: kind2, type } = holder;
    const at = pointAt(name?.span ?? span, holder.at);
    const fault = name ? { what: "attribute", name: name.text, candidates: [...type.attributes.keys()] } : {
      what: "unlabelled argument",
      name: textOf(span),
      reason: slip ?? "bake/needs-label"
    };
    this.#refuse(holder, missing("element", { at, within: kind2, ...fault }));
  }
  #refuseCommand(holder, statement, within) {
    const name = statement.form;
    const at = commandOf2(statement);
    const homes = this.#homesOf(name);
    const help = homes.length > 0 ? { reason: { code: "bake/belongs-in", homes } } : { candidates: publicKindsIn(holder.type) };
    const fault = { what: "element", name, within, ...help };
    this.#refuse({ at, depth: holder.depth + 1 }, missing("element", { at, ...fault }));
  }
  #homesOf;
  #refuseSecond(holder, first, second) {
    const isSameKind = first.kind === second.kind;
    this.facts.push({
      kind: "definition",
      at: second.at,
      redefines: first.at,
      what: isSameKind ? "element" : "the main step of",
      name: isSameKind ? second.kind : holder.kind,
      reason: holder.type.roles.get(first.kind)?.name === "step" ? "bake/one-main-step" : { code: "bake/one-child", holder: holder.kind }
    });
    this.flaws.push({ at: second.at, depth: holder.depth + 1 });
  }
  #refuse({ at, depth }, fact) {
    this.facts.push(fact);
    this.flaws.push({ at, depth });
  }
};
function commandOf2({ span, form }) {
  return span.source.span(span.start, span.start + form.length);
}
function isPublic(kind2) {
  return !INTERNAL_KINDS.includes(kind2);
}
var publicKindsIn = weaklyCached(
  ({ roles }) => [...roles.keys()].filter(isPublic)
);

// src/formats/bake/load/hidden-slips.ts
function hiddenSlips(tree, contents) {
  return tree.statements.length === 0 ? endlessComment(tree, contents) : strayBraces(tree, contents);
}
function endlessComment({ source }, { root }) {
  const fault = bareCarriageReturns(source);
  if (!fault || !/\r[ \t]*[^\s#]/.test(source.text)) return [];
  const because = "it reads the whole file as the comment that it starts with";
  if (root.kind !== "Project.meta") return [{ ...fault, because, outcome: "accepted" }];
  return [{ ...fault, because, formerly: [{ rule: "bake/project-structure", at: root.at }] }];
}
function strayBraces({ source }, { facts }) {
  const formerly = facts.flatMap((fact) => {
    const isMisplaced = typeof fact.reason === "object" && fact.reason.code === "bake/belongs-in";
    if (fact.kind !== "reference" || !isMisplaced) return [];
    return [{ rule: "unknown-element", at: fact.at, key: fact.name }];
  });
  if (formerly.length === 0) return [];
  return cancellingSlips(source).map((fault) => ({ ...fault, formerly }));
}

// src/formats/bake/load/validate.ts
function* checkValues(file) {
  for (let $items = file.children, $index = 0; $index < $items.length; $index++) {
    const block = $items[$index];
    {
      yield* childrenOf(block, "RequiredBakeVersion").flatMap(checkVersions);
      for (let $items2 = childrenOf(block, ...CONFIG_KINDS), $index2 = 0; $index2 < $items2.length; $index2++) {
        const config = $items2[$index2];
        {
          yield* checkChoice(config, "mergeInc", MERGE_MODES);
          if (ADAPT_KINDS.includes(block.kind)) yield* checkAdapt(config, file);
          for (let $items3 = config.children, $index3 = 0; $index3 < $items3.length; $index3++) {
            const child = $items3[$index3];
            {
              if (child.kind === "IncludeDir") yield* checkIncludeDir(child);
              else if (child.kind.endsWith("Toolchain")) yield* checkCompilers(child);
            }
          }
        }
      }
    }
  }
}
function checkVersions(required) {
  return ["minimum", "maximum"].filter((bound) => !versionParts(valueOf(required, bound))).map((bound) => invalidValue(required, bound, { reason: "bake/needs-version" }));
}
function checkChoice(element, attribute, allowed) {
  const value = valueOf(element, attribute);
  return !value || allowed.includes(value) ? [] : [invalidValue(element, attribute, { allowed })];
}
function* checkAdapt(config, file) {
  if (!ADAPT_TYPES.includes(valueOf(config, "type"))) {
    yield invalidValue(config, "type", { allowed: ADAPT_TYPES });
  } else if (!valueOf(config)) {
    const reason = "bake/needs-config-name";
    yield invalidValue(config, "name", { what: `the name of ${config.kind}`, reason });
  } else if (file.kind === "Adapt.meta" && !valueOf(config, "project")) {
    yield invalidValue(config, "project", { reason: "bake/needs-project" });
  }
}
function* checkIncludeDir(element) {
  yield* checkChoice(element, "inject", INJECTIONS);
  yield* checkChoice(element, "infix", INJECTIONS);
  if (valueOf(element, "inject") && valueOf(element, "infix")) {
    yield invalidValue(element, "infix", { reason: "bake/inject-and-infix" });
  }
  if (/^(?: |$)/.test(valueOf(element))) {
    yield invalidValue(element, "name", { reason: "bake/needs-folder" });
  }
}
function* checkCompilers(toolchain) {
  for (let $items = childrenOf(toolchain, "Compiler"), $index = 0; $index < $items.length; $index++) {
    const compiler = $items[$index];
    {
      if (!compiler.arguments.has("ctype")) {
        yield invalidValue(compiler, "ctype", {
          what: "the language of Compiler",
          allowed: LANGUAGES
        });
      }
      const endings = childOf(compiler, "SrcFileEndings");
      if (endings && !valueOf(endings)) {
        yield invalidValue(endings, "endings", { reason: "bake/needs-endings" });
      }
      const defines = childOf(compiler, "InternalDefines");
      if (defines && toolchain.kind === "Toolchain") {
        const fault = { what: "element", name: defines.kind, within: "a Compiler of Toolchain" };
        yield missing("element", { at: defines.at, ...fault, reason: "bake/internal-defines" });
      }
    }
  }
}
function versionParts(version) {
  const parts = version.split(".");
  while (parts.at(-1) === "") parts.pop();
  const isValid = parts.length <= 3 && parts.every((part) => /^\d+$/.test(part));
  return isValid ? parts.map(Number) : void 0;
}

// src/formats/bake/load/files.ts
var LOOK_ALIKES = [
  [/^(?:<{7}.*\s+)?fileFormatVersion:/, "Unity's description of an asset"],
  [/^<\?xml/, "another program's XML"],
  [/^\{\s*"/, "another program's JSON"]
];
function lookAlike(workspace, path) {
  const source = workspace.read(path);
  const head = typeof source === "string" ? "" : source.text.trimStart().slice(0, 200);
  return LOOK_ALIKES.find(([start]) => start.test(head))?.[1];
}
var BROKEN = {
  facts: [],
  blocks: [],
  adapts: [],
  hidesNames: true,
  hasFlawedBlock: false,
  adaptsToolchain: false
};
var Files = class {
  constructor(context, patterns) {
    this.context = context;
    this.patterns = patterns;
    this.adaptFile = cached((path) => this.#read(path, "Adapt.meta"));
    this.collectionFile = cached((path) => this.#read(path, "Collection.meta"));
    this.project = cached((path) => {
      const file = this.#read(path, "Project.meta");
      const [root, second] = childrenOf(file.contents?.root, "Project");
      const elements = childrenOf(root, ...CONFIG_KINDS);
      const configs = [];
      const configsByName = /* @__PURE__ */ new Map();
      const project = {
        ...file,
        hidesNames: file.hidesNames || second !== void 0 || elements.length === 0,
        defaultConfig: root?.arguments.get("default")?.values[0] ?? "",
        configs,
        configsByName,
        parentNames: new Set(elements.flatMap(parentsOf2).map(({ text }) => text))
      };
      for (let $items = elements, $index = 0; $index < $items.length; $index++) {
        const element = $items[$index];
        configs.push(configOf(project, element));
      }
      groupBy(configs, ({ name }) => name).forEach((same, name) => configsByName.set(name, same));
      return project;
    });
  }
  isLookAlike(path) {
    const { context } = this;
    return context.peek(path) !== void 0 && lookAlike(context.workspace, path) !== void 0;
  }
  nameOfProject(path) {
    const folder = folderOf(path);
    return folder === ROOT ? this.context.workspace.name : nameOf(folder);
  }
  #read(path, kind2) {
    const identity = { path, folder: folderOf(path), name: this.nameOfProject(path) };
    const tree = this.context.parse(path, metaLanguage);
    if (!tree) return { ...identity, ...BROKEN };
    const { contents, slips, valueFacts, hidesNames, summary } = readingsOf(tree)(kind2);
    if (slips.length > 0) return { ...identity, ...BROKEN, facts: slips };
    const owner = kind2 === "Project.meta" ? identity.name : void 0;
    const { blocks, facts: patternFacts } = readBlocks(contents, owner, this.patterns);
    const facts = [...contents.facts, ...valueFacts, ...patternFacts, summary];
    const adapts = blocks.flatMap((block) => block.adapts);
    const hasFlawedBlock = blocks.some((block) => block.isFlawed);
    const adaptsToolchain = adapts.some(({ element }) => toolchainOf(element));
    const traits = { hidesNames, hasFlawedBlock, adaptsToolchain };
    return { ...identity, contents, facts, blocks, adapts, ...traits };
  }
};
var readingsOf = weaklyCached(
  (tree) => cached((kind2) => {
    const contents = readContents(tree, kind2);
    const flawed = new Set(contents.flaws.map(({ at: at2 }) => at2));
    const hidesNames = contents.flaws.some(({ depth }) => depth <= 2);
    const at = { path: tree.source.path };
    return {
      contents,
      slips: hiddenSlips(tree, contents),
      // A value that is missing because its label is misspelt is no second fault.
      valueFacts: [...checkValues(contents.root)].filter((fact) => !flawed.has(fact.at)),
      hidesNames,
      summary: judgedOnce({ kind: "bake/contents", at, contents, hidesNames })
    };
  })
);
function configOf(project, element) {
  return {
    project,
    name: valueOf(element),
    element,
    parents: parentsOf2(element),
    isFlawed: !project.contents || hasFlawIn(project.contents, element)
  };
}
function parentsOf2({ statement }) {
  return statement?.kind === "unit" ? statement.parents.map(({ name }) => name) : [];
}

// src/formats/bake/load/absences.ts
function switchedOff({ contents }, name) {
  const config = contents && switchedOffConfigs(contents).get(name)?.[0];
  return config && { code: "bake/switched-off", config };
}
var switchedOffConfigs = weaklyCached(
  (contents) => groupBy(
    contents.switchedOff.filter(({ kind: kind2 }) => CONFIG_KINDS.includes(kind2)),
    (config) => valueOf(config)
  )
);
function absentPath(workspace, base, name) {
  const path = workspace.resolve(base, name);
  return { ...whyAbsent(workspace, path, name), sought: { paths: [path] } };
}
function whyAbsent(workspace, path, name) {
  const variant = workspace.caseVariant(path);
  if (variant !== void 0) {
    const spelling = variant.slice(-name.length);
    const candidates = spelling.toLowerCase() === name.toLowerCase() ? [spelling] : [];
    return { candidates, reason: { code: "case-differs", variant } };
  }
  if (workspace.isInSubmodule(path)) return { outcome: "unknown", reason: "bake/in-submodule" };
  if (workspace.isBehindDanglingLink(path))
    return { outcome: "unknown", reason: "bake/dangling-link" };
  if (!leavesRoot(path) && (workspace.isGitIgnored(path) || workspace.isGitIgnored(path, true))) {
    return { outcome: "unknown", reason: "bake/git-ignored" };
  }
  const folder = name.slice(0, name.lastIndexOf("/") + 1);
  return { candidates: workspace.list(folderOf(path)).map((entry) => folder + nameOf(entry.path)) };
}

// src/formats/bake/load/collections.ts
function collectionsOf(file) {
  return groupBy(childrenOf(file.contents?.root, "Collection"), (element) => valueOf(element));
}
function linesOf(loader, around, collection, spend) {
  const exclusions = childrenOf(collection, "Exclude", "ExcludeDir").map(
    (one) => exclusionOf(loader, one, spend)
  );
  const concerning = cached(
    (project) => exclusions.filter((one) => one.ofProject(project) !== false)
  );
  const isKept = cached(
    (run) => concerning(run.project).every((one) => one.ofConfig(run.name) === false)
  );
  return childrenOf(collection, "Project").map((entry) => {
    const pattern2 = loader.patterns.compile(valueOf(entry, "config"));
    const projects = projectsMatching(loader, around, valueOf(entry), spend);
    const found = concatMap(projects ?? [], (project) => {
      const runs = runsIn(project);
      if (pattern2.form === "literal") return mapPresent([pattern2.text], (name) => runs.get(name));
      spend("match", effortOf([pattern2], [...runs.keys()]));
      return [...runs.values()].filter(({ name }) => pattern2.matches(name));
    });
    spend("run", found.length);
    return {
      entry,
      projects,
      findsConfig: found.length > 0 || (projects ?? []).some(({ hidesNames }) => hidesNames),
      runs: found.filter(isKept)
    };
  });
}
var runsIn = weaklyCached((project) => {
  const runs = /* @__PURE__ */ new Map();
  for (let $items = configNames(project), $index = 0; $index < $items.length; $index++) {
    const name = $items[$index];
    {
      runs.set(name, { project, name, config: project.configsByName.get(name)?.[0] });
    }
  }
  return runs;
});
function exclusionOf(loader, element, spend) {
  const { patterns, workspace } = loader;
  const written = valueOf(element);
  if (element.kind === "ExcludeDir") {
    const folder = workspace.absolute(workspace.resolve(folderOf(element.at.path), written));
    const ofProject = ({ path }) => {
      spend("comparison");
      return workspace.absolute(path).startsWith(folder);
    };
    return { ofProject, ofConfig: () => true };
  }
  const matcherOf = (text) => {
    const pattern2 = patterns.compile(text);
    return (value) => {
      spend("sift");
      if (pattern2.form !== "literal") spend("match", effortOf([pattern2], [value]));
      return pattern2.matches(value);
    };
  };
  const [fitsEnding, ofConfig] = [matcherOf(written), matcherOf(valueOf(element, "config"))];
  const depth = written.split("/").length;
  const endingOf = ({ folder, name }) => depth === 1 ? name : workspace.absolute(folder).split("/").slice(-depth).join("/");
  return { ofProject: (project) => fitsEnding(endingOf(project)), ofConfig };
}
function projectsMatching({ workspace }, around, pattern2, spend) {
  const segments = pattern2.split("/");
  if (segments.some((segment) => ["", ".", ".."].includes(segment)) || pattern2.includes(":")) {
    return void 0;
  }
  const candidates = /[*?[\]{}\\]/.test(pattern2) ? around.projects : around.named(nameOf(pattern2));
  spend("match", candidates.length);
  return candidates.filter(
    ({ folder }) => matchesGlob(`**/${pattern2}`, workspace.absolute(folder))
  );
}
function configNames({ configs, adapts, contents }) {
  const switchedOff2 = contents?.switchedOff.filter(({ kind: kind2 }) => CONFIG_KINDS.includes(kind2)) ?? [];
  const elements = [...[...configs, ...adapts].map(({ element }) => element), ...switchedOff2];
  return [...new Set(elements.map((config) => valueOf(config)))];
}

// src/formats/bake/load/root-folders.ts
function joinRoots(parts) {
  return {
    list: parts.flatMap(({ list }) => list),
    isPartial: parts.some(({ isPartial }) => isPartial),
    facts: parts.flatMap(({ facts }) => facts),
    files: parts.flatMap(({ files }) => files)
  };
}
function readRootsFile(context, path) {
  const tree = context.parse(path, rootsLanguage);
  const entries = (tree?.statements ?? []).flatMap(
    (line) => line.kind === "import" && line.target?.kind === "text" ? readRoot(context.workspace, folderOf(path), line.target.value, line.span) : []
  );
  const facts = tree?.source.hasBom ? [spoiltByBom(tree.source)] : [];
  return joinRoots([{ list: [], isPartial: !tree, facts, files: [path] }, ...entries]);
}
function spoiltByBom(source) {
  const line = source.lineText(1);
  const name = `\uFEFF${line.split("#")[0]?.trim() ?? ""}`;
  return missing("path", {
    at: source.span(0, line.length),
    what: "root",
    name,
    reason: "bake/spoilt-by-bom"
  });
}
function configuredRoots(context, at) {
  const { workspace, options } = context;
  return joinRoots(
    (options.bake?.roots ?? []).map((written) => {
      const path = workspace.resolve(ROOT, written);
      if (workspace.kind(path) === "file") return readRootsFile(context, path);
      return readRoot(workspace, ROOT, written, at);
    })
  );
}
function readRoot(workspace, base, written, at) {
  const { name, depth } = splitDepth(written.replaceAll("\\", "/"));
  const folder = workspace.resolve(base, name);
  const kind2 = /^[A-Za-z]:/.test(name) ? "outside" : workspace.kind(folder);
  if (kind2 === "folder" || kind2 === "file") {
    return { list: [{ folder, depth }], isPartial: false, facts: [], files: [] };
  }
  const absence = kind2 === "outside" ? { outcome: "unknown", reason: "bake/outside-root" } : absentPath(workspace, base, name);
  const fact = missing("path", { at, what: "root", name, ...absence });
  const list = kind2 === "outside" ? visiblePart(workspace, { folder, depth }) : [];
  return { list, isPartial: true, facts: [fact], files: [] };
}
function splitDepth(written) {
  const comma = written.lastIndexOf(",");
  const depth = written.slice(comma + 1).trim();
  if (comma < 0 || !/^\d+$/.test(depth)) return { name: written, depth: Infinity };
  return { name: written.slice(0, comma).trim().split(/\s/).at(-1) ?? "", depth: Number(depth) };
}
function visiblePart(workspace, { folder, depth }) {
  const [outer, inner] = [workspace.absolute(folder), workspace.absolute(ROOT)];
  if (outer !== "/" && !isWithin(inner, outer)) return [];
  const left = depth - relativePath(outer, inner).split("/").length;
  return left >= 0 ? [{ folder: ROOT, depth: left }] : [];
}

// src/formats/bake/load/roots.ts
var SEPARATORS = /[\s",/\\[\]{}#:]+/;
var LEAVES_ITS_FOLDER = /\.\.|\$\(|"\//;
function findStarts(loader) {
  const { context, discovered, files } = loader;
  const paths = context.main === void 0 ? discovered : [context.main];
  const named2 = (name) => paths.filter((path) => nameOf(path) === name && !files.isLookAlike(path));
  const all = named2("Project.meta");
  const projects = projectsAround(loader, all).map(files.project);
  return {
    projects,
    isNarrowed: projects.length < all.length,
    collections: named2("Collection.meta").map(files.collectionFile),
    adaptFiles: named2("Adapt.meta"),
    rootsFiles: named2("roots.bake")
  };
}
function projectsAround(loader, projects) {
  const { context, files, options } = loader;
  const { focus } = context;
  if (!focus || options.adapt?.length) return projects;
  const isRootsFile = (path) => nameOf(path) === "roots.bake";
  const concernsAll = (path) => options.roots?.includes(path) === true || isRootsFile(path) || loader.discovered.some((file) => isRootsFile(file) && isWithin(file, path));
  if (focus.some(concernsAll)) return projects;
  const textOf2 = (path) => context.peek(path)?.text ?? "";
  const mentions = /* @__PURE__ */ new Map();
  for (let $items = projects, $index = 0; $index < $items.length; $index++) {
    const path = $items[$index];
    {
      for (const word of new Set(textOf2(path).split(SEPARATORS))) {
        getOrAdd(mentions, word, () => []).push(path);
      }
    }
  }
  const named2 = focus.filter((path) => nameOf(path) === "Project.meta");
  const others = focus.filter((path) => nameOf(path) !== "Project.meta");
  const mayUse = (project) => others.some((path) => isWithin(path, folderOf(project)) || isWithin(project, path)) || others.length > 0 && LEAVES_ITS_FOLDER.test(textOf2(project));
  const involved = /* @__PURE__ */ new Set([...named2, ...projects.filter(mayUse)]);
  for (const path of involved) {
    const word = files.nameOfProject(path).split(SEPARATORS).at(-1) ?? "";
    for (let $items = mentions.get(word) ?? [], $index = 0; $index < $items.length; $index++) {
      const user = $items[$index];
      involved.add(user);
    }
    mentions.delete(word);
  }
  return projects.filter((path) => involved.has(path));
}

// src/formats/bake/model/adapt.ts
function suitsType({ element }, target) {
  return !isOn(element, "strict") || element.kind === target.kind;
}
function suppliesToolchain({ element, type }) {
  return type !== "remove" && childrenOf(element, "DefaultToolchain").some((one) => valueOf(one) !== "");
}
function takesAway({ type }) {
  return type === "remove" || type === "replace";
}
function isForMainOnly({ configs }) {
  return configs.every(({ text }) => text === MAIN);
}

// src/formats/bake/model/work.ts
var PRICES = {
  /** A look at an item of a list, by how much is done with it. */
  glance: 1 / 8,
  sift: 1 / 3,
  comparison: 1 / 2,
  copy: 1 / 2,
  listing: 2,
  /** As `effortOf` counts it. */
  match: 1,
  parent: 4,
  merge: 8,
  loss: 10,
  /** A block that an element of a `remove` reaches into. */
  descent: 3,
  build: 60,
  /** A config that is met in one more build, checked anew, or noted for the builds to come. */
  visit: 12,
  dependency: 1,
  /** A dependency that is not found as it is written. */
  search: 16,
  /** Whether one adapt applies to one config, and each of its conditions. */
  test: 5,
  condition: 2,
  /** An element of a config that is checked, a variable in it, and a question to the build. */
  inspection: 3.5,
  variable: 2,
  question: 1,
  /** A fact that one more build holds, and one that the rules have yet to judge. */
  fact: 1 / 4,
  fault: 10,
  /** A config that an adapt is tried on, and each adapt that may come first. */
  target: 8,
  predecessor: 1,
  /** A config for which an adapt's conditions are held against every build. */
  verdict: 16,
  /** A config that a line of a collection starts. */
  run: 4
};
function budgets() {
  return cached((path) => {
    const [budget, at] = [new WorkBudget(), { path }];
    return (task, count = 1) => {
      budget.spend(PRICES[task] * count, at);
    };
  });
}
var FREE = () => void 0;
function withinLimits(compute) {
  try {
    return compute();
  } catch (thrown) {
    if (thrown instanceof LimitExceeded) return void 0;
    throw thrown;
  }
}

// src/formats/bake/model/conditions.ts
function testBlock(block, spend, lookUp) {
  spend("condition", block.conditions.length);
  const tests = block.conditions.map((condition) => {
    const { values, isOpen } = lookUp(condition);
    spend("match", effortOf(condition.patterns, values));
    const matches = anyMatches(condition.patterns, values);
    return { condition, values, holds: isOpen && !matches ? void 0 : matches };
  });
  const fails = tests.some(({ holds }) => holds === false);
  if (!fails && tests.some(({ holds }) => holds === void 0)) {
    return { applies: void 0, tests };
  }
  return { applies: fails === (block.element.kind === "Unless"), tests };
}
function scopeValues(name, config) {
  return scopesIn(config.children)(name);
}
var scopesIn = weaklyCached((elements) => {
  const scopes = groupBy(
    elements.filter(({ kind: kind2 }) => kind2 === "Scope"),
    (scope) => valueOf(scope)
  );
  const valuesOf2 = cached(
    (alike) => concatMap(alike, (scope) => splitList(valueOf(scope, "value")))
  );
  return (name) => {
    const alike = scopes.get(name);
    return alike && valuesOf2(alike);
  };
});

// src/formats/bake/resolve/adapts/adapt-list.ts
var AdaptList = class {
  constructor() {
    /** Those that have adapts. */
    this.files = [];
    this.#length = 0;
    this.#byProject = /* @__PURE__ */ new Map();
  }
  #length;
  #byProject;
  get length() {
    return this.#length;
  }
  add(file, spend, only = []) {
    if (file.adapts.length === 0) return;
    const sections = getOrAdd(indexes, file, indexOf);
    spend("copy", sections.size);
    for (const [project, byConfig] of sections) {
      getOrAdd(this.#byProject, project, () => []).push({ byConfig, only, offset: this.#length });
    }
    this.files.push(file);
    this.#length += file.adapts.length;
  }
  /** Those that may select one of these configs of a project, in order. */
  concerning(...configs) {
    if (this.#length === 0) return [];
    const found = /* @__PURE__ */ new Map();
    const names = [ALL, ...configs.map(({ name }) => name)];
    for (const project of /* @__PURE__ */ new Set([ALL, ...configs.map(({ project: project2 }) => project2.name)])) {
      for (let $items = this.#byProject.get(project) ?? [], $index = 0; $index < $items.length; $index++) {
        const { byConfig, only, offset } = $items[$index];
        {
          for (let $items2 = names, $index2 = 0; $index2 < $items2.length; $index2++) {
            const name = $items2[$index2];
            {
              for (let $items3 = byConfig.get(name) ?? [], $index3 = 0; $index3 < $items3.length; $index3++) {
                const [index, adapt] = $items3[$index3];
                {
                  found.set(offset + index, { adapt, only, position: offset + index });
                }
              }
            }
          }
        }
      }
    }
    return [...found.values()].sort((a, b) => a.position - b.position);
  }
};
var indexes = /* @__PURE__ */ new WeakMap();
function indexOf({ adapts }) {
  const byProject = /* @__PURE__ */ new Map();
  for (const entry of adapts.entries()) {
    const [, { projects, configs }] = entry;
    const projectKeys = keysOf(projects);
    const configKeys = projectKeys.length > 1 ? [ALL] : keysOf(configs);
    for (let $items = projectKeys, $index = 0; $index < $items.length; $index++) {
      const project = $items[$index];
      {
        const byConfig = getOrAdd(byProject, project, () => /* @__PURE__ */ new Map());
        for (let $items2 = configKeys, $index2 = 0; $index2 < $items2.length; $index2++) {
          const config = $items2[$index2];
          getOrAdd(byConfig, config, () => []).push(entry);
        }
      }
    }
  }
  return byProject;
}
function keysOf(patterns) {
  return patterns.every(isPlainName) ? patterns.map(({ text }) => text) : [ALL];
}

// src/formats/bake/resolve/adapts/adapter.ts
var WEIGHTY_KINDS = /* @__PURE__ */ new Set([
  ...["Set", "Scope", "Dependency", "ExcludeFiles", "ArtifactName", "DefaultToolchain"],
  ...["SrcFileEndings", "PreSteps", "StartupSteps"]
]);
var Adapter = class {
  constructor(start, merger, budgetFor) {
    this.start = start;
    this.merger = merger;
    this.budgetFor = budgetFor;
    this.list = new AdaptList();
    /** The conditions on `os` that the result depends on. */
    this.systemTests = /* @__PURE__ */ new Set();
    /** Those whose conditions were looked at. */
    this.testedBlocks = /* @__PURE__ */ new Set();
    /** Whether a file that was not read may have added to the configs that are adapted from now on. */
    this.isMissingFiles = false;
    this.#isMainOpen = false;
    this.#replaces = /* @__PURE__ */ new Map();
  }
  #main;
  #isMainOpen;
  #replaces;
  adapt(derived) {
    const { config } = derived;
    const skips = [];
    let state = derived;
    let isInDoubt = false;
    const spend = this.budgetFor(config);
    for (let $items = this.list.concerning(config), $index = 0; $index < $items.length; $index++) {
      const listed = $items[$index];
      {
        spend("test");
        spend("match", effortOfNaming(listed.adapt, config));
        if (this.names(listed.adapt, config) === false) continue;
        const skip = this.obstacle(listed, state, isInDoubt);
        if (skip) {
          skips.push(skip);
          isInDoubt ||= isUndecided(skip) && isWeighty(listed.adapt);
        } else {
          state = this.#apply(listed.adapt, state, skips);
        }
      }
    }
    const adapted = { state, skips, isInDoubt };
    if (!this.#main) this.#isMainOpen = this.#isOpen(state, isInDoubt);
    this.#main ??= adapted;
    return adapted;
  }
  /** Whether the adapt's project and name take in the config. */
  names(adapt, config) {
    const byName = this.#selects(adapt.configs, config.name, config === this.start.config);
    if (byName === false) return false;
    const byProject = this.#selectsProject(adapt.projects, config);
    return byProject === false ? false : byName && byProject;
  }
  /** What keeps an adapt that names the config from applying to it. */
  obstacle({ adapt, only }, state, isInDoubt = false) {
    const { config } = state;
    const passesFilter = only.length === 0 || this.#selectsProject(only, config);
    if (passesFilter === false) return { code: "bake/filtered", adapt, config };
    if (!suitsType(adapt, state.element)) return { code: "bake/strict", adapt, config };
    const decision = this.#test(adapt.block, state, isInDoubt);
    if (!decision.applies) return { code: "bake/condition", adapt, config, decision };
    const isNamed = passesFilter && this.names(adapt, config);
    return isNamed ? void 0 : { code: "bake/unknown-target", adapt, config };
  }
  #selectsProject(patterns, { project }) {
    return this.#selects(patterns, project.name, project === this.start.config.project);
  }
  #selects(patterns, name, isStart) {
    const asMain2 = selects(patterns, name, isStart);
    if (this.start.isMain || !isStart) return asMain2;
    return asMain2 === selects(patterns, name, false) ? asMain2 : void 0;
  }
  #test(block, state, isInDoubt) {
    this.testedBlocks.add(block);
    return testBlock(block, this.budgetFor(state.config), (condition) => {
      const { name } = condition;
      if (name === "os") this.systemTests.add(condition);
      const main = this.#main?.state.element ?? state.element;
      const own = scopeValues(name, state.element);
      const ofMain = main === state.element ? void 0 : scopeValues(name, main);
      const scopes = own && ofMain ? own.concat(ofMain) : own ?? ofMain;
      const isMainOpen = this.#main ? this.#isMainOpen : this.#isOpen(state, isInDoubt);
      const builtIn = this.#builtIn(name, main, isMainOpen);
      if (builtIn) return scopes ? { ...builtIn, values: builtIn.values.concat(scopes) } : builtIn;
      const isOpen = isMainOpen || this.#isOpen(state, isInDoubt);
      return { values: scopes ?? [""], isOpen };
    });
  }
  #isOpen(state, isInDoubt) {
    return !this.start.isMain || this.isMissingFiles || state.isFlawed || isInDoubt;
  }
  #builtIn(name, main, isMainOpen) {
    const { config, system, isMain } = this.start;
    const ofMain = (value) => ({
      values: isMain ? [value] : [],
      isOpen: !isMain
    });
    switch (name) {
      case "os":
        return { values: [system], isOpen: false };
      case "toolchain": {
        const toolchain = toolchainOf(main);
        if (toolchain) return ofMain(valueOf(toolchain));
        return { values: [""], isOpen: isMainOpen };
      }
      case "mainProject":
        return ofMain(config.project.name);
      case "mainConfig":
        return ofMain(config.name);
      default:
        return void 0;
    }
  }
  #apply(adapt, state, skips) {
    if (adapt.type !== "replace") return this.merger.adapt(state, adapt);
    const all = this.merger.elementsOf(adapt);
    this.budgetFor(state.config)("glance", all.length);
    const { first, left } = this.#replaces.get(adapt) ?? { first: state.config, left: all };
    const fitting = (elements) => elements.filter((element) => canHold(state.element, element)).length;
    if (fitting(left) < fitting(all))
      skips.push({ code: "bake/spent", adapt, config: state.config, first });
    const taker = left === all ? state.config : first;
    const rest = fitting(left) > 0 ? this.merger.leftOver(left, state.element) : left;
    this.#replaces.set(adapt, { first: taker, left: rest });
    return this.merger.adapt(state, adapt, left);
  }
};
function isUndecided(skip) {
  if (skip.code === "bake/condition") return skip.decision.applies === void 0;
  return skip.code === "bake/unknown-target";
}
function effortOfNaming({ projects, configs }, { project, name }) {
  return effortOf(projects, [project.name]) + effortOf(configs, [name]);
}
var isWeighty = weaklyCached(
  (adapt) => takesAway(adapt) || withDescendants(adapt.element).some(({ kind: kind2 }) => WEIGHTY_KINDS.has(kind2))
);

// src/formats/bake/model/spellings.ts
function inArgument(element, attribute, name) {
  return () => {
    const at = element.arguments.get(attribute)?.at;
    if (!at || at.end - at.start > LONGEST_SEARCHED) return [];
    return itemsOf(at, /[^\s",;[\]](?:[^",;[\]]*[^\s",;[\]])?/g).filter(spells(name));
  };
}
function inUses(element, attribute, name, part = 0) {
  return () => {
    const at = element.arguments.get(attribute)?.at;
    return at ? partsOfUses(at, part).filter(spells(name)) : [];
  };
}
function variablesIn(argument) {
  return [...new Set(partsOfUses(argument, 0).map(textOf))];
}
function partsOfUses(argument, part) {
  if (argument.end - argument.start > LONGEST_SEARCHED) return [];
  return itemsOf(argument, /(?<=\$\()[^()]*(?=\))/g).flatMap(
    (use) => itemsOf(use, /[^\s,!](?:[^,!]*[^\s,!])?/g)[part] ?? []
  );
}
function itemsOf(at, pattern2) {
  return Array.from(
    textOf(at).matchAll(pattern2),
    ({ index, 0: text }) => at.source.span(at.start + index, at.start + index + text.length)
  );
}
function spells(name) {
  return (span) => textOf(span) === name;
}

// src/formats/bake/resolve/dependency.ts
var NO_PROJECT_NAME = /:|\.\.\/|^\/|\/$/;
var spellingOf = weaklyCached((dependency) => ({
  name: valueOf(dependency),
  fault: checkSpelling(dependency)
}));
function findProject(build, user, dependency) {
  const { name, fault } = spellingOf(dependency);
  if (fault) return { fault };
  if (!name) return { found: user };
  const known2 = build.projects.get(name);
  if (known2) return importing(known2, dependency);
  const path = projectPathOf(dependency);
  const project = build.projects.get(nameOf(path));
  if (!project) return searchProject(build, dependency, path);
  if (build.session.workspace.absolute(project.folder).includes(path))
    return importing(project, dependency);
  return {
    fault: invalidValue(dependency, "name", { reason: { code: "bake/name-taken", project } })
  };
}
function remembered(search2) {
  const searches = weaklyCached(
    (where) => cached((dependency) => search2(where, dependency))
  );
  return (where, dependency) => searches(where)(dependency);
}
var importing = remembered((found, dependency) => {
  const mention2 = { at: placeOf(dependency), what: "project", name: valueOf(dependency) };
  return { found, reference: reference("import", mention2, { path: found.path }) };
});
function mentionOf(dependency, name) {
  return {
    at: placeOf(dependency, "config"),
    what: valueOf(dependency, "config") ? "config" : "default config",
    name,
    spellings: inArgument(dependency, "config", name)
  };
}
function checkSpelling(dependency) {
  const withVariable = ["name", "config"].find((name) => valueOf(dependency, name).includes("$"));
  if (withVariable) return invalidValue(dependency, withVariable, { reason: "bake/no-variables" });
  if (!NO_PROJECT_NAME.test(projectPathOf(dependency))) return void 0;
  return invalidValue(dependency, "name", { reason: "bake/not-a-project-name" });
}
var notFound = /* @__PURE__ */ new WeakMap();
function searchProject(build, dependency, name) {
  const { session, searchPath } = build;
  const paths = searchPath.findProject(name);
  const [first, second] = paths;
  if (first === void 0) {
    build.missing.push(`${name}/Project.meta`);
    const absences = getOrAdd(notFound, searchPath, () => /* @__PURE__ */ new Map());
    return getOrAdd(absences, dependency, () => {
      const absence = session.whyNotUnder(searchPath, name, "Project.meta");
      return {
        fault: missing("import", { at: placeOf(dependency), what: "project", name, ...absence })
      };
    });
  }
  const search2 = importing(session.files.project(first), dependency);
  if (second === void 0) return search2;
  return {
    ...search2,
    fault: { kind: "bake/ambiguous-project", at: placeOf(dependency), name, paths }
  };
}
var configIn = remembered((project, dependency) => {
  const written = valueOf(dependency, "config");
  const name = written || project.defaultConfig;
  const found = name ? project.configsByName.get(name)?.[0] : void 0;
  if (!written && (found || project.hidesNames)) return { found };
  const mention2 = mentionOf(dependency, name);
  if (found) return { found, reference: reference("name", mention2, placeOf(found.element)) };
  if (project.hidesNames) return { reference: reference("name", mention2, "obscured") };
  if (name === "") {
    const what = "the default config of project";
    const reason2 = { code: "bake/no-default", project };
    return { fault: missing("name", { at: dependency.at, what, name: project.name, reason: reason2 }) };
  }
  const reason = switchedOff(project, name) ?? { code: "bake/no-such-config", project };
  return { fault: missing("name", { ...mention2, candidates: candidatesIn(project), reason }) };
});

// src/formats/bake/resolve/walk.ts
var Walk = class {
  /** Resolves the main config only. */
  constructor(session, start, merger = session.merger) {
    this.session = session;
    this.start = start;
    this.merger = merger;
    this.members = /* @__PURE__ */ new Map();
    this.projects = /* @__PURE__ */ new Map();
    this.states = /* @__PURE__ */ new Map();
    this.references = [];
    this.faults = [];
    /** The Project.meta files that were asked for and not found, by their ending. */
    this.missing = [];
    this.missedDefaults = [];
    /** The dependencies that are left out because another build has checked them. */
    this.skipped = /* @__PURE__ */ new Map();
    /** Whether a broken file, a missing adapt file or an adapt in doubt may hide part of the build. */
    this.isObscured = false;
    this.#lacksDependency = false;
    const { project } = start.config;
    this.#spend = start.isReplay ? FREE : merger.budgetOf(project.path);
    this.#spend("build");
    this.searchPath = session.searchPath(project.path);
    this.adapter = new Adapter(start, merger, (config) => this.budgetFor(config.project));
    if (start.adapts.missing.length > 0) this.#missContents();
    for (let $items = start.adapts.files, $index = 0; $index < $items.length; $index++) {
      const { file, only } = $items[$index];
      this.#read(file, only);
    }
    this.#load(project);
    this.main = this.#resolve(start.config);
  }
  #lacksDependency;
  #spend;
  /** Whether configs or elements may belong to the build that are not known. */
  get isIncomplete() {
    return this.isObscured || this.#lacksDependency;
  }
  /** Only the main project pays, since any number of builds may share a dependency. */
  budgetFor(file) {
    return file === this.start.config.project ? this.#spend : FREE;
  }
  /** Does not enter the configs in `checked`. */
  followDependencies(checked) {
    for (const member of this.members.values()) {
      const dependencies = dependenciesOf(member.state.element);
      this.budgetFor(member.state.config.project)("dependency", dependencies.length);
      for (let $items = dependencies, $index = 0; $index < $items.length; $index++) {
        const element = $items[$index];
        {
          const target = this.#follow(member, element);
          member.dependencies.push({ element, target });
          const skipped = target && checked?.get(target);
          if (!target || skipped?.lacksDependency) this.#lacksDependency = true;
          if (skipped) this.skipped.set(target, skipped);
          else if (target && !this.members.has(target)) this.#resolve(target);
        }
      }
    }
    return this;
  }
  #follow(member, dependency) {
    const user = member.state.config;
    const project = this.#take(member, findProject(this, user.project, dependency));
    if (!project) {
      this.adapter.isMissingFiles = true;
      return void 0;
    }
    if (!this.projects.has(project.name)) this.#load(project);
    const target = this.#take(member, configIn(project, dependency));
    if (!target && !valueOf(dependency, "config")) this.missedDefaults.push(project);
    if (target && project !== user.project && isOn(target.element, "private")) {
      this.#take(member, {
        fault: { kind: "bake/private-config", at: dependency.at, user, target }
      });
    }
    return target;
  }
  /** A fault does not count where an adapt may have taken the dependency away. */
  #take({ state, skips }, search2) {
    const { found, reference: reference2, fault } = search2;
    if (reference2) this.references.push(reference2);
    if (fault) this.budgetFor(state.config.project)("search");
    if (fault && !mayTakeAway(skips)) this.faults.push(fault);
    return found;
  }
  #load(project) {
    this.projects.set(project.name, project);
    this.#read(project);
  }
  #read(file, only) {
    if (file.hidesNames || file.hasFlawedBlock) this.#missContents();
    this.adapter.list.add(file, this.budgetFor(file), only);
  }
  #missContents() {
    this.adapter.isMissingFiles = true;
    this.isObscured = true;
  }
  #resolve(config) {
    const spend = this.budgetFor(config.project);
    spend("visit");
    spend("copy", this.merger.lineage(config).links.length);
    const { state, skips, isInDoubt } = this.adapter.adapt(this.merger.derive(config, this.states));
    this.states.set(config, state);
    if (isInDoubt || state.isFlawed) this.isObscured = true;
    const isMainCertain = this.members.get(this.start.config)?.isCertain ?? true;
    const member = {
      state,
      skips,
      isInDoubt,
      isCertain: isMainCertain && !this.adapter.isMissingFiles && !isInDoubt && !state.isFlawed,
      adaptsRead: this.adapter.list.length,
      dependencies: []
    };
    this.members.set(config, member);
    return member;
  }
};
var dependenciesOf = weaklyCached((config) => childrenOf(config, "Dependency"));
var mayTakeAway = weaklyCached(
  (skips) => skips.some((skip) => isUndecided(skip) && takesAway(skip.adapt))
);

// src/formats/bake/resolve/adapts/trial.ts
function trialFacts(session, file, mains) {
  if (file.adapts.length === 0 || file.hasFlawedBlock) return [];
  const { merger } = session;
  const survey = session.surveyAround(file.path);
  const merges = file.adapts.filter((adapt) => adapt.type === "remove" || adapt.element.kind === "CustomConfig").flatMap(
    (adapt) => (survey.targetsOf(adapt) ?? []).flatMap(
      (target) => merger.adapt(merger.derived(target), adapt).facts
    )
  );
  const nearby = mains.filter(({ project }) => session.surveyAround(project.path) === survey);
  const faults = session.options.mainConfig ? [] : file.blocks.flatMap((block) => block.faults);
  return [...faults, ...merges, ...spentReplaces(session, file, nearby)];
}
function spentReplaces(session, file, mains) {
  const untried = new Set(file.adapts.filter(mayReplaceTwice));
  const facts = [];
  for (let $items = mains, $index = 0; $index < $items.length; $index++) {
    const config = $items[$index];
    {
      if (untried.size === 0) break;
      const chosen = session.chosenAdapts(config.project.path);
      const adapts = { ...chosen, files: [...chosen.files, { file, only: [] }] };
      const system = session.options.os ?? SYSTEMS[0];
      const walk = new Walk(session, { config, isMain: true, system, adapts }).followDependencies();
      for (let $items2 = [...walk.members.values()].flatMap(({ skips }) => skips), $index2 = 0; $index2 < $items2.length; $index2++) {
        const skip = $items2[$index2];
        {
          if (skip.code === "bake/spent" && untried.delete(skip.adapt)) facts.push(lossOfAdapt(skip));
        }
      }
    }
  }
  return facts;
}
function mayReplaceTwice(adapt) {
  return adapt.type === "replace" && adapt.element.children.length > 0 && !isForMainOnly(adapt);
}

// src/formats/bake/resolve/merge/combine.ts
var Combination = class {
  constructor(upperFirst) {
    this.upperFirst = upperFirst;
    this.losses = [];
  }
  /** The children of `holder`, which can hold all that are given. */
  children(holder, lower, upper, key = "") {
    if (lower.length === 0 || upper.length === 0) return lower.length ? lower : upper;
    const lowerByRole = groupBy(lower, (child) => roleIn(holder, child));
    const upperByRole = groupBy(upper, (child) => roleIn(holder, child));
    const shared = [...lowerByRole].map(([role, below]) => {
      const above = upperByRole.get(role);
      upperByRole.delete(role);
      if (!above) return below;
      if (role === "compiler") return this.#compilers(below, above, key);
      if (!takesMany(holder, below[0])) return this.#single(below[0], above[0], key);
      return this.upperFirst ? [...above, ...below] : [...below, ...above];
    });
    return new Array().concat(...shared, ...upperByRole.values());
  }
  #single(lower, upper, holderKey) {
    if (lower.kind !== upper.kind) {
      this.losses.push({ code: "bake/other-step", element: upper, holderKey, by: lower });
      return lower;
    }
    const [below, above] = [opened(lower), opened(upper)];
    for (const attribute of below.arguments.keys()) {
      if (above.arguments.has(attribute) && !agreeOn(attribute, below, above)) {
        this.losses.push({
          code: "bake/overridden",
          element: below,
          attribute,
          holderKey,
          by: above
        });
      }
    }
    return {
      ...above,
      arguments: new Map([...below.arguments, ...above.arguments]),
      children: this.children(above, below.children, above.children, keyOf(above, holderKey))
    };
  }
  /** Only the first upper block of a language merges. */
  #compilers(lower, upper, holderKey) {
    const merged = /* @__PURE__ */ new Map();
    const order = /* @__PURE__ */ new Set();
    const upperByLanguage = groupBy(upper, (block) => valueOf(block));
    const lowerLanguages = [...new Set(lower.map((block) => valueOf(block)))];
    for (let $items = lower, $index = 0; $index < $items.length; $index++) {
      const below = $items[$index];
      {
        const above = upperByLanguage.get(valueOf(below))?.[0];
        if (above) merged.set(above, this.#single(below, merged.get(above) ?? above, holderKey));
        order.add(above ?? below);
      }
    }
    for (let $items = upper.filter((block) => !merged.has(block)), $index = 0; $index < $items.length; $index++) {
      const above = $items[$index];
      {
        if (lowerLanguages.some((language) => language !== valueOf(above))) order.add(above);
        else this.losses.push({ code: "bake/second-block", element: above, holderKey });
      }
    }
    return [...order].map((block) => merged.get(block) ?? block);
  }
};
function agreeOn(attribute, a, b) {
  return textOfArgument(a, attribute) === textOfArgument(b, attribute);
}
function textOfArgument(element, attribute) {
  const values = element.arguments.get(attribute)?.values ?? [];
  return values.length > 1 ? values.join("\0") : values[0] ?? valueOf(element, attribute);
}
function fits(pattern2, element) {
  for (const name of pattern2.arguments.keys()) if (!agreeOn(name, pattern2, element)) return false;
  return true;
}
function offer(holder, elements) {
  return getOrAdd(offersOf(elements), holder.kind, () => {
    const losses = elements.filter((element) => !canHold(holder, element)).map((element) => ({ code: "bake/not-held", element, holderKey: "" }));
    return {
      held: losses.length ? elements.filter((one) => canHold(holder, one)) : elements,
      losses
    };
  });
}
var offersOf = weaklyCached(() => /* @__PURE__ */ new Map());
function replace(target, elements) {
  const slotOf = (child) => takesMany(target, child) ? child.kind : roleIn(target, child);
  const replacements = groupBy(elements, slotOf);
  const kept = [];
  const losses = [];
  for (let $items = target.children, $index = 0; $index < $items.length; $index++) {
    const element = $items[$index];
    {
      const by = replacements.get(slotOf(element))?.[0];
      if (by) losses.push({ code: "bake/replaced", element, holderKey: "", by });
      else kept.push(element);
    }
  }
  return { children: [...kept, ...elements], losses };
}

// src/formats/bake/resolve/merge/lineage.ts
var parentages = /* @__PURE__ */ new WeakMap();
function lookUpParents(child) {
  return getOrAdd(
    parentages,
    child,
    () => child.parents.map(({ text }) => lookUpParent(child, text))
  );
}
function traceLineage(start, spend) {
  const links = [];
  const facts = [];
  const edges = [];
  const heirs = /* @__PURE__ */ new Map();
  const routeTo = (last) => {
    const route = [];
    for (let one = last; one; one = heirs.get(one)) route.push(one);
    return route.reverse();
  };
  const loops = [];
  const open = /* @__PURE__ */ new Set();
  let isBroken = false;
  const visit = (child, heir) => {
    heirs.set(child, heir);
    open.add(child);
    const alike = child.project.configsByName.get(child.name) ?? [];
    spend("parent", child.parents.length + alike.length - 1);
    for (let $items = alike.slice(1), $index = 0; $index < $items.length; $index++) {
      const { element } = $items[$index];
      facts.push(definitionOf(element, "config", child.element));
    }
    for (let $items = lookUpParents(child).toReversed(), $index = 0; $index < $items.length; $index++) {
      const { parent, fact, edge } = $items[$index];
      {
        facts.push(fact);
        if (edge) edges.push(edge);
        const isMet = parent && heirs.has(parent);
        if (parent && !isMet && open.size <= LIMITS.chainLength.most) {
          visit(parent, child);
          links.push({ child, parent });
          continue;
        }
        isBroken = true;
        if (parent && open.has(parent)) loops.push(parent);
        if (!parent || open.has(parent)) continue;
        spend("fault");
        facts.push(
          isMet ? repeatedAncestor(start, routeTo(parent), [...routeTo(child), parent]) : tooLong(child)
        );
      }
    }
    open.delete(child);
  };
  visit(start);
  const isTooLong = facts.some(({ kind: kind2 }) => kind2 === "limit-exceeded");
  if (loops.length > 0) facts.push(...graphOf(edges));
  return { links: isTooLong ? [] : links, facts, isBroken };
}
function lookUpParent(child, name) {
  const { project, name: within, element } = child;
  const parent = project.configsByName.get(name)?.[0];
  const spellings = inArgument(element, "extends", name);
  const mention2 = { at: placeOf(element, "extends"), what: "config", name, within, spellings };
  if (parent) {
    const at = spanOfName(mention2.at, name);
    const fact = reference("parent", { ...mention2, at }, placeOf(parent.element));
    return {
      name,
      parent,
      fact,
      edge: { relation: "inherits", from: child, to: parent, at: mention2.at }
    };
  }
  const candidates = candidatesIn(project).filter((one) => one !== within);
  const reason = switchedOff(project, name) ?? "bake/parent-elsewhere";
  return {
    name,
    parent,
    fact: reference("parent", { ...mention2, candidates, reason }, absenceIn(project))
  };
}
function repeatedAncestor(start, earlier, later) {
  const join = later.slice(0, -1).findLastIndex((config, index) => earlier[index] === config);
  const routes = [later.slice(join), earlier.slice(join)];
  const at = placeOf((later[join] ?? start).element, "extends");
  return { kind: "bake/repeated-ancestor", at, routes };
}
function tooLong({ project }) {
  return { kind: "limit-exceeded", at: { path: project.path }, limit: "chainLength" };
}

// src/formats/bake/resolve/merge/remove.ts
var Removal = class {
  constructor(spend) {
    this.spend = spend;
    this.losses = [];
    this.overreaches = [];
    /** The elements of the adapt that deleted something, or were descended into. */
    this.matched = /* @__PURE__ */ new Set();
  }
  /** The children that `holder` is left with: the very same list, if it loses nothing. */
  from(holder, patterns) {
    const { at, children } = holder;
    const last = lastSpared.get(at);
    const isAgain = last?.children === children;
    if (isAgain && patterns.every((one) => isForOneName(one) && !last.names().has(nameOf3(one))))
      return children;
    const kept = this.#sift(holder, patterns, "");
    if (kept === children && !isAgain)
      lastSpared.set(at, { children, names: lazy(() => new Set(children.map(nameOf3))) });
    return kept;
  }
  #sift(holder, patterns, key) {
    const concerning = indexOf2(patterns);
    const { children } = holder;
    let kept;
    children.forEach((child, index) => {
      const candidates = concerning(child);
      if (candidates.length > 0) this.spend("comparison", candidates.length);
      let rest = child;
      for (let $items = candidates, $index = 0; $index < $items.length; $index++) {
        const pattern2 = $items[$index];
        {
          rest &&= this.#apply(pattern2, rest, takesMany(holder, child), key);
        }
      }
      if (rest !== child) kept ??= children.slice(0, index);
      if (rest) kept?.push(rest);
    });
    return kept ?? children;
  }
  #apply(pattern2, element, isInList, key) {
    const isDescribed = fits(pattern2, element);
    if (pattern2.children.length === 0) {
      if (!isDescribed) return element;
      this.matched.add(pattern2);
      this.losses.push({ code: "bake/removed", element, holderKey: key, by: pattern2 });
      return void 0;
    }
    if (!isDescribed && !isInList) return element;
    this.matched.add(pattern2);
    if (element.children.length === 0) return element;
    this.spend("descent");
    this.spend("sift", element.children.length);
    const children = this.#sift(element, pattern2.children, keyOf(element, key));
    if (children === element.children) return element;
    if (!isDescribed) this.overreaches.push({ pattern: pattern2, victim: element });
    return { ...element, children };
  }
};
var lastSpared = /* @__PURE__ */ new WeakMap();
var NONE = [];
var indexOf2 = weaklyCached((patterns) => {
  const byKind = new Map(
    [...groupBy(patterns, ({ kind: kind2 }) => kind2)].map(([kind2, all]) => [
      kind2,
      { all, byName: all.every(isForOneName) ? groupBy(all, nameOf3) : void 0 }
    ])
  );
  return (element) => {
    const ofKind = byKind.get(element.kind);
    return (ofKind?.byName ? ofKind.byName.get(nameOf3(element)) : ofKind?.all) ?? NONE;
  };
});
function isForOneName(pattern2) {
  return pattern2.children.length === 0 && pattern2.arguments.has(pattern2.type.bare ?? "");
}
function nameOf3(element) {
  return textOfArgument(element, element.type.bare ?? "");
}

// src/formats/bake/resolve/merge/merger.ts
var Merger = class {
  /**
   * bake merges a config's parents anew whenever it meets the config. That only repeats elements,
   * so it matters to `explain` and to no finding, and is done only if `repeats` is set.
   */
  constructor(repeats) {
    this.repeats = repeats;
    /** Counts the work on what a file holds, over all builds. */
    this.budgetOf = budgets();
    this.lineage = cached(
      (config) => traceLineage(config, this.budgetOf(config.project.path))
    );
    this.#results = /* @__PURE__ */ new Map();
    this.#written = cached((config) => {
      return { config, element: config.element, isFlawed: config.isFlawed, losses: [], facts: [] };
    });
    /** The config with its parents and no adapt. */
    this.derived = cached((config) => this.derive(config, /* @__PURE__ */ new Map()));
    this.elementsOf = cached(
      (adapt) => adapt.type === "remove" ? [...adapt.element.children] : passOn(adapt.element, adaptStep(adapt))
    );
    this.#leftOvers = /* @__PURE__ */ new Map();
    this.#flawed = cached((state) => ({ ...state, isFlawed: true }));
    this.#heritage = cached(
      ({ config, element }) => passOn(element, { how: "inherited from", name: config.name, at: element.at })
    );
    this.#sizeOf = cached(sizeOf);
  }
  #results;
  #written;
  derive(config, states) {
    const { links, isBroken } = this.lineage(config);
    const current = (one) => states.get(one) ?? this.#written(one);
    const due = this.repeats ? links : links.filter(({ child }) => !states.has(child));
    for (let $items = due, $index = 0; $index < $items.length; $index++) {
      const { child, parent } = $items[$index];
      {
        states.set(child, this.#inherit(current(child), current(parent)));
      }
    }
    return isBroken ? this.#flawed(current(config)) : current(config);
  }
  /** `elements` are those that the adapt still has: a `replace` gives its own away. */
  adapt(target, adapt, elements = this.elementsOf(adapt)) {
    return this.#once(target, elements, () => {
      const spend = this.budgetOf(target.config.project.path);
      const {
        children,
        losses,
        overreaches = []
      } = applyAdapt(target.element, adapt, elements, spend);
      const element = { ...withMergeInc(target.element, adapt), children };
      const { config, isFlawed: isFlawed2 } = target;
      return {
        config,
        element,
        isFlawed: isFlawed2,
        previous: target,
        adapt,
        ...record(losses, { config, adapt }, overreaches)
      };
    });
  }
  /** What is left of the elements of a `replace` once `target` has taken those it can hold. */
  leftOver(elements, target) {
    const remaining = getOrAdd(this.#leftOvers, elements, () => /* @__PURE__ */ new Map());
    return getOrAdd(remaining, target.kind, () => elements.filter((one) => !canHold(target, one)));
  }
  #leftOvers;
  #flawed;
  #heritage;
  #inherit(child, parent) {
    return this.#once(child, parent, () => {
      const { held, losses } = offer(child.element, this.#heritage(parent));
      const combination = new Combination(false);
      const children = combination.children(child.element, held, child.element.children);
      return {
        config: child.config,
        element: { ...child.element, children },
        isFlawed: child.isFlawed || parent.isFlawed,
        previous: child,
        parent,
        ...record([...losses, ...combination.losses], {
          config: child.config,
          parent: parent.config
        })
      };
    });
  }
  #sizeOf;
  #once(state, other, merge) {
    const results = getOrAdd(this.#results, state, () => /* @__PURE__ */ new Map());
    return getOrAdd(results, other, () => {
      const spend = this.budgetOf(state.config.project.path);
      spend("merge");
      const result = merge();
      const size = this.#sizeOf(result.element.children);
      enforce("valueSize", size, result.element.at);
      spend("copy", size);
      spend("loss", result.losses.length);
      return result;
    });
  }
};
function adaptedStates(last) {
  const states = [];
  for (let state = last; isAdapted(state); state = state.previous) states.push(state);
  return states.reverse();
}
function isAdapted(state) {
  return state.adapt !== void 0;
}
function sizeOf(children) {
  let size = 1;
  for (let $items = children, $index = 0; $index < $items.length; $index++) {
    const child = $items[$index];
    size += sizeOf(child.children);
  }
  return size;
}
function passOn({ children }, step) {
  return children.map((child) => arriving(child, [step]));
}
function applyAdapt(target, { type }, elements, spend) {
  const { held, losses } = offer(target, elements);
  if (type === "remove") {
    const removal = new Removal(spend);
    const children2 = removal.from(target, held);
    return { children: children2, losses: removal.losses, overreaches: removal.overreaches };
  }
  if (type === "replace") {
    const replaced = replace(target, held);
    return { children: replaced.children, losses: [...losses, ...replaced.losses] };
  }
  const combination = new Combination(type === "push_front");
  const children = combination.children(target, target.children, held);
  return { children, losses: [...losses, ...combination.losses] };
}
function record(casualties, merge, overreaches = []) {
  const losses = casualties.map(({ code, element, attribute, holderKey, by }) => {
    const why = { code, element, by, ...merge };
    const displacer = by?.arguments.get(attribute ?? "") ?? by ?? merge.config.element;
    return { ...lossOf(element, why, holderKey, attribute), why, by: displacer.at };
  });
  const facts = overreaches.map((one) => ({
    kind: "bake/overreach",
    at: one.pattern.at,
    ...one
  }));
  return {
    losses,
    facts: [...facts, ...losses.filter(({ why }) => why.code === "bake/other-step")]
  };
}
function withMergeInc(target, adapt) {
  const given = adapt.element.arguments.get("mergeInc");
  const [value, current] = [valueOf(adapt.element, "mergeInc"), valueOf(target, "mergeInc")];
  if (!given || !value) return target;
  const changed = new Map(target.arguments);
  if (adapt.type === "remove") {
    if (value === current) changed.delete("mergeInc");
  } else if (current !== "no") {
    changed.set("mergeInc", arriving(given, [adaptStep(adapt)]));
  }
  return { ...target, arguments: changed };
}

// src/formats/bake/resolve/adapts/order.ts
function adaptFacts(walk) {
  if (walk.adapter.list.length === 0) return [];
  const facts = [...earlyTests(walk), ...lateAdapts(walk)];
  for (const { state, skips } of walk.members.values()) {
    for (let $items = adaptedStates(state), $index = 0; $index < $items.length; $index++) {
      const applied = $items[$index];
      facts.push(...applied.facts);
    }
    facts.push(...skips.filter(({ code }) => code === "bake/spent").map(lossOfAdapt));
  }
  return facts;
}
function earlyTests({ main, start, adapter }) {
  if (!main.isCertain || !start.isMain) return [];
  const supply = adaptedStates(main.state).find(({ adapt }) => suppliesToolchain(adapt));
  if (!supply) return [];
  const supplier = supply.adapt;
  const listed = adapter.list.concerning(start.config);
  const before = listed.slice(
    0,
    listed.findIndex(({ adapt }) => adapt === supplier)
  );
  const hadNone = !toolchainOf(supply.previous.element);
  return before.filter(({ adapt }) => hadNone && adapt.block !== supplier.block && testsToolchain(adapt)).filter((one) => adapter.names(one.adapt, start.config) && isReached(adapter, one, main)).map(({ adapt: { block } }) => {
    return { kind: "bake/early-test", at: block.element.at, block, main: start.config, supplier };
  });
}
function testsToolchain({ block }) {
  return block.conditions.some(({ name }) => name === "toolchain");
}
function isReached(adapter, listed, { state }) {
  const skip = adapter.obstacle(listed, state);
  return !skip || skip.code === "bake/condition";
}
function lateAdapts({ start, members, adapter }) {
  if (!start.isMain) return [];
  const inTime = /* @__PURE__ */ new Set();
  const late = /* @__PURE__ */ new Map();
  for (const [config, { state, adaptsRead }] of members) {
    for (let $items = adapter.list.concerning(config), $index = 0; $index < $items.length; $index++) {
      const listed = $items[$index];
      {
        const { adapt, position } = listed;
        if (!namesOutright(adapt) || !adapter.names(adapt, config)) continue;
        if (position < adaptsRead) inTime.add(adapt);
        else if (!late.has(adapt) && !adapter.obstacle(listed, state)) late.set(adapt, config);
      }
    }
  }
  return [...late].filter(([adapt]) => !inTime.has(adapt)).map(
    ([adapt, config]) => lossOfAdapt({ code: "bake/read-late", adapt, config, main: start.config })
  );
}
function namesOutright({ owner, projects, configs }) {
  return owner === void 0 && projects.every(isPlainName) && configs.every(isPlainName);
}

// src/formats/bake/resolve/inspect/flags.ts
function lostFlags(state, merger, blocks) {
  const { config } = state;
  const ancestorsOf = (heir) => merger.lineage(heir).links.map(({ parent }) => parent);
  const originOf = ({ at }) => [config, ...ancestorsOf(config), ...adaptedStates(state).map(({ adapt }) => adapt)].find(
    ({ element }) => isInside(at, element)
  );
  const isChosen = (winner, loser) => {
    if (!winner || !loser || winner === loser) return true;
    if ("block" in winner)
      return !("block" in loser) || winner.element.at.path === loser.element.at.path;
    return !("block" in loser) && ancestorsOf(winner).includes(loser);
  };
  return blocks.flatMap(
    (block) => FLAG_KINDS.flatMap((kind2) => {
      const list = childrenOf(block, kind2).filter((one) => !valueOf(one, "filter"));
      const last = list.findLastIndex((one) => valueOf(one));
      const flags = list[last];
      if (!flags || last === 0) return [];
      const before = list.slice(0, last);
      const kept = new Set(list.slice(last).flatMap(flagsOf));
      const earlier = before.slice(
        Math.max(
          0,
          before.findLastIndex((one) => valueOf(one))
        )
      ).find(
        (one) => flagsOf(one).some((flag) => !kept.has(flag)) && !isChosen(originOf(flags), originOf(one))
      );
      return earlier ? [{ kind: "bake/lost-flags", at: flags.at, flags, earlier, config }] : [];
    })
  );
}
function flagsOf(flags) {
  return words(`${valueOf(flags)} ${valueOf(flags, "add")}`);
}

// src/formats/bake/resolve/inspect/substitute.ts
var UNKNOWN = "\0";
function isKnown(text) {
  return !text.includes(UNKNOWN);
}
function substitute(text, at, lookUp) {
  const outer = [];
  let current = "";
  for (let $items = text.split(/(\$\(|\))/), $index = 0; $index < $items.length; $index++) {
    const token = $items[$index];
    {
      if (token === "$(") {
        outer.push(current);
        current = "";
      } else if (token === ")" && outer.length > 0) {
        current = `${outer.pop() ?? ""}${isKnown(current) ? lookUp(readUse(current)) : UNKNOWN}`;
      } else {
        current += token;
      }
      enforce("valueSize", current.length - text.length, at);
    }
  }
  return outer.length > 0 ? void 0 : current;
}
function readUse(inner) {
  const parts = splitList(inner.trim(), ",").map((part) => part.trim());
  const [name = "", ...operands] = parts.map((part) => part.replace(/!$/, ""));
  return { name, operands, isMandatory: parts.some((part) => part.endsWith("!")) };
}

// src/formats/bake/resolve/inspect/paths.ts
var PATH_ARGUMENTS = /* @__PURE__ */ new Map([
  ["IncludeDir", ["name"]],
  ["LinkerScript", ["name"]],
  ["Makefile", ["name", "lib"]],
  ["ExternalLibrarySearchPath", ["name"]],
  ["ExternalLibrary", ["name"]],
  ["UserLibrary", ["name"]]
]);
function shadowedPaths(subject, element, variables) {
  const { session, config, ask } = subject;
  const { workspace } = session;
  return concatMap(PATH_ARGUMENTS.get(element.kind) ?? [], (attribute) => {
    const value = element.arguments.get(attribute)?.at;
    const path = variables.expand(element, attribute);
    const sought = element.kind.endsWith("Library") ? path.split("/").slice(0, -1).join("/") : path;
    if (!value || !isKnown(path) || /^\.{0,2}(?:\/|$)/.test(sought)) return [];
    const local = session.existingIn(config.project.folder)(sought);
    if (local === void 0) return [];
    const [name = "", ...rest] = sought.split("/");
    const project = name === config.project.name ? config.project : ask((build) => build.project(name));
    const actual = project && workspace.resolve(project.folder, [".", ...rest].join("/"));
    if (actual === void 0 || workspace.realPath(actual) === workspace.realPath(local)) return [];
    const details = { written: valueOf(element, attribute), value, project: name, local, actual };
    return [{ kind: "bake/shadowed-path", at: placeOf(element, attribute), ...details }];
  });
}
function checkPathTo({ session, ask }, step, variables) {
  if (step.kind !== "Makefile") return [];
  const { workspace } = session;
  const names = variables.expand(step, "pathTo").split(",").map((name) => name.trim());
  const isAbsent = (name) => ask((build) => {
    const { roots, isPartial } = build.walk.searchPath;
    const kinds = roots.list.map(({ folder }) => workspace.kind(workspace.resolve(folder, name)));
    const isUnderNoRoot = !isPartial && kinds.every((kind2) => kind2 === "missing");
    return isUnderNoRoot && build.isWhole && !build.project(name);
  });
  return names.filter((name) => name !== "" && isKnown(name) && isAbsent(name)).map((name) => {
    const at = placeOf(step, "pathTo");
    return missing("name", { at, what: "project", name, reason: "bake/path-to" });
  });
}

// src/formats/bake/resolve/inspect/makers.ts
var STEP_LISTS = ["StartupSteps", "PreSteps", "PostSteps", "ExitSteps", "CleanSteps"];
var ALL_STEPS = [...STEP_LISTS, ...STEP_KINDS];
var UNFORESEEABLE = /\$\(|[[{]/;
function makersIn(walk) {
  const { members } = walk;
  const below = (one) => members.get(one)?.dependencies.flatMap(({ target }) => target ?? []) ?? [];
  const atStart = writesOf(walk, members.keys(), ["StartupSteps"]);
  const ofSets = writesOf(walk, members.keys(), ["Set"]);
  const anywhere = writesOf(walk, members.keys(), ALL_STEPS);
  const before = cached((config) => {
    const allBelow = closure(below(config), below);
    walk.budgetFor(config.project)("listing", allBelow.size);
    return [atStart, writesOf(walk, [config], ["PreSteps"]), writesOf(walk, allBelow, ALL_STEPS)];
  });
  return (config, path) => {
    if (mayWrite(anywhere, path) && before(config).some((writes) => mayWrite(writes, path)))
      return "step";
    return mayWrite(ofSets, path) ? "set" : void 0;
  };
}
function mayWrite({ targets, mayWriteAnything }, path) {
  if (mayWriteAnything) return true;
  return targets !== void 0 && (UNFORESEEABLE.test(path) || targets.contains(path));
}
function writesOf({ members, session }, holders, kinds) {
  const paths = [];
  for (const holder of holders) {
    const lists = childrenOf(members.get(holder)?.state.element, ...kinds);
    for (let $items = concatMap(lists, (list) => withDescendants(list)), $index = 0; $index < $items.length; $index++) {
      const step = $items[$index];
      {
        const name = targetOf(step);
        if (mayRunAnything(step) || UNFORESEEABLE.test(name ?? ""))
          return { targets: void 0, mayWriteAnything: true };
        if (name !== void 0) paths.push(session.workspace.resolve(holder.project.folder, name));
      }
    }
  }
  return { targets: paths.length > 0 ? new PathSet(paths) : void 0, mayWriteAnything: false };
}
function targetOf(step) {
  if (step.kind === "Copy" || step.kind === "Move") return valueOf(step, "to");
  return step.kind === "Touch" ? valueOf(step) : void 0;
}
function mayRunAnything(step) {
  switch (step.kind) {
    case "Makefile":
      return true;
    case "CommandLine":
      return !READING_COMMAND.test(valuesOf(step, "name").join(" "));
    case "Set":
      return valueOf(step, "cmd") !== "" && !READING_COMMAND.test(valueOf(step, "cmd"));
    default:
      return false;
  }
}

// src/formats/bake/resolve/inspect/view.ts
var BuildView = class {
  constructor(walk, variablesOf) {
    this.walk = walk;
    this.variablesOf = variablesOf;
    /** Whether an answer went beyond the system, toolchain and variables that builds often share. */
    this.hasToldOfItself = false;
    /** Whether an answer needed every config of the build. */
    this.hasToldOfAll = false;
    /** Whether an answer may differ with the order in which the dependencies are met. */
    this.hasToldOfOrder = false;
    this.mainVariables = lazy(() => {
      const { session, main } = this.walk;
      const { element, config } = main.state;
      const spend = this.walk.budgetFor(config.project);
      return this.variablesOf({ session, config, element, spend, ask: (question) => question(this) });
    });
    this.#namesSet = lazy(() => new Set(this.#elements("Set").map((set) => valueOf(set))));
    /** The endings of a language's sources as a comma list; absent if the toolchain is unknown. */
    this.endings = cached((language) => {
      const name = this.toolchainName;
      if (!name || !TOOLCHAINS.includes(name)) return void 0;
      return endingsSetIn(this.#toolchain, language) ?? sourceEndings(name, language).join(",");
    });
    this.#makers = cached(makersIn);
    const { start, main } = walk;
    this.#main = start.isMain ? start.config : void 0;
    this.#toolchain = start.isMain ? toolchainOf(main.state.element) : void 0;
  }
  /** Both are absent if they are unknown. */
  #main;
  #toolchain;
  isMain(config) {
    return config === this.#main;
  }
  get main() {
    this.hasToldOfItself = true;
    return this.#main;
  }
  get toolchainName() {
    return this.#toolchain && valueOf(this.#toolchain);
  }
  /** The DefaultToolchain, if the attribute holds a variable there. */
  toolchainWithVariableIn(attribute) {
    this.hasToldOfItself = true;
    const toolchain = this.#toolchain;
    return toolchain && valueOf(toolchain, attribute).includes("$(") ? toolchain : void 0;
  }
  /** The value that the main config hands down to a dependency. */
  variableFor(config, name) {
    const set = this.#main && config !== this.#main ? this.mainVariables().lastSet(name) : void 0;
    return set && this.mainVariables().valueOfSet(set);
  }
  referenceToMain(mention2) {
    const set = this.mainVariables().lastSet(mention2.name);
    return set ? [reference("variable", mention2, placeOf(set))] : [];
  }
  /** Whether a project or config that the build lacks is known not to be part of it. */
  get isWhole() {
    return this.#main !== void 0 && this.isComplete;
  }
  get isComplete() {
    return !this.walk.isIncomplete && !this.#mayHaveLostItsMain();
  }
  isCertain(config) {
    if (config !== this.walk.start.config) this.hasToldOfOrder = true;
    return this.walk.members.get(config)?.isCertain === true && !this.#mayHaveLostItsMain();
  }
  /** A config may seem to be in no build only because the file that uses it is broken. */
  #mayHaveLostItsMain() {
    const { session, start } = this.walk;
    return !start.isMain && session.surveyAround(start.config.project.path).hasFlawedFile;
  }
  project(name) {
    const { projects, searchPath } = this.walk;
    if (!projects.has(name) && searchPath.findProject(name).length === 0) return void 0;
    return this.#all().projects.get(name);
  }
  config(project, name) {
    const config = this.project(project)?.configsByName.get(name)?.[0];
    return config && this.walk.members.has(config) ? config : void 0;
  }
  #all() {
    this.hasToldOfItself = this.hasToldOfAll = true;
    return this.walk;
  }
  isSetAnywhere(name) {
    this.hasToldOfAll = true;
    return this.#namesSet().has(name);
  }
  #namesSet;
  get keepsEndings() {
    return this.#toolchain === void 0 || isOn(this.#toolchain, "keepObjFileEndings");
  }
  makerOf(config, path) {
    return this.#makers(this.#all())(config, path);
  }
  #makers;
  #elements(kind2) {
    return [...this.walk.members.values()].flatMap(({ state }) => childrenOf(state.element, kind2));
  }
};
function endingsSetIn(toolchain, language) {
  return childrenOf(toolchain, "Compiler").filter((compiler) => valueOf(compiler) === language).flatMap((compiler) => childrenOf(compiler, "SrcFileEndings")).map((endings) => valueOf(endings)).at(-1);
}

// src/formats/bake/resolve/inspect/sources.ts
function checkSources(subject, variables) {
  const { session, config } = subject;
  const listings = childrenOf(subject.element, "Files").flatMap((element) => {
    const pattern2 = variables.expand(element).replace(/^\.\//, "");
    const paths = find(subject, pattern2);
    return paths ? [{ element, pattern: pattern2, paths }] : [];
  });
  const endings = lazy(() => endingsOf(subject));
  const absent = listings.filter(({ pattern: pattern2, paths }) => isLiteral(pattern2) && paths.length === 0);
  return {
    facts: [
      ...listings.flatMap((listing) => checkLiteral(subject, listing, endings)),
      ...objectClashes(subject, listings, variables, endings),
      ...idleExcludes(subject, listings, variables)
    ],
    sources: [
      ...listings.flatMap(({ paths }) => paths),
      ...absent.map(({ pattern: pattern2 }) => session.workspace.resolve(config.project.folder, pattern2))
    ]
  };
}
function find({ session, config }, pattern2) {
  if (!isKnown(pattern2) || /^[A-Za-z]:/.test(pattern2)) return void 0;
  return pattern2 === "" ? [] : session.glob(config.project.folder, pattern2);
}
function isLiteral(pattern2) {
  return !/[*?]/.test(pattern2);
}
function endingsOf({ element, ask }) {
  const lists = LANGUAGES.map(
    (language) => endingsSetIn(childOf(element, "Toolchain"), language) ?? ask((build) => build.endings(language))
  );
  if (lists.some((list) => list === void 0 || list.includes("$("))) return void 0;
  return [
    ...new Set(
      lists.join(",").split(",").map((ending) => ending.trim())
    )
  ];
}
function checkLiteral({ session, config, ask }, { element, pattern: pattern2, paths }, endings) {
  if (!isLiteral(pattern2)) return [];
  const usable = paths.length > 0 ? endings() : [];
  if (!usable || paths.some((path2) => usable.includes(extensionOf(path2)))) return [];
  const lacking = (details) => [
    missing("path", {
      at: placeOf(element),
      what: "source file",
      name: valueOf(element),
      ...details
    })
  ];
  const isComplete = ask((build) => build.isComplete);
  if (paths.length > 0) {
    const reason = { code: "bake/not-a-source", endings: usable };
    return isComplete ? lacking({ exists: true, reason }) : [];
  }
  const { folder, path } = config.project;
  const source = session.workspace.resolve(folder, pattern2);
  const maker = isComplete ? ask((build) => build.makerOf(config, source)) : void 0;
  if (isComplete && (!maker || isSlip(session, source))) {
    const absence = absentSource(session, folder, pattern2);
    if (!maker) return lacking(absence);
    if (!absence.outcome) {
      return lacking(
        maker === "set" ? absence : { ...absence, outcome: "accepted", reason: "bake/step-may-write" }
      );
    }
  }
  const sought = { paths: [source], makers: isComplete ? [path] : [], isSilent: true };
  return lacking({ outcome: "unknown", sought });
}
function isSlip({ workspace }, path) {
  const lettersOf = (name2) => name2.toLowerCase().split("").sort().join("");
  const name = nameOf(path);
  const names = workspace.list(folderOf(path)).map((entry) => entry.name);
  return nearest(name, names).some(
    (other) => lettersOf(other) === lettersOf(name) && !/\d/.test(name)
  );
}
function idleExcludes(subject, listings, variables) {
  const { session, config, element } = subject;
  const { workspace } = session;
  const excludes = childrenOf(element, "ExcludeFiles");
  const compiled = lazy(() => {
    const excluded = new Set(excludes.flatMap((one) => find(subject, variables.expand(one)) ?? []));
    return [...new Set(listings.flatMap(({ paths }) => paths))].filter(
      (path) => !excluded.has(path) && workspace.kind(path) === "file"
    );
  });
  return excludes.flatMap((exclude) => {
    const name = variables.expand(exclude);
    if (!/^[\w-][\w./-]*$/.test(name) || exclude.at.path !== config.project.path) return [];
    const path = workspace.resolve(config.project.folder, name);
    if (workspace.kind(path) === "file") return [];
    const isFolder = workspace.kind(path) === "folder";
    const source = compiled().find(
      (one) => isFolder ? isWithin(one, path) : one.endsWith(`/${name}`)
    );
    if (source === void 0) return [];
    return [{ kind: "bake/idle-exclude", at: placeOf(exclude), written: name, source, isFolder }];
  });
}
function absentSource({ workspace, options }, base, name) {
  const absence = absentPath(workspace, base, name);
  const ignoresCase = options.os === "Windows" || options.os === "Mac";
  if (ignoresCase && workspace.caseVariant(workspace.resolve(base, name)) !== void 0) {
    return { ...absence, outcome: "accepted" };
  }
  return name.includes("\\") && !absence.outcome ? { reason: "bake/backslash" } : absence;
}
function objectClashes(subject, listings, variables, endings) {
  const excluded = lazy(() => excludedPaths(subject, variables));
  const isCompiled = (path) => excluded()?.has(path) === false && endings()?.includes(extensionOf(path)) === true;
  const unarchived = lazy(() => unarchivedPaths(listings));
  const isArchived = ({ path, element }) => goesIntoLibrary(element) && !unarchived().has(path);
  const seen = /* @__PURE__ */ new Map();
  const facts = [];
  for (let $items = listings, $index = 0; $index < $items.length; $index++) {
    const { element, pattern: pattern2, paths } = $items[$index];
    {
      const detour = detourOf(pattern2);
      for (let $items2 = paths, $index2 = 0; $index2 < $items2.length; $index2++) {
        const path = $items2[$index2];
        {
          const stem = `${detour}\0${path.slice(0, path.length - extensionOf(path).length)}`;
          const namesakes = seen.get(stem) ?? [];
          if (namesakes.some((other) => other.path === path)) continue;
          seen.set(stem, [...namesakes, { path, element }]);
          const first = namesakes.find((other) => isArchived(other) && isCompiled(other.path));
          if (!first || !isCompiled(path)) continue;
          const sources = [first.path, path];
          facts.push({ kind: "bake/object-clash", at: element.at, sources, firstAt: first.element.at });
        }
      }
    }
  }
  const { config, ask } = subject;
  const counts = facts.length > 0 && ask((build) => !build.keepsEndings && build.isCertain(config));
  return counts ? facts : [];
}
function goesIntoLibrary(files) {
  return !isOn(files, "compileOnly") && !isOn(files, "linkDirectly");
}
function unarchivedPaths(listings) {
  return new Set(
    listings.filter(({ element, pattern: pattern2 }) => isLiteral(pattern2) && !goesIntoLibrary(element)).flatMap(({ paths }) => paths)
  );
}
function detourOf(pattern2) {
  const segments = pattern2.split("/");
  const last = segments.findLastIndex((segment) => ["", ".", ".."].includes(segment));
  return last < 0 ? "" : `${segments.slice(0, last + 1).join("/")}/`;
}
function excludedPaths(subject, variables) {
  const found = childrenOf(subject.element, "ExcludeFiles").map((element) => variables.expand(element)).filter((pattern2) => !pattern2.startsWith("./")).map((pattern2) => find(subject, pattern2));
  return found.includes(void 0) ? void 0 : new Set(found.flatMap((paths) => paths ?? []));
}

// src/formats/bake/resolve/inspect/substituted.ts
var PLAIN_ARGUMENTS = /* @__PURE__ */ new Set(["basedOn", "filter", "default"]);
function* substitutedIn(element, isFolded = element.kind === "DefaultToolchain") {
  if (element.kind === "Dependency") return;
  for (const attribute of element.arguments.keys()) {
    const isSpent = isFolded && attribute === "remove";
    if (!isSpent && !PLAIN_ARGUMENTS.has(attribute)) yield [element, attribute];
  }
  for (let $items = isFolded ? afterFolding(element.children) : element.children, $index = 0; $index < $items.length; $index++) {
    const child = $items[$index];
    {
      yield* substitutedIn(child, isFolded);
    }
  }
}
function afterFolding(children) {
  const unused = /* @__PURE__ */ new Set(["LintPolicy", "InternalIncludes"]);
  const kept = [];
  for (let $items = children.toReversed(), $index = 0; $index < $items.length; $index++) {
    const child = $items[$index];
    {
      if (!unused.has(child.kind)) kept.push(child);
      if (child.type.bare === "overwrite" && valueOf(child)) unused.add(child.kind);
    }
  }
  return kept.reverse();
}

// src/formats/bake/resolve/inspect/unbound.ts
var USUAL_IN_ENVIRONMENT = /(?:PATH|FLAGS|^CC|^CXX)$/;
function judgeUnbound(subject, unbound, readings) {
  const { config, element, ask } = subject;
  if (unbound.length === 0) return [];
  if (!ask((build) => build.isCertain(config))) return unbound.map(asFarAsKnown);
  const inToolchain = new Set(
    childrenOf(element, "DefaultToolchain").flatMap((one) => withDescendants(one))
  );
  const facts = [];
  const premature = [];
  const isFromOutside = cached(
    (sets) => mayComeFromOutside(subject, sets)
  );
  for (let $items = unbound, $index = 0; $index < $items.length; $index++) {
    const use = $items[$index];
    {
      const { later } = use;
      const isExcused = inToolchain.has(use.user) && ask((build) => build.isSetAnywhere(use.name));
      facts.push(later || isExcused ? asFarAsKnown(use) : neverSet(subject, use));
      if (later && !isExcused && !isFromOutside(later)) premature.push({ ...use, set: later[0] });
    }
  }
  return [...facts, ...judgePremature(premature, readings)];
}
function asFarAsKnown({ name, at, spellings, later }) {
  const mention2 = { at: spanOfName(at, name), what: "variable", name, spellings };
  return reference("variable", mention2, later ? placeOf(later[0]) : "obscured");
}
function neverSet(subject, { name, at, spellings, variant: own }) {
  const variant = name === name.toUpperCase() ? void 0 : own ?? subject.ask((build) => build.mainVariables().variantOf(name));
  const absence = variant === void 0 || isSetByAnotherMain(subject, name) ? { outcome: "unknown", reason: "bake/from-environment" } : { outcome: "accepted", reason: "bake/variable-case", candidates: [variant] };
  return missing("variable", { at, what: "variable", name, spellings, ...absence });
}
function mayComeFromOutside(subject, sets) {
  const name = valueOf(sets[0]);
  return USUAL_IN_ENVIRONMENT.test(name) || sets.some((set) => isOn(set, "env")) || isSetByAnotherMain(subject, name, sets);
}
function isSetByAnotherMain(subject, name, own = []) {
  const { session, config, ask } = subject;
  const survey = session.surveyAround(config.project.path);
  if (!survey.isDependedOn(config) && ask((build) => build.isMain(config))) return false;
  if (survey.hasFlawedFile && survey.isDependedOn(config)) return true;
  const places = new Set(own.map(({ at }) => at));
  return survey.setsOfMains(name).some(({ at }) => !places.has(at));
}
function judgePremature(premature, readings) {
  if (premature.length === 0) return [];
  const vertexOf = cached((element) => ({ name: valueOf(element) }));
  const edges = [...premature, ...readings].map(({ user, set }) => ({
    relation: "reads",
    from: vertexOf(user),
    to: vertexOf(set),
    at: user.at
  }));
  const graphs = graphOf(edges, () => ({ outcome: "accepted", reason: "bake/sets-run-once" }));
  const inLoops = new Set(
    graphs.flatMap(({ graph }) => cyclesIn(graph)).flatMap((cycle) => cycle.edges.map(({ from }) => from))
  );
  const early = premature.filter(({ user, set }) => !inLoops.has(vertexOf(user)) || !inLoops.has(vertexOf(set))).map(({ name, user, set, at }) => ({
    kind: "bake/early-use",
    at,
    user: valueOf(user),
    name,
    setAt: set.at
  }));
  return [...graphs, ...early];
}

// src/formats/bake/resolve/inspect/variables.ts
var outputDirs = /* @__PURE__ */ new WeakMap();
var CHARACTERS_PER_STEP = 50;
var Variables = class {
  constructor(subject) {
    this.subject = subject;
    /** From this config's `outputDir` to those of others. */
    this.outputEdges = [];
    /** The uses of what the main config sets. */
    this.fromMain = [];
    this.#sites = /* @__PURE__ */ new Map();
    this.#edges = [];
    this.#inProgress = [];
    this.#facts = [];
    this.#readings = [];
    this.#unbound = [];
    this.#budget = new WorkBudget();
    this.#own = cached((kind2) => childOf(this.subject.element, kind2));
    this.#namesByCase = lazy(() => {
      const configured = Object.keys(this.subject.session.options.variables ?? {});
      const known2 = [...this.#setsByName.keys(), ...configured, ...PREDEFINED_VARIABLES];
      return groupBy(known2, (name) => name.toLowerCase());
    });
    const sets = childrenOf(subject.element, "Set");
    this.#positions = new Map(sets.map((set, position) => [set, position]));
    this.#setsByName = groupBy(sets, (set) => valueOf(set));
    for (let $items = sets, $index = 0; $index < $items.length; $index++) {
      const set = $items[$index];
      this.valueOfSet(set);
    }
  }
  #positions;
  #setsByName;
  #sites;
  #edges;
  #inProgress;
  #facts;
  #readings;
  #unbound;
  #budget;
  #own;
  /** The one that its dependencies see. */
  lastSet(name) {
    return this.#setsByName.get(name)?.at(-1);
  }
  setSeenBy(user, name) {
    const limit = this.#positions.get(user) ?? Infinity;
    const isAbove = (set) => (this.#positions.get(set) ?? 0) < limit;
    const sets = this.#setsByName.get(name) ?? [];
    return sets[countLeading(sets, isAbove) - 1];
  }
  /** Absent if bake has no such variable of its own. */
  predefinedIn(element, use) {
    return this.#predefined(use, { name: use.name, element, attribute: "", at: element.at });
  }
  /** A name that is known here and differs from this one by case at most. */
  variantOf(name) {
    return this.#namesByCase().get(name.toLowerCase())?.[0];
  }
  #namesByCase;
  /** Of all that was expanded so far. */
  facts() {
    const loops = this.#edges.length > 0 && this.#isCertain() ? graphOf(this.#edges, () => ({ reason: "bake/endless" })) : [];
    return [...this.#facts, ...loops, ...judgeUnbound(this.subject, this.#unbound, this.#readings)];
  }
  expand(element, attribute = element.type.bare ?? "") {
    const text = valuesOf(element, attribute).join(" ");
    if (!text.includes("$(")) return text;
    const sites = getOrAdd(this.#sites, element, () => /* @__PURE__ */ new Map());
    const site = getOrAdd(sites, attribute, () => ({
      name: labelOf(element, attribute),
      element,
      attribute,
      at: placeOf(element, attribute)
    }));
    const user = this.#inProgress.at(-1);
    if (user) this.#edges.push({ relation: "reads", from: user, to: site, at: user.at });
    return site.value ??= this.#expandAt(site, text);
  }
  #expandAt(site, text) {
    site.value = UNKNOWN;
    enforce("chainLength", this.#inProgress.push(site), site.at);
    this.subject.spend("variable", text.split("$(").length - 2);
    const value = substitute(text, site.at, (use) => this.#lookUp(use, site));
    this.#inProgress.pop();
    this.#budget.spend((value?.length ?? 0) / CHARACTERS_PER_STEP, site.at);
    if (value === void 0) {
      const details = { value: text, reason: "bake/unclosed-variable" };
      this.#facts.push(invalidValue(site.element, site.attribute, details));
    }
    return value ?? UNKNOWN;
  }
  valueOfSet(set) {
    if (!valueOf(set, "cmd")) return this.expand(set, "value");
    this.expand(set, "cmd");
    return UNKNOWN;
  }
  #lookUp(use, site) {
    const name = [use.name, ...use.operands].join(", ");
    const value = this.#userValue(name, site) ?? this.#predefined(use, site);
    if (value !== void 0) return value;
    const [later, variant] = [this.#setsByName.get(name), this.variantOf(name)];
    const spellings = inUses(site.element, site.attribute, name);
    this.#unbound.push({ name, user: site.element, at: site.at, spellings, later, variant });
    return UNKNOWN;
  }
  #userValue(name, { element: user, attribute, at }) {
    const { session, config, ask } = this.subject;
    const configured = session.options.variables;
    if (configured && Object.hasOwn(configured, name)) return configured[name];
    const set = this.setSeenBy(user, name);
    const spellings = inUses(user, attribute, name);
    const mention2 = { at: spanOfName(at, name), what: "variable", name, spellings };
    if (set) {
      this.#readings.push({ user, set });
      this.#facts.push(reference("variable", mention2, placeOf(set)));
      return this.valueOfSet(set);
    }
    const value = ask((build) => build.variableFor(config, name));
    if (value !== void 0) this.fromMain.push(mention2);
    return value;
  }
  #predefined(use, site) {
    const { session, config, ask } = this.subject;
    const absolute = (folder) => session.workspace.absolute(folder);
    if (use.operands.length > 0) return this.#withOperands(use, site);
    switch (use.name) {
      case "/":
        return "/";
      case "ConfigName":
        return config.name;
      case "ProjectName":
        return config.project.name;
      case "ProjectDir":
        return absolute(config.project.folder);
      case "OriginalDir":
        return absolute(folderOf(site.at.path));
      case "MainConfigName":
        return ask(({ main }) => main?.name ?? UNKNOWN);
      case "MainProjectName":
        return ask(({ main }) => main?.project.name ?? UNKNOWN);
      case "MainProjectDir":
        return ask(({ main }) => main ? absolute(main.project.folder) : UNKNOWN);
      case "ToolchainName":
        return ask(({ toolchainName }) => toolchainName ?? UNKNOWN);
      case "ArtifactName":
      case "ArtifactNameBase": {
        const artifact = this.#own("ArtifactName");
        const isCut = use.name === "ArtifactNameBase" && endsInVariable(artifact);
        return isCut ? UNKNOWN : this.#lookThrough(artifact, "name");
      }
      case "OutputDir":
        return this.#ownOutputDir();
      default:
        if (TOOL_PATHS.includes(use.name)) this.#checkToolPath(site);
        return PREDEFINED_VARIABLES.includes(use.name) ? UNKNOWN : void 0;
    }
  }
  #checkToolPath({ element, attribute }) {
    const own = this.#own("Toolchain");
    if (!childOf(own, "Linker") || childOf(own, "Archiver") || !this.#isCertain()) return;
    this.#facts.push(invalidValue(element, attribute, { reason: "bake/tool-path" }));
  }
  #withOperands(use, site) {
    const { session, config, ask } = this.subject;
    const [projectName = "", configName = ""] = use.operands;
    if (use.name === "FilterArguments") return UNKNOWN;
    if (use.name === "ProjectDir" && use.operands.length === 1) {
      const project = ask((build) => build.project(projectName));
      if (!project) return this.#outsideBuild(use, site, "project", projectName);
      this.#found(site, "project", projectName, { path: project.path });
      const { workspace } = session;
      const from = workspace.absolute(config.project.folder);
      return relativePath(from, workspace.absolute(project.folder));
    }
    if (use.name !== "OutputDir") return void 0;
    if (use.operands.length !== 2) return this.#outsideBuild(use, site, "variable", use.name);
    const target = ask((build) => build.config(projectName, configName));
    if (!target) return this.#outsideBuild(use, site, "config", `${projectName},${configName}`);
    this.#found(site, "project", projectName, { path: target.project.path });
    this.#found(site, "config", configName, placeOf(target.element));
    if (target === config) return this.#ownOutputDir();
    const isOutputDir = site.element.kind === "Toolchain" && site.attribute === "outputDir";
    if (isOutputDir && this.#isCertain()) {
      const [from, to] = [outputDirOf(config), outputDirOf(target)];
      this.outputEdges.push({ relation: "reads", from, to, at: site.at });
    }
    return UNKNOWN;
  }
  #found({ element, attribute, at }, what, name, target) {
    const spellings = inUses(element, attribute, name, what === "project" ? 1 : 2);
    const mention2 = { at: spanOfName(at, name), what, name, spellings };
    this.#facts.push(reference("name", mention2, target));
  }
  #outsideBuild(use, { at }, what, name) {
    const { ask } = this.subject;
    const written = `$(${[use.name, ...use.operands].join(", ")})`;
    const emptied = use.isMandatory ? void 0 : written;
    const mention2 = {
      at,
      what,
      name,
      outcome: emptied === void 0 ? void 0 : "accepted"
    };
    if (what === "variable") {
      const reason = { code: "bake/output-dir-operands", emptied };
      this.#facts.push(missing("name", { ...mention2, name: written, reason }));
    } else if (ask((build) => build.isWhole)) {
      const reason = {
        code: "bake/outside-build",
        main: ask((build) => build.main),
        emptied
      };
      this.#facts.push(missing("name", { ...mention2, reason }));
    }
    return UNKNOWN;
  }
  #ownOutputDir() {
    const own = this.#own("Toolchain");
    for (let $items = ["outputDir", "outputDirPostfix"], $index = 0; $index < $items.length; $index++) {
      const attribute = $items[$index];
      {
        const isOwn = own && valueOf(own, attribute) !== "";
        const holder = isOwn ? own : this.subject.ask((build) => build.toolchainWithVariableIn(attribute));
        this.#lookThrough(holder, attribute);
      }
    }
    return UNKNOWN;
  }
  /** Names and folders of what a build produces are of interest only for the loops in them. */
  #lookThrough(element, attribute) {
    if (element) this.expand(element, attribute);
    return UNKNOWN;
  }
  #isCertain() {
    const { config, ask } = this.subject;
    return ask((build) => build.isCertain(config));
  }
};
function endsInVariable(artifact) {
  return artifact !== void 0 && extensionOf(valueOf(artifact)).includes("$(");
}
function outputDirOf(config) {
  return getOrAdd(outputDirs, config, () => ({ name: `outputDir of ${fullName(config)}` }));
}
function labelOf(element, attribute) {
  if (element.kind === "Set") return valueOf(element);
  return element.kind === "ArtifactName" ? element.kind : attribute;
}

// src/formats/bake/resolve/inspect/inspector.ts
var MOST_REMEMBERED = 4;
function viewOf(walk) {
  return new BuildView(walk, (main) => new Variables(main));
}
var Inspector = class {
  constructor(session) {
    this.session = session;
  }
  #recorded = /* @__PURE__ */ new Map();
  inspect(state, build) {
    const { config, element } = state;
    const spend = build.walk.budgetFor(config.project);
    const earlier = getOrAdd(this.#recorded, state, () => []);
    const known2 = earlier.find(
      ({ exchanges }) => exchanges.every(({ question, answer }) => {
        spend("sift");
        return question(build) === answer;
      })
    );
    if (known2) return known2;
    const { ask, close } = interview(build, spend);
    spend("visit");
    spend("inspection", withDescendants(element).length);
    const inspection = {
      ...inspect({ session: this.session, config, element, ask, spend }, state),
      exchanges: close()
    };
    earlier.unshift(inspection);
    earlier.splice(MOST_REMEMBERED);
    return inspection;
  }
};
function interview(build, spend) {
  const exchanges = [];
  const ask = (question) => {
    if (!build) throw new Error("a question about a build came after the inspection");
    spend("question");
    const answer = question(build);
    exchanges.push({ question, answer });
    return answer;
  };
  const close = () => {
    build = void 0;
    return exchanges;
  };
  return { ask, close };
}
function inspect(subject, state) {
  const { element, config, ask } = subject;
  const variables = new Variables(subject);
  const isInUse = ({ kind: kind2 }) => kind2 !== "Set" && (kind2 !== "DefaultToolchain" || ask((build) => build.isMain(config)));
  const inUse = element.children.filter(isInUse);
  const elements = concatMap(inUse, (child) => withDescendants(child));
  for (let $items = inUse, $index = 0; $index < $items.length; $index++) {
    const child = $items[$index];
    {
      for (const [one, attribute] of substitutedIn(child)) variables.expand(one, attribute);
    }
  }
  const sources = checkSources(subject, variables);
  const facts = [
    ...childrenOf(element, "Set").flatMap(checkSet),
    ...concatMap(elements, (one) => [
      ...checkFileStep(one),
      ...checkPathTo(subject, one, variables),
      ...shadowedPaths(subject, one, variables)
    ]),
    ...lostFlags(
      state,
      subject.session.merger,
      elements.filter(({ children }) => children.length > 1)
    ),
    ...sources.facts,
    ...variables.facts()
  ];
  const { outputEdges, fromMain } = variables;
  return { facts, sources: sources.sources, outputEdges, fromMain };
}
function checkSet(set) {
  if (!valueOf(set, "value") || !valueOf(set, "cmd")) return [];
  return [invalidValue(set, "cmd", { reason: "bake/value-and-command" })];
}
function checkFileStep(step) {
  if (!FILE_STEP_KINDS.includes(step.kind)) return [];
  const lacking = ["name", "to"].find(
    (name) => step.type.attributes.has(name) && !valueOf(step, name)
  );
  if (lacking === void 0) return [];
  const what = `the ${lacking === "to" ? "target (to:)" : "path"} of ${step.kind}`;
  return [invalidValue(step, lacking, { what, reason: "bake/needs-path" })];
}

// src/formats/bake/resolve/inputs.ts
function inputsOf(inspector, walk) {
  const { start, searchPath, projects, members, missing: missing2 } = walk;
  const view = viewOf(walk);
  return [
    ...searchPath.roots.files,
    ...start.adapts.files.map(({ file }) => file.path),
    ...[...projects.values()].map(({ path }) => path),
    ...[...members.values()].flatMap(({ state }) => inspector.inspect(state, view).sources),
    ...pathsForAbsent(walk, [...missing2, ...start.adapts.missing])
  ];
}
function inputsOfMember(inspector, view, { state, dependencies }) {
  const { walk } = view;
  const soughtIn = (name) => {
    const project = walk.projects.get(nameOf(name));
    return project ? [project.path] : pathsForAbsent(walk, [`${name}/Project.meta`]);
  };
  const names = dependencies.flatMap(
    ({ element, target }) => target ? [] : projectPathOf(element)
  );
  return [
    state.config.project.path,
    ...inspector.inspect(state, view).sources,
    ...names.filter((name) => name !== "").flatMap(soughtIn)
  ];
}
function pathsForAbsent({ session, searchPath }, endings) {
  return endings.flatMap((ending) => [
    ...searchPath.roots.list.map(({ folder }) => joinPath(folder, ending)),
    ...(session.context.focus ?? []).filter((path) => `/${path}`.endsWith(`/${ending}`))
  ]);
}

// src/formats/bake/resolve/shortcuts.ts
var MOST_KEPT = 32;
var MOST_LEARNT_AT_ONCE = 4;
var Shortcuts = class {
  #byHandedDown = /* @__PURE__ */ new Map();
  /** What the builds so far have handed down. */
  #met = /* @__PURE__ */ new Set();
  #focus;
  constructor(focus) {
    this.#focus = focus && new PathSet(focus);
  }
  /** The configs that a build can leave out, as long as it stays plain. */
  for(view) {
    return this.#checked(handedDown(view));
  }
  /** Takes one build on each of its systems, after its configs are inspected. */
  learn(views, inputsOf2) {
    if (!views.every((view) => isPlain(view) && !view.hasToldOfItself)) return;
    if (!views.map((view) => this.#mayRecur(handedDown(view))).includes(true)) return;
    const parts = this.#partsOf(views, inputsOf2);
    if (this.#focus && ![...parts.values()].some(({ leadsToFocus }) => leadsToFocus)) return;
    for (let $items = views, $index = 0; $index < $items.length; $index++) {
      const view = $items[$index];
      {
        const checked = this.#checked(handedDown(view));
        for (const [config, part] of parts) {
          const isEverywhere = views.every(({ walk }) => walk.members.has(config));
          if (!isEverywhere || config === view.walk.start.config) continue;
          const inBuilds = new Set(checked.get(config)?.inBuilds).add(completenessOf(view.walk));
          checked.set(config, { ...part, inBuilds });
        }
      }
    }
  }
  #mayRecur(key) {
    const isMet = this.#met.has(key);
    this.#met.add(key);
    return isMet || this.#met.size <= MOST_LEARNT_AT_ONCE;
  }
  #checked(key) {
    const checked = this.#byHandedDown.get(key) ?? /* @__PURE__ */ new Map();
    this.#byHandedDown.delete(key);
    this.#byHandedDown.set(key, checked);
    const [leastRecent = key] = this.#byHandedDown.keys();
    if (this.#byHandedDown.size > MOST_KEPT) this.#byHandedDown.delete(leastRecent);
    return checked;
  }
  #partsOf(views, inputsOf2) {
    const parts = /* @__PURE__ */ new Map();
    const partOf = (config) => getOrAdd(parts, config, emptyPart);
    const users = cached(() => []);
    for (let $items = views, $index = 0; $index < $items.length; $index++) {
      const view = $items[$index];
      {
        for (const [config, member] of view.walk.members) {
          view.walk.budgetFor(config.project)("visit");
          const part = partOf(config);
          for (let $items2 = inputsOf2(view, member), $index2 = 0; $index2 < $items2.length; $index2++) {
            const path = $items2[$index2];
            part.paths.push(path);
          }
          part.leadsToFocus ||= part.paths.some((path) => this.#focus?.overlaps(path));
          for (let $items2 = member.dependencies, $index2 = 0; $index2 < $items2.length; $index2++) {
            const { target } = $items2[$index2];
            {
              const below = target && (view.walk.skipped.get(target) ?? partOf(target));
              part.lacksDependency ||= !below;
              if (!below) continue;
              part.next.push(below);
              users(below).push(part);
            }
          }
        }
      }
    }
    const all = concatMap(parts.values(), (part) => [part, ...part.next]);
    for (let $items = ["lacksDependency", "leadsToFocus"], $index = 0; $index < $items.length; $index++) {
      const trait = $items[$index];
      {
        const holders = all.filter((part) => part[trait]);
        for (const part of closure(holders, users)) part[trait] = true;
      }
    }
    return parts;
  }
};
function emptyPart() {
  return { paths: [], next: [], inBuilds: /* @__PURE__ */ new Set(), lacksDependency: false, leadsToFocus: false };
}
function completenessOf({ isIncomplete }) {
  return isIncomplete ? "incomplete" : "complete";
}
function isEnough(view) {
  const { walk } = view;
  if (walk.skipped.size === 0) return true;
  return isPlain(view) && !view.hasToldOfAll && [...walk.skipped.values()].every(({ inBuilds }) => inBuilds.has(completenessOf(walk)));
}
function isPlain(view) {
  const { walk } = view;
  const { adapter, projects, searchPath } = walk;
  return (walk.isIncomplete ? lacksOnlyDependencies(view) : walk.faults.length === 0) && adapter.list.files.every((file) => isImpartial(file, walk)) && [...projects.values()].every(
    ({ name, path }) => searchPath.findProject(name).every((namesake) => namesake === path)
  );
}
function lacksOnlyDependencies({ walk, hasToldOfOrder }) {
  const { adapter, faults, missing: missing2, projects, searchPath } = walk;
  return !walk.isObscured && !hasToldOfOrder && adapter.testedBlocks.size === 0 && faults.every(({ kind: kind2 }) => kind2 === "reference") && missing2.every((ending) => ending.split("/").length === 2) && [...projects.keys()].every((name) => searchPath.findProject(name).length > 0);
}
var impartiality = /* @__PURE__ */ new WeakMap();
function isImpartial(file, { start }) {
  const { ifChosen, ifLoaded } = getOrAdd(impartiality, file, () => {
    const adapts = file.adapts.filter((adapt) => !isForMainOnly(adapt));
    const ifChosen2 = adapts.every(ignoresMain);
    return { ifChosen: ifChosen2, ifLoaded: ifChosen2 && adapts.every(({ owner }) => owner !== void 0) };
  });
  return start.adapts.files.some((one) => one.file.path === file.path) ? ifChosen : ifLoaded;
}
function ignoresMain(adapt) {
  return adapt.type !== "replace" && adapt.projects.every(({ text }) => text !== MAIN) && adapt.block.conditions.every(({ name }) => name !== "mainProject" && name !== "mainConfig");
}
function handedDown(view) {
  const { start, main, searchPath } = view.walk;
  const written = childrenOf(main.state.element, "Scope", "Set").map((element) => [
    element.kind,
    ...["name", "value", "cmd"].map((attribute) => valueOf(element, attribute))
  ]);
  const isOwn = written.flat().some((text) => text.includes("$("));
  return JSON.stringify([
    [start.isMain, start.system, main.isCertain, searchPath.key],
    start.adapts.files.map(({ file }) => file.path),
    [view.toolchainName, view.keepsEndings, ...LANGUAGES.map(view.endings)],
    written,
    isOwn && fullName(start.config)
  ]);
}

// src/formats/bake/resolve/build.ts
function onEachSystem(session, start, advance) {
  const adapts = start.adapts ?? session.chosenAdapts(start.config.project.path);
  const results = [];
  for (let $items = session.options.os ? [session.options.os] : SYSTEMS, $index = 0; $index < $items.length; $index++) {
    const system = $items[$index];
    {
      const alike = results.find(({ walk }) => holdsOn(walk, system));
      if (alike) alike.systems.push(system);
      else
        results.push({
          ...advance(new Walk(session, { ...start, system, adapts })),
          systems: [system]
        });
    }
  }
  return results;
}
function holdsOn({ adapter, start }, system) {
  return [...adapter.systemTests].every(
    ({ patterns }) => anyMatches(patterns, [system]) === anyMatches(patterns, [start.system])
  );
}
function buildFrom(tools, start, weigh = (fact) => fact) {
  const { session, catalogue, shortcuts } = tools;
  const results = onEachSystem(session, start, (walk) => check(tools, walk, shortcuts));
  const outcomes = results.map(({ walk, systems, facts }) => {
    const weighed = facts.map(weigh);
    payFor(session, walk, weighed);
    return { systems, facts: fileFacts(walk).concat(weighed) };
  });
  shortcuts?.learn(
    results.map(({ view }) => view),
    (view, member) => inputsOfMember(tools.inspector, view, member)
  );
  for (let $items = results, $index = 0; $index < $items.length; $index++) {
    const { walk } = $items[$index];
    catalogue.noteReached(walk);
  }
  const verdict = sortBySystem(outcomes);
  const build = { name: start.config.name, ...verdict, ...onDemand(tools, start) };
  if (results.every(({ walk }) => walk.skipped.size === 0)) return build;
  const routes = results.map(({ walk }) => ({ start: walk.start, skipped: walk.skipped }));
  return { ...build, ...whenAbridged(tools, start, weigh, routes) };
}
function payFor(session, walk, facts) {
  const { project } = walk.start.config;
  const own = facts.filter(({ at }) => at.path === project.path);
  const spend = walk.budgetFor(project);
  spend("copy", session.factsOf(project).length);
  spend("fact", own.length);
  const faults = own.filter((fact) => !isSound(fact));
  spend("comparison", faults.length);
  const { paidFaults } = session;
  const paid = paidFaults.size;
  for (let $items = faults, $index = 0; $index < $items.length; $index++) {
    const fault = $items[$index];
    paidFaults.add(fault);
  }
  spend("fault", paidFaults.size - paid);
}
function whenAbridged(tools, start, weigh, routes) {
  const { session, inspector, catalogue } = tools;
  const walkAbridged = () => routes.map(
    (route) => new Walk(session, { ...route.start, isReplay: true }).followDependencies(route.skipped)
  );
  const sharedInputs = () => ({
    paths: walkAbridged().flatMap((walk) => inputsOf(inspector, walk)),
    next: routes.flatMap(({ skipped }) => [...skipped.values()])
  });
  return {
    whole: () => buildFrom({ ...tools, shortcuts: void 0 }, { ...start, isReplay: true }, weigh),
    sharedInputs,
    inputs: () => new Set(
      walkIfAffordable(session, start)?.flatMap((walk) => inputsOf(inspector, walk)) ?? concatMap(
        closure([sharedInputs()], ({ next }) => next),
        ({ paths }) => paths
      )
    ),
    // The builds that have checked what this one leaves out have those units.
    units: () => [
      ...new Set(
        walkIfAffordable(session, start)?.flatMap((walk) => catalogue.unitsOf(walk)) ?? walkAbridged().flatMap((walk) => catalogue.unitsAsWalked(walk))
      )
    ]
  };
}
function walkIfAffordable(session, start) {
  const { project } = start.config;
  const spend = session.budgetForQuestions(project.path);
  return withinLimits(() => {
    spend("build");
    const walks = coursesOf(session, start).map(({ walk }) => walk);
    const configs = concatMap(walks, ({ members }) => [...members.keys()]);
    spend("visit", configs.filter((config) => config.project === project).length);
    return walks;
  });
}
function coursesOf(session, start) {
  return onEachSystem(session, { ...start, isReplay: true }, (walk) => ({
    walk: walk.followDependencies()
  }));
}
function onDemand(tools, start) {
  const { session, catalogue } = tools;
  const walkAll = () => coursesOf(session, start);
  return {
    session,
    courses: lazy(
      () => walkAll().map(({ walk, systems }) => ({ walk: catalogue.exactly(walk), systems }))
    ),
    inputs: () => new Set(walkAll().flatMap(({ walk }) => inputsOf(tools.inspector, walk))),
    units: () => [...new Set(walkAll().flatMap(({ walk }) => catalogue.unitsOf(walk)))]
  };
}
function check(tools, walk, shortcuts) {
  const view = viewOf(walk);
  walk.followDependencies(shortcuts?.for(view));
  const facts = configFacts(tools, view);
  return isEnough(view) ? { walk, view, facts } : check(tools, new Walk(tools.session, walk.start));
}
function sortBySystem(results) {
  const [first = [], ...others] = results.map(({ facts }) => facts);
  if (others.length === 0) return { facts: first };
  const parting = first.findIndex((fact, index) => others.some((facts) => facts[index] !== fact));
  const alike = parting < 0 ? first.length : parting;
  const sets = others.map((facts) => new Set(facts.slice(alike)));
  const common = new Set(first.slice(alike).filter((fact) => sets.every((set) => set.has(fact))));
  const list = results.flatMap(({ systems, facts }) => {
    const own = facts.slice(alike).filter((fact) => !common.has(fact));
    return systems.map((label) => ({ label, facts: own }));
  });
  return { facts: first.slice(0, alike).concat([...common]), variants: { by: "system", list } };
}
function fileFacts({ session, start, searchPath, projects }) {
  return searchPath.roots.facts.concat(
    start.adapts.facts,
    ...start.adapts.files.map(({ file }) => session.factsOf(file, start.config.project.path)),
    ...[...projects.values()].map((project) => session.factsOf(project))
  );
}
function configFacts({ session, inspector }, view) {
  const { walk } = view;
  const inspections = [...walk.members.values()].map((member) => {
    const inspection = inspector.inspect(member.state, view);
    if (member === walk.main) view.hasToldOfItself = false;
    const { facts, fromMain, outputEdges } = inspection;
    walk.budgetFor(member.state.config.project)("inspection", fromMain.length);
    return { facts: facts.map((fact) => namingMain(fact, member, walk)), fromMain, outputEdges };
  });
  return walk.faults.concat(
    walk.references,
    concatMap(walk.adapter.testedBlocks, ({ faults }) => faults),
    toolchainFacts(walk).map((fact) => inBuildOf(walk, fact)),
    adaptFacts(walk),
    concatMap(walk.members.keys(), session.heritage.factsOf),
    concatMap(inspections, ({ facts }) => facts),
    concatMap(
      inspections,
      ({ fromMain }) => concatMap(fromMain, (one) => view.referenceToMain(one))
    ),
    graphOf(
      concatMap(inspections, ({ outputEdges }) => outputEdges),
      () => ({ reason: "bake/endless" })
    )
  );
}
function namingMain(fact, { state }, walk) {
  const isPath = fact.kind === "bake/object-clash" || fact.kind === "reference" && fact.role === "path";
  if (!isPath || !isRefusal(fact) || !isSpan(fact.at)) return fact;
  const isOwn = isInside(fact.at, state.config.element) && !textOf(fact.at).includes("$(");
  return isOwn ? fact : inBuildOf(walk, fact);
}
function inBuildOf({ session, start }, fact) {
  if (!start.isMain || session.options.mainConfig === start.config.name) return fact;
  return { ...fact, reason: { code: "bake/in-build", main: start.config, fault: fact.reason } };
}
function toolchainFacts({ session, start, main }) {
  if (!start.isMain || !main.isCertain) return [];
  const toolchain = toolchainOf(main.state.element);
  if (!toolchain) {
    if (session.options.mainConfig !== start.config.name) return [];
    return [{ kind: "bake/no-toolchain", at: start.config.element.at, main: start.config }];
  }
  const value = valueOf(toolchain);
  if (TOOLCHAINS.includes(value)) return [];
  const at = placeOf(toolchain);
  return [{ kind: "invalid-value", at, value, what: "DefaultToolchain", allowed: TOOLCHAINS }];
}
function mainsOf(session, start) {
  return onEachSystem(session, start, (walk) => ({ walk })).map(({ walk }) => walk.main);
}

// src/formats/bake/load/adapt-files.ts
function chooseAdapts(loader, main, more) {
  const split = (lists = []) => lists.flatMap((list) => list.split(","));
  const own = split(more?.items);
  const items = /* @__PURE__ */ new Set([...own, ...split(loader.options.adapt)]);
  const files = [];
  const facts = [];
  const missing2 = [];
  for (let $items = [...items].filter((one) => one !== ""), $index = 0; $index < $items.length; $index++) {
    const item = $items[$index];
    {
      const at = more && own.includes(item) ? more.at : loader.anchor;
      const { name, projects } = splitFilter(item.replaceAll("\\", "/"));
      const only = projects.map(loader.patterns.compile);
      facts.push(...only.flatMap((pattern2) => checkPattern(pattern2, at)));
      const path = findAdapt(loader, main, name);
      if (path === void 0) {
        const absence = loader.whyNotUnder(loader.searchPath(main), name, "Adapt.meta");
        facts.push(reference("import", { at, what: "adapt", name, ...absence }, "missing"));
        missing2.push(name, `${name}/Adapt.meta`);
      } else {
        files.push({ file: loader.files.adaptFile(path), only });
      }
    }
  }
  return { files, missing: missing2, facts };
}
function splitFilter(item) {
  const [open, close] = [item.indexOf("["), item.lastIndexOf("]")];
  if (open < 0 || close < open) return { name: item, projects: [] };
  const projects = item.slice(open + 1, close).split(";");
  return {
    name: item.slice(0, open) + item.slice(close + 1),
    projects: projects.map((project) => project.trim()).filter((project) => project !== "")
  };
}
function findAdapt({ workspace, searchPath }, main, name) {
  const roots = searchPath(main).roots.list.map(({ folder }) => folder);
  const isFile = (path) => workspace.kind(path) === "file";
  return [ROOT, folderOf(main), ...roots].map((base) => workspace.resolve(base, name)).find(isFile) ?? [workspace.resolve(ROOT, `${name}/Adapt.meta`)].find(isFile) ?? searchPath(main).find(`${name}/Adapt.meta`)[0];
}

// src/formats/bake/resolve/collection.ts
var OPAQUE_OPTIONS = ["-w", "--set", "--do", "--include_filter", "--omit", "--exclude_filter"];
function agendaOf(session, file, names) {
  const collections = collectionsOf(file);
  const candidates = [...collections.keys()];
  const survey = lazy(() => session.surveyAround(file.path));
  const spend = session.merger.budgetOf(file.path);
  const linesIn = (collection) => file.hidesNames ? [] : survey().linesIn(collection);
  const named2 = (some) => mapPresent([...some], (name) => collections.get(name)?.[0]);
  const subsOf = cached(
    (collection) => named2(childrenOf(collection, "SubCollection").map((sub) => valueOf(sub)))
  );
  const withSubs = (starts) => [
    ...closure(starts, (collection) => {
      spend("listing");
      spend("glance", subsOf(collection).length);
      return subsOf(collection);
    })
  ];
  const facts = [];
  const reached = withSubs(named2(names));
  for (let $items = reached, $index = 0; $index < $items.length; $index++) {
    const collection = $items[$index];
    {
      const [, ...others] = collections.get(valueOf(collection)) ?? [];
      facts.push(definitionOf(collection, "collection"));
      for (let $items2 = others, $index2 = 0; $index2 < $items2.length; $index2++) {
        const other = $items2[$index2];
        facts.push(definitionOf(other, "collection", collection));
      }
      for (let $items2 = childrenOf(collection, "SubCollection"), $index2 = 0; $index2 < $items2.length; $index2++) {
        const sub = $items2[$index2];
        {
          const found = collections.get(valueOf(sub))?.[0];
          const mention2 = { at: placeOf(sub), what: "collection", name: valueOf(sub), candidates };
          facts.push(reference("name", mention2, found ? placeOf(found) : absenceIn(file)));
        }
      }
      const below = lazy(() => firstLines(concatMap(withSubs(subsOf(collection)), linesIn), spend));
      facts.push(
        ...repeatedLines(linesIn(collection)),
        ...idleExcludes2(session, collection, below, spend)
      );
    }
  }
  const lines = reached.flatMap(linesIn);
  const judgeStart = startsOf(session, spend);
  const outcomes = lines.flatMap(
    ({ entry, runs }) => runs.map((run) => judgeRun(session, entry, run, judgeStart))
  );
  return {
    facts: [
      ...facts,
      ...lines.flatMap((line) => checkLine(session, line)),
      ...outcomes.flatMap((one) => one.facts)
    ],
    starts: [...new Set(mapPresent(outcomes, ({ start }) => start))],
    inputs: lines.flatMap(({ projects = [] }) => projects.map(({ path }) => path))
  };
}
function checkLine(session, { entry, projects, findsConfig }) {
  const lacking = ["name", "config"].find((attribute) => valueOf(entry, attribute) === "");
  if (lacking) return [invalidValue(entry, lacking, { reason: "bake/needs-name" })];
  if (!projects) return [];
  const pattern2 = session.patterns.compile(valueOf(entry, "config"));
  const faults = projects.length > 0 ? checkPattern(pattern2, placeOf(entry, "config")) : [];
  if (faults.length > 0) return faults;
  const survey = session.surveyAround(entry.at.path);
  const references = projects.filter(({ name }) => name === valueOf(entry)).map(
    ({ name, path }) => reference("import", { at: placeOf(entry), what: "project", name }, { path })
  );
  return [
    { kind: "bake/collection-entry", at: entry.at, entry, projects, findsConfig, survey },
    ...references
  ];
}
var argumentsOf = weaklyCached(
  (entry) => words(`${valueOf(entry, "args")} ${valueOf(entry, "args_end")}`)
);
function repeatedLines(lines) {
  const takers = /* @__PURE__ */ new Map();
  return lines.flatMap(({ entry, runs }) => {
    const firsts = runs.map(
      ({ config }) => config ? getOrAdd(takers, config, () => entry) : entry
    );
    const given = argumentsOf(entry).join(" ");
    const first = [...new Set(firsts)].find((one) => argumentsOf(one).join(" ") !== given);
    if (!first || firsts.includes(entry)) return [];
    return [{ kind: "bake/idle-line", at: entry.at, why: "repeated", other: first }];
  });
}
function firstLines(lines, spend) {
  const firsts = /* @__PURE__ */ new Map();
  for (let $items = lines, $index = 0; $index < $items.length; $index++) {
    const line = $items[$index];
    {
      spend("glance", 1 + line.runs.length);
      for (let $items2 = line.runs, $index2 = 0; $index2 < $items2.length; $index2++) {
        const run = $items2[$index2];
        if (!firsts.has(run)) firsts.set(run, line);
      }
    }
  }
  return [...firsts];
}
function idleExcludes2(session, collection, below, spend) {
  return childrenOf(collection, "Exclude").flatMap((exclude) => {
    const fact = { kind: "bake/idle-line", at: exclude.at };
    if (!valueOf(exclude, "config")) return [{ ...fact, why: "no-config" }];
    const exclusion = exclusionOf(session, exclude, spend);
    const [, line] = below().find(([run]) => exclusion.ofProject(run.project) && exclusion.ofConfig(run.name)) ?? [];
    return line ? [{ ...fact, why: "sub-collection", other: line.entry }] : [];
  });
}
function startsOf(session, spend) {
  const ifBuildable = (start) => mainsOf(session, start).some(
    ({ state, isCertain }) => !isCertain || toolchainNameOf(state.element)
  ) ? start : void 0;
  const plainStartOf = cached((config) => ifBuildable({ config, isMain: true }));
  return (config, entry) => {
    const given = argumentsOf(entry);
    const items = given.filter((_, index) => given[index - 1] === "--adapt");
    if (items.length === 0) return plainStartOf(config);
    spend("build");
    const at = placeOf(entry, valueOf(entry, "args").includes("--adapt") ? "args" : "args_end");
    const adapts = chooseAdapts(session, config.project.path, { items, at });
    return ifBuildable({ config, isMain: true, adapts });
  };
}
function judgeRun(session, entry, { project, name, config }, judgeStart) {
  const given = argumentsOf(entry);
  if (project.hidesNames || given.some((word) => OPAQUE_OPTIONS.includes(word)))
    return { facts: [] };
  if (!config) {
    if (!/^[\w:-]+$/.test(name)) return { facts: [] };
    const off = switchedOff(project, name);
    const reason = off ?? { code: "bake/name-of-adapt", project };
    const outcome = off && session.options.mainConfig === void 0 ? "accepted" : void 0;
    return {
      facts: [
        missing("name", { at: placeOf(entry, "config"), what: "config", name, reason, outcome })
      ]
    };
  }
  const start = judgeStart(config, entry);
  if (start) return { facts: [], start };
  const { hasMain, isToolchainSupplied } = session.surveyAround(project.path);
  const isRefused = session.options.mainConfig !== void 0 || hasMain && !isToolchainSupplied;
  return { facts: isRefused ? [{ kind: "bake/no-toolchain", at: entry.at, main: config }] : [] };
}

// src/formats/bake/resolve/latent-names.ts
function latentNamesIn(session, file) {
  const survey = lazy(() => session.surveyAround(file.path));
  const lines = childrenOf(file.contents?.root, "Collection").flatMap(
    (collection) => childrenOf(collection, "Project", "Exclude")
  );
  return [
    ...file.adapts.flatMap((adapt) => namesInAdapt(adapt, survey())),
    ...lines.flatMap((line) => projectAndConfig(line, survey().named(nameOf(valueOf(line)))))
  ];
}
function namesInAdapt(adapt, survey) {
  const { element } = adapt;
  const projects = adapt.projects.filter(isPlainName).flatMap(({ text }) => survey.named(text));
  const dependencies = childrenOf(element, "Dependency").flatMap((dependency) => {
    const name = nameOf(projectPathOf(dependency));
    return projectAndConfig(dependency, valueOf(dependency) ? survey.named(name) : projects);
  });
  return [
    ...projects.flatMap(({ name, path }) => mention(element, "project", name, { path })),
    ...dependencies,
    ...variableUses(adapt, survey)
  ];
}
function projectAndConfig(element, projects) {
  const name = valueOf(element, "config");
  return projects.flatMap(({ path, configsByName }) => {
    const config = configsByName.get(name)?.[0];
    const project = { at: placeOf(element), what: "project", name: valueOf(element) };
    return [
      ...project.name ? [reference("import", project, { path })] : [],
      ...config ? mention(element, "config", name, placeOf(config.element)) : []
    ];
  });
}
function mention(element, what, name, target) {
  const spellings = inArgument(element, what, name);
  const [at] = spellings();
  return at ? [reference("name", { at, what, name, spellings }, target)] : [];
}
function variableUses(adapt, survey) {
  const setsIn = (holders) => groupBy(
    holders.flatMap((holder) => childrenOf(holder, "Set")),
    (set) => valueOf(set)
  );
  const own = setsIn([adapt.element]);
  const ofTargets = lazy(() => {
    const targets = survey.targetsOf(adapt) ?? [];
    return setsIn(targets.map((config) => survey.derived(config)));
  });
  return withDescendants(adapt.element).flatMap(
    (element) => [...element.arguments].flatMap(
      ([attribute, { at }]) => variablesIn(at).flatMap((name) => {
        const earlier = own.get(name)?.findLast((set) => element.kind !== "Set" || set.at.start < element.at.start);
        const sets = earlier ? [earlier] : ofTargets().get(name) ?? [];
        const use = { at, what: "variable", name, spellings: inUses(element, attribute, name) };
        return sets.map((set) => reference("variable", use, placeOf(set)));
      })
    )
  );
}

// src/formats/bake/resolve/mains.ts
var inFull = (fact) => fact;
function asMain(session, config, isUsed) {
  const { project, name } = config;
  const isExtended = isBase(config) && !session.merger.lineage(config).isBroken;
  if (isExtended && !isNamedLikeVariant(config)) return void 0;
  const { element, isFlawed: isFlawed2 } = session.merger.derived(config);
  const isInDoubt = isExtended || isUsed && !isProgram(config);
  if (toolchainNameOf(element) || isFlawed2 && isProgram(config))
    return isInDoubt ? doubted : inFull;
  if (isInDoubt) return void 0;
  if (!getsToolchain(session, config)) {
    const isStarted = toolchainOf(element) && (isProgram(config) || name === project.defaultConfig);
    return isStarted && !session.surveyAround(project.path).isToolchainSupplied ? inFull : void 0;
  }
  if (isProgram(config)) return inFull;
  return (fact) => nameOf(fact.at.path) === "Project.meta" ? fact : doubted(fact);
}
function getsToolchain(session, config) {
  const { project } = config;
  const files = [project, ...session.chosenAdapts(project.path).files.map(({ file }) => file)];
  const states = files.some((file) => file.adaptsToolchain) ? mainsOf(session, { config, isMain: true }).map(({ state }) => state) : [session.merger.derived(config)];
  return states.some(({ element }) => toolchainNameOf(element));
}
function doubted(fact) {
  return fact.kind === "invalid-value" && fact.value ? fact : excused(fact);
}
function usersFirst(configs) {
  const wanted = new Set(
    configs.flatMap(
      ({ element, project }) => childrenOf(element, "Dependency").map(
        (one) => `${nameOf(projectPathOf(one)) || project.name},${valueOf(one, "config")}`
      )
    )
  );
  const rank = (config) => {
    const { project, name } = config;
    return Number(
      wanted.has(fullName(config)) || name === project.defaultConfig && wanted.has(`${project.name},`)
    );
  };
  return configs.toSorted((a, b) => rank(a) - rank(b));
}
function defaultFacts(project) {
  const root = childOf(project.contents?.root, "Project");
  const name = project.defaultConfig;
  if (!root || name === "") return [];
  const mention2 = { at: placeOf(root, "default"), what: "default config", name };
  const found = project.configsByName.get(name)?.[0];
  if (found) return [reference("name", mention2, placeOf(found.element))];
  const reason = switchedOff(project, name) ?? { code: "bake/no-such-config", project };
  return [
    reference(
      "name",
      { ...mention2, candidates: candidatesIn(project), reason },
      absenceIn(project)
    )
  ];
}
function unbuildablePrograms(session, project) {
  const derived = (config) => session.merger.derived(config);
  const lacking = project.configs.filter(
    (config) => isProgram(config) && !isBase(config) && !derived(config).isFlawed && !toolchainOf(derived(config).element)
  );
  if (lacking.length === 0 || !project.configs.some(({ element }) => toolchainNameOf(element)))
    return [];
  const survey = session.surveyAround(project.path);
  if (!survey.isComplete || survey.isToolchainSupplied) return [];
  if (survey.switchedOff.some(({ kind: kind2 }) => kind2 === "DefaultToolchain")) return [];
  return lacking.filter((config) => !survey.isDependedOn(config) && !survey.isCollected(config)).map((main) => {
    const outcome = main.name === project.defaultConfig ? void 0 : "accepted";
    return { kind: "bake/no-toolchain", at: main.element.at, main, outcome };
  });
}

// src/formats/bake/resolve/units/losses.ts
function lossesOf(last) {
  const states = closure([last], ({ previous, parent }) => [previous ?? [], parent ?? []].flat());
  const losses = /* @__PURE__ */ new Map();
  for (let $items = [...states].reverse(), $index = 0; $index < $items.length; $index++) {
    const state = $items[$index];
    {
      if (!state.previous) {
        for (let $items2 = switchedOffIn(state.config), $index2 = 0; $index2 < $items2.length; $index2++) {
          const loss = $items2[$index2];
          losses.set(placeKey(loss.at), loss);
        }
      }
      for (let $items2 = state.losses, $index2 = 0; $index2 < $items2.length; $index2++) {
        const loss = $items2[$index2];
        {
          const { code, adapt, config } = loss.why;
          const actor = adapt && code !== "bake/not-held" ? adapt : config;
          losses.set([placeKey(loss.at), code, placeKey(actor.element.at)].join("\0"), loss);
        }
      }
    }
  }
  return [...losses.values()];
}
function switchedOffIn({ project, element: config }) {
  return (project.contents?.switchedOff ?? []).filter(({ at }) => isInside(at, config)).map((element) => lossOf(element, "bake/default-off"));
}
function unappliedAdapts(walk, member) {
  return skipsOf(walk, member).map(lossOfAdapt);
}
function skipsOf(walk, { state, skips, adaptsRead }) {
  const { config } = state;
  const { adapter, session, members, start } = walk;
  const missed = [...skips];
  const bases = session.merger.lineage(config).links.map(({ parent }) => parent).filter((parent) => !members.has(parent));
  for (let $items = adapter.list.concerning(config, ...bases), $index = 0; $index < $items.length; $index++) {
    const { adapt, position } = $items[$index];
    {
      if (adapter.names(adapt, config) !== false) {
        if (position >= adaptsRead)
          missed.push({ code: "bake/read-late", adapt, config, main: start.config });
      } else if (adapt.configs.some(isPlainName)) {
        const parent = bases.find((base) => adapter.names(adapt, base));
        if (parent) missed.push({ code: "bake/names-parent", adapt, config, parent });
      }
    }
  }
  return missed;
}

// src/formats/bake/resolve/units/settings.ts
function settingsOf({ element: root, config }) {
  const settings = /* @__PURE__ */ new Map();
  const add = (key, value) => getOrAdd(settings, key, () => []).push(value);
  for (const [name, { values, at, steps }] of root.arguments) {
    if (name === "name" || name === "extends") continue;
    for (let $items = values, $index = 0; $index < $items.length; $index++) {
      const text = $items[$index];
      add(`:${name}`, { text, at, steps });
    }
  }
  for (const [key, entries] of groupBy(entriesIn(root, ""), (entry) => entry.key)) {
    const inUse = new Set(entries.flatMap(({ element }) => [...element.arguments.keys()]));
    for (let $items = entries, $index = 0; $index < $items.length; $index++) {
      const { element } = $items[$index];
      {
        for (const name of /* @__PURE__ */ new Set([element.type.bare ?? "", ...inUse])) {
          const ownKey = name === (element.type.bare ?? "") ? key : `${key}:${name}`;
          for (let $items2 = valuesFor(element, name, config.project.name), $index2 = 0; $index2 < $items2.length; $index2++) {
            const value = $items2[$index2];
            add(ownKey, value);
          }
        }
      }
    }
  }
  return settings;
}
function valuesFor(element, attribute, project) {
  const argument = element.arguments.get(attribute);
  const { kind: kind2, type, at, steps, children } = element;
  if (argument) {
    return argument.values.map((text) => ({
      text,
      at: argument.at,
      steps: [...argument.steps, ...steps]
    }));
  }
  const isBare = attribute === (type.bare ?? "");
  if (isBare && kind2 === "Dependency") return [{ text: project, at, steps }];
  const needsDefault = isBare ? element.arguments.size + children.length === 0 : type.bare === "name";
  return needsDefault ? [{ text: valueOf(element, attribute), at, steps }] : [];
}
function entriesIn(holder, holderKey) {
  return opened(holder).children.flatMap((element) => {
    const key = keyOf(element, holderKey);
    return [{ key, element }, ...entriesIn(element, key)];
  });
}

// src/formats/bake/resolve/units/catalogue.ts
var Catalogue = class {
  constructor(session) {
    this.session = session;
    this.#members = /* @__PURE__ */ new Set();
    this.#ancestors = /* @__PURE__ */ new Set();
    this.#loaded = /* @__PURE__ */ new Set();
    this.#missedDefaults = /* @__PURE__ */ new Set();
    this.#units = /* @__PURE__ */ new Map();
    this.#exactMerger = new Merger(true);
    /** The configs that are in no build, as their parents make them. */
    this.idleUnitsOf = cached(
      (project) => project.configs.filter((config) => !this.#members.has(config)).flatMap((config) => {
        const state = withinLimits(() => this.session.merger.derived(config));
        if (!state) return [];
        const dependencies = childrenOf(state.element, "Dependency").map(
          (element) => dependencyLink(config, element, this.#guessTarget(project, element))
        );
        return unitOf(state, void 0, dependencies, []);
      })
    );
  }
  #members;
  #ancestors;
  #loaded;
  #missedDefaults;
  #units;
  #exactMerger;
  noteReached({ members, projects, start, searchPath, missedDefaults }) {
    for (let $items = missedDefaults, $index = 0; $index < $items.length; $index++) {
      const project = $items[$index];
      this.#missedDefaults.add(project);
    }
    for (const config of members.keys()) {
      if (this.#members.has(config)) continue;
      this.#members.add(config);
      for (let $items = this.session.merger.lineage(config).links, $index = 0; $index < $items.length; $index++) {
        const { parent } = $items[$index];
        this.#ancestors.add(parent);
      }
    }
    for (const { path } of projects.values()) this.#loaded.add(path);
    for (let $items = start.adapts.files, $index = 0; $index < $items.length; $index++) {
      const { file } = $items[$index];
      this.#loaded.add(file.path);
    }
    for (let $items = searchPath.roots.files, $index = 0; $index < $items.length; $index++) {
      const path = $items[$index];
      this.#loaded.add(path);
    }
  }
  isReached(config) {
    return this.#members.has(config) || this.#ancestors.has(config);
  }
  isBuilt(config) {
    return this.#members.has(config);
  }
  /** Whether a dependency has asked in vain for its default config. */
  isDefaultMissed(project) {
    return this.#missedDefaults.has(project);
  }
  isLoaded(path) {
    return this.#loaded.has(path);
  }
  unitsOf(quick) {
    return this.unitsAsWalked(this.exactly(quick));
  }
  unitsAsWalked(walk) {
    return [
      ...[...walk.members.values()].map((member) => this.#unitOf(walk, member)),
      ...[...walk.projects.values()].flatMap(this.idleUnitsOf)
    ];
  }
  /** With the repeats that bake's merging makes, unless these grow without bounds. */
  exactly(quick) {
    return withinLimits(
      () => new Walk(this.session, quick.start, this.#exactMerger).followDependencies()
    ) ?? quick;
  }
  #unitOf(walk, member) {
    const { config } = member.state;
    const state = walk.states.get(config) ?? member.state;
    const unapplied = unappliedAdapts(walk, member);
    const links = member.dependencies.map(
      ({ element, target }) => dependencyLink(config, element, target)
    );
    const key = [...unapplied.map(({ at }) => placeKey(at)), ...links.map(({ to }) => to.path)];
    const alike = getOrAdd(this.#units, state, () => /* @__PURE__ */ new Map());
    return getOrAdd(alike, key.join("\0"), () => unitOf(state, contextOf(walk), links, unapplied));
  }
  #guessTarget(user, dependency) {
    const { files, searchPath } = this.session;
    const name = projectPathOf(dependency);
    const path = name ? searchPath(user.path).findProject(name)[0] : user.path;
    const project = path === void 0 ? void 0 : files.project(path);
    return project && configIn(project, dependency).found;
  }
};
function contextOf({ start: { config, isMain, system }, session }) {
  const isUsual = system === (session.options.os ?? SYSTEMS[0]);
  const parts = [isMain && `main config ${fullName(config)}`, !isUsual && `on ${system}`];
  return parts.filter((part) => part).join(" ") || void 0;
}
function unitOf(state, context, dependencies, unapplied) {
  const { config } = state;
  return {
    ...idOf(config),
    kind: config.element.kind,
    at: config.element.at,
    context,
    links: [...parentLinks(config), ...adaptLinks(state), ...dependencies],
    effective: () => ({
      settings: settingsOf(state),
      losses: [...lossesOf(state), ...unapplied]
    })
  };
}
function idOf(config) {
  return { name: fullName(config), path: config.project.path };
}
function parentLinks(config) {
  return lookUpParents(config).map(({ name, parent }) => {
    const to = parent ? idOf(parent) : { name, path: "" };
    return { kind: "inherits", label: "extends", to, at: placeOf(config.element, "extends") };
  });
}
function adaptLinks(last) {
  return adaptedStates(last).map(({ adapt }) => {
    const { at } = adapt.element;
    return {
      kind: "adapts",
      label: adapt.type,
      to: { name: describeAdapt(adapt), path: at.path },
      at
    };
  });
}
function dependencyLink(user, element, target) {
  const written = [valueOf(element) || user.project.name, valueOf(element, "config")];
  const to = target ? idOf(target) : { name: written.filter((part) => part).join(","), path: "" };
  return { kind: "imports", label: "Dependency", to, at: placeOf(element) };
}

// src/formats/bake/resolve/plan.ts
function planBuilds(session) {
  return new Planner(session).plan();
}
var Planner = class {
  constructor(session) {
    this.session = session;
    const [inspector, catalogue] = [new Inspector(session), new Catalogue(session)];
    const { focus } = session.context;
    this.#tools = { session, inspector, catalogue, shortcuts: new Shortcuts(focus) };
    this.#doubtedShortcuts = new Shortcuts(focus);
    this.#mainName = session.options.mainConfig;
  }
  #builds = [];
  #mains = /* @__PURE__ */ new Set();
  #judgedInFull = /* @__PURE__ */ new Set();
  #tools;
  #doubtedShortcuts;
  #mainName;
  plan() {
    const { context, files } = this.session;
    const { projects, isNarrowed, collections, adaptFiles, rootsFiles } = findStarts(this.session);
    const configs = projects.flatMap(
      (project) => [...project.configsByName.values()].map(([first]) => first)
    );
    if (this.#mainName === void 0) {
      const others = usersFirst(configs.filter((config) => !isProgram(config)));
      for (let $items = [...configs.filter(isProgram), ...others], $index = 0; $index < $items.length; $index++) {
        const config = $items[$index];
        this.#addIfMain(config);
      }
    } else {
      this.#addChosen(configs.filter(({ name }) => name === this.#mainName));
      if (!isNarrowed) this.#requireMain(projects, collections);
    }
    const wanted = isNarrowed ? new Set(projects) : void 0;
    for (let $items = collections, $index = 0; $index < $items.length; $index++) {
      const file = $items[$index];
      this.#addCollections(file, wanted);
    }
    if (this.#mainName === void 0) this.#addUnreached(configs);
    for (let $items = projects, $index = 0; $index < $items.length; $index++) {
      const project = $items[$index];
      this.#addProject(project);
    }
    for (let $items = adaptFiles.map(files.adaptFile), $index = 0; $index < $items.length; $index++) {
      const file = $items[$index];
      this.#addAdaptFile(file);
    }
    for (let $items = rootsFiles, $index = 0; $index < $items.length; $index++) {
      const path = $items[$index];
      {
        this.#addFacts(path, () => readRootsFile(context, path).facts.map(this.#ifInUse(path)));
      }
    }
    return this.#builds;
  }
  #addIfMain(config) {
    this.#add(config.project.path, () => {
      const weigh = asMain(this.session, config, this.#tools.catalogue.isBuilt(config));
      return weigh && this.#buildMain(config, weigh);
    });
  }
  /** A library's config without a toolchain may just share the name of the one that uses it. */
  #addChosen(configs) {
    for (let $items = configs, $index = 0; $index < $items.length; $index++) {
      const config = $items[$index];
      {
        this.#add(
          config.project.path,
          () => getsToolchain(this.session, config) ? this.#buildMain(config) : void 0
        );
      }
    }
    for (let $items = usersFirst(configs), $index = 0; $index < $items.length; $index++) {
      const config = $items[$index];
      {
        if (this.#tools.catalogue.isReached(config)) continue;
        this.#add(config.project.path, () => this.#buildMain(config));
      }
    }
  }
  #buildMain(config, weigh) {
    this.#mains.add(config);
    const tools = weigh && weigh !== inFull ? { ...this.#tools, shortcuts: this.#doubtedShortcuts } : this.#tools;
    if (tools === this.#tools) this.#judgedInFull.add(config);
    return buildFrom(tools, { config, isMain: true }, weigh);
  }
  #addUnreached(configs) {
    const { catalogue } = this.#tools;
    for (let $items = usersFirst(configs.filter((one) => !catalogue.isReached(one))), $index = 0; $index < $items.length; $index++) {
      const config = $items[$index];
      {
        if (catalogue.isReached(config)) continue;
        const { path, parentNames } = config.project;
        const weigh = (fact) => this.#asUnreached(fact, config);
        if (parentNames.has(config.name)) {
          this.#addFacts(path, () => this.session.heritage.factsOf(config).map(weigh));
        } else {
          this.#add(path, () => buildFrom(this.#tools, { config, isMain: false }, weigh));
        }
      }
    }
  }
  /** Where other configs are built and this one cannot be, bake never meets its faults. */
  #asUnreached(fact, config) {
    if (!isRefusal(fact)) return fact;
    const survey = this.session.surveyAround(config.project.path);
    return survey.hasMain && !survey.isPossibleMain(config) ? excused(fact) : fact;
  }
  #requireMain(projects, collections) {
    const name = this.#mainName ?? "";
    const files = [...projects, ...collections];
    const names = [
      ...projects.flatMap(({ configsByName }) => [...configsByName.keys()]),
      ...collections.flatMap((file) => [...collectionsOf(file).keys()])
    ];
    if (files.length === 0 || names.includes(name) || files.some((file) => file.hidesNames)) return;
    const at = this.session.anchor;
    const what = projects.length > 0 ? "main config" : "collection";
    const [reason = "bake/main-setting"] = projects.flatMap((one) => switchedOff(one, name) ?? []);
    this.#addFacts(at.path, () => [missing("name", { at, what, name, candidates: names, reason })]);
  }
  #addProject(project) {
    const { path } = project;
    const facts = () => [
      ...this.session.factsOf(project).map(this.#ifInUse(path)),
      ...definitionsIn(project),
      ...this.#startFacts(project)
    ];
    this.#addFile(project, facts, () => this.#tools.catalogue.idleUnitsOf(project));
  }
  #startFacts(project) {
    const ofDefault = this.#tools.catalogue.isDefaultMissed(project) ? [] : defaultFacts(project);
    if (this.#mainName !== void 0) return ofDefault.map(excused);
    return [...ofDefault, ...unbuildablePrograms(this.session, project)];
  }
  #addAdaptFile(file) {
    this.#addFile(file, () => [
      ...this.session.factsOf(file).map(this.#ifInUse(file.path)),
      ...definitionsIn(file),
      ...this.#tools.catalogue.isLoaded(file.path) ? [] : trialFacts(this.session, file, [...this.#mains])
    ]);
  }
  /** `wanted` are the projects that a focused path may concern. */
  #addCollections(file, wanted) {
    const { session } = this;
    const names = [...collectionsOf(file).keys()].filter(
      (name) => name === (this.#mainName ?? name)
    );
    const isRun = names.length > 0;
    const isFocused = session.context.focus?.some((path) => isWithin(file.path, path));
    this.#add(file.path, () => {
      const agenda = agendaOf(session, file, names);
      for (let $items = agenda.starts, $index = 0; $index < $items.length; $index++) {
        const start = $items[$index];
        {
          if (isFocused || !wanted || wanted.has(start.config.project))
            this.#addRun(file, start, isFocused);
        }
      }
      const own = isRun ? [...file.facts, ...session.searchPath(file.path).roots.facts] : file.facts.map(this.#ifInUse(file.path));
      const inputs = () => [file.path, ...agenda.inputs];
      const latentNames = () => latentNamesIn(session, file);
      return { ...checkOf(file.path, [...own, ...agenda.facts]), inputs, latentNames };
    });
  }
  #addRun(file, start, isFocused = false) {
    const { config, adapts } = start;
    if (!adapts && !isFocused && this.#judgedInFull.has(config)) return;
    this.#add(config.project.path, () => {
      const build = adapts ? buildFrom({ ...this.#tools, shortcuts: void 0 }, start) : this.#buildMain(config);
      return { ...build, inputs: () => [file.path, ...build.inputs()], sharedInputs: void 0 };
    });
  }
  /** With a main config set, a file that its builds never load cannot stop them. */
  #ifInUse(path) {
    const isInUse = this.#mainName === void 0 || path === this.session.context.main || this.#tools.catalogue.isLoaded(path);
    return (fact) => isInUse ? fact : excused(fact);
  }
  #addFile(file, facts, units = () => []) {
    const latentNames = () => latentNamesIn(this.session, file);
    const more = { units, latentNames, session: this.session, courses: () => [] };
    this.#add(file.path, () => ({ ...checkOf(file.path, facts()), ...more }));
  }
  #addFacts(path, facts) {
    this.#add(path, () => checkOf(path, facts()));
  }
  /** Hands a failure on to the engine as that of this build alone. */
  #add(entry, resolve) {
    try {
      const build = resolve();
      if (build) this.#builds.push({ entry, resolve: () => build });
    } catch (thrown) {
      if (thrown instanceof EngineNeeded) throw thrown;
      const fail = () => {
        throw thrown;
      };
      this.#builds.push({ entry, resolve: fail });
    }
  }
};
function checkOf(path, facts) {
  return { facts, inputs: () => [path], units: () => [], isOnlyCheck: true };
}
function definitionsIn(file) {
  const configs = "configs" in file ? [...file.configsByName.values()] : [];
  const sets = [...configs.flat(), ...file.adapts].flatMap(
    ({ element }) => childrenOf(element, "Set")
  );
  return [
    ...configs.map(([{ element }]) => definitionOf(element, "config")),
    ...sets.map((set) => definitionOf(set, "variable"))
  ];
}

// src/formats/bake/load/search-path.ts
var SearchPath = class {
  constructor(workspace, files, roots, isDeclared) {
    this.workspace = workspace;
    this.files = files;
    this.roots = roots;
    this.isDeclared = isDeclared;
    this.#found = lazy(() => {
      const parts = this.roots.list.map((root) => search(this.workspace, root));
      const paths = [...new Set(parts.flatMap((part) => part.paths))];
      return { paths, hasHoles: parts.some((part) => part.hasHoles) };
    });
    this.#byName = lazy(
      () => groupBy(this.paths, (path) => `${this.files.nameOfProject(path)}/${nameOf(path)}`)
    );
    /** The files whose path ends in `ending`, such as `a/b/Project.meta`. */
    this.find = cached((ending) => {
      const named2 = this.#byName().get(ending.split("/").slice(-2).join("/")) ?? [];
      const fitting = named2.filter(
        (path) => this.workspace.absolute(path).endsWith(`/${ending}`) && !this.files.isLookAlike(path)
      );
      return [...groupBy(fitting, (path) => this.workspace.realPath(path)).values()].map(
        ([first]) => first
      );
    });
    this.findProject = cached((name) => this.find(`${name}/Project.meta`));
    /** The names of the folders that hold such a file. */
    this.namesOf = cached(
      (fileName) => this.paths.filter((path) => nameOf(path) === fileName).map((path) => this.files.nameOfProject(path))
    );
  }
  #found;
  #byName;
  /** Equal for equal roots. */
  get key() {
    return this.roots.list.map(({ folder, depth }) => `${folder},${depth}`).join("\0");
  }
  get paths() {
    return this.#found().paths;
  }
  /** Whether something under the roots cannot be seen. */
  get isPartial() {
    return this.roots.isPartial || this.#found().hasHoles;
  }
  /** Whether what is not found here is not found by bake. */
  get isExhaustive() {
    return this.isDeclared && !this.isPartial;
  }
};
function searchPaths(context, files, anchor) {
  const { workspace } = context;
  const shared = /* @__PURE__ */ new Map();
  const declaredRoots = /* @__PURE__ */ new Map();
  return cached((main) => {
    const folder = folderOf(main);
    const file = [...upwardFrom(folder)].map((above) => childPath(above, "roots.bake")).find((path) => workspace.kind(path) === "file");
    const declared = getOrAdd(
      declaredRoots,
      file,
      () => joinRoots([
        configuredRoots(context, anchor),
        ...file === void 0 ? [] : [readRootsFile(context, file)]
      ])
    );
    if (declared.list.length > 0 || declared.isPartial) {
      return getOrAdd(shared, `${file}`, () => new SearchPath(workspace, files, declared, true));
    }
    const list = [{ folder: folderOf(folder), depth: Infinity }];
    const create = () => new SearchPath(workspace, files, { ...declared, list }, false);
    return getOrAdd(shared, `${file}\0${folderOf(folder)}`, create);
  });
}
function search(workspace, root) {
  const paths = [];
  const followed = /* @__PURE__ */ new Set();
  const isWanted = (name, isPlainFile) => isPlainFile ? name === "Project.meta" || name === "Adapt.meta" : !name.startsWith(".");
  const isFirstVisit = (link) => followed.size < followed.add(workspace.realPath(link)).size;
  let hasHoles = false;
  const queue = [{ folder: root.folder, level: 0 }];
  for (let $items = queue, $index = 0; $index < $items.length; $index++) {
    const { folder, level } = $items[$index];
    {
      const entries = workspace.listWhere(folder, isWanted);
      if (entries.length === 0 && folder !== ROOT && workspace.isInSubmodule(folder)) {
        hasHoles ||= !workspace.isInSubmodule(folderOf(folder));
      }
      for (let $items2 = entries, $index2 = 0; $index2 < $items2.length; $index2++) {
        const { name, path, kind: kind2, isLink } = $items2[$index2];
        {
          const mayBeProject = kind2 === "dangling-link" && !name.includes(".");
          if (kind2 === "outside" || mayBeProject) hasHoles = true;
          if (isWanted(name, true)) paths.push(path);
          if (kind2 !== "folder" || level >= root.depth) continue;
          if (!isLink || level === 0 || root.depth < Infinity && isFirstVisit(path)) {
            queue.push({ folder: path, level: level + 1 });
          }
        }
      }
    }
  }
  return { paths: paths.sort(compareText), hasHoles };
}

// src/formats/bake/load/loader.ts
var Loader = class {
  constructor(context, patterns) {
    this.context = context;
    this.patterns = patterns;
    this.#globs = /* @__PURE__ */ new Map();
    /** The file or folder that a path leads to from the folder, if there is one. */
    this.existingIn = cached(
      (folder) => cached((written) => {
        const path = this.workspace.resolve(folder, written);
        return ["file", "folder"].includes(this.workspace.kind(path)) ? path : void 0;
      })
    );
    this.workspace = context.workspace;
    this.options = context.options.bake ?? {};
    this.files = new Files(context, patterns);
    this.discovered = context.discovered.filter((path) => !this.files.isLookAlike(path));
    const firstProject = this.discovered.find((path) => nameOf(path) === "Project.meta");
    this.anchor = { path: context.main ?? firstProject ?? this.discovered[0] ?? ROOT };
    this.searchPath = searchPaths(context, this.files, this.anchor);
  }
  #globs;
  /** Absent if what the pattern names cannot be known. */
  glob(folder, pattern2) {
    const expand = () => expandGlob(this.workspace, folder, pattern2.replace(/\*\*$/, "*"));
    return getOrAdd(this.#globs, `${folder}\0${pattern2}`, expand);
  }
  whyNotUnder(searchPath, name, fileName) {
    const sought = { ending: `${name}/${fileName}` };
    const elsewhere = this.discovered.find((path) => `/${path}`.endsWith(`/${sought.ending}`));
    const folder = elsewhere && folderOf(elsewhere);
    const candidates = searchPath.namesOf(fileName);
    if (!searchPath.isExhaustive) {
      return {
        sought,
        outcome: "unknown",
        reason: { code: "bake/roots-unknown", folder, name, names: candidates }
      };
    }
    if (folder) return { sought, reason: { code: "bake/beyond-roots", folder } };
    const differsByCase = candidates.some((other) => other.toLowerCase() === name.toLowerCase());
    const roots = searchPath.roots.list.map((root) => root.folder);
    return {
      sought,
      candidates,
      reason: differsByCase ? "bake/folder-case" : { code: "bake/under-no-root", roots }
    };
  }
};

// src/formats/bake/resolve/adapts/reach.ts
var OPEN = { values: [], isOpen: true };
var OF_MAIN = /* @__PURE__ */ new Map([
  ["toolchain", (_, derived) => toolchainNameOf(derived)],
  ["mainProject", ({ project }) => project.name],
  ["mainConfig", ({ name }) => name]
]);
var newsOf = weaklyCached(({ element, adapt, previous }) => {
  if (!adapt) return element;
  const earlier = new Set(previous?.element.children);
  return { ...element, children: element.children.filter((child) => !earlier.has(child)) };
});
var Reach = class {
  constructor(survey, merger) {
    this.survey = survey;
    this.merger = merger;
  }
  deadEndOf(adapt) {
    const targets = this.survey.isComplete ? this.#allTargetsOf(adapt) : void 0;
    const testsSystem = adapt.block.conditions.some(({ name }) => name === "os");
    const systems = testsSystem ? SYSTEMS : SYSTEMS.slice(0, 1);
    const mayApply = (target) => {
      this.#budgetOf(adapt)("verdict");
      return systems.some((system) => this.#mayApply(adapt, target, system));
    };
    if (!targets || targets.some(mayApply)) {
      return void 0;
    }
    const config = targets.find((one) => !this.#isLate(adapt, one));
    if (config) return { why: "condition", config, decision: this.#test(adapt, config) };
    const isLate = targets.length > 0 || isForMainOnly(adapt) && this.#homeOf(adapt);
    return isLate ? { why: "order", config: targets[0] } : void 0;
  }
  /** Each target as derived, and what the adapts that may come first add to it, alone and in turn. */
  formsOfTargets(removal) {
    const { merger, survey } = this;
    const spend = this.#budgetOf(removal);
    const forms = /* @__PURE__ */ new Set();
    for (let $items = this.#allTargetsOf(removal) ?? survey.targetsOf(removal) ?? [], $index = 0; $index < $items.length; $index++) {
      const config = $items[$index];
      {
        spend("target");
        const derived = merger.derived(config);
        const all = this.#adders().get(config) ?? [];
        spend("glance", all.length);
        const adders = all.filter((one) => this.#mayPrecede(one, removal));
        spend("predecessor", adders.length);
        for (let $items2 = SYSTEMS.filter((os) => this.#mayApply(removal, config, os)), $index2 = 0; $index2 < $items2.length; $index2++) {
          const system = $items2[$index2];
          {
            let latest = derived;
            forms.add(derived);
            for (let $items3 = adders.filter((one) => this.#mayApply(one, config, system)), $index3 = 0; $index3 < $items3.length; $index3++) {
              const adapt = $items3[$index3];
              {
                latest = merger.adapt(latest, adapt);
                forms.add(latest).add(merger.adapt(derived, adapt));
              }
            }
          }
        }
      }
    }
    const news = [...forms].map(newsOf);
    if (!areSame(news, this.#lastForms)) this.#lastForms = news;
    return this.#lastForms;
  }
  /** Removals in a row that meet the same forms get the very same list. */
  #lastForms = [];
  /** Those that may be built. Absent if another repository, or `--do`, may add more. */
  #allTargetsOf(adapt) {
    const { survey } = this;
    if (this.#hasOptionalConfig()) return void 0;
    const home = this.#homeOf(adapt);
    const namesProjects = adapt.owner !== void 0 || adapt.projects.every(isPlainName);
    if (!isForMainOnly(adapt)) {
      if (!namesProjects || adapt.configs.some(({ text }) => text === MAIN)) return void 0;
      const named2 = survey.targetsOf(adapt);
      this.#budgetOf(adapt)("glance", named2?.length ?? 0);
      return named2?.filter((config) => !survey.isOnlyABase(config));
    }
    if (!home && !namesProjects) return void 0;
    const isAtHome = home && selects(adapt.projects, home.name, true) !== false;
    const projects = isAtHome ? [home] : survey.projectsOf(adapt.projects);
    const mains = concatMap(projects, ({ configs }) => {
      this.#budgetOf(adapt)("comparison", configs.length);
      return configs.filter((one) => this.#mayBeMain(one));
    });
    const targets = mains.filter(({ element }) => suitsType(adapt, element));
    return targets.length > 0 || isAtHome && mains.length === 0 ? targets : void 0;
  }
  #hasOptionalConfig = lazy(
    () => this.survey.switchedOff.some(({ kind: kind2 }) => CONFIG_KINDS.includes(kind2))
  );
  #mayBeMain(config) {
    const { survey } = this;
    if (survey.isOnlyABase(config)) return false;
    return isProgram(config) || config.project.adaptsToolchain || survey.isCollected(config) || toolchainNameOf(survey.derived(config)) !== "" || survey.isToolchainSupplied && !survey.isDependedOn(config);
  }
  #mayApply(adapt, config, system) {
    return !this.#isLate(adapt, config) && this.#test(adapt, config, system).applies !== false;
  }
  #meetsAsMain(adapt, config) {
    return isForMainOnly(adapt) || isProgram(config) && !this.survey.isDependedOn(config);
  }
  /** bake finishes the main config before it reads any other project. */
  #isLate(adapt, config) {
    return (this.#homeOf(adapt) ?? config.project) !== config.project && this.#meetsAsMain(adapt, config);
  }
  #mayPrecede(adapt, other) {
    const [at, otherAt] = [adapt.element.at, other.element.at];
    if (at.path === otherAt.path) return at.start < otherAt.start;
    return !this.#homeOf(adapt) || this.#homeOf(other) !== void 0;
  }
  #test(adapt, config, system) {
    return testBlock(adapt.block, this.#budgetOf(adapt), ({ name }) => {
      const isKnown2 = name === "os" ? system !== void 0 : this.#meetsAsMain(adapt, config);
      if (!isKnown2 || this.#changeable().has(name)) return OPEN;
      const { element, isFlawed: isFlawed2 } = this.merger.derived(config);
      const builtIn = name === "os" ? system : OF_MAIN.get(name)?.(config, element);
      if (isFlawed2 || builtIn === "") return OPEN;
      const scopes = scopeValues(name, element);
      return { values: builtIn ? [builtIn, ...scopes ?? []] : scopes ?? [""], isOpen: false };
    });
  }
  /** The names whose values an adapt, `--do` or another main config may change. */
  #changeable = lazy(() => {
    const { adapts, configs, switchedOff: switchedOff2 } = this.survey;
    const elements = [...adapts.flatMap(({ element }) => element.children), ...switchedOff2];
    const names = new Set(
      elements.filter(({ kind: kind2 }) => kind2 === "Scope").map((one) => valueOf(one))
    );
    if (elements.some((one) => one.kind === "DefaultToolchain" && valueOf(one)))
      names.add("toolchain");
    if (configs.some(({ element }) => scopeValues("os", element))) names.add("os");
    return names;
  });
  #budgetOf({ element }) {
    return this.survey.budgetOf(element.at.path);
  }
  #homeOf({ element }) {
    return this.#projectsByPath().get(element.at.path);
  }
  #projectsByPath = lazy(
    () => new Map(this.survey.projects.map((one) => [one.path, one]))
  );
  #adders = lazy(() => {
    const adders = /* @__PURE__ */ new Map();
    for (let $items = this.survey.adapts.filter(({ type }) => type !== "remove"), $index = 0; $index < $items.length; $index++) {
      const adapt = $items[$index];
      {
        const targets = this.survey.targetsOf(adapt) ?? this.survey.configs;
        this.#budgetOf(adapt)("glance", targets.length);
        for (let $items2 = targets, $index2 = 0; $index2 < $items2.length; $index2++) {
          const target = $items2[$index2];
          getOrAdd(adders, target, () => []).push(adapt);
        }
      }
    }
    return adders;
  });
};

// src/formats/bake/resolve/adapts/survey.ts
function surveys(session) {
  const neighbourhoods = lazy(() => findNeighbourhoods(session));
  const survey = cached((around) => new Surveyor(session, around));
  return (path) => survey(neighbourhoods().get(path));
}
function findNeighbourhoods(session) {
  const { discovered, context, searchPath } = session;
  const starts = [...discovered, context.main ?? ""].filter(
    (path) => ["Project.meta", "Collection.meta"].includes(nameOf(path))
  );
  const homes = /* @__PURE__ */ new Map();
  for (const [search2, mains] of groupBy(starts, searchPath)) {
    const paths = [...mains, ...search2.paths];
    const own = { paths: new Set(paths), searchPaths: /* @__PURE__ */ new Set([search2]) };
    const met = [...new Set(paths.flatMap((path) => homes.get(path) ?? []))];
    const [largest = own, ...others] = met.sort((a, b) => b.paths.size - a.paths.size);
    for (let $items = [...others, own], $index = 0; $index < $items.length; $index++) {
      const other = $items[$index];
      {
        for (const path of other.paths) homes.set(path, largest);
        for (const path of other.paths) largest.paths.add(path);
        for (const one of other.searchPaths) largest.searchPaths.add(one);
      }
    }
  }
  return homes;
}
var Surveyor = class {
  constructor(session, around) {
    this.session = session;
    this.budgetOf = budgets();
    this.mains = lazy(() => this.configs.filter((config) => this.isPossibleMain(config)));
    this.namedBy = cached((adapt) => {
      const patterns = [...adapt.projects, ...adapt.configs];
      if (patterns.some(({ matches }) => matches("") === void 0)) return void 0;
      const projects = this.projectsOf(adapt.projects);
      const isKnownInFull = (project) => !project.hidesNames;
      const areAllHere = adapt.projects.every((one) => this.#isHere(one, adapt));
      if (!this.isComplete && !(areAllHere && projects.every(isKnownInFull))) return void 0;
      const spend = this.budgetOf(adapt.element.at.path);
      if (adapt.configs.every(isPlainName)) {
        spend("glance", projects.length * adapt.configs.length);
        return concatMap(
          projects,
          ({ configsByName }) => concatMap(adapt.configs, ({ text }) => {
            const namesakes = configsByName.get(text) ?? [];
            spend("target", namesakes.length);
            return namesakes;
          })
        );
      }
      const key = [adapt.projects, adapt.configs].map((list) => list.map(({ text }) => text));
      return getOrAdd(
        this.#matches,
        JSON.stringify(key),
        () => concatMap(projects, ({ configs }) => {
          spend(
            "match",
            effortOf(
              adapt.configs,
              configs.map(({ name }) => name)
            )
          );
          return configs.filter(
            (config) => selects(adapt.configs, config.name, this.#mayBeMain(config))
          );
        })
      );
    });
    this.#matches = /* @__PURE__ */ new Map();
    this.targetsOf = cached((adapt) => {
      const named2 = this.namedBy(adapt);
      if (!isOn(adapt.element, "strict")) return named2;
      return named2?.filter(({ element }) => suitsType(adapt, element));
    });
    this.deadEndOf = cached((adapt) => this.#reach.deadEndOf(adapt));
    this.linesIn = cached(
      (collection) => linesOf(this.session, this, collection, this.budgetOf(collection.at.path))
    );
    /** Of each dependency, the project that it names; `__ALL__` where that is an adapt's target. */
    this.#dependencies = lazy(
      () => [
        ...this.configs.map(({ element, project }) => ({ element, own: project.name })),
        ...this.adapts.filter(({ type }) => type !== "remove").map(({ element }) => ({ element, own: ALL }))
      ].flatMap(
        ({ element, own }) => childrenOf(element, "Dependency").map((dependency) => ({
          project: nameOf(projectPathOf(dependency)) || own,
          config: valueOf(dependency, "config")
        }))
      )
    );
    this.#dependedOn = lazy(
      () => new Set(this.#dependencies().map(({ project, config }) => `${project},${config}`))
    );
    this.#setsOfMains = lazy(() => {
      const holders = [
        ...this.mains().map((config) => this.derived(config)),
        ...this.adapts.filter(({ type }) => type !== "remove").map(({ element }) => element)
      ];
      return groupBy(
        holders.flatMap((holder) => childrenOf(holder, "Set")),
        (set) => valueOf(set)
      );
    });
    this.#collected = lazy(() => {
      const lines = this.#collections.flatMap((path) => {
        const { contents } = this.session.files.collectionFile(path);
        const collections = childrenOf(contents?.root, "Collection");
        this.budgetOf(path)("listing", collections.length);
        return collections.flatMap(this.linesIn);
      });
      return new Set(concatMap(lines, ({ runs }) => runs).map(({ config }) => config));
    });
    const { files } = session;
    const named2 = (name) => [...around?.paths ?? []].filter(
      (path) => nameOf(path) === name && !files.isLookAlike(path)
    );
    this.projects = named2("Project.meta").map(files.project);
    this.configs = this.projects.flatMap(({ configs }) => configs);
    this.#collections = named2("Collection.meta");
    this.#reach = new Reach(this, session.merger);
    this.#byName = groupBy(this.projects, ({ name }) => name);
    const chosen = this.projects.map(({ path }) => session.chosenAdapts(path));
    const inUse = [...this.projects, ...chosen.flatMap((one) => one.files.map(({ file }) => file))];
    const all = [.../* @__PURE__ */ new Set([...inUse, ...named2("Adapt.meta").map(files.adaptFile)])];
    this.adapts = all.flatMap(({ adapts }) => adapts);
    this.switchedOff = all.flatMap(({ contents }) => contents?.switchedOff ?? []).flatMap((element) => withDescendants(element));
    this.isToolchainSupplied = this.adapts.some(suppliesToolchain);
    this.hasMain = inUse.some(({ adapts }) => adapts.some(suppliesToolchain)) || this.configs.some(({ element }) => toolchainOf(element));
    this.hasFlawedFile = all.some(isFlawed);
    this.isComplete = this.hasMain && !this.hasFlawedFile && !chosen.some(({ missing: missing2 }) => missing2.length > 0) && ![...around?.searchPaths ?? []].some(({ isPartial }) => isPartial) && this.#hasAllProjects();
  }
  #byName;
  #collections;
  #reach;
  named(name) {
    return this.#byName.get(name) ?? [];
  }
  derived(config) {
    return this.session.merger.derived(config).element;
  }
  isPossibleMain(config) {
    return this.isToolchainSupplied || toolchainOf(this.derived(config)) !== void 0;
  }
  isDependedOn({ project, name }) {
    const wanted = this.#dependedOn();
    const names = name === project.defaultConfig ? [name, ""] : [name];
    return names.some((one) => wanted.has(`${project.name},${one}`) || wanted.has(`${ALL},${one}`));
  }
  isCollected(config) {
    return this.#collected().has(config);
  }
  isOnlyABase(config) {
    if (!isBase(config) || this.isDependedOn(config) || this.isCollected(config)) return false;
    return !isNamedLikeVariant(config) || !this.isPossibleMain(config);
  }
  setsOfMains(name) {
    return this.#setsOfMains().get(name) ?? [];
  }
  #matches;
  formsOfTargets(adapt) {
    return this.#reach.formsOfTargets(adapt);
  }
  projectsOf(patterns) {
    if (patterns.every(isPlainName)) return patterns.flatMap(({ text }) => this.named(text));
    const wantsMain = patterns.some(({ text }) => text === MAIN);
    return this.projects.filter(
      ({ name, configs }) => selects(patterns, name, wantsMain && configs.some((config) => this.#mayBeMain(config)))
    );
  }
  #mayBeMain(config) {
    return !this.isComplete || this.isPossibleMain(config);
  }
  #isHere(pattern2, { owner }) {
    return pattern2.text === owner || isPlainName(pattern2) && this.#byName.has(pattern2.text);
  }
  #dependencies;
  #dependedOn;
  #setsOfMains;
  #collected;
  /** A project at the top of the repository has its siblings outside it. */
  #hasAllProjects() {
    const top = this.projects.find(({ folder }) => folder === ROOT);
    const seesSiblings = !top || this.session.searchPath(top.path).isExhaustive;
    const namedByAdapts = (seesSiblings ? [] : this.adapts).flatMap(({ projects, block }) => [
      ...projects,
      ...block.conditions.find(({ name }) => name === "mainProject")?.patterns ?? []
    ]).filter(({ text }) => text !== ALL && text !== MAIN);
    return this.#dependencies().every(({ project }) => project === ALL || this.#byName.has(project)) && namedByAdapts.every((pattern2) => this.projectsOf([pattern2]).length > 0);
  }
};

// src/formats/bake/resolve/merge/heritage.ts
var Heritage = class {
  constructor(merger) {
    this.merger = merger;
    /** About the config and its ancestors. */
    this.factsOf = cached((config) => {
      const { links, facts, isBroken } = this.merger.lineage(config);
      if (isBroken) return facts;
      const heirs = new Set(links.map(({ child }) => child));
      return [...facts, ...[...heirs].flatMap((heir) => this.#accountOf(heir).facts)];
    });
    this.#accountOf = cached((child) => {
      const spend = this.merger.budgetOf(child.project.path);
      const derived = this.merger.derived(child);
      const facts = [];
      const dropped = [];
      let inherited = [];
      for (let state = derived; state?.parent; state = state.previous) {
        const parent = state.parent.config;
        facts.push(...state.facts);
        const { pending } = this.#accountOf(parent);
        if (pending.length > 0) spend("copy", inherited.length + pending.length);
        inherited = inherited.concat(pending);
        for (let $items = state.losses.filter(({ why }) => why.code === "bake/not-held"), $index = 0; $index < $items.length; $index++) {
          const loss = $items[$index];
          {
            const stranded = { loss, element: loss.why.element, parent };
            if (STEP_KINDS.includes(stranded.element.kind)) facts.push(stepNeverRuns(stranded, child));
            else dropped.push(stranded);
          }
        }
      }
      if (dropped.length > 0) {
        const reasons = dropped.map(({ loss }) => loss.why);
        facts.push({ kind: "bake/narrowed", at: child.element.at, config: child, dropped: reasons });
      }
      const isMissed = missedBy(derived.element);
      const missed = inherited.filter(({ element }) => isMissed(element));
      spend("inspection", missed.length);
      for (const lost of groupBy(missed, ({ element }) => element.kind).values()) {
        if (!derived.isFlawed) facts.push(lostOnTheWay(lost, child));
      }
      const stillLost = inherited.filter(({ element }) => !canHold(child.element, element));
      return { facts, pending: [...stillLost, ...dropped] };
    });
  }
  #accountOf;
};
function missedBy(config) {
  const slotOf = (one) => takesMany(config, one) ? `${roleIn(config, one)} ${valueOf(one)}` : roleIn(config, one);
  const filled = lazy(() => new Set(config.children.map(slotOf)));
  return (element) => canHold(config, element) && !filled().has(slotOf(element));
}
function stepNeverRuns(stranded, heir) {
  const { element: step, parent } = stranded;
  return { ...handedTo(heir, stranded), reason: { code: "bake/step-never-runs", step, parent } };
}
function lostOnTheWay(alike, heir) {
  const [first, second] = alike;
  const lost = alike.map(({ element }) => element);
  return {
    ...handedTo(heir, first, second && first.element.kind),
    reason: {
      code: "bake/lost-on-the-way",
      lost,
      parent: first.parent,
      gap: first.loss.why.config,
      heir
    }
  };
}
function handedTo(heir, { loss, element, parent }, name = describeElement(element)) {
  const [from, to] = [describeConfig(parent), describeConfig(heir)];
  return { ...loss, handover: { element: name, from, to, at: heir.element.at } };
}

// src/formats/bake/resolve/session.ts
var Session = class extends Loader {
  constructor() {
    super(...arguments);
    this.merger = new Merger(false);
    this.heritage = new Heritage(this.merger);
    this.chosenAdapts = cached((main) => chooseAdapts(this, main));
    this.surveyAround = surveys(this);
    this.budgetForQuestions = budgets();
    /** Builds share most of their faults, and the rules judge each once. */
    this.paidFaults = /* @__PURE__ */ new Set();
    this.#fileFacts = /* @__PURE__ */ new Map();
  }
  #fileFacts;
  /** Its adapts are judged among the projects around `neighbour`. */
  factsOf(file, neighbour = file.path) {
    return getOrAdd(this.#fileFacts, file, () => [
      ...file.facts,
      ...file.blocks.filter(({ isFlawed: isFlawed2 }) => !isFlawed2).flatMap((block) => {
        const survey = this.surveyAround(neighbour);
        const ofAdapts = block.adapts.flatMap((adapt) => targetFacts(adapt, survey));
        return [{ kind: "bake/block", at: block.element.at, block, survey }, ...ofAdapts];
      })
    ]);
  }
};
function targetFacts(adapt, survey) {
  survey.budgetOf(adapt.element.at.path)("test");
  const targets = survey.targetsOf(adapt) ?? [];
  const [config] = targets;
  if (!config) return [];
  const references = (adapt.configs.every(isPlainName) ? targets : []).map(({ name, element }) => {
    const at = spanOfName(placeOf(adapt.element), name);
    return reference("name", { at, what: "config", name }, placeOf(element));
  });
  const others = targets.length - 1;
  const to = describeConfig(config) + (others ? ` and ${plural(others, "other target")}` : "");
  const losses = adapt.element.children.filter((element) => !oneOfEachKind(targets).some((target) => canHold(target.element, element))).map((element) => ({
    ...lossOf(element, { code: "bake/not-held", element, config, adapt }),
    handover: { element: describeElement(element), from: "the adapt", to, at: element.at },
    reason: { code: "bake/no-target-holds", element, target: config, hasOthers: others > 0 }
  }));
  return [...references, ...losses];
}
var oneOfEachKind = weaklyCached(
  (configs) => [...groupBy(configs, ({ element }) => element.kind).values()].map(([first]) => first)
);

// src/formats/bake/model/condition-values.ts
var known = /* @__PURE__ */ new WeakMap();
function conditionValuesIn(survey) {
  return getOrAdd(known, survey, () => new ConditionValues(survey));
}
var ConditionValues = class {
  constructor(survey) {
    this.survey = survey;
    /** Adapts that name their targets alike share the list of them. */
    this.#ofTargets = cached(() => /* @__PURE__ */ new Map());
    this.scopeNames = lazy(() => {
      const written = this.survey.configs.flatMap(({ element }) => childrenOf(element, "Scope"));
      return new Set([...written, ...this.#addable()].map((scope) => valueOf(scope)));
    });
    /** Those that hold for any target. */
    this.#shared = cached((name) => {
      const { projects, configs, switchedOff: switchedOff2 } = this.survey;
      const scopes = this.#sharedScopes().get(name) ?? [];
      const names = new Set(concatMap(scopes, (scope) => splitList(valueOf(scope, "value"))));
      if (name === "mainProject") for (let $items = projects, $index = 0; $index < $items.length; $index++) {
        const project = $items[$index];
        names.add(project.name);
      }
      if (name === "mainConfig") {
        for (let $items = configs, $index = 0; $index < $items.length; $index++) {
          const config = $items[$index];
          names.add(config.name);
        }
        for (let $items = switchedOff2, $index = 0; $index < $items.length; $index++) {
          const one = $items[$index];
          if (one.kind.endsWith("Config")) names.add(valueOf(one));
        }
      }
      return [...names];
    });
    this.#sharedScopes = lazy(() => {
      const { survey } = this;
      const ofMains = concatMap(survey.mains(), (main) => childrenOf(survey.derived(main), "Scope"));
      return groupBy(ofMains.concat(this.#addable()), (scope) => valueOf(scope));
    });
    /** The scopes that an adapt or `--do` can add to a config. */
    this.#addable = lazy(() => [
      ...this.survey.adapts.filter(({ type }) => type !== "remove").flatMap(({ element }) => childrenOf(element, "Scope")),
      ...this.survey.switchedOff.filter(({ kind: kind2 }) => kind2 === "Scope")
    ]);
  }
  /** Without the systems and toolchains, which are built into bake. */
  of(name, { adapts, element }) {
    const { survey } = this;
    const shared = this.#shared(name);
    if (!this.scopeNames().has(name)) return shared;
    const spend = survey.budgetOf(element.at.path);
    const lists = new Set(adapts.map((adapt) => survey.targetsOf(adapt) ?? survey.configs));
    const targets = [...lists].filter((list) => list.length > 0);
    spend("glance", shared.length);
    const values = new Set(shared);
    for (let $items = targets.length > 0 ? targets : [survey.configs], $index = 0; $index < $items.length; $index++) {
      const configs = $items[$index];
      {
        const own = getOrAdd(this.#ofTargets(configs), name, () => {
          spend("copy", configs.length);
          const all = concatMap(configs, (config) => scopeValues(name, survey.derived(config)) ?? []);
          spend("copy", all.length);
          return [...new Set(all)];
        });
        spend("glance", own.length);
        for (let $items2 = own, $index2 = 0; $index2 < $items2.length; $index2++) {
          const value = $items2[$index2];
          values.add(value);
        }
      }
    }
    return [...values];
  }
  #ofTargets;
  #shared;
  #sharedScopes;
  #addable;
};

// src/formats/bake/index.ts
var format = {
  tool: "bake",
  lookAlike,
  async plan(context) {
    try {
      return planBuilds(new Session(context, new Patterns()));
    } catch (thrown) {
      if (!(thrown instanceof EngineNeeded)) throw thrown;
      return planBuilds(new Session(context, new Patterns(await Promise.resolve().then(() => require("./re2js.cjs")))));
    }
  }
};

// rules/bake/wording/losses.ts
var LOSSES = {
  "bake/default-off": "switched off by default: off",
  "bake/flags-reset": "discarded by later flags that have neither add: nor remove:",
  "bake/flag-removed": "taken out by remove:",
  "bake/set-again": "overridden by a later Set",
  "bake/set-later": "comes too late, since a Set sees only those before it",
  "bake/set-outside": "overridden by bake.variables",
  "bake/not-held": (loss) => {
    const { element, config, parent } = loss;
    const how = parent ? `not inherited from ${parent.name}` : `not added by ${actorOf(loss)}`;
    return `${how}: ${config.name} is ${aKind(config.element)}, which cannot hold ${element.kind}`;
  },
  "bake/overridden": (loss) => `overridden by ${actorOf(loss)}`,
  "bake/other-step": ({ by }) => `lost to ${by ? describeElement(by) : "a step"}: a step of another kind is kept`,
  "bake/second-block": (loss) => `lost in merging ${actorOf(loss)}: only the first Compiler block of the language is kept`,
  "bake/replaced": (loss) => `replaced by ${actorOf(loss)}`,
  "bake/removed": (loss) => `removed by ${actorOf(loss)}`,
  "bake/condition": ({ decision }) => describeDecision(decision),
  "bake/spent": ({ first }) => `a replace moves its elements, and ${fullName(first)} has taken them`,
  "bake/filtered": () => "bake.adapt limits its file to other projects",
  "bake/strict": ({ adapt, config }) => `it is strict, and is ${aKind(adapt.element)} while this is ${aKind(config.element)}`,
  "bake/unknown-target": () => "whether it names this config is not known",
  "bake/read-late": ({ config }) => `its file is read after ${fullName(config)} is finished`,
  "bake/names-parent": ({ parent }) => `it names ${parent.name}, and adapts do not apply to the parents of a config`
};
function actorOf({ adapt, config }) {
  return adapt ? describeAdapt(adapt) : config.name;
}
function describeDecision({ applies, tests }) {
  const describe = (holds) => tests.filter((test) => test.holds === holds).map(describeTest).join("; ");
  if (applies === void 0) return `it is not known whether ${describe(void 0)}`;
  if (tests.length === 0) return "an Unless without a condition never applies";
  const failed = describe(false);
  return failed ? `its condition fails: ${failed}` : `it is an Unless, and ${describe(true)}`;
}
function describeTest({ condition, values, holds }) {
  const { name } = condition;
  const wanted = quote(textOfCondition(condition));
  if (holds !== false) return `${name} matches ${wanted}`;
  const actual = listOf(values.filter((value) => value !== "").map(quote));
  return actual ? `${name} is ${actual}, not ${wanted}` : `${name} is not set, and must be ${wanted}`;
}

// rules/bake/wording/reasons.ts
var say = (because, remedy) => ({ because, remedy });
var UNREACHED = "no build here reaches it, but bake stops as soon as one does";
var UNCHECKED = "what it could change is not checked (see bake.roots)";
var REASONS = {
  "bake/unreached": ({ fault }) => withClause(fault, UNREACHED),
  "bake/in-build": ({ fault, main }) => withClause(fault, `this is the build of ${quote(fullName(main))}`),
  // Elements and their values
  "bake/belongs-in": ({ homes }) => say(`it belongs in ${listOf(homes, "or")}`, "move it there"),
  "bake/broken-pattern": say(
    "it reads the text as a regular expression, and this one is malformed",
    "close the bracket, or put a backslash before it"
  ),
  "bake/inject-and-infix": say(
    "infix is the old name of inject, and only one may be set",
    "remove infix"
  ),
  "bake/internal-defines": say("it is allowed only in DefaultToolchain", "move it there"),
  "bake/needs-config-name": { expected: "the name of a config, __MAIN__ or __ALL__" },
  "bake/needs-endings": { expected: 'a list such as ".c, .cc"' },
  "bake/needs-folder": { expected: "a folder, with no space in front" },
  "bake/needs-label": { remedy: "put its label in front, or remove it" },
  "bake/needs-name": { expected: 'a name, or a pattern such as "*"' },
  "bake/needs-path": { expected: "a path" },
  "bake/needs-project": say(
    "an adapt file belongs to no project",
    "add project: with a name, __MAIN__ or __ALL__"
  ),
  "bake/needs-version": { expected: 'up to three numbers, as in "2.5"' },
  "bake/one-child": ({ holder }) => say(`${holder} takes only one`, "join the two"),
  "bake/one-main-step": say(
    "a CustomConfig has one main step",
    "move the others to PreSteps or PostSteps"
  ),
  "bake/one-value": { expected: "a single value" },
  "bake/second-bare-value": say(
    "only one argument may go without a label",
    "give the second its label"
  ),
  "bake/second-value": ({ element }) => say(`${element} takes one value`, `write one ${element} for each`),
  "bake/trailing-comma": ({ comma }) => ({
    ...say("the comma that ends the line above makes this an argument", "remove that comma"),
    related: [{ at: comma, message: "the statement goes on after this comma" }],
    fix: { description: "remove the comma", safe: false, edits: [{ at: comma, text: "" }] }
  }),
  "bake/unquoted-parents": ({ at, names }) => {
    const text = `"${names.join(", ")}"`;
    return {
      ...say(
        "a comma outside quotes ends the value of extends",
        `write extends: ${quote(names.join(", "))}`
      ),
      fix: { description: "quote the list of parents", safe: false, edits: [{ at, text }] }
    };
  },
  "bake/wrong-token": ({ token, wanted, at }) => {
    if (wanted === "boolean") return { expected: "true or false, without quotes" };
    if (wanted === "integer") return { expected: "a whole number, without quotes" };
    const because = `without quotes it is read as ${token === "integer" ? "an" : "a"} ${token}`;
    return { expected: "a quoted string", because, fix: addQuotes(at) };
  },
  // Configs and projects
  "bake/beyond-roots": ({ folder }) => say(beyondRoots(folder), "add a root for it, or raise the depth of one"),
  "bake/folder-case": { because: "only the letter case differs" },
  "bake/main-setting": { remedy: "correct bake.mainConfig" },
  "bake/name-of-adapt": ({ project }) => say(
    `bakery searches the text of ${quote(project.path)}, and takes the config of an adapt for one to build`,
    "narrow the pattern, or add an Exclude for that name"
  ),
  "bake/name-taken": ({ project }) => say(
    `the build already has ${quote(project.folder)}, and can have only one project of a name`,
    "rename one of the two folders"
  ),
  "bake/no-default": ({ project }) => say(
    "its Project has no default:",
    `add config: with ${listOf(configsOf(project), "or")}, or a default: in ${quote(project.path)}`
  ),
  "bake/no-such-config": ({ project }) => ({
    because: `project ${quote(project.name)} has only ${listOf(configsOf(project))}`
  }),
  "bake/no-variables": say(
    "dependencies are loaded before variables are substituted",
    "write the name out, and use an Adapt to choose between dependencies"
  ),
  "bake/not-a-project-name": say(
    'a dependency is searched under the roots, so it holds no ":" or "../" and no "/" at either end',
    "use the name of the project's folder"
  ),
  "bake/parent-elsewhere": say(
    "extends finds only configs of the same Project.meta",
    "correct the name, or define the parent in this file; projects share settings through an Adapt"
  ),
  "bake/path-to": say(
    "pathTo takes projects of the build and folders directly under a root",
    "correct the name, or add a Dependency on the project"
  ),
  "bake/roots-unknown": ({ folder, name, names }) => ({
    because: folder ? `${beyondRoots(folder)}, so ${UNCHECKED}` : UNCHECKED + didYouMean(nearest(name, names))
  }),
  "bake/switched-off": ({ config }) => ({
    ...say("it deletes a config that has default: off", "remove default: off from the config"),
    related: [{ at: config.at, message: "switched off here" }]
  }),
  "bake/under-no-root": ({ roots }) => ({
    because: `it is not under ${listOf(roots.map(quote), "or")}`
  }),
  // Paths
  "bake/backslash": say("in a pattern, a backslash separates no folders", 'write "/" instead'),
  "bake/dangling-link": { because: "it lies behind a link whose target is not there yet" },
  "bake/git-ignored": { because: "git ignores it, so it may be made before bake runs" },
  "bake/in-submodule": { because: "it lies in a submodule, which may not be checked out" },
  "bake/not-a-source": ({ endings }) => say(
    `the toolchain compiles only files that end in ${endings.join(" ")}`,
    "remove it from Files, or list its ending in SrcFileEndings"
  ),
  "bake/outside-root": {
    because: "the projects under it are not checked; list it in bake.roots to have it read"
  },
  "bake/spoilt-by-bom": {
    ...say("it reads the byte-order mark as part of the first line", "save the file without a BOM"),
    fix: { description: "remove the byte-order mark", safe: true, edits: [], removesBom: true }
  },
  "bake/step-may-write": { because: "bake stops unless a step writes it" },
  // Variables
  "bake/tool-path": say(
    "it crashes on a tool's path where the Toolchain has a Linker and no Archiver",
    "add an empty Archiver to the Toolchain"
  ),
  "bake/endless": { because: "substituting it never ends" },
  "bake/from-environment": {
    because: "it is empty unless the environment or --set gives it one (see bake.variables)"
  },
  "bake/output-dir-operands": ({ emptied }) => say(`OutputDir takes a project and a config${leavesEmpty(emptied)}`, "name both, or neither"),
  "bake/outside-build": ({ main, emptied }) => say(
    `it is not in the build${main ? ` of ${quote(fullName(main))}` : ""}${leavesEmpty(emptied)}`,
    "correct the name, or add a Dependency on it"
  ),
  "bake/sets-run-once": {
    because: "bake runs each Set once, from the top, so the first reads an empty value"
  },
  "bake/unclosed-variable": say('a "$(" is never closed', 'add the ")"'),
  "bake/value-and-command": say("a Set takes either value or cmd", "remove one of the two"),
  "bake/variable-case": { because: "names are case-sensitive, so bake puts nothing in its place" },
  // Elements that a config was meant to get
  "bake/lost-on-the-way": ({ lost, parent, gap, heir }) => ({
    because: `${describeConfig(gap)} lies between them and cannot hold ${lost[0]?.kind ?? ""}`,
    remedy: `state it again in ${quote(heir.name)}, or make ${quote(gap.name)} ${aKind(parent.element)}`,
    related: [
      ...lost.map(({ at }) => ({ at, message: "set here" })),
      { at: gap.element.at, message: "dropped here" }
    ]
  }),
  "bake/no-target-holds": ({ element, target, hasOthers }) => ({
    because: `${hasOthers ? "none of them can" : `${aKind(target.element)} cannot`} hold ${element.kind}`,
    remedy: "name a config that can hold it, or delete it from the adapt",
    related: [{ at: target.element.at, message: "the target" }]
  }),
  "bake/step-never-runs": ({ step, parent }) => ({
    because: "only a CustomConfig has a main step, so it never runs here",
    remedy: `put the step in PreSteps, or replace extends with a Dependency on ${quote(parent.name)}`,
    related: [{ at: step.at, message: "the step" }]
  })
};
function withClause(fault, clause) {
  const words2 = wordReason({ reasons: REASONS, losses: {} }, fault);
  return { ...words2, because: words2.because ? `${words2.because}; ${clause}` : clause };
}
function beyondRoots(folder) {
  return `${quote(folder)} is beyond the roots of this build`;
}
function leavesEmpty(text) {
  return text === void 0 ? "" : `, so bake leaves ${quote(text)} empty`;
}
var quotedNames = /* @__PURE__ */ new WeakMap();
function configsOf(project) {
  return getOrAdd(quotedNames, project, () => [...project.configsByName.keys()].map(quote));
}

// rules/bake/wording/remarks.ts
var MEANINGS = /* @__PURE__ */ new Map([
  ["MainConfigName", "the name of the main config"],
  ["MainProjectName", "the name of the main project"],
  ["MainProjectDir", "the folder of the main project"],
  ["ToolchainName", "the name of the main config's DefaultToolchain"],
  ["ProjectDir", "the folder of that project, if it is in the build"],
  ["OutputDir", "the config's output folder"],
  ["WorkingDir", "the folder in which it is started"],
  ["ArtifactName", "the name of the file that the config makes"],
  ["ArtifactNameBase", "the name of the file that the config makes, without its ending"],
  ["Time", "the time of the build"],
  ["Hostname", "the name of the machine"],
  ["CPPPath", "the folder of the C++ compiler"],
  ["CPath", "the folder of the C compiler"],
  ["ASMPath", "the folder of the assembler"],
  ["ArchiverPath", "the folder of the archiver"],
  ["LinkerPath", "the folder of the linker"],
  ["/", "the system's separator of folders"],
  [":", "the system's separator in a list of paths"]
]);
var REMARKS = {
  "bake/predefined": ({ name }) => `When bake runs, it puts in ${MEANINGS.get(name) ?? "a value"}.`,
  "bake/by-command": "It is the output of a command, which buildlint does not run.",
  "bake/not-set": "No Set gives it a value here. It is empty unless the environment or --set does (see bake.variables).",
  "bake/not-set-without-main": "No Set gives it a value here. A main config, the environment or --set may (see bake.variables).",
  "bake/not-substituted": "bake does not substitute variables here.",
  "bake/substituted-anew": "bake substitutes the DefaultToolchain anew for each dependency, with the variables of that.",
  "bake/is-off": "It has default: off, so bake leaves it out unless --do names its filter.",
  "bake/may-change": "This may be incomplete: a file is missing or faulty, or it is not known whether an adapt applies.",
  "bake/if-chosen": "bake reads this file only if --adapt names it (see bake.adapt). If it does:",
  "bake/only-if-chosen": "That holds only if --adapt names this file (see bake.adapt).",
  "bake/reaches": "It reaches:",
  "bake/may-reach": "It may reach:",
  "bake/misses": "It does not reach:",
  "bake/names-unbuilt": "It names these, which are in no build that reads it:",
  "bake/idle-adapts": "These reach no config here:",
  "bake/reach-unknown": "It reaches no config here, but what it names may be in a part of the workspace that is not known.",
  "bake/reaches-none-here": "It reaches no config in the builds that are known here.",
  "bake/no-project-named": "It reaches no config: no project matches.",
  "bake/no-config-named": "It reaches no config: its name matches none in the projects that it is for.",
  "bake/no-type-named": "It reaches no config: it is strict, and these are of another type:",
  "bake/only-bases-named": "It reaches no config: adapts do not apply to the parents of a config, and these are only extended:",
  "bake/after-main": "It reaches no config: bake finishes the main config before it reads the file of a dependency.",
  "bake/never-applies": ({ config, decision }) => decision.applies === false ? `It reaches no config. For ${fullName(config)}, ${describeDecision(decision)}.` : `It reaches no config: its condition keeps it from ${fullName(config)} on every system.`
};

// rules/bake/accidental-escape.ts
var PATHS = /* @__PURE__ */ new Set([
  ...["Files", "ExcludeFiles", "IncludeDir", "InternalIncludes", "InternalDefines", "Dependency"],
  ...["ExternalLibrary", "ExternalLibrarySearchPath", "UserLibrary", "LinkerScript", "MapFile"],
  ...["ArtifactName", "CompilationDB", "Makefile", "Copy", "Move", "Remove", "MakeDir", "Touch"]
]);
var PATH_ATTRIBUTES = /* @__PURE__ */ new Set(["to", "lib", "outputDir", "outputDirPostfix"]);
var COMMANDS = /* @__PURE__ */ new Set(["CommandLine", "Docu", "Flags", "LibPrefixFlags", "LibPostfixFlags"]);
var COMMAND_ATTRIBUTES = /* @__PURE__ */ new Set(["cmd", "command", "prefix", "add"]);
var ESCAPED = /* @__PURE__ */ new Map([
  ["	", ["t", "a tab"]],
  ["\n", ["n", "a line feed"]],
  ["\r", ["r", "a carriage return"]],
  ["\f", ["f", "a form feed"]],
  ["\b", ["b", "a backspace"]]
]);
var accidental_escape_default = {
  id: "bake/accidental-escape",
  summary: "A backslash in a path is read as an escape, and becomes a control character.",
  level: "warning",
  checks: {
    "bake/contents": ({ contents }) => appliedElements(contents.root).flatMap(
      (element) => [...element.arguments.keys()].flatMap((attribute) => check2(element, attribute) ?? [])
    )
  }
};
function check2(element, attribute) {
  const argument = element.arguments.get(attribute);
  if (!argument || !textOf(argument.at).includes("\\")) return void 0;
  const written = textOf(argument.at);
  const isBare = attribute === element.type.bare;
  const isPath = isBare ? PATHS.has(element.kind) : PATH_ATTRIBUTES.has(attribute);
  const isCommand = isBare ? COMMANDS.has(element.kind) : COMMAND_ATTRIBUTES.has(attribute);
  if (!isPath && !isCommand) return void 0;
  const suspect = argument.values.flatMap((value) => isPath ? value : value.split(" ").filter((word) => word.includes("\\"))).join("");
  const [, [letter, name] = []] = [...ESCAPED].find(
    ([one, [key = ""]]) => suspect.includes(one) && written.includes(`\\${key}`)
  ) ?? [];
  if (!letter || !name) return void 0;
  const edits = [{ at: argument.at, text: written.replace(/\\\\?(?!")/g, "/") }];
  return {
    at: placeOf(element, attribute),
    message: `bake turns \\${letter} in ${quote(written.slice(1, -1))} into ${name}, even if the backslash is doubled`,
    remedy: 'separate folders with "/", which works on Windows too',
    fix: isPath && !written.includes('\\"') ? { description: 'use "/"', safe: false, edits } : void 0,
    key: attribute
  };
}

// rules/bake/adapt-matches-nothing.ts
var EFFECT = "so bake never applies this adapt";
var adapt_matches_nothing_default = {
  id: "bake/adapt-matches-nothing",
  summary: "An adapt names no config that is ever built.",
  level: "warning",
  checks: {
    "bake/block": ({ block, survey }) => block.adapts.flatMap((one) => check3(one, survey) ?? [])
  }
};
function check3(adapt, survey) {
  const [named2, targets] = [survey.namedBy(adapt), survey.targetsOf(adapt)];
  if (!named2 || !targets || !adapt.configs.length || !adapt.projects.length) return void 0;
  const spend = survey.budgetOf(adapt.element.at.path);
  if (targets.length > 0) {
    const areBases = survey.isComplete && targets.every((target) => survey.isOnlyABase(target));
    return areBases ? onlyBases(adapt, targets, spend) : void 0;
  }
  if (named2.length > 0) return wrongType(adapt);
  spend("glance", survey.switchedOff.length * adapt.configs.length);
  const mayBeKept = survey.switchedOff.some(
    (one) => CONFIG_KINDS.includes(one.kind) && selects(adapt.configs, valueOf(one), true)
  );
  if (mayBeKept) return void 0;
  const hasProject = survey.projectsOf(adapt.projects).length > 0;
  return hasProject ? noConfig(adapt, survey) : noProject(adapt, survey);
}
function onlyBases({ element }, bases, spend) {
  for (let $items = bases, $index = 0; $index < $items.length; $index++) {
    const { project } = $items[$index];
    spend("listing", project.configs.length);
  }
  const heirs = bases.flatMap(
    ({ project, name }) => project.configs.filter(({ parents }) => parents.some(({ text }) => text === name))
  );
  return {
    at: placeOf(element),
    message: `${quote(valueOf(element))} is only extended and never built itself, ${EFFECT}: adapts do not apply to the parents of a config`,
    remedy: `name the configs that are built, such as ${listOf([...new Set(heirs.map(({ name }) => quote(name)))])}`,
    related: bases.slice(0, 1).map((base) => ({ at: base.element.at, message: "the base config" }))
  };
}
function wrongType({ element }) {
  return {
    at: placeOf(element, "strict"),
    message: `the adapt is strict, and no config that ${quote(valueOf(element))} names is ${aKind(element)}, ${EFFECT}`,
    remedy: "give it the type of its target, or remove strict"
  };
}
function noConfig({ element, projects, owner }, survey) {
  const [name, at] = [valueOf(element), placeOf(element)];
  const candidates = survey.projectsOf(projects).flatMap(candidatesIn);
  const { suggestion, fix } = respell(name, candidates, at);
  const home = survey.configs.find((config) => config.name === name)?.project.name;
  const where = quote(owner ?? valueOf(element, "project"));
  return {
    at,
    message: `no config of project ${where} matches ${quote(name)}, ${EFFECT}${suggestion}`,
    remedy: home ? `write project: ${quote(home)}, which has that config` : "correct the name",
    fix: home ? void 0 : fix
  };
}
function noProject({ element, owner }, survey) {
  const [name, at] = [valueOf(element, "project"), placeOf(element, "project")];
  if (owner !== void 0) {
    return {
      at,
      message: `the folder name ${quote(owner)} is read as a regular expression that does not match itself, ${EFFECT}`,
      remedy: "add project: with the name, and a backslash before each special character"
    };
  }
  if (name === THIS) {
    const message2 = `an adapt file has no project for ${THIS} to mean, ${EFFECT}`;
    return { at, message: message2, remedy: "name the project, or write __MAIN__" };
  }
  const { suggestion, fix } = respell(
    name,
    survey.projects.map((project) => project.name),
    at
  );
  const message = `no project matches ${quote(name)}, ${EFFECT}${suggestion}`;
  return { at, message, remedy: "use the name of the project's folder", fix };
}

// rules/bake/adapt-order.ts
var adapt_order_default = {
  id: "bake/adapt-order",
  summary: "An adapt comes too early or too late to have its effect.",
  level: "warning",
  checks: {
    "bake/block": ({ block, survey }) => block.adapts.flatMap((adapt) => {
      const deadEnd = survey.deadEndOf(adapt);
      return deadEnd?.why === "order" ? afterMain(adapt, deadEnd.config) : [];
    }),
    "bake/early-test": ({ main, supplier }) => ({
      message: `toolchain is tested before a later adapt gives ${quote(fullName(main))} one, so bake compares it with an empty name`,
      remedy: "put the adapt that supplies the DefaultToolchain first",
      related: [{ at: supplier.element.at, message: "supplies the toolchain" }]
    }),
    loss: ({ why }) => {
      if (typeof why === "string" || why.code !== "bake/read-late") return void 0;
      const { config: target, main } = why;
      return {
        message: `bake reads this file after it has finished ${quote(fullName(target))}, so the adapt has no effect in the build of ${quote(fullName(main))}`,
        remedy: "move the adapt to its target's Project.meta, or to a file given with --adapt",
        related: [{ at: target.element.at, message: "finished earlier" }]
      };
    }
  }
};
function afterMain({ element }, target) {
  const main = target ? quote(fullName(target)) : "the main config";
  return {
    at: element.at,
    message: `bake finishes ${main} before it reads the file of a dependency, so this adapt never applies`,
    remedy: "move the adapt to the main config's Project.meta, or to a file given with --adapt",
    related: target && [{ at: target.element.at, message: "finished earlier" }]
  };
}

// rules/bake/ambiguous-project.ts
var ambiguous_project_default = {
  id: "bake/ambiguous-project",
  summary: "Several folders fit the name of a dependency.",
  level: "warning",
  checks: {
    "bake/ambiguous-project": ({ name, paths }) => {
      const [chosen = "", ...others] = paths.map((path) => quote(folderOf(path)));
      return {
        message: `several projects are called ${quote(name)}, and bake takes ${chosen} over ${listOf(others)}`,
        remedy: "put the parent folder in front of the name, or narrow the roots",
        related: paths.slice(0, 8).map((path, index) => ({ at: { path }, message: index ? "passed over" : "taken" })),
        key: name
      };
    }
  }
};

// rules/bake/collection-line-ignored.ts
var FAULTS = {
  repeated: {
    message: "bakery builds each config once, with the args of its first line, so it skips this one",
    remedy: "give each set of args a collection or a config of its own"
  },
  "no-config": {
    message: "this Exclude has no config, so bakery excludes nothing",
    remedy: 'add config: with a name or "*"'
  },
  "sub-collection": {
    message: "an Exclude does not reach into a SubCollection, so bakery still builds what it names",
    remedy: "move it into the collection that lists the project"
  }
};
var collection_line_ignored_default = {
  id: "bake/collection-line-ignored",
  summary: "A Project or Exclude line of a collection has no effect.",
  level: "warning",
  checks: {
    "bake/idle-line": ({ why, other }) => ({
      ...FAULTS[why],
      related: other && [{ at: other.at, message: "built by this line" }]
    })
  }
};

// rules/bake/collection-matches-nothing.ts
var collection_matches_nothing_default = {
  id: "bake/collection-matches-nothing",
  summary: "A Project line of a collection finds no project or no config.",
  level: "warning",
  checks: {
    "bake/collection-entry": ({ entry, projects, findsConfig, survey }) => {
      const [name, config] = [valueOf(entry), valueOf(entry, "config")];
      const namesOneProject = projects.length > 0 && !/[*?[{]/.test(name);
      if (findsConfig || !(survey.isComplete || namesOneProject)) return void 0;
      const effect = "so bakery builds nothing for this line";
      const spend = survey.budgetOf(entry.at.path);
      if (projects.length === 0) {
        spend("comparison", survey.projects.length);
        const at2 = placeOf(entry);
        const { suggestion: suggestion2, fix: fix2 } = respell(
          name,
          survey.projects.map((one) => one.name),
          at2
        );
        const message2 = `no project matches ${quote(name)}, ${effect}${suggestion2}`;
        return { at: at2, message: message2, remedy: "correct the name, or remove the line", fix: fix2 };
      }
      const at = placeOf(entry, "config");
      for (let $items = projects, $index = 0; $index < $items.length; $index++) {
        const { configsByName } = $items[$index];
        spend("comparison", configsByName.size);
      }
      const candidates = projects.flatMap(({ configsByName }) => [...configsByName.keys()]);
      const { suggestion, fix } = respell(config, candidates, at);
      const message = `no config of ${quote(name)} matches ${quote(config)}, ${effect}${suggestion}`;
      return { at, message, remedy: "correct the config, or remove the line", fix };
    }
  }
};

// rules/bake/element-not-inherited.ts
var element_not_inherited_default = {
  id: "bake/element-not-inherited",
  summary: "A config cannot hold some elements of its parent, so it does not inherit them.",
  level: "note",
  checks: {
    "bake/narrowed": ({ config, dropped }) => {
      const kinds = listOf([...new Set(dropped.map(({ element }) => element.kind))], "or");
      const parents = listOf([...new Set(dropped.map(({ parent }) => quote(parent?.name ?? "")))]);
      return {
        message: `${describeConfig(config)} cannot hold ${kinds}, so it inherits none from ${parents}`,
        related: dropped.slice(0, 8).map(({ element }) => ({ at: element.at, message: "not inherited" }))
      };
    }
  }
};

// rules/bake/exclude-has-no-effect.ts
var exclude_has_no_effect_default = {
  id: "bake/exclude-has-no-effect",
  summary: "An ExcludeFiles pattern misses the sources that it is meant for.",
  level: "warning",
  checks: {
    "bake/contents": ({ contents }) => appliedElements(contents.root).filter((element) => element.kind === "ExcludeFiles" && valueOf(element).startsWith("./")).map(report),
    "bake/idle-exclude": ({ written, source, isFolder }) => ({
      message: `ExcludeFiles ${quote(written)} names ${isFolder ? "a folder" : "no file"}, so bake still compiles ${quote(source)}`,
      remedy: `write ${quote(isFolder ? `${joinPath(written)}/**/*` : `**/${written}`)}`
    })
  }
};
function report(element) {
  const at = placeOf(element);
  const edits = [{ at, text: textOf(at).replace('"./', '"') }];
  return {
    at,
    message: `ExcludeFiles ${quote(valueOf(element))} excludes nothing: bake cuts "./" from Files but not from ExcludeFiles, and compares the paths as text`,
    remedy: 'remove the "./"',
    fix: { description: 'remove the "./"', safe: false, edits }
  };
}

// rules/bake/flags-overwritten.ts
var flags_overwritten_default = {
  id: "bake/flags-overwritten",
  summary: "Flags without add: discard flags that nobody meant to replace.",
  level: "warning",
  checks: {
    "bake/contents": ({ contents }) => appliedElements(contents.root).flatMap(check4),
    "bake/lost-flags": ({ flags, earlier, config }) => {
      const fault = report2(flags, earlier);
      return {
        ...fault,
        message: `${fault.message}, which ${quote(fullName(config))} gets from elsewhere`
      };
    }
  }
};
function check4({ children }) {
  const latest = /* @__PURE__ */ new Map();
  const reports = [];
  for (let $items = children, $index = 0; $index < $items.length; $index++) {
    const flags = $items[$index];
    {
      if (!FLAG_KINDS.includes(flags.kind) || valueOf(flags, "filter")) continue;
      const earlier = latest.get(flags.kind);
      if (earlier && valueOf(flags)) reports.push(report2(flags, earlier));
      latest.set(flags.kind, flags);
    }
  }
  return reports;
}
function report2(flags, earlier) {
  const bare = flags.statement?.attributes.find(({ name }) => !name)?.span;
  const edits = bare && [{ at: bare.source.span(bare.start, bare.start), text: "add: " }];
  const canAdd = edits && !flags.arguments.has("add");
  return {
    at: flags.at,
    message: `${describeElement(flags)} replaces all flags before it, so bake discards ${describeElement(earlier)}`,
    remedy: `write "${flags.kind} add:" to keep both`,
    related: [{ at: earlier.at, message: "discarded" }],
    fix: canAdd ? { description: "add to the flags instead", safe: false, edits } : void 0
  };
}

// rules/bake/ignored-value.ts
var ignored_value_default = {
  id: "bake/ignored-value",
  summary: "An attribute has a value that bake neither knows nor refuses.",
  level: "warning",
  checks: {
    "bake/contents": ({ contents }) => appliedElements(contents.root).flatMap((element) => [
      ...element.kind === "Project" ? [] : check5(element, "default", ON_OR_OFF, "keeps the element"),
      ...check5(element, "echo", ON_OR_OFF, "prints the command"),
      ...element.kind === "Dependency" ? check5(element, "inject", INJECTIONS, "injects nothing") : []
    ])
  }
};
function check5(element, attribute, allowed, effect) {
  const value = element.arguments.has(attribute) ? valueOf(element, attribute) : "";
  const isUnknown = attribute !== "default" && value.includes("$(");
  if (value === "" || isUnknown || allowed.includes(value)) return [];
  const at = placeOf(element, attribute);
  const { suggestion, fix } = respell(value, allowed, at);
  const message = `${quote(value)} means nothing for ${attribute}, so bake ${effect}${suggestion}`;
  return [{ at, message, remedy: `use ${listOf(allowed, "or")}`, fix, key: attribute }];
}

// rules/bake/misplaced-attribute.ts
var ADAPT_ONLY = {
  attributes: ["type", "project"],
  fault: "is allowed only in an adapt",
  remedy: "remove it, or move the config into an Adapt block"
};
var PROJECT_ONLY = {
  attributes: ["extends"],
  fault: "is not allowed in an adapt",
  remedy: "remove it, and write the elements out"
};
var misplaced_attribute_default = {
  id: "bake/misplaced-attribute",
  summary: "A config has an attribute that only adapts take, or the other way round.",
  level: "error",
  checks: {
    *"bake/contents"(fact, { tool }) {
      for (let $items = fact.contents.root.children, $index = 0; $index < $items.length; $index++) {
        const block = $items[$index];
        {
          const { attributes, fault, remedy } = block.kind === "Project" ? ADAPT_ONLY : PROJECT_ONLY;
          for (let $items2 = block.children, $index2 = 0; $index2 < $items2.length; $index2++) {
            const config = $items2[$index2];
            {
              for (let $items3 = attributes.filter((attribute) => valueOf(config, attribute)), $index3 = 0; $index3 < $items3.length; $index3++) {
                const name = $items3[$index3];
                {
                  const message = `${name}: ${quote(valueOf(config, name))} ${fault}${consequence(fact, tool)}`;
                  yield { at: placeOf(config, name), message, remedy, key: name };
                }
              }
            }
          }
        }
      }
    }
  }
};

// rules/bake/missing-default-toolchain.ts
var missing_default_toolchain_default = {
  id: "bake/missing-default-toolchain",
  summary: "The main config has no DefaultToolchain.",
  level: "error",
  checks: {
    "bake/no-toolchain": ({ main, outcome }) => ({
      message: `main config ${quote(fullName(main))} has no DefaultToolchain after its parents and adapts are merged, so bake stops${outcome ? " if it is started on it" : ""}`,
      remedy: "add one, such as DefaultToolchain GCC, or name the adapt that supplies it in bake.adapt"
    })
  }
};

// rules/bake/object-file-clash.ts
var object_file_clash_default = {
  id: "bake/object-file-clash",
  summary: "Two sources of a config differ only by their ending, so they compile to one object file.",
  level: "error",
  checks: {
    "bake/object-clash": (fact, { tool }) => ({
      message: `${listOf(fact.sources.map(quote))} compile to the same object file${consequence(fact, tool)}`,
      remedy: "rename or exclude one, or set keepObjFileEndings: true on the DefaultToolchain",
      related: [{ at: fact.firstAt, message: "lists the first" }],
      key: fact.sources[1]
    })
  }
};

// rules/bake/private-config.ts
var private_config_default = {
  id: "bake/private-config",
  summary: "A config depends on a private config of another project.",
  level: "error",
  checks: {
    "bake/private-config": (fact, { tool }) => ({
      message: `${quote(fullName(fact.user))} depends on ${quote(fullName(fact.target))}, which is private to its project${consequence(fact, tool)}`,
      remedy: "depend on a public config, or remove private: true",
      related: [{ at: fact.target.element.at, message: "declared private here" }]
    })
  }
};

// rules/bake/project-structure.ts
var project_structure_default = {
  id: "bake/project-structure",
  summary: "A Project.meta does not hold exactly one Project with at least one config.",
  level: "error",
  checks: {
    "bake/contents": (fact, { tool }) => {
      const { root, switchedOff: switchedOff2 } = fact.contents;
      if (root.kind !== "Project.meta") return void 0;
      const [project, second] = childrenOf(root, "Project");
      const effect = consequence(fact, tool);
      if (project && second) {
        return {
          at: second.at,
          message: `the file has a second Project${effect}`,
          remedy: "join the two, or give each a folder of its own",
          related: [{ at: project.at, message: "the first" }]
        };
      }
      if (fact.hidesNames || childrenOf(project, ...CONFIG_KINDS).length > 0) return void 0;
      if (!project) {
        const remedy = "add a Project block with a config; a file of adapts alone is an Adapt.meta";
        return { at: root.at, message: `the file has no Project${effect}`, remedy };
      }
      const areOff = switchedOff2.some(({ kind: kind2 }) => CONFIG_KINDS.includes(kind2));
      return {
        at: project.at,
        message: `the Project has no config${areOff ? " that is switched on" : ""}${effect}`,
        remedy: areOff ? "remove default: off from one" : "add an ExecutableConfig, LibraryConfig or CustomConfig"
      };
    }
  }
};

// rules/bake/remove-matches-nothing.ts
var remove_matches_nothing_default = {
  id: "bake/remove-matches-nothing",
  summary: "An element of a remove adapt deletes nothing from any of its targets.",
  level: "warning",
  checks: {
    "bake/block": ({ block, survey }) => block.adapts.filter(({ type }) => type === "remove" && survey.isComplete).flatMap((adapt) => check6(adapt, survey))
  }
};
function check6(adapt, survey) {
  const spend = survey.budgetOf(adapt.element.at.path);
  const forms = survey.formsOfTargets(adapt);
  const holders = [...groupBy(forms, ({ kind: kind2 }) => kind2).values()];
  const patterns = adapt.element.children.filter(
    (one) => holders.some(([form]) => canHold(form, one))
  );
  const all = concatMap(patterns, (pattern2) => withDescendants(pattern2));
  const removal = new Removal(spend);
  for (let $items = forms, $index = 0; $index < $items.length; $index++) {
    const form = $items[$index];
    {
      if (removal.matched.size === all.length) break;
      spend("sift", form.children.length);
      const lossesBefore = removal.losses.length;
      removal.from(form, patterns);
      spend("copy", removal.losses.length - lossesBefore);
    }
  }
  const mayBeKept = (pattern2) => {
    spend("comparison", survey.switchedOff.length);
    return survey.switchedOff.some((one) => one.kind === pattern2.kind && fits(pattern2, one));
  };
  const unmatched = (pattern2) => removal.matched.has(pattern2) ? pattern2.children.flatMap(unmatched) : [pattern2];
  const idle = patterns.flatMap(unmatched).filter((pattern2) => !mayBeKept(pattern2));
  if (idle.length === 0) return [];
  const { size, kinOf } = stockOf(forms);
  spend("glance", size);
  return idle.map((pattern2) => report3(pattern2, kinOf(pattern2.kind), spend));
}
var stockOf = weaklyCached((forms) => {
  const byArguments = /* @__PURE__ */ new Map();
  let size = 0;
  for (let $items = forms, $index = 0; $index < $items.length; $index++) {
    const form = $items[$index];
    {
      const elements = withDescendants(form);
      size += elements.length;
      for (let $items2 = elements, $index2 = 0; $index2 < $items2.length; $index2++) {
        const one = $items2[$index2];
        if (!byArguments.has(one.arguments)) byArguments.set(one.arguments, one);
      }
    }
  }
  const byKind = groupBy(byArguments.values(), ({ kind: kind2 }) => kind2);
  const kinOf = cached((kind2) => {
    const all = byKind.get(kind2) ?? [];
    return { count: all.length, byValue: groupBy(all, (one) => valueOf(one)) };
  });
  return { size, kinOf };
});
function report3(pattern2, { count, byValue }, spend) {
  spend("comparison", count);
  const value = valueOf(pattern2);
  const namesake = byValue.get(value)?.find((element) => !fits(pattern2, element));
  const names = namesake ? [] : byValue.keys();
  const { suggestion, fix } = respell(value, names, placeOf(pattern2));
  const fault = `${describeElement(pattern2)} matches nothing in the adapted configs, so bake removes nothing`;
  return {
    at: pattern2.at,
    message: namesake ? `${fault}: every attribute that it sets must be equal` : fault + suggestion,
    remedy: "write the element as the target has it, or delete it from the adapt",
    related: namesake && [{ at: namesake.at, message: "this one differs in an attribute" }],
    fix
  };
}

// rules/bake/remove-matches-too-much.ts
var remove_matches_too_much_default = {
  id: "bake/remove-matches-too-much",
  summary: "A remove adapt also deletes from blocks that it does not name.",
  level: "warning",
  checks: {
    "bake/overreach": ({ pattern: pattern2, victim }) => ({
      message: `what is listed under ${describeElement(pattern2)} is also removed from ${describeElement(victim)}: bake looks into every ${pattern2.kind} block, whatever its arguments`,
      remedy: `add it back to ${describeElement(victim)} with a later adapt of type extend`,
      related: [{ at: victim.at, message: "loses it too" }]
    })
  }
};

// rules/bake/repeated-ancestor.ts
var repeated_ancestor_default = {
  id: "bake/repeated-ancestor",
  summary: "A config reaches one ancestor along two routes, which bake takes for a loop.",
  level: "error",
  checks: {
    "bake/repeated-ancestor": (fact, { tool }) => {
      const [route] = fact.routes;
      const [heir, ancestor] = [route[0]?.name ?? "", route.at(-1)?.name ?? ""];
      const shown = fact.routes.map(
        (configs) => visible(configs.map(({ name }) => name).join(" -> "))
      );
      return {
        message: `${quote(heir)} inherits from ${quote(ancestor)} twice (${shown.join(" and ")})${consequence(fact, tool)}`,
        remedy: `let only one route lead to ${quote(ancestor)}; bake reports any second as a circular loop`,
        related: fact.routes.flatMap((configs) => configs.slice(1).at(-2) ?? []).map(({ element }) => ({ at: element.at, message: `extends ${quote(ancestor)}` })),
        key: ancestor
      };
    }
  }
};

// rules/bake/replace-applies-once.ts
var replace_applies_once_default = {
  id: "bake/replace-applies-once",
  summary: "A replace adapt matches several configs of a build, and changes only the first.",
  level: "warning",
  checks: {
    loss: ({ why }) => {
      if (typeof why === "string" || why.code !== "bake/spent") return void 0;
      const { first, config: next } = why;
      return {
        message: `this replace changes ${quote(fullName(first))} but not ${quote(fullName(next))}: bake moves its elements into the first config that it matches`,
        remedy: "write one replace for each config, or use a remove and then an extend",
        related: [
          { at: first.element.at, message: "takes the elements" },
          { at: next.element.at, message: "is left as it was" }
        ]
      };
    }
  }
};

// rules/bake/required-version.ts
var BOUNDS = [
  { bound: "minimum", excludingSign: 1, verb: "lower" },
  { bound: "maximum", excludingSign: -1, verb: "raise" }
];
var required_version_default = {
  id: "bake/required-version",
  summary: "RequiredBakeVersion excludes the current version of bake.",
  level: "error",
  checks: {
    *"bake/contents"(fact, { tool }) {
      const blocks = fact.contents.root.children;
      for (let $items = blocks.flatMap((block) => childrenOf(block, "RequiredBakeVersion")), $index = 0; $index < $items.length; $index++) {
        const required = $items[$index];
        {
          for (let $items2 = BOUNDS, $index2 = 0; $index2 < $items2.length; $index2++) {
            const { bound, excludingSign, verb } = $items2[$index2];
            {
              const version = valueOf(required, bound);
              if (compareWithCurrent(version) !== excludingSign) continue;
              yield {
                at: placeOf(required, bound),
                message: `${bound} ${quote(version)} excludes bake ${BAKE_VERSION}${consequence(fact, tool)}`,
                remedy: `${verb} the ${bound}, or turn this rule off if you use another version`,
                key: bound
              };
            }
          }
        }
      }
    }
  }
};
function compareWithCurrent(version) {
  const current = versionParts(BAKE_VERSION) ?? [];
  const differences = (versionParts(version) ?? []).map(
    (part, index) => part - (current[index] ?? 0)
  );
  return Math.sign(differences.find((difference) => difference !== 0) ?? 0);
}

// rules/bake/shadowed-path.ts
var shadowed_path_default = {
  id: "bake/shadowed-path",
  summary: "A local path starts with the name of a project, so bake looks in that project instead.",
  level: "warning",
  checks: {
    "bake/shadowed-path": ({ written, value, project, local, actual }) => {
      const text = textOf(value).replace(/^"?(.*?)"?$/, '"./$1"');
      const isPlain2 = written.startsWith(project) && !textOf(value).startsWith("[");
      return {
        message: `${quote(written)} starts with the name of project ${quote(project)}, so bake takes ${quote(actual)} in that project and not the local ${quote(local)}`,
        remedy: `write ${quote(`./${written}`)} for the local path`,
        fix: isPlain2 ? { description: 'start it with "./"', safe: false, edits: [{ at: value, text }] } : void 0
      };
    }
  }
};

// rules/bake/step-overridden.ts
var step_overridden_default = {
  id: "bake/step-overridden",
  summary: "The main step of a child or adapt loses to a step of another kind.",
  level: "warning",
  checks: {
    loss: ({ why }) => {
      if (typeof why === "string" || why.code !== "bake/other-step" || !why.by) return void 0;
      const { element: step, by } = why;
      return {
        at: step.at,
        message: `${describeElement(step)} never runs, and bake runs ${describeElement(by)} instead: a step overrides only one of its own kind`,
        remedy: `use a ${by.kind} step, take the other step out of the base, or use an adapt of type replace`,
        related: [{ at: by.at, message: "this step wins" }]
      };
    }
  }
};

// rules/bake/unmatched-adapt-scope.ts
var FIXED = /* @__PURE__ */ new Map([
  ["os", { noun: "system", values: SYSTEMS }],
  ["toolchain", { noun: "toolchain", values: TOOLCHAINS }]
]);
var unmatched_adapt_scope_default = {
  id: "bake/unmatched-adapt-scope",
  summary: "A condition of an Adapt, If or Unless can never hold.",
  level: "warning",
  checks: {
    "bake/block": ({ block, survey }) => {
      if (block.adapts.length === 0) return void 0;
      if (block.element.kind === "Unless" && block.conditions.length === 0) {
        return {
          message: "this Unless has no condition, so bake never applies it",
          remedy: "add a condition, or write Adapt to apply it always"
        };
      }
      const reports = block.conditions.flatMap((one) => checkCondition(one, block, survey));
      return reports.length > 0 ? reports : checkMain(block, survey) ?? checkTargets(block, survey);
    }
  }
};
function checkCondition(condition, block, survey) {
  const { name, patterns, lists } = condition;
  const spend = survey.budgetOf(block.element.at.path);
  spend("condition");
  const values = (FIXED.get(name)?.values ?? []).concat(conditionValuesIn(survey).of(name, block));
  const orNone = values.concat("");
  spend("match", effortOf(patterns, orNone));
  const fitsNone = anyMatches(patterns, orNone) === false;
  const effect = fitsNone ? effectOn(block) : "bake never matches that item";
  const reports = lists.flatMap(
    (list) => list.patterns.filter((pattern2) => anyMatches([pattern2], orNone) === false).flatMap(({ text }) => checkItem(name, text, list, effect) ?? [])
  );
  if (reports.length > 0 || !fitsNone || !survey.isComplete) return reports;
  spend("comparison", values.length || conditionValuesIn(survey).scopeNames().size);
  return [matchesNothing(condition, [...new Set(values)], effect, survey)];
}
function checkMain(block, survey) {
  const [ofConfig, ofProject] = ["mainConfig", "mainProject"].map(
    (name) => block.conditions.find((one) => one.name === name)
  );
  if (!ofConfig || !survey.isComplete) return void 0;
  survey.budgetOf(block.element.at.path)(
    "glance",
    survey.configs.length + survey.switchedOff.length
  );
  const mayFit = (condition, name) => !condition || anyMatches(condition.patterns, [name]) !== false;
  const named2 = survey.configs.filter(({ name }) => mayFit(ofConfig, name));
  const built = named2.filter((config) => !survey.isOnlyABase(config));
  if (named2.length === 0 || built.some(({ project }) => mayFit(ofProject, project.name)))
    return void 0;
  if (survey.switchedOff.some(
    (one) => CONFIG_KINDS.includes(one.kind) && mayFit(ofConfig, valueOf(one))
  ))
    return void 0;
  const isElsewhere = ofProject && built.length > 0;
  const fault = isElsewhere ? `is not built in project ${quote(textOfCondition(ofProject))}` : "is only extended and never built itself";
  return {
    at: ofConfig.lists[0].at,
    key: ofConfig.name,
    message: `mainConfig ${quote(textOfCondition(ofConfig))} ${fault}, so ${effectOn(block)}`,
    remedy: "name a config that bake is started on"
  };
}
function checkTargets(block, survey) {
  const deadEnds = block.adapts.map((adapt) => ({ adapt, deadEnd: survey.deadEndOf(adapt) }));
  const isAllDead = deadEnds.every(({ deadEnd }) => deadEnd);
  return deadEnds.flatMap(({ adapt: { element }, deadEnd }) => {
    if (deadEnd?.why !== "condition") return [];
    const { config, decision } = deadEnd;
    const isUnless = block.element.kind === "Unless";
    const test = decision.tests.find(({ holds }) => holds === isUnless);
    if (!test) return [];
    return {
      at: isAllDead ? test.condition.lists[0].at : element.at,
      key: valueOf(element),
      message: `bake never applies this ${block.element.kind} to ${quote(valueOf(element))}: in the build of ${quote(fullName(config))}, ${describeTest(test)}`,
      remedy: "correct the condition or the name of the config, or remove the adapt",
      related: [{ at: config.element.at, message: "the target" }]
    };
  });
}
function effectOn({ element: { kind: kind2 } }) {
  return `bake ${kind2 === "Unless" ? "always" : "never"} applies this ${kind2}`;
}
function checkItem(name, item, { at }, effect) {
  const report4 = (fault, remedy) => {
    return { at, key: item, message: `${name} ${quote(item)} ${fault}, so ${effect}`, remedy };
  };
  if ([MAIN, ALL, THIS].includes(item)) {
    return report4(
      "is a keyword, which a condition reads as a plain name",
      "name what is meant, or drop the condition"
    );
  }
  if (item !== item.trim())
    return report4("has a space, which is part of the name", "remove the space");
  if (/,(?!\d*\})/.test(item))
    return report4("has a comma, which separates nothing", 'separate the items with ";"');
  const fixed = FIXED.get(name);
  if (!fixed) return void 0;
  const { suggestion, fix } = respell(item, fixed.values, at);
  const unknown = report4(`is no ${fixed.noun} of bake`, `use one of ${fixed.values.join(", ")}`);
  return { ...unknown, message: unknown.message + suggestion, fix };
}
function matchesNothing(condition, values, effect, survey) {
  const {
    name,
    lists: [{ at }]
  } = condition;
  if (values.length === 0) {
    const isElsewhere = conditionValuesIn(survey).scopeNames().has(name);
    const { suggestion, fix } = respell(
      name,
      isElsewhere ? [] : conditionValuesIn(survey).scopeNames(),
      at
    );
    return {
      at,
      key: name,
      message: `no target or main config has a Scope ${quote(name)}, so ${effect}${suggestion}`,
      remedy: "correct the name, or add the Scope to the adapted config or to a main config",
      fix
    };
  }
  const written = textOfCondition(condition);
  const isScope = name !== "mainProject" && name !== "mainConfig";
  const subject = isScope ? `Scope ${quote(name)} with value` : name;
  const noun = name === "mainProject" ? "project" : "config";
  const stopsShort = written.includes("*") && values.some((value) => /\W/.test(value));
  const hint = stopsShort ? ': "*" matches only letters, digits and "_"' : didYouMean(nearest(written, values));
  return {
    at,
    key: name,
    message: `${subject} ${quote(written)} fits no ${noun}, so ${effect}${hint}`,
    remedy: `use ${listOf(values.map(quote), "or")}, or remove the block`,
    fix: respell(written, values, at).fix
  };
}

// rules/bake/variable-used-before-set.ts
var variable_used_before_set_default = {
  id: "bake/variable-used-before-set",
  summary: "A Set reads a variable that only a later Set gives a value.",
  level: "warning",
  checks: {
    "bake/early-use": ({ user, name, setAt }) => ({
      message: `Set ${quote(user)} reads ${quote(name)} before it is set, so bake puts nothing in its place: Sets run once, from the top, parents first`,
      remedy: `move Set ${quote(name)} above this one, or this one below it`,
      related: [{ at: setAt, message: "set only here" }],
      key: name
    })
  }
};

// rules/bake/index.ts
var rules = [
  accidental_escape_default,
  adapt_matches_nothing_default,
  adapt_order_default,
  ambiguous_project_default,
  collection_line_ignored_default,
  collection_matches_nothing_default,
  element_not_inherited_default,
  exclude_has_no_effect_default,
  flags_overwritten_default,
  ignored_value_default,
  misplaced_attribute_default,
  missing_default_toolchain_default,
  object_file_clash_default,
  private_config_default,
  project_structure_default,
  remove_matches_nothing_default,
  remove_matches_too_much_default,
  repeated_ancestor_default,
  replace_applies_once_default,
  required_version_default,
  shadowed_path_default,
  step_overridden_default,
  unmatched_adapt_scope_default,
  variable_used_before_set_default
];
var wording = { reasons: REASONS, losses: LOSSES, remarks: REMARKS };
module.exports = {
  format,
  rules,
  wording
};
