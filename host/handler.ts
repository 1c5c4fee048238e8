// Everything that the editor asks of the machine goes through one function, in Electron and in a browser alike.
import { join } from 'node:path';
import { API_PATH, ASSET_PARAMETER, EXPORTED_PATH, PROJECT_PARAMETER } from '#authoring/host-protocol.ts';
import type { HostFailure, HostRoute } from '#authoring/host-protocol.ts';
import { lookup } from '#runtime/project/lookup.ts';
import { editorFile } from './editor-files.ts';
import { EditorExports } from './export/editor-exports.ts';
import { GAME_POLICY } from './export/game-page.ts';
import { causeOf, Failure, STATUS } from './failure.ts';
import type { Installation } from './installation.ts';
import { OpenProjects } from './open-projects.ts';
import { locateProject } from './project/locate.ts';
import { routes, type FolderDialog, type RouteContext } from './routes.ts';

export type Handler = (request: Request) => Promise<Response>;

export interface Host {
  readonly handle: Handler;
  /** Opens a project that the user named outside the editor, and gives the query of the page that shows it. */
  queryFor(projectPath?: string, asset?: string): string;
}

const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  // Physics is WebAssembly. This does not allow `eval` or `new Function`.
  "script-src 'self' 'wasm-unsafe-eval'",
  // The docking and menu libraries insert style elements.
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self'",
  "connect-src 'self'",
  // An exported game is tried in a frame.
  "frame-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

const HEADERS = {
  'Content-Security-Policy': CONTENT_SECURITY_POLICY,
  'X-Content-Type-Options': 'nosniff',
  // In a browser, the address holds the token. `no-referrer` would also blank the Origin of the page's own requests.
  'Referrer-Policy': 'same-origin',
  'Cache-Control': 'no-store',
};

export function createHost(installation: Installation, folderDialog?: FolderDialog): Host {
  const projects = new OpenProjects(installation.dataFolder);
  const context = { installation, folderDialog, projects, exports: new EditorExports(installation) };
  return {
    async handle(request) {
      const response = await respond(request, context).catch(failureResponse);
      for (const [name, value] of Object.entries(HEADERS))
        if (!response.headers.has(name)) response.headers.set(name, value);
      return response;
    },
    queryFor(projectPath, asset) {
      if (projectPath === undefined) return '';
      const { id, project, unreadable } = projects.open(locateProject(projectPath));
      const query = new URLSearchParams({ [PROJECT_PARAMETER]: id });
      if (asset !== undefined && lookup(project.assets, asset)) query.set(ASSET_PARAMETER, asset);
      else if (asset !== undefined && !unreadable.includes(asset)) {
        const known = Object.keys(project.assets).join(', ');
        throw new Failure(`The project has no asset called "${asset}". Its assets are: ${known}.`);
      }
      return `?${query}`;
    },
  };
}

export function failureResponse(error: unknown): Response {
  const { status, problems } = error instanceof Failure ? error : { status: 500, problems: [] };
  return Response.json({ message: causeOf(error), problems } satisfies HostFailure, { status });
}

async function respond(request: Request, context: RouteContext): Promise<Response> {
  const path = decodedPath(request.url);
  if (request.method === 'GET' && path.startsWith(EXPORTED_PATH)) return exportedFile(path, context);
  if (request.method === 'GET') return editorFile(join(context.installation.appFolder, 'editor'), path);
  const name = path.startsWith(API_PATH) ? path.slice(API_PATH.length) : '';
  if (request.method !== 'POST' || !isRoute(name)) {
    throw new Failure(`There is no route ${request.method} /${path}.`, { status: STATUS.notFound });
  }
  return Response.json(await answer(name, await request.json().catch(() => undefined), context));
}

function exportedFile(path: string, { exports }: RouteContext): Response {
  const [id = '', ...names] = path.slice(EXPORTED_PATH.length).split('/');
  const response = editorFile(exports.pageOf(id), names.join('/'));
  response.headers.set('Content-Security-Policy', `${GAME_POLICY}; frame-ancestors 'self'`);
  return response;
}

function decodedPath(url: string): string {
  try {
    return decodeURIComponent(new URL(url).pathname.slice(1));
  } catch {
    throw new Failure('The address is malformed.', { status: STATUS.badRequest });
  }
}

function isRoute(name: string): name is HostRoute {
  return Object.hasOwn(routes, name);
}

function answer<Name extends HostRoute>(name: Name, body: unknown, context: RouteContext): unknown {
  const route = routes[name];
  const request = route.request.safeParse(body);
  if (request.success) return route.answer(request.data, context);
  const reasons = request.error.issues.map(({ path, message }) => `${message} (${path.join('.') || 'body'}).`);
  throw new Failure(reasons.join(' '), { status: STATUS.badRequest });
}
