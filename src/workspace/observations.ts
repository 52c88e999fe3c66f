import { getOrAdd } from '../base/collections.js';
import { Source } from '../base/source.js';
import { encode } from './encoding.js';
import { type Overlay, overlayOf } from './overlay.js';
import type { ReadFailure, Storage } from './storage.js';
import { Workspace } from './workspace.js';

type Listing = ReturnType<Storage['list']>;

type Answer = string | boolean | null;

/** All that can be learnt of a workspace but the text of its files. */
const QUESTIONS = {
  listing: ({ storage }, path) => textOfListing(storage.list(path)),
  linkTarget: ({ storage }, path) => storage.linkTarget(path) ?? null,
  isExecutable: ({ storage }, path) => storage.isExecutable(path) ?? null,
  isTracked: (workspace, path) => workspace.isTracked(path),
  isIgnoredFile: (workspace, path) => workspace.isGitIgnored(path, false),
  isIgnoredFolder: (workspace, path) => workspace.isGitIgnored(path, true),
  isInSubmodule: (workspace, path) => workspace.isInSubmodule(path),
} satisfies Record<string, (workspace: Workspace, path: string) => Answer>;

type Question = keyof typeof QUESTIONS;

type Text = Pick<Source, 'text' | 'encoding' | 'hasBom'>;

type Reading = readonly [path: string, mostBytes: number, content: Text | ReadFailure];

/** What a run has learnt of a workspace, as data that JSON can hold. */
export interface Observations {
  readonly answers: readonly (readonly [Question, readonly (readonly [string, Answer])[]])[];
  readonly readings: readonly Reading[];
}

/** Cheap to take, since most runs keep nothing. */
class Notes {
  readonly listings = new Map<string, Listing>();
  readonly answers = new Map<Question, Map<string, Answer>>();
  readonly readings = new Map<string, readonly [string, number, Source | ReadFailure]>();

  add<Given extends Answer | undefined>(question: Question, path: string, answer: Given): Given {
    getOrAdd(this.answers, question, () => new Map()).set(path, answer ?? null);
    return answer;
  }
}

/** The same files, with a note of all that is learnt of them. Of an overlay on it, only the base is noted. */
export class ObservedWorkspace extends Workspace {
  readonly #notes: Notes;

  constructor({ storage, origin, extraRoots }: Workspace) {
    const notes = new Notes();
    super(observed(storage, notes), origin, extraRoots);
    this.#notes = notes;
  }

  override isTracked(path: string): boolean {
    return this.#notes.add('isTracked', path, super.isTracked(path));
  }

  override isGitIgnored(path: string, isFolder = this.kind(path) === 'folder'): boolean {
    const question = isFolder ? 'isIgnoredFolder' : 'isIgnoredFile';
    return this.#notes.add(question, path, super.isGitIgnored(path, isFolder));
  }

  override isInSubmodule(path: string): boolean {
    return this.#notes.add('isInSubmodule', path, super.isInSubmodule(path));
  }

  get observations(): Observations {
    const { listings, answers, readings } = this.#notes;
    return {
      answers: [
        ['listing', Array.from(listings, ([folder, listing]) => [folder, textOfListing(listing)])],
        ...Array.from(answers, ([question, byPath]) => [question, [...byPath]] as const),
      ],
      readings: Array.from(readings.values(), ([path, mostBytes, source]) => [
        path,
        mostBytes,
        typeof source === 'string'
          ? source
          : { text: source.text, encoding: source.encoding, hasBom: source.hasBom },
      ]),
    };
  }
}

function observed(storage: Storage, notes: Notes): Storage {
  return {
    list: (folder) => getOrAdd(notes.listings, folder, () => storage.list(folder)),
    read(path, mostBytes) {
      const source = storage.read(path, mostBytes);
      notes.readings.set(`${mostBytes} ${path}`, [path, mostBytes, source]);
      return source;
    },
    linkTarget: (path) => notes.add('linkTarget', path, storage.linkTarget(path)),
    isExecutable: (path) => notes.add('isExecutable', path, storage.isExecutable(path)),
  };
}

function textOfListing(listing: Listing): string | null {
  if (!listing) return null;
  let text = '';
  listing.forEach((kind, name) => (text += `${kind} ${name}/`));
  return text;
}

/**
 * The files whose text has changed since, as they were. Absent if anything else has. A folder is
 * listed before anything in it is touched, so no link that has taken its place is followed.
 */
export function editsSince(
  { answers, readings }: Observations,
  workspace: Workspace,
): Overlay | undefined {
  const isAnsweredAlike = answers.every(([question, given]) =>
    given.every(([path, answer]) => QUESTIONS[question](workspace, path) === answer),
  );
  if (!isAnsweredAlike) return undefined;
  const edits: [string, Uint8Array][] = [];
  for (const [path, mostBytes, was] of readings) {
    const is = workspace.storage.read(path, mostBytes);
    if (typeof was === 'string' || typeof is === 'string') {
      if (was !== is) return undefined;
    } else if (was.text !== is.text || was.encoding !== is.encoding || was.hasBom !== is.hasBom) {
      edits.push([path, encode(new Source(path, was.text, was.encoding, was.hasBom))]);
    }
  }
  return overlayOf(edits);
}
