/** The last release, and the commits after it. */
const LAST_VERSION = [1, 2, 6, 26];

export function isVersion(text: string): boolean {
  return text.split(/[.-]/).every((field) => /^\d+$/.test(field));
}

export function isUnreleased(version: string): boolean {
  const fields = version.split(/[.-]/).map(Number);
  const index = fields.findIndex((field, position) => field !== LAST_VERSION[position]);
  return index >= 0 && (fields[index] ?? 0) > (LAST_VERSION[index] ?? -1);
}
