import type { ClassIndex, CodeReader } from '../../java/class-index.js';
import { type JavaNode, toLocation, getChildNodes } from '../../java/code/code.js';
import type { JavaClass } from '../../java/model.js';
import type { Location, SourceFile } from '../../source/source-file.js';

/** The keys that can be derived from the source of a ResourceBundle, or of a Map that wraps one. */
export interface BundleClassSummary {
  /** The base names of the files that the class reads. */
  readonly baseNames: readonly string[];
  /** The keys that appear as constants in the class. */
  readonly keys: ReadonlyMap<string, Location>;
  readonly isComplete: boolean;
}

const LOADING_CALL = /\w*(?:Bundle|[Bb]ase[Nn]ame)\w*|super|this|getResourceAsStream/;
const EXTERNAL_STORE =
  /\b(?:EntityManager|DataSource|Connection|ResultSet|JdbcTemplate|\w+(?:DAO|Dao|Repository|Service|Facade|Client))\b/;
const MAX_DELEGATION_DEPTH = 2;

/**
 * Returns the source files of `bundleClass` and its superclasses, and the name of the first superclass that has no
 * source.
 */
function collectSourceHierarchy(
  bundleClass: JavaClass,
  classes: ClassIndex,
): { files: SourceFile[]; superclassName: string | undefined } {
  const visitedClasses = new Set<JavaClass>();
  let superclassName: string | undefined;
  for (
    let current: JavaClass | undefined = bundleClass;
    current?.origin === 'source' && !visitedClasses.has(current);
  ) {
    visitedClasses.add(current);
    superclassName = current.superclass?.name;
    current = superclassName === undefined ? undefined : classes.find(superclassName);
  }
  return {
    files: [...new Set([...visitedClasses].flatMap(({ declaration }) => declaration?.file ?? []))],
    superclassName,
  };
}

function toBaseName(path: string): string {
  return path.replace(/^classpath\*?:/, '').replace(/\.(?:properties|xml)$/, '');
}

/** Returns the constants that `file` passes to bundle-loading calls, within `range` if it is set. */
export function findLoadedBaseNames(file: SourceFile, code: CodeReader, range?: Location): string[] {
  return code
    .findCalls(LOADING_CALL, [file])
    .filter(({ start }) => !range || (range.start <= start && start < range.end))
    .flatMap(({ operands }) => operands.flatMap((operand) => code.evaluateString(operand) ?? []))
    .map(toBaseName);
}

/** Returns the files that declare the methods which `file` calls; only static methods if `isStaticOnly` is true. */
function findCalleeFiles(file: SourceFile, code: CodeReader, isStaticOnly: boolean): SourceFile[] {
  return code
    .findNodesInSpan(file)
    .filter(({ kind, target }) => kind === 'call' && target && (!isStaticOnly || /^[A-Z]/.test(target.name)))
    .flatMap((call) => code.resolveCallees(call))
    .flatMap(({ isStatic, declaration }) => ((isStatic || !isStaticOnly) && declaration?.file) || []);
}

function findWrappedBaseNames(
  files: SourceFile[],
  code: CodeReader,
  hasFiles: (name: string) => boolean,
  isStaticOnly: boolean,
): string[] {
  let currentFiles = files;
  for (let depth = 0; ; depth++) {
    const baseNames = currentFiles.flatMap((file) => findLoadedBaseNames(file, code)).filter(hasFiles);
    if (baseNames.length > 0 || depth === (isStaticOnly ? MAX_DELEGATION_DEPTH : 1)) return [...new Set(baseNames)];
    currentFiles = [...new Set(currentFiles.flatMap((file) => findCalleeFiles(file, code, isStaticOnly)))];
  }
}

