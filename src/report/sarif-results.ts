import { posix } from 'node:path';
import type { Fix, Location, Region as SarifRegion, Result } from 'sarif';
import { getFixEdits, type Finding, type Region, type RelatedLocation } from '../rules/result.js';
import { computeLineHashes } from '../source/line-hashes.js';
import { memoize } from '../support/memoize.js';
import { toArtifactUri } from './repository-paths.js';

export interface SarifResultOptions {
  /** The path of the checked directory, relative to the repository root. */
  readonly pathPrefix?: string | undefined;
  /** For the fingerprints. */
  readonly readBytes: (path: string) => Uint8Array | undefined;
  /** The findings whose `fix` is emitted. */
  readonly fixableFindings?: ReadonlySet<Finding>;
}

/** GitHub drops a result's related locations above this number. */
const MAX_RELATED_LOCATIONS = 99;
const MAX_LINKS = 5;

/** SARIF 3.11.5 and 3.11.6: braces are placeholders, and brackets start links. */
function escapeSarifText(text: string): string {
  return text.replace(/[{}]/g, '$&$&').replace(/[[\]]|\\(?=[[\]\\]|$)/g, '\\$&');
}

export function createTextMessage(text: string): { text: string } {
  return { text: escapeSarifText(text) };
}

function toSarifRegion({ line, column, endLine, endColumn }: Region): SarifRegion {
  return { startLine: line, startColumn: column, endLine, endColumn };
}

function createFix(finding: Finding, { pathPrefix }: SarifResultOptions): Fix {
  const edits = getFixEdits(finding);
  return {
    description: createTextMessage(`Replace with '${edits[0]?.text}'.`),
    artifactChanges: [
      {
        artifactLocation: { uri: toArtifactUri(finding.file, pathPrefix).uri },
        replacements: edits.map((edit) => ({
          deletedRegion: toSarifRegion(edit),
          insertedContent: { text: edit.text },
        })),
      },
    ],
  };
}

function toSarifLocation(region: Region, { pathPrefix }: SarifResultOptions): Location {
  return {
    physicalLocation: {
      artifactLocation: { uri: toArtifactUri(region.file, pathPrefix).uri },
      region: toSarifRegion(region),
    },
  };
}

/** GitHub shows a related location only where the message links to it. */
function formatResultMessage(finding: Finding, related: readonly RelatedLocation[]): string {
  const links = related
    .slice(0, MAX_LINKS)
    .map(({ file, line }, index) => `[${escapeSarifText(`${posix.basename(file)}:${line}`)}](${index + 1})`);
  if (links.length === 0) return escapeSarifText(finding.message);
  return `${escapeSarifText(finding.message)}${finding.message.includes('\n') ? '\n' : ' '}See ${links.join(', ')}.`;
}

export function createSarifResults(findings: readonly Finding[], options: SarifResultOptions): Result[] {
  const getLineHashes = memoize((path: string) => {
    const bytes = options.readBytes(path);
    return bytes ? computeLineHashes(bytes) : [];
  });
  // A jar, or a file too large to read, has no lines.
  const computeFingerprint = ({ file, line, message }: Finding): string =>
    getLineHashes(file)[line - 1] ?? computeLineHashes(Buffer.from(message))[0] ?? '';

  return findings.map((finding) => {
    const related = finding.related
      .filter(({ file }) => !file.includes('!/') && !toArtifactUri(file, options.pathPrefix).isOutside)
      .slice(0, MAX_RELATED_LOCATIONS);
    const relatedLocations = related.map((relatedLocation, index) => ({
      id: index + 1,
      ...toSarifLocation(relatedLocation, options),
      message: createTextMessage(relatedLocation.message || relatedLocation.kind),
    }));
    return {
      ruleId: finding.rule,
      level: finding.severity,
      message: { text: formatResultMessage(finding, related) },
      locations: [toSarifLocation(finding, options)],
      ...(related.length > 0 && { relatedLocations }),
      ...(options.fixableFindings?.has(finding) && { fixes: [createFix(finding, options)] }),
      partialFingerprints: { primaryLocationLineHash: computeFingerprint(finding) },
    };
  });
}
