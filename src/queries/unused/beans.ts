// Finds the beans that nothing names or injects, and the public members of the other beans that nothing uses.
import type { Application, NameDeclaration } from '../../application/application.js';
import type { ClassIndex } from '../../java/class-index.js';
import type { Annotation, JavaClass, JavaField, JavaMethod, UnresolvedDependency } from '../../java/model.js';
import { createClassType, toCanonicalName } from '../../java/types.js';
import type { Program } from '../../program/create-program.js';
import type { Location, SourceFile } from '../../source/source-file.js';
import { createWordPattern, findMatchLocations } from '../../source/words.js';
import { getOrInsert, splitOnWhitespace } from '../../support/collections.js';
import { toLowerFirst } from '../../support/letter-case.js';
import { getClassNames } from '../matchers.js';
import { createEntry, type UnusedEntry } from './entry.js';
import type { TokenIndexes, References } from './uses.js';

export interface Bean {
  readonly javaClass: JavaClass;
  readonly application: Application;
  readonly declarations: NameDeclaration[];
}

type Member = JavaMethod | JavaField;

/** These annotations make no framework call a member, or instantiate a bean that nothing asks for. */
const PASSIVE_ANNOTATION = new RegExp(
  `^(?:\\w+Scoped|${splitOnWhitespace(`Named ManagedBean Model Dependent Component Controller Service Repository Name Scope Stateless
  Stateful LocalBean Singleton Transactional TransactionAttribute SuppressWarnings Deprecated Getter Setter Data Slf4j Log4j2?`).join(
    '|',
  )})$`,
);
/** The container acts on a member with one of these annotations only after something has asked for the bean. */
const INSTANCE_ANNOTATION =
  /^(?:Inject|EJB|Autowired|ManagedProperty|Resource|PersistenceContext|PostConstruct|PreDestroy|Override|Serial|In)$/;
const MARKER_SUPERTYPES = new Set(['java.lang.Object', 'java.io.Serializable']);
const RUNTIME_MEMBERS = new Set(['main', 'readResolve', 'writeReplace', 'serialVersionUID']);

/** An annotation with one of these only selects or wraps the bean. */
const PASSIVE_META_ANNOTATION = /^(?:InterceptorBinding|Qualifier|NormalScope)$/;

function isPassive({ simpleName, names }: Annotation, classes: ClassIndex): boolean {
  const metaAnnotations = names.flatMap((name) => classes.find(name)?.annotations ?? []);
  return (
    PASSIVE_ANNOTATION.test(simpleName) || metaAnnotations.some((meta) => PASSIVE_META_ANNOTATION.test(meta.simpleName))
  );
}

/** On a class, these may make a framework instantiate the bean, but not call a member that has no annotation itself. */
const MEMBER_NEUTRAL_ANNOTATION = new RegExp(
  `^(?:${splitOnWhitespace(`Path Produces Consumes RestController RequestMapping Startup DependsOn Lock ConcurrencyManagement
  TransactionManagement Default Alternative Priority Typed Primary Lazy RolesAllowed PermitAll DeclareRoles SuppressFBWarnings
  EqualsAndHashCode ToString \\w+ArgsConstructor Stereotype Target Retention Documented Inherited`).join('|')})$`,
);

/** Whether `annotation` on a class leaves its unannotated members uncalled. A CDI stereotype stands for its annotations. */
function isMemberNeutral(annotation: Annotation, classes: ClassIndex): boolean {
  const isNeutral = (candidate: Annotation): boolean =>
    isPassive(candidate, classes) || MEMBER_NEUTRAL_ANNOTATION.test(candidate.simpleName);
  const metaAnnotations = annotation.names.flatMap((name) => classes.find(name)?.annotations ?? []);
  const isStereotype = metaAnnotations.some(({ simpleName }) => simpleName === 'Stereotype');
  return isStereotype ? metaAnnotations.every(isNeutral) : isNeutral(annotation);
}

function countWord(file: SourceFile, word: string): number {
  return findMatchLocations(file, createWordPattern([word], 'g')).length;
}

