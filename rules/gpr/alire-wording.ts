import { listOf, quote } from '../../src/base/text.js';
import type { NotGenerated } from '../../src/formats/gpr/index.js';
import type { ReasonWording, Words } from '../wording.js';

const tool = 'alr';

export const alireReasons = {
  'gpr/alr-refuses': { tool },
  'gpr/not-toml': ({ complaint }) => ({
    tool,
    because: `it is not valid TOML (${complaint.replace(/^./, (first) => first.toLowerCase())})`,
  }),
  'gpr/table-reopened': {
    because:
      'TOML lets a table be defined only once; alr may accept it, but the manifest is not checked',
    remedy: 'put all keys of the table in one place',
  },
  'gpr/single-table': {
    tool,
    because: 'it must be an array of tables',
    remedy: 'put the name in double brackets',
  },
  'gpr/manifest-kind': ({ kind }) => ({ tool, expected: kind }),
  'gpr/manifest-range': ({ first, last }) => ({
    tool,
    expected: ['a number', first && `from ${first}`, last && `up to ${last}`]
      .filter(Boolean)
      .join(' '),
  }),
  'gpr/reserved-by-alire': { tool, because: 'alr declares it itself', expected: 'another name' },
  'gpr/unknown-to-alire': {
    because: 'alr stops at a word that it does not know',
    remedy: 'correct it, unless your version of alr knows it',
  },
  'gpr/not-in-build': {
    tool,
    because: 'it is neither this crate nor one that it depends on',
    remedy: 'correct the name, or add the crate to depends-on',
  },
  'gpr/pins-another': ({ name }) => ({
    tool,
    because: `that folder holds the crate ${quote(name.text)}`,
    remedy: 'correct the path, or the name of the crate',
    related: [{ at: name.span, message: 'named here' }],
  }),
  'gpr/default-project-file': ({ others }) => ({
    because: 'without project-files, alr builds the file that is named after the crate',
    remedy: `rename ${listOf(others.map(quote), 'or')}, or list it in project-files`,
  }),
  'gpr/not-generated': (given) => ({
    ...notGenerated(given),
    related: [{ at: given.crate, message: 'the crate is declared here' }],
  }),
} satisfies Partial<ReasonWording<'gpr'>>;

function notGenerated(given: NotGenerated): Words {
  if (given.why === 'elsewhere') {
    const instead = quote(given.instead);
    return { because: `alr generates ${instead} instead`, remedy: `write ${instead}` };
  }
  const setting = given.why === 'disabled' ? 'disabled = true' : 'generate_gpr = false';
  return {
    because: `with ${setting}, alr does not generate it`,
    remedy: 'stop naming it, or remove that line from [configuration]',
  };
}
