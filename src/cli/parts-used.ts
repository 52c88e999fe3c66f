/** The commands and formats that this run has been through, for the cache of compiled code. */
export const partsUsed = new Set<string>();
