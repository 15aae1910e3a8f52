import { entrypoint, QLabel } from 'cutelit';

entrypoint({ title: 'Function', size: [240, 60] })(async () => {
  const hour = await Promise.resolve(new Date().getHours());
  const greeting = new QLabel(hour < 12 ? 'Good morning' : 'Good day');
  greeting.margin = 12;
  return greeting;
});
