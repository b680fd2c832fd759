import * as react from 'react';
import * as dom from 'react-dom';
import * as client from 'react-dom/client';

window.React = { ...react, ...dom, ...client };
