import { createDemo } from './app.mjs';
import { listen } from './listen.mjs';

listen(createDemo());
