import { createRequire as requireFrom } from 'node:module';
const require = requireFrom(import.meta.url);
await require('./launch.cjs').launch(require.resolve('./core.cjs'), 'c02df79c6a3eda4b0f38f12f8789cfab', require);
