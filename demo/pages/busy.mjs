const LEAD =
  'While a button spins, press it as often as you like: the server’s count goes up by one.';

const DELETE = `
  <app-button-to id="confirm" action="/project" method="delete" variant="danger"
    confirm-title="Delete this project?" confirm="Its files and its history go with it."
    confirm-label="Delete">Delete project</app-button-to>`;
const RESTORE =
  '<app-button-to id="restore" action="/project" method="put" variant="secondary">Restore project</app-button-to>';

const body = (hasProject) => `
  <div class="card list">
    <div class="row"><span>A save that takes its time</span>
      <app-button-to id="slow" action="/slow" busy-label="Saving">Slow save</app-button-to></div>
    <div class="row"><span>A save that the server rejects</span>
      <app-button-to id="failing" action="/failing" variant="secondary">Failing save</app-button-to></div>
    <div class="row"><span>A slow file, whose cookie frees the button</span>
      <app-button-to id="download" action="/report" variant="secondary">Download</app-button-to></div>
    <div class="row"><span>${hasProject ? 'A question first' : 'The project is deleted'}</span>
      ${hasProject ? DELETE : RESTORE}</div>
  </div>`;

const HEAD = '<script src="/demo/scripts/busy.js" defer></script>';

export function busy(work) {
  let hasProject = true;

  const back = (flash) => ({ redirect: '/busy', ...flash });
  return {
    'GET /busy': () => ({
      page: { title: 'Busy and confirm', lead: LEAD, head: HEAD, body: body(hasProject) },
    }),
    'POST /slow': () => work(back({ notice: 'Saved.' })),
    'POST /failing': () => work(back({ error: 'The save failed, as this one always does.' })),
    'POST /report': () =>
      work({
        body: 'invoice,total\n101,303\n',
        headers: {
          'content-type': 'text/csv',
          'content-disposition': 'attachment; filename="report.csv"',
          'set-cookie': 'app_button_done=1; Path=/',
        },
      }),
    'DELETE /project': () => {
      hasProject = false;
      return back({ notice: 'Deleted the project.', focus: 'restore' });
    },
    'PUT /project': () => {
      hasProject = true;
      return back({ notice: 'Restored the project.', focus: 'confirm' });
    },
  };
}
