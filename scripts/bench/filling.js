// Texts as long as the largest file that is read.
const LARGEST_FILE = 256 * 1024;

export const filled = (opening, item, closing, size = LARGEST_FILE) =>
  opening +
  item.repeat(Math.floor((size - opening.length - closing.length) / item.length)) +
  closing;

/** As many numbered items as fit, with room left for what surrounds them. */
export function numbered(item, size = LARGEST_FILE) {
  let text = '';
  for (let index = 0; text.length < size - 200; index++) text += item(index);
  return text;
}

export const half = (item) => numbered(item, LARGEST_FILE / 2);
