import type { Location } from '../engine/finding.js';
import { anchorOf, type ReportContext } from './context.js';

/** A line of a file that the repository holds. The path is as it is shown. */
export interface StandIn {
  readonly path: string;
  readonly line: number;
}

export interface HostedContext extends ReportContext {
  /** Where to show what lies in a file that the repository does not hold, as in a submodule. */
  readonly standInFor?: (file: string) => StandIn | undefined;
}

export interface HostedPlace extends StandIn, Omit<Required<Location>, 'file'> {
  /** Whether it is in another file than the location, which the message must then name. */
  readonly isMoved: boolean;
}

/** Where the repository's host can show a location. */
export function hostedPlaceOf(context: HostedContext, location: Location): HostedPlace {
  const { file, ...range } = anchorOf(context, location);
  const standIn = context.standInFor?.(file);
  return standIn
    ? { ...standIn, column: 1, endLine: standIn.line, endColumn: 1, isMoved: true }
    : { ...range, path: context.showPath(file), isMoved: file !== location.file };
}
