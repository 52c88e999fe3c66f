import type { Level } from '../../model/verdict.js';
import type { FormatOptions } from '../../formats/options.js';
import { matchesGlob } from '../../workspace/glob.js';
import { joinPath } from '../../base/paths.js';

export type RuleLevels = Readonly<Record<string, Level | 'off'>>;

/** The shape of `.buildlint.yml`; config.schema.json describes each key. */
export interface Config extends FormatOptions {
  readonly exclude?: readonly string[];
  readonly rules?: RuleLevels;
  readonly overrides?: readonly { readonly files: readonly string[]; readonly rules: RuleLevels }[];
}

export const CONFIG_FILES = ['.buildlint.yml', '.buildlint.yaml'];

export function isExcluded(config: Config, path: string): boolean {
  return config.exclude !== undefined && matchesAny(config.exclude, path);
}

export function configuredLevel(
  config: Config,
  rule: string,
  path: string,
): Level | 'off' | undefined {
  const override = config.overrides?.findLast(
    ({ files, rules }) => rule in rules && matchesAny(files, path),
  );
  return (override ?? config).rules?.[rule];
}

/** The folders that the configuration tells a tool to search, as written. */
export function searchedFolders({ bake, gpr }: Config): string[] {
  const roots = (bake?.roots ?? []).map((root) => root.replace(/,\s*\d+\s*$/, '').trim());
  return [...roots, ...(gpr?.projectPath ?? [])];
}

/** A glob that matches a folder covers everything in it. */
export function matchesAny(globs: readonly string[], path: string): boolean {
  return globs.some((glob) => matchesGlob(joinPath(glob, '**'), path));
}
