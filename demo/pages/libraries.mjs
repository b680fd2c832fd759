import { tokenField } from '../layout.mjs';
import { slowly } from '../slow.mjs';

// htmx leaves an error response unshown, unless it is told otherwise.
const HTMX_CONFIG = `<meta name="htmx-config" content='{"responseHandling":[{"code":".*","swap":true}]}'>`;

function routes(title, head) {
  const path = `/${title.toLowerCase()}`;
  const page = (token) => ({
    title,
    head: `${head}<script src="${path}.js"></script>`,
    lead: `${title} carries this form, and the page does not reload. Press twice: the server gets one request.`,
    body: `
      <form class="card" action="${path}" method="post" hx-boost="true" hx-push-url="false">
        ${tokenField(token)}
        <label class="field">Note <input name="note" value="Hello" required></label>
        <div class="actions">
          <app-button id="save" name="outcome" value="save">Slow save</app-button>
          <app-button id="failing" name="outcome" value="fail" variant="secondary">Failing save</app-button>
          <app-button-to id="confirm" action="${path}" method="delete" variant="danger"
            confirm-title="Delete the note?" confirm="This cannot be undone." confirm-label="Delete">Delete</app-button-to>
        </div>
      </form>`,
  });

  return {
    [`GET ${path}`]: ({ token }) => ({ page: page(token) }),
    [`POST ${path}`]: ({ fields, token }) =>
      slowly(
        fields.get('outcome') === 'fail'
          ? { status: 422, page: page(token), notice: 'The save failed. Try again.' }
          : { redirect: path, notice: `Saved “${fields.get('note')}”.` },
      ),
    [`DELETE ${path}`]: () => ({ redirect: path, notice: 'Deleted the note.' }),
  };
}

export function libraries() {
  return { ...routes('Turbo', ''), ...routes('htmx', HTMX_CONFIG) };
}
