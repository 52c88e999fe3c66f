import { expect, test } from 'vitest';
import { briefsIn } from '../support/workspace.js';

/** A project whose head is on line 1, and whose declarations follow one to a line. */
export function project(head, ...declarations) {
  const [, name] = /project (\S+)/.exec(head);
  return [`${head} is`, ...declarations, `end ${name};`, ''].join('\n');
}

/** A workspace with just `app.gpr`, whose declarations start on line 2. */
export function app(...declarations) {
  return { 'app.gpr': project('project App', ...declarations) };
}

export function empty(...paths) {
  return Object.fromEntries(paths.map((path) => [path, '']));
}

export function library(name, kind = 'static') {
  return `for Library_Name use "${name}"; for Library_Dir use "lib"; for Library_Kind use "${kind}";`;
}

export function inPackage(name, ...declarations) {
  return [`package ${name} is`, ...declarations, `end ${name};`].join('\n');
}

/** One line that declares the typed external MODE. */
export const MODE = 'type T is ("debug", "release"); Mode : T := external ("MODE", "debug");';

/** Each row is a title, the files, all the findings, and perhaps the gpr settings. */
export function testFindings(rows) {
  test.for(rows)('%s', async ([, files, expected, gpr = {}]) => {
    expect(await briefsIn(files, { config: { gpr } })).toEqual(expected);
  });
}
