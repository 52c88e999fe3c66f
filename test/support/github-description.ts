import { readFileSync } from 'node:fs';
import Ajv from 'ajv';

// GitHub's published description of its API is too large for a devDependency, so .ci/run installs
// it and names it in this variable.
const file = process.env.GITHUB_API_DESCRIPTION;
const description = file && JSON.parse(readFileSync(file, 'utf8'));

const ajv = new Ajv({ strict: false, validateFormats: false, validateSchema: false });
const coercingAjv = new Ajv({ strict: false, validateFormats: false, coerceTypes: true });

/** With every `$ref` replaced by what it names. */
function inlined(node) {
  if (Array.isArray(node)) return node.map(inlined);
  if (typeof node !== 'object' || node === null) return node;
  if (node.$ref)
    return inlined(
      node.$ref
        .split('/')
        .slice(1)
        .reduce((at, key) => at[key], description),
    );
  return Object.fromEntries(Object.entries(node).map(([key, value]) => [key, inlined(value)]));
}

function findOperation({ method, path }) {
  const matches = Object.entries(description.paths).flatMap(([template, item]) => {
    const pattern = template.replace(
      /\{([^}]+)\}/g,
      (_, name) => `(?<${name.replace(/\W/g, '_')}>[^/]+)`,
    );
    const match = item[method.toLowerCase()] && new RegExp(`^${pattern}$`).exec(path);
    return match ? [{ operation: item[method.toLowerCase()], values: match.groups ?? {} }] : [];
  });
  return matches.sort((a, b) => Object.keys(a.values).length - Object.keys(b.values).length)[0];
}

function closedObject(entries) {
  return { type: 'object', additionalProperties: false, ...entries };
}

/** What is wrong with a request, by the description; nothing where that is not installed. */
export function complaintsAbout(request) {
  if (!description) return [];
  const name = `${request.method} ${request.path}`;
  const found = findOperation(request);
  if (!found) return [`${name} is no operation`];

  const parameters = inlined(found.operation.parameters ?? []);
  const parameterSchema = closedObject({
    properties: Object.fromEntries(parameters.map(({ name, schema }) => [name, schema])),
    required: parameters.filter(({ required }) => required).map(({ name }) => name),
  });
  const given = { ...found.values, ...Object.fromEntries(request.url.searchParams) };
  const complaints = coercingAjv.validate(parameterSchema, given) ? [] : [coercingAjv.errorsText()];

  const bodySchema = inlined(found.operation.requestBody?.content['application/json'].schema);
  if (
    !ajv.validate(bodySchema ? closedObject(bodySchema) : { const: null }, request.body ?? null)
  ) {
    complaints.push(ajv.errorsText());
  }
  return complaints.map((complaint) => `${name}: ${complaint}`);
}
