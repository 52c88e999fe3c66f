import type { Span } from '../../../base/source.js';
import type { Fact } from '../../../model/facts.js';
import type { ProjectFile } from './project-file.js';

/** What the naming scheme makes of a file name. */
export interface Role {
  /** In lower case. */
  readonly language: string;
  readonly part: 'spec' | 'body';
  /** The Ada units in it, in lower case. */
  readonly units: readonly string[];
}

export interface SourceFile extends Role {
  readonly name: string;
  readonly path: string;
  /** Equal for two files that hold the same part of the same unit: `body pack`. */
  readonly unitParts: readonly string[];
  readonly owner: ProjectFile;
  /** The entry of `Source_Dirs` that holds it, or else the name of the project. */
  readonly at: Span;
}

/** A file that would be a source, but for the other file or the exclusion that displaces it. */
export interface LostSource {
  readonly file: SourceFile;
  readonly by: SourceFile | Span;
}

/** A folder that the project lists, to take sources from or to leave out, and that is not there. */
export interface AbsentFolder {
  readonly path: string;
  /** Whether the tool makes it before it looks for sources. */
  readonly isMade: boolean;
}

export interface Sources {
  /** By name; the inherited ones too. */
  readonly files: ReadonlyMap<string, SourceFile>;
  readonly own: readonly SourceFile[];
  /** What this project loses, not what its bases do. */
  readonly lost: readonly LostSource[];
  /** Names with an Ada suffix that gprbuild passes over because they spell no unit. */
  readonly irregular: ReadonlySet<string>;
  /** The project's own source folders. */
  readonly folders: readonly string[];
  readonly absentFolders: readonly AbsentFolder[];
  /** Whether a name that is not among `files` is certainly no source. */
  readonly isComplete: boolean;
  /** Whether a name that is not among `files` may be generated, or of an unknown language. */
  readonly mayAlsoHold: (name: string) => boolean;
  /** What is wrong with the attributes that decide them. */
  readonly facts: readonly Fact[];
}

export const NO_SOURCES: Sources = {
  files: new Map(),
  own: [],
  lost: [],
  irregular: new Set(),
  folders: [],
  absentFolders: [],
  isComplete: true,
  mayAlsoHold: () => false,
  facts: [],
};

/** Whether the file gives an object, which a header does not. */
export function needsLinking({ language, part }: Role): boolean {
  return language === 'ada' || part === 'body';
}
