import { setUpPage } from './workspace.mjs';

const [major, minor] = process.versions.node.split('.').map(Number);
if (major < 20 || major === 21 || minor < { 20: 19, 22: 12 }[major]) {
  console.error(
    `wordkit: Vite builds the page, and needs Node 20.19 or 22.12 or later, not ${process.versions.node}`,
  );
  process.exit(2);
}

setUpPage();
