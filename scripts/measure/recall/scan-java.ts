// A plain text scan of Java sources. Like that of pages, it shares no code with the checker.
import type { SourceFile, Span } from '../../../src/source/source-file.js';
import { blankText } from './scan-pages.js';

/** A public method, or a field of a class that uses Lombok. Its span is that of its name. */
export interface ScannedMember extends Span {
  readonly owner: ScannedClass;
  readonly name: string;
  readonly type: string;
  /** Undefined for a field. */
  readonly parameters: number | 'varargs' | undefined;
  readonly overrides: boolean;
}

/** A file's first class. The members of its nested classes are attributed to it too. */
export interface ScannedClass {
  readonly file: SourceFile;
  readonly name: string;
  /** The simple names after `extends` and `implements`. */
  readonly supertypes: readonly string[];
  readonly superclass: string | undefined;
  readonly beanName: string | undefined;
  readonly usesLombok: boolean;
  readonly members: readonly ScannedMember[];
}

const COMMENT_OR_LITERAL = /\/\/.*|\/\*[^]*?\*\/|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'/g;
const HEADER = /(?<![.@\w])(?:class|interface|enum|record)\s+(\w+)([^{]*)\{/;
const BEAN = /@(?:Named|ManagedBean|Model|Component|Service|Controller|Name)\b(?:\s*\(([^)]*)\))?/;
const METHOD = /\b(?:public|default)\s+([\w\s.<>,?[\]]+?)\s+(\w+)\s*\(((?:[^()]|\([^()]*\))*)\)/dg;
const FIELD = /\b(?:private|protected)\s+([\w\s.<>,?[\]]+?)\s+(\w+)\s*[=;]/dg;

function getBeanName(annotations: string, className: string): string | undefined {
  const annotation = BEAN.exec(annotations);
  if (!annotation) return undefined;
  const annotationArguments = annotation[1]?.trim() ?? '';
  if (annotationArguments !== '') return /"([\w.]+)"/.exec(annotationArguments)?.[1];
  return className.charAt(0).toLowerCase() + className.slice(1);
}

function stripTypeArguments(text: string): string {
  const shorter = text.replace(/<[^<>]*>/g, '');
  return shorter === text ? text : stripTypeArguments(shorter);
}

function countParameters(list: string): number | 'varargs' {
  if (list.includes('...')) return 'varargs';
  return list.trim() === '' ? 0 : stripTypeArguments(list.replace(/\([^()]*\)/g, '')).split(',').length;
}

export function scanJava(file: SourceFile): ScannedClass | undefined {
  const code = file.text.replace(COMMENT_OR_LITERAL, blankText);
  const header = HEADER.exec(code);
  if (!header) return undefined;
  const [, name = '', heritage = ''] = header;
  const annotations = file.text
    .slice(0, header.index)
    .replace(COMMENT_OR_LITERAL, (text) => (text.startsWith('/') ? '' : text));
  const members: ScannedMember[] = [];
  const owner: ScannedClass = {
    file,
    name,
    supertypes: stripTypeArguments(heritage).match(/\b[A-Z]\w*/g) ?? [],
    superclass: /\bextends\s+(?:\w+\.)*(\w+)/.exec(stripTypeArguments(heritage))?.[1],
    beanName: getBeanName(annotations, name),
    usesLombok: /\bimport\s+lombok\.(?:Getter|Setter|Data|Value|\*)/.test(code),
    members,
  };
  for (const match of [...code.matchAll(METHOD), ...(owner.usesLombok ? code.matchAll(FIELD) : [])]) {
    const [, type = '', member = '', parameters] = match;
    const [start, end] = match.indices?.[2] ?? [0, 0];
    members.push({
      owner,
      name: member,
      type,
      start,
      end,
      parameters: parameters === undefined ? undefined : countParameters(parameters),
      overrides: /@Override[^;{}]*$/.test(code.slice(Math.max(0, match.index - 200), match.index)),
    });
  }
  return owner;
}
