// Runs in a frame under a strict content security policy, and tells the test what it saw.
import { sanitize } from '../../packages/util/sanitize.ts';

const violations = [];
addEventListener('securitypolicyviolation', (event) => violations.push(event.violatedDirective));
document.body.append(sanitize('<style>p{color:red}</style><p style="color:blue">text</p>'));
const { color } = getComputedStyle(document.querySelector('p'));
setTimeout(() => parent.postMessage({ color, violations }), 100);
