import { quote } from '../../src/base/text.js';
import type { Repository } from '../../src/formats/mulle/index.js';
import type { Fix } from '../../src/model/facts.js';
import type { Report, Rule } from '../rule.js';

const ARCHIVE = /\.(?:zip|tgz|tbz2?|txz|tar(?:\.(?:gz|bz2|xz))?)$/;

export default {
  id: 'mulle/archive-without-scm',
  summary: 'The URL of an archive is handed to git, because the line names no other scm.',
  level: 'warning',
  checks: { 'mulle/list': ({ lines }) => lines.flatMap(check) },
} satisfies Rule;

function check(line: Repository): Report[] {
  const { url, scm } = line;
  const [ending] = ARCHIVE.exec(url.text) ?? [];
  if (ending === undefined || (scm.text !== '' && !scm.text.startsWith('git'))) return [];
  const wanted = ending === '.zip' ? 'zip' : 'tar';
  return [
    {
      at: url.at,
      message: `the URL ends in ${quote(ending)}, but the scm is git, so mulle-bootstrap hands the archive to git clone`,
      remedy: `name the scm in the fourth field: url;;;${wanted}`,
      key: line.name,
      fix: appendScm(line, wanted),
    },
  ];
}

function appendScm(
  { at, pieces, destination, branch, scm }: Repository,
  wanted: string,
): Fix | undefined {
  const last = pieces.at(-1);
  if (scm.isWritten || last?.via || last?.text === '\r') return undefined;
  const skipped = [destination, branch].filter(({ isWritten }) => !isWritten);
  const text = `${';'.repeat(skipped.length)};${wanted}`;
  const edits = [{ at: at.source.span(at.end, at.end), text }];
  return { description: `set the scm to ${wanted}`, safe: false, edits };
}
