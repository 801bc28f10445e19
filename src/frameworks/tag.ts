// Types of the tables that describe the semantics of each library's tags.
import type { JavaType } from '../java/model.js';
import { splitOnWhitespace } from '../support/collections.js';
import type { PhaseResolver, TagContext } from './tag-context.js';
import type { LiteralReferenceKind } from './references.js';

/** The arguments that a tag may pass to the method that an attribute references. */
export interface MethodContract {
  readonly key: string;
  /** Each parameter list that a runtime accepts, as qualified class names. `jakarta` also matches `javax`. */
  readonly parameterLists: readonly (readonly string[])[];
  /** The argument may be an instance of a subclass, as the event of `p:ajax` is. */
  readonly canPassSubtype: boolean;
}

/** The value that a tag writes to a property. */
export type WrittenValue =
  /** If `isConverted`, the value passes through the converter registered for the property's class. */
  | { readonly kind: 'boolean'; readonly isConverted?: boolean }
  | { readonly kind: 'many' }
  /** `getClassName` returns the expected component class for a tag name. `jakarta` also matches `javax`. */
  | { readonly kind: 'component'; readonly getClassName?: (tag: string) => string };

/** How a tag uses an attribute's expression. */
export type AttributeUse =
  | { readonly kind: 'value' | 'condition' }
  /** A property or a method. `access` is what the tag does with a property, if that is known. */
  | { readonly kind: 'either'; readonly access?: 'read' | 'forward' }
  /** `findOverride` returns the use that replaces this one for a version of the library, or a state of the tag. */
  | {
      readonly kind: 'method';
      readonly contract: MethodContract | undefined;
      readonly findOverride?: (context: TagContext) => AttributeUse | false | undefined;
    }
  /** Read, and written when its form is submitted. */
  | { readonly kind: 'input'; readonly writtenValue?: WrittenValue }
  /** Read, and written without a form submission. */
  | { readonly kind: 'bound'; readonly writtenValue?: WrittenValue }
  /** Read, and written in the phase that `getWritePhase` returns. */
  | { readonly kind: 'state'; readonly getWritePhase: PhaseResolver }
  /** Read as an object of this type of the Faces API, such as `convert.Converter`. */
  | { readonly kind: 'attached'; readonly type: string }
  /** A literal value names a property of the table's row, which is read in the phase that `getReadPhase` returns. */
  | { readonly kind: 'field'; readonly getReadPhase: PhaseResolver }
  /** Evaluated only by a table that must identify its rows. */
  | { readonly kind: 'row-key'; readonly isNeeded: (context: TagContext) => boolean }
  /** Only written. */
  | { readonly kind: 'target' }
  /** Evaluated in the variable scope of another tag. */
  | { readonly kind: 'delegated' }
  /** Not evaluated in a lazy table, which passes the expression text to the model. */
  | { readonly kind: 'column-key'; readonly getReadPhase?: PhaseResolver };

/** The source of a variable's type. */
export type VariableSource =
  /** An element of the first of `attributeNames` that the tag has. For a Map, an `item` is an entry or a value. */
  | {
      readonly kind: 'element' | 'item';
      readonly attributeNames: readonly string[];
      /** The part to use if the element is a Map entry. A `value-element` is an element of the entry's value. */
      readonly entryPart?: 'key' | 'value' | 'value-element';
    }
  /**
   * The class named by the attribute `typeAttribute`; else an element of a non-string attribute in `attributeNames`;
   * else unknown.
   */
  | { readonly kind: 'bean'; readonly typeAttribute?: string; readonly attributeNames: readonly string[] }
  /** The value of one of the select items among its children. */
  | { readonly kind: 'choice' }
  /** Any of `types`, in Java syntax. */
  | { readonly kind: 'type'; readonly types: readonly string[] }
  /**
   * The tag's semantics are unknown: the variable may be an element of the tag's value, or anything else. `storedTypes` are
   * the types that the source of its component stores under the variable's name.
   */
  | { readonly kind: 'guess'; readonly storedTypes?: readonly JavaType[] };

export interface TagVariable {
  readonly source: VariableSource;
  /** The name if the tag specifies none. */
  readonly defaultName?: string;
  /** The variable stays in scope after the tag. */
  readonly isPageScoped?: boolean;
  /** Facelets stores it in the VariableMapper, which takes precedence over component variables. */
  readonly isInVariableMapper?: boolean;
}

/** The tags that affect page traversal or have custom name binding. */
export type TagRole =
  | 'include'
  | 'composition'
  | 'decorate'
  | 'define'
  | 'insert'
  | 'param'
  | 'set'
  | 'default'
  | 'alias'
  | 'branch'
  | 'repeat'
  | 'metadata'
  | 'mass-attribute'
  | 'form'
  | 'facet'
  | 'interface'
  | 'insert-children'
  | 'attribute'
  | 'attributes'
  | 'select-item'
  | 'bundle'
  | 'import-constants'
  | 'import-functions'
  | 'view-param'
  | 'use-bean'
  | 'taglib'
  | 'static-include'
  | 'request-include';

