#!/usr/bin/env node
import { run } from './program.js';

process.exitCode = run(process.argv.slice(2));
// All output is written by now, except to a Windows console, and winding down takes milliseconds.
if (process.platform !== 'win32') process.exit();
