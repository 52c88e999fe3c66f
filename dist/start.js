import { createRequire as requireFrom } from 'node:module';
const require = requireFrom(import.meta.url);
await require('./launch.cjs').launch(require.resolve('./core.cjs'), 'e4c737cd037dc6df96fbf89c5a684bcb', require);
