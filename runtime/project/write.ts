// Canonical text for project files: the same content always gives the same bytes, and an edit changes few lines.
import { z } from 'zod';
import { curveSchema, TIMELINE_NODE, timelineSchema, trackSchema } from './curve-schema.ts';
import { lookup } from './lookup.ts';
import { assetSchema, bundleSchema, DEFAULT_LOOP_LIMIT, nodeSchema, settingsSchema } from './schema.ts';
import type { Asset, Project, ProjectSettings } from './schema.ts';

/** An asset of a bundle that could not be read, as the text that stood there. */
export interface VerbatimAsset {
  readonly name: string;
  readonly folder: string;
  readonly text: string;
}

type Schema = z.core.$ZodType;
type Fields = Readonly<Record<string, unknown>>;
type Entry = readonly [key: string, text: string];
/** The indentation of the line on which a value starts, or nothing where the value has to fit that line. */
type Indent = string | undefined;

const STEP = '  ';

/** What a key means when it is left out, for keys where that is not false or empty. */
const DEFAULTS: Fields = { access: 'public', onDefaults: 'edit', onInstances: 'hide', loopLimit: DEFAULT_LOOP_LIMIT };

const timelineNodeSchema = nodeSchema.extend({ type: z.literal(TIMELINE_NODE), with: timelineSchema });

export function writeAsset(asset: Asset): string {
  return writeJson(assetSchema, asset);
}

export function writeSettings(settings: ProjectSettings): string {
  return writeJson(settingsSchema, settings);
}

export function writeBundle(project: Project, verbatim: readonly VerbatimAsset[] = []): string {
  const folders = [...Object.entries(project.folders ?? {}), ...verbatim.map(({ name, folder }) => [name, folder])];
  const frame = { ...project, folders: Object.fromEntries(folders.filter(([, folder]) => folder !== '')), assets: {} };
  const assets = Object.entries(project.assets).map(([name, asset]): Entry => {
    return [name, write(assetSchema, asset, STEP + STEP)];
  });
  assets.push(...verbatim.map(({ name, text }): Entry => [name, text]));
  // The assets come last, so that the settings can be read without scrolling past them.
  const entries = fieldEntries(bundleSchema, frame, '').filter(([key]) => key !== 'assets');
  return `${joinEntries([...entries, ['assets', joinEntries(assets.sort(byKey), STEP)]], '')}\n`;
}

/** Writes JSON of any shape, such as a copied selection, in the manner of project files. */
export function writeJson<T>(schema: z.ZodType<T>, value: T): string {
  return `${write(schema, value, '')}\n`;
}

function write(schema: Schema | undefined, value: unknown, indent: Indent): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value) ?? 'null';
  const fields = value as Fields;
  if (schema instanceof z.ZodOptional) return write(schema.unwrap(), value, indent);
  if (schema instanceof z.ZodDiscriminatedUnion) return write(optionFor(schema, fields), value, indent);
  if (schema instanceof z.ZodObject) return joinEntries(fieldEntries(schema, fields, indent), indent);
  if (schema instanceof z.ZodRecord) {
    if (schema.valueType === nodeSchema) return joinEntries(nodeEntries(fields, indent), indent);
    const inner =
      holdsGraphs(schema.valueType) || schema === curveSchema.shape.keys.unwrap() ? deeper(indent) : undefined;
    return joinEntries(sortedEntries(schema.valueType, fields, inner), indent);
  }
  if (!Array.isArray(value)) return joinEntries(sortedEntries(undefined, fields, undefined), undefined);
  const element = schema instanceof z.ZodArray ? schema.element : undefined;
  const isLong = element === trackSchema || (element instanceof z.ZodObject && 'mappings' in element.shape);
  const inner = isLong ? deeper(indent) : undefined;
  const items = value.map((item) => write(element, item, inner));
  return join('[', items, ']', element instanceof z.ZodObject ? indent : undefined);
}

function optionFor(union: z.ZodDiscriminatedUnion, fields: Fields): Schema | undefined {
  const key = union.def.discriminator;
  return union.options.find((option) => option instanceof z.ZodObject && option.shape[key].value === fields[key]);
}

/** Graphs and assets take many lines. Anything else in a map takes one. */
function holdsGraphs(schema: Schema): boolean {
  return schema === assetSchema || (schema instanceof z.ZodObject && 'nodes' in schema.shape);
}

/** Each node takes one line, except a timeline, which takes one for each key so that edits to its curves merge. */
function nodeEntries(nodes: Fields, indent: Indent): Entry[] {
  return Object.entries(nodes)
    .map(([id, node]): Entry => {
      const isTimeline = (node as Fields).type === TIMELINE_NODE && timelineNodeSchema.safeParse(node).success;
      return [id, isTimeline ? write(timelineNodeSchema, node, deeper(indent)) : write(nodeSchema, node, undefined)];
    })
    .sort(byKey);
}

/** Known keys in the schema's order, then unknown ones sorted. */
function fieldEntries({ shape }: z.ZodObject, fields: Fields, indent: Indent): Entry[] {
  const known = Object.entries<Schema>(shape).flatMap(([key, schema]): Entry[] => {
    if (fields[key] === undefined) return [];
    const text = write(schema, fields[key], deeper(indent));
    return canLeaveOut(key, schema, text) ? [] : [[key, text]];
  });
  const unknown = Object.entries(fields).filter(([key]) => !Object.hasOwn(shape, key));
  return [...known, ...sortedEntries(undefined, Object.fromEntries(unknown), undefined)];
}

function canLeaveOut(key: string, schema: Schema, text: string): boolean {
  // A literal is the user's own value, and whether it is the default depends on its type.
  if (!(schema instanceof z.ZodOptional) || schema.unwrap() instanceof z.ZodLazy) return false;
  return ['false', '""', '[]', '{}', JSON.stringify(lookup(DEFAULTS, key))].includes(text);
}

function sortedEntries(schema: Schema | undefined, fields: Fields, indent: Indent): Entry[] {
  return Object.entries(fields)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]): Entry => [key, write(schema, value, indent)])
    .sort(byKey);
}

/** By code unit, which does not depend on the machine's language. */
function byKey([a]: Entry, [b]: Entry): number {
  return Number(a > b) - Number(a < b);
}

function deeper(indent: Indent): Indent {
  return indent === undefined ? undefined : indent + STEP;
}

function joinEntries(entries: readonly Entry[], indent: Indent): string {
  const colon = indent === undefined ? ':' : ': ';
  const items = entries.map(([key, text]) => JSON.stringify(key) + colon + text);
  return join('{', items, '}', indent);
}

function join(open: string, items: readonly string[], close: string, indent: Indent): string {
  if (indent === undefined || items.length === 0) return open + items.join(',') + close;
  return `${open}\n${items.map((item) => indent + STEP + item).join(',\n')}\n${indent}${close}`;
}
