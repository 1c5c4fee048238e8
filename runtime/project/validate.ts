// Checks a part of a JSON document against a schema, and words what is wrong for the file's author.
import type { z } from 'zod';
import { positionAt, type Parsed } from './decode.ts';
import { nearestSpan, type JsonDocument, type JsonSpan, type KeyPath } from './json-document.ts';
import { MAX_PROBLEMS_PER_FILE } from './limits.ts';
import type { Place, Problem } from './problem.ts';

interface Fault {
  readonly path: KeyPath;
  readonly message: string;
  readonly span?: JsonSpan;
}

export function problemAt({ file, text }: JsonDocument, span: JsonSpan, message: string, place?: Place): Problem {
  return { severity: 'error', file, ...positionAt(text, span.offset), ...place, message };
}

/** The value is the JSON as it was parsed, so that fields which the schema does not know are kept. */
export function validate<T>(schema: z.ZodType<T>, document: JsonDocument, span: JsonSpan, place?: Place): Parsed<T> {
  const lossy: Fault[] = [];
  findLossyJson(span, [], lossy);
  const faults = lossy.length > 0 ? lossy : schemaFaults(schema, span);
  if (faults.length === 0) return { value: span.value as T, problems: [] };

  const problems = faults.slice(0, MAX_PROBLEMS_PER_FILE).map((fault) => {
    const message = `${formatKeyPath(fault.path)} ${fault.message}`;
    return problemAt(document, fault.span ?? nearestSpan(span, fault.path), message, place);
  });
  const more = faults.length - problems.length;
  if (more > 0) problems.push(problemAt(document, span, `There are ${more} more problems here.`, place));
  return { problems };
}

/** Finds what is valid JSON, but would not survive being read and written. */
function findLossyJson({ children }: JsonSpan, path: PropertyKey[], faults: Fault[]): void {
  if (children.length === 0) return;
  const keys = new Set<PropertyKey>();
  for (const span of children) {
    path.push(span.key);
    const message = lossIn(span, keys);
    if (message) faults.push({ path: [...path], span, message });
    keys.add(span.key);
    findLossyJson(span, path, faults);
    path.pop();
  }
}

function lossIn({ key, value }: JsonSpan, earlierKeys: ReadonlySet<PropertyKey>): string | undefined {
  if (earlierKeys.has(key)) return 'is a duplicate key. Remove or rename one of the two.';
  if (key === '__proto__') return 'is a reserved key. Rename it.';
  if (value === Infinity || value === -Infinity) return 'is too large a number.';
  return undefined;
}

function schemaFaults(schema: z.ZodType, span: JsonSpan): Fault[] {
  const issues = schema.safeParse(span.value, { reportInput: true }).error?.issues ?? [];
  return issues.map((issue) => ({ path: issue.path, message: describeIssue(issue) }));
}

const TYPE_WORDS: Readonly<Record<string, string>> = {
  string: 'text',
  number: 'a number',
  int: 'a whole number',
  boolean: 'true or false',
  array: 'a list',
  tuple: 'a list',
  object: 'an object',
  record: 'an object',
};

function describeIssue(issue: z.core.$ZodIssue): string {
  switch (issue.code) {
    case 'invalid_type': {
      const expected = TYPE_WORDS[issue.expected] ?? issue.expected;
      if (issue.input === undefined) return `is missing. It must be ${expected}.`;
      return `must be ${expected}, not ${describeValue(issue.input)}.`;
    }
    case 'invalid_value':
      if (issue.input === undefined) return `is missing. It must be one of: ${issue.values.join(', ')}.`;
      return `cannot be ${describeValue(issue.input)}. It must be one of: ${issue.values.join(', ')}.`;
    case 'invalid_key':
      return `is not a valid key. ${issue.issues[0]?.code === 'too_small' ? 'It is empty' : issue.issues[0]?.message}.`;
    case 'too_small':
      if (issue.origin === 'string') return 'cannot be empty.';
      if (issue.origin === 'array') return `must hold at least ${issue.minimum} items.`;
      return `must be ${issue.inclusive ? 'at least' : 'more than'} ${issue.minimum}.`;
    default:
      return `is not valid. ${issue.message}.`;
  }
}

function describeValue(value: unknown): string {
  if (Array.isArray(value)) return 'a list';
  if (typeof value === 'object' && value !== null) return 'an object';
  const text = JSON.stringify(value);
  return text.length > 40 ? `${text.slice(0, 40)}…` : text;
}

/** For example `graphs["Open Door"].inputs[0].type`. */
function formatKeyPath(path: KeyPath): string {
  if (path.length === 0) return 'The value';
  const steps = path.map((key) =>
    typeof key === 'string' && /^[\p{L}\p{N}_]+$/u.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`,
  );
  return steps.join('').replace(/^\./, '');
}
