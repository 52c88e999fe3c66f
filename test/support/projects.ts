import { text } from './workspace.js';

// Small GNAT projects for the tests of what all formats share.

export const SHARED = text`
  abstract project Shared is
     Folder := "obj";
     package Compiler is
        for Default_Switches ("Ada") use ("-g", "-O2");
     end Compiler;
  end Shared;
`;

/** Removes line 2, which line 4 of each dependent reads. */
export const BROKEN_SHARED = SHARED.replace('Folder', 'Directory');

export function dependent(name, shared = 'shared.gpr') {
  return text`
    with "${shared}";
    project ${name} is
       for Source_Dirs use ();
       for Object_Dir use Shared.Folder;
       package Compiler renames Shared.Compiler;
    end ${name};
  `;
}

/** Has an error of missing-path on line 2, and on one more line for each further folder. */
export function withMissing(name, ...folders) {
  const list = folders.map((folder) => `"${folder}"`).join(',\n      ');
  return `project ${name} is\n   for Source_Dirs use (${list});\nend ${name};\n`;
}

/** Has that many errors, each with a cause and a line of its own. */
export function withUndefined(name, count) {
  const lines = Array.from({ length: count }, (_, index) => `   V${index} := Gone${index};\n`);
  return `abstract project ${name} is\n${lines.join('')}end ${name};\n`;
}

/** Has a warning of gpr/file-name on line 1, under any name that a test gives it. */
export const MISNAMED = 'abstract project Misnamed_On_Purpose is\nend Misnamed_On_Purpose;\n';

/** Has a note of unresolved-import on line 1. */
export function withLibrary(name) {
  return `with "gnatcoll";\nabstract project ${name} is\nend ${name};\n`;
}
