// Generates one small application per seed, as a case for application.ts. The generator tracks variables by a naive
// lexical model and sometimes ignores it, so only the runtimes decide whether a page works.
import { createRandom } from './generator.js';

const MAX_DEPTH = 3;
/** `item` is also a bean. */
const VARIABLE_NAMES = ['current', 'selected', 'row', 'current', 'selected', 'row', 'item'];
/** The application scope is omitted, because all applications share one deployment. */
const SCOPE_NAMES = ['request', 'view', 'session'];
const COMPONENT_IDS = ['alpha', 'bravo', 'charlie', 'delta', 'echo', 'foxtrot', 'golf', 'hotel'];
const SLOT_NAMES = ['header', 'content'];
const ATTRIBUTE_NAMES = ['source', 'target'];
const PROBABILITY = { typo: 0.025, outOfScope: 0.12, readOnly: 0.15, omitted: 0.15, reused: 0.25, id: 0.2 };

/** By type: the expressions that need no variable, and the properties with their types. */
const TYPES = {
  item: { roots: ['v.item', 'v.items[0]'], properties: { name: 'text', owner: 'owner' } },
  owner: { roots: ['v.owner'], properties: { email: 'text', 'items[0]': 'item' } },
  text: { roots: ['form.text', 'form.text', 'form.readOnly'], properties: {} },
};
const BEAN_TYPES = ['item', 'owner'];

function createTag(name, attributes = {}, body = '') {
  const entries = Object.entries(attributes).filter(([, value]) => value !== undefined);
  const start = [name, ...entries.map(([key, value]) => `${key}="${value}"`)].join(' ');
  return body === '' ? `<${start}/>` : `<${start}>\n${body}\n</${name}>`;
}

function extendContext(context, overrides = {}) {
  return { ...context, variables: new Map(context.variables), depth: context.depth + 1, ...overrides };
}

/**
 * Each `generate` method returns markup. Its `context` has the `variables` in scope with their types, the nesting
 * `depth`, the `path` of naming container ids, and the flag `isInForm`.
 */
class ApplicationGenerator {
  files = [];
  /** Every binding so far as `[name, type]`, in scope or not. */
  bindings = [];
  /** The id path of every component so far that has an id. */
  idPaths = [];
  /** The finished includes and composites, which a second caller may use. */
  callees = { include: [], composite: [] };
  fileCount = 0;

  constructor(seed) {
    // The first outputs of Park-Miller are correlated for consecutive seeds.
    this.random = createRandom((Math.imul(seed, 0x9e3779b1) >>> 2) + 1);
  }

  isChosen(probability) {
    return this.random() < probability;
  }

  pickElement(list) {
    return list[Math.floor(this.random() * list.length)];
  }

  bindVariable(context, name, type) {
    context.variables.set(name, type);
    this.bindings.push([name, type]);
  }

  addFile(prefix, body) {
    const name = `${prefix}${this.fileCount++}`;
    this.files.push([`${name}.xhtml`, body]);
    return name;
  }

  /** Returns an EL expression, without delimiters, that is expected to have `type`. */
  generateExpression(context, type) {
    const variables = this.isChosen(PROBABILITY.outOfScope) ? this.bindings : [...context.variables];
    const candidates = variables.flatMap(([name, variableType]) => [
      ...(variableType === type ? [name] : []),
      ...Object.entries(TYPES[variableType].properties).flatMap(([property, propertyType]) =>
        propertyType === type ? `${name}.${property}` : [],
      ),
    ]);
    const expression = this.pickElement(candidates.length > 0 && this.isChosen(0.85) ? candidates : TYPES[type].roots);
    return this.isChosen(PROBABILITY.typo) ? expression.replace(/\.\w+$/, '$&x') : expression;
  }

  generateValue(context, type) {
    return `#{${this.generateExpression(context, type)}}`;
  }

  /** Returns a condition that is true, or that the page alone decides: a defect behind a false bean property is real. */
  generateCondition(context) {
    const name = this.pickElement([...context.variables.keys(), ...VARIABLE_NAMES.slice(0, 1)]);
    return this.pickElement(['#{v.flag}', '#{v.flag}', `#{not empty ${name}}`, 'false']);
  }

