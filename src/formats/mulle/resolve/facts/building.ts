import type { Place } from '../../../../base/source.js';
import type { Fact, FactOf } from '../../../../model/facts.js';
import type { SettingFile } from '../../model/bootstrap.js';
import { intended, type Line, literalLine } from '../../model/pieces.js';
import { isScript, type System } from '../../tables/names.js';
import type { Chain } from '../chain.js';
import type { Resolution } from '../resolution.js';
import { Strays } from './strays.js';
import { VALIDATORS, wordsOf } from './values.js';

type Unrunnable = FactOf<'mulle/unrunnable'>;

const UNFETCHED = { outcome: 'accepted', proviso: 'unfetched' } as const;

const HOOKS = ['pre-build.sh', 'post-build.sh'];

/** What `mulle-bootstrap build` meets on one system. */
export function buildFacts(resolution: Resolution, strays: Strays): Fact[] {
  const { merged, chains, possible } = resolution;
  const rootHooks = HOOKS.map((key) => merged.folders.get('bin')?.files.get(key));
  // A CR is fatal only in a setting that is certain to be read.
  const certain = valuesRead(resolution, chains);
  const doubtful = [...valuesRead(resolution, possible)].filter((file) => !certain.has(file));
  return [
    ...[...certain].flatMap((file) => invalidValues(resolution, file, strays)),
    ...doubtful
      .flatMap((file) => invalidValues(resolution, file, new Strays()))
      .map((fact): Fact => ({ ...fact, reason: 'mulle/if-fetched', outcome: 'accepted' })),
    ...rootHooks.flatMap((file) => unrunnable(resolution, file)),
    ...chains.flatMap((chain) => unrunnableScripts(resolution, chain)),
    ...stops(chains),
  ];
}

/** The files with restricted values that the repositories end up with. */
function valuesRead(resolution: Resolution, chains: readonly Chain[]): Set<SettingFile> {
  const keys = [...VALIDATORS.keys()];
  return new Set(
    chains.flatMap((chain) => keys.flatMap((key) => fileFor(resolution, chain, key) ?? [])),
  );
}

/** Two build settings fall back on a setting of the whole project. */
function fileFor(
  { project, merged }: Resolution,
  chain: Chain,
  key: string,
): SettingFile | undefined {
  const own = chain.winners.get(key);
  if (project.valueIn(own) !== '') return own;
  if (key === 'configurations') return merged.top.get(key) ?? project.option(key);
  return key === 'build_preferences' ? project.option(key) : undefined;
}

export function linesOf({ project, expander }: Resolution, file: SettingFile): readonly Line[] {
  return (file.folder ? project.linesOf(file)?.map(literalLine) : expander.linesOf(file)) ?? [];
}

function invalidValues(resolution: Resolution, file: SettingFile, strays: Strays): Fact[] {
  return VALIDATORS.get(file.key)?.(linesOf(resolution, file), file.key, strays) ?? [];
}

function unrunnableScripts(resolution: Resolution, chain: Chain): Fact[] {
  const scriptOf = (name: string): Unrunnable[] => {
    const file = chain.winners.get(`bin/${name}`);
    const proviso = file && mayBeOutranked(resolution, chain, file) ? UNFETCHED : {};
    return unrunnable(resolution, file).map((fact) => ({ ...fact, ...proviso }));
  };
  const hooks = HOOKS.flatMap(scriptOf);
  const [script] = scriptOf('build.sh');
  if (!script) return hooks;

  const rank = preferencesOf(resolution, chain)?.words.indexOf('script') ?? 0;
  if (rank < 0) return hooks;
  return [
    ...hooks,
    rank === 0 ? script : { ...script, outcome: 'accepted', proviso: 'preference' },
  ];
}

/** Whether a dependency that is not fetched may have a file that wins over this one. */
export function mayBeOutranked(
  { dependencies, isComplete }: Resolution,
  chain: Chain,
  file: SettingFile,
): boolean {
  if (file.owner.role === 'dependency') return !isComplete && file.folder?.name !== 'bin';
  if (!isScript(file.key)) return false;
  if (file.folder?.name === 'overrides') return !isComplete;
  return file.folder?.name === 'settings' && !dependencies.byName.get(chain.name)?.isPresent;
}

/** Absent where the tool's default applies. */
export function preferencesOf(
  resolution: Resolution,
  chain: Chain,
): { at: Place; words: string[] } | undefined {
  const file = fileFor(resolution, chain, 'build_preferences');
  if (!file || resolution.project.valueIn(file) === '') return undefined;
  const lines = linesOf(resolution, file);
  return { at: lines[0]?.at ?? file, words: wordsOf(lines).map(({ pieces }) => intended(pieces)) };
}

function unrunnable({ project }: Resolution, file: SettingFile | undefined): Unrunnable[] {
  if (!file) return [];
  if (project.workspace.isExecutable(file.path) !== false) return [];
  return [{ kind: 'mulle/unrunnable', at: file, key: file.key }];
}

function stops(chains: readonly Chain[]): Fact[] {
  const index = chains.findIndex(({ stop }) => stop);
  const chain = chains[index];
  const later = chains.slice(index + 1).map(({ name }) => name);
  return chain?.stop ? [{ kind: 'mulle/stop', at: chain.stop, name: chain.name, later }] : [];
}

/** Where GNU tar is used, an option for it is misquoted unless some dependency has a `.bootstrap`. */
export function overridesAlone(resolution: Resolution, system: System): Fact[] {
  const { merged, chains, dependencies, isComplete } = resolution;
  const overrides = merged.folders.get('overrides');
  const [first] = chains;
  if (!overrides || !isComplete || !first || first.stop) return [];
  if (dependencies.buildOrder.some(({ bootstrap }) => bootstrap)) return [];
  return [{ kind: 'mulle/overrides-alone', at: { path: overrides.path }, system }];
}
