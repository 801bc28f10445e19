// Finds the getters, methods, enum constants and beans that pages use.
import { findReceiverClass } from '../recall/receivers.js';
import type { ScannedMember, ScannedClass } from '../recall/scan-java.js';
import {
  findEnclosingAttribute,
  type ScannedExpression,
  type ScannedPage,
  type ChainStep,
} from '../recall/scan-pages.js';
import { type ApplicationScan, capitalise } from '../recall/survey.js';
import { blankJavaLiterals, findElements, findElementText, findTokens, type Sources, type Token } from './sources.js';
import {
  createSpan,
  createTextPatches,
  type Declaration,
  type FileSpan,
  getSingle,
  RENAME_SUFFIX,
  type Target,
} from './target.js';

interface Chain {
  readonly page: ScannedPage;
  readonly expression: ScannedExpression;
  readonly steps: readonly ChainStep[];
}

const OBJECT_METHOD = /^(?:toString|hashCode|equals)$/;
const BEAN_ANNOTATION = /@(?:Named|ManagedBean|Component|Service|Controller|Name)\b(?:\s*\([^)]*\))?/;
const ENUM_COMPARISON = /^\s*(?:==|!=|eq|ne)\s*['"](\w+)['"]/;

/** Returns the member that step `index` uses, unless an overload, a supertype or a subtype may also supply it. */
function findSoleMember(chain: Chain, index: number, scan: ApplicationScan): ScannedMember | undefined {
  const step = chain.steps[index];
  const receiver = findReceiverClass(chain.steps.slice(0, index), chain.page, scan);
  if (!step || !receiver || scan.hasExternalSuperclass(receiver)) return undefined;
  const hierarchy = scan.getHierarchy(receiver);
  const member = getSingle(scan.findDeclarations(step).filter(({ owner }) => hierarchy.has(owner)));
  if (!member || member.overrides || OBJECT_METHOD.test(member.name)) return undefined;
  // The scan lists no method without `public`, such as that of an interface.
  const signature = new RegExp(`[\\w>\\]](?<!return) (?:${member.name}|(?:get|is)${capitalise(step.name)}) ?\\(`);
  return [...hierarchy].some((type) => type !== member.owner && signature.test(type.file.text)) ? undefined : member;
}

/** Returns the offset past the first `terminators` character from `start` that leaves no bracket of `code` open. */
function findEndOffset(code: string, start: number, terminators: string): number {
  let depth = 0;
  for (let offset = start; offset < code.length; offset++) {
    const character = code.charAt(offset);
    if ('({'.includes(character)) depth++;
    else if (')}'.includes(character)) depth--;
    if (depth <= 0 && terminators.includes(character)) return offset + 1;
  }
  return code.length;
}

/** Returns the span of `member` with its comment, annotations and body. */
function getMemberSpan({ owner: { file }, start, parameters }: ScannedMember): FileSpan {
  const code = blankJavaLiterals(file.text);
  let [offset, depth] = [start, 0];
  // The arguments of an annotation may contain braces.
  while (offset > 0 && (depth > 0 || !';{}'.includes(code.charAt(offset - 1)))) {
    offset--;
    if (code[offset] === ')') depth++;
    else if (code[offset] === '(') depth--;
  }
  return { file, start: offset, end: findEndOffset(code, start, parameters === undefined ? ';' : ';}') };
}

function findMemberTargets(chains: readonly Chain[], scan: ApplicationScan): Target[] {
  const declarations = new Map<ScannedMember, Declaration>();
  return chains.flatMap((chain) =>
    chain.steps.flatMap((step, index) => {
      const member = findSoleMember(chain, index, scan);
      // A write-only attribute needs no getter.
      if (!member || /^(?:target|assignTo)$/.test(findEnclosingAttribute(chain.expression)?.name ?? '')) return [];
      const { owner, name, start, end, parameters } = member;
      const declaration = declarations.get(member) ?? {
        kind: step.arguments || (name === step.name && parameters !== undefined) ? 'method' : 'getter',
        name: `${owner.name}.${name}`,
        path: owner.file.path,
        ...createTextPatches([getMemberSpan(member)], [{ file: owner.file, start, end }]),
      };
      declarations.set(member, declaration);
      return { ...declaration, use: { file: chain.page.file, start: step.start, end: step.end } };
    }),
  );
}

/** Returns the constants of the enum whose header, up to its opening brace, is `header`. */
function scanEnumConstants(header: Token, enumName: string): Map<string, Declaration> {
  const { file } = header;
  const code = blankJavaLiterals(file.text);
  const constants = new Map<string, Declaration>();
  for (let start = header.end; ;) {
    const [prefix, name] = /^(?:\s|@\w+(?:\([^)]*\))?)*(\w+)/.exec(code.slice(start, start + 5000)) ?? [];
    if (prefix === undefined || name === undefined) return constants;
    const nameSpan = createSpan(file, start + prefix.length - name.length, name.length);
    let end = nameSpan.end;
    for (const bracket of ['(', '{']) {
      if (code.slice(end).trimStart().startsWith(bracket)) end = findEndOffset(code, end, ')}');
    }
    const [separator = ''] = /^\s*,/.exec(code.slice(end)) ?? [];
    const patches = createTextPatches([{ file, start, end: end + separator.length }], [nameSpan]);
    constants.set(name, { kind: 'enum-constant', name: `${enumName}.${name}`, path: file.path, ...patches });
    if (separator === '') return constants;
    start = end + separator.length;
  }
}

