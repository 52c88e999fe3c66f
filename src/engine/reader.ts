import { isStackOverflow, type Language, parse } from '../syntax/parse.js';
import { cached, getOrAdd } from '../base/collections.js';
import type { Fact } from '../model/facts.js';
import { LimitExceeded } from '../base/limits.js';
import type { Source } from '../base/source.js';
import type { Tree } from '../syntax/tree.js';
import { GitError } from '../workspace/git-error.js';
import type { Workspace } from '../workspace/workspace.js';
import { messageOf } from './usage-error.js';

/** A build file that was asked for, and what came of it. */
export interface ReadFile {
  readonly path: string;
  /** That it parsed, or else each reason why not. */
  readonly facts: readonly Fact[];
  /** Set if it parsed. */
  readonly tree?: Tree;
  /** The sound statements of a file with syntax errors. */
  readonly remains?: Tree;
  readonly text?: { readonly source: Source; readonly language: Language };
}

type Outcome = Pick<ReadFile, 'facts' | 'tree' | 'remains'>;

/** Kept by source, so that a file which two revisions share is parsed once. */
const parsedAs = cached<Language, WeakMap<Source, ReadFile>>(() => new WeakMap());

/** Reads one format's files for its resolver, and remembers what there is to report about them. */
export class Reader {
  readonly files = new Map<string, ReadFile>();

  constructor(
    private readonly workspace: Workspace,
    private readonly onParse?: () => void,
  ) {}

  peek(path: string): Source | undefined {
    const source = this.workspace.read(path);
    if (typeof source !== 'string') return source;
    const at = { path };
    if (source === 'too-large') {
      this.files.set(path, { path, facts: [{ kind: 'limit-exceeded', at, limit: 'fileSize' }] });
    } else if (source !== 'missing' && !path.startsWith('../')) {
      this.files.set(path, { path, facts: [{ kind: 'unreadable-file', at, why: source }] });
    }
    return undefined;
  }

  parse(path: string, language: Language): Tree | undefined {
    const source = this.peek(path);
    if (!source) return undefined;
    const file = getOrAdd(parsedAs(language), source, () => {
      this.onParse?.();
      const { facts, tree, remains } = outcomeOf(source, language);
      return { path, facts, tree, remains, text: { source, language } };
    });
    this.files.set(path, file);
    return file.tree;
  }
}

function outcomeOf(source: Source, language: Language): Outcome {
  const { path } = source;
  try {
    const { tree, faults } = parse(source, language);
    if (faults.length > 0) return { facts: faults, remains: tree };
    return { facts: [{ kind: 'file', at: { path }, tree }], tree };
  } catch (thrown) {
    return { facts: [factOfFailure(thrown, path)] };
  }
}

/** A revision that git cannot give is no fact about a file, and ends the run on that revision. */
export function factOfFailure(thrown: unknown, path: string): Fact {
  if (thrown instanceof GitError) throw thrown;
  if (thrown instanceof LimitExceeded) {
    return { kind: 'limit-exceeded', at: thrown.at, limit: thrown.limit };
  }
  // Chains that are each within the limit can still lead into one another.
  if (isStackOverflow(thrown))
    return { kind: 'limit-exceeded', at: { path }, limit: 'chainLength' };
  return { kind: 'internal-error', at: { path }, description: messageOf(thrown) };
}
