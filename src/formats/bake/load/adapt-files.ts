import type { Fact } from '../../../model/facts.js';
import { folderOf, ROOT } from '../../../base/paths.js';
import { checkPattern } from './blocks.js';
import type { Pattern } from '../model/patterns.js';
import type { MetaFile } from './files.js';
import type { Session } from '../resolve/session.js';
import { notUnderRoots } from './absences.js';

/** A file that `bake.adapt` names. */
export interface ChosenFile {
  readonly file: MetaFile;
  /** The projects that it is limited to; empty for all. */
  readonly only: readonly Pattern[];
}

export interface ChosenAdapts {
  readonly files: readonly ChosenFile[];
  /** The endings of the paths that were not found. */
  readonly missing: readonly string[];
  readonly facts: readonly Fact[];
}

export function chooseAdapts(session: Session, main: string): ChosenAdapts {
  const items = new Set(session.options.adapt?.flatMap((list) => list.split(',')));
  const at = session.anchor;
  const files: ChosenFile[] = [];
  const facts: Fact[] = [];
  const missing: string[] = [];
  for (const item of [...items].filter((one) => one !== '')) {
    const { name, projects } = splitFilter(item.replaceAll('\\', '/'));
    const only = projects.map(session.patterns.compile);
    facts.push(...only.flatMap((pattern) => checkPattern(pattern, at)));
    const path = findAdapt(session, main, name);
    if (path === undefined) {
      const details = notUnderRoots(session, session.searchPath(main), name, 'Adapt.meta');
      facts.push({ kind: 'unresolved-import', at, what: 'adapt', name, ...details });
      missing.push(name, `${name}/Adapt.meta`);
    } else {
      files.push({ file: session.files.adaptFile(path), only });
    }
  }
  return { files, missing, facts };
}

/** `gcc[app;lib]` */
function splitFilter(item: string): { name: string; projects: string[] } {
  const [open, close] = [item.indexOf('['), item.lastIndexOf(']')];
  if (open < 0 || close < open) return { name: item, projects: [] };
  const projects = item.slice(open + 1, close).split(';');
  return {
    name: item.slice(0, open) + item.slice(close + 1),
    projects: projects.map((project) => project.trim()).filter((project) => project !== ''),
  };
}

function findAdapt(
  { workspace, searchPath }: Session,
  main: string,
  name: string,
): string | undefined {
  const roots = searchPath(main).roots.list.map(({ folder }) => folder);
  const isFile = (path: string): boolean => workspace.kind(path) === 'file';
  return (
    [ROOT, folderOf(main), ...roots].map((base) => workspace.resolve(base, name)).find(isFile) ??
    [workspace.resolve(ROOT, `${name}/Adapt.meta`)].find(isFile) ??
    searchPath(main).find(`${name}/Adapt.meta`)[0]
  );
}
