import { closure, mapPresent } from '../../src/base/collections.js';
import { textOf } from '../../src/base/source.js';
import { quote, words } from '../../src/base/text.js';
import {
  GPRBUILD_REFUSES,
  originOf,
  type ProjectFile,
  type Setting,
  type Value,
} from '../../src/formats/gpr/index.js';
import type { Rule } from '../rule.js';
import { type Fault, judging, type ProjectFact } from './checks.js';

export default {
  id: 'gpr/backslash-in-folder',
  summary: 'The name of an output folder has a backslash, which separates folders only on Windows.',
  level: 'warning',
  checks: { 'gpr/project': judging(findFaults) },
} satisfies Rule;

const OUTPUT_FOLDERS = words('object_dir exec_dir library_dir library_ali_dir library_src_dir');

const NAMES_WINDOWS = /(?<![a-z])win|mingw|msys/i;

function findFaults({ project }: ProjectFact): Fault[] {
  return mapPresent(OUTPUT_FOLDERS, (name) => {
    const setting = project.own(name);
    return setting?.value.text.includes('\\') ? faultOf(setting, project.file) : undefined;
  });
}

function faultOf({ value, statement }: Setting, file: ProjectFile): Fault | undefined {
  const path = file.spelling.slashed(value.text);
  if (!value.isKnown || !path.includes('\\')) return undefined;
  if (NAMES_WINDOWS.test(file.path) || isChosenForWindows(value)) return undefined;
  const { at } = originOf(value);
  const fault = `${statement.name.text} ${quote(path)}`;
  const edits = [{ at, text: textOf(at).replaceAll('\\', '/') }];
  return {
    ...(path.endsWith('\\')
      ? {
          message: `${fault} ends in a backslash, which is no separator outside Windows`,
          ...GPRBUILD_REFUSES,
        }
      : {
          message: `${fault} has a backslash, so outside Windows gprbuild makes one folder of that whole name`,
        }),
    at,
    kin: file.path,
    remedy: 'write "/", which works on every system; or set gpr.os to windows',
    fix: textOf(at).includes('\\') ? { description: 'write "/"', safe: false, edits } : undefined,
  };
}

function isChosenForWindows(value: Value): boolean {
  const pieces = closure([value], ({ parts = [] }) => parts);
  return [...pieces].some(({ step, text }) => NAMES_WINDOWS.test(`${step?.name ?? ''} ${text}`));
}
