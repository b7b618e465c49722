import { library } from '../../tsup.base.js';

export default library({
  index: 'src/index.ts',
  l: 'src/l/index.ts',
  1: 'src/1/index.ts',
  sl: 'src/sl/index.ts',
  hs: 'src/hs/index.ts',
  'l-lean': 'src/l/lean.ts',
  'sl-lean': 'src/sl/lean.ts',
  'hs-lean': 'src/hs/lean.ts',
});
