import { getOrAdd } from '../../../base/collections.js';
import { folderOf, upwardFrom } from '../../../base/paths.js';
import { textOf } from '../../../base/source.js';
import { words } from '../../../base/text.js';
import type { Statement, Tree } from '../../../syntax/tree.js';
import { allExpressions, allStatements, ownExpressions } from '../../../syntax/walk.js';
import type { Workspace } from '../../../workspace/workspace.js';
import type { GprOptions } from '../../options.js';
import { stemOf } from '../model/project-file.js';
import { LINUX, type Spelling, WINDOWS } from '../model/spelling.js';
import { literalOf } from '../syntax/read.js';

const LIBRARIES = words(`advapi32 comctl32 comdlg32 gdi32 kernel32 ole32 oleaut32 shell32 shlwapi
  user32 winmm winspool ws2_32 wsock32`);

const SWITCHES = new Set([
  '-mwindows',
  '-mconsole',
  '-wl,--subsystem,windows',
  ...LIBRARIES.map((name) => `-l${name}`),
]);

/** Projects that exist only for Windows. */
const BINDINGS = new Set(words('gnatcom gwindows win32 win32ada'));

/** A text without any of these is not searched for the switches and bindings above. */
const MAY_TELL = /win|32|-mconsole|gnatcom/i;

const SYSTEM =
  /(?<![a-z])(?:win(?:dows)?|mingw|linux|unix|posix|darwin|macos|osx|os|host|platform)(?![a-z])/i;

const WINDOWS_SCRIPT = /\.(?:cmd|bat)$/i;
const OTHER_BUILD_FILE = /\.(?:sh|bash)$|^(?:gnu)?makefile|^configure|^alire\.toml$/i;

export function spellingIn(workspace: Workspace, tree: Tree, os: GprOptions['os']): Spelling {
  const isWindows = os ? os === 'windows' : isPlainlyForWindows(workspace, tree);
  return isWindows ? WINDOWS : LINUX;
}

/** Whether the project is plainly built on Windows alone, by what it links or by how it is started. */
function isPlainlyForWindows(workspace: Workspace, { source, statements }: Tree): boolean {
  return (
    (scriptsAround(workspace, folderOf(source.path)) === 'windows' ||
      (MAY_TELL.test(source.text) && needsWindows(statements))) &&
    !allStatements(statements).some(choosesSystem)
  );
}

function needsWindows(statements: readonly Statement[]): boolean {
  const importsBinding = statements.some(
    (statement) =>
      statement.kind === 'import' && BINDINGS.has(stemOf(literalOf(statement.target)?.value ?? '')),
  );
  return (
    importsBinding ||
    allExpressions(statements).some(
      (expression) => expression.kind === 'text' && SWITCHES.has(expression.value.toLowerCase()),
    )
  );
}

/** A case on the system shows that the project is meant for several. */
function choosesSystem(statement: Statement): boolean {
  return (
    statement.kind === 'conditional' &&
    ownExpressions(statement).some(({ span }) => SYSTEM.test(textOf(span)))
  );
}

/** Which kinds of script lie in a folder and above it. */
type Scripts = 'none' | 'windows' | 'others';

const scripts = new WeakMap<Workspace, Map<string, Scripts>>();

function scriptsAround(workspace: Workspace, folder: string): Scripts {
  const known = getOrAdd(scripts, workspace, () => new Map());
  let found: Scripts = 'none';
  for (const above of upwardFrom(folder)) {
    const here = getOrAdd(known, above, () => scriptsIn(workspace, above));
    if (here === 'others') return here;
    if (here === 'windows') found = here;
  }
  return found;
}

function scriptsIn(workspace: Workspace, folder: string): Scripts {
  const names = [...(workspace.listing(folder)?.keys() ?? [])];
  if (names.some((name) => OTHER_BUILD_FILE.test(name) && !WINDOWS_SCRIPT.test(name)))
    return 'others';
  return names.some((name) => WINDOWS_SCRIPT.test(name)) ? 'windows' : 'none';
}
