import { words } from '../../../base/text.js';
import type { Setting } from '../model/declarations.js';
import type { Project } from '../model/project.js';

/** In evaluation steps. They include what the rules will spend on each. */
const STEPS = { symbol: 10, source: 8, piece: 5, unusualPiece: 80, link: 50, fault: 50 } as const;

/** Only the lists of sources grow past it in earnest. In the others, each piece may be a fault. */
const USUAL_PIECES = 2000;

const SOURCE_LISTS = new Set(words('source_files excluded_source_files locally_removed_files'));

/** What a scenario costs a file. Some of its lists are checked again even if it is not evaluated anew. */
export function costOfScenario(project: Project, isEvaluated: boolean): number {
  const { top, packages, symbolCount, links, facts, sources } = project;
  let ofSources = 0;
  let others = 0;
  const count = ({ name, value }: Setting): void => {
    if (SOURCE_LISTS.has(name)) ofSources += value.size;
    else others += value.size;
  };
  top.settings.forEach(count);
  for (const { settings } of packages.values()) settings.forEach(count);
  const ofEvaluation =
    STEPS.symbol * symbolCount +
    STEPS.source * ofSources +
    STEPS.piece * others +
    STEPS.link * links.length +
    STEPS.fault * (facts.length + sources.facts.length);
  return STEPS.unusualPiece * Math.max(others - USUAL_PIECES, 0) + (isEvaluated ? ofEvaluation : 0);
}
