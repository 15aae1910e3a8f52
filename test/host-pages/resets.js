import preflight from '../../node_modules/tailwindcss/preflight.css?raw';

export const RESETS = {
  "Tailwind's preflight": `@layer theme, base, components, utilities; @layer base { ${preflight} }`,
  'a reset in no layer': `${preflight} * { margin: 0; padding: 0; border: 0; outline: 0 }`,
};
