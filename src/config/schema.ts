import * as z from 'zod';
import { RULE_IDS } from './rule-ids.js';
import { EL_VERSIONS, FACES_VERSIONS, RUNTIME_PRESETS } from './runtime-presets.js';

function toMap(value: unknown): unknown {
  const isObject = typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof Map);
  return isObject ? new Map(Object.entries(value)) : value;
}

/** The schema of an object with user-defined keys. It yields a Map, because a record would drop `__proto__`. */
function createMapSchema<Value extends z.ZodType>(value: Value): z.ZodType<Map<string, z.output<Value>>> {
  return z.preprocess(toMap, z.map(z.string(), value));
}

function createListSchema<Item extends z.ZodType<string>>(item: Item): z.ZodType<z.output<Item>[]> {
  return z.union([item, z.array(item)]).transform((value) => (typeof value === 'string' ? [value] : value));
}

/** Accepts both forms, because YAML parses `4.0` as the number 4 and `'4.0'` as a string. */
function createVersionSchema(versions: readonly string[]): z.ZodType<number> {
  return z.literal([...versions, ...versions.map(Number)]).transform(Number);
}

/** A null value counts as absent. YAML yields one for a key whose entries are commented out. */
function createOptionalSchema<Value extends z.ZodType>(
  value: Value,
  description: string,
): z.ZodOptional<z.ZodNullable<Value>> {
  return value.nullish().describe(description);
}

const textSchema = z.string().trim().min(1);
const textListSchema = createListSchema(textSchema);
const ruleIdSchema = z.enum(RULE_IDS);
const severitySchema = z.enum(['error', 'warning', 'note', 'off']);
const presetNames = Object.keys(RUNTIME_PRESETS) as (keyof typeof RUNTIME_PRESETS)[];

const filterSchema = z.strictObject({
  name: textSchema.optional().describe('The name under which the report counts what this filter excluded.'),
  expression: textSchema
    .optional()
    .describe('Names joined with dots. * matches one segment; ** matches zero or more segments.'),
  path: textListSchema.optional().describe('Path patterns.'),
  rule: createListSchema(ruleIdSchema).optional().describe('Rule ids.'),
});

const tagSchema = z.strictObject({
  variables: createOptionalSchema(
    createMapSchema(z.union([textSchema, z.strictObject({ 'element-of': textSchema })])),
    'Maps each attribute that names a variable to its Java type, or to the attribute whose elements it iterates over.',
  ),
  methods: createOptionalSchema(
    createMapSchema(textListSchema),
    'Maps each attribute to the method signatures that it accepts.',
  ),
  writes: createOptionalSchema(textListSchema, 'The attributes whose expression the tag writes to.'),
});

const runtimeSchema = z.strictObject({
  preset: z.enum(presetNames).optional().describe('A platform or a server. The other keys override its versions.'),
  el: createVersionSchema(EL_VERSIONS).optional().describe('The version of the Expression Language.'),
  faces: createVersionSchema(FACES_VERSIONS).optional().describe('The version of Faces.'),
  implementation: z.enum(['tomcat', 'expressly']).optional().describe('The implementation of EL.'),
  primefaces: z
    .union([z.number().positive(), z.string().regex(/^\d+(?:\.\d+)*$/)])
    .transform(String)
    .optional()
    .describe('The version of PrimeFaces whose tags and attributes the pages are checked against.'),
});

/** The single definition of the config. `npm run generate` derives the JSON Schema and the library's type from it. */
export const configSchema = z.strictObject({
  pages: createOptionalSchema(
    z.strictObject({
      include: createOptionalSchema(textListSchema, 'Path patterns of the pages to check. By default, all.'),
      exclude: createOptionalSchema(textListSchema, 'Path patterns of the pages not to check.'),
      'entry-points': createOptionalSchema(
        textListSchema,
        'Path patterns of the pages that are in use although nothing in the checkout refers to them.',
      ),
    }),
    'Which pages are checked. The others are still read, as callers and fragments.',
  ),
  beans: createOptionalSchema(
    z.strictObject({
      'faces-config': createOptionalSchema(
        textListSchema,
        'Path patterns. By default the files are found by their root element; [] reads none.',
      ),
      spring: createOptionalSchema(
        textListSchema,
        'Path patterns. By default the files are found by their root element; [] reads none.',
      ),
      annotations: createOptionalSchema(
        createMapSchema(textSchema),
        "Maps each custom bean annotation to the member that contains the bean's name.",
      ),
    }),
    'Where beans are declared.',
  ),
  variables: createOptionalSchema(
    createMapSchema(textSchema),
    'Maps each otherwise undeclared variable to its Java type or "any".',
  ),
  'local-variables': createOptionalSchema(
    createMapSchema(textSchema),
    'Maps each iterated expression to its element type.',
  ),
  properties: createOptionalSchema(
    createMapSchema(textSchema),
    'Maps expressions to type overrides. An exact key takes precedence over one that ends in .*',
  ),
  tags: createOptionalSchema(
    createMapSchema(createMapSchema(tagSchema)),
    'Custom tags, keyed by namespace and then by tag name.',
  ),
  bundles: createOptionalSchema(
    createMapSchema(textListSchema),
    'Maps each bundle class to the base names of the .properties files that it wraps.',
  ),
  classpath: createOptionalSchema(textListSchema, 'Path patterns of additional jars and class directories.'),
  runtime: createOptionalSchema(
    z.union([z.enum(presetNames), runtimeSchema]),
    'The runtime of the application. By default, it is read from the build files.',
  ),
  ignore: createOptionalSchema(
    z.array(filterSchema),
    'Filters for what to exclude. An entry matches if all of its fields match.',
  ),
  only: createOptionalSchema(z.array(filterSchema), 'Excludes everything that matches none of these filters.'),
  rules: createOptionalSchema(
    z.strictObject(Object.fromEntries(RULE_IDS.map((id) => [id, severitySchema.optional()]))),
    'The severity of each rule.',
  ),
  baseline: createOptionalSchema(textSchema, 'The file of accepted findings, which are suppressed.'),
});

export type ConfigSettings = z.output<typeof configSchema>;
export type FilterSettings = z.output<typeof filterSchema>;
export type TagSettings = z.output<typeof tagSchema>;
