// The reasons why a type or an access cannot be verified. Reports group unverified expressions by reason, and show its
// remedy.
import type { Expression } from '../el/expression.js';
import type { UnresolvedDependency } from '../java/model.js';
import { toCanonicalName } from '../java/types.js';

/** Why a type is unknown or an access is unverified. */
export interface UnknownReason {
  readonly kind:
    | UnresolvedDependency['kind']
    | 'undeclared-type'
    | 'untyped-name'
    | 'computed-name'
    | 'unknown-callers'
    | 'optional-parameter'
    | 'scoped-attribute'
    | 'unknown-library'
    | 'missing-bundle'
    | 'resolver'
    | 'guarded'
    | 'unevaluated'
    | 'absent-beans'
    | 'foreign-name'
    | 'earlier-fault';
  /** A noun phrase for the missing information. Reports print it after the number of unverified expressions. */
  readonly reason: string;
  readonly remedy: string;
  /** The missing class is the receiver's class itself, not a supertype of an available class. */
  readonly isReceiverClassMissing?: boolean;
  /** The object is defined by a library, so the application's classes give no information about it. */
  readonly isLibraryObject?: boolean;
  /** An undeclared name that many pages use, with its first use. */
  readonly widelyUsedName?: { readonly name: string; readonly pages: number; readonly location: Expression };
  /** The loop variable whose type a `local-variables` config entry would supply. */
  readonly variable?: { readonly name: string; readonly iteratedPath: string; readonly location: Expression };
}

export function createDependencyReason({ kind, subject }: UnresolvedDependency): UnknownReason {
  switch (kind) {
    case 'missing-class':
      return {
        kind,
        reason: `${toCanonicalName(subject)}, which is not on the classpath`,
        remedy: "Populate the Maven or Gradle cache before the check, or list the class's jar in 'classpath'.",
      };
    case 'malformed-source':
      return {
        kind,
        reason: `${subject}, which could not be parsed`,
        remedy: 'See the malformed-file finding for that file.',
      };
    case 'lombok':
      return {
        kind,
        reason: `the members that Lombok's ${subject} adds`,
        remedy: "Declare their types under 'properties' in the config.",
      };
    case 'woven':
      return {
        kind,
        reason: `the members that ${subject} adds during the build`,
        remedy: "Declare their types under 'properties' in the config.",
      };
    case 'raw-collection':
      return {
        kind,
        reason: `a raw collection that contains ${toCanonicalName(subject)} and may contain other classes`,
        remedy: "Add the type argument in Java, or declare the element type under 'local-variables' in the config.",
      };
    case 'other-language':
      return {
        kind,
        reason: `${toCanonicalName(subject)}, which is written in Kotlin or Groovy`,
        remedy: 'Compile it before the check, so that its class file can be read.',
      };
  }
}

export function createMissingOwnClassReason(className: string): UnknownReason {
  return {
    kind: 'missing-class',
    reason: `${toCanonicalName(className)}, which does not exist in the application's own package`,
    remedy:
      'Correct the class name, as in an outdated @elvariable comment. If the build generates it, run the build first.',
  };
}

export function createUntypedPropertyReason(path: string): UnknownReason {
  return {
    kind: 'undeclared-type',
    reason: `the type of ${path}, which Java declares as Object or as an element of a raw collection`,
    remedy: `Declare a narrower type in Java, or add to the config: properties: { '${path}': your.Type }`,
  };
}

export function createUntypedElementReason(name: string, iteratedPath: string, firstUse: Expression): UnknownReason {
  return {
    kind: 'undeclared-type',
    reason: `the element type of ${iteratedPath}, which is raw or Object`,
    remedy: `Add the type argument in Java, or add to the config: local-variables: { '${iteratedPath}': your.Type }`,
    variable: { name, iteratedPath, location: firstUse },
  };
}

export function createUntypedNameReason(name: string, origin: string): UnknownReason {
  return {
    kind: 'untyped-name',
    reason: `the type of '${name}', ${origin}`,
    remedy: `Declare it under 'variables' in the config, or in the page: <!-- @elvariable id="${name}" type="your.Type" -->`,
  };
}

export function createTagVariableReason(tag: string): UnknownReason {
  return {
    kind: 'unknown-library',
    reason: `the type of the variable that <${tag}> declares`,
    remedy: "Describe the tag under 'tags' in the config.",
  };
}

export function createMissingRowsReason(tag: string): UnknownReason {
  return {
    kind: 'undeclared-type',
    reason: `the rows of a <${tag}> that has no value in the page`,
    remedy: 'Set its value attribute, or declare its variable: <!-- @elvariable id="name" type="your.Type" -->',
  };
}

