'use strict';
const {
  selectPaths
} = require("./cli-select.cjs");
const {
  generated_version_default,
  textFindings,
  textReport
} = require("./report-text.cjs");
const {
  toJson
} = require("./report-json.cjs");
const {
  choice,
  partsUsed,
  repositoryContext,
  terminalContext,
  topContext,
  whenRunIsLong
} = require("./cli-session.cjs");
const {
  EXIT,
  emit,
  inform
} = require("./cli-output.cjs");
require("./get-east-asian-width.cjs");
const {
  writeStdout
} = require("./cli-stdout.cjs");
const {
  tally
} = require("./report-tally.cjs");
require("./report-context.cjs");
require("./engine-coverage.cjs");
require("./engine-skipped-paths.cjs");
require("./engine-filters-baseline.cjs");
const {
  analyse
} = require("./engine-resolve.cjs");
require("./engine-judge.cjs");
require("./rules-syntax-error.cjs");
const {
  INTERNAL_ERROR,
  SEVERITY
} = require("./engine-finding.cjs");
require("./workspace-tracking.cjs");
const {
  GitError
} = require("./workspace-git-error.cjs");
require("./workspace-overlay.cjs");
require("./workspace-encoding.cjs");
const {
  UsageError,
  messageOf
} = require("./engine-usage-error.cjs");
require("./rule-ids.cjs");
require("./workspace-glob.cjs");
require("./base-path-set.cjs");
require("./syntax-parse.cjs");
require("./rules-queries.cjs");
require("./syntax-walk.cjs");
require("./rules-wording.cjs");
require("./syntax-mismatch.cjs");
require("./rules-phrases.cjs");
require("./base-cycles.cjs");
require("./syntax-matcher.cjs");
require("./base-limits.cjs");
require("./base-collections.cjs");
require("./base-source.cjs");
require("./syntax-syntax-fault.cjs");
const {
  didYouMean,
  listOf,
  nearest,
  quote
} = require("./fastest-levenshtein.cjs");
const {
  __export
} = require("./helpers.cjs");

// src/cli/arguments.ts
const { existsSync } = require("node:fs");
const { parseArgs } = require("node:util");

