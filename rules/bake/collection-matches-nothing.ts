import { quote } from '../../src/base/text.js';
import { placeOf, valueOf } from '../../src/formats/bake/index.js';
import { respell } from '../phrases.js';
import type { Rule } from '../rule.js';

export default {
  id: 'bake/collection-matches-nothing',
  summary: 'A Project line of a collection finds no project or no config.',
  level: 'warning',
  checks: {
    'bake/collection-entry': ({ entry, projects, findsConfig, survey }) => {
      const [name, config] = [valueOf(entry), valueOf(entry, 'config')];
      const namesOneProject = projects.length > 0 && !/[*?[{]/.test(name);
      if (findsConfig || !(survey.isComplete || namesOneProject)) return undefined;
      const effect = 'so bakery builds nothing for this line';
      const spend = survey.budgetOf(entry.at.path);
      if (projects.length === 0) {
        spend('comparison', survey.projects.length);
        const at = placeOf(entry);
        const { suggestion, fix } = respell(
          name,
          survey.projects.map((one) => one.name),
          at,
        );
        const message = `no project matches ${quote(name)}, ${effect}${suggestion}`;
        return { at, message, remedy: 'correct the name, or remove the line', fix };
      }
      const at = placeOf(entry, 'config');
      for (const { configsByName } of projects) spend('comparison', configsByName.size);
      const candidates = projects.flatMap(({ configsByName }) => [...configsByName.keys()]);
      const { suggestion, fix } = respell(config, candidates, at);
      const message = `no config of ${quote(name)} matches ${quote(config)}, ${effect}${suggestion}`;
      return { at, message, remedy: 'correct the config, or remove the line', fix };
    },
  },
} satisfies Rule;
