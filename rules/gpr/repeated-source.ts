import { groupBy, lazy } from '../../src/base/collections.js';
import { listOf, quote } from '../../src/base/text.js';
import { knownStringsOf, Naming } from '../../src/formats/gpr/index.js';
import type { Report, Rule } from '../rule.js';
import type { ProjectFact } from './checks.js';

export default {
  id: 'gpr/repeated-source',
  summary: 'Source_Files has one name twice, in place of a file that is now left out.',
  level: 'warning',
  checks: {
    'gpr/project': (fact) => fact.project.own('source_files') && findRepeated(fact),
  },
} satisfies Rule;

/** If more files are left out, the list is a selection and says nothing of any one of them. */
const MOST_LEFT_OUT = 3;

function* findRepeated({ project, usage }: ProjectFact): Generator<Report> {
  const listed = knownStringsOf(project.own('source_files')?.value);
  if (listed.length < 2) return;
  const leftOut = lazy(() => {
    const naming = Naming.of(project);
    const isUsed = (name: string): boolean =>
      usage.evaluationsOf(project.file).some(({ sources }) => sources.files.has(name));
    return project.filesAtHand
      .map(({ name }) => name)
      .filter((name) => naming.roleOf(name) && !isUsed(name));
  });
  for (const [first, second] of groupBy(listed, ({ text }) => text).values()) {
    if (!second || second.at === first.at) continue;
    const otherParts = leftOut().filter(
      (name) => withoutSuffix(name) === withoutSuffix(second.text),
    );
    const meant =
      otherParts.length > 0 || leftOut().length > MOST_LEFT_OUT ? otherParts : leftOut();
    if (meant.length === 0) continue;
    yield {
      message: `Source_Files names ${quote(second.text)} twice and leaves out ${listOf(meant.map(quote))}, which gprbuild therefore does not use`,
      at: second.at,
      remedy: 'correct or remove one of the two',
      related: [{ at: first.at, message: 'first named here' }],
      key: second.text,
    };
  }
}

function withoutSuffix(name: string): string {
  return name.replace(/\.[^.]*$/, '');
}
