import { relativePath } from '../../src/base/paths.js';
import { quote } from '../../src/base/text.js';
import {
  GPRBUILD_REFUSES,
  type Project,
  type ProjectTree,
  type SourceFile,
  type Value,
} from '../../src/formats/gpr/index.js';
import type { Fault } from './checks.js';

// The mains of gpr/unknown-source whose file exists, and which gprbuild still does not take.

/** A main may omit its suffix. */
export function spellingsOf(name: string): string[] {
  return [name, ...[...name.matchAll(/\./g)].map(({ index }) => name.slice(0, index))];
}

/** gprbuild reads a folder in a main from where it is started, which may be anywhere. */
export function misplacedMain(project: Project, main: Value, { name, path }: SourceFile): Fault[] {
  const { spelling } = project.file;
  const { fold } = spelling;
  const tail = fold(spelling.slashed(main.text).replace(/^(?:\.\.?\/)+/, ''));
  const isPlainPath = tail.includes('/') && !/^\/|:|\/[./]/.test(tail);
  if (!isPlainPath) return [];
  if (fold(`/${path}`).endsWith(`/${tail}`) || tail.endsWith(fold(`/${path}`))) return [];
  if (!project.sources.isComplete || !tail.endsWith(fold(name))) return [];
  return [
    {
      message: `main ${quote(main.text)} has the wrong folder for the source ${quote(relativePath(project.file.folder, path))}`,
      at: main.at,
      remedy: `write ${quote(name)}, since a main needs no folder`,
      key: main.text,
      ...GPRBUILD_REFUSES,
    },
  ];
}

/** Some project of the tree has the file, but it may be a library, or a base from which it is excluded. */
export function unusableMain(
  project: Project,
  main: Value,
  file: string,
  tree: ProjectTree,
): Fault[] {
  const { fold } = project.file.spelling;
  const isMain = ({ name }: SourceFile): boolean => spellingsOf(fold(name)).includes(fold(file));
  const hasMain = ({ sources }: Project): boolean =>
    sources.files.has(file) || [...sources.files.values()].some(isMain);
  if (hasMain(project)) return [];
  const holders = tree.projects.filter((other) => !tree.extensions.has(other) && hasMain(other));
  const subject = `main ${quote(main.text)} of project ${project.name}`;
  const verdict = { key: main.text, ...GPRBUILD_REFUSES };
  const [holder] = holders;
  if (holder) {
    if (!holders.every(({ isLibrary }) => isLibrary)) return [];
    return [
      {
        message: `${subject} is a source of the library ${holder.name}`,
        at: main.at,
        remedy: `move the file from the library to a source folder of ${project.name}`,
        ...verdict,
      },
    ];
  }
  const lost = project.chain.flatMap(({ sources }) => sources.lost);
  const exclusion = lost.find((one) => isMain(one.file) && !('owner' in one.by))?.by;
  if (!exclusion || 'owner' in exclusion) return [];
  return [
    {
      message: `${subject} is excluded from its sources`,
      at: project.own('main') ? main.at : exclusion,
      remedy: `give ${project.name} a Main without it`,
      related: [
        { at: main.at, message: 'named here' },
        { at: exclusion, message: 'excluded here' },
      ],
      ...verdict,
    },
  ];
}
