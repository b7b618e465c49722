import { createRequire } from 'node:module';
import { build, cliEntry, install, isBuilt } from './workspace.mjs';

if (!isBuilt()) {
  console.error('wordkit: installing and building; later runs skip this');
  install();
  build();
}

// npm runs scripts from the project root, but file arguments are relative to the user's folder.
process.chdir(process.env.INIT_CWD ?? process.cwd());
createRequire(import.meta.url)(cliEntry);
