import { StrictMode } from 'react';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { App } from './app.tsx';

const holder = document.querySelector('#app')!;
const app = (
  <StrictMode>
    <App />
  </StrictMode>
);
if (holder.firstChild) hydrateRoot(holder, app);
else createRoot(holder).render(app);
