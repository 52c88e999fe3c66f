import { isStackOverflow, type Language, parse } from '../syntax/parse.js';
import { getOrAdd } from '../base/collections.js';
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
  /** Its tree, or why it has none. */
  readonly fact: Fact;
  readonly text?: { readonly source: Source; readonly language: Language };
}

/** Kept by source, so that a file which two revisions share is parsed once. */
const parsed = new WeakMap<Source, Map<Language, Fact>>();

/** Reads one format's files for its resolver, and remembers what there is to report about them. */
export class Reader {
  readonly files = new Map<string, ReadFile>();

  constructor(
    private readonly workspace: Workspace,
    private readonly onParse: () => void,
  ) {}

  peek(path: string): Source | undefined {
    const source = this.workspace.read(path);
    if (typeof source !== 'string') return source;
    const at = { path };
    if (source === 'too-large') {
      this.files.set(path, { path, fact: { kind: 'limit-exceeded', at, limit: 'fileSize' } });
    } else if (source !== 'missing' && !path.startsWith('../')) {
      this.files.set(path, { path, fact: { kind: 'unreadable-file', at, why: source } });
    }
    return undefined;
  }

  parse(path: string, language: Language): Tree | undefined {
    const source = this.peek(path);
    if (!source) return undefined;
    const byLanguage = getOrAdd(parsed, source, () => new Map());
    const fact = getOrAdd(byLanguage, language, () => {
      this.onParse();
      return parseToFact(source, language);
    });
    this.files.set(path, { path, fact, text: { source, language } });
    return fact.kind === 'file' ? fact.tree : undefined;
  }
}

function parseToFact(source: Source, language: Language): Fact {
  const { path } = source;
  try {
    const result = parse(source, language);
    return 'statements' in result ? { kind: 'file', at: { path }, tree: result } : result;
  } catch (thrown) {
    return factOfFailure(thrown, path);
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