  generateId(context, probability = PROBABILITY.id) {
    if (!this.isChosen(probability)) return undefined;
    const id = this.pickElement(COMPONENT_IDS);
    this.idPaths.push([...context.path, id]);
    return id;
  }

  generateIdReference() {
    if (this.idPaths.length === 0) return '@form';
    const path = this.pickElement(this.idPaths);
    return this.pickElement([path.at(-1), `:${path.join(':')}`, `:${path.join(':')}`, path.slice(-2).join(':')]);
  }

  /** Returns a `tagName` that assigns a variable in `targetContext`. */
  generateAssignment(context, tagName, { scope, targetContext = context } = {}) {
    const [name, type] = [this.pickElement(VARIABLE_NAMES), this.pickElement([...BEAN_TYPES, ...BEAN_TYPES, 'text'])];
    const value = this.generateValue(context, type);
    this.bindVariable(targetContext, name, type);
    return createTag(tagName, { [tagName === 'c:set' ? 'var' : 'name']: name, value, scope });
  }

  generateParameters(context, targetContext) {
    const length = this.pickElement([0, 1, 1, 2]);
    return Array.from({ length }, () => this.generateAssignment(context, 'ui:param', { targetContext })).join('\n');
  }

  generateOutput(context) {
    const value = `[${this.generateValue(context, 'text')}]`;
    return this.isChosen(0.5) ? value : createTag('h:outputText', { id: this.generateId(context), value });
  }

  /** The runtimes read any property of an empty Optional as null, so its output is not in square brackets. */
  generateOptionalOutput() {
    const property = this.isChosen(0.3) ? 'title' : 'name';
    return this.isChosen(0.5) ? `[#{v.optional.${property}}]` : `#{v.emptyOptional.${property}}`;
  }

  generateInput(context) {
    const isReadOnly = this.isChosen(PROBABILITY.readOnly);
    const tagName = this.pickElement(['h:inputText', 'h:inputText', 'h:inputTextarea', 'h:inputHidden']);
    const id = this.generateId(context);
    const value = isReadOnly
      ? this.generateValue(context, 'text')
      : `#{${this.generateExpression(context, 'item')}.name}`;
    const rendered = this.isChosen(0.1) ? this.generateCondition(context) : undefined;
    // The output shows the oracle whether the input is empty.
    return `${createTag('h:outputText', { value: `[${value}]`, rendered })}\n${createTag(tagName, { id, value, rendered })}`;
  }

  generateCommand(context) {
    const action = this.isChosen(PROBABILITY.typo) ? '#{on.outcomex}' : '#{on.outcome}';
    const attributes = { id: this.generateId(context), action };
    return this.isChosen(0.5)
      ? createTag('h:commandButton', attributes)
      : createTag('p:commandButton', { ...attributes, update: this.generateIdReference() });
  }

  generateContainer(context, tagName, { attributes = {}, overrides = {}, generateBody }) {
    const id = this.generateId(context, 0.85);
    const innerContext = extendContext(context, { path: id ? [...context.path, id] : context.path, ...overrides });
    return createTag(tagName, { id, ...attributes }, generateBody(innerContext));
  }

  generateForm(context) {
    return this.generateContainer(context, 'h:form', {
      attributes: { prependId: this.isChosen(0.15) ? 'false' : undefined },
      overrides: { isInForm: true },
      generateBody: (innerContext) =>
        [
          this.generateBlock(innerContext),
          this.generateInput(innerContext),
          this.isChosen(PROBABILITY.omitted) ? '' : this.generateCommand(innerContext),
        ].join('\n'),
    });
  }

  generateSubview(context) {
    return this.generateContainer(context, 'f:subview', {
      attributes: { rendered: this.isChosen(0.2) ? this.generateCondition(context) : undefined },
      generateBody: (innerContext) => this.generateBlock(innerContext),
    });
  }

