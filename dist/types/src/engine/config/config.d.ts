import type { Level } from '../../model/verdict.js';
import type { FormatOptions } from '../../formats/options.js';
export type RuleLevels = Readonly<Record<string, Level | 'off'>>;
/** The shape of `.buildlint.yml`; config.schema.json describes each key. */
export interface Config extends FormatOptions {
    readonly exclude?: readonly string[];
    readonly rules?: RuleLevels;
    readonly overrides?: readonly {
        readonly files: readonly string[];
        readonly rules: RuleLevels;
    }[];
}
export declare const CONFIG_FILES: string[];
export declare function isExcluded(config: Config, path: string): boolean;
export declare function configuredLevel(config: Config, rule: string, path: string): Level | 'off' | undefined;
/** The folders that the configuration tells a tool to search, as written. */
export declare function searchedFolders({ bake, gpr }: Config): string[];
/** A glob that matches a folder covers everything in it. */
export declare function matchesAny(globs: readonly string[], path: string): boolean;
