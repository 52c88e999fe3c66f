import type { Rule } from '../../rules/rule.js';
import type { Wording } from '../../rules/wording.js';
import type { Format } from '../formats/format.js';

/** What discovery must know of a format before its code is loaded. */
export interface FormatEntry {
  readonly name: string;
  readonly startsAt: 'file' | 'folder';
  readonly names: RegExp;
  /** Whether its tool can be started on a file of any name. */
  readonly takesAnyName?: boolean;
  load(): Promise<{
    readonly format: Format;
    readonly rules: readonly Rule[];
    readonly wording: Wording;
  }>;
}

export const FORMATS: readonly FormatEntry[] = [
  {
    name: 'bake',
    startsAt: 'file',
    names: /^(?:(?:Project|Adapt|Collection)\.meta|roots\.bake)$/,
    load: () => import('../../rules/bake/index.js'),
  },
  {
    name: 'bakefile',
    startsAt: 'file',
    names: /\.bkl$/,
    takesAnyName: true,
    load: () => import('../../rules/bakefile/index.js'),
  },
  {
    name: 'gpr',
    startsAt: 'file',
    names: /\.gpr$|^alire\.toml$/,
    load: () => import('../../rules/gpr/index.js'),
  },
  {
    name: 'mulle',
    startsAt: 'folder',
    names: /^\.bootstrap(?:\.local)?$/,
    load: () => import('../../rules/mulle/index.js'),
  },
];

const ANY_FORMAT = new RegExp(FORMATS.map(({ names }) => names.source).join('|'));

export function isBuildName(name: string): boolean {
  return ANY_FORMAT.test(name);
}
