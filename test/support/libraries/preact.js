import * as preact from 'preact';

window.Preact = preact;
