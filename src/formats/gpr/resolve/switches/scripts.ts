import { isWithin, leavesRoot } from '../../../../base/paths.js';
import type { Fact } from '../../../../model/facts.js';
import { describeAbsence, excuseFor } from '../../load/absence.js';
import { isAbsoluteAnywhere } from '../../load/links.js';
import type { Session } from '../../load/session.js';
import type { SwitchList } from '../../model/switches.js';
import { originOf, type Value } from '../../model/value.js';

/** `-Ttext` and its like set an address. */
const JOINED = /^(?:-Wl,(?:-T,?|--script[=,])|-T)(?!text|data|bss|rodata|ldata)([^,\s=]+)$/;

interface Script {
  readonly item: Value;
  readonly written: string;
  /** gprbuild also looks for such an argument in the project's folder. */
  readonly standsAlone: boolean;
}

/** The linker scripts that the list names. `isSearchKnown` says that no other list adds a folder. */
export function scriptsIn(session: Session, list: SwitchList, isSearchKnown: boolean): Fact[] {
  return list.items
    .flatMap((item, index): Script[] => {
      const standsAlone = list.items[index - 1]?.text === '-T';
      const written = standsAlone ? item.text : JOINED.exec(item.text)?.[1];
      return item.isKnown && written ? [{ item, written, standsAlone }] : [];
    })
    .flatMap((script) => lookFor(session, list, script, isSearchKnown) ?? []);
}

export function addsFolders({ items }: SwitchList): boolean {
  return items.some(
    ({ isKnown, text }) => !isKnown || /^(?:-Wl,)?(?:-L|--library-path)/.test(text),
  );
}

function lookFor(
  { context: { workspace }, memory }: Session,
  { project, setting, isCertain }: SwitchList,
  { item, written, standsAlone }: Script,
  isSearchKnown: boolean,
): Fact | undefined {
  const { file } = project;
  const beside = project.pathOf(written);
  const isAbsolute = isAbsoluteAnywhere(written);
  const objects = project.folder('object_dir');
  const linksHere = setting.index !== undefined && objects !== undefined;
  if (isAbsolute ? !written.startsWith('/') : !linksHere || !isSearchKnown) return undefined;

  const fromObjects = file.spelling.resolve(workspace, objects ?? file.folder, written);
  const paths = [...new Set(standsAlone ? [beside, fromObjects] : [fromObjects])];
  for (const path of paths) memory.otherInputs(file).add(path);
  if (paths.some((path) => leavesRoot(path) || workspace.kind(path) === 'file')) return undefined;

  const [path = beside] = paths;
  const isMisplaced = workspace.kind(beside) === 'file';
  // An object folder is nearly always ignored, and hardly ever given a script.
  const excuse = [beside, ...paths]
    .filter((one) => one === beside || !isWithin(one, objects ?? beside))
    .map((one) => (isMisplaced ? undefined : excuseFor(workspace, one, false)))
    .find(Boolean);
  const absence = describeAbsence(workspace, path, file.spelling.slashed(written), excuse);
  // A run-time library brings scripts of its own, which are named without a folder.
  const isBare = !/[/\\]/.test(written);
  const hasRuntime = ['runtime(ada)', 'target'].some((key) => project.nearest(key));
  const isLikelyTypo = [...(absence.candidates ?? [])].length > 0;
  const mayBeInstalled = isBare && hasRuntime && !isMisplaced && !isLikelyTypo;
  const reference = {
    kind: 'reference',
    at: originOf(item).at,
    role: 'path',
    what: 'linker script',
    name: isAbsolute ? path : written,
    ...absence,
  } as const;
  if (excuse || mayBeInstalled)
    return { ...reference, outcome: 'unknown', sought: { paths, isSilent: true } };
  return {
    ...reference,
    ...(isMisplaced && { exists: true, reason: 'gpr/linked-in-object-folder' }),
    ...((!isCertain || (isBare && hasRuntime)) && { outcome: 'accepted' }),
  };
}
