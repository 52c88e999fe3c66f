#!/usr/bin/env node
var version = process.versions.node.split('.').map(Number);
if (version[0] > 20 || (version[0] === 20 && version[1] >= 12)) {
  require('./launch.cjs').launch('4bb0f0c34b68780c8b9e6e86dcdb536b');
} else {
  console.error(
    'buildlint: Node 20.12 or later is needed, and this is ' + process.versions.node +
      (process.env.PRE_COMMIT ? '; the hook id buildlint-node brings its own' : '')
  );
  process.exitCode = 2;
}
