/** A part of a Markdown document whose rows can be cut to make the whole fit. */
export interface Section {
  readonly opening: readonly string[];
  readonly rows?: readonly string[];
  readonly closing?: readonly string[];
}

const ROOM_FOR_CUT_NOTE = 100;
/** So that a long first section leaves the later ones something to show. */
const ROWS_FOR_EVERY_SECTION = 10;

/** A section of one table, as `table` lays it out. */
export function tableSection(title: string, table: readonly string[], isFolded = false): Section[] {
  const [heading = '', rule = '', ...rows] = table;
  if (rows.length === 0) return [];
  const opening = isFolded ? `<details><summary>${title}</summary>` : `### ${title}`;
  const closing = isFolded ? ['', '</details>'] : [];
  return [{ opening: [opening, '', heading, rule], rows, closing }];
}

/** Earlier sections get their rows first. A cut is said where it is made. */
export function fitted(sections: readonly Section[], mostBytes: number): string {
  const sizeOf = (line: string): number => Buffer.byteLength(line) + 1;
  const frames = sections.flatMap(({ opening, closing = [] }) => [...opening, ...closing]);
  let room = mostBytes - sections.length * ROOM_FOR_CUT_NOTE;
  for (const line of frames) room -= sizeOf(line);

  const parts = sections.map((section) => ({ ...section, shown: new Array<string>() }));
  for (const mostRows of [ROWS_FOR_EVERY_SECTION, Infinity]) {
    for (const { rows = [], shown } of parts) {
      for (const row of rows.slice(shown.length, mostRows)) {
        if (sizeOf(row) > room) break;
        room -= sizeOf(row);
        shown.push(row);
      }
    }
  }
  const lines = parts.flatMap(({ opening, rows = [], shown, closing = [] }) => {
    const cut = rows.length - shown.length;
    const note = cut > 0 ? ['', `${cut} more did not fit here.`] : [];
    return [...opening, ...shown, ...note, ...closing, ''];
  });
  return lines.join('\n');
}
