import cutelit from 'cutelit/vite';

export default { plugins: [cutelit()] };