  generateLoop(context) {
    const [name, type] = [this.pickElement(VARIABLE_NAMES), this.pickElement(BEAN_TYPES)];
    const value = type === 'item' ? `#{${this.generateExpression(context, 'owner')}.items}` : '#{v.owners}';
    const tagName = this.pickElement(['ui:repeat', 'h:dataTable', 'c:forEach']);
    const generateBody = (innerContext) => {
      this.bindVariable(innerContext, name, type);
      const body = `[row]\n${this.generateBlock(innerContext)}`;
      return tagName === 'h:dataTable' ? createTag('h:column', {}, body) : body;
    };
    const loop =
      tagName === 'c:forEach'
        ? createTag(tagName, { items: value, var: name }, generateBody(extendContext(context)))
        : this.generateContainer(context, tagName, { attributes: { value, var: name }, generateBody });
    return `[loop]\n${loop}`;
  }

  generateBranch(context) {
    const test = this.generateCondition(context);
    return createTag('c:if', { test }, this.generateBlock({ ...context, depth: context.depth + 1 }));
  }

  /** Returns a callee of `kind`: an earlier one that does not nest a form, or the result of `createCallee`. */
  selectCallee(context, kind, createCallee) {
    const reusable = this.callees[kind].filter(({ isInForm }) => isInForm === context.isInForm);
    if (reusable.length > 0 && this.isChosen(PROBABILITY.reused)) return this.pickElement(reusable);
    const callee = { ...createCallee(), isInForm: context.isInForm };
    this.callees[kind].push(callee);
    return callee;
  }

  generateInclude(context) {
    const innerContext = extendContext(context);
    const parameters = this.generateParameters(context, innerContext);
    const { name } = this.selectCallee(context, 'include', () => ({
      name: this.addFile('fragment', createTag('ui:composition', {}, this.generateBlock(innerContext))),
    }));
    return createTag('ui:include', { src: `$DIR/${name}.xhtml` }, parameters);
  }

  /** Returns `generateContent()` at the position of a slot, and stores that position's context in `slots`. */
  generateSlot(context, slots, slotName, generateContent) {
    const generateBody = (slotContext) => {
      slots.set(slotName, extendContext(slotContext));
      return generateContent(slotContext);
    };
    if (this.isChosen(PROBABILITY.omitted)) return '';
    if (this.isChosen(0.6)) return generateBody(context);
    if (!context.isInForm && this.isChosen(0.5)) {
      return this.generateContainer(context, 'h:form', {
        overrides: { isInForm: true },
        generateBody: (formContext) => `${generateBody(formContext)}\n${this.generateCommand(formContext)}`,
      });
    }
    const name = this.pickElement(VARIABLE_NAMES);
    return this.generateContainer(context, 'ui:repeat', {
      attributes: { value: '#{v.items}', var: name },
      generateBody: (loopContext) => {
        this.bindVariable(loopContext, name, 'item');
        return generateBody(loopContext);
      },
    });
  }

  /** `tagName` is `ui:composition`, whose template is a whole document, or `ui:decorate`. */
  generateTemplateClient(context, tagName) {
    const clientContext = extendContext(context);
    const parameters = this.generateParameters(context, clientContext);
    const templateContext = extendContext(clientContext, { depth: clientContext.depth });
    const slots = new Map();
    const generateInsert = (name) =>
      this.generateSlot(templateContext, slots, name, (slotContext) =>
        createTag('ui:insert', { name }, this.isChosen(0.3) ? this.generateOutput(slotContext) : ''),
      );
    const body = [this.generateBlock(templateContext), ...SLOT_NAMES.map(generateInsert)].join('\n');
    const template = this.addFile(
      'template',
      tagName === 'ui:composition'
        ? `<h:head/>${createTag('h:body', {}, body)}`
        : createTag('ui:composition', {}, body),
    );
    const definitions = SLOT_NAMES.filter(() => this.isChosen(0.7)).map((name) =>
      createTag('ui:define', { name }, this.generateBlock(slots.get(name) ?? extendContext(clientContext))),
    );
    return createTag(tagName, { template: `$DIR/${template}.xhtml` }, [parameters, ...definitions].join('\n'));
  }

