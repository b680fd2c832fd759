import { createElement as h } from 'react';
import { createRoot } from 'react-dom/client';
import { createMemoryRouter, Form, RouterProvider } from 'react-router';

/** Renders React Router's `<Form>` around the markup. The route's action passes its data on. */
window.renderForm = (address, markup) => {
  const content = h('div', { dangerouslySetInnerHTML: { __html: markup } });
  const route = {
    path: '/',
    element: h(Form, { method: 'post' }, content),
    async action({ request }) {
      const body = new URLSearchParams(await request.formData());
      await fetch(address, { method: request.method, body });
      return null;
    },
  };
  const router = createMemoryRouter([route]);
  createRoot(document.querySelector('main')).render(h(RouterProvider, { router }));
};
