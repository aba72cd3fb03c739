import { createRoot } from 'react-dom/client';
import { App } from './app.tsx';
import { listenForCommands } from './state/keys.ts';
import { start } from './state/start.ts';
import './styles/index.css';

const root = document.getElementById('root');
if (root) createRoot(root).render(<App />);
listenForCommands();
start();
