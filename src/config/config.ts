import type { JavaType } from '../java/model.js';
import type { Location } from '../source/source-file.js';
import type { RuleId, Severity } from './rule-ids.js';

/** Tests a path that is relative to the checked directory. */
export type PathMatcher = (path: string) => boolean;

export interface DeclaredType {
  /** Class names are as in the config, except that a simple name from `java.lang` or `java.util` is qualified. */
  readonly type: JavaType | 'any';
  /** Undefined if the config was passed as an object. */
  readonly location: Location | undefined;
}

/** An entry of `ignore` or `only`. Every defined field must match. */
export interface FindingFilter {
  /** The configured name, or else the other fields joined by spaces. */
  readonly name: string;
  /**
   * The segments of the pattern. `*` matches one segment and `**` any number; `*` inside a segment matches any
   * characters.
   */
  readonly expression: readonly string[] | undefined;
  readonly path: PathMatcher | undefined;
  readonly rules: readonly RuleId[] | undefined;
  readonly location: Location | undefined;
}

/** The config's declaration of one tag. */
export interface ConfiguredTag {
  readonly namespace: string;
  readonly name: string;
  /**
   * Keyed by the attribute that holds the variable's name. The value is the attribute that it iterates over, or its
   * type.
   */
  readonly variables: ReadonlyMap<string, { readonly elementOf: string } | { readonly type: DeclaredType }>;
  /** The accepted signatures of each attribute, such as `void f(javax.faces.event.ActionEvent)`. */
  readonly methods: ReadonlyMap<string, readonly string[]>;
  /** The attributes whose expression the tag writes to. */
  readonly writes: readonly string[];
}

/** A version is its major and minor as a number: 2.3, 6.1. */
export interface RuntimeSettings {
  readonly el?: number;
  readonly faces?: number;
  readonly implementation?: 'tomcat' | 'expressly';
  /** A complete version or a prefix of one: `15`, `6.2`, `14.0.6`. */
  readonly primefaces?: string;
}

/** A validated config, with its defaults. */
export interface Config {
  /**
   * Whether `pages.include` and `pages.exclude` select a page. Other pages are still read, as callers and fragments.
   */
  readonly isChecked: PathMatcher;
  /** Whether `pages.entry-points` selects a page. */
  readonly isEntryPoint: PathMatcher;
  /** Undefined if the files are discovered by their root element. */
  readonly facesConfig: PathMatcher | undefined;
  readonly spring: PathMatcher | undefined;
  /** The path patterns that select what is read or checked. Each must match a file. */
  readonly selectingPatterns: readonly {
    readonly key: 'beans' | 'pages.include' | 'pages.entry-points' | 'only';
    readonly pattern: string;
    readonly matches: PathMatcher;
    readonly location: Location | undefined;
  }[];
  /** Maps the qualified name of each custom bean annotation to the member that holds the bean's name. */
  readonly annotations: ReadonlyMap<string, string>;
  readonly variables: ReadonlyMap<string, DeclaredType>;
  readonly localVariables: ReadonlyMap<string, DeclaredType>;
  readonly properties: ReadonlyMap<string, DeclaredType>;
  readonly tags: readonly ConfiguredTag[];
  /** Maps a bundle's base name or class to the base names of the .properties files that it wraps. */
  readonly bundles: ReadonlyMap<string, readonly string[]>;
  /** Patterns for jars and class directories, absolute or relative to the checked directory, with `/`. */
  readonly classpath: readonly string[];
  readonly runtime: RuntimeSettings;
  readonly ignore: readonly FindingFilter[];
  readonly only: readonly FindingFilter[];
  readonly rules: ReadonlyMap<RuleId, Severity | 'off'>;
  /** An absolute path. */
  readonly baseline: string | undefined;
}
