import { nameOf } from '../../../base/paths.js';
import type { Span } from '../../../base/source.js';
import type { ExpandedSyntax } from '../syntax/expanded.js';
import { UNKNOWN } from '../tables/characters.js';
import { STASHES } from '../tables/names.js';
import type { SettingFile } from './bootstrap.js';
import { intended, joined, type Line, type Piece, placeOf, slice } from './pieces.js';

export type FieldName = 'url' | 'destination' | 'branch' | 'scm' | 'tag';

export interface Field {
  /** Without a CR or BOM, so that those have no consequence but their own finding. */
  readonly text: string;
  readonly pieces: readonly Piece[];
  readonly at: Span;
  readonly isWritten: boolean;
}

/** An expanded line of a repository list. */
export interface Repository extends Line, Readonly<Record<FieldName, Field>> {
  readonly list: SettingFile;
  readonly name: string;
}

export function parseRepository(line: Line, list: SettingFile, syntax: ExpandedSyntax): Repository {
  const written = syntax.fieldsOf(joined(line.pieces));
  const unwritten: Field = { text: '', pieces: [], at: line.at, isWritten: false };
  const field = (name: FieldName): Field => {
    const stretch = written.find(({ rule }) => rule === name);
    if (!stretch) return unwritten;
    const pieces = slice(line.pieces, stretch.start, stretch.end);
    return { text: intended(pieces), pieces, at: placeOf(pieces, line), isWritten: true };
  };
  const url = field('url');
  return {
    at: line.at,
    pieces: line.pieces,
    list,
    name: uncutName(url.text).split('.', 1).join(''),
    url,
    destination: field('destination'),
    branch: field('branch'),
    scm: field('scm'),
    tag: field('tag'),
  };
}

/** The part of a URL that names the repository, before it is cut at its first dot. */
export function uncutName(url: string): string {
  const path = url.slice(url.lastIndexOf(':') + 1);
  const isDownload =
    (path.includes('/archive/') && /\.(?:gz|zip)$/.test(path)) || /\/(?:tar|zip)ball\//.test(path);
  const parts = path.split('/').filter(Boolean);
  return parts.at(isDownload ? -3 : -1) ?? '';
}

/** Whether the line names a repository, as against a slip or a value that is not known. */
export function hasProperName({ name }: Repository): boolean {
  return name !== '' && !name.includes(UNKNOWN) && !/[\s$#]/.test(name);
}

export function isEmbedded({ list }: Repository): boolean {
  return list.key === 'embedded_repositories';
}

export function isOwn({ list }: Repository): boolean {
  return list.owner.role !== 'dependency';
}

export function isArchive({ scm }: Repository): boolean {
  return /^(?:tar|zip)/.test(scm.text);
}

/** Relative to the project, even with a leading slash. A dependency's own choice is discarded. */
export function destinationOf(repository: Repository): string {
  const { name, destination } = repository;
  if (isOwn(repository) && destination.text) return `./${destination.text}`;
  return isEmbedded(repository) ? name : `${STASHES}/${name}`;
}

export function destinationName(repository: Repository): string {
  return nameOf(destinationOf(repository).replace(/\/$/, ''));
}

/** Of two lines with one name the later wins, and keeps its own position. */
export function lastOfEachName(repositories: readonly Repository[]): Repository[] {
  const last = new Map(repositories.map((repository) => [repository.name, repository]));
  return repositories.filter((repository) => last.get(repository.name) === repository);
}
