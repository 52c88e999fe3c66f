import { editorOn } from './editor.js';

/** Gives the hover, by default as plain text, so many characters into the first occurrence of a text. */
export async function hoversOn(files, params = {}) {
  const editor = await editorOn(files, { capabilities: {}, ...params });
  const hover = async (path, text, offset = 0) => {
    await editor.edit(path);
    const answer = await editor.request('textDocument/hover', editor.within(path, text, offset));
    return answer?.contents.value;
  };
  return Object.assign(hover, { editor });
}
