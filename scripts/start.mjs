import { createRequire } from 'node:module';
import { cliEntry, setUpCli } from './workspace.mjs';

setUpCli();

// npm runs scripts from the project root, but file arguments are relative to the user's folder.
process.chdir(process.env.INIT_CWD ?? process.cwd());
createRequire(import.meta.url)(cliEntry);
