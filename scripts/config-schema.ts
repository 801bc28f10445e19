// Writes the config's JSON Schema and the library's ConfigObject type from src/config/schema.ts.
// With --check, writes nothing and fails if either is out of date.
import { writeGenerated } from './write-generated.js';
import { compile } from 'json-schema-to-typescript';
import * as z from 'zod';
import { configSchema } from '../src/config/schema.js';

function toJsonSchema(schema: z.core.$ZodType): Record<string, unknown> {
  const converted = z.toJSONSchema(schema, {
    target: 'draft-7',
    io: 'input',
    unrepresentable: 'any',
    // The Zod schema parses a YAML object into a Map.
    override: ({ zodSchema, jsonSchema }) => {
      if (!(zodSchema instanceof z.ZodMap)) return;
      Object.assign(jsonSchema, { type: 'object', additionalProperties: toJsonSchema(zodSchema.valueType) });
    },
  });
  return Object.fromEntries(Object.entries(converted).filter(([key]) => key !== '$schema'));
}

const body = toJsonSchema(configSchema);
const published = {
  $schema: 'http://json-schema.org/draft-07/schema#',
  title: 'jsf-el-check config',
  ...body,
  // An empty file is valid.
  type: ['object', 'null'],
};
const bannerComment = '// Generated from schema.ts by `npm run generate`.';
writeGenerated('src/config/config.generated.schema.json', `${JSON.stringify(published, undefined, 2)}\n`);
writeGenerated('src/config/config-object.generated.ts', await compile(body, 'ConfigObject', { bannerComment }));
