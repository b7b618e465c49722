// `pnpm api`
import { currentLines, extend, REPORT } from './report.js';

const { added, broken } = extend(REPORT, currentLines());
for (const line of added) console.log(`+ ${line}`);
console.log(`Lines added to checks/api/report.txt: ${added.length}`);
if (broken.length > 0) {
  console.error('\nUsers may rely on these lines, which no longer hold. See CONTRIBUTING.md.');
  for (const line of broken) console.error(`- ${line}`);
  process.exitCode = 1;
}
