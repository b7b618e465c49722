import { library } from '../../tsup.base.js';

export default library(['src/index.ts', 'src/english.ts', 'src/english-lazy.ts']);
