import { groupBy } from '../../../base/collections.js';
import type { Fact } from '../../../model/facts.js';
import { matchesGlob } from '../../../workspace/glob.js';
import { nameOf } from '../../../base/paths.js';
import { checkPattern } from '../load/blocks.js';
import type { Survey } from './adapts/survey.js';
import { childrenOf, type Element, placeOf, valueOf } from '../model/element.js';
import type { MetaFile, Project } from '../load/files.js';
import { CONFIG_KINDS } from '../tables/schema.js';
import { invalidValue } from '../load/validate.js';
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
  const reached = new Set(names);
  const facts: Fact[] = [];
  for (const name of reached) {
    const [collection, ...others] = collections.get(name) ?? [];
    if (!collection) continue;
    const first = placeOf(collection);
    for (const other of others) {
      facts.push({
        kind: 'duplicate-definition',
        at: placeOf(other),
        what: 'collection',
        name,
        first,
      });
    }
    for (const sub of childrenOf(collection, 'SubCollection')) {
      reached.add(valueOf(sub));
      if (collections.has(valueOf(sub)) || file.hidesNames) continue;
      const fault = { what: 'collection', name: valueOf(sub), candidates: [...collections.keys()] };
      facts.push({ kind: 'unknown-reference', at: placeOf(sub), ...fault });
    }
    if (file.hidesNames) continue;
    for (const entry of childrenOf(collection, 'Project'))
      facts.push(...checkEntry(session, file, entry));
  }
  return facts;
}

function checkEntry(session: Session, file: MetaFile, entry: Element): Fact[] {
  const lacking = ['name', 'config'].find((attribute) => valueOf(entry, attribute) === '');
  if (lacking)
    return [invalidValue(entry, lacking, { expected: 'a name, or a pattern such as "*"' })];
  const pattern = session.patterns.compile(valueOf(entry, 'config'));
  const survey = session.surveyAround(file.path);
  const projects = projectsMatching(session, survey, valueOf(entry));
  if (!projects) return [];
  const faults = projects.length > 0 ? checkPattern(pattern, placeOf(entry, 'config')) : [];
  if (faults.length > 0) return faults;
  const findsConfig = projects.some(
    (project) => project.hidesNames || configNames(project).some(pattern.matches),
  );
  return [{ kind: 'bake/collection-entry', at: entry.at, entry, projects, findsConfig, survey }];
}

/** Absent for a pattern that leaves the roots. */
function projectsMatching(
  { workspace }: Session,
  survey: Survey,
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
