import { expect, test } from 'vitest';
import { briefsIn } from '../support/workspace.js';
import { fetched, list, local, on, shared, withFoo } from './project.js';

export const NOT_FETCHED = 'repositories note mulle/not-fetched';

export const option = (key, value) => local({ [`config/${key}`]: value });
export const listed = (...lines) => shared({ repositories: list(...lines) });
export const ofFoo = (files) => fetched('foo', files);
export const inFoo = (finding) => `stashes/foo/.bootstrap/${finding}`;

/** A row is a title, the parts to lay over a clean project, and all its findings on linux. */
export function check(rows) {
  test.for(rows)('%s', async ([, parts, ...findings]) => {
    const briefs = await briefsIn(Object.assign(withFoo(), ...parts), on('linux'));
    expect(briefs.map((line) => line.replace(/^\.bootstrap\//, ''))).toEqual(findings);
  });
}
