import { resolve } from 'node:path';
import { isBuildName } from '../engine/formats.js';
import { quote } from '../base/text.js';
import { GitError } from '../workspace/git-error.js';
import { hasGitFolder } from '../host/git-place.js';
import { Git } from '../host/git.js';
import { isWithin, joinPath, ROOT, upwardFrom } from '../base/paths.js';
import type { Entry, Workspace } from '../workspace/workspace.js';
import { type Checkout, identifyClone, identifyDownload, type Identity } from './checkout.js';
import { landmarksOf, topAmong } from './download.js';
import type { Step } from './job.js';

/** Where things lie in GITHUB_WORKSPACE. */
export interface Site {
  readonly workingDirectory: string;
  /** Of the repository. */
  readonly top: string;
  /** Of the workspace: the working directory, or the checkout below it. */
  readonly root: string;
  readonly paths: readonly string[];
  /** The working directory's other folders, where the root lies below it. */
  readonly neighbours: readonly string[];
  readonly checkout: Checkout;
}

interface Found {
  readonly top: string;
  readonly identity: Identity;
  readonly hasGit: boolean;
}

type Search = Omit<Step, 'checkout'> & {
  readonly outer: Workspace;
  readonly folder: string;
  readonly paths: readonly string[];
};

export const NO_CHECKOUT = 'there is no checkout; run actions/checkout before this step';

/** How far below the working directory a checkout is looked for. */
const DEEPEST_CHECKOUT = 5;

export async function findSite(
  outer: Workspace,
  folder: string,
  step: Omit<Step, 'checkout'>,
): Promise<Site> {
  const inOuter = (path: string): string => outer.fromNative(resolve(outer.absolute(folder), path));
  const paths = step.inputs.paths
    .flatMap((line) => (outer.kind(inOuter(line)) === 'missing' ? line.split(/\s+/) : [line]))
    .map(inOuter);
  const { top, identity, hasGit } = await find({ ...step, outer, folder, paths });
  const root = isWithin(top, folder) ? top : folder;
  if (root !== folder) step.log.print(`The checkout in ${quote(root)} is the workspace.`);
  const git = hasGit ? new Git(outer.absolute(root)) : undefined;
  const prefix = top === ROOT ? root : joinPath(root.slice(top.length + 1));
  return {
    workingDirectory: folder,
    top,
    root,
    paths: paths.map((path) => (isWithin(root, path) && isWithin(path, folder) ? root : path)),
    neighbours: entriesBeside(outer, folder, root)
      .filter(({ kind, isLink }) => kind === 'folder' && !isLink)
      .map(({ path }) => path),
    checkout: { ...identity, git, prefix },
  };
}

async function find(search: Search): Promise<Found> {
  const { outer, folder, paths } = search;
  const above = [...upwardFrom(folder)];
  const enclosing = above.find((path) => isClone(outer, path));
  if (enclosing !== undefined) return openClone(search, enclosing);
  if (outer.list(ROOT).every(({ name }) => name.endsWith('.sarif'))) {
    return unidentified(search, ROOT, NO_CHECKOUT, NO_CHECKOUT);
  }

  const below = foldersBelow(outer, folder).filter((top) =>
    paths.every((path) => isWithin(path, top) || isWithin(top, path)),
  );
  const tops = below.filter((top) => isClone(outer, top));
  const clones = await Promise.all(tops.map((top) => openClone(search, top)));
  const own = clones.filter(({ identity }) => identity.repository && !identity.isForeign);
  const chosen =
    own.find(({ identity }) => identity.mismatch === undefined) ??
    own[0] ??
    clones.find(({ top }) => isAlone(search, top));
  if (chosen) return chosen;
  const downloads = below.filter((top) => isAlone(search, top));
  return findDownload(search, [...above.toReversed(), ...downloads]);
}

async function openClone(search: Search, top: string): Promise<Found> {
  const { outer, event, api, log } = search;
  try {
    return { top, identity: identifyClone(new Git(outer.absolute(top)), event), hasGit: true };
  } catch (thrown) {
    if (!(thrown instanceof GitError)) throw thrown;
    log.warn(`The repository in ${quote(top)} cannot be read: ${thrown.message}`);
    return topAmong(outer, [top], await landmarksOf(event, api)) === undefined
      ? unidentified(search, top, thrown.message)
      : { top, identity: identifyDownload(event), hasGit: false };
  }
}

async function findDownload(search: Search, folders: readonly string[]): Promise<Found> {
  const { outer, folder, event, api } = search;
  const landmarks = await landmarksOf(event, api);
  const top = topAmong(outer, folders, landmarks);
  if (top !== undefined) return { top, identity: identifyDownload(event), hasGit: false };
  if (landmarks.some((path) => path !== event.workflowFile)) {
    const mismatch = `none of the changed files is in ${quote(folder)}`;
    return unidentified(search, ROOT, mismatch, mismatch);
  }
  // Files in the default place are the default checkout, unless something speaks against it.
  const hasOtherWorkflows = landmarks.length > 0 && outer.kind('.github/workflows') !== 'missing';
  const hasClones = foldersBelow(outer, folder).some((path) => isClone(outer, path));
  return folder === ROOT && !hasOtherWorkflows && !hasClones
    ? { top: ROOT, identity: identifyDownload(event), hasGit: false }
    : unidentified(search, ROOT, `${quote(folder)} is not in a git checkout`);
}

function unidentified({ event }: Search, top: string, doubt: string, mismatch?: string): Found {
  const identity = { repository: undefined, isForeign: false, commit: event.sha, ref: undefined };
  return { top, identity: { ...identity, doubt, mismatch }, hasGit: false };
}

function isClone(outer: Workspace, folder: string): boolean {
  return hasGitFolder(outer.absolute(folder));
}

/** Whether the working directory has no build outside `top`. */
function isAlone({ outer, folder }: Search, top: string): boolean {
  return entriesBeside(outer, folder, top).every(
    ({ name, kind }) => kind === 'file' && !isBuildName(name),
  );
}

/** What lies in `folder`, and neither in `inner` nor on the way to it. */
function entriesBeside(outer: Workspace, folder: string, inner: string): Entry[] {
  return [...upwardFrom(inner)]
    .filter((path) => path !== inner && isWithin(path, folder))
    .flatMap((path) => outer.list(path))
    .filter(({ path }) => !isWithin(inner, path));
}

/** Nearest first, and none inside a clone. */
function foldersBelow(outer: Workspace, folder: string, depth = DEEPEST_CHECKOUT): string[] {
  if (depth === 0) return [];
  const children = outer
    .list(folder)
    .filter(({ kind, isLink, name }) => kind === 'folder' && !isLink && name !== 'node_modules')
    .map(({ path }) => path);
  const plain = children.filter((path) => !isClone(outer, path));
  return [...children, ...plain.flatMap((path) => foldersBelow(outer, path, depth - 1))];
}
