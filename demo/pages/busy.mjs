import { slowly } from '../slow.mjs';

const LEAD = "Press as often as you like: the server's count goes up by one.";

const BODY = `
  <div class="card list">
    <div class="row"><span>A save that takes its time</span>
      <app-button-to id="slow" action="/slow" busy-label="Saving">Slow save</app-button-to></div>
    <div class="row"><span>A save that the server rejects</span>
      <app-button-to id="failing" action="/failing" variant="secondary">Failing save</app-button-to></div>
    <div class="row"><span>A slow file, whose cookie frees the button</span>
      <app-button-to id="download" action="/report" variant="secondary">Download</app-button-to></div>
    <div class="row"><span>A question first</span>
      <app-button-to id="confirm" action="/project" method="delete" variant="danger"
        confirm-title="Delete this project?" confirm="Its files and its history go with it. This cannot be undone."
        confirm-label="Delete">Delete project</app-button-to></div>
  </div>`;

export function busy() {
  const page = { title: 'Busy and confirm', lead: LEAD, body: BODY };
  return {
    'GET /busy': () => ({ page }),
    'POST /slow': () => slowly({ redirect: '/busy', notice: 'Saved.' }),
    'POST /failing': () => slowly({ status: 500, page, notice: 'The save failed. Try again.' }),
    'POST /report': () =>
      slowly({
        body: 'invoice,total\n101,303\n',
        headers: {
          'content-type': 'text/csv',
          'content-disposition': 'attachment; filename="report.csv"',
          'set-cookie': 'app_button_done=1; Path=/',
        },
      }),
    'DELETE /project': () => ({ redirect: '/busy', notice: 'Deleted the project.' }),
  };
}
