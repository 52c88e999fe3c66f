'use strict';
// src/engine/usage-error.ts
var UsageError = class extends Error {
  constructor() {
    super(...arguments);
    this.name = "UsageError";
  }
};
function faultInFile(at, message) {
  return Object.assign(new UsageError(message), { at });
}
function messageOf(thrown) {
  return thrown instanceof Error ? thrown.message : String(thrown);
}

module.exports = {
  UsageError,
  faultInFile,
  messageOf
};
