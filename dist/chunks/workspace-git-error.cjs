'use strict';
// src/workspace/git-error.ts
var GitError = class extends Error {
  constructor() {
    super(...arguments);
    this.name = "GitError";
  }
};

module.exports = {
  GitError
};
