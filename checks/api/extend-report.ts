// `pnpm api`
import { currentLines, extend, REPORT } from './report.js';

const { added, broken } = extend(REPORT, currentLines());
if (broken.length === 0) {
  for (const line of added) console.log(`+ ${line}`);
  console.log(`Lines added to checks/api/report.txt: ${added.length}`);
} else {
  for (const line of broken) console.error(`- ${line}`);
  console.error('Users may rely on these lines, which no longer hold, so nothing was added.');
  console.error('See "What is released keeps working" in CONTRIBUTING.md.');
  process.exitCode = 1;
}
