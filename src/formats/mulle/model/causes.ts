import type { Loss } from '../../../model/losses.js';
import type { System } from '../tables/names.js';
import {
  buildKeyOf,
  type FilesByKey,
  isUncopiedLink,
  type SettingFile,
  survivesFolding,
} from './bootstrap.js';

/** Why a file does not count. */
export type Cause = Pick<Loss, 'why' | 'by'>;

export function hiddenBy(by: SettingFile | undefined, layer: string): Cause {
  return { why: { code: 'mulle/hidden', layer }, by };
}

/** `taken` is what the system has in the place where the file stands. */
export function causeInMerge(file: SettingFile, taken: FilesByKey, system: System): Cause {
  const other = [file.system, file.folder?.system].find((named) => named && named !== system);
  if (other) return { why: { code: 'mulle/other-system', system: other } };
  if (!survivesFolding(file, system)) return { why: 'mulle/dotted' };
  if (isUncopiedLink(file)) return { why: 'mulle/link' };

  const [neighbour] = taken.values();
  const folder = file.folder && neighbour?.folder;
  if (folder && folder !== file.folder) return { why: 'mulle/folder-replaced', by: folder };
  const by = taken.get(buildKeyOf(file));
  if (!by) return { why: 'mulle/not-read' };
  const variant = by.owner === file.owner ? system : 'local';
  return { why: { code: 'mulle/replaced', variant }, by };
}
