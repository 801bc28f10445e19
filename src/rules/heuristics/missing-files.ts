// Collects the evidence about an include, template, composite or tag file that does not exist.
import { posix } from 'node:path';
import { assessSuppliers, type Supplier } from '../../application/dependencies/suppliers.js';
import { getLiteralValue } from '../../pages/page.js';
import { memoizeWeak } from '../../support/memoize.js';
import { createAssumption, TAG_IS_BUILT, NOTHING_UNAVAILABLE } from '../../types/assumption.js';
import { createExternalFileReason } from '../../types/unknown-reason.js';
import type { TagError } from '../../types/type-check-error.js';
import type { CallSite } from '../../views/results.js';
import { getDescendantTags, type TagNode } from '../../views/template/ir.js';
import type { RuleContext } from '../rule.js';
import { type Evidence, assumeFailure } from '../evidence.js';
import { findSuggestion } from '../messages/suggestions.js';
import { getSupplierAssumption, isWidelyUsed } from './references.js';

type MissingFile = Extract<TagError, { kind: 'missing-file' }>;

const groupByDirectory = memoizeWeak((paths: readonly string[]) => Map.groupBy(paths, (path) => posix.dirname(path)));
const groupByBaseName = memoizeWeak((paths: readonly string[]) => Map.groupBy(paths, (path) => posix.basename(path)));

/** Returns the corrected `path`, if it is a typo of a file in the same directory. */
function correctTypo({ path, contextPath, role }: MissingFile, paths: readonly string[]): string | undefined {
  const { dir, base, ext } = posix.parse(contextPath);
  const siblings = (groupByDirectory(paths).get(dir) ?? []).map((file) => posix.basename(file));
  const sibling = role === 'tag-file' ? undefined : findSuggestion(base, siblings).suggestion;
  if (sibling === undefined) return undefined;
  return role === 'composite'
    ? path.replace(/[^:]*$/, () => posix.basename(sibling, ext))
    : path.replace(/[^/]*$/, () => sibling);
}

function findMovedFile(
  { contextPath, role }: MissingFile,
  paths: readonly string[],
  includerPath: string | undefined,
): string | undefined {
  if (role === 'composite' || role === 'tag-file') return undefined;
  const sameNamePaths = groupByBaseName(paths).get(posix.basename(contextPath)) ?? [];
  // A file does not include itself.
  const [moved, another] = sameNamePaths.filter((path) => path !== includerPath);
  return another === undefined ? moved : findSuggestion(contextPath, paths).fix;
}

const FALLBACK_IS_BUILT = createAssumption('reachability', 'some client of the template does not define this slot');

/** Whether each of `callers` has a `ui:define` for `slotName`. */
function isSlotAlwaysDefined(callers: readonly CallSite[], slotName: string): boolean {
  const isDefinition = ({ tag, element }: TagNode): boolean =>
    tag.role === 'define' && getLiteralValue(element, 'name') === slotName;
  return (
    callers.length > 0 &&
    callers.every(({ caller: { template } }) => template && getDescendantTags(template).some(isDefinition))
  );
}

export interface MissingFileAnalysis {
  readonly evidence: Evidence;
  readonly suggestion: string | undefined;
}

export function analyzeMissingFile(
  error: MissingFile,
  { application, variables, getCallers }: RuleContext,
): MissingFileAnalysis {
  const { location, path, contextPath, role, isIndirect, slotName } = error;
  const { layout, references } = application;
  const directory = posix.join(posix.dirname(contextPath), '/');
  const corrected = correctTypo(error, layout.web.paths);
  const moved =
    corrected === undefined ? findMovedFile(error, layout.web.paths, layout.getContextPath(location.file)) : undefined;
  const suppliers = references.getSuppliers(role === 'composite' ? 'resource' : 'page');
  // A missing jar of templates appears as an absent directory, or as one from which many pages miss files.
  const isAbsentDirectory =
    role !== 'tag-file' && !moved && !layout.web.paths.some((file) => file.startsWith(directory));
  const isWidelyMissed = isWidelyUsed(variables.countPagesMissingFilesIn(directory), variables.pageCount);
  // The web root and the jars share a library's directory, so a jar that has the library's name may have more of it.
  const isNamedAfterLibrary = ({ name }: Supplier): boolean =>
    role === 'composite' && name.split(/\W+/).includes(posix.basename(directory));
  const assessment = assessSuppliers(
    suppliers,
    (supplier) => !isAbsentDirectory && !isWidelyMissed && !isNamedAfterLibrary(supplier),
  );
  // This also holds for a known library, of which only the tags are catalogued.
  const libraryJar = layout.dependencies.find(
    ({ artifact, archive }) => role === 'composite' && !archive && artifact === posix.basename(directory),
  );
  const supplier =
    assessment.supplier ??
    libraryJar?.artifact ??
    (isWidelyMissed && suppliers.length > 0 ? 'a dependency' : undefined);
  // The deployed location of a page outside every web root is unknown, so its relative paths cannot be resolved.
  const isOutsideWebRoot = !layout.isServed(location.file);
  // Pages under a guessed web root may be deployed as part of a larger application.
  const isPartialApplication = layout.hasGuessedRoot(location.file);
  const isUnresolvable =
    role !== 'composite' &&
    ((isOutsideWebRoot && !path.startsWith('/')) || (isPartialApplication && isAbsentDirectory));
  const host = [...variables.hostApplications, ...variables.partApplications].find((other) =>
    other.layout.web.getFile(contextPath),
  );
  // A build script may copy the directory that contains both files to the web root.
  const root = moved?.endsWith(contextPath) ? moved.slice(0, 1 - contextPath.length) : undefined;
  const isCopied =
    isOutsideWebRoot && root !== undefined && layout.getContextPath(location.file)?.startsWith(root) === true;
  const externalSource =
    layout.findGenerator(contextPath) ??
    (host && `the application ${host.layout.name}`) ??
    (isUnresolvable || isCopied ? 'the deployment of this page' : supplier);
  const sameNameFile = moved === undefined ? undefined : layout.web.getFile(moved);
  const evidence = {
    blockedBy:
      externalSource !== undefined && (corrected === undefined || host)
        ? createExternalFileReason(externalSource)
        : undefined,
    ...assumeFailure(
      corrected === undefined &&
        !assessment.excludedSupplier &&
        (isOutsideWebRoot || (sameNameFile && !layout.isServed(sameNameFile))) &&
        NOTHING_UNAVAILABLE,
      assessment.supplier !== undefined && NOTHING_UNAVAILABLE,
      getSupplierAssumption(assessment),
      isIndirect && TAG_IS_BUILT,
      slotName !== undefined && isSlotAlwaysDefined(getCallers(), slotName) && FALLBACK_IS_BUILT,
    ),
  };
  return { evidence, suggestion: corrected ?? moved };
}
