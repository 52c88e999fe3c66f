import type { Fact } from '../../../../model/facts.js';
import { type Bootstrap, isTaken, type SettingFile } from '../../model/bootstrap.js';
import { literalLine } from '../../model/pieces.js';
import type { Roster } from '../../model/roster.js';
import {
  CONFIG_KEYS,
  holdsBuildSettings,
  isDocument,
  isScript,
  OPTION_CHOICES,
  REPOSITORY_LISTS,
  type System,
} from '../../tables/names.js';
import type { Resolution } from '../resolution.js';
import { buildFacts } from './building.js';
import { fetchFacts } from './fetching.js';
import { Strays } from './strays.js';
import { repositorySymbols, requiredReferences } from './symbols.js';
import { checkChoice, checkVersion } from './values.js';

/** Everything that there is to judge on one system. */
export function systemFacts(resolution: Resolution, roster: Roster): Fact[] {
  const { project, merged, expander } = resolution;
  const strays = new Strays();
  const facts = [
    ...expander.facts,
    ...versionFacts(resolution, strays),
    ...optionFacts(resolution, strays),
    ...fetchFacts(resolution, strays),
    ...buildFacts(resolution, strays),
    ...settingFacts(resolution, strays),
    ...repositorySymbols(resolution),
    ...requiredReferences(resolution, roster),
    ...folderFacts(resolution),
    ...[...merged.top].map(([key, at]): Fact => ({ kind: 'mulle/copied', at, key })),
    ...strays.facts,
  ];
  // What a dependency gets away with is not for this project to mend.
  const isOwn = ({ at }: Fact): boolean =>
    [project.shared, project.local].some(({ path }) => at.path.startsWith(`${path}/`));
  return facts.filter((fact) => !isTolerated(fact) || isOwn(fact));
}

function isTolerated({ kind, outcome = 'refused', reason }: Fact): boolean {
  if (reason === 'mulle/list-dropped') return false;
  return kind === 'mulle/stray-character' || outcome !== 'refused';
}

/** It is read before the merge: without a suffix, and from the first folder that gives it a value. */
function versionFacts({ project }: Resolution, strays: Strays): Fact[] {
  const files = [project.local, project.shared].map((folder) => folder.fileAt('version'));
  const file = files.find((candidate) => project.valueIn(candidate) !== '');
  const lines = file && project.linesOf(file);
  return lines ? checkVersion(lines.map(literalLine), strays) : [];
}

function optionFacts({ project, chains }: Resolution, strays: Strays): Fact[] {
  const read =
    chains.length > 0 ? OPTION_CHOICES : OPTION_CHOICES.filter(({ by }) => by === 'fetch');
  return read.flatMap(({ key, allowed }) => {
    const file = project.option(key);
    const lines = (file && project.linesOf(file)) ?? [];
    return checkChoice(lines.map(literalLine), key, allowed, strays);
  });
}

function settingFacts(resolution: Resolution, strays: Strays): Fact[] {
  const { project, merged, expanded } = resolution;
  const inFolders = [...merged.folders.values()]
    .filter(({ name }) => holdsBuildSettings(name))
    .flatMap(({ files }) => [...files.values()]);
  const options = project.local.filesIn('config');
  const isSetting = (file: SettingFile): boolean =>
    !REPOSITORY_LISTS.has(file.key) &&
    !file.key.includes('/') &&
    !isScript(file.key) &&
    !isDocument(file.key) &&
    project.looksLikeSetting(file);

  const files = [...expanded, ...inFolders, ...options.filter(({ key }) => CONFIG_KEYS.has(key))];
  return files.filter(isSetting).flatMap((file): Fact[] => {
    const lines = project.linesOf(file);
    if (!lines) return [];
    for (const line of lines) strays.add(literalLine(line).pieces);
    return [{ kind: 'mulle/setting', at: file, file, lines, variables: merged.top }];
  });
}

function folderFacts({ project, merged, system }: Resolution): Fact[] {
  return [...merged.folders.keys()].flatMap((name): Fact[] => {
    const owners = [project.local, project.shared];
    const twins = owners.flatMap((owner) => passedOver(owner, name, system));
    const [local, shared] = owners.map((owner) => owner.fold(system).folders.get(name));
    if (!local || !shared) return twins;
    return [...twins, { kind: 'mulle/replaced-folder', at: local, local, shared }];
  });
}

function passedOver(owner: Bootstrap, name: string, system: System): Fact[] {
  const plain = owner.fold(system).folders.get(name);
  const usable = owner.filesIn(name).filter((file) => isTaken(file, system));
  const folder = usable.find((file) => file.folder?.path !== plain?.path)?.folder;
  return plain && folder ? [{ kind: 'mulle/passed-over-folder', at: folder, folder, plain }] : [];
}
