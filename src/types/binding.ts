// What a variable is bound to, and the identity by which the expansion cache compares two bindings.
import type { Expression } from '../el/expression.js';
import type { JavaMethod } from '../java/model.js';
import type { Page } from '../pages/page.js';
import type { Location } from '../source/source-file.js';
import type { TypeCheckError } from './type-check-error.js';
import { TypeProvenance } from './provenance.js';
import type { JavaElType, ElType } from './el-type.js';

export type Constant = string | number | boolean | null;

/** An error in a caller's expression that arises only from the way in which a fragment uses it. */
export interface CallerError {
  readonly expression: Expression;
  readonly error: TypeCheckError;
}

/** A bean property whose declared class is also its class at run time. A Map value or a type variable is not one. */
export interface DeclaredProperty {
  readonly type: JavaElType;
  readonly getter: JavaMethod;
}

export interface Binding {
  readonly type: ElType;
  readonly provenance: TypeProvenance;
  /** For `explain`: "the var of <h:dataTable>". */
  readonly origin: string;
  readonly location?: Location;
  /** The value, if the variable is bound to a literal. */
  readonly constant?: Constant;
  /** Set if the variable is bound to an expression: `ui:param`, `c:set` and attributes pass arguments by name. */
  readonly alias?: Alias;
  /** The variable is in Facelets' VariableMapper, which takes precedence over any component's variable. */
  readonly isMapped?: boolean;
  /** The variable is a request attribute, such as a table's row, which EL resolves after the implicit objects. */
  readonly isRequestAttribute?: boolean;
  /** The variable's name, if a component sets it only while it iterates, and so not while the view is built. */
  readonly renderTimeVariable?: string | undefined;
  /** The expression that reads a request parameter, header or cookie into the value. */
  readonly requestData?: string | undefined;
}

/** The properties of a bound expression other than its type. Each is computed when a fragment first needs it. */
export interface Alias {
  getConstants(): readonly Constant[] | undefined;
  findWriteError(): CallerError | undefined;
  /** The bean property that the expression's last step accesses. */
  getProperty(): DeclaredProperty | undefined;
  /** The render-time variable that the expression is an access to. */
  readonly getRenderTimeVariable?: () => string | undefined;
  /** Infers the type at one use. Present if the expression names a loop variable that exists only where it is used. */
  readonly inferAtUse?: (use: LoopUse) => ElType;
  /** The names of those variables. */
  readonly loopVariableNames?: readonly string[];
}

/** The part of a binding that a reader depends on. A file is expanded again only for a caller that differs in one. */
export type BindingAspect = 'type' | 'constants' | 'target' | 'property' | 'precedence' | 'phase' | LoopUse;

/** A use of an alias in `page`, with the loop variables that are in scope there. Instances are interned. */
export interface LoopUse {
  readonly page: Page;
  readonly loopBindings: readonly (readonly [string, Binding])[];
}

export function getBindingConstants(binding: Binding): readonly Constant[] | undefined {
  return binding.constant === undefined ? binding.alias?.getConstants() : [binding.constant];
}

export function getRenderTimeVariable(binding: Binding): string | undefined {
  return binding.renderTimeVariable ?? binding.alias?.getRenderTimeVariable?.();
}

/** The identity of a binding that exists but lacks the aspect. */
const NONE = Symbol();

function getConstantsIdentity(constants: readonly Constant[] | undefined): unknown {
  if (!constants) return NONE;
  // The NUL prefix cannot collide with a literal from a page.
  return constants.length === 1 ? constants[0] : `\0${JSON.stringify(constants)}`;
}

/** Returns a value that is `===` for two bindings which agree in `aspect`. */
export function getBindingIdentity(binding: Binding | undefined, aspect: BindingAspect): unknown {
  if (!binding) return undefined;
  if (typeof aspect === 'object') return binding.alias?.inferAtUse?.(aspect).key ?? NONE;
  switch (aspect) {
    case 'type': {
      // Request data is rare, so it is a part of this aspect and costs no dependency of its own.
      const key = binding.requestData === undefined ? binding.type.key : `${binding.type.key} ${binding.requestData}`;
      const type = binding.provenance >= TypeProvenance.Declaration ? `${binding.provenance}${key}` : key;
      return binding.alias?.loopVariableNames ? `${type} within ${binding.alias.loopVariableNames.join()}` : type;
    }
    case 'constants':
      return getConstantsIdentity(getBindingConstants(binding));
    case 'target':
      return binding.alias?.findWriteError()?.expression ?? NONE;
    case 'property':
      return binding.alias?.getProperty()?.type.key ?? NONE;
    case 'phase':
      return getRenderTimeVariable(binding) ?? NONE;
    case 'precedence':
      if (binding.isMapped) return 'mapped';
      return binding.isRequestAttribute ? 'request' : 'other';
  }
}
