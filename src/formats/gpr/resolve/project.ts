import type { WorkBudget } from '../../../base/limits.js';
import type { Session } from '../load/session.js';
import { ConfigurationFile } from '../model/alire/configuration.js';
import type { Externals } from '../model/declarations.js';
import type { Link, ProjectFile } from '../model/project-file.js';
import { Project } from '../model/project.js';
import { ConfigurationWriter } from './alire/configuration.js';
import { evaluateProject } from './evaluate/declarations.js';
import { Evaluation } from './evaluate/evaluation.js';
import { handovers } from './handovers.js';
import { invalidValues } from './invalid-values.js';
import { missingOwnFiles } from './needed-files.js';
import { sourcesOf } from './sources/find.js';
import { excusePlaceholders } from './unbuilt.js';

/** What a project is evaluated from. */
interface Ingredients {
  readonly file: ProjectFile;
  readonly links: readonly Link[];
  readonly loaded: Project['loaded'];
  readonly externals: Externals;
}

/** Builds and scenarios that give a project the same ingredients share the result. */
export function resolveProject(
  session: Session,
  { file, links, loaded, externals }: Ingredients,
  budget: WorkBudget,
): Project {
  const inputs: unknown[] = [links, ...loaded];
  for (const name of file.externalNames)
    inputs.push(externals.get(name)?.from ?? externals.get(name)?.text);
  const project = session.memory.projects.get(file, inputs, () => {
    const fresh = new Project(file, links, loaded, session.memory.workspace);
    evaluateProject(new Evaluation(fresh, externals, session, budget));
    if (file instanceof ConfigurationFile)
      new ConfigurationWriter(fresh, file, externals).write(budget);
    fresh.closeDeclarations();
    fresh.sources = sourcesOf(fresh, session, budget);
    fresh.facts.push(...invalidValues(fresh), ...handovers(fresh, session.engine));
    fresh.facts.push(...missingOwnFiles(fresh, session));
    excusePlaceholders(fresh);
    return fresh;
  });
  session.usage.addProject(project);
  return project;
}