/** Returns the beans whose class is in the sources, except those of a library, which other applications may use. */
export function collectBeans({ applications }: Program): Bean[] {
  const beansByLocation = new Map<string, Bean>();
  const libraryLocations = new Set<string>();
  for (const application of applications) {
    const { names, classes, layout } = application;
    for (const declaration of names.declaredNames.flatMap((name) => names.lookupName(name, false))) {
      const { kind, type, isExactClass } = declaration;
      const javaClass = kind === 'bean' && isExactClass && type?.kind === 'class' ? classes.find(type.name) : undefined;
      const file = javaClass?.declaration?.file;
      if (!javaClass || !file?.inTree || !file.path.endsWith('.java')) continue;
      const location = `${file.path} ${javaClass.name}`;
      if (layout.isLibrary) libraryLocations.add(location);
      getOrInsert(beansByLocation, location, (): Bean => ({
        javaClass,
        application,
        declarations: [],
      })).declarations.push(declaration);
    }
  }
  return [...beansByLocation].flatMap(([location, bean]) => (libraryLocations.has(location) ? [] : bean));
}

/** Returns the public members that are written in the source of `bean`, unlike those that Lombok generates. */
function getPublicMembers({ javaClass: { methods, fields } }: Bean): Member[] {
  return [...methods.filter(({ body }) => body), ...fields].filter(({ isPublic }) => isPublic);
}

export function getMemberDeclarations(bean: Bean): Location[] {
  return getPublicMembers(bean).flatMap(({ declaration }) => declaration ?? []);
}

/** Whether a parameter has an annotation, such as `@Observes`. */
function hasAnnotatedParameter(member: Member): boolean {
  const { declaration } = member;
  const body = 'body' in member ? member.body : undefined;
  return !!body && !!declaration && body.file.slice({ start: declaration.end, end: body.start }).includes('@');
}

function getSupertypeNames({ javaClass, application }: Bean): string[] {
  const names = application.classes.getAncestorNames(createClassType(javaClass.name));
  return names.filter((name) => name !== javaClass.name);
}

/** Whether the container may instantiate or call `bean` although nothing asks for it. */
function isActive({ javaClass, declarations, application: { classes } }: Bean): boolean {
  const { annotations, methods, fields } = javaClass;
  const members = [...methods, ...fields];
  const memberAnnotations = members.flatMap((member) => member.annotations);
  const isSpringSingleton = annotations.some(({ names }) => names.some((name) => name.includes('springframework')));
  // A descriptor other than faces-config may give a bean any role.
  const hasActiveDeclaration = declarations.some(({ location }) => {
    if (!location || location.file.path.endsWith('.java')) return !location;
    return countWord(location.file, 'managed-bean') === 0 || countWord(location.file, 'eager') > 0;
  });
  return (
    hasActiveDeclaration ||
    annotations.some((annotation) => !isPassive(annotation, classes) || annotation.values.has('eager')) ||
    memberAnnotations.some(
      (annotation) => !isPassive(annotation, classes) && !INSTANCE_ANNOTATION.test(annotation.simpleName),
    ) ||
    (isSpringSingleton && memberAnnotations.length > 0) ||
    members.some((member) => member.name === 'main' || hasAnnotatedParameter(member))
  );
}

function isBeanUsed(bean: Bean, resolvedNames: ReadonlySet<string>, { text, code }: TokenIndexes): boolean {
  const { javaClass, application, declarations } = bean;
  const classFile = javaClass.declaration?.file;
  const hasTextualReference = (word: string): boolean => {
    const file = text.get(word);
    if (file === undefined) return false;
    const isDeclaringFile = file !== null && declarations.some(({ location }) => location?.file === file);
    // The class may refer to itself by name, but a descriptor has only one declaration.
    return !isDeclaringFile || (file !== classFile && countWord(file, word) > 1);
  };
  const isInjectableSupertype = (name: string): boolean => {
    const supertype = application.classes.find(name);
    if (supertype?.origin !== 'source' || supertype.kind !== 'class') return !MARKER_SUPERTYPES.has(name);
    const file = code.get(supertype.simpleName);
    return file !== supertype.declaration?.file || isActive({ ...bean, javaClass: supertype });
  };
  return (
    declarations.some(({ name }) => resolvedNames.has(name) || hasTextualReference(name)) ||
    hasTextualReference(javaClass.simpleName) ||
    code.get(javaClass.simpleName) !== classFile ||
    javaClass.name.includes('$') ||
    isActive(bean) ||
    getSupertypeNames(bean).some(isInjectableSupertype) ||
    application.classes.findSubtypes(javaClass.name).length > 0
  );
}

