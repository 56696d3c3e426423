import 'dragwell';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import '../common/board.css';
import './dashboard.css';
import { Dashboard } from './Dashboard';

createRoot(document.getElementById('app')!).render(
  <StrictMode>
    <Dashboard />
  </StrictMode>,
);
