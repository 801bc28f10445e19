// Folds constant expressions and the values of annotations.
import { LIMITS } from '../../source/limits.js';
import type { Location } from '../../source/source-file.js';
import type { Annotation, AnnotationValue, JavaConstant, JavaType } from '../model.js';
import type { NameScope } from '../source/name-scope.js';
import { parseUnresolvedTypeOrObject } from '../source/unresolved-types.js';
import { type JavaNode, getQualifiedName } from './code.js';
import {
  applyBinaryOperator,
  toJavaConstant,
  convertConstant,
  parseJavaLiteral,
  type TypedConstant,
  toTypedConstant,
  applyUnaryOperator,
} from './literals.js';
import { parseJavaFragment } from './read-code.js';

/** Module-level so that it counts across fields: one constant's initializer may reference another constant. */
let foldDepth = 0;

export function foldConstant(node: JavaNode | undefined, scope: NameScope): TypedConstant | undefined {
  if (!node || foldDepth >= LIMITS.expressionNesting) return undefined;
  foldDepth++;
  try {
    return foldOperation(node, scope);
  } finally {
    foldDepth--;
  }
}

function foldOperation(node: JavaNode, scope: NameScope): TypedConstant | undefined {
  const foldOperand = (index: number): TypedConstant | undefined => foldConstant(node.operands[index], scope);
  switch (node.kind) {
    case 'literal':
      return parseJavaLiteral(node.name);
    case 'name':
    case 'field': {
      const field = node.variable ? undefined : scope.resolveField(getQualifiedName(node) ?? '');
      return field?.constant === undefined ? undefined : toTypedConstant(field.constant, field.type);
    }
    case 'cast': {
      const value = foldOperand(0);
      return value && convertConstant(value, scope.resolveType(parseUnresolvedTypeOrObject(node.type)));
    }
    case 'unary': {
      const value = foldOperand(0);
      return value && applyUnaryOperator(node.name, value);
    }
    case 'binary': {
      const left = foldOperand(0);
      const right = left && foldOperand(1);
      const result = left && right && applyBinaryOperator(node.name, left, right);
      return result?.type === 'string' && result.value.length > LIMITS.expressionLength ? undefined : result;
    }
    case 'conditional': {
      const condition = foldConstant(node.target, scope);
      return condition?.type === 'boolean' ? foldOperand(condition.value ? 0 : 1) : undefined;
    }
    default:
      return undefined;
  }
}

function foldAnnotationValues({ operands }: JavaNode, scope: NameScope): Map<string, AnnotationValue> {
  return new Map(
    operands.map((element) =>
      element.kind === 'pair'
        ? [element.name, foldElementValue(element.operands[0], scope)]
        : ['value', foldElementValue(element, scope)],
    ),
  );
}

function foldElementValue(node: JavaNode | undefined, scope: NameScope): AnnotationValue {
  if (!node) return null;
  if (node.kind === 'array') return node.operands.map((element) => foldElementValue(element, scope));
  if (node.kind === 'annotation') {
    return {
      kind: 'annotation',
      simpleName: node.name,
      names: scope.getCandidateNames(node.type),
      values: foldAnnotationValues(node, scope),
    };
  }
  if (node.kind === 'class') {
    const type = scope.resolveType(parseUnresolvedTypeOrObject(node.type));
    return type.kind === 'class' ? type : null;
  }
  const constant = foldConstant(node, scope);
  if (constant) return toJavaConstant(constant);
  const field = scope.resolveField(getQualifiedName(node) ?? '');
  return field && scope.imports.classes.find(field.owner)?.enumConstants.includes(field.name) ? field.name : null;
}

/** Parses `args` as annotation arguments, a context that accepts any constant expression. */
function parseAnnotationArguments(args: string, { file, start }: Location): JavaNode | undefined {
  if (args.length > LIMITS.expressionLength) return undefined;
  const annotation = parseJavaFragment(file, start, ['', `@A${args}`, ' class C{}']).find(
    ({ kind }) => kind === 'annotation',
  );
  return annotation?.isInMalformedMember ? undefined : annotation;
}

/** Returns the value of a final field's initializer, if the field is a constant variable. */
export function foldInitializer(location: Location, type: JavaType, scope: NameScope): JavaConstant | undefined {
  if (type.kind !== 'primitive' && (type.kind !== 'class' || type.name !== 'java.lang.String')) return undefined;
  const constant = foldConstant(
    parseAnnotationArguments(`(${location.file.text.slice(location.start, location.end)}\n)`, location)?.operands[0],
    scope,
  );
  const value = constant && convertConstant(constant, type);
  return value && toJavaConstant(value);
}

/** Most callers need only `simpleName`, so `names` and `values` are computed lazily. */
export class SourceAnnotation implements Annotation {
  readonly kind = 'annotation';
  readonly simpleName: string;
  private foldedValues: ReadonlyMap<string, AnnotationValue> | undefined;

  constructor(
    private readonly name: string,
    /** The source text, with the parentheses. */
    readonly args: string,
    readonly declaration: Location,
    private readonly scope: NameScope,
  ) {
    this.simpleName = name.slice(name.lastIndexOf('.') + 1);
  }

  get names(): readonly string[] {
    return this.scope.getCandidateNames(this.name);
  }

  get values(): ReadonlyMap<string, AnnotationValue> {
    if (this.args === '') return new Map();
    if (!this.foldedValues) {
      const annotation = parseAnnotationArguments(this.args, this.declaration);
      this.foldedValues = annotation ? foldAnnotationValues(annotation, this.scope) : new Map([['value', null]]);
    }
    return this.foldedValues;
  }
}
