import { FRAMEWORKS } from '../frameworks/all.js';
import { canBePage } from '../pages/read-page.js';

/**
 * Classifies a file by what a change to it can affect. For an `inert` file only its existence matters; `other` may
 * affect any page.
 */
export type FileKind = 'page' | 'java' | 'bundle' | 'inert' | 'other';

const INERT_FILE_PATTERN = new RegExp(
  String.raw`\.(?:md|adoc|rst|txt|csv|tsv|sql|json|jsonl|sarif|[cm]?[jt]s|map|scss|less|sh|bat|py|jrxml|jasper|` +
    String.raw`png|gif|jpe?g|ico|svg|webp|woff2?|ttf|otf|eot|pdf|docx?|xlsx?)$|` +
    String.raw`(?:^|/)(?:LICENSE|README|Dockerfile|Jenkinsfile|\.git(?:attributes|keep)|\.editorconfig|\.github/.*)$`,
  'i',
);
/** Settings of the build and of frameworks, which are not bundles. */
const SETTINGS_FILE_PATTERN = [
  /(?:^|\/)(?:gradle|build|project)\.properties$/i,
  ...FRAMEWORKS.flatMap(({ settingsFiles }) => settingsFiles ?? []),
];

export function getFileKind(path: string): FileKind {
  if (/\.java$/i.test(path)) return 'java';
  if (/\.properties$/i.test(path))
    return SETTINGS_FILE_PATTERN.some((pattern) => pattern.test(path)) ? 'other' : 'bundle';
  if (/\.xml$/i.test(path)) return 'other';
  if (canBePage(path)) return 'page';
  return INERT_FILE_PATTERN.test(path) ? 'inert' : 'other';
}
