import type { SourceFile } from '../../../src/source/source-file.js';
import type { Tree } from '../../../src/source/tree.js';
import { type ScannedMember, scanJava, type ScannedClass } from './scan-java.js';
import { PAGE, type ScannedPage, scanPage, type ChainStep } from './scan-pages.js';

export const NOT_DEPLOYED = /(?:^|\/)(?:src\/(?:test|it)|target|build)\//;
const KEYED_TYPE = /(?:Map|Properties|ResourceBundle|Hashtable|JSONObject|JsonObject)\b/;
const KEYED_NAMES = `param paramValues header headerValues cookie initParam flash attrs attributes
  pageScope requestScope viewScope flowScope flashScope conversationScope sessionScope applicationScope`.split(/\s+/);
const IMPLICIT_OBJECTS = 'application session request view component resource conversation facesContext'.split(' ');
const XML_BEANS = [
  /<managed-bean-name>\s*([\w.]+)\s*<\/managed-bean-name>\s*<managed-bean-class>\s*([\w.]+)/g,
  /<bean\s+(?:id|name)="([\w.]+)"\s+class="([\w.]+)"/g,
];

export const capitalise = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);

function appendValues<Value>(map: Map<string, Value[]>, key: string, ...values: Value[]): void {
  const list = map.get(key);
  if (list) list.push(...values);
  else map.set(key, values);
}

/** What the text scans know of an application. Classes and members are matched by their simple names. */
export class ApplicationScan {
  readonly pages: readonly ScannedPage[];
  /** A bean's classes: none if it is not in the sources, several if its name or its class's is used twice. */
  readonly beans = new Map<string, ScannedClass[]>();
  private readonly classes = new Map<string, ScannedClass[]>();
  private readonly subclasses = new Map<string, ScannedClass[]>();
  private readonly members = new Map<string, ScannedMember[]>();
  private readonly mapLikeNames = new Set(KEYED_NAMES);
  private readonly pageNames = new Set([...KEYED_NAMES, ...IMPLICIT_OBJECTS]);
  /** In lower case: the words of the Java and XML files, and the variables of all pages. */
  private readonly words = new Set<string>();

  constructor(tree: Tree) {
    const readMatchingFiles = (pattern: RegExp): SourceFile[] =>
      tree.paths
        .filter((path) => pattern.test(path) && !NOT_DEPLOYED.test(path))
        .flatMap((path) => tree.getFile(path) ?? []);
    for (const scanned of readMatchingFiles(/\.java$/).flatMap((file) => scanJava(file) ?? [])) this.addClass(scanned);
    for (const { text } of readMatchingFiles(/\.xml$/)) this.addXml(text.replace(/<!--[^]*?-->/g, ''));
    for (const { text } of readMatchingFiles(/\.(?:java|kt|groovy|xml)$/)) {
      for (const word of text.toLowerCase().match(/\w+/g) ?? []) this.words.add(word);
    }
    this.pages = readMatchingFiles(PAGE).map(scanPage);
    for (const { bundles, variables, expressions } of this.pages) {
      for (const name of bundles) this.mapLikeNames.add(name);
      for (const name of variables) this.pageNames.add(name);
      for (const name of variables) this.words.add(name.toLowerCase());
      for (const { name } of expressions.flatMap(({ chains }) => chains.flat())) this.pageNames.add(name);
    }
  }

  private addClass(scanned: ScannedClass): void {
    appendValues(this.classes, scanned.name, scanned);
    for (const supertype of scanned.supertypes) appendValues(this.subclasses, supertype, scanned);
    for (const member of scanned.members) appendValues(this.members, member.name, member);
    if (scanned.beanName === undefined) return;
    appendValues(this.beans, scanned.beanName, scanned);
    if (scanned.supertypes.some((name) => KEYED_TYPE.test(name))) this.mapLikeNames.add(scanned.beanName);
  }

  private addXml(text: string): void {
    for (const [, name = ''] of text.matchAll(/<var>\s*(\w+)/g)) this.mapLikeNames.add(name);
    for (const [, name = '', type = ''] of XML_BEANS.flatMap((pattern) => [...text.matchAll(pattern)])) {
      const classes = (this.classes.get(type.replace(/.*\./, '')) ?? []).filter(({ file }) =>
        file.path.endsWith(`${type.replaceAll('.', '/')}.java`),
      );
      appendValues(this.beans, name, ...classes.filter((candidate) => !this.beans.get(name)?.includes(candidate)));
      const isKeyed = classes.some(({ supertypes }) => supertypes.some((candidate) => KEYED_TYPE.test(candidate)));
      // A property of a bean whose class is in a library is not a member of the application.
      if (isKeyed || classes.length === 0) this.mapLikeNames.add(name);
    }
  }

  findClasses(name: string): readonly ScannedClass[] {
    return this.classes.get(name) ?? [];
  }

  /** Whether a root name is an implicit object, or one that nothing in the checkout can declare. */
  isExternallyDefined(name: string): boolean {
    if (name === 'cc' || IMPLICIT_OBJECTS.includes(name)) return true;
    return (
      !this.mapLikeNames.has(name) && ['', 'get', 'is'].every((prefix) => !this.words.has(prefix + name.toLowerCase()))
    );
  }

  /** Whether a class in the hierarchy of `scanned` has a superclass that is not in the checkout. */
  hasExternalSuperclass(scanned: ScannedClass): boolean {
    return [...this.getHierarchy(scanned)].some(({ superclass }) => superclass && !this.classes.has(superclass));
  }

  findMembers(name: string): readonly ScannedMember[] {
    return this.members.get(name) ?? [];
  }

  /**
   * Returns every member that a step may refer to, in any class: a method, a getter, or a field for which Lombok
   * generates one.
   */
  findDeclarations({ name, arguments: callArguments }: Pick<ChainStep, 'name' | 'arguments'>): ScannedMember[] {
    const getters = callArguments ? [] : ['get', 'is'].flatMap((prefix) => this.findMembers(prefix + capitalise(name)));
    const field = callArguments ? name.replace(/^(?:get|is|set)(.)/, (_, first: string) => first.toLowerCase()) : name;
    return [
      ...this.findMembers(name).filter(({ parameters }) => parameters !== undefined),
      ...getters.filter(({ parameters }) => parameters === 0 || parameters === undefined),
      ...this.findMembers(field).filter(({ parameters }) => parameters === undefined),
    ];
  }

  /** Whether the name that follows this step may be a key of a Map or of a bundle. */
  hasKeys(step: ChainStep): boolean {
    if (step.isIndexed) return false;
    return this.mapLikeNames.has(step.name) || this.findDeclarations(step).some(({ type }) => KEYED_TYPE.test(type));
  }

  /** Whether `name` is used in a page or declared in Java. */
  isNameInUse(name: string): boolean {
    return (
      this.pageNames.has(name) ||
      this.beans.has(name) ||
      this.findDeclarations({ name, arguments: undefined }).length > 0
    );
  }

  /** A class with its supertypes and its subtypes. */
  getHierarchy(scanned: ScannedClass): Set<ScannedClass> {
    const [ancestors, descendants] = [new Set([scanned]), new Set([scanned])];
    for (const { supertypes } of ancestors) {
      for (const candidate of supertypes.flatMap((name) => this.classes.get(name) ?? [])) ancestors.add(candidate);
    }
    for (const { name } of descendants)
      for (const candidate of this.subclasses.get(name) ?? []) descendants.add(candidate);
    return new Set([...ancestors, ...descendants]);
  }
}
