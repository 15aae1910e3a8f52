// `import 'cutelit/jsx'`
import { adoptPlainTags } from './plain-tags.js';

adoptPlainTags();
