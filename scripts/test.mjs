import { build, install, pnpm } from './workspace.mjs';

install();
build();
pnpm(['run', 'check']);