// src/cli/options.ts
var WHAT_TO_READ = {
  since: {
    type: "string",
    help: ["--since REF", "only findings that the git revision REF does not have"]
  },
  staged: { type: "boolean", help: ["--staged", "PATH plus what is staged in git, deletions too"] },
  main: { type: "string", help: ["--main FILE", "only the build that starts at FILE"] },
  root: {
    type: "string",
    help: [
      "--root DIR",
      "the workspace; by default the nearest folder upward that has\n.buildlint.yml or .git"
    ]
  },
  config: { type: "string", help: ["--config FILE", "instead of .buildlint.yml"] },
  "no-cache": {
    type: "boolean",
    help: ["--no-cache", "neither use nor keep the result of a run on named files"]
  }
};
var FOR_THE_TOOL = {
  external: {
    type: "string",
    short: "X",
    multiple: true,
    help: ["-X NAME=VALUE", "an external of GNAT projects; may be repeated"]
  },
  adapt: {
    type: "string",
    multiple: true,
    help: ["--adapt NAME", "an adapt for bake; may be repeated"]
  },
  "main-config": {
    type: "string",
    help: ["--main-config NAME", "the main config for bake, or the configuration for Bakefile"]
  },
  toolset: { type: "string", help: ["--toolset NAME", "the toolset for Bakefile"] },
  os: {
    type: "string",
    help: ["--os NAME", "the system for bake, GNAT projects and mulle-bootstrap"]
  }
};
var OUTPUT = {
  format: {
    type: "string",
    help: ["--format FORMAT", "FORMAT:FILE writes to FILE; may be repeated"]
  },
  output: { type: "string", help: ["--output FILE", "instead of standard output"] },
  "fail-on": { type: "string", help: ["--fail-on LEVEL", "error (the default), warning or never"] },
  quiet: {
    type: "boolean",
    help: ["--quiet", "only errors, and warnings if they fail the run; no closing count"]
  }
};
var FIXES = {
  fix: {
    type: "boolean",
    help: ["--fix", "apply the fixes that cannot change what a working build does"]
  },
  "fix-unsafe": { type: "boolean", help: ["--fix-unsafe", "also apply those that can"] }
};
var OPTION_GROUPS = {
  "What to read": WHAT_TO_READ,
  "What the real tool would be given": FOR_THE_TOOL,
  Output: OUTPUT,
  Fixes: FIXES
};
var OPTIONS = {
  ...WHAT_TO_READ,
  ...FOR_THE_TOOL,
  ...OUTPUT,
  ...FIXES,
  lsp: { type: "boolean" },
  stdio: { type: "boolean" },
  clientProcessId: { type: "string" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean" }
};

// src/cli/output-plan.ts
var WITH_FILE = /^(\w+)[:=](.*)$/s;
function planOutputs(given, formats) {
  const flags = given.filter(({ name }) => name === "format" || name === "output");
  const isCompact = ({ name, value = "" }) => name === "format" && WITH_FILE.test(value);
  const compact = valuesOf(flags.filter(isCompact), "format").map(
    (value) => compactOutput(value, formats)
  );
  const plain = flags.filter((flag) => !isCompact(flag));
  if (plain.length === 0 && compact.length > 0) return { outputs: compact };
  const pairs = asPairs(plain);
  const asked = (pairs ?? [plain]).map(lastValues);
  const kept = asked.filter(
    (output) => asked.findLast(({ file }) => file === output.file) === output
  );
  const outputs = kept.map(({ format, file }) => ({
    format: choice("--format", format, formats),
    file
  }));
  const namesFile = flags.length > plain.length || plain.some(({ name }) => name === "output");
  const dropped = valuesOf(plain, "format").find(
    (format) => !outputs.some((output) => output.format === format)
  );
  return {
    outputs: [...outputs, ...compact],
    ...namesFile && dropped !== void 0 && { caution: overriddenCaution(dropped) }
  };
}
function compactOutput(value, formats) {
  const [, format, file] = WITH_FILE.exec(value) ?? [];
  if (!file) throw new UsageError(`--format ${quote(value)} needs a file after the format`);
  if (file === "-") throw new UsageError(`for standard output, write --format ${format} alone`);
  return { format: choice("--format", format, formats), file };
}
function asPairs(flags) {
  const pairs = flags.flatMap((_, index) => index % 2 ? [] : [flags.slice(index, index + 2)]);
  const arePairs = pairs.every(([first, second]) => second && first?.name !== second.name);
  return arePairs && pairs.length > 0 ? pairs : void 0;
}
function lastValues(flags) {
  return { format: valuesOf(flags, "format").at(-1), file: valuesOf(flags, "output").at(-1) };
}
function valuesOf(flags, wanted) {
  return flags.filter(({ name }) => name === wanted).flatMap(({ value }) => value ?? []);
}
function overriddenCaution(format) {
  return `${quote(format)} is not written, since a later --format replaces it; for several outputs, give each file its own --format FORMAT:FILE`;
}

// src/cli/shapes.ts
var OF_WORKSPACE = [
  "root",
  "config",
  "external",
  "adapt",
  "main-config",
  "toolset",
  "os"
];
var OF_OUTPUT = ["format", "output"];
var OF_LINT = ["fail-on", "quiet", "since", "staged", "fix", "fix-unsafe"];
var COMMANDS = {
  lint: {
    operands: [0, Infinity],
    usage: "[PATH...]",
    summary: "check every build that these files or folders take part in",
    details: "Finds the mistakes that inheritance hides in bake, Bakefile, GNAT project and\nmulle-bootstrap build files.",
    formats: ["text", "json", "sarif", "github", "gitlab", "markdown", "html"],
    options: [...OF_WORKSPACE, ...OF_OUTPUT, ...OF_LINT, "main", "no-cache"],
    examples: [
      ["--since main", "what is new since the branch main"],
      ["--format text --format html:audit.html", "a log and a page from one run"]
    ]
  },
  explain: {
    operands: [0, 2],
    usage: "explain UNIT [KEY]",
    summary: "effective settings, where each came from, and what was dropped",
    details: "Shows the effective settings of a config, target, project or repository, where each came\nfrom, and what was dropped. KEY is a setting, the start of some, or a word in them.",
    formats: ["text", "json"],
    options: [...OF_WORKSPACE, ...OF_OUTPUT, "main"],
    examples: [
      ["explain", "list the units"],
      ["explain app switches -X MODE=release", "a GNAT project's switches in one scenario"]
    ]
  },
  diff: {
    operands: [1, 1],
    usage: "diff REF",
    summary: "how effective settings differ from a git revision",
    details: "Shows how the effective settings differ from those of the git revision REF.\nThe exit status is 0 whether or not they do.",
    formats: ["text", "json", "markdown"],
    options: [...OF_WORKSPACE, ...OF_OUTPUT, "main"],
    examples: [["diff HEAD", "what the changes that are not committed do"]]
  },
  graph: {
    operands: [0, Infinity],
    usage: "graph [PATH...]",
    summary: "inheritance and imports",
    details: "Draws inheritance and imports. With paths, it keeps the units in them, all that those\nbuild on, and all that builds on them.",
    formats: ["mermaid", "dot"],
    options: [...OF_WORKSPACE, ...OF_OUTPUT, "main"],
    examples: [["graph lib --format dot --output lib.dot", "the units around lib, for Graphviz"]]
  },
  rules: {
    operands: [0, 1],
    usage: "rules [ID]",
    summary: "the list of rules, or one rule's page",
    details: "Lists the rules, or shows one rule's reason and examples.",
    formats: ["text", "json", "markdown"],
    options: OF_OUTPUT,
    idle: ["root"],
    examples: [["rules missing-path", "the page of that rule"]]
  },
  baseline: {
    operands: [0, 0],
    usage: "baseline",
    summary: "record today's findings, so that only new ones count",
    details: "Records today's findings in .buildlint-baseline.json, so that only new ones count.\nCommit that file.",
    formats: ["text"],
    options: [...OF_WORKSPACE, "quiet"],
    effects: { quiet: "no count of what was recorded" },
    examples: [["baseline", "accept every finding of the workspace"]]
  }
};
var SERVER = {
  operands: [0, 0],
  usage: "--lsp",
  summary: "the language server, on standard input and output",
  formats: [],
  options: ["lsp"],
  // Clients add them by habit.
  idle: ["stdio", "clientProcessId"]
};

// src/cli/arguments.ts
var SUBCOMMANDS = Object.keys(COMMANDS).filter((name) => name !== "lint");
function parseInvocation(given) {
  const args = protectDashedFiles(given);
  const settings = { args, options: OPTIONS, allowPositionals: true };
  const { tokens } = parseArgs({ ...settings, strict: false, tokens: true });
  const firstOperand = tokens.find(({ kind }) => kind !== "option");
  const name = firstOperand?.kind === "positional" ? firstOperand.value : "";
  const command = SUBCOMMANDS.includes(name) ? name : "lint";
  const options = tokens.filter((token) => token.kind === "option");
  for (let $items = options, $index = 0; $index < $items.length; $index++) {
    const option = $items[$index];
    checkOption(option, args, command);
  }
  const { values: flags, positionals } = parseArgs(settings);
  const operands = command === "lint" ? positionals : positionals.slice(1);
  const shape = COMMANDS[command];
  if (flags.help || flags.version) return { command, operands, flags, outputs: [] };
  if (flags.lsp) {
    checkShape(SERVER, positionals, flags);
    return { command, operands, flags, outputs: [] };
  }
  if (command === "lint") checkNotMisspeltCommand(name);
  checkShape(shape, operands, flags);
  return { command, operands, flags, ...planOutputs(options, shape.formats) };
}
function protectDashedFiles(args) {
  return args.map((arg) => {
    const isFlag = arg === "--" || Object.hasOwn(OPTIONS, arg.slice(2)) || /^-[Xh]$/.test(arg);
    return arg.startsWith("-") && !isFlag && existsSync(arg) ? `./${arg}` : arg;
  });
}
function checkOption(token, args, command) {
  const { name, rawName, value, inlineValue } = token;
  if (!Object.hasOwn(OPTIONS, name)) {
    const written = args[token.index]?.split("=")[0] ?? rawName;
    const names = command === "lint" ? Object.keys(OPTIONS) : [...COMMANDS[command].options, "help"];
    const flags = names.map((option) => `--${option}`);
    const help = command === "lint" ? "--help" : `${command} --help`;
    const hint = didYouMean(nearest(written, flags)) || `; "buildlint ${help}" lists them`;
    throw new UsageError(`there is no option ${quote(written)}${hint}`);
  }
  if (OPTIONS[name].type === "boolean") {
    if (value !== void 0) throw new UsageError(`${rawName} takes no value`);
  } else if (!value || !inlineValue && /^-./.test(value)) {
    throw new UsageError(`${rawName} needs a value`);
  }
}
function checkNotMisspeltCommand(word) {
  const suggestion = didYouMean(nearest(word, SUBCOMMANDS));
  if (suggestion && !existsSync(word)) {
    throw new UsageError(`${quote(word)} is neither a command nor a path${suggestion}`);
  }
}
function checkShape(shape, operands, flags) {
  const [least, most] = shape.operands;
  if (operands.length < least || operands.length > most) {
    const fault = operands.length < least ? "an argument is missing" : "too many arguments";
    throw new UsageError(`${fault}; the usage is "buildlint ${shape.usage}"`);
  }
  const taken = [...shape.options, ...shape.idle ?? []];
  const stray = Object.keys(flags).find((name) => !taken.includes(name));
  if (stray) throw new UsageError(`--${stray} does not go with "buildlint ${shape.usage}"`);
}

// src/cli/commands/lint.ts
var lint_exports = {};
__export(lint_exports, {
  run: () => run
});

// src/engine/threshold.ts
var THRESHOLDS = ["error", "warning", "never"];
function fails({ level }, threshold) {
  return threshold !== "never" && SEVERITY[level] >= SEVERITY[threshold];
}

// src/cli/commands/lint.ts
async function run(invocation) {
  const { flags } = invocation;
  const threshold = choice("--fail-on", flags["fail-on"], THRESHOLDS);
  if (flags.staged && flags.main) throw new UsageError("--staged does not go with --main");
  let selection = await prepare(invocation);
  let areFixesWritten = true;
  if (flags.fix || flags["fix-unsafe"]) {
    const { fixAndTell } = await Promise.resolve().then(() => require("./cli-fixing.cjs"));
    areFixesWritten = await fixAndTell(selection.target, selection.linter, flags);
    selection = await prepare(invocation);
  }
  const { target, linter, remarks } = selection;
  const result = await linter(target);
  if (!flags.quiet) remarks(result).forEach(inform);
  const isShown = (finding) => !flags.quiet || finding.level === "error" || fails(finding, threshold);
  const shown = { ...result, findings: result.findings.filter(isShown) };
  const old = selection.grounds?.()?.review?.kept.filter(isShown) ?? [];
  await emit(invocation, (output) => render(output, { result: shown, old }, selection, flags));
  const isPrinted = invocation.outputs.some(({ file }) => file === void 0);
  if (!isPrinted && !flags.quiet) inform(tally(result));
  if (!areFixesWritten || result.findings.some(({ rule }) => rule === INTERNAL_ERROR)) {
    return EXIT.trouble;
  }
  return result.findings.some((finding) => fails(finding, threshold)) ? EXIT.findings : EXIT.clean;
}
async function prepare(invocation) {
  if (!invocation.flags.staged) return selectPaths(invocation);
  const { selectCommit } = await Promise.resolve().then(() => require("./cli-select-commit.cjs"));
  return selectCommit(invocation);
}
async function render(output, { result, old }, { target, overview: overview2, grounds, remarks }, flags) {
  switch (output.format) {
    case "json":
      return toJson(result);
    case "sarif": {
      const { sarifLog } = await Promise.resolve().then(() => require("./report-sarif.cjs"));
      return toJson(await sarifLog(result.findings, repositoryContext(target, flags)));
    }
    case "github": {
      const { githubReport } = await Promise.resolve().then(() => require("./report-annotations.cjs"));
      return githubReport(result, repositoryContext(target, flags));
    }
    case "gitlab": {
      const { codeQualityReport } = await Promise.resolve().then(() => require("./report-gitlab.cjs"));
      return toJson(codeQualityReport([...old, ...result.findings], topContext(target)));
    }
    case "markdown": {
      const { markdownReport } = await Promise.resolve().then(() => require("./report-markdown.cjs"));
      return markdownReport(result, repositoryContext(target, flags));
    }
    case "html": {
      const { htmlReport } = await Promise.resolve().then(() => require("./report-html.cjs"));
      return htmlReport({
        ...grounds?.() ?? { analysis: await analyse(target) },
        result,
        remarks: remarks(result),
        context: repositoryContext(target, flags)
      });
    }
    default: {
      const context = terminalContext(target, output);
      if (flags.quiet) return textFindings(result.findings, context);
      const isIdle = flags.staged && result.files.length + result.findings.length === 0;
      return isIdle ? "The commit has no build file to check, and harms no build.\n" : textReport(result, context, overview2?.());
    }
  }
}

// src/cli/help.ts
var OPTION_WIDTH = 18;
var EXIT_STATUS = `Exit status: 0 nothing at the failing level, 1 findings, 2 wrong usage, a bad configuration
or baseline, or an internal fault.`;
function helpOf(command) {
  const shape = COMMANDS[command];
  const isGeneral = command === "lint";
  const examples = shape.examples.map(([args, effect]) => [`buildlint ${args}`, effect]);
  const paragraphs = [
    shape.details,
    isGeneral ? overview() : `Usage:
  buildlint ${shape.usage}`,
    ...optionSections(shape),
    section(examples.length > 1 ? "Examples" : "Example", examples),
    ...isGeneral ? [EXIT_STATUS] : []
  ];
  return `${paragraphs.join("\n\n")}
`;
}
function overview() {
  const rows = [
    ...[...Object.values(COMMANDS), SERVER].map(({ usage, summary }) => [usage, summary]),
    ["[COMMAND] --help", "this text, or a command's flags with an example; also -h"],
    ["--version", "the version"]
  ];
  return section(
    "Usage",
    rows.map(([usage, summary]) => [`buildlint ${usage}`, summary])
  );
}
function optionSections(shape) {
  return Object.entries(OPTION_GROUPS).flatMap(([title, options]) => {
    const rows = Object.entries(options).flatMap(([name, { help }]) => {
      if (!help || !shape.options.some((own) => own === name)) return [];
      const [usage, effect] = help;
      const values = name === "format" ? `${formatsOf(shape)};
` : "";
      return [[usage, values + (shape.effects?.[name] ?? effect)]];
    });
    return rows.length > 0 ? section(title, rows, OPTION_WIDTH) : [];
  });
}
function formatsOf({ formats: [first, ...others] }) {
  return listOf([`${first} (the default)`, ...others], "or");
}
function section(title, rows, leastWidth = 0) {
  const width = Math.max(leastWidth, ...rows.map(([term]) => term.length));
  const lines = rows.flatMap(
    ([term, meaning]) => meaning.split("\n").map((line, index) => `  ${(index ? "" : term).padEnd(width)}   ${line}`)
  );
  return [`${title}:`, ...lines].join("\n");
}

// src/cli/run.ts
var COMMANDS2 = {
  lint: () => lint_exports,
  explain: () => Promise.resolve().then(() => require("./cli-commands-explain.cjs")),
  diff: () => Promise.resolve().then(() => require("./cli-commands-diff.cjs")),
  graph: () => Promise.resolve().then(() => require("./cli-commands-graph.cjs")),
  rules: () => Promise.resolve().then(() => require("./cli-commands-rules.cjs")),
  baseline: () => Promise.resolve().then(() => require("./cli-commands-baseline.cjs"))
};
async function run2(args, bundleHash) {
  try {
    const invocation = parseInvocation(args);
    if (invocation.flags.help || invocation.flags.version) {
      await writeStdout(invocation.flags.help ? helpOf(invocation.command) : `${generated_version_default}
`);
      return EXIT.clean;
    }
    if (invocation.flags.lsp) return await (await Promise.resolve().then(() => require("../lsp.cjs"))).serve();
    const { outputs, caution } = invocation;
    if (outputs.length > 1) (await Promise.resolve().then(() => require("./cli-output-files.cjs"))).checkPlacesDiffer(outputs);
    if (caution !== void 0 && !invocation.flags.quiet) inform(caution);
    partsUsed.add(invocation.command);
    for (let $items = outputs, $index = 0; $index < $items.length; $index++) {
      const { format } = $items[$index];
      partsUsed.add(format);
    }
    const command = await COMMANDS2[invocation.command]();
    return await command.run({ ...invocation, bundleHash });
  } catch (thrown) {
    const isExpected = thrown instanceof UsageError || thrown instanceof GitError;
    inform(isExpected ? thrown.message : `internal fault: ${messageOf(thrown)}`);
    return EXIT.trouble;
  }
}
module.exports = {
  partsUsed,
  run: run2,
  whenRunIsLong
};
