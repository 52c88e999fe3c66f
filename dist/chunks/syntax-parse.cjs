'use strict';
const {
  childExpressions,
  childStatements,
  ownExpressions
} = require("./syntax-walk.cjs");
const {
  mismatchIn
} = require("./syntax-mismatch.cjs");
const {
  Faults,
  matchSpan
} = require("./syntax-matcher.cjs");
const {
  LIMITS,
  LimitExceeded,
  enforce
} = require("./base-limits.cjs");
const {
  conflictMarker,
  describeMismatch,
  savedAsUtf16
} = require("./syntax-syntax-fault.cjs");

// src/syntax/parse.ts
var LONGEST_ONCE_DIAGNOSED = 64 * 1024;
function parse(source, language) {
  if (source.encoding.startsWith("utf16")) return withoutTree(source, savedAsUtf16(source));
  try {
    if ("read" in language) {
      const result = language.read(source);
      return "statements" in result ? { tree: result, faults: [] } : withoutTree(source, result);
    }
    const root = matchSpan(language.grammar, language.startRule, wholeOf(source));
    if (!root) return parseBroken(source, language);
    const faults = new Faults();
    const tree = lower(root, language, faults);
    const { list } = faults;
    return { tree, faults: list[0] ? inOrder(list, list[0].at) : list };
  } catch (thrown) {
    if (isStackOverflow(thrown)) throw new LimitExceeded("nesting", { path: source.path });
    throw thrown;
  }
}
function withoutTree(source, fault) {
  return { tree: { source, statements: [] }, faults: [fault] };
}
function lower(root, language, faults) {
  const statements = faults.attempt(root, (file) => language.lower(file, faults)) ?? [];
  limitStatementNesting(statements, 0);
  return { source: root.source, statements };
}
function parseBroken(source, language) {
  const { tree, faults } = recover(source, language);
  const conflict = conflictMarker(source);
  if (conflict) return { tree, faults: [conflict] };
  const mismatch = mismatchIn(language.grammar, language.startRule, wholeOf(source));
  if (!mismatch) throw new Error("the matcher refuses a file that has no mismatch");
  const first = describeMismatch(source, mismatch);
  const diagnosed = () => first.cause ? first : language.diagnose?.(first, source) ?? first;
  const wasDiagnosed = !first.cause && source.text.length <= LONGEST_ONCE_DIAGNOSED;
  const releasedAt = wasDiagnosed ? language.releasedPlace?.(first) ?? first.at : first.at;
  return { tree, faults: inOrder(faults.length > 0 ? faults : [diagnosed()], releasedAt) };
}
function recover(source, language) {
  const nothing = { tree: { source, statements: [] }, faults: [] };
  const { recovery } = language.grammar;
  try {
    const root = recovery && matchSpan(recovery, language.startRule, wholeOf(source));
    if (!root) return nothing;
    const faults = new Faults();
    language.slipsIn?.(root, faults);
    return { tree: lower(root, language, faults), faults: faults.list };
  } catch (thrown) {
    if (thrown instanceof LimitExceeded || isStackOverflow(thrown)) return nothing;
    throw thrown;
  }
}
function inOrder(faults, releasedAt) {
  return faults.map((fault) => ({ ...fault, releasedAt })).sort((a, b) => a.at.start - b.at.start);
}
function wholeOf(source) {
  return source.span(0, source.text.length);
}
function findComments(source, language) {
  if ("comments" in language) return language.comments(source);
  const commentsIn = (node) => node.rule === "comment" ? [node.span] : node.children.flatMap(commentsIn);
  const scan = matchSpan(language.grammar, "commentScan", wholeOf(source));
  return scan ? commentsIn(scan) : [];
}
function isStackOverflow(thrown) {
  return thrown instanceof RangeError && thrown.message.includes("call stack");
}
function limitStatementNesting(statements, depth) {
  for (let $items = statements, $index = 0; $index < $items.length; $index++) {
    const statement = $items[$index];
    {
      const { span } = statement;
      enforce("nesting", depth, span);
      if (span.end - span.start > LIMITS.nesting.most)
        limitExpressionNesting(ownExpressions(statement), 0);
      const children = childStatements(statement);
      if (children.length > 0) limitStatementNesting(children, depth + 1);
    }
  }
}
function limitExpressionNesting(expressions, depth) {
  for (let $items = expressions, $index = 0; $index < $items.length; $index++) {
    const expression = $items[$index];
    {
      enforce("nesting", depth, expression.span);
      limitExpressionNesting(childExpressions(expression), depth + 1);
    }
  }
}

module.exports = {
  parse,
  findComments,
  isStackOverflow
};
