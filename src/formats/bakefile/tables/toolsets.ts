import { cached } from '../../../base/collections.js';

const MAKEFILE_NAMES = new Map([
  ['gnu', 'GNUmakefile'],
  ['gnu-osx', 'Makefile.osx'],
  ['gnu-suncc', 'Makefile.suncc'],
]);

/** Visual Studio used .vcproj files before MSBuild. */
const VCPROJ_YEARS = [2003, 2005, 2008];
const MSBUILD_YEARS = [2010, 2012, 2013, 2015, 2017, 2019, 2022];

export const MAKEFILE_TOOLSETS = [...MAKEFILE_NAMES.keys()];
export const VCPROJ_TOOLSETS = VCPROJ_YEARS.map((year) => `vs${year}`);
export const MSBUILD_TOOLSETS = MSBUILD_YEARS.map((year) => `vs${year}`).concat('msvs');
export const STUDIO_TOOLSETS = [...VCPROJ_TOOLSETS, ...MSBUILD_TOOLSETS].sort();
export const TOOLSETS = [...MAKEFILE_TOOLSETS, ...STUDIO_TOOLSETS];

/** The toolset msvs writes one solution for each of these that is set. */
export const VERSIONED_SOLUTIONS = MSBUILD_YEARS.map((year) => `msvs${year}.solutionfile`);

export const ARCHITECTURES = ['arm64', 'x86', 'x86_64'];
export const BUILTIN_CONFIGURATIONS = ['Debug', 'Release'];
export const ANCHORS = ['@srcdir', '@top_srcdir', '@builddir', '@top_builddir'];

export const CXX_EXTENSIONS = ['cpp', 'cxx', 'cc', 'xrc'];
/** Those that every toolset compiles. */
export const COMMON_EXTENSIONS = ['c', ...CXX_EXTENSIONS];

export const sourceExtensions = cached((toolset: string): readonly string[] => {
  const studio = STUDIO_TOOLSETS.includes(toolset) ? ['rc', 'idl'] : [];
  const visualizers = MSBUILD_TOOLSETS.includes(toolset) ? ['natvis'] : [];
  return [...COMMON_EXTENSIONS, ...studio, ...visualizers];
});

/** Absent for a toolset that writes no makefile. */
export function makefileName(toolset: string): string | undefined {
  return MAKEFILE_NAMES.get(toolset);
}

export function projectExtension(toolset: string): string {
  return VCPROJ_TOOLSETS.includes(toolset) ? 'vcproj' : 'vcxproj';
}
