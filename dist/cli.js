#!/usr/bin/env node
var version = process.versions.node.split('.').map(Number);
if (version[0] > 20 || (version[0] === 20 && version[1] >= 12)) {
  require('./launch.cjs').launch('03aa9266b6363f28d9dba1b1167ffc91');
} else {
  console.error(
    'buildlint: Node 20.12 or later is needed, and this is ' + process.versions.node +
      (process.env.PRE_COMMIT ? '; the hook id buildlint-node brings its own' : '')
  );
  process.exitCode = 2;
}
