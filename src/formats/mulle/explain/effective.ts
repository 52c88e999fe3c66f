import type { Dropped, Effective, Step, Value } from '../../../model/units.js';
import { compareText } from '../../../base/paths.js';
import {
  type FilesByKey,
  isEverUsed,
  type SettingFile,
  survivesFolding,
} from '../files/bootstrap.js';
import { type Project, textOfLine } from '../files/project.js';
import { isDocument, isScript, type System } from '../names.js';
import { buildKeyOf, type Chain, type Layer, type Skip } from '../resolve/chain.js';
import { type Line, shown, UNKNOWN } from '../resolve/pieces.js';
import type { Resolution } from '../resolve/resolution.js';

type Loss = Pick<Dropped, 'reason' | 'by'>;

/** The build settings of a repository, and the files that were written for it in vain. */
export function buildSettings({ project, system }: Resolution, chain: Chain): Effective {
  const settings = new Map<string, Value[]>();
  const dropped: Dropped[] = [];
  for (const layer of chain.layers) {
    const written = layer.owners.flatMap((owner) => owner.filesByFolder.get(layer.name) ?? []);
    for (const file of written.filter(({ key }) => !isDocument(key))) {
      const key = buildKeyOf(file);
      const steps = [...suffixSteps(file), ...layerSteps(layer, file, chain)];
      if (chain.winners.get(key) === file) settings.set(key, writtenValues(project, file, steps));
      else dropped.push(drop(project, file, key, lossInChain(file, layer, chain, system)));
    }
  }
  return sortedByKey({ settings, dropped });
}

/** The project's top-level settings and variables, expanded. */
export function rootSettings({
  project,
  system,
  merged,
  expanded,
  expander,
}: Resolution): Effective {
  const settings = new Map<string, Value[]>();
  for (const file of expanded.filter(({ key }) => !isDocument(key) && !isScript(key))) {
    const steps = suffixSteps(file);
    const values = expander.linesOf(file)?.map((line) => expandedValue(line, steps));
    settings.set(file.key, values ?? writtenValues(project, file, steps));
  }
  const dropped = project.files
    .filter((file) => !file.folder && merged.top.get(file.key) !== file)
    .filter((file) => file.system ?? survivesFolding(file, system))
    .map((file) => drop(project, file, file.key, lossInMerge(file, merged.top, system)));
  return sortedByKey({ settings, dropped });
}

function sortedByKey({ settings, dropped = [] }: Effective): Effective {
  return {
    settings: new Map([...settings].sort(([a], [b]) => compareText(a, b))),
    dropped: dropped.toSorted((a, b) => compareText(a.key, b.key)),
  };
}

/** A script, and a file that cannot be read as text, are shown by their paths. */
function writtenValues(project: Project, file: SettingFile, steps: readonly Step[]): Value[] {
  if (isScript(file.key)) return [{ text: file.path, at: file, steps }];
  const lines = project.looksLikeSetting(file) ? project.linesOf(file) : undefined;
  if (!lines) return [{ text: file.path, at: file, steps, unknown: true }];
  return lines.map((line) => ({ text: textOfLine(line), at: line.span, steps }));
}

function expandedValue({ at, pieces }: Line, steps: readonly Step[]): Value {
  const variables = new Map<string, Step>();
  for (const { via, at } of pieces) {
    if (!via || variables.has(via.name)) continue;
    variables.set(via.name, { how: 'with variable', name: via.name, at });
  }
  const unknown = pieces.some(({ text }) => text === UNKNOWN);
  return { text: shown(pieces), at, steps: [...steps, ...variables.values()], unknown };
}

function suffixSteps({ system, folder }: SettingFile): Step[] {
  const name = system ?? folder?.system;
  return name ? [{ how: 'chosen for', name }] : [];
}

function layerSteps({ name, dependency }: Layer, { folder }: SettingFile, chain: Chain): Step[] {
  if (dependency === chain.name) return [{ how: 'shipped with', name: dependency, at: folder }];
  if (dependency) return [{ how: 'inherited from', name: dependency, at: folder }];
  if (name === 'settings') return [{ how: 'inherited from', name, at: folder }];
  return name === 'overrides' ? [{ how: 'imposed by', name, at: folder }] : [];
}

function drop(project: Project, file: SettingFile, key: string, loss: Loss): Dropped {
  const values = isEverUsed(file) ? writtenValues(project, file, []) : [];
  return { key, values: values.map(({ text }) => text), at: values[0]?.at ?? file, ...loss };
}

function lossInChain(file: SettingFile, layer: Layer, chain: Chain, system: System): Loss {
  const key = buildKeyOf(file);
  if (layer.files.get(key) !== file) return lossInMerge(file, layer.files, system);
  if (layer.skipped) return lossBySkip(layer.skipped, layer, chain);
  const by = chain.winners.get(key);
  const winner = by && chain.layers.find(({ files }) => files.get(key) === by);
  return { reason: `hidden by ${winner?.dependency ?? winner?.name ?? key}`, by };
}

/** `taken` is what the system has in the place where the file stands. */
function lossInMerge(file: SettingFile, taken: FilesByKey, system: System): Loss {
  const other = [file.system, file.folder?.system].find((named) => named && named !== system);
  if (other) return { reason: `only for ${other}` };
  if (!survivesFolding(file, system)) return { reason: 'its name has a dot that is no OS suffix' };

  const by = taken.get(buildKeyOf(file));
  const [neighbour] = taken.values();
  const folder = file.folder && neighbour?.folder;
  if (folder && folder !== file.folder) {
    return { reason: 'its whole folder is replaced', by: folder };
  }
  if (!by) return { reason: 'not read in this place' };
  return { reason: `replaced by the ${by.owner === file.owner ? system : 'local'} file`, by };
}

function lossBySkip(skip: Skip, { dependency = '' }: Layer, { name }: Chain): Loss {
  if (skip.why === 'built-earlier') return { reason: `${dependency} is built before ${name}` };
  const whose = skip.why === 'final' ? '' : ' of a repository that is built earlier';
  return { reason: `cut off by "final"${whose}`, by: skip.by };
}
