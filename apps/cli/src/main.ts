#!/usr/bin/env node
import { loadProgram } from './bundle.js';

loadProgram()
  .run(process.argv.slice(2))
  .then((code) => {
    // All output is written by now, except to a Windows console, and winding down takes milliseconds.
    if (process.platform !== 'win32') process.exit(code);
    process.exitCode = code;
  });
