/**
 * Also escapes what JSON allows raw but a terminal or a workflow log would act on: further control
 * characters, and the `##[` that starts a runner command anywhere in a line.
 */
export function toJson(value: unknown): string {
  const escaped = JSON.stringify(value, null, 2).replace(
    /[\u007f-\u009f\u2028-\u202e\u2066-\u2069]|(?<=##)\[/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  return `${escaped}\n`;
}