  createComposite(context) {
    const attributes = ATTRIBUTE_NAMES.filter(() => this.isChosen(0.7)).map((name) => ({
      name,
      type: this.pickElement(Object.keys(TYPES)),
    }));
    const variables = new Map([...context.variables].filter(([name]) => !name.startsWith('cc.') && this.isChosen(0.5)));
    const innerContext = extendContext(context, { variables });
    const declarations = attributes.map(({ name, type }) => {
      variables.set(`cc.attrs.${name}`, type);
      const defaultValue = this.isChosen(0.3) ? `#{${this.pickElement(TYPES[type].roots)}}` : undefined;
      return createTag('cc:attribute', { name, default: defaultValue });
    });
    const slots = new Map();
    const body = [
      this.generateBlock(innerContext),
      this.generateSlot(innerContext, slots, 'children', () => createTag('cc:insertChildren')),
    ];
    const parts = [
      createTag('cc:interface', {}, declarations.join('\n')),
      createTag('cc:implementation', {}, body.join('\n')),
    ];
    const name = this.addFile('my/composite', parts.join('\n')).replace('/', ':');
    return { name, attributes, hasFormAroundChildren: slots.get('children')?.isInForm === true };
  }

  generateComposite(context) {
    const id = this.generateId(context, 0.5);
    const innerContext = { ...context, path: id ? [...context.path, id] : context.path };
    const callee = this.selectCallee(context, 'composite', () => this.createComposite(innerContext));
    const passed = callee.attributes
      .filter(() => !this.isChosen(PROBABILITY.omitted))
      .map(({ name, type }) => [name, this.generateValue(context, type)]);
    const childContext = extendContext(innerContext, { isInForm: context.isInForm || callee.hasFormAroundChildren });
    const children = this.isChosen(0.5) ? this.generateBlock(childContext) : '';
    return createTag(callee.name, { id, ...Object.fromEntries(passed) }, children);
  }

  generateNode(context) {
    const leaves = [
      () => this.generateOutput(context),
      () => (this.isChosen(0.15) ? this.generateOptionalOutput() : this.generateOutput(context)),
      () => (context.isInForm ? this.generateInput(context) : this.generateOutput(context)),
      () => this.generateAssignment(context, this.isChosen(0.75) ? 'c:set' : 'ui:param'),
      () => this.generateAssignment(context, 'c:set', { scope: this.pickElement(SCOPE_NAMES) }),
    ];
    const containers = [
      () => this.generateInclude(context),
      () => this.generateTemplateClient(context, 'ui:decorate'),
      () => this.generateComposite(context),
      () => this.generateLoop(context),
      () => (this.isChosen(0.5) ? this.generateBranch(context) : this.generateSubview(context)),
      () => (context.isInForm ? this.generateCommand(context) : this.generateForm(context)),
    ];
    return this.pickElement(this.isChosen(0.7 * (1 - context.depth / MAX_DEPTH)) ? containers : leaves)();
  }

  generateBlock(context) {
    const length = this.pickElement(context.depth === 0 ? [2, 3] : [1, 1, 2]);
    const nodes = Array.from({ length }, () => this.generateNode(context));
    return [...nodes, ...(this.isChosen(0.5) ? [this.generateOutput(context)] : [])].join('\n');
  }
}

/** Whether `verdict` shows a loop without rows. No collection of the model is empty, so the loop's value was null. */
export function hasEmptyLoop(verdict) {
  return /\[loop\](?!\[row\])/.test(verdict);
}

/** Returns the body of the application's `page`, and its other `files` as `[path, body]`. */
export function generateApplication(seed) {
  const generator = new ApplicationGenerator(seed);
  const context = { variables: new Map(), depth: 0, path: [], isInForm: false };
  const page = generator.isChosen(0.3)
    ? generator.generateTemplateClient(context, 'ui:composition')
    : generator.generateBlock(context);
  return { page, files: generator.files };
}
