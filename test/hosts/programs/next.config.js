import { fileURLToPath } from 'node:url';

// Next.js itself is installed two folders above the copy that is built.
const root = fileURLToPath(new URL('../..', import.meta.url));

export default { cacheComponents: true, turbopack: { root } };
