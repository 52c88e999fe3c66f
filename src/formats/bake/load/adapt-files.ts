import { folderOf, ROOT } from '../../../base/paths.js';
import type { Place } from '../../../base/source.js';
import type { Fact } from '../../../model/facts.js';
import type { Pattern } from '../model/patterns.js';
import type { MetaFile } from '../model/project.js';
import { reference } from '../model/records.js';
import { checkPattern } from './blocks.js';
import type { Loader } from './loader.js';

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

/** `more` are those that a line of a collection gives before the settings' own. */
export function chooseAdapts(
  loader: Loader,
  main: string,
  more?: { readonly items: readonly string[]; readonly at: Place },
): ChosenAdapts {
  const split = (lists: readonly string[] = []): string[] =>
    lists.flatMap((list) => list.split(','));
  const own = split(more?.items);
  const items = new Set([...own, ...split(loader.options.adapt)]);
  const files: ChosenFile[] = [];
  const facts: Fact[] = [];
  const missing: string[] = [];
  for (const item of [...items].filter((one) => one !== '')) {
    const at = more && own.includes(item) ? more.at : loader.anchor;
    const { name, projects } = splitFilter(item.replaceAll('\\', '/'));
    const only = projects.map(loader.patterns.compile);
    facts.push(...only.flatMap((pattern) => checkPattern(pattern, at)));
    const path = findAdapt(loader, main, name);
    if (path === undefined) {
      const absence = loader.whyNotUnder(loader.searchPath(main), name, 'Adapt.meta');
      facts.push(reference('import', { at, what: 'adapt', name, ...absence }, 'missing'));
      missing.push(name, `${name}/Adapt.meta`);
    } else {
      files.push({ file: loader.files.adaptFile(path), only });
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
  { workspace, searchPath }: Loader,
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