/** Returns the string constants in `files` that are base names of existing files, however they are used. */
function findConstantBaseNames(files: SourceFile[], code: CodeReader, hasFiles: (name: string) => boolean): string[] {
  const constants = files
    .flatMap((file) => code.findNodesInSpan(file))
    .flatMap((node) => (['literal', 'name', 'field', 'binary'].includes(node.kind) && code.evaluateString(node)) || []);
  return [...new Set(constants.map(toBaseName))].filter(hasFiles);
}

/**
 * Returns the operands of `node` that may be keys: case labels, the first element of a pair, the key of `put` and the
 * operands of `equals`.
 */
function getKeyCandidates(node: JavaNode): readonly JavaNode[] {
  const { kind, name, operands } = node;
  if (kind === 'case') return operands;
  if (kind === 'array') return operands.length > 1 && operands[0]?.kind !== 'array' ? operands.slice(0, 1) : [];
  const candidates = name === 'put' ? operands.slice(0, 1) : name === 'equals' ? getChildNodes(node) : [];
  return candidates.filter((candidate) => candidate.kind === 'literal');
}

function isKeyRewrite({ kind, name, target, operands: [firstArgument] }: JavaNode): boolean {
  if (kind !== 'call') return false;
  if (/^get(?:String|Object)$/.test(name)) return firstArgument?.kind === 'binary';
  const receiver = target?.name === 'toString' ? target.target : target;
  return receiver?.name === 'key' && /^(?:replace|substring|split|to(?:Lower|Upper)Case)/.test(name);
}

/** Derives the keys and base names of `bundleClass` from its source. `hasFiles` tests whether a base name has files. */
export function readBundleClass(
  bundleClass: JavaClass,
  classes: ClassIndex,
  hasFiles: (baseName: string) => boolean,
): BundleClassSummary {
  const { code } = classes;
  const { files, superclassName } = collectSourceHierarchy(bundleClass, classes);
  const nodes = files.flatMap((file) => code.findNodesInSpan(file));
  const keyEntries = nodes.flatMap(getKeyCandidates).map((key) => [code.evaluateString(key), toLocation(key)] as const);
  const keys = new Map(keyEntries.flatMap(([key, location]) => (key === undefined ? [] : [[key, location] as const])));
  const constantBaseNames = findConstantBaseNames(files, code, hasFiles);
  const loadedBaseNames = findWrappedBaseNames(files, code, hasFiles, true);
  // Helper classes also load other files, such as settings, so base names in the class itself take precedence.
  const baseNames =
    constantBaseNames.length === 0 || loadedBaseNames.some((name) => constantBaseNames.includes(name))
      ? loadedBaseNames
      : [];

  const isExternalStoreUse = ({ kind, name, type }: JavaNode): boolean =>
    kind !== 'literal' && EXTERNAL_STORE.test(`${name} ${type}`);
  const isUnknownBundleLoad = ({ name, target, operands: [firstArgument] }: JavaNode): boolean => {
    if (name !== 'getBundle' || target?.name !== 'ResourceBundle') return false;
    const baseName = code.evaluateString(firstArgument);
    // A plain variable is assumed to hold one of the constants that the class passes as arguments.
    return baseName === undefined ? firstArgument?.kind !== 'name' : !hasFiles(baseName);
  };
  const hasDynamicKeys = nodes.some(
    (node) => isExternalStoreUse(node) || isKeyRewrite(node) || isUnknownBundleLoad(node),
  );
  const isLiteralListBundle =
    superclassName === 'java.util.ListResourceBundle' &&
    keys.size > 0 &&
    keyEntries.every(([key]) => key !== undefined) &&
    !nodes.some(({ kind, name }) => kind === 'loop' || name === 'toArray');
  const hasJdkSuperclass = superclassName === undefined || superclassName.startsWith('java.');
  if (baseNames.length === 0 && !isLiteralListBundle)
    return {
      baseNames: constantBaseNames.length > 0 ? constantBaseNames : findWrappedBaseNames(files, code, hasFiles, false),
      keys,
      isComplete: false,
    };
  return { baseNames, keys, isComplete: hasJdkSuperclass && !hasDynamicKeys };
}
