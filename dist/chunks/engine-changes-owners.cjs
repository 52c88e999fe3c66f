'use strict';
const {
  childStatements
} = require("./syntax-walk.cjs");
const {
  cached,
  lazy
} = require("./base-collections.cjs");
const {
  textOf
} = require("./base-source.cjs");

// src/engine/changes/owners.ts
var Owners = class {
  constructor(resolution) {
    this.resolution = resolution;
  }
  /** The innermost. */
  at({ file, line, column = 1 }) {
    const owners = this.#inFile(file);
    const offset = line === void 0 ? void 0 : owners[0]?.span.source.offsetOf({ line, column });
    if (offset === void 0) return void 0;
    return owners.findLast(({ span }) => span.start <= offset && offset < span.end)?.name;
  }
  has(file, name) {
    return this.#namesIn(file).has(name);
  }
  #trees = lazy(() => {
    const files = this.resolution.formats.flatMap((format) => format.files);
    return new Map(files.map(({ path, tree }) => [path, tree]));
  });
  #inFile = cached((file) => {
    return ownersIn(this.#trees().get(file)?.statements ?? [], "");
  });
  #namesIn = cached((file) => new Set(this.#inFile(file).map(({ name }) => name)));
};
function ownersIn(statements, outer) {
  return statements.flatMap((statement) => {
    const own = ownName(statement);
    const name = own === void 0 ? outer : `${outer}\0${own}`;
    const inner = ownersIn(childStatements(statement), name);
    return own === void 0 ? inner : [{ name, span: statement.span }, ...inner];
  });
}
function ownName(statement) {
  if (statement.kind === "unit") return statement.name?.text;
  if (statement.kind !== "import" || !statement.target) return void 0;
  return textOf(statement.target.span).split(";", 1)[0];
}

module.exports = {
  Owners
};