export interface TagSpec {
  readonly role?: TagRole;
  /** Keyed by the attribute that holds the variable name. */
  readonly variables?: Readonly<Record<string, TagVariable>>;
  /** The variables whose name is fixed, with their types. */
  readonly fixedVariables?: Readonly<Record<string, string>>;
  readonly attributeUses?: Readonly<Record<string, AttributeUse>>;
  /** The model class that makes this table lazy, like its `lazy` attribute. */
  readonly lazyModel?: string;
  /** The method of its imported constants object that lists an enum's constants. */
  readonly enumMethod?: string;
  /** The tag is a table or a column group. */
  readonly isColumnContainer?: boolean;
  /** The tag renders only its columns, tabs or items, and no other child. */
  readonly hasRestrictedChildren?: boolean;
  /** What each attribute's literal value refers to. */
  readonly literalReferences?: Readonly<Record<string, LiteralReferenceKind>>;
}

export interface TagTable {
  /** The library's newest namespace. */
  readonly namespace: string;
  /** Space-separated. */
  readonly legacyNamespaces?: string;
  /** The conventional declaration, suggested as the fix for an undeclared prefix. */
  readonly defaultDeclaration?: { readonly prefix: string; readonly namespace: string };
  /** Its built-in description is exact for every version of the library. */
  readonly isVersionIndependent?: boolean;
  /** The prefix of its functions if a page declares none. */
  readonly implicitPrefix?: string;
  /** The name of its file in data/, and of the artifact whose version determines whether that file is outdated. */
  readonly catalogue?: string;
  /** The functions that no jar describes. Each signature is the return type followed by the parameter types. */
  readonly functions?: Readonly<Record<string, readonly (readonly string[])[]>>;
  /** The use of an attribute that no spec lists. `value` is correct only if the table lists all method attributes. */
  readonly defaultUse: AttributeUse;
  /** Applies to all its components. */
  readonly common?: TagSpec;
  /** Each key is a space-separated list of tag names. A tag may occur in several keys. */
  readonly specs: Readonly<Record<string, TagSpec>>;
}

export const VALUE: AttributeUse = { kind: 'value' };
export const CONDITION: AttributeUse = { kind: 'condition' };
export const VALUE_OR_METHOD: AttributeUse = { kind: 'either' };
export const READ_OR_INVOKED: AttributeUse = { kind: 'either', access: 'read' };
export const FORWARDED: AttributeUse = { kind: 'either', access: 'forward' };
export const INPUT: AttributeUse = { kind: 'input' };
export const BOUND: AttributeUse = { kind: 'bound' };
export const TARGET: AttributeUse = { kind: 'target' };
export const DELEGATED: AttributeUse = { kind: 'delegated' };
export const COLUMN_KEY: AttributeUse = { kind: 'column-key' };
export const ANY_METHOD: AttributeUse = { kind: 'method', contract: undefined };

export function createMethodUse(
  parameterLists: MethodContract['parameterLists'],
  canPassSubtype = false,
): Extract<AttributeUse, { kind: 'method' }> {
  return {
    kind: 'method',
    contract: { key: JSON.stringify([parameterLists, canPassSubtype]), parameterLists, canPassSubtype },
  };
}

export function createStateUse(getWritePhase: PhaseResolver): AttributeUse {
  return { kind: 'state', getWritePhase };
}

export function createBindingUse(getClassName?: (tag: string) => string): AttributeUse {
  return { kind: 'bound', writtenValue: { kind: 'component', getClassName } };
}

export function createElementVariable(...attributeNames: string[]): TagVariable {
  return { source: { kind: 'element', attributeNames } };
}

export function createBeanVariable(typeAttribute?: string, ...attributeNames: string[]): TagVariable {
  return { source: { kind: 'bean', typeAttribute, attributeNames } };
}

export function createTypedVariable(...types: string[]): TagVariable {
  return { source: { kind: 'type', types } };
}

export function toPageScoped(variable: TagVariable): TagVariable {
  return { ...variable, isPageScoped: true };
}

/** Maps each of the space-separated `attributes` to `variable`. */
export function mapAttributesToVariable(attributes: string, variable: TagVariable): Record<string, TagVariable> {
  return Object.fromEntries(splitOnWhitespace(attributes).map((attribute) => [attribute, variable]));
}

export const ROW_VARIABLE = createElementVariable('value');
export const ITEM_VARIABLE: TagVariable = { source: { kind: 'item', attributeNames: ['value'] } };
export const CHOICE_VARIABLE: TagVariable = { source: { kind: 'choice' } };
export const UNKNOWN_VARIABLE: TagVariable = { source: { kind: 'guess' } };
export const INDEX_VARIABLE = createTypedVariable('java.lang.Integer');
export const PAGE_SCOPED_STRING = toPageScoped(createTypedVariable('java.lang.String'));
