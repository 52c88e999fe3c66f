'use strict';
const {
  cycles,
  missing,
  showCycle
} = require("./rules-queries.cjs");
const {
  absence,
  consequence,
  notInWorkspace,
  respell
} = require("./rules-phrases.cjs");
const {
  LIMITS
} = require("./base-limits.cjs");
const {
  isSpan,
  lineOf
} = require("./base-source.cjs");
const {
  listOf,
  quote
} = require("./fastest-levenshtein.cjs");

// src/engine/formats.ts
var FORMATS = [
  {
    name: "bake",
    startsAt: "file",
    names: /^(?:(?:Project|Adapt|Collection)\.meta|roots\.bake)$/,
    load: () => Promise.resolve().then(() => require("./rules-bake-index.cjs"))
  },
  {
    name: "bakefile",
    startsAt: "file",
    names: /\.bkl$/,
    takesAnyName: true,
    load: () => Promise.resolve().then(() => require("./rules-bakefile-index.cjs"))
  },
  {
    name: "gpr",
    startsAt: "file",
    names: /\.gpr$|^alire\.toml$/,
    load: () => Promise.resolve().then(() => require("./rules-gpr-index.cjs"))
  },
  {
    name: "mulle",
    startsAt: "folder",
    names: /^\.bootstrap(?:\.local)?$/,
    load: () => Promise.resolve().then(() => require("./rules-mulle-index.cjs"))
  }
];
var ANY_FORMAT = new RegExp(FORMATS.map(({ names }) => names.source).join("|"));
function isBuildName(name) {
  return ANY_FORMAT.test(name);
}

// rules/duplicate-definition.ts
var duplicate_definition_default = {
  id: "duplicate-definition",
  summary: "A name that must be unique is defined twice.",
  level: "error",
  checks: {
    definition: (fact, { tool }) => fact.redefines && {
      message: `${fact.what} ${quote(fact.name)} is defined twice${consequence(fact, tool)}`,
      remedy: "rename or remove one of the two",
      related: [{ at: fact.redefines, message: "first defined here" }],
      key: fact.name
    }
  }
};

// rules/import-cycle.ts
var import_cycle_default = {
  id: "import-cycle",
  summary: "Files import each other in a circle.",
  level: "error",
  checks: {
    graph: cycles("imports", "imports", (cycle, { tool }) => ({
      message: `the imports form a cycle (${showCycle(cycle)})${consequence(cycle, tool)}`,
      remedy: "remove one of the imports, or move what both sides need into a file of its own"
    }))
  }
};

// rules/inheritance-cycle.ts
var inheritance_cycle_default = {
  id: "inheritance-cycle",
  summary: "A config or project is its own ancestor.",
  level: "error",
  checks: {
    graph: cycles("inherits", "extends", (cycle, { tool }) => ({
      message: `the parents form a cycle (${showCycle(cycle)})${consequence(cycle, tool)}`,
      remedy: "remove one of the links, or move the common settings into a base of their own"
    }))
  }
};

// rules/internal-error.ts
var internal_error_default = {
  id: "internal-error",
  summary: "buildlint itself failed on a build, so that build is not checked.",
  level: "error",
  meansUnchecked: true,
  checks: {
    "internal-error": ({ description }) => ({
      message: `buildlint failed on this build, which says nothing about your files: ${description}`,
      remedy: "report it to the maintainers of buildlint; until then, exclude the file"
    })
  }
};

// rules/invalid-inherited-element.ts
var invalid_inherited_element_default = {
  id: "invalid-inherited-element",
  summary: "A setting is handed down by inheritance, and silently has no effect where it arrives.",
  level: "warning",
  checks: {
    loss: ({ handover, because }, { tool }) => {
      if (!handover) return void 0;
      const { element, from, to, at, isTolerated } = handover;
      const fault = isTolerated ? `${from} hands ${element} to ${to}, where it is not valid` : `${tool} drops ${element} on the way from ${from} to ${to}`;
      return {
        message: because ? `${fault}: ${because}` : fault,
        remedy: `set ${element} where it takes effect, or remove it`,
        at,
        key: element
      };
    }
  }
};

