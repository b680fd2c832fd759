import * as lit from 'lit';
import { repeat } from 'lit/directives/repeat.js';

window.Lit = { ...lit, repeat };
