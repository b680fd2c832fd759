import { createElement, useEffect } from 'react';
import { hydrateRoot } from 'react-dom/client';

window.React = { createElement, useEffect, hydrateRoot };
