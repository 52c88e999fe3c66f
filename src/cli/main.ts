#!/usr/bin/env node
import { EXIT, inform } from './output.js';
import { run } from './run.js';

// A reader that has seen enough, such as `head`, closes the pipe; that is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') return;
  inform(`the result cannot be written: ${error.message}`);
  process.exit(EXIT.trouble);
});

process.exitCode = await run(process.argv.slice(2));