/** Returns the names by which EL, a descriptor or reflection refers to the member `name`. */
function getMemberSpellings(name: string): string[] {
  const stem = /^(?:get|set|is)(\P{Ll}.*)/u.exec(name)?.[1];
  return stem === undefined ? [name] : [name, stem, toLowerFirst(stem)];
}

/** An unknown supertype may declare any method. */
function getUnresolvedDependencies({ javaClass, application }: Bean): readonly UnresolvedDependency[] {
  return application.classes.getMembers(createClassType(javaClass.name)).unresolvedDependencies;
}

function findUnusedMembers(bean: Bean, usedOwners: ReadonlyMap<string, Set<string>>, tokens: TokenIndexes): Member[] {
  const { javaClass, application } = bean;
  const { classes } = application;
  if (!javaClass.annotations.every((annotation) => isMemberNeutral(annotation, classes))) return [];
  const supertypes = getSupertypeNames(bean).map((name) => classes.find(name));
  const inheritedNames = new Set(supertypes.flatMap((supertype) => supertype?.methods.map(({ name }) => name) ?? []));
  const subtypes = classes.findSubtypes(javaClass.name);
  const relatedNames = [javaClass, ...subtypes].flatMap(({ name }) => classes.getAncestorNames(createClassType(name)));
  const annotatedProperties = new Set(
    [...javaClass.fields, ...javaClass.methods]
      .filter(({ annotations }) => !annotations.every((annotation) => isPassive(annotation, classes)))
      .flatMap(({ name }) => getMemberSpellings(name)),
  );
  // A page may write each property that it reads, through a tag that the checker does not know.
  const isUsedAs = (spelling: string): boolean =>
    tokens.text.has(spelling) ||
    annotatedProperties.has(spelling) ||
    relatedNames.some((owner) => usedOwners.get(spelling)?.has(owner));
  return getPublicMembers(bean).filter(
    (member) =>
      !tokens.code.has(member.name) &&
      !inheritedNames.has(member.name) &&
      !RUNTIME_MEMBERS.has(member.name) &&
      !hasAnnotatedParameter(member) &&
      !subtypes.some(({ methods }) => methods.some(({ name }) => name === member.name)) &&
      !getMemberSpellings(member.name).some(isUsedAs),
  );
}

export function findUnusedBeans(
  beans: readonly Bean[],
  { symbols, computedAccesses }: References,
  tokens: TokenIndexes,
): { beans: UnusedEntry[]; members: UnusedEntry[]; omissions: string[] } {
  const resolvedNames = new Set([...symbols].flatMap(({ kind, name }) => (kind === 'name' ? name : [])));
  const usedOwners = new Map<string, Set<string>>();
  for (const { name, owner } of new Set([...symbols].flatMap(({ members = [] }) => members))) {
    for (const spelling of getMemberSpellings(name))
      getOrInsert(usedOwners, spelling, () => new Set<string>()).add(owner);
  }
  const indexedClasses = new Set(computedAccesses.flatMap(({ reference }) => getClassNames(reference.base)));
  MARKER_SUPERTYPES.forEach((name) => indexedClasses.delete(name));
  const isIndexed = (bean: Bean): boolean =>
    [bean.javaClass, ...bean.application.classes.findSubtypes(bean.javaClass.name)].some(({ name }) =>
      indexedClasses.has(name),
    ) || getSupertypeNames(bean).some((name) => indexedClasses.has(name));
  const { used = [], unused = [] } = Object.groupBy(beans, (bean) =>
    isBeanUsed(bean, resolvedNames, tokens) ? 'used' : 'unused',
  );
  const members = used
    .filter((bean) => !isIndexed(bean) && getUnresolvedDependencies(bean).length === 0)
    .flatMap((bean) => findUnusedMembers(bean, usedOwners, tokens));
  const missingClass = used.flatMap(getUnresolvedDependencies).find(({ kind }) => kind === 'missing-class');
  return {
    omissions: missingClass
      ? [
          `The members of a bean are not listed if a supertype is not on the classpath, such as ${missingClass.subject}.`,
        ]
      : [],
    beans: unused.flatMap(({ declarations: [first] }) =>
      first?.location ? createEntry(first.name, first.location) : [],
    ),
    members: members.flatMap(({ owner, name, declaration }) =>
      declaration ? createEntry(`${toCanonicalName(owner)}.${name}`, declaration) : [],
    ),
  };
}