/** Finds the constants that a page compares an enum with, or reads from an imported enum. */
function findEnumTargets(chains: readonly Chain[], { scan, javaFiles, tags }: Sources): Target[] {
  const getEnumName = ({ text }: Token): string => text.split(/\W+/)[1] ?? '';
  const headers = javaFiles.flatMap((javaFile) => findTokens(javaFile, /\benum\s+\w+(?:\s+implements[^{]*|\s*)\{/));
  const enums = new Map(
    [...Map.groupBy(headers, getEnumName)].flatMap(([name, candidates]) => {
      const header = getSingle(candidates);
      return header ? [[name, scanEnumConstants(header, name)] as const] : [];
    }),
  );
  const importTags = tags.filter(({ name }) => /^import(?:Constants|Enum)$/.test(name));
  const findImportedType = ({ page, steps }: Chain): string | undefined =>
    importTags
      .filter(({ file }) => file === page.file)
      .map(({ literals }) => [/\w+$/.exec(literals.get('type')?.text ?? '')?.[0], literals.get('var')?.text] as const)
      .find(([type, variable = type]) => variable === steps[0]?.name)?.[0];
  return chains.flatMap((chain) => {
    const {
      page: { file },
      steps,
      expression,
    } = chain;
    const lastStep = steps.at(-1);
    if (!lastStep || lastStep.isIndexed) return [];
    const imported = enums.get(findImportedType(chain) ?? '')?.get(steps[1]?.name ?? '');
    if (imported && steps[1]) return { ...imported, use: { file, start: steps[1].start, end: steps[1].end } };
    const [comparison, literal] = ENUM_COMPARISON.exec(file.text.slice(lastStep.callEnd, expression.end)) ?? [];
    if (comparison === undefined || literal === undefined) return [];
    const typeName = /\w+$/.exec(findSoleMember(chain, steps.length - 1, scan)?.type ?? '')?.[0];
    const constant = enums.get(typeName ?? '')?.get(literal);
    return constant ? { ...constant, use: createSpan(file, lastStep.callEnd, comparison.length) } : [];
  });
}

/** Returns the beans that one class annotation or one `managed-bean` element declares, by name. */
function findBeanDeclarations({ scan, javaFiles, descriptors }: Sources): Map<string, Declaration> {
  const managedBeans = Map.groupBy(
    descriptors.flatMap((descriptor) => findElements(descriptor, 'managed-bean')),
    (element) => findElementText(element, 'managed-bean-name')?.text,
  );
  const findDeclaration = (name: string, beanClass: ScannedClass): Declaration | undefined => {
    const xmlNames = descriptors.flatMap(
      ({ text }) => text.match(`(?:bean-name>\\s*|\\b(?:id|name|alias)=")${name}\\b`) ?? [],
    );
    if (xmlNames.length + Number(beanClass.beanName === name) !== 1) return undefined;
    const element = getSingle(managedBeans.get(name));
    const nameToken = element && findElementText(element, 'managed-bean-name');
    if (element && nameToken) {
      return { kind: 'bean', name, path: element.file.path, ...createTextPatches([element], [nameToken]) };
    }
    const javaFile = javaFiles.find(({ file }) => file === beanClass.file);
    const annotation = beanClass.beanName === name && javaFile && getSingle(findTokens(javaFile, BEAN_ANNOTATION));
    if (!annotation) return undefined;
    const argument = `${annotation.text.startsWith('@ManagedBean') ? 'name = ' : ''}"${name}${RENAME_SUFFIX}"`;
    return {
      kind: 'bean',
      name,
      path: beanClass.file.path,
      remove: { edits: [{ ...annotation, text: '' }] },
      rename: { edits: [{ ...annotation, text: annotation.text.replace(/\s*(?:\([^]*)?$/, `(${argument})`) }] },
    };
  };
  // A variable of one page may reach another through an include, and a literal in Java may set a scoped attribute.
  const boundNames = new Set([
    ...scan.pages.flatMap(({ variables }) => [...variables]),
    ...javaFiles
      .flatMap((javaFile) => findTokens(javaFile, /\.(?:put|setAttribute)\(\s*"(\w+)"/, 1))
      .map(({ text }) => text),
  ]);
  return new Map(
    [...scan.beans].flatMap(([name, classes]) => {
      const beanClass = boundNames.has(name) ? undefined : getSingle(classes);
      const declaration = beanClass && findDeclaration(name, beanClass);
      return declaration ? [[name, declaration] as const] : [];
    }),
  );
}

export function findJavaTargets(sources: Sources): Target[] {
  const { scan } = sources;
  const chains = scan.pages.flatMap((page) =>
    page.expressions.flatMap((expression) => expression.chains.map((steps) => ({ page, expression, steps }))),
  );
  const beans = findBeanDeclarations(sources);
  const beanTargets = chains.flatMap(({ page: { file }, steps: [root, member] }) => {
    const bean = root && member && beans.get(root.name);
    return bean ? { ...bean, use: { file, start: root.start, end: root.end } } : [];
  });
  return [...findMemberTargets(chains, scan), ...findEnumTargets(chains, sources), ...beanTargets];
}
