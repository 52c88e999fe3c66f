import { textOf } from '../../src/base/source.js';
import { quote } from '../../src/base/text.js';
import { appliedElements, type Element, placeOf } from '../../src/formats/bake/index.js';
import type { Report, Rule } from '../rule.js';

const PATHS = new Set([
  ...['Files', 'ExcludeFiles', 'IncludeDir', 'InternalIncludes', 'InternalDefines', 'Dependency'],
  ...['ExternalLibrary', 'ExternalLibrarySearchPath', 'UserLibrary', 'LinkerScript', 'MapFile'],
  ...['ArtifactName', 'CompilationDB', 'Makefile', 'Copy', 'Move', 'Remove', 'MakeDir', 'Touch'],
]);
const PATH_ATTRIBUTES = new Set(['to', 'lib', 'outputDir', 'outputDirPostfix']);

const COMMANDS = new Set(['CommandLine', 'Docu', 'Flags', 'LibPrefixFlags', 'LibPostfixFlags']);
const COMMAND_ATTRIBUTES = new Set(['cmd', 'command', 'prefix', 'add']);

const ESCAPED = new Map([
  ['\t', ['t', 'a tab']],
  ['\n', ['n', 'a line feed']],
  ['\r', ['r', 'a carriage return']],
  ['\f', ['f', 'a form feed']],
  ['\b', ['b', 'a backspace']],
]);

export default {
  id: 'bake/accidental-escape',
  summary: 'A backslash in a path is read as an escape, and becomes a control character.',
  level: 'warning',
  checks: {
    'bake/contents': ({ contents }) =>
      appliedElements(contents.root).flatMap((element) =>
        [...element.arguments.keys()].flatMap((attribute) => check(element, attribute) ?? []),
      ),
  },
} satisfies Rule;

function check(element: Element, attribute: string): Report | undefined {
  const argument = element.arguments.get(attribute);
  if (!argument || !textOf(argument.at).includes('\\')) return undefined;
  const written = textOf(argument.at);
  const isBare = attribute === element.type.bare;
  const isPath = isBare ? PATHS.has(element.kind) : PATH_ATTRIBUTES.has(attribute);
  const isCommand = isBare ? COMMANDS.has(element.kind) : COMMAND_ATTRIBUTES.has(attribute);
  if (!isPath && !isCommand) return undefined;

  // A command may well print "\n". Another backslash in the same word shows that it is a path.
  const suspect = argument.values
    .flatMap((value) => (isPath ? value : value.split(' ').filter((word) => word.includes('\\'))))
    .join('');
  const [, [letter, name] = []] =
    [...ESCAPED].find(
      ([one, [key = '']]) => suspect.includes(one) && written.includes(`\\${key}`),
    ) ?? [];
  if (!letter || !name) return undefined;
  const edits = [{ at: argument.at, text: written.replace(/\\\\?(?!")/g, '/') }];
  return {
    at: placeOf(element, attribute),
    message: `bake turns \\${letter} in ${quote(written.slice(1, -1))} into ${name}, even if the backslash is doubled`,
    remedy: 'separate folders with "/", which works on Windows too',
    fix:
      isPath && !written.includes('\\"')
        ? { description: 'use "/"', safe: false, edits }
        : undefined,
    key: attribute,
  };
}
