import type { Format, FormatContext } from '../format.js';
import { resolveBuild } from './build.js';
import { Catalog } from './catalog.js';

export const format: Format = {
  tool: 'Bakefile',
  plan(context) {
    const catalog = new Catalog(context);
    return wantedRoots(context, catalog).map((entry) => ({
      entry,
      resolve: () => resolveBuild(entry, context, catalog),
    }));
  },
};

/** A fragment is judged through the roots that include it. */
function wantedRoots({ main, focus }: FormatContext, catalog: Catalog): string[] {
  const namesOnlyBakefiles = focus?.every((path) => path.endsWith('.bkl'));
  const named = main === undefined ? (namesOnlyBakefiles ? focus : undefined) : [main];
  return catalog
    .roots()
    .filter((root) => named?.some((path) => catalog.reachOf(root).has(path)) ?? true);
}
