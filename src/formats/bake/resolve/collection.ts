import { groupBy } from '../../../base/collections.js';
import { nameOf } from '../../../base/paths.js';
import type { Fact } from '../../../model/facts.js';
import { matchesGlob } from '../../../workspace/glob.js';
import { checkPattern } from '../load/blocks.js';
import { childrenOf, type Element, placeOf, valueOf } from '../model/element.js';
import type { MetaFile, Project } from '../model/project.js';
import { absenceIn, definitionOf, invalidValue, reference } from '../model/records.js';
import { CONFIG_KINDS } from '../tables/schema.js';
import type { Surveyor } from './adapts/survey.js';
import type { Session } from './session.js';

export function collectionsOf(file: MetaFile): Map<string, [Element, ...Element[]]> {
  return groupBy(childrenOf(file.contents?.root, 'Collection'), (element) => valueOf(element));
}

/** What bakery makes of the named collections and of those that they take in. */
export function checkCollections(
  session: Session,
  file: MetaFile,
  names: Iterable<string>,
): Fact[] {
  const collections = collectionsOf(file);
  const candidates = [...collections.keys()];
  const reached = new Set(names);
  const facts: Fact[] = [];
  for (const name of reached) {
    const [collection, ...others] = collections.get(name) ?? [];
    if (!collection) continue;
    facts.push(definitionOf(collection, 'collection'));
    for (const other of others) facts.push(definitionOf(other, 'collection', collection));
    for (const sub of childrenOf(collection, 'SubCollection')) {
      reached.add(valueOf(sub));
      const found = collections.get(valueOf(sub))?.[0];
      const mention = { at: placeOf(sub), what: 'collection', name: valueOf(sub), candidates };
      facts.push(reference('name', mention, found ? placeOf(found) : absenceIn(file)));
    }
    if (file.hidesNames) continue;
    for (const entry of childrenOf(collection, 'Project'))
      facts.push(...checkEntry(session, file, entry));
  }
  return facts;
}

function checkEntry(session: Session, file: MetaFile, entry: Element): Fact[] {
  const lacking = ['name', 'config'].find((attribute) => valueOf(entry, attribute) === '');
  if (lacking) return [invalidValue(entry, lacking, { reason: 'bake/needs-name' })];
  const pattern = session.patterns.compile(valueOf(entry, 'config'));
  const survey = session.surveyAround(file.path);
  const projects = projectsMatching(session, survey, valueOf(entry));
  if (!projects) return [];
  const faults = projects.length > 0 ? checkPattern(pattern, placeOf(entry, 'config')) : [];
  if (faults.length > 0) return faults;
  const findsConfig = projects.some(
    (project) => project.hidesNames || configNames(project).some(pattern.matches),
  );
  const references = projects
    .filter(({ name }) => name === valueOf(entry))
    .map(({ name, path }) =>
      reference('import', { at: placeOf(entry), what: 'project', name }, { path }),
    );
  return [
    { kind: 'bake/collection-entry', at: entry.at, entry, projects, findsConfig, survey },
    ...references,
  ];
}

/** Absent for a pattern that leaves the roots. */
function projectsMatching(
  { workspace }: Session,
  survey: Surveyor,
  pattern: string,
): readonly Project[] | undefined {
  const segments = pattern.split('/');
  if (segments.some((segment) => ['', '.', '..'].includes(segment)) || pattern.includes(':')) {
    return undefined;
  }
  const candidates = /[*?[\]{}\\]/.test(pattern) ? survey.projects : survey.named(nameOf(pattern));
  return candidates.filter(({ folder }) =>
    matchesGlob(`**/${pattern}`, workspace.absolute(folder)),
  );
}

/** bakery searches the text, so it also finds configs that are switched off or in an adapt. */
function configNames({ configs, adapts, contents }: Project): string[] {
  const switchedOff = contents?.switchedOff.filter(({ kind }) => CONFIG_KINDS.includes(kind)) ?? [];
  return [...[...configs, ...adapts].map(({ element }) => element), ...switchedOff].map((config) =>
    valueOf(config),
  );
}
