import { createRequire as requireFrom } from 'node:module';
const require = requireFrom(import.meta.url);
await require('./launch.cjs').launch(require.resolve('./core.cjs'), 'a219e6a344e68ac01014e1c726f9f8bc', require);