// rules/invalid-value.ts
var invalid_value_default = {
  id: "invalid-value",
  summary: "A value is not of the type, or not among the choices, that its setting takes.",
  level: "error",
  checks: {
    "invalid-value": (fact, { tool, word }) => {
      const { suggestion, fix } = respell(fact.value, fact.allowed, fact.at);
      const fault = fact.value ? `${quote(fact.value)} is not valid for ${fact.what}` : `${fact.what} has no value`;
      const expected = word(fact.reason).expected ?? listOf((fact.allowed ?? []).map(quote), "or");
      return {
        message: fault + consequence(fact, tool) + suggestion,
        remedy: expected ? `use ${expected}` : "correct the value",
        key: fact.value,
        fix
      };
    }
  }
};

// rules/limit-exceeded.ts
var limit_exceeded_default = {
  id: "limit-exceeded",
  summary: "A file or build is past one of the limits of buildlint, so it is not checked in full.",
  level: "warning",
  meansUnchecked: true,
  checks: {
    "limit-exceeded": ({ limit }) => {
      const { most, of } = LIMITS[limit];
      return {
        message: `the limit of ${most} ${of} is exceeded, so this build is not checked in full`,
        remedy: "split or simplify it, or exclude it in .buildlint.yml",
        key: limit
      };
    }
  }
};

// rules/missing-path.ts
var missing_path_default = {
  id: "missing-path",
  summary: "A file or folder that the build needs does not exist.",
  level: "error",
  checks: {
    reference: missing("path", (fact, { tool }) => {
      if (fact.outcome === "unknown") return notInWorkspace(fact, tool);
      const subject = `${fact.what} ${quote(fact.name)}`;
      if (fact.exists) {
        return { message: `${subject} is not usable${consequence(fact, tool)}`, key: fact.name };
      }
      const { suggestion, fix } = respell(fact.name, fact.candidates, fact.at);
      return {
        message: `${subject} does not exist${consequence(fact, tool)}${suggestion}`,
        remedy: `correct the path, or add the ${fact.what}`,
        key: fact.name,
        fix
      };
    })
  }
};

// rules/recursive-variable.ts
var recursive_variable_default = {
  id: "recursive-variable",
  summary: "A variable is defined in terms of itself.",
  level: "error",
  checks: {
    graph: cycles("reads", "refers to", (cycle, { tool }) => {
      const name = quote(cycle.edges[0]?.from.name ?? "");
      return {
        message: `${name} refers to itself (${showCycle(cycle)})${consequence(cycle, tool)}`,
        remedy: "give one of these a value that does not depend on the others"
      };
    })
  }
};

