import { execFileSync } from 'node:child_process';
import { join } from 'node:path';

export type Git = (...args: string[]) => string;

/** Commits the folder to the branch `main` of a new repository, in which the user's own settings play no part. */
export function startRepository(folder: string): Git {
  const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith('GIT_'));
  const env = {
    ...Object.fromEntries(inherited),
    GIT_CONFIG_GLOBAL: join(folder, '.git', 'none'),
    GIT_CONFIG_NOSYSTEM: '1',
  };
  const identity = ['-c', 'user.name=Test', '-c', 'user.email=test@example.test'];
  const git: Git = (...args) =>
    execFileSync('git', [...identity, ...args], { cwd: folder, env, encoding: 'utf8', stdio: 'pipe' });
  git('init', '--initial-branch=main');
  git('add', '.');
  git('commit', '--message=Start');
  return git;
}
