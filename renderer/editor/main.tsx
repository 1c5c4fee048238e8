import './styles/base.css';
import { createRoot } from 'react-dom/client';
import { startSession } from './project/session-actions.ts';
import { App } from './shell/App.tsx';

createRoot(document.getElementById('root')!).render(<App />);
void startSession();
