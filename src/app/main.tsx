import { createRoot } from 'react-dom/client';
import '../views/theme.css';
import './base.css';
import { App } from './App.tsx';
import { followAddress } from './explorer/address.ts';
import { followTheme } from './theme.ts';

followTheme();
// Before React draws anything, so that the worker starts at once.
followAddress();
createRoot(document.getElementById('root')!).render(<App />);
