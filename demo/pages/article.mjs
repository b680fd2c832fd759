import { escape, tokenField } from '../layout.mjs';

const LEAD =
  'One form holds two action buttons, each with fields of its own. None of them reaches Save.';

export function article() {
  let title = 'Buttons that behave';
  let status = 'draft';
  let email = 'editor@example.com';

  const body = (token) => `
    <form class="card" action="/article" method="post">
      ${tokenField(token)}
      <label class="field">Title <input id="title" name="title" value="${escape(title)}" required data-draft></label>
      <div class="row">
        <span>Status: <strong>${escape(status)}</strong></span>
        <app-button-to id="status" action="/article/status" method="put" variant="secondary"
          params='{"article":{"status":"${status === 'draft' ? 'published' : 'draft'}"},"notify":["feed","email"]}'>
          ${status === 'draft' ? 'Publish' : 'Unpublish'}
        </app-button-to>
      </div>
      <div class="row">
        <label class="field">Send a preview to
          <input id="email" form="preview" name="email" type="email" value="${escape(email)}" required data-draft></label>
        <app-button-to id="send" action="/previews" form-id="preview" variant="secondary">
          <input type="hidden" name="format" value="html">Send
        </app-button-to>
      </div>
      <app-button id="save" formmethod="patch">Save</app-button>
    </form>`;

  const back = (notice) => ({ redirect: '/article', notice });
  return {
    'GET /article': ({ token }) => ({ page: { title: 'Article', lead: LEAD, body: body(token) } }),
    'PATCH /article': ({ fields }) => back(`Saved “${(title = fields.get('title'))}”.`),
    'PUT /article/status': ({ fields }) =>
      back(`The status is ${(status = fields.get('article[status]'))}.`),
    'POST /previews': ({ fields }) =>
      back(`A real application would now write to ${(email = fields.get('email'))}.`),
  };
}
