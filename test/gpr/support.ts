import { expect, test } from 'vitest';
import { briefsIn, explainIn } from '../support/workspace.js';

/** A project whose head is on line 1, and whose declarations follow one to a line. */
export function project(head, ...declarations) {
  const [, name] = /project (\S+)/.exec(head);
  return [`${head} is`, ...declarations, `end ${name};`, ''].join('\n');
}

/** A workspace with just `app.gpr`, whose declarations start on line 2. */
export function app(...declarations) {
  return { 'app.gpr': project('project App', ...declarations) };
}

export function headed(head, ...declarations) {
  return { 'app.gpr': project(head, ...declarations) };
}

export function common(...declarations) {
  return { 'common.gpr': project('abstract project Common', ...declarations) };
}

export function importing(...declarations) {
  return { 'app.gpr': project('with "common"; project App', ...declarations) };
}

export function extending(...declarations) {
  return { 'app.gpr': project('project App extends "common"', ...declarations) };
}

/** A project in a folder of its own, with one source. A bare name in its head is another part. */
export function part(head, ...declarations) {
  const name = /project (\w+)/.exec(head)[1].toLowerCase();
  const withPaths = head.replace(/"(\w+)"/g, '"../$1/$1.gpr"');
  return {
    [`${name}/${name}.gpr`]: project(withPaths, ...declarations),
    ...empty(`${name}/${name}.ads`),
  };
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

export function inRelease(code) {
  return `case Mode is when "debug" => null; when "release" => ${code} end case;`;
}

/** One line that declares the variable U, whose value is not known. It gives one note. */
export const UNKNOWN = 'U := external ("U");';

export function at(line, finding) {
  return [`app.gpr:${line} ${finding}`];
}

export function inPart(name, line, finding) {
  return [`${name}/${name}.gpr:${line} ${finding}`];
}

/** Each row is a title, the files, all the findings, and perhaps the gpr settings and lint's options. */
export function testFindings(rows) {
  test.for(rows)('%s', async ([, files, expected, gpr = {}, options = {}]) => {
    expect(await briefsIn(files, { config: { gpr }, ...options })).toEqual(expected);
  });
}

/** Like `testFindings`, for rows that need something unknown and so have notes. */
export function testFaults(rows) {
  test.for(rows)('%s', async ([, files, expected, gpr = {}]) => {
    const briefs = await briefsIn(files, { config: { gpr } });
    expect(briefs.filter((brief) => !brief.includes(' note '))).toEqual(expected);
  });
}

/** Each row is a title, the files, the values of App's setting (`?` if unknown), and the gpr settings. */
export function testValues(key, rows) {
  test.for(rows)('%s', async ([, files, expected, gpr = {}]) => {
    const { settings } = await explainIn(files, 'app', { config: { gpr } });
    const values = (settings[key] ?? []).map(({ value, unknown }) => (unknown ? '?' : value));
    expect(values).toEqual(expected);
  });
}
