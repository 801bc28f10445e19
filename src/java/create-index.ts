import { getOrInsert } from '../support/collections.js';
import { memoize, once } from '../support/memoize.js';
import { getArchiveClasses } from './class-file/archive-classes.js';
import { ClassPathFinder } from './class-finder.js';
import type { ClassIndex } from './class-index.js';
import { CodeReader } from './code/code-reader.js';
import type { Archive, ClassPath, DeclaredClasses, LibraryClasses, TypeMembers } from './declarations.js';
import { inferGenericReturnType } from './generic-methods.js';
import { TypeHierarchy } from './hierarchy.js';
import { createLombokConfigResolver } from './lombok/config.js';
import { createTypeMembers } from './members.js';
import type { JavaClass } from './model.js';
import { RawTypeInference } from './raw/raw-type-inference.js';
import { createSubtypeFinder } from './subtypes.js';
import { getTypeKey } from './types.js';
import { SourceTextIndex } from './source-text-index.js';

export { loadJavaParser } from './code/parser.js';

/** Tries `a.b.Outer.Inner`, then `a.b.Outer$Inner`, and so on. */
function findByCanonicalOrBinaryName(name: string, finder: ClassPathFinder): JavaClass | undefined {
  for (let candidate = name; ;) {
    const javaClass = finder.find(candidate);
    const dot = candidate.lastIndexOf('.');
    if (javaClass || dot < 0) return javaClass;
    candidate = `${candidate.slice(0, dot)}$${candidate.slice(dot + 1)}`;
  }
}

function findAnnotatedClasses(
  simpleNames: readonly string[],
  archives: readonly Archive[],
  finder: ClassPathFinder,
): JavaClass[] {
  const hasAnnotation = ({ annotations }: Pick<JavaClass, 'annotations'>): boolean =>
    annotations.some(({ simpleName }) => simpleNames.includes(simpleName));
  const names = [
    ...finder.sources.units
      .filter(({ stub }) => simpleNames.some((name) => stub.annotationNames.has(name)))
      .flatMap(({ stub }) => stub.types.map(({ name }) => name)),
    ...archives.flatMap((archive) => getArchiveClasses(archive).findAnnotatedCandidates(simpleNames)),
  ];
  return [...new Set(names)]
    .flatMap((name) => finder.find(name) ?? [])
    .filter(
      (javaClass) =>
        hasAnnotation(javaClass) || javaClass.methods.some(hasAnnotation) || javaClass.fields.some(hasAnnotation),
    );
}

/**
 * Returns every file that an index reads. It includes `lombok.config` files, which change the members of unchanged
 * sources.
 */
function collectIndexInputs({ sources, archives, readFile }: ClassPath): unknown[] {
  const inputs: unknown[] = [...sources, ...archives];
  const getLombokConfig = createLombokConfigResolver((path) => {
    inputs.push(readFile(path));
    return readFile(path);
  });
  for (const { path } of sources) getLombokConfig(path);
  return inputs;
}

function hasSameInputs(left: ClassPath, right: ClassPath): boolean {
  const [first, second] = [collectIndexInputs(left), collectIndexInputs(right)];
  return first.length === second.length && first.every((input, index) => input === second[index]);
}

/** Creates an index that reads files lazily. `loadJavaParser()` must have finished. */
export function createClassIndex(
  classPath: ClassPath,
  libraryClasses: LibraryClasses = { dataModels: [], treeNodes: [], weavers: [] },
): ClassIndex {
  const finder = new ClassPathFinder(classPath);
  const find = memoize((name: string) => findByCanonicalOrBinaryName(name, finder));
  const hierarchy = new TypeHierarchy(find);
  const members = new Map<string, TypeMembers>();
  const declaredClasses: DeclaredClasses = {
    libraryClasses,
    find,
    getMembers: (type) =>
      getOrInsert(members, getTypeKey(type), () => createTypeMembers(type, hierarchy, libraryClasses.weavers)),
    asSupertype: (type, name) => hierarchy.asSupertype(type, name),
    getAncestorNames: (type) => hierarchy.getAncestors(type).map((ancestor) => ancestor.type.name),
    findSubtypes: createSubtypeFinder(finder),
    inferReturnType: (method, args) => inferGenericReturnType(method, args, hierarchy),
  };
  const code = new CodeReader(classPath.sources, () => finder.sources, declaredClasses);
  const rawTypeInference = new RawTypeInference(declaredClasses, code);
  const getImports = once(
    () => new Set(finder.sources.units.flatMap(({ stub }) => stub.imports.map(({ name }) => name))),
  );
  const getPackageInfos = once(() => {
    const packageInfoUnits = finder.sources.units.filter(({ file }) => file.path.endsWith('/package-info.java'));
    return new Map(packageInfoUnits.map(({ stub }) => [stub.packageName, stub.annotationNames]));
  });
  return {
    ...declaredClasses,
    inferReturnType: (boundMethod, args) =>
      rawTypeInference.refineReturnType(boundMethod.method, declaredClasses.inferReturnType(boundMethod, args)),
    inferRowTypes: (model) => rawTypeInference.inferRowTypes(model),
    findAnnotatedClasses: (simpleNames, archives) => findAnnotatedClasses(simpleNames, archives, finder),
    getDeclaredClasses: (file) => finder.sources.getUnit(file).classes,
    listClassNames: (packageName) => [
      ...new Set([
        ...finder.sources.names,
        ...(packageName === undefined ? [] : finder.listLibraryClassNames(packageName)),
      ]),
    ],
    getPackageAnnotations: (packageName) => getPackageInfos().get(packageName) ?? new Set(),
    get packages() {
      return finder.sources.packages;
    },
    get imports() {
      return getImports();
    },
    hasCallWithLiteral: ({ declaration }, method, literal) =>
      (declaration ? code.findStringLiterals(literal, declaration.file) : []).some(
        (literalNode) => literalNode.parent?.name === method && literalNode.parent.operands[0] === literalNode,
      ),
    canContainName: ({ declaration }, name) => declaration?.file.text.includes(name) ?? true,
    hasSameInputs: (other) => hasSameInputs(other, classPath),
    code,
    textIndex: new SourceTextIndex(classPath.sources),
    get problems() {
      return [...finder.sources.problems, ...finder.archives.flatMap(({ problem }) => problem ?? [])];
    },
  };
}