export const UNSET_VARIABLE: UnknownReason = {
  kind: 'unevaluated',
  reason:
    'the var of f:selectItems over strings, SelectItems or a Map, for which Mojarra does not evaluate the item attributes',
  remedy: 'Remove var, itemLabel and itemValue: they have no effect there.',
};

export const LAZY_COLUMN: UnknownReason = {
  kind: 'unevaluated',
  reason: 'the sortBy or filterBy of a lazy table, which passes the name to its model without evaluating it',
  remedy: 'Check that the lazy model supports the name.',
};

export const DELEGATED_ATTRIBUTE: UnknownReason = {
  kind: 'unevaluated',
  reason: "an attribute that is evaluated in the scope of another component's variables",
  remedy: 'Declare the variable with an @elvariable comment.',
};

export const IN_SCRIPT_COMMENT: UnknownReason = {
  kind: 'unevaluated',
  reason: "a name in a script's comment, where null has no effect",
  remedy: 'Remove the line, or escape the expression with a backslash.',
};

export const UNUSED_ITEM_ATTRIBUTE: UnknownReason = {
  kind: 'unevaluated',
  reason: 'an item attribute of f:selectItems, which is not evaluated for a SelectItem',
  remedy: 'Remove the attribute.',
};

export const IMPLICIT_SELECT_ITEM: UnknownReason = {
  kind: 'unevaluated',
  reason: 'a bare name in f:selectItems with no var, where null means the item itself',
  remedy: 'Declare it with var, or remove the attribute.',
};

export const COMMENTED_OUT: UnknownReason = {
  kind: 'unevaluated',
  reason: 'the variable of a tag inside an XML comment, which is always null',
  remedy: 'Wrap the comment in <ui:remove>, or set FACELETS_SKIP_COMMENTS: Facelets evaluates comments.',
};

export const UNRENDERED_COMMENT: UnknownReason = {
  kind: 'unevaluated',
  reason: 'an XML comment among columns, tabs or items, which is compiled but never rendered',
  remedy: 'Wrap the comment in <ui:remove>, or delete it.',
};

export const NEVER_CALLED: UnknownReason = {
  kind: 'unevaluated',
  reason: 'a method that no user can invoke, since its tag is hidden or inside an HTML comment of a JSP',
  remedy: 'Remove the tag, or in a JSP wrap it in <%-- --%>.',
};

export const UNUSED_ROW_KEY: UnknownReason = {
  kind: 'unevaluated',
  reason: 'the rowKey of a table whose rows are neither selected nor expanded',
  remedy: 'Remove the attribute, or fix it before you enable selection on the table.',
};

export function createUnavailableBeansReason(subject: string): UnknownReason {
  return {
    kind: 'absent-beans',
    reason: `the beans of ${subject}, which is not on the classpath`,
    remedy:
      "Populate the Maven or Gradle cache before the check, list its jar in 'classpath', or declare the beans under 'variables'.",
  };
}

/** For a `name` with no declaration that the checker understands. `source` completes "the name 'x', which …". */
export function createExternalNameReason(name: string, source: string): UnknownReason {
  return {
    kind: 'foreign-name',
    reason: `the name '${name}', which ${source}`,
    remedy: `If it exists at runtime, add to the config: variables: { ${name}: your.Type }`,
  };
}

export function createExternalFileReason(supplier: string): UnknownReason {
  return { kind: 'absent-beans', reason: `a file that ${supplier} may supply`, remedy: "List its jar in 'classpath'." };
}

export function createUnknownLibraryReason(namespace: string): UnknownReason {
  return {
    kind: 'unknown-library',
    reason: `the tag library ${namespace}, which is not on the classpath`,
    remedy: "Populate the Maven or Gradle cache before the check, or list the library's jar in 'classpath'.",
  };
}

export function createMissingBundleReason(baseName: string): UnknownReason {
  return {
    kind: 'missing-bundle',
    reason: `the keys of the bundle ${baseName}, whose files are not all in the checkout`,
    remedy: "List its .properties files under 'bundles' in the config, or its jar in 'classpath'.",
  };
}

export function createCustomResolverReason(resolver: string): UnknownReason {
  return {
    kind: 'resolver',
    reason: `${toCanonicalName(resolver)}, an EL resolver that may supply members`,
    remedy: "Declare the types that it supplies under 'properties' in the config.",
  };
}

export const COMPUTED_PROPERTY: UnknownReason = {
  kind: 'computed-name',
  reason: 'a property or method whose name is computed at runtime',
  remedy: "Declare one type for all properties of that object under 'properties' in the config, with the key 'bean.*'.",
};

