import { folderOf, isWithin, relativePath, ROOT } from '../../../base/paths.js';
import type { Place, Source } from '../../../base/source.js';
import type { Fact } from '../../../model/facts.js';
import type { Workspace } from '../../../workspace/workspace.js';
import type { FormatContext } from '../../format.js';
import { missing } from '../model/records.js';
import { rootsLanguage } from '../syntax/language.js';
import { type Absence, absentPath } from './absences.js';

/** A folder under which bake looks for projects and adapts. */
export interface Root {
  readonly folder: string;
  /** How many folders down it looks. */
  readonly depth: number;
}

export interface Roots {
  readonly list: readonly Root[];
  /** Whether some root cannot be looked into. */
  readonly isPartial: boolean;
  readonly facts: readonly Fact[];
  /** The files that list them. */
  readonly files: readonly string[];
}

export function joinRoots(parts: readonly Roots[]): Roots {
  return {
    list: parts.flatMap(({ list }) => list),
    isPartial: parts.some(({ isPartial }) => isPartial),
    facts: parts.flatMap(({ facts }) => facts),
    files: parts.flatMap(({ files }) => files),
  };
}

export function readRootsFile(context: FormatContext, path: string): Roots {
  const tree = context.parse(path, rootsLanguage);
  const entries = (tree?.statements ?? []).flatMap((line) =>
    line.kind === 'import' && line.target?.kind === 'text'
      ? readRoot(context.workspace, folderOf(path), line.target.value, line.span)
      : [],
  );
  const facts = tree?.source.hasBom ? [spoiltByBom(tree.source)] : [];
  return joinRoots([{ list: [], isPartial: !tree, facts, files: [path] }, ...entries]);
}

function spoiltByBom(source: Source): Fact {
  const line = source.lineText(1);
  const name = `\ufeff${line.split('#')[0]?.trim() ?? ''}`;
  return missing('path', {
    at: source.span(0, line.length),
    what: 'root',
    name,
    reason: 'bake/spoilt-by-bom',
  });
}

/** The roots of `bake.roots`. A fault in them is reported at `at`. */
export function configuredRoots(context: FormatContext, at: Place): Roots {
  const { workspace, options } = context;
  return joinRoots(
    (options.bake?.roots ?? []).map((written) => {
      const path = workspace.resolve(ROOT, written);
      if (workspace.kind(path) === 'file') return readRootsFile(context, path);
      return readRoot(workspace, ROOT, written, at);
    }),
  );
}

function readRoot(workspace: Workspace, base: string, written: string, at: Place): Roots {
  const { name, depth } = splitDepth(written.replaceAll('\\', '/'));
  const folder = workspace.resolve(base, name);
  const kind = /^[A-Za-z]:/.test(name) ? 'outside' : workspace.kind(folder);
  if (kind === 'folder' || kind === 'file') {
    return { list: [{ folder, depth }], isPartial: false, facts: [], files: [] };
  }
  const absence: Absence =
    kind === 'outside'
      ? { outcome: 'unknown', reason: 'bake/outside-root' }
      : absentPath(workspace, base, name);
  const fact = missing('path', { at, what: 'root', name, ...absence });
  const list = kind === 'outside' ? visiblePart(workspace, { folder, depth }) : [];
  return { list, isPartial: true, facts: [fact], files: [] };
}

/** Of a folder with a depth, bake keeps only the last word. */
function splitDepth(written: string): { name: string; depth: number } {
  const comma = written.lastIndexOf(',');
  const depth = written.slice(comma + 1).trim();
  if (comma < 0 || !/^\d+$/.test(depth)) return { name: written, depth: Infinity };
  return { name: written.slice(0, comma).trim().split(/\s/).at(-1) ?? '', depth: Number(depth) };
}

/** A root above the workspace takes the workspace in. */
function visiblePart(workspace: Workspace, { folder, depth }: Root): Root[] {
  const [outer, inner] = [workspace.absolute(folder), workspace.absolute(ROOT)];
  if (outer !== '/' && !isWithin(inner, outer)) return [];
  const left = depth - relativePath(outer, inner).split('/').length;
  return left >= 0 ? [{ folder: ROOT, depth: left }] : [];
}