// rules/syntax-error.ts
var ID = "syntax-error";
var IN_WORDS = /* @__PURE__ */ new Map([
  ['"', "a double quote"],
  ["'", "a single quote"],
  ["\\", "a backslash"],
  [" ", "a space"],
  ["	", "a tab"],
  ["\r", "a carriage return"],
  ["\n", "the end of the line"],
  ["\r\n", "the end of the line"]
]);
var EXPECTED_IN_WORDS = new Map([
  ...[...IN_WORDS].map(([token, words]) => [JSON.stringify(token), words]),
  ["end of input", "the end of the file"]
]);
var syntax_error_default = {
  id: ID,
  summary: "The file does not follow the grammar of its format.",
  level: "error",
  checks: {
    "syntax-error": (fact, { tool }) => {
      const { message, remedy } = fact.cause ? commonCause(fact) : mismatch(fact);
      return {
        message: message + consequence(fact, tool),
        remedy,
        key: keyAt(fact.at),
        formerly: formersOf(fact)
      };
    }
  }
};
function keyAt(at) {
  return isSpan(at) ? at.source.lineText(lineOf(at)).trim() : void 0;
}
function formersOf({ at, releasedAt }) {
  if (!releasedAt || releasedAt === at) return void 0;
  return [{ rule: ID, at: releasedAt, key: keyAt(releasedAt) }];
}
function mismatch({ found, expected = [], problem }) {
  const actual = describe(found);
  if (problem !== void 0 || expected.length === 0) {
    return { message: problem ?? `${actual} cannot stand here`, remedy: "correct or remove it" };
  }
  const wanted = new Set(expected.map((token) => EXPECTED_IN_WORDS.get(token) ?? token));
  return {
    message: `expected ${listOf([...wanted], "or")} but found ${actual}`,
    remedy: "correct this statement, or the end of the one before it"
  };
}
function describe(found) {
  if (found === void 0) return "the end of the file";
  if (/^".*"$/.test(found)) return `the string ${quote(found.slice(1, -1))}`;
  return IN_WORDS.get(found) ?? quote(found);
}
function commonCause({ cause, found = "" }) {
  const codePoint = (found.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0");
  switch (cause) {
    case "utf16":
      return { message: "the file is saved as UTF-16", remedy: "save it as UTF-8 without a BOM" };
    case "conflict-marker":
      return {
        message: `${quote(found)} is a merge conflict marker`,
        remedy: "resolve the conflict and remove the markers"
      };
    case "typographic-quote":
      return {
        message: `${quote(found)} (U+${codePoint}) is a typographic quote`,
        remedy: "use a straight quote"
      };
    default:
      return {
        message: `the invisible character U+${codePoint} is not white space in this format`,
        remedy: "remove it, or replace it with a plain space"
      };
  }
}

// rules/undefined-variable.ts
var undefined_variable_default = {
  id: "undefined-variable",
  summary: "A variable is read where it has no value.",
  level: "error",
  checks: {
    reference: missing("variable", (fact, { tool }) => {
      const subject = `variable ${quote(fact.name)}`;
      if (fact.outcome === "unknown") {
        return {
          message: `${subject} gets no value from the build files${consequence(fact, tool)}`,
          key: fact.name,
          cause: fact.name
        };
      }
      const { suggestion, fix } = respell(fact.name, fact.candidates, fact.at);
      return {
        message: `${subject} is not defined here${consequence(fact, tool)}${suggestion}`,
        remedy: "correct the name, or define the variable",
        key: fact.name,
        fix
      };
    })
  }
};

// rules/unknown-element.ts
var unknown_element_default = {
  id: "unknown-element",
  summary: "An element, attribute, package or target type does not exist in that place.",
  level: "error",
  checks: {
    reference: missing("element", (fact, { tool }) => {
      const { suggestion, fix } = respell(fact.name, fact.candidates, fact.at);
      const place = fact.within ? ` in ${fact.within}` : "";
      const fault = `there is no ${fact.what} ${quote(fact.name)}${place}`;
      return {
        message: fault + consequence(fact, tool) + suggestion,
        remedy: "correct the name, or move it to where it belongs",
        key: fact.name,
        fix
      };
    })
  }
};

// rules/unknown-parent.ts
var unknown_parent_default = {
  id: "unknown-parent",
  summary: "A config, template, target or project inherits from one that is not found.",
  level: "error",
  checks: {
    reference: missing("parent", (fact, { tool }) => {
      const subject = `${quote(fact.within ?? "")} inherits from ${fact.what} ${quote(fact.name)}`;
      if (fact.outcome === "unknown") {
        return {
          message: `${subject}, which is ${absence(fact)}${consequence(fact, tool)}`,
          key: fact.name,
          cause: fact.name
        };
      }
      const { suggestion, fix } = respell(fact.name, fact.candidates, fact.at);
      return {
        message: `${subject}, which is not found${consequence(fact, tool)}${suggestion}`,
        remedy: `correct the name, or define the ${fact.what}`,
        key: fact.name,
        fix
      };
    })
  }
};

// rules/unknown-reference.ts
var unknown_reference_default = {
  id: "unknown-reference",
  summary: "A name refers to a config, target, project, package or type that is not visible there.",
  level: "error",
  checks: {
    reference: missing("name", (fact, { tool }) => {
      const { suggestion, fix } = respell(fact.name, fact.candidates, fact.at);
      const fault = `${fact.what} ${quote(fact.name)} is not known here`;
      return {
        message: fault + consequence(fact, tool) + suggestion,
        remedy: `correct the name, or define the ${fact.what}`,
        key: fact.name,
        fix
      };
    })
  }
};

// rules/unreadable-file.ts
var CAUSES = {
  folder: ["is a folder with the name of a build file", "rename it"],
  "dangling-link": ["is a link that leads nowhere", "correct or remove the link"],
  outside: ["is a link that leads out of the workspace", "put its target in the workspace"],
  "not-a-file": ["is not a regular file", "replace it with a file"],
  "no-access": ["cannot be read", "check its permissions"],
  "not-fetched": [
    "is outside the sparse checkout, and git cannot fetch it",
    "add it to the checkout"
  ]
};
var UNDECODABLE_NAME = ["has a name that is not UTF-8", "rename it"];
var unreadable_file_default = {
  id: "unreadable-file",
  summary: "A build file cannot be read, so it is not checked.",
  level: "warning",
  meansUnchecked: true,
  checks: {
    "unreadable-file": ({ at, why }) => {
      const [state, remedy] = at.path.includes("\uFFFD") ? UNDECODABLE_NAME : CAUSES[why];
      return {
        message: `${quote(at.path)} ${state}, so it is not checked`,
        remedy: `${remedy}, or exclude it in .buildlint.yml`
      };
    },
    "hidden-fault": ({ path }) => ({
      message: `this build needs ${quote(path)}, which is excluded from reports but is broken, so what depends on it is not checked`,
      outcome: "unknown",
      key: path,
      cause: path
    })
  }
};

// rules/unresolved-import.ts
var unresolved_import_default = {
  id: "unresolved-import",
  summary: "An imported file or project is not found.",
  level: "error",
  checks: {
    reference: missing("import", (fact, { tool }) => {
      if (fact.outcome === "unknown") return notInWorkspace(fact, tool);
      const subject = `${fact.what} ${quote(fact.name)}`;
      const { suggestion, fix } = respell(fact.name, fact.candidates, fact.at);
      const misplaced = fact.hasNamesake ? "is spelt otherwise on disk" : "is not where it is named";
      const state = fact.outcome === "accepted" ? misplaced : "is not found";
      return {
        message: `${subject} ${state}${consequence(fact, tool)}${suggestion}`,
        remedy: `correct the name, or add the ${fact.what}`,
        key: fact.name,
        fix
      };
    })
  }
};

// rules/unsupported-pattern.ts
var unsupported_pattern_default = {
  id: "unsupported-pattern",
  summary: "A valid pattern cannot be matched in linear time, so what it matches is unknown.",
  level: "note",
  meansUnchecked: true,
  checks: {
    "unsupported-pattern": ({ pattern }) => ({
      message: `pattern ${quote(pattern)} cannot be matched in linear time, so what depends on it is not checked`,
      key: pattern
    })
  }
};

// rules/unused-ignore.ts
var unused_ignore_default = {
  id: "unused-ignore",
  summary: "An ignore comment suppresses nothing, or names no rule.",
  level: "warning",
  checks: {
    "unused-ignore": ({ at, rule, candidates }) => {
      if (rule === void 0) {
        return {
          message: "this ignore comment names no rule, so it suppresses nothing",
          remedy: 'add the id of the rule, as in "buildlint-ignore missing-path: generated"'
        };
      }
      if (!candidates) {
        return {
          message: `there is no finding of ${rule} here for this comment to suppress`,
          remedy: "remove the comment, or put it right above the statement that it is meant for",
          key: rule
        };
      }
      const { suggestion, fix } = respell(rule, candidates, at);
      return {
        message: `there is no rule ${quote(rule)}, so this comment suppresses nothing${suggestion}`,
        remedy: 'use an id that "buildlint rules" lists',
        key: rule,
        fix
      };
    }
  }
};

// rules/index.ts
var sharedRules = [
  duplicate_definition_default,
  import_cycle_default,
  inheritance_cycle_default,
  internal_error_default,
  invalid_inherited_element_default,
  invalid_value_default,
  limit_exceeded_default,
  missing_path_default,
  recursive_variable_default,
  syntax_error_default,
  undefined_variable_default,
  unknown_element_default,
  unknown_parent_default,
  unknown_reference_default,
  unreadable_file_default,
  unresolved_import_default,
  unsupported_pattern_default,
  unused_ignore_default
];

module.exports = {
  sharedRules,
  FORMATS,
  isBuildName
};
