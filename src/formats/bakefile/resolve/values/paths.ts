import { joinPath, relativePath } from '../../../../base/paths.js';
import { type Item, type Part, spell } from '../../model/item.js';
import type { Project } from '../../model/project.js';

/**
 * An item as a path from the workspace's root. One that starts with a build folder or a setting has
 * no such path, and is spelt as it is written.
 */
export function showPath(item: Item, project: Project): string {
  const located = locate(item, project);
  return located ? joinPath(...located) : spell(item);
}

/** As Bakefile compares it: from the root's srcdir, with every "." and ".." that is written. */
export function spellPath(item: Item, project: Project): string {
  const [folder, rest] = locate(item, project) ?? ['', spell(item)];
  const prefix = relativePath(project.srcdirOf(project.root.source.path), folder);
  return `${prefix}/${rest}`.split('/').filter(Boolean).join('/');
}

/** An anchor holds for the whole path, wherever it stands. */
function locate({ parts, at }: Item, project: Project): [folder: string, rest: string] | undefined {
  if (parts[0]?.kind === 'open') return undefined;
  const anchor = parts.find(({ kind }) => kind === 'anchor');
  if (!anchor) return [project.srcdirOf(at.path), spell({ parts })];
  const folder = folderOfAnchor(anchor, project);
  const index = parts.indexOf(anchor);
  const after = spell({ parts: parts.slice(index + 1) }).replace(/^\//, '');
  return folder === undefined
    ? undefined
    : [folder, spell({ parts: parts.slice(0, index) }) + after];
}

/** The path in the workspace, if the item is certain to name one. */
export function knownPath(item: Item, project: Project): string | undefined {
  return isKnownPath(item, project) ? showPath(item, project) : undefined;
}

export function isKnownPath(item: Item, project: Project): boolean {
  return item.parts.every(
    (part, index) =>
      part.kind === 'word' || (index === 0 && folderOfAnchor(part, project) !== undefined),
  );
}

/** An item that is no path itself, with the folders that its anchors stand for. */
export function showText(item: Item, project: Project): string {
  if (item.parts[0]?.kind === 'anchor') return showPath(item, project);
  return item.parts.map((part) => folderOfAnchor(part, project) ?? part.text).join('');
}

/** Absent if the end of the name is not known. */
export function extensionOf(item: Item): string | undefined {
  const known = item.parts.findLastIndex(({ kind }) => kind !== 'word' && kind !== 'anchor') + 1;
  const ending = spell({ parts: item.parts.slice(known) });
  const dot = ending.lastIndexOf('.');
  if (dot > ending.lastIndexOf('/')) return ending.slice(dot + 1);
  return known === 0 ? '' : undefined;
}

function folderOfAnchor(part: Part, project: Project): string | undefined {
  if (part.kind !== 'anchor') return undefined;
  if (part.text === '@srcdir') return project.srcdirOf(part.at.path);
  return part.text === '@top_srcdir' ? project.srcdirOf(project.root.source.path) : undefined;
}
