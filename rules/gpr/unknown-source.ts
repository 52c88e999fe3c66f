import { cached, lazy } from '../../src/base/collections.js';
import { childPath, nameOf } from '../../src/base/paths.js';
import { listOf, quote } from '../../src/base/text.js';
import {
  GPR2_REFUSES,
  GPRBUILD_REFUSES,
  isGeneratedConfig,
  knownStringsOf,
  type Project,
  type ProjectFile,
  type ProjectTree,
  REFUSED,
  type SourceFile,
  type Value,
} from '../../src/formats/gpr/index.js';
import type { Sought } from '../../src/model/facts.js';
import { consequence, respell } from '../phrases.js';
import type { Rule } from '../rule.js';
import { type Fault, judging, type ProjectFact, type TreeFact } from './checks.js';
import { misplacedMain, spellingsOf, unusableMain } from './unusable-mains.js';

export default {
  id: 'gpr/unknown-source',
  summary: 'A main, an interface or a list of files names something that is not a source.',
  level: 'error',
  checks: {
    'gpr/absent-source': (fact, { tool }) => {
      const { suggestion, fix } = respell(fact.name, fact.candidates, fact.at);
      const others =
        fact.others.length > 0 ? ` (and likewise ${listOf(fact.others.map(quote))})` : '';
      const state = fact.hasNoLanguage
        ? "belongs to none of the project's languages"
        : 'is in none of the source folders';
      return {
        message: `${fact.attribute} names ${quote(fact.name)}, which ${state}${others}${consequence(fact, tool)}${suggestion}`,
        remedy: fact.hasNoLanguage
          ? 'add its language to Languages, or correct its name'
          : 'correct or remove the name, which takes no folder',
        key: fact.name,
        fix,
      };
    },
    'gpr/project': judging(unknownInterfaces),
    'gpr/tree': judging(unknownMains),
  },
} satisfies Rule;

function misspelt({ text, at }: Value, candidates: Iterable<string>): Omit<Fault, 'message'> {
  return { ...respell(text, candidates, at), at, key: text };
}

function soughtIn({ sources }: Project, names: readonly string[]): Sought {
  return {
    paths: sources.folders.flatMap((folder) => names.map((name) => childPath(folder, name))),
  };
}

function excused(message: string, { text, at }: Value, sought: Sought): Fault {
  return { message, at, key: text, outcome: 'unknown', sought: { ...sought, isSilent: true } };
}

function* unknownMains({ tree, usage }: TreeFact): Generator<Fault> {
  const known = lazy(() =>
    tree.projects.flatMap(({ sources }) => [...sources.files.keys()]).flatMap(spellingsOf),
  );
  const knownTo = cached(({ fold }: ProjectFile['spelling']) => new Set(known().map(fold)));
  const doubt = lazy(() => doubtAbout(tree));
  for (const project of tree.starts) {
    const { sources, name } = project;
    const { spelling } = project.file;
    const mains = project.setting('main')?.value;
    if (!mains || project.kind !== 'standard' || usage.isNamedByBrokenFile(project.file)) continue;
    for (const main of knownStringsOf(mains)) {
      const file = nameOf(spelling.slashed(main.text));
      const names = [file, `${file}.adb`];
      const source = sources.files.get(file) ?? sources.files.get(`${file}.adb`);
      if (source) {
        yield* misplacedMain(project, main, source);
        continue;
      }
      if (knownTo(spelling).has(spelling.fold(file))) {
        const isCertain = doubt() !== 'unknown' && !names.some(sources.mayAlsoHold);
        if (isCertain) yield* unusableMain(project, main, file, tree);
        continue;
      }
      const fault = `main ${quote(main.text)} is not a source of project ${name}`;
      if (doubt() === 'unknown' || names.some(sources.mayAlsoHold)) {
        yield excused(fault, main, soughtIn(project, names));
        continue;
      }
      const isIrregular = [...sources.irregular].some((other) => spellingsOf(other).includes(file));
      if (isIrregular) {
        yield {
          message: `${fault}: its name does not follow the naming scheme`,
          at: main.at,
          remedy: 'rename the file after its unit, in lower case',
          ...GPRBUILD_REFUSES,
        };
      } else {
        yield {
          message: doubt()
            ? `${fault}, so the build fails unless an installed library has it`
            : fault,
          remedy: 'correct the name, or add its folder to Source_Dirs',
          ...misspelt(main, sources.files.keys()),
          sought: soughtIn(project, names),
          ...(doubt() ? { outcome: 'accepted' } : REFUSED),
        };
      }
    }
  }
}

/** A main may live in an imported project, though hardly in one that is installed elsewhere. */
function doubtAbout({ projects }: ProjectTree): 'unknown' | 'unlikely' | undefined {
  const unread = projects.flatMap(({ links }) => links.filter(({ target }) => !target));
  const isAtFault = unread.some(({ fact }) => fact.outcome !== 'unknown');
  if (isAtFault || projects.some(({ sources }) => !sources.isComplete)) return 'unknown';
  return unread.every(({ clause }) => isGeneratedConfig(clause)) ? undefined : 'unlikely';
}

function unknownInterfaces({ project }: ProjectFact): Fault[] | undefined {
  const { sources, kind, isLibrary } = project;
  if (!isLibrary && !project.setting('interfaces')) return undefined;
  if (!sources.isComplete || kind === 'abstract' || project.file.isAggregate || project.sourceless)
    return undefined;
  return [
    ...unknownAmong(project, 'interfaces', ({ name }) => [name]),
    ...(isLibrary ? unknownAmong(project, 'library_interface', ({ units }) => units) : []),
  ];
}

function* unknownAmong(
  project: Project,
  attribute: string,
  namesOf: (file: SourceFile) => readonly string[],
): Generator<Fault> {
  const setting = project.setting(attribute);
  if (!setting) return;
  const { files, lost, irregular, mayAlsoHold } = project.sources;
  const isUnit = attribute === 'library_interface';
  const names = new Set([...files.values()].flatMap(namesOf));
  for (const entry of knownStringsOf(setting.value)) {
    const name = isUnit ? entry.text.toLowerCase() : entry.text;
    const fileName = isUnit ? `${name.replaceAll('.', '-')}.ads` : name;
    if (isUnit ? names.has(name) : files.has(name)) continue;
    const subject = `${setting.statement.name.text} names ${quote(entry.text)}`;
    if (mayAlsoHold(fileName)) {
      yield excused(subject, entry, soughtIn(project, [fileName]));
      continue;
    }
    const exclusion = lost.find(({ file }) => namesOf(file).includes(name))?.by;
    if (exclusion && !('owner' in exclusion)) {
      yield {
        message: `${subject}, which project ${project.name} excludes`,
        at: project.own(attribute) ? setting.statement.span : exclusion,
        remedy: `give ${project.name} a ${setting.statement.name.text} without it`,
        related: [
          { at: entry.at, message: 'named here' },
          { at: exclusion, message: 'excluded here' },
        ],
        key: name,
        ...GPR2_REFUSES,
      };
    } else if (project.own(attribute)) {
      const isIrregular = [...irregular].some(
        (other) => other.toLowerCase() === fileName.toLowerCase(),
      );
      yield {
        message: `${subject}, which is not a ${isUnit ? 'unit' : 'source'} of project ${project.name}`,
        remedy: 'correct or remove the name',
        ...misspelt(entry, names),
        ...(isIrregular ? GPRBUILD_REFUSES : REFUSED),
      };
    }
  }
}
