export const NAMES = ['a', 'b', 'c', 'd'];

/** The choices for each part of a project. Most are judged by what other projects do with them. */
const PARTS = {
  clause: (_, other) => ['', `with "../${other}/${other}";`, `with "../${other}/${other}";`],
  start: (name, other) => [
    ...Array(3).fill(`project ${name} is`),
    `project ${name} extends "../${other}/${other}.gpr" is`,
  ],
  mode: () => [
    'type Modes is ("one"); Mode : Modes := "one";',
    'type Modes is ("one", "two"); Mode : Modes := external ("MODE", "one");',
  ],
  variable: (_, other, imports) => [
    'Flags := ("-O2");',
    imports ? `Flags := ${other}.Flags;` : 'Flags := ();',
  ],
  sources: (_, other, imports) => [
    'for Source_Dirs use ("one");',
    'for Source_Dirs use ("empty");',
    'for Source_Dirs use (Mode);',
    `for Source_Dirs use ("one", "../${other}/two");`,
    imports ? `for Source_Dirs use (${other}.Mode);` : '',
  ],
  product: (name, other) => [
    '',
    '',
    `for Main use ("${name}_one.adb");`,
    'for Languages use ("Ada", "C");',
    `for Library_Name use "${name}"; for Library_Dir use "../${other}/two";`,
  ],
  compiler: (name, other, imports) => [
    `package Compiler is for Switches ("${name}_two.adb") use ("-g"); end Compiler;`,
    'package Compiler is for Default_Switches ("Ada") use ("-O2 -g"); for Switches ("Ada") use ("-g"); end Compiler;',
    imports ? `package Compiler renames ${other}.Compiler;` : 'package Compiler is end Compiler;',
    `package Compiler is for Switches ("Ada") use ${imports ? `${other}.Compiler'Default_Switches ("Ada")` : '()'}; end Compiler;`,
  ],
  end: (name) => [...Array(7).fill(`end ${name};`), 'end'],
};

export const UNCHANGING = Object.fromEntries(
  NAMES.flatMap((name) => [
    [`${name}/empty/notes.txt`, ''],
    ...['one', 'two'].map((folder) => [
      `${name}/${folder}/${name}_${folder}.adb`,
      `procedure ${name}_${folder} is begin null; end;`,
    ]),
  ]),
);

/** Each call changes one part of the project, or whom it names. */
export function editorOf(name, random) {
  const others = NAMES.filter((other) => other !== name);
  const draw = () => random.pick([...Array(120).keys()]);
  const choices = Object.fromEntries(['other', ...Object.keys(PARTS)].map((key) => [key, draw()]));
  return () => {
    choices[random.pick(Object.keys(choices))] = draw();
    const other = others[choices.other % others.length];
    const lines = [];
    for (const [part, optionsFor] of Object.entries(PARTS)) {
      const options = optionsFor(name, other, Boolean(lines[0]));
      lines.push(options[choices[part] % options.length]);
    }
    return lines.join('\n');
  };
}
