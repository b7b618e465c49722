import { library } from '../../tsup.base.js';

export default library({
  index: 'src/index.ts',
  l: 'src/l/index.ts',
  1: 'src/1/index.ts',
  sl: 'src/sl/index.ts',
  hs: 'src/hs/index.ts',
});
