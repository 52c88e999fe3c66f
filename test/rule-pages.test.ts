import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import pages from 'generated:rule-pages';
import { describe, expect, test } from 'vitest';
import { sharedRules } from '../rules/index.js';
import { FORMATS } from '../src/engine/formats.js';
import { lint } from '../src/index.js';
import { brief, makeWorkspace } from './support/workspace.js';

const formats = await Promise.all(FORMATS.map((format) => format.load()));
const rules = [...sharedRules, ...formats.flatMap((format) => format.rules)];

/** No small set of plain files can show these; robustness.test.ts does. */
const WITHOUT_EXAMPLE = ['internal-error', 'limit-exceeded', 'unreadable-file'];

const LISTING = /^`([^`]+)`( \(executable\))?:\n\n```\w*\n([\s\S]*?)^```$/gm;
const EMPTY_FILES = /^Empty files?: (.*)$/gm;

function sectionOf(page, heading) {
  return page.split(/^## /m).find((section) => section.startsWith(`${heading}\n`)) ?? '';
}

async function lintExample(section) {
  const listings = [...section.matchAll(LISTING)];
  const empty = [...section.matchAll(EMPTY_FILES)].flatMap(([, list]) => list.match(/`[^`]+`/g));
  const cwd = makeWorkspace({
    ...Object.fromEntries(empty.map((path) => [path.slice(1, -1), ''])),
    ...Object.fromEntries(listings.map(([, path, , content]) => [path, content])),
  });
  for (const [, path, isExecutable] of listings)
    if (isExecutable) chmodSync(join(cwd, path), 0o755);
  const { findings, files } = await lint({ cwd });
  expect(files).not.toEqual([]);
  return findings;
}

test('every rule has a page, and every page a rule', () => {
  expect(rules.map(({ id }) => id).sort()).toEqual(pages.map(([id]) => id));
});

describe.for(pages)('%s', ([id, page]) => {
  test('opens with the id and a reason', () => {
    expect(page).toMatch(new RegExp(`^# ${id}\\n\\n[^#]{40}`));
  });

  if (WITHOUT_EXAMPLE.includes(id)) return;

  test('the wrong example is reported', async () => {
    const findings = await lintExample(sectionOf(page, 'Wrong'));
    expect(findings.map(({ rule }) => rule)).toContain(id);
  });

  test('the right example is clean', async () => {
    const findings = await lintExample(sectionOf(page, 'Right'));
    const faults = findings.filter(({ rule, level }) => rule === id || level !== 'note');
    expect(faults.map(brief)).toEqual([]);
  });
});
