import { readFileSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { decodeFile } from '../source/decode.js';
import { LIMITS } from '../source/limits.js';
import type { Problem } from '../source/problem.js';
import type { SourceFile } from '../source/source-file.js';
import type { Tree } from '../source/tree.js';
import { getOrInsert } from '../support/collections.js';
import type { Archive } from './declarations.js';
import {
  createBufferSource,
  createFileSource,
  readZipDirectory,
  readZipEntry,
  type ZipEntry,
  type ZipSource,
} from './zip.js';

/** The directories in which a war and a Spring Boot jar store their class files. */
const CLASS_ROOT_PREFIX = /^(?:WEB-INF|BOOT-INF)\/classes\//;
const NESTED_JAR_PATH = /^(?:WEB-INF|BOOT-INF)\/lib\/[^/]+\.jar$/i;

interface ArchiveContents<Entry> {
  readonly entries: ReadonlyMap<string, Entry>;
  getEntrySize(entry: Entry): number;
  readEntry(entry: Entry): Uint8Array;
}

function readZipContents(source: ZipSource): ArchiveContents<ZipEntry> {
  const entries = readZipDirectory(source);
  for (const [name, entry] of entries) {
    if (CLASS_ROOT_PREFIX.test(name) && name.endsWith('.class'))
      entries.set(name.replace(CLASS_ROOT_PREFIX, ''), entry);
  }
  return {
    entries,
    getEntrySize: (entry) => Math.max(entry.size, entry.compressedSize),
    readEntry: (entry) => readZipEntry(source, entry),
  };
}

/** Lists the files under `root`. Symbolic links are not followed, because they may point outside it. */
function readDirectoryContents(root: string): ArchiveContents<string> {
  const entries = new Map<string, string>();
  const directories = [''];
  for (const directory of directories) {
    for (const child of readdirSync(join(root, directory), { withFileTypes: true })) {
      if (child.isDirectory()) directories.push(`${directory}${child.name}/`);
      else if (child.isFile()) entries.set(directory + child.name, join(root, directory, child.name));
    }
  }
  return { entries, getEntrySize: (path) => statSync(path).size, readEntry: (path) => readFileSync(path) };
}

function formatErrorReason(error: unknown): string {
  if (!(error instanceof Error) || error instanceof RangeError) return 'its data is corrupt';
  return 'syscall' in error && 'code' in error ? String(error.code) : error.message;
}

class LazyArchive implements Archive {
  readonly problems: Problem[] = [];
  private cachedContents: ArchiveContents<unknown> | undefined;

  private entryNames: readonly string[] | undefined;
  private readonly files = new Map<string, SourceFile | undefined>();

  constructor(
    readonly path: string,
    private readonly openContents: () => ArchiveContents<unknown>,
  ) {}

  get entries(): readonly string[] {
    return (this.entryNames ??= [...this.getContents().entries.keys()].sort());
  }

  has(entry: string): boolean {
    return this.getContents().entries.has(entry);
  }

  readBytes(name: string): Uint8Array | undefined {
    const contents = this.getContents();
    const entry = contents.entries.get(name);
    if (entry === undefined) return undefined;
    const limit = NESTED_JAR_PATH.test(name) ? LIMITS.nestedJarBytes : LIMITS.jarEntryBytes;
    try {
      if (contents.getEntrySize(entry) <= limit) return contents.readEntry(entry);
      this.reportProblem('limit-exceeded', `${name} is larger than ${limit} bytes, and is not read.`);
    } catch (error) {
      this.reportProblem(
        'malformed-file',
        `${name} cannot be read from it: ${formatErrorReason(error)}. The other entries are still used.`,
      );
    }
    return undefined;
  }

  readFile(entry: string): SourceFile | undefined {
    if (!this.has(entry)) return undefined;
    return getOrInsert(this.files, entry, () => {
      const bytes = this.readBytes(entry);
      return bytes && decodeFile(`${this.path}!/${entry}`, bytes, false);
    });
  }

  private getContents(): ArchiveContents<unknown> {
    try {
      return (this.cachedContents ??= this.openContents());
    } catch (error) {
      this.reportProblem(
        'malformed-file',
        `It cannot be read: ${formatErrorReason(error)}. Its classes are unavailable.`,
      );
      return (this.cachedContents = { entries: new Map(), getEntrySize: () => 0, readEntry: () => new Uint8Array() });
    }
  }

  private reportProblem(kind: Problem['kind'], detail: string): void {
    if (this.problems.some((problem) => problem.kind === kind)) return;
    const summary = kind === 'malformed-file' ? 'is corrupt' : 'has an entry over the size limit';
    this.problems.push({ kind, path: this.path, message: `${this.path} ${summary}. ${detail}` });
  }
}

/**
 * Opens a jar, a war or a class directory lazily. The classes of a war or a Spring Boot jar are also listed without
 * their root prefix, as `com/acme/Order.class`.
 */
export function openArchive(absolutePath: string, displayPath: string): Archive {
  return new LazyArchive(displayPath, () =>
    statSync(absolutePath).isDirectory()
      ? readDirectoryContents(absolutePath)
      : readZipContents(createFileSource(absolutePath)),
  );
}

/** Opens the jar or class directory at `path` from `tree`, whose content may differ from the disk's. */
export function openTreeArchive(tree: Tree, path: string): Archive {
  const readEntry = (file: string): Uint8Array => tree.readBytes(file) ?? new Uint8Array();
  return new LazyArchive(path, () => {
    if (tree.has(path)) return readZipContents(createBufferSource(readEntry(path)));
    const descendantPaths = tree.paths.filter((filePath) => filePath.startsWith(`${path}/`));
    return {
      entries: new Map(descendantPaths.map((filePath) => [filePath.slice(path.length + 1), filePath])),
      getEntrySize: () => 0,
      readEntry,
    };
  });
}

/** The jars in the `WEB-INF/lib` of a war, or in the `BOOT-INF/lib` of a Spring Boot jar. */
export function openNestedArchives(archive: Archive): Archive[] {
  return archive.entries
    .filter((entry) => NESTED_JAR_PATH.test(entry))
    .map(
      (entry) =>
        new LazyArchive(`${archive.path}!/${entry}`, () =>
          readZipContents(createBufferSource(archive.readBytes(entry) ?? new Uint8Array())),
        ),
    );
}
