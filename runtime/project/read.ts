// Reads the text or bytes of project files. `file` is only the name by which problems call the source.
import type { z } from 'zod';
import { projectFrom, type ChangedAsset } from './changes.ts';
import type { Parsed } from './decode.ts';
import { childOf, objectFrom, parseDocument, type JsonDocument, type JsonSpan } from './json-document.ts';
import { lookup } from './lookup.ts';
import { assetNameFault } from './names.ts';
import { contentFolderFault, fileNameKey } from './paths.ts';
import type { Problem } from './problem.ts';
import { assetSchema, bundleSchema, FORMAT_VERSION, settingsSchema } from './schema.ts';
import type { Asset, AssetKind, Project, ProjectSettings } from './schema.ts';
import { problemAt, validate } from './validate.ts';
import type { VerbatimAsset } from './write.ts';

export type { Parsed };

export interface LoadedProject {
  /** Everything that could be read. */
  readonly project: Project;
  readonly problems: readonly Problem[];
  /** Assets that exist but could not be read. A save leaves them alone, so their names are taken. */
  readonly unreadable: readonly string[];
}

export interface ParsedBundle extends Parsed<Project> {
  /** The assets that are missing from the value because they are broken. `writeBundle` can put them back. */
  readonly unreadable: readonly VerbatimAsset[];
}

export interface ParsedSettings extends Parsed<ProjectSettings> {
  readonly newerFormat?: boolean;
}

export const ASSET_KINDS: readonly AssetKind[] = assetSchema.options.map((option) => option.shape.kind.value);

/** Reads JSON of any shape, such as a copied selection, with the tolerance and the messages of project files. */
export function parseJson<T>(schema: z.ZodType<T>, source: string | Uint8Array, file: string): Parsed<T> {
  const { value: document, problems } = parseDocument(source, file);
  return document ? validate(schema, document, document.root) : { problems };
}

export function parseAsset(source: string | Uint8Array, file: string): Parsed<Asset> {
  const { value: document, problems } = parseDocument(source, file);
  return document ? validateAsset(document, document.root) : { problems };
}

export function parseSettings(source: string | Uint8Array, file: string): ParsedSettings {
  const { value: document, problems } = parseDocument(source, file);
  if (!document) return { problems };
  const newer = newerFormatProblem(document);
  if (newer) return { problems: [newer], newerFormat: true };
  const misplaced = childOf(document.root, 'assets') ?? childOf(document.root, 'folders');
  if (!misplaced) return validate(settingsSchema, document, document.root);
  const message = `Only a bundle has "${misplaced.key}". A project's folder keeps each asset in a file below content/.`;
  return { problems: [problemAt(document, misplaced, message)] };
}

/** A broken asset is reported and left out, so there can be both a value and problems. */
export function parseBundle(source: string | Uint8Array, file: string): ParsedBundle {
  const { value: document, problems } = parseDocument(source, file, 2);
  if (!document) return { problems, unreadable: [] };
  const newer = newerFormatProblem(document);
  if (newer) return { problems: [newer], unreadable: [] };
  const frame = validate(bundleSchema, document, withoutAssets(document));
  if (!frame.value) return { problems: frame.problems, unreadable: [] };

  const { assets: _assets, folders, ...settings } = frame.value;
  const assets: ChangedAsset[] = [];
  const unreadable: VerbatimAsset[] = [];
  const assetProblems: Problem[] = [];
  const taken = new Map<string, string>();
  for (const span of childOf(document.root, 'assets')!.children) {
    const name = String(span.key);
    const folder = lookup(folders, name) ?? '';
    const fault = claimAssetName(name, folder, taken, `"${name}"`);
    const parsed = fault ? { problems: [problemAt(document, span, fault)] } : validateAsset(document, span);
    if ('value' in parsed && parsed.value) assets.push({ name, folder, asset: parsed.value });
    else unreadable.push({ name, folder, text: document.text.slice(span.valueStart, span.end) });
    assetProblems.push(...parsed.problems.map((problem) => ({ ...problem, asset: name })));
  }
  return { value: projectFrom(settings, assets), problems: assetProblems, unreadable };
}

/** Says why an asset cannot have this name and folder. If it can, notes in `taken` that `owner` has the name. */
export function claimAssetName(
  name: string,
  folder: string,
  taken: Map<string, string>,
  owner: string,
): string | undefined {
  const nameFault = assetNameFault(name);
  if (nameFault) return `"${name}" cannot be an asset's name. ${nameFault}`;
  const folderFault = contentFolderFault(folder);
  if (folderFault) return `"${folder}" cannot be an asset's folder. ${folderFault}`;
  const other = taken.get(fileNameKey(name));
  if (other) return `The name "${name}" is taken by ${other}. Asset names must differ by more than case: rename one.`;
  taken.set(fileNameKey(name), owner);
  return undefined;
}

export function assetKindFault(kind: unknown): string | undefined {
  if (ASSET_KINDS.some((known) => known === kind)) return undefined;
  const cause = typeof kind === 'string' ? `"${kind}" is an unknown kind of asset` : 'An asset needs a "kind"';
  return `${cause}. The kinds are: ${ASSET_KINDS.join(', ')}.`;
}

function validateAsset(document: JsonDocument, span: JsonSpan): Parsed<Asset> {
  const kind = childOf(span, 'kind');
  const fault = assetKindFault(kind?.value);
  return fault ? { problems: [problemAt(document, kind ?? span, fault)] } : validate(assetSchema, document, span);
}

function newerFormatProblem(document: JsonDocument): Problem | undefined {
  const format = childOf(document.root, 'format');
  if (typeof format?.value !== 'number' || format.value <= FORMAT_VERSION) return undefined;
  const message = `The project has format ${format.value}, which is newer than this Wirework's format ${FORMAT_VERSION}. Update Wirework to open it.`;
  return problemAt(document, format, message);
}

/** The bundle with its map of assets emptied, since each asset is checked by itself. */
function withoutAssets({ root, text }: JsonDocument): JsonSpan {
  const isObject = (span: JsonSpan): boolean => text[span.valueStart] === '{';
  if (!isObject(root)) return root;
  const children = root.children.map((span) =>
    span.key === 'assets' && isObject(span) ? { ...span, value: {}, children: [] } : span,
  );
  return { ...root, children, value: objectFrom(children) };
}
