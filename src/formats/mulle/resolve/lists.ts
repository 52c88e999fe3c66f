import { cached } from '../../../base/collections.js';
import type { SettingFile } from '../model/bootstrap.js';
import { isArtefact } from '../model/pieces.js';
import {
  hasProperName,
  lastOfEachName,
  parseRepository,
  type Repository,
} from '../model/repository.js';
import type { ExpandedSyntax } from '../syntax/expanded.js';
import type { Expander } from './expansion.js';

interface RepositoryList {
  /** Every line, as the tool takes it. */
  readonly lines: readonly Repository[];
  /** The repositories that the lines name, each once. */
  readonly named: readonly Repository[];
  /** False if the file is broken, or the name in one of its lines is not known. */
  readonly isCertain: boolean;
}

const NO_LIST: RepositoryList = { lines: [], named: [], isCertain: true };

/** The repository lists that one system reads, of the project and of its dependencies. */
export class Lists {
  readonly all: RepositoryList[] = [];

  constructor(
    private readonly expander: Expander,
    private readonly syntax: ExpandedSyntax,
  ) {}

  readonly read = cached((file: SettingFile | undefined): RepositoryList => {
    if (!file) return NO_LIST;
    const expanded = this.expander.linesOf(file);
    const lines = (expanded ?? []).map((line) => parseRepository(line, file, this.syntax));
    const named = lines.filter((line) => hasProperName(line) && !isArtefact(line));
    const isCertain = expanded !== undefined && named.length === lines.length;
    const list = { lines, named: lastOfEachName(named), isCertain };
    this.all.push(list);
    return list;
  });
}
