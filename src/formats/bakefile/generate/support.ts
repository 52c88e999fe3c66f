import type { Span } from '../../../ir/source.js';
import type { Unsupported } from '../facts.js';
import type { Scope, Target } from '../model/scope.js';
import { CXX_EXTENSIONS } from '../model/toolsets.js';
import { type Guard, guardsOf } from '../model/variable.js';
import { isUnknown, type Item, type Open, openParts, spell, type Truth } from '../values/item.js';
import { extensionOf } from '../values/paths.js';
import type { Selection } from './selection.js';

type Source = Open['source'];

const ANY_OPEN: readonly Source[] = ['config', 'arch', 'setting'];
const COMPILER_PROPERTIES = ['defines', 'includedirs', 'compiler-options'];
const LINKER_PROPERTIES = ['libs', 'libdirs', 'link-options'];
const STUDIO_PROPERTIES = [
  ...COMPILER_PROPERTIES,
  ...['c-compiler-options', 'cxx-compiler-options', 'warnings', 'basename', 'outputdir'],
  ...['win32-unicode', 'win32-crt-linkage', 'pre-build-commands', 'post-build-commands'],
];

/** Finds what is left open although the toolset has no way to write it down. */
export function checkSupport(selection: Selection): void {
  const { evaluator, writesMakefiles } = selection;
  for (const setting of selection.project.settings.values()) {
    new Support(selection, setting).needsDecided('setting', evaluator.includes(setting), ANY_OPEN);
  }
  for (const target of selection.generated) {
    const support = new Support(selection, target);
    const presence = evaluator.includes(target);
    support.needsDecided('target', presence, writesMakefiles ? ANY_OPEN : ['arch', 'setting']);
    if (target.isIncomplete) continue;
    if (target.kind !== 'external') support.forbidsConditions('deps', ANY_OPEN);
    if (writesMakefiles) checkMakefile(selection, target, support);
    else if (target.isCompiled) checkStudio(selection, target, support);
  }
}

function checkMakefile(selection: Selection, target: Target, support: Support): void {
  if (target.kind === 'external') support.report({ what: 'external' }, target.at);
  if (target.kind === 'action')
    for (const name of ['commands', 'inputs', 'outputs']) support.forbidsArch(name);
  if (!target.isCompiled) return;

  const extensions = new Set<string | undefined>();
  for (const { file, name, presence } of selection.filesOf(target)) {
    support.needsDecided('file', presence, ANY_OPEN, file);
    if (file.list !== 'sources') continue;
    support.forbidsArchIn('sources', [name]);
    if (!file.variables.has('compile-commands')) extensions.add(extensionOf(name));
  }
  const used = [
    ...['outputdir', 'basename'],
    ...(target.isLinked ? LINKER_PROPERTIES : []),
    ...(extensions.size > 0 ? COMPILER_PROPERTIES : []),
    ...(extensions.has('c') ? ['c-compiler-options'] : []),
    ...(CXX_EXTENSIONS.some((extension) => extensions.has(extension))
      ? ['cxx-compiler-options']
      : []),
  ];
  for (const name of used) support.forbidsArch(name);
  support.forbidsConditions('outputdir', ['config', 'setting']);
  if (extensions.size > 0) support.forbidsConditions('warnings', ANY_OPEN);
}

function checkStudio(selection: Selection, target: Target, support: Support): void {
  for (const item of selection.evaluator.itemsOf(target, 'archs')) {
    if (spell(item) === 'arm64' && item.conditions.length === 0)
      support.report({ what: 'arm64' }, item.at);
  }
  for (const { file, presence } of selection.filesOf(target)) {
    if (file.list === 'sources') support.needsDecided('file', presence, ['setting'], file);
  }
  for (const name of [...STUDIO_PROPERTIES, ...(target.isLinked ? LINKER_PROPERTIES : [])]) {
    support.forbidsConditions(name, ['setting'], true);
  }
}

/** The demands that a toolset makes of one target or setting. */
class Support {
  constructor(
    private readonly selection: Selection,
    private readonly scope: Scope,
  ) {}

  needsDecided(
    what: 'target' | 'file' | 'setting',
    truth: Truth,
    sources: readonly Source[],
    of = this.scope,
  ): void {
    const open = typeof truth === 'boolean' ? undefined : firstOf(truth, sources);
    if (open) this.report({ what, name: of.name, open }, this.#placeOf(of.guard) ?? of.at);
  }

  forbidsConditions(name: string, sources: readonly Source[], evenInParts = false): void {
    for (const { conditions } of this.#itemsOf(name)) {
      for (const { guard, awaits, isInPart } of conditions) {
        const open = isInPart && !evenInParts ? undefined : firstOf(awaits, sources);
        const at = open && this.#placeOf(guard);
        if (open && at) this.report({ what: 'property', name, open }, at);
      }
    }
  }

  forbidsArch(name: string): void {
    this.forbidsConditions(name, ['arch'], true);
    this.forbidsArchIn(name, this.#itemsOf(name));
  }

  forbidsArchIn(name: string, items: readonly Item[]): void {
    for (const item of items) {
      const isSure = item.conditions.every(({ awaits }) => !isUnknown(awaits));
      if (isSure && firstOf(openParts(item), ['arch']))
        this.report({ what: 'arch', name }, item.at);
    }
  }

  report(construct: Unsupported, at: Span): void {
    const { writesMakefiles } = this.selection;
    this.selection.report(
      { kind: 'bakefile/unsupported', at, construct, writesMakefiles },
      this.scope.target,
    );
  }

  #itemsOf(name: string): readonly Item[] {
    return this.scope.lookup(name) ? this.selection.evaluator.itemsOf(this.scope, name) : [];
  }

  /** The outermost condition that stays open. */
  #placeOf(innermost: Guard | undefined): Span | undefined {
    const { evaluator } = this.selection;
    return guardsOf(innermost).find((guard) => evaluator.decide(guard) !== true)?.expression.span;
  }
}

function firstOf(awaited: readonly Open[], sources: readonly Source[]): Open | undefined {
  return isUnknown(awaited) ? undefined : awaited.find(({ source }) => sources.includes(source));
}
