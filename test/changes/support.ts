import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { revisionNamed } from '../../src/engine/changes/history.js';
import { reviewChange } from '../../src/engine/changes/review.js';
import { readBaseline } from '../../src/engine/filters/baseline.js';
import type { Finding } from '../../src/engine/finding.js';
import { analyse } from '../../src/engine/analysis.js';
import { openRoot, openTarget } from '../../src/engine/target.js';
import { fitted } from '../../src/report/document.js';
import { reviewSummary } from '../../src/report/summary.js';
import { buildlintJson, commit, git, makeRepository } from '../support/process.js';
import { writeFiles } from '../support/workspace.js';

export type Files = Readonly<Record<string, string>>;

/** `null` deletes a file or folder. */
export type Edits = Readonly<Record<string, string | null>>;

/** A repository whose last commit makes the edits. The first holds the files, ignored or not. */
export function changed(files: Files, edits: Edits): string {
  const root: string = makeRepository(files);
  git(root, 'add', '--all', '--force');
  commit(root);
  for (const [path, content] of Object.entries(edits)) {
    if (content === null) rmSync(join(root, path), { recursive: true });
    else writeFiles(root, { [path]: content });
  }
  commit(root);
  return root;
}

/** `level file: message` for each new finding. */
export async function newIn(files: Files, edits: Edits): Promise<string[]> {
  const { findings } = (await buildlintJson(changed(files, edits), '--since', 'HEAD~')) as {
    findings: Finding[];
  };
  return findings.map(({ level, file, message }) => `${level} ${file}: ${message}`);
}

export async function summaryOf(files: Files, edits: Edits): Promise<string> {
  const target = await openTarget(openRoot(changed(files, edits)), {});
  const current = await analyse(target);
  const { workspace } = target;
  const review = await reviewChange(
    current,
    revisionNamed(target, 'HEAD~'),
    readBaseline(workspace),
  );
  const context = { workspace, showPath: (path: string): string => path };
  return fitted(reviewSummary(review, [], context, context), Infinity);
}

export function gpr(name: string, body = '', ...imports: string[]): string {
  const clauses = imports.map((path) => `with "${path}";\n`).join('');
  return `${clauses}project ${name} is\n   ${body || 'for Source_Dirs use ();'}\nend ${name};\n`;
}

export function sourceDirs(...folders: string[]): string {
  return `for Source_Dirs use (${folders.map((folder) => `"${folder}"`).join(', ')});`;
}

export function bakeProject(...configs: string[]): string {
  return `Project {\n${configs.join('')}}\n`;
}

export function bakeMain(name: string, ...lines: string[]): string {
  return `  ExecutableConfig ${name} {\n${[...lines, 'DefaultToolchain GCC'].map((line) => `    ${line}\n`).join('')}  }\n`;
}

export function bakeLibrary(name: string, ...lines: string[]): string {
  return `  LibraryConfig ${name} {\n${lines.map((line) => `    ${line}\n`).join('')}  }\n`;
}

export function bakefile(...lines: string[]): string {
  return `${['toolsets = gnu;', ...lines].join('\n')}\n`;
}
