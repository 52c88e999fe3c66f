import type { Particulars } from '../../model/facts.js';
import type { Place } from '../../base/source.js';
import { quote } from '../../base/text.js';

const OWN_LINE = 'put the comment on a line of its own, with "#" in column one';
const LINE_FORM = 'url;destination;branch;scm;tag';

/** What the shared rules add to their own words for this format. */
export const REASONS = {
  binary: { because: 'the file is not text', remedy: 'replace it with a text file, or rename it' },
  crlf: (part: string) => ({
    because: `the file is saved with CRLF or CR line ends, and the CR becomes part of ${part}`,
    remedy: 'save the file with LF line ends',
  }),
  bom: (part: string) => ({
    because: `the file is saved with a byte-order mark (BOM), which becomes part of ${part}`,
    remedy: 'save the file as UTF-8 without a BOM',
  }),

  selfReference: { because: 'a file cannot read its own name, even with a default' },
  endlessExpansion: { because: 'their expansion never ends' },
  noVariable: (name: string, folder: Place) => ({
    because: 'a variable is a file, and the environment is not read',
    remedy: `put its value in ${quote(`${folder.path}/${name}`)}, or give a default as in \${NAME:-value}`,
  }),
  takenForVariable: {
    because: 'every top-level file is expanded as a variable, whatever else it is meant for',
    remedy: 'move a script to the folder bin, and give a document an ending such as .md',
  },
  emptyVariable: (file: Place) => ({
    because: 'an empty file counts as none',
    remedy: 'give the file a value, or the reference a default',
    related: [{ at: file, message: 'has no line with a value' }],
  }),
  sharedFromLocal: (file: Place) => ({
    because: '.bootstrap.local is expanded before .bootstrap is read',
    remedy: 'copy the variable to .bootstrap.local, or write its value here',
    related: [{ at: file, message: 'not visible from .bootstrap.local' }],
  }),
  emptyDefault: {
    because: 'an empty default counts as none',
    remedy: 'give it a default that is not empty, or define the variable',
  },
  defaultSyntax: {
    because: 'without ":-" the whole text between the braces is the name',
    remedy: 'write a default as ${NAME:-value}',
  },

  noUrl: { because: 'the line gives no repository', remedy: `write the line as ${LINE_FORM}` },
  indentedComment: {
    because: 'an indented "#" starts no comment, and the line is taken for a URL',
    remedy: 'move the "#" to column one',
  },
  trailingComment: (field: string) => ({
    because: `a "#" after other text starts no comment, and becomes part of the ${field}`,
    remedy: OWN_LINE,
  }),
  whiteSpace: (field: string) => ({
    because: `nothing is trimmed or split, and the white space is part of the ${field}`,
    remedy: `remove the white space; the fields are ${LINE_FORM}`,
  }),
  noBraces: (field: string) => ({
    because: `a variable without braces is not expanded, and stays in the ${field}`,
    remedy: 'write the reference as ${NAME}',
  }),
  unclosedReference: (field: string) => ({
    because: `this "\${" is never closed, and stays in the ${field} as text`,
    remedy: 'add the closing "}"',
  }),
  unfitReference: (field: string, character: string) => ({
    because: `a reference with ${quote(character)} at that place is not expanded, and stays in the ${field} as text`,
    remedy: 'put the value in a variable file of its own, and refer to it as ${NAME}',
  }),
  optional: (reason: Particulars) => ({
    ...reason,
    because: `${reason.because ?? ''}; the fetch fails, and as the repository is not required the build goes on without it`,
  }),

  relativeUrl: {
    because: 'a URL cannot have ".." in its path',
    remedy: 'use an absolute URL, or the bare name together with the option search_path',
  },
  emptyName: {
    because: 'its last part is cut at the first dot to name the repository, which leaves nothing',
    remedy: 'use a URL whose last part starts with the name of the repository',
  },
  symlinkScm: {
    because: 'links are made only on request, with the flag --symlinks',
    remedy: 'leave the field empty',
  },
  unknownScm: {
    because: `the fields are ${LINE_FORM}`,
    remedy: 'use git, svn, tar or zip; a branch belongs in the third field',
  },

  newerVersion: {
    because: 'its last release is 3.15',
    remedy: 'ask for 3.15 or less, as major.minor',
  },
  notAVersion: { because: 'it is compared as two numbers', remedy: 'write it as major.minor' },
  uncheckedVersion: {
    because: 'its first part is no number, so only the second is compared',
    remedy: 'write it as major.minor',
  },
  onlyWithXcode: { because: 'mulle-bootstrap stops if it builds the repository with xcodebuild' },
  laterPreference: { because: 'mulle-bootstrap stops if none of the ways before it can build' },
  ifFetched: { because: 'mulle-bootstrap stops if a dependency brings in this repository' },
  outputFolderName: {
    because: 'that is the name of a folder in its output',
    remedy: 'give the configuration another name',
  },

  otherCase: (path: string) => ({ because: `only the letter case differs from ${quote(path)}` }),
  tarballIsFolder: { because: 'a folder has that name, and a file is needed' },
} satisfies Record<string, Particulars | ((...values: never[]) => Particulars)>;
