import type { ApplicationLayout } from '../build/layout.js';
import type { Config } from '../config/config.js';
import type { Archive, ClassIndex } from '../java/class-index.js';
import type { Problem } from '../source/problem.js';
import type { SourceFile } from '../source/source-file.js';
import { walkElements, type XmlElement } from '../source/xml.js';
import { memoizeWeak } from '../support/memoize.js';

export interface Descriptor {
  readonly file: SourceFile;
  /** Partial if the file is malformed. */
  readonly root: XmlElement | undefined;
  /** Also true if the file references an external entity, which is never loaded. */
  readonly isMalformed: boolean;
}

/** The XML files that configure an application, identified by root element and not by file name. */
export interface Descriptors {
  /** `kind` is a `DescriptorType.kind`. */
  getByKind(kind: string): readonly Descriptor[];
  /**
   * Returns the TLDs, except those in jars that clearly declare another `namespace`: TLDs are large, and few are used.
   */
  findTlds(namespace: string): readonly Descriptor[];
  /** Returns the descriptors of all kinds except tag libraries. */
  getConfigDescriptors(): readonly Descriptor[];
  /** Reads a `file` that another descriptor references, and reports it if it is malformed. */
  readDescriptor(file: SourceFile): Descriptor;
}

export function getRootElements(descriptors: readonly Descriptor[]): XmlElement[] {
  return descriptors.flatMap(({ root }) => root ?? []);
}

export function getAllElements(descriptors: readonly Descriptor[]): XmlElement[] {
  return getRootElements(descriptors).flatMap((root) => [...walkElements(root)]);
}

/** Returns the values of attribute `name` on all elements of `descriptors`. */
export function collectAttributeValues(descriptors: readonly Descriptor[], name: string): string[] {
  return getAllElements(descriptors).flatMap(({ attributes }) => attributes.get(name) ?? []);
}

/** The input of the modules that read names, bundles, tag libraries and settings. */
export interface Project {
  readonly layout: ApplicationLayout;
  readonly config: Config;
  readonly classes: ClassIndex;
  /** The Java, Kotlin and Groovy files. */
  readonly sources: readonly SourceFile[];
  readonly descriptors: Descriptors;
  readonly readFile: (path: string) => SourceFile | undefined;
  /** The directories that could not be listed, and so may hold any declaration. */
  readonly unlistedDirectories: readonly string[];
  readonly reportProblem: (problem: Problem) => void;
}

/** A project with the additional inputs of the bean search. */
export interface BeanSearchProject extends Project {
  readonly getContextParameter: (name: string) => string | undefined;
  /** The jars and class directories that may contain beans. */
  readonly archives: readonly Archive[];
  readonly isKnownLibraryClass: (className: string) => boolean;
}

/** Whether the build determines what is deployed. False for a library of pages, whose consumer has its own settings. */
export const isDeploymentKnown = memoizeWeak(({ modules: [mainModule] }: ApplicationLayout): boolean => {
  if (mainModule?.build.file === undefined) return false;
  const isJar = mainModule.build.packaging === 'jar' && mainModule.build.tool !== 'other';
  return (
    !isJar || mainModule.paths.some((path) => /(?:^|\/)(?:webapp|WEB-INF)\//.test(path) && !path.includes('META-INF/'))
  );
});
