import { escape, tokenField } from '../layout.mjs';

// Both libraries would scroll to the top, and htmx would leave an error response unshown.
const TURBO_CONFIG = '<meta name="turbo-refresh-scroll" content="preserve">';
const HTMX_CONFIG = `<meta name="htmx-config" content='{"scrollIntoViewOnBoost":false,"responseHandling":[{"code":".*","swap":true}]}'>`;

function routes(title, head, work) {
  const path = `/${title.toLowerCase()}`;
  let saved = 'Hello';

  const page = (token, note = saved) => ({
    title,
    head: `${head}<script src="${path}.js"></script>`,
    lead: `${title} carries this form, and the page does not reload. Press twice: the server gets one request.`,
    body: `
      <form class="card" action="${path}" method="post" hx-boost="true" hx-push-url="false">
        ${tokenField(token)}
        <label class="field">Note <input id="note" name="note" value="${escape(note)}" required></label>
        <p id="saved" class="hint">${saved ? `The server has “${escape(saved)}”.` : 'The server has no note.'}</p>
        <div class="actions">
          <app-button id="save" name="outcome" value="save">Slow save</app-button>
          <app-button id="failing" name="outcome" value="fail" variant="secondary">Failing save</app-button>
          <app-button-to id="confirm" action="${path}" method="delete" variant="danger"
            confirm-title="Delete the note?" confirm="This cannot be undone." confirm-label="Delete"
            ${saved ? '' : 'soft-disabled aria-describedby="saved"'}>Delete</app-button-to>
        </div>
      </form>`,
  });

  return {
    [`GET ${path}`]: ({ token }) => ({ page: page(token) }),
    [`POST ${path}`]: ({ fields, token }) => {
      const note = fields.get('note');
      if (fields.get('outcome') === 'fail') {
        const error = 'The save failed, as this one always does.';
        return work({ status: 422, page: page(token, note), error });
      }
      saved = note;
      return work({ redirect: path, notice: `Saved “${note}”.` });
    },
    [`DELETE ${path}`]: () => {
      saved = '';
      return { redirect: path, notice: 'Deleted the note.', focus: 'note' };
    },
  };
}

export const turbo = (work) => routes('Turbo', TURBO_CONFIG, work);
export const htmx = (work) => routes('htmx', HTMX_CONFIG, work);
