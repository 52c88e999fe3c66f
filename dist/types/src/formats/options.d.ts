/** The sections of the configuration that tell a resolver what the real tool would be given. */
export interface FormatOptions {
    readonly bake?: BakeOptions;
    readonly bakefile?: BakefileOptions;
    readonly gpr?: GprOptions;
    readonly mulle?: MulleOptions;
}
export interface BakeOptions {
    readonly mainConfig?: string;
    readonly adapt?: readonly string[];
    /** Folders relative to the workspace, each perhaps followed by `,depth`. */
    readonly roots?: readonly string[];
    readonly os?: 'Linux' | 'Mac' | 'Unix' | 'Windows';
    readonly variables?: Readonly<Record<string, string>>;
}
export interface BakefileOptions {
    readonly toolset?: string;
    readonly config?: string;
}
export interface GprOptions {
    readonly externals?: Readonly<Record<string, string>>;
    /** Folders relative to the workspace, or absolute. */
    readonly projectPath?: readonly string[];
    readonly engine?: 'gprbuild' | 'gpr2';
    readonly os?: 'linux' | 'windows';
}
export interface MulleOptions {
    readonly os?: 'darwin' | 'freebsd' | 'linux' | 'mingw';
}
