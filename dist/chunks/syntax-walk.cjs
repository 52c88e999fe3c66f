'use strict';
const {
  concatMap,
  mapPresent
} = require("./base-collections.cjs");

// src/syntax/walk.ts
var NONE = [];
function childStatements(statement) {
  if (statement.kind !== "conditional" || statement.branches.length === 0) return statement.body;
  return statement.body.concat(concatMap(statement.branches, (branch) => branch.body));
}
function ownExpressions(statement) {
  const { attributes } = statement;
  const operands = operandsOf(statement);
  if (attributes.length === 0) return operands;
  return mapPresent(attributes, ({ value }) => value).concat(operands);
}
function operandsOf(statement) {
  switch (statement.kind) {
    case "unit":
      return NONE;
    case "assignment":
      return present(statement.index, statement.value);
    case "conditional":
      return present(statement.subject).concat(
        concatMap(statement.branches, (branch) => branch.labels)
      );
    case "import":
      return present(statement.target);
    case "directive":
      return statement.arguments;
  }
}
function present(first, second) {
  if (first && second) return [first, second];
  const only = first ?? second;
  return only ? [only] : NONE;
}
function childExpressions(expression) {
  switch (expression.kind) {
    case "text":
      return NONE;
    case "reference":
      return present(expression.computed, expression.index);
    case "list":
      return expression.items;
    case "join":
      return expression.parts;
    case "call":
      return expression.arguments;
  }
}
function allStatements(statements) {
  return flatten(statements, childStatements);
}
function withSubexpressions(expressions) {
  return flatten(expressions, childExpressions);
}
function referencesIn(expression) {
  if (expression.kind === "text") return [];
  return withSubexpressions([expression]).filter((part) => part.kind === "reference");
}
function allExpressions(statements) {
  return withSubexpressions(concatMap(allStatements(statements), ownExpressions));
}
function flatten(nodes, childrenOf, found = []) {
  for (let $items = nodes, $index = 0; $index < $items.length; $index++) {
    const node = $items[$index];
    {
      found.push(node);
      const children = childrenOf(node);
      if (children.length > 0) flatten(children, childrenOf, found);
    }
  }
  return found;
}

module.exports = {
  childStatements,
  ownExpressions,
  childExpressions,
  allStatements,
  withSubexpressions,
  referencesIn,
  allExpressions
};
