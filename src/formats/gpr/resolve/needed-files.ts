import type { Fact } from '../../../model/facts.js';
import type { Verdict } from '../../../model/verdict.js';
import { describeAbsence, excuseFor } from '../load/absence.js';
import { isAbsoluteAnywhere } from '../load/links.js';
import type { Session } from '../load/session.js';
import { GPRBUILD_REFUSES } from '../model/engines.js';
import type { Project, Scope } from '../model/project.js';
import type { Value } from '../model/value.js';
import { attributeKey } from '../tables/attributes.js';
import { PLACEHOLDER } from '../tables/words.js';

// The single files that attributes name, and that the tool stops without.

/** The two attributes that name a file of configuration pragmas. The first wins. */
const PRAGMA_KEYS = {
  local: [attributeKey('local_config_file', 'ada'), 'local_configuration_pragmas'],
  global: [attributeKey('global_config_file', 'ada'), 'global_configuration_pragmas'],
} as const;

/** Those that count wherever the project is loaded. */
export function missingOwnFiles(project: Project, session: Session): Fact[] {
  const compiler = project.package('compiler');
  const pragmas = compiler ? missingPragmas(project, compiler, PRAGMA_KEYS.local, session) : [];
  const symbols = project.isStandalone ? project.own('library_symbol_file')?.value : undefined;
  if (!symbols) return pragmas;
  return [...pragmas, ...missingFile(project, symbols, 'symbol file', session, GPRBUILD_REFUSES)];
}

/** The one that counts only if the tool is started on the project. */
export function missingGlobalPragmas(project: Project, session: Session): Fact[] {
  const builder = project.package('builder');
  return builder ? missingPragmas(project, builder, PRAGMA_KEYS.global, session) : [];
}

function missingPragmas(
  project: Project,
  scope: Scope,
  keys: readonly [string, string],
  session: Session,
): Fact[] {
  const setting = scope.settings.get(keys[0]) ?? scope.settings.get(keys[1]);
  if (!setting || !compilesAda(project)) return [];
  // The path counts from the project that declares the attribute, not one that takes it over.
  let declaring: Scope | undefined = scope;
  while (declaring && !declaring.declares(setting)) declaring = declaring.parent;
  if (!declaring) return [];
  return missingFile(declaring.owner, setting.value, 'configuration pragmas file', session);
}

function compilesAda({ file, kind, sources, mayBeExternallyBuilt }: Project): boolean {
  if (kind === 'abstract' || mayBeExternallyBuilt) return false;
  return file.isAggregate || [...sources.files.values()].some(({ language }) => language === 'ada');
}

function missingFile(
  project: Project,
  { text, at, isKnown }: Value,
  what: string,
  session: Session,
  verdict: Verdict = {},
): Fact[] {
  if (!isKnown || text === '' || PLACEHOLDER.test(text)) return [];
  const { workspace } = session.context;
  const path = project.pathOf(text);
  session.memory.otherInputs(project.file).add(path);
  if (workspace.kind(path) !== 'missing') return [];
  // A path that starts with "/" is inside the workspace if it comes from 'Project_Dir.
  if (isAbsoluteAnywhere(text) && !text.startsWith('/')) return [];

  const excuse = excuseFor(workspace, path, false);
  const absence = describeAbsence(workspace, path, project.file.spelling.slashed(text), excuse);
  const name = text.startsWith('/') ? path : text;
  const judged = excuse ? { sought: { paths: [path], isSilent: true } } : verdict;
  return [{ kind: 'reference', at, role: 'path', what, name, ...absence, ...judged }];
}