export const BUILD_PLACEHOLDER: UnknownReason = {
  kind: 'computed-name',
  reason: 'a placeholder within the expression, which the build replaces',
  remedy: 'Store the value in a bean or a context parameter, and read it from there.',
};

export const LAMBDA_PARAMETER: UnknownReason = {
  kind: 'computed-name',
  reason: 'the parameter or result of a lambda that is invoked elsewhere',
  remedy: 'Invoke the lambda in the expression that defines it, or move it into Java.',
};

export const PASSED_METHOD: UnknownReason = {
  kind: 'computed-name',
  reason: 'an attribute that contains a method expression but is read as a value',
  remedy: 'Pass it to an attribute that accepts a method expression, or pass the bean instead.',
};

const DECLARE_VARIABLES_REMEDY = 'declare the variables that it uses: <!-- @elvariable id="name" type="your.Type" -->';

export const UNKNOWN_CALLERS: UnknownReason = {
  kind: 'unknown-callers',
  reason: 'the unknown callers of a fragment, tag file or composite that no page is known to use',
  remedy: `If it is used from Java or through a computed path, ${DECLARE_VARIABLES_REMEDY}`,
};

/** Unlike with `UNKNOWN_CALLERS`, the callers are pages of the checkout, so all their variables are known. */
export const COMPUTED_CALLERS: UnknownReason = {
  kind: 'unknown-callers',
  reason: 'the unknown callers of a fragment that is included through a computed path',
  remedy: UNKNOWN_CALLERS.remedy,
};

export const UNKNOWN_TEMPLATE: UnknownReason = {
  kind: 'unknown-callers',
  reason: 'the variables of a template that is not in the checkout or on the classpath',
  remedy: `List the template's jar in 'classpath', or in the page ${DECLARE_VARIABLES_REMEDY}`,
};

/** The template is in the checkout, so all its variables are known, or in a library that is known to pass none. */
export const COMPUTED_OR_LIBRARY_TEMPLATE: UnknownReason = {
  kind: 'unknown-callers',
  reason: 'the variables of a template that has a computed path or belongs to a known library',
  remedy: UNKNOWN_TEMPLATE.remedy,
};

export const NOT_INSERTED: UnknownReason = {
  kind: 'unknown-callers',
  reason: 'a ui:define for which no matching ui:insert was found in its template',
  remedy: `Use the name of a ui:insert of the template, or ${DECLARE_VARIABLES_REMEDY}`,
};

export const TOO_MANY_INSERT_SCOPES: UnknownReason = {
  kind: 'untyped-name',
  reason: 'an insert that is reached with too many different sets of variables',
  remedy: `See the limit-exceeded finding on its content, or ${DECLARE_VARIABLES_REMEDY}`,
};

export const OPTIONAL_PARAMETER: UnknownReason = {
  kind: 'optional-parameter',
  reason: 'an optional parameter or attribute that no caller passes',
  remedy:
    'Remove it if it is unused, or declare its type: in cc:attribute, in the taglib, or in an @elvariable comment.',
};

export const SCOPED_ATTRIBUTE: UnknownReason = {
  kind: 'scoped-attribute',
  reason: 'a name that a servlet, a tag or another page may store in a scope',
  remedy: "Declare it under 'variables' in the config, or in an @elvariable comment.",
};

export const SET_BY_COMPONENT: UnknownReason = {
  kind: 'scoped-attribute',
  reason: "an attribute that a composite's backing class may set",
  remedy: 'Declare it with cc:attribute, including its type.',
};

export const GUARDED: UnknownReason = {
  kind: 'guarded',
  reason: "a 'rendered' or c:if condition, which may be false for the callers for which the expression fails",
  remedy: "Run 'jsf-el-check explain PAGE:LINE' to see the type that each caller passes.",
};

/** Error recovery: the type after an error is unknown, which prevents cascading findings. */
export const EARLIER_ERROR: UnknownReason = {
  kind: 'earlier-fault',
  reason: 'an error in the expression that provides the value',
  remedy: 'Fix the expression that sets the variable or the attribute.',
};

export const WRITE_ONLY: UnknownReason = {
  kind: 'unknown-library',
  reason: 'a property that has a setter and no getter, and is passed to a tag that may only write to it',
  remedy: 'Add the getter.',
};

export const ATTRIBUTES_OF_MAP: UnknownReason = {
  kind: 'computed-name',
  reason: 'the attributes that f:attributes passes from a Map',
  remedy: 'Declare each with cc:attribute, including its type.',
};
