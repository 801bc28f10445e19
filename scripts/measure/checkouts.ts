import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { readGitOutput, readBlobs } from '../../src/source/git.js';
import { readTsv } from './tables.js';

export interface CorpusApplication {
  readonly name: string;
  /** `owner/name` on GitHub. */
  readonly repository: string;
  readonly commit: string;
  /** The batch of applications that were first measured together. */
  readonly group: string;
}

export function readApplications(dataDirectory: string): CorpusApplication[] {
  return readTsv(join(dataDirectory, 'applications.tsv'), ['name', 'repository', 'commit', 'group']);
}

const isGitDirectory = (path: string): boolean => existsSync(join(path, 'HEAD')) && existsSync(join(path, 'objects'));

/**
 * Finds a clone or a bare repository in a directory named after the application or `owner+name`, or in its `repo`
 * subdirectory.
 */
export function findGitDirectory(
  directories: readonly string[],
  { name, repository }: CorpusApplication,
): string | undefined {
  return directories
    .flatMap((parentDirectory) =>
      [name, `${name}.git`, repository.replace('/', '+')].map((candidate) => join(parentDirectory, candidate)),
    )
    .flatMap((path) => [path, join(path, '.git'), join(path, 'repo')])
    .find(isGitDirectory);
}

/** Only the existence of these files matters, so they are written empty. */
const MEDIA = /\.(?:png|jpe?g|gif|ico|pdf|zip|gz|ttf|woff2?|eot|otf|mp[34]|swf|docx?|xlsx?|pptx?|tiff?|psd|sql)$/i;

/** Files whose content the checker reads. An empty placeholder would be mistaken for the real file. */
const CHECKED_FILES = /\.(?:[jwe]ar|class|java|kt|groovy|xml|tld|properties|xhtml|jsp[fx]?)$/i;

function listBlobs(gitDirectory: string, commit: string): Map<string, string> {
  const records = readGitOutput(gitDirectory, ['ls-tree', '-r', '-z', commit]).toString().split('\0');
  return new Map(
    records.flatMap((record) => {
      const [, blob, path] = /^100\d+ blob (\w+)\t(.+)$/s.exec(record) ?? [];
      return blob && path && !path.split('/').includes('..') ? [[path, blob] as const] : [];
    }),
  );
}

/**
 * A temporary directory that holds one commit at a time. If a partial clone lacks a blob, a code file is omitted and
 * any other file is written empty.
 */
export class CommitExport {
  readonly directory = mkdtempSync(join(tmpdir(), 'jsf-el-measure-'));
  private blobs = new Map<string, string>();

  exportCommit(gitDirectory: string, commit: string): void {
    const blobs = listBlobs(gitDirectory, commit);
    for (const [path, blob] of this.blobs) {
      if (blobs.get(path) !== blob) rmSync(join(this.directory, path), { force: true });
    }
    const changedBlobs = [...blobs].filter(([path, blob]) => this.blobs.get(path) !== blob);
    const needed = changedBlobs.filter(([path]) => !MEDIA.test(path));
    const blobContents = readBlobs(
      gitDirectory,
      needed.map(([, blob]) => blob),
    );
    const contents = new Map(needed.map(([path], index) => [path, blobContents[index]]));
    changedBlobs.forEach(([path]) => {
      const content = contents.get(path) ?? (CHECKED_FILES.test(path) ? undefined : '');
      if (content === undefined) return;
      const target = join(this.directory, path);
      // An earlier commit may have had a directory at this path.
      rmSync(target, { recursive: true, force: true });
      mkdirSync(dirname(target), { recursive: true });
      writeFileSync(target, content);
    });
    this.blobs = blobs;
  }

  remove(): void {
    rmSync(this.directory, { recursive: true, force: true });
  }
}

/**
 * Calls `callback` with a checkout of `application`. A directory without git history is assumed to hold the listed
 * commit; from a repository, that commit is exported.
 */
export async function withCheckout<Value>(
  directories: readonly string[],
  application: CorpusApplication,
  callback: (directory: string) => Promise<Value>,
): Promise<Value> {
  const plainDirectory = directories
    .map((parentDirectory) => join(parentDirectory, application.name))
    .find((path) => existsSync(path) && !isGitDirectory(path) && !isGitDirectory(join(path, '.git')));
  if (plainDirectory !== undefined) return callback(plainDirectory);
  const gitDirectory = findGitDirectory(directories, application);
  if (gitDirectory === undefined) {
    throw new Error(
      `There is no checkout of ${application.repository} named ${application.name} in ${directories.join(', ')}.`,
    );
  }
  const exported = new CommitExport();
  try {
    exported.exportCommit(gitDirectory, application.commit);
    return await callback(exported.directory);
  } finally {
    exported.remove();
  }
}
