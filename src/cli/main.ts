#!/usr/bin/env node
import { lint } from '../index.js';

const root = process.argv[process.argv.indexOf('--root') + 1] ?? '.';
for (const found of (await lint({ cwd: root })).findings) {
  console.log(`${found.file}:${found.line ?? 0}: ${found.level}: ${found.message} [${found.rule}]`);
}
