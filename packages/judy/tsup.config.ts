import { library } from '../../tsup.base.js';

export default library({
  index: 'src/index.ts',
  l: 'src/l/index.ts',
  1: 'src/1/index.ts',
});
