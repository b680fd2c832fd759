import { createInertiaApp, Form } from '@inertiajs/react';
import { createElement as h } from 'react';
import { createRoot } from 'react-dom/client';

/** Renders Inertia's `<Form>` around the markup, in `<main id="app">`. */
window.renderForm = (action, markup) =>
  createInertiaApp({
    page: { component: 'Page', props: { errors: {} }, url: location.pathname, version: null },
    resolve: () => () =>
      h(
        Form,
        { action, method: 'post' },
        h('div', { dangerouslySetInnerHTML: { __html: markup } }),
      ),
    setup: ({ el, App, props }) => createRoot(el).render(h(App, props)),
    progress: false,
  });
