import type { Binding, BindingAspect } from './binding.js';

const NO_BINDINGS: ReadonlyMap<string, Binding> = new Map();

/**
 * A lexical environment: the variables that are visible at one position of a view. A key that contains a space is not
 * an EL identifier; such keys carry other context from a caller to the files that it includes (see scope-keys.ts).
 */
export class Scope {
  /** Allocated on the first `bind`, since most scopes bind nothing. */
  private table: Map<string, Binding> | undefined;

  constructor(
    readonly parent?: Scope,
    bindings: Iterable<readonly [string, Binding]> = NO_BINDINGS,
  ) {
    for (const [key, binding] of bindings) this.bind(key, binding);
  }

  /** The bindings of this scope, without those of its ancestors. */
  get bindings(): ReadonlyMap<string, Binding> {
    return this.table ?? NO_BINDINGS;
  }

  bind(key: string, binding: Binding): void {
    (this.table ??= new Map<string, Binding>()).set(key, binding);
  }

  /** Returns the innermost binding of `key`. `aspect` is the part of it on which the reader's result depends. */
  read(key: string, aspect: BindingAspect = 'type'): Binding | undefined {
    return this.table?.get(key) ?? this.parent?.read(key, aspect);
  }

  /** Binds `key` for the rest of the file, as `c:set` does: a VariableMapper outlives the enclosing tag. */
  assign(key: string, binding: Binding): void {
    if (this.bindings.has(key)) this.bind(key, binding);
    this.parent?.assign(key, binding);
  }

  /** Returns what the current file has bound so far, without the bindings of its callers. */
  collectFileBindings(): Map<string, Binding> {
    const bindings = this.parent?.collectFileBindings() ?? new Map<string, Binding>();
    this.table?.forEach((binding, key) => bindings.set(key, binding));
    return bindings;
  }

  /** Appends the name of each visible variable to `names`. This records no dependency. */
  collectNames(names: string[] = []): string[] {
    this.table?.forEach((_, key) => key.includes(' ') || names.push(key));
    return this.parent?.collectNames(names) ?? names;
  }
}
