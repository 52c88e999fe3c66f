import type { Step } from '../../../../model/units.js';
import type { Manifest, Qualified } from '../../model/alire/manifest.js';
import {
  listOfTexts,
  listValue,
  stringValue,
  through,
  unknownValue,
  type Value,
} from '../../model/value.js';
import { CATEGORIES, PROFILES } from '../../tables/alire.js';

/** The switches of a crate in a profile, each at the line of the manifest that decides it. */
export function switchesOf(manifest: Manifest, profile: Value): Value[] {
  const name = PROFILES.find((known) => profile.isKnown && known === profile.text);
  if (!name) return [unknownValue('list', profile.at)];
  return [...CATEGORIES].map(([category, { choices, defaults, since }]) => {
    const entryFor = (qualifier: string): Qualified | undefined =>
      manifest.switches.find(
        (entry) =>
          entry.qualifier.text.toLowerCase() === qualifier &&
          entry.key.text.toLowerCase() === category,
      );
    const entry = entryFor(name) ?? entryFor('*');
    if (entry) {
      const written = `build-switches.${entry.qualifier.text}.${entry.key.text}`;
      return through(chosen(entry, choices), {
        how: 'chosen by',
        name: written,
        at: entry.key.span,
      });
    }
    const how = since ? `since ${since}, from the profile` : 'from the profile';
    const step: Step = { how, name, at: profile.at };
    return through(listOfTexts(choices.get(defaults[name]) ?? [], profile.at), step);
  });
}

function chosen(
  { value, isCertain }: Qualified,
  choices: ReadonlyMap<string, readonly string[]>,
): Value {
  const { at } = value;
  if (isCertain && value.kind === 'array') {
    const items = value.items.map((item) =>
      item.kind === 'string' ? stringValue(item.text, item.at) : unknownValue('string', item.at),
    );
    return listValue(items, at);
  }
  const switches = isCertain && value.kind === 'string' && choices.get(value.text.toLowerCase());
  return switches ? listOfTexts(switches, at) : unknownValue('list', at);
}
