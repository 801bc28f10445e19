import type { Problem } from '../../source/problem.js';
import { appendToGroup, getOrInsert } from '../../support/collections.js';
import { memoizeWeak, once } from '../../support/memoize.js';
import type { Archive } from '../declarations.js';
import type { JavaClass } from '../model.js';
import { toJavaClass } from './record-to-class.js';
import { readClassFile, readClassHeader } from './read-class-file.js';

const CLASS_ENTRY = /^(?!(?:META|WEB|BOOT)-INF\/).*(?<!-info)\.class$/;

/** An anonymous or local class, which no container instantiates. */
const LOCAL_CLASS = /\$\d/;
const TYPE_NAME = /[L/$][\w$]+;/g;

export function toClassEntryName(binaryName: string): string {
  return `${binaryName.replaceAll('.', '/')}.class`;
}

export function getEntryDirectory(entry: string): string {
  return entry.slice(0, entry.lastIndexOf('/') + 1);
}

function toClassNames(entries: readonly string[]): string[] {
  return entries
    .filter((entry) => CLASS_ENTRY.test(entry))
    .map((entry) => entry.slice(0, -'.class'.length).replaceAll('/', '.'));
}

/** The classes of one jar or class directory, parsed lazily. */
export class ArchiveClasses {
  /** The first corrupt class file found. */
  problem: Problem | undefined;
  private readonly classes = new Map<string, JavaClass | undefined>();
  private subtypes: Map<string, string[]> | undefined;
  private readonly referenceCache = new Map<string, readonly string[]>();

  constructor(readonly archive: Archive) {}

  find(name: string): JavaClass | undefined {
    return getOrInsert(this.classes, name, () =>
      this.readClass(name, (bytes) => {
        const record = readClassFile(bytes);
        return record.name === name ? toJavaClass(record, 'class-file') : undefined;
      }),
    );
  }

  listClassNames(packageName: string): readonly string[] {
    const directory = packageName === '' ? '' : `${packageName.replaceAll('.', '/')}/`;
    return toClassNames(this.getEntriesByDirectory().get(directory) ?? []);
  }

  /** Each key is empty or ends in a slash. */
  readonly getEntriesByDirectory = once(() => Map.groupBy(this.archive.entries, getEntryDirectory));

  findDirectSubtypes(name: string): readonly string[] {
    if (!this.subtypes) {
      this.subtypes = new Map();
      for (const subtype of this.listAllClassNames()) {
        const header = this.readClass(subtype, readClassHeader);
        for (const supertype of header?.name === subtype ? header.supertypeNames : [])
          appendToGroup(this.subtypes, supertype, subtype);
      }
    }
    return this.subtypes.get(name) ?? [];
  }

  /** Returns the annotated classes that reference a type in `simpleNames`. Searches the bytes without parsing them. */
  findAnnotatedCandidates(simpleNames: readonly string[]): readonly string[] {
    const pattern = simpleNames.map((name) => RegExp.escape(name)).join('|');
    return getOrInsert(this.referenceCache, pattern, () => {
      const referencePattern = new RegExp(`[L/$](?:${pattern});`);
      return this.scanAnnotatedClasses().flatMap(({ name, types }) => (referencePattern.test(types) ? name : []));
    });
  }

  /** Memoized so that each class file is inflated once for all annotation queries. */
  private readonly scanAnnotatedClasses = once(() =>
    this.listAllClassNames().flatMap((name) => {
      const bytes = LOCAL_CLASS.test(name) ? undefined : this.archive.readBytes(toClassEntryName(name));
      const content = bytes && Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
      if (!content?.includes('RuntimeVisibleAnnotations')) return [];
      return { name, types: [...new Set(content.toString('latin1').match(TYPE_NAME))].join('') };
    }),
  );

  private listAllClassNames(): string[] {
    return toClassNames([...this.getEntriesByDirectory().values()].flat());
  }

  private readClass<T>(name: string, parse: (bytes: Uint8Array) => T): T | undefined {
    const entry = toClassEntryName(name);
    const bytes = this.archive.readBytes(entry);
    try {
      return bytes && parse(bytes);
    } catch (error) {
      const reason = error instanceof Error && !(error instanceof RangeError) ? error.message : 'it is truncated';
      const { path } = this.archive;
      const message = `The class file ${entry} in ${path} is corrupt: ${reason}. Its class is unavailable.`;
      this.problem ??= { kind: 'malformed-file', path, message };
      return undefined;
    }
  }
}

/** Memoized per `archive`, so that applications which share an archive share its classes. */
export const getArchiveClasses = memoizeWeak((archive: Archive) => new ArchiveClasses(archive));
