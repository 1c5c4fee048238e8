import { FolderOpen, Gamepad2, X } from 'lucide-react';
import { useEffect, useState, type ReactElement } from 'react';
import type { RecentProject, Sample } from '#authoring/host-protocol.ts';
import { useShortcuts } from '../commands/keyboard.ts';
import { Button, IconButton } from '../controls/Button.tsx';
import { useNativeMenu } from '../desktop/native-menu.ts';
import { host } from '../host-client.ts';
import logo from '../logo.svg';
import { useSession } from '../state/session.ts';
import { orShowFailure } from './host-failure.tsx';
import { importCommand, newProjectCommand, openProjectCommand } from './project-commands.ts';
import { openProject, openSample } from './session-actions.ts';
import './project.css';

const START_COMMANDS = [newProjectCommand, openProjectCommand, importCommand];

export function StartScreen(): ReactElement {
  const version = useSession((state) => state.hostInfo?.version);
  useShortcuts(START_COMMANDS);
  useNativeMenu(START_COMMANDS);
  return (
    <main className="start">
      <header className="start-side">
        <img src={logo} alt="" width={56} height={56} />
        <h1>Wirework</h1>
        <p className="muted">Make games by wiring nodes.</p>
        <div className="start-actions">
          {START_COMMANDS.map(({ id, icon, title, run }, index) => (
            <Button key={id} icon={icon} variant={index === 0 ? 'primary' : 'normal'} onClick={run}>
              {title}
            </Button>
          ))}
        </div>
        {version && <p className="start-version">Version {version}</p>}
      </header>
      {version && (
        <div className="start-lists">
          <Samples />
          <RecentProjects />
        </div>
      )}
    </main>
  );
}

function Samples(): ReactElement | undefined {
  const [samples, setSamples] = useState<readonly Sample[]>();
  useEffect(() => void orShowFailure('The samples could not be listed', host.samples()).then(setSamples), []);
  if (!samples?.length) return undefined;
  return (
    <section aria-label="Samples">
      <h2>Samples</h2>
      <div className="start-samples">
        {samples.map(({ id, name, description }) => (
          <button key={id} type="button" className="start-sample" aria-label={name} onClick={() => openSample(id)}>
            <Gamepad2 strokeWidth={1.5} />
            <strong>{name}</strong>
            <span className="muted">{description}</span>
          </button>
        ))}
      </div>
    </section>
  );
}

function RecentProjects(): ReactElement {
  const [projects, setProjects] = useState<readonly RecentProject[]>();
  const show = async (request: Promise<readonly RecentProject[]>): Promise<void> =>
    setProjects(await orShowFailure('Recent projects could not be listed', request));
  useEffect(() => void show(host.recentProjects()), []);
  return (
    <section aria-label="Recent Projects">
      <h2>Recent Projects</h2>
      {projects?.length === 0 && (
        <p className="start-empty">
          Projects that you open will be listed here. Start with New Project, or try a sample.
        </p>
      )}
      {projects?.map(({ name, path, openedAt, missing }) => (
        <div key={path} className="start-recent">
          <button type="button" aria-label={name} disabled={missing} onClick={() => openProject(path)}>
            <FolderOpen strokeWidth={1.5} />
            <span className="spacer truncate">
              <strong>{name}</strong>
              <small className="truncate">{path}</small>
            </span>
            <span className="muted">
              {missing ? 'Moved or deleted' : new Date(openedAt).toLocaleDateString(undefined, { dateStyle: 'medium' })}
            </span>
          </button>
          <IconButton
            icon={X}
            label={`Remove ${name} from this list`}
            onClick={() => show(host.forgetRecentProject(path))}
          />
        </div>
      ))}
    </section>
  );
}
