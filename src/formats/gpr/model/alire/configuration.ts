import { Source } from '../../../../base/source.js';
import type { Name, Statement, Tree } from '../../../../syntax/tree.js';
import { titled } from '../../tables/words.js';
import { ProjectFile } from '../project-file.js';
import { LINUX } from '../spelling.js';
import type { Entry, Manifest } from './manifest.js';

export const ADAFLAGS = 'ADAFLAGS';

/** What the build that a crate is part of decides for it. */
export interface Choices {
  readonly isRoot: boolean;
  readonly system: string;
  /** The entry of the root's `build-profiles` that applies. */
  readonly profile: Entry | undefined;
  /** By the variable's name in lower case. */
  readonly values: ReadonlyMap<string, Entry>;
  /** The project files of its dependencies, from the folder of the generated one. */
  readonly imports: readonly Name[];
}

/** The project that alr generates for a crate. It has no text: all its places are in manifests. */
export class ConfigurationFile extends ProjectFile {
  override readonly externalNames: readonly string[];

  constructor(
    path: string,
    readonly manifest: Manifest,
    readonly choices: Choices,
  ) {
    super(outline(path, manifest.name, choices.imports), path, LINUX);
    const variables = ['Build_Profile', ...manifest.variables.map(({ name }) => name.text)];
    this.externalNames = [ADAFLAGS, ...variables.map((name) => this.scenarioName(name))];
  }

  /** A choice among several values is varied as a typed external of this name would be. */
  scenarioName(variable: string): string {
    return `${this.manifest.name.text}.${variable}`;
  }
}

function outline(path: string, { text, span }: Name, imports: readonly Name[]): Tree {
  const clauses = imports.map((name): Statement => ({
    kind: 'import',
    form: 'with',
    span: name.span,
    target: { kind: 'text', token: 'string', value: name.text, span: name.span },
    attributes: [],
    body: [],
  }));
  const project: Statement = {
    kind: 'unit',
    form: 'project',
    span,
    name: { text: titled(`${text}_config`), span },
    attributes: [{ span, name: { text: 'abstract', span } }],
    parents: [],
    body: [],
  };
  return { source: new Source(path, ''), statements: [...clauses, project] };
}
