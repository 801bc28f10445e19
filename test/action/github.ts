import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { gunzipSync } from 'node:zlib';
import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import { expect, onTestFinished } from 'vitest';
import { getSchemaErrors } from '../support/sarif-schema.js';

export const TOKEN = 'ghs_0123456789secret';

const { operations } = JSON.parse(readFileSync(new URL('github-api.generated.json', import.meta.url), 'utf8'));
const bodyValidator = addFormats(new Ajv({ strict: false }));
const parameterValidator = new Ajv({ strict: false, coerceTypes: true });

/** Default responses, keyed by a short name of the operation, in the order of `operations`. */
const DEFAULT_RESPONSES = {
  upload: { status: 202, body: { id: '47177e22', url: 'unused' } },
  status: { status: 200, body: { processing_status: 'complete' } },
  files: { status: 200, body: [] },
  compare: { status: 200, body: { files: [] } },
};

function matchRoute(method, pathname) {
  for (const [index, operation] of operations.entries()) {
    const match = new RegExp(`^${operation.path.replace(/\{(\w+)\}/g, '(?<$1>[^/]+)')}$`).exec(pathname);
    if (match && operation.method === method)
      return { operation, name: Object.keys(DEFAULT_RESPONSES)[index], path: match.groups };
  }
  return undefined;
}

function validateRequest({ operation, path }, query, body, headers) {
  const violations = [];
  for (const [location, values] of Object.entries({ path, query })) {
    const declared = operation.parameters.filter((parameter) => parameter.in === location);
    const properties = Object.fromEntries(declared.map(({ name, schema }) => [name, schema]));
    const schema = { type: 'object', properties, additionalProperties: false };
    if (!parameterValidator.validate(schema, { ...values })) violations.push(parameterValidator.errorsText());
  }
  const schema = operation.requestBody?.content['application/json'].schema;
  if (schema && !bodyValidator.validate(schema, body)) violations.push(bodyValidator.errorsText());
  if (headers.authorization !== `token ${TOKEN}`) violations.push('no token');
  if (path.owner !== 'acme' || path.repo !== 'shop') violations.push('another repository');
  return violations;
}

/**
 * Starts a mock GitHub API on loopback. A request that violates the published schema fails the test. `script` lists
 * each operation's responses in order, and the last one repeats. A response may be a function of the query; `'drop'`
 * closes the connection; `{}` is the default response.
 */
export async function startMockGitHub(script = {}, basePath = '') {
  const requests = [];
  const violations = [];
  const server = createServer(async (request, response) => {
    const url = new URL(request.url, 'http://localhost');
    const route = url.pathname.startsWith(basePath) && matchRoute(request.method, url.pathname.slice(basePath.length));
    if (!route) {
      violations.push(`no such operation: ${request.method} ${request.url}`);
      response.writeHead(404).end();
      return;
    }
    const body = JSON.parse((await text(request)) || '{}');
    const query = Object.fromEntries(url.searchParams);
    const log = body.sarif && JSON.parse(gunzipSync(Buffer.from(body.sarif, 'base64')).toString());
    violations.push(...validateRequest(route, query, body, request.headers), ...(log ? getSchemaErrors(log) : []));

    const responses = script[route.name] ?? [{}];
    const responseIndex = Math.min(requests.filter(({ name }) => name === route.name).length, responses.length - 1);
    requests.push({ name: route.name, path: route.path, query, body, log });
    const scripted =
      typeof responses[responseIndex] === 'function' ? responses[responseIndex](query) : responses[responseIndex];
    if (scripted === 'drop') {
      request.socket.destroy();
      return;
    }
    const mockResponse = { ...DEFAULT_RESPONSES[route.name], ...scripted };
    response.writeHead(mockResponse.status, { 'content-type': 'application/json', ...mockResponse.headers });
    response.end(JSON.stringify(mockResponse.body));
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => {
    server.close();
    expect(violations).toEqual([]);
  });
  return {
    url: `http://127.0.0.1:${server.address().port}${basePath}`,
    requests,
    get uploads() {
      return requests.filter(({ name }) => name === 'upload');
    },
  };
}

export function createErrorResponse(status, message, headers = {}) {
  return { status, body: { message }, headers };
}
