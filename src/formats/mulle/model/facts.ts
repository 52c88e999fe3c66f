import type { Span } from '../../../base/source.js';
import type { Expression } from '../../../syntax/tree.js';
import type { System } from '../tables/names.js';
import type { FilesByKey, Folder, FolderName, SettingFile } from './bootstrap.js';
import type { Piece } from './pieces.js';
import type { Repository } from './repository.js';
import type { Roster } from './roster.js';

/** Where a file of the project stands, as far as that decides which keys are read. */
export type Position = 'top' | 'build' | 'config' | 'bin';

export type Program = 'cmake' | 'configure';

export type CommandFlaw =
  'line-break' | 'operator' | 'open-quote' | 'comment' | 'broken-flags' | 'double-define';

declare module '../../../model/facts.js' {
  interface Facts {
    /** A file of the project, in a place that the tool looks at. It may be dropped all the same. */
    'mulle/file': {
      readonly file: SettingFile;
      readonly position: Position;
      /** Whether a `${...}` names it, or may do so in a file that is broken. */
      readonly isReferenced: boolean;
    };

    /** A setting of the project that survives the merge, other than a repository list. */
    'mulle/setting': {
      readonly file: SettingFile;
      readonly lines: readonly Expression[];
      readonly variables: FilesByKey;
    };

    /** The first CR or BOM of a setting, where it makes nothing fail. */
    'mulle/stray-character': { readonly piece: Piece };

    /** A folder of the project that the tool does not look into. */
    'mulle/unread-folder': { readonly files: readonly SettingFile[]; readonly roster: Roster };

    /** A folder with an OS suffix, beside the plain one that is taken instead. */
    'mulle/passed-over-folder': { readonly folder: FolderName; readonly plain: Folder };

    'mulle/replaced-folder': { readonly local: Folder; readonly shared: Folder };

    /** A `.build` folder whose name no list gives to a repository that is built. */
    'mulle/unlisted-folder': { readonly name: string; readonly roster: Roster };

    /** The same for a line of `required` or `embedded_required`. */
    'mulle/unlisted-required': {
      readonly name: string;
      readonly among: 'built' | 'embedded';
      readonly roster: Roster;
    };

    /** The lines of one of the project's own lists. */
    'mulle/list': { readonly lines: readonly Repository[] };

    /** An additional line for a repository that the project's list has in other words. */
    'mulle/repeat': { readonly name: string; readonly listed: Repository };

    /** `.bootstrap.local` has something in it, and nothing for this system. */
    'mulle/nothing-copied': object;

    /** Text in a build setting that spoils the command which it is put into. */
    'mulle/broken-command': {
      readonly flaw: CommandFlaw;
      readonly key: string;
      readonly program: Program;
      /** The line that it stands in. */
      readonly line: Span;
    };

    /** Everything that is fetched into the project, by its folder. */
    'mulle/destinations': { readonly byFolder: ReadonlyMap<string, readonly Repository[]> };

    /** A `final` of the project, at which the tool stops handing out settings. */
    'mulle/stop': { readonly name: string; readonly later: readonly string[] };

    /** A line that puts a repository in the build order which nothing fetches. */
    'mulle/unfetched': { readonly name: string; readonly variant: SettingFile };

    /** `overrides` are applied although no dependency has a `.bootstrap`. */
    'mulle/overrides-alone': { readonly system: System };

    /** A top-level file that is copied to the tool's output. */
    'mulle/copied': { readonly key: string };

    /** A script that the tool runs, and that lacks the execute bit. */
    'mulle/unrunnable': { readonly key: string; readonly proviso?: 'preference' | 'unfetched' };

    'mulle/absent': { readonly names: readonly string[] };
  }
}
