import { type Item, spell } from '../../model/item.js';
import type { Target } from '../../model/targets.js';
import { CXX_EXTENSIONS } from '../../tables/toolsets.js';
import { extensionOf } from '../values/paths.js';
import { Demands, type OpenSources } from './demands.js';
import type { Selection } from './selection.js';

const ANY_OPEN: OpenSources = ['config', 'arch', 'setting'];

const OUTPUT_PROPERTIES = ['outputdir', 'basename'];
const COMPILER_PROPERTIES = ['defines', 'includedirs', 'compiler-options'];
const LINKER_PROPERTIES = ['libs', 'libdirs', 'link-options'];
const ACTION_PROPERTIES = ['commands', 'inputs', 'outputs'];

/** A Visual Studio project has these once for each configuration and platform. */
const STUDIO_PROPERTIES = [
  ...OUTPUT_PROPERTIES,
  ...COMPILER_PROPERTIES,
  'c-compiler-options',
  'cxx-compiler-options',
  'warnings',
  'win32-unicode',
  'win32-crt-linkage',
  'pre-build-commands',
  'post-build-commands',
];

/** And it has these only once. */
const STUDIO_PROJECT_PROPERTIES = ['archs', 'configurations', 'win32-subsystem'];

/** Finds what is left open although the toolset has no way to write it down. */
export function checkSupport(selection: Selection): void {
  const { evaluator, writesMakefiles } = selection;
  for (const setting of selection.project.settings.values()) {
    const demands = new Demands(selection, setting);
    demands.presence('setting', setting, evaluator.includes(setting), ANY_OPEN);
  }
  for (const target of selection.generated) {
    const demands = new Demands(selection, target);
    const sources: OpenSources = writesMakefiles ? ANY_OPEN : ['arch', 'setting'];
    demands.presence('target', target, evaluator.includes(target), sources);
    if (target.isIncomplete) continue;
    if (target.kind === 'external') {
      if (writesMakefiles) demands.report({ what: 'external' }, target.at);
      continue;
    }
    demands.choice('deps', ANY_OPEN);
    demands.text('deps', ANY_OPEN);
    (writesMakefiles ? checkMakefile : checkStudio)(selection, target, demands);
  }
}

function checkMakefile(selection: Selection, target: Target, demands: Demands): void {
  const extensions = new Set<string | undefined>();
  for (const { file, name, presence } of target.isCompiled ? selection.filesOf(target) : []) {
    demands.presence('file', file, presence, ANY_OPEN);
    if (file.list !== 'sources') continue;
    demands.text('sources', hasOpenBasename(name) ? ANY_OPEN : ['arch'], [name]);
    if (!file.variables.has('compile-commands')) extensions.add(extensionOf(name));
  }
  for (const name of writtenToMakefile(target, extensions)) {
    demands.choice(name, ['arch']);
    demands.noReplacement(name, ['config', 'setting']);
    demands.text(name, ['arch']);
  }
  demands.choice('outputdir', ['config', 'setting'], { evenInParts: false });
  if (extensions.size === 0) return;
  demands.choice('warnings', ANY_OPEN);
  demands.text('warnings', ANY_OPEN);
}

/** A flag is written only into the commands that use it. */
function writtenToMakefile(target: Target, extensions: ReadonlySet<string | undefined>): string[] {
  const hasCxx = CXX_EXTENSIONS.some((extension) => extensions.has(extension));
  return [
    ...(target.isCompiled ? OUTPUT_PROPERTIES : ACTION_PROPERTIES),
    ...(target.isLinked ? LINKER_PROPERTIES : []),
    ...(extensions.size > 0 ? COMPILER_PROPERTIES : []),
    ...(extensions.has('c') ? ['c-compiler-options'] : []),
    ...(hasCxx ? ['cxx-compiler-options'] : []),
  ];
}

function checkStudio(selection: Selection, target: Target, demands: Demands): void {
  for (const item of selection.evaluator.itemsOf(target, 'archs')) {
    if (spell(item) === 'arm64' && item.conditions.length === 0)
      demands.report({ what: 'arm64' }, item.at);
  }
  for (const { file, name, presence } of selection.filesOf(target)) {
    const isSource = file.list === 'sources';
    if (isSource) demands.presence('file', file, presence, ['setting']);
    demands.text(file.list, isSource && hasOpenBasename(name) ? ANY_OPEN : [], [name]);
  }
  for (const name of [...STUDIO_PROPERTIES, ...(target.isLinked ? LINKER_PROPERTIES : [])]) {
    demands.choice(name, ['setting']);
    demands.text(name, name === 'warnings' ? ['setting'] : []);
  }
  for (const name of STUDIO_PROJECT_PROPERTIES) demands.choice(name, ANY_OPEN);
}

/** Bakefile names the object file after the source. */
function hasOpenBasename({ parts }: Item): boolean {
  return parts.findLast(({ kind, text }) => kind === 'open' || text.includes('/'))?.kind === 'open';
}
