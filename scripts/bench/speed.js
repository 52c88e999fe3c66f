// Small and large workspaces, against Node's own start and against gprbuild.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildlint, emptyFolder, gprbuild, workspace } from './jobs.js';
import { bareNode, sideBySide, timeAndMemory } from './measure.js';
import { against, row, share } from './table.js';
import { crates, GENERATORS, LARGE, otherFiles } from './workspaces.js';

const CRATES = 200;

export function small() {
  const formats = Object.entries(GENERATORS);
  const jobs = formats.map(([, { tree }]) => buildlint(workspace(tree(4))));
  const root = workspace(GENERATORS.gpr.tree(4));
  const first = { ...buildlint(root), variables: () => ({ XDG_CACHE_HOME: emptyFolder() }) };
  const uncached = { ...buildlint(root), variables: () => ({ NODE_DISABLE_COMPILE_CACHE: '1' }) };
  const real = gprbuild(workspace(GENERATORS.gpr.tree(4)));
  const [nodeMs, realMs, firstMs, uncachedMs, ...results] = sideBySide(
    [bareNode, real, first, uncached, ...jobs],
    21,
  );
  row('`node -e 0`', `${Math.round(nodeMs)} ms`, '');
  formats.forEach(([name], index) =>
    row(`5 build files, ${name}`, against(results[index], nodeMs), '3×'),
  );
  row('5 GNAT projects, no cache', against(uncachedMs, nodeMs), '4×');
  row('5 GNAT projects, the first run, which writes the cache', against(firstMs, nodeMs), '');
  row('gprbuild on the same 5', against(realMs, nodeMs), '');
}

export function large() {
  const files = GENERATORS.gpr.tree(LARGE);
  const root = workspace([
    ...files,
    ['alone/alone.gpr', 'abstract project Alone is\nend Alone;\n'],
  ]);
  const member = GENERATORS.gpr.member(LARGE / 2);
  const text = new Map(files).get(member);
  const afterEdit = (from, to) => {
    const cwd = workspace(files);
    let edits = 0;
    const prepare = () => writeFileSync(join(cwd, member), text.replace(from, to(edits++)));
    return { ...buildlint(cwd, member), prepare };
  };
  const jobs = [
    bareNode,
    buildlint(root),
    gprbuild(workspace(files)),
    buildlint(root, 'alone/alone.gpr'),
    afterEdit('"-gnata"', (count) => `"-gnatyM${80 + count}"`),
    afterEdit('"obj/"', (count) => `"obj${count}/"`),
  ];
  const [nodeMs, ms, realMs, namedMs, keptMs, anewMs] = sideBySide(jobs, 21);
  const bytes = files.reduce(
    (sum, [path, text]) => sum + (path.endsWith('.gpr') ? text.length : 0),
    0,
  );
  const memory = `${Math.round(timeAndMemory(jobs[1]).megabytes)} MB`;
  row(
    `${LARGE} GNAT projects, ${(bytes / 1e6).toFixed(1)} MB`,
    `${against(ms, nodeMs)}, ${memory}`,
    '80×, 400 MB',
  );
  row('gprbuild on the same, one scenario', against(realMs, nodeMs), '');
  row('the whole run against that', share(ms, realMs, 'gprbuild'), '0.6×');
  row(
    'one of those named, after an edit of its switches',
    share(keptMs, ms, 'the whole run'),
    '0.5×',
  );
  row('the same, after an edit that others can see', share(anewMs, ms, 'the whole run'), '');
  row('one named file, unrelated to those', against(namedMs, nodeMs), '12×');
}

export function alire() {
  const job = buildlint(workspace(crates(CRATES)));
  const [nodeMs, ms] = sideBySide([bareNode, job], 5);
  const memory = `${Math.round(timeAndMemory(job).megabytes)} MB`;
  row(`${CRATES} Alire crates`, `${against(ms, nodeMs)}, ${memory}`, '');
}

export function amongOtherFiles() {
  const root = workspace([
    ...GENERATORS.gpr.tree(4),
    ...otherFiles(100_000),
    ['.gitignore', '*.o\nobj/\n'],
  ]);
  const [nodeMs, ms] = sideBySide([bareNode, buildlint(root)], 7);
  row('5 build files among 100,000 others', against(ms, nodeMs), '15×');
}
