// The one list of examples. It feeds the gallery and its accessibility tests,
// and is a classic script so that the gallery also works when opened as a file.
{
  const COLOURS = ['primary', 'danger', 'success', 'warning'];
  const VARIANTS = ['primary', 'secondary', 'danger', 'success', 'warning', 'ghost', 'link'];
  const capital = (word) => word[0].toUpperCase() + word.slice(1);
  const button = (attributes, word) => `<app-button ${attributes}>${capital(word)}</app-button>`;
  const eachVariant = (attributes) =>
    VARIANTS.map((variant) => button(`variant="${variant}"${attributes}`, variant)).join('\n');
  const eachAppearance = (variant) => {
    const buttons = ['solid', 'outline', 'soft', 'plain'].map((appearance) =>
      button(`variant="${variant}" appearance="${appearance}"`, appearance),
    );
    return `<p>\n  ${buttons.join('\n  ')}\n</p>`;
  };

  const GROUPS = {
    Looks: [
      { title: 'Variants', markup: eachVariant('') },
      {
        title: 'Colours and appearances',
        markup: COLOURS.map(eachAppearance).join('\n'),
      },
      {
        title: 'Sizes',
        markup: ['small', 'medium', 'large']
          .map((size) => button(`size="${size}"`, size))
          .join('\n'),
      },
      {
        title: 'Icons',
        markup: `<app-button icon="plus">New invoice</app-button>
<app-button icon-end="next" variant="secondary">Next</app-button>
<app-button icon="trash" variant="danger" aria-label="Delete"></app-button>
<app-button variant="secondary">
  <svg aria-hidden="true"><use href="#trash"></use></svg> Delete <em>all</em> files
</app-button>
<app-button variant="secondary">
  <img alt="" src="data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 2 2'><circle cx='1' cy='1' r='1' fill='coral'/></svg>">
  An image
</app-button>`,
      },
      {
        title: 'Labels',
        markup: `<app-button label="From an attribute" icon="plus" variant="secondary"></app-button>
<app-button variant="secondary">Delete <em>all</em> drafts</app-button>
<app-button icon="plus">
  Add every selected invoice to the quarterly report for the accountants
</app-button>`,
      },
      {
        title: 'Groups',
        markup: `<div class="app-button-group" role="group" aria-label="Pages">
  <app-button href="#top" variant="secondary" disabled>Newer</app-button>
  <app-button href="#top" variant="secondary">Older</app-button>
</div>

<div class="app-button-group" role="group" aria-label="Review">
  <app-button-to action="/approve" variant="success" appearance="soft">Approve</app-button-to>
  <app-button-to action="/reject" variant="danger" appearance="soft">Reject</app-button-to>
</div>

<div class="app-button-group" role="group" aria-label="Export" data-orientation="vertical">
  <app-button appearance="outline" size="small">PDF</app-button>
  <app-button appearance="outline" size="small">Spreadsheet</app-button>
  <app-button appearance="outline" size="small">Plain text</app-button>
</div>`,
      },
      { title: 'Full width', markup: `<app-button block size="large">Pay now</app-button>` },
      {
        title: 'In running text',
        markup: `<p dir="auto">
  You are signed in.
  <app-button href="#top" appearance="inline">Change your password</app-button> or
  <app-button-to action="/session" method="delete" appearance="inline">log out</app-button-to>.
</p>`,
      },
    ],
    States: [
      { title: 'Busy', markup: eachVariant(' loading') },
      {
        title: 'A spinner beside the label',
        markup: `<app-button loading spinner="start">Saving</app-button>
<app-button loading spinner="start" icon="trash" variant="danger" appearance="soft">
  Deleting
</app-button>
<app-button
  spinner="start"
  icon="plus"
  variant="secondary"
  onclick="this.busyUntil(new Promise((resolve) => setTimeout(resolve, 1500)))"
>
  Try it
</app-button>`,
      },
      { title: 'Disabled', markup: eachVariant(' disabled') },
      {
        title: 'More states',
        markup: `<app-button soft-disabled>Still focusable</app-button>
<app-button loading hide-spinner>Saving…</app-button>`,
      },
    ],
    Selection: [
      {
        title: 'Toggles',
        markup: `<app-button toggle variant="secondary">Off</app-button>
<app-button toggle pressed variant="secondary">On</app-button>
<app-button toggle pressed="mixed" variant="secondary">Mixed</app-button>
<app-button toggle pressed variant="ghost" icon="star">Starred</app-button>
<label class="app-button" data-variant="secondary">
  <input type="checkbox" name="unpaid" checked> A checkbox
</label>`,
      },
      {
        title: 'A segmented control',
        markup: `<div class="app-button-group" role="radiogroup" aria-label="Period">
  <label class="app-button" data-variant="secondary">
    <input type="radio" name="period" value="day" checked> Day
  </label>
  <label class="app-button" data-variant="secondary">
    <input type="radio" name="period" value="week"> Week
  </label>
  <label class="app-button" data-variant="secondary">
    <input type="radio" name="period" value="month"> Month
  </label>
</div>`,
      },
      {
        title: 'The current page',
        markup: `<nav class="app-button-group" aria-label="Layout">
  <app-button href="#top" variant="secondary" aria-current="page">List</app-button>
  <app-button href="#top" variant="secondary">Board</app-button>
  <app-button href="#top" variant="secondary">Calendar</app-button>
</nav>`,
      },
    ],
    'Menus and tooltips': [
      {
        title: 'A menu',
        markup: `<app-button type="button" popovertarget="invoice-menu" variant="secondary" caret>
  Invoice
</app-button>

<div id="invoice-menu" class="app-button-menu" popover>
  <app-button href="#top" icon="edit">Edit</app-button>
  <app-button-to action="/invoices/7/copies" icon="plus">Duplicate</app-button-to>
  <hr>
  <app-button-to action="/invoices/7" method="delete" icon="trash" variant="danger" confirm="Delete it?">
    Delete
  </app-button-to>
</div>`,
      },
      {
        title: 'A split button',
        markup: `<div class="app-button-group" role="group" aria-label="Publishing">
  <app-button-to action="/posts/7/publish">Publish</app-button-to>
  <app-button type="button" popovertarget="publish-menu" caret aria-label="More"></app-button>
</div>

<div id="publish-menu" class="app-button-menu" popover>
  <app-button-to action="/posts/7/schedule">Publish tomorrow</app-button-to>
  <app-button-to action="/posts/7/archive">Archive</app-button-to>
</div>`,
      },
      {
        title: 'Tooltips',
        markup: `<div class="app-button-group" role="group" aria-label="Text style">
  <app-button toggle pressed variant="secondary" icon="bold" tooltip="Bold"></app-button>
  <app-button toggle variant="secondary" icon="italic" tooltip="Italic"></app-button>
  <app-button toggle variant="secondary" icon="underline" tooltip="Underline"></app-button>
</div>

<app-button soft-disabled tooltip="Add a title first">Publish</app-button>`,
      },
    ],
    Actions: [
      {
        title: 'Links and actions',
        markup: `<app-button href="#top">A link</app-button>
<app-button href="#top" disabled>A disabled link</app-button>
<app-button-to action="/cards/7" method="delete" variant="danger">Remove</app-button-to>`,
      },
      {
        title: 'The confirm dialog',
        markup: `<app-button-to
  action="/projects/7"
  method="delete"
  variant="danger"
  confirm-title="Delete this project?"
  confirm="Its files and its history go with it. This cannot be undone."
  confirm-label="Delete project"
>
  Delete project
</app-button-to>

<app-button-to
  action="/releases/7"
  variant="secondary"
  confirm-title="Publish version 2.0?"
  confirm="Everyone who follows the project gets an email."
  confirm-label="Publish"
  confirm-variant="success"
  cancel-label="Not yet"
>
  Publish
</app-button-to>

<app-button-to action="/reminders" variant="secondary" confirm="Send a reminder now?">
  Just a question
</app-button-to>`,
      },
      {
        title: 'Your own control',
        markup: `<app-button variant="secondary"><button type="button">Works with no script</button></app-button>
<app-button><input type="submit" value="An input"></app-button>
<a class="app-button" data-variant="success" data-appearance="soft" href="#top">Just the class</a>`,
      },
    ],
    Themes: [
      {
        title: 'Ghost on a coloured band',
        markup: `<div style="background: #1b2a4a; color: #fff; padding: 0.5rem; border-radius: 0.75rem">
  <app-button variant="ghost" icon="plus">Invite</app-button>
  <app-button variant="ghost">Dismiss</app-button>
</div>`,
      },
      {
        title: 'A variant from one token',
        markup: `<style>
  [variant='grape'] { --app-button-bg: rebeccapurple }
  [variant='sun'] { --app-button-bg: gold }
</style>

${['grape', 'sun'].map(eachAppearance).join('\n')}`,
      },
      {
        title: 'A two-colour theme',
        markup: `<style>
  .harbour { display: flex; flex-wrap: wrap; gap: 0.75rem }
  .harbour { --app-button-accent: #0b6b62; --app-button-danger: #b4440e; --app-button-radius: 2rem }

  @supports (color: light-dark(red, tan)) {
    .harbour {
      --app-button-accent: light-dark(#0b6b62, #5eead4);
      --app-button-danger: light-dark(#b4440e, #fdba74);
    }
  }
</style>

<div class="harbour">
  <app-button>Publish</app-button>
  <app-button appearance="soft">Preview</app-button>
  <app-button toggle pressed variant="secondary">Pinned</app-button>
  <app-button variant="danger">Delete</app-button>
  <app-button variant="danger" appearance="outline">Unpublish</app-button>
</div>`,
      },
      {
        title: 'A dialog in your colours',
        markup: `<style>
  .midnight {
    --app-dialog-bg: #1b2a4a;
    --app-dialog-radius: 1.5rem;
    --app-dialog-backdrop: #1b2a4a99;
  }
</style>

<app-button-to
  class="midnight"
  action="/trips/7/booking"
  confirm-title="Book the night train?"
  confirm="You can cancel for free until the day before."
  confirm-label="Book"
>
  Book
</app-button-to>`,
      },
    ],
    Recipes: [
      {
        title: "Recipe: a table row's actions",
        markup: `<style>
  .invoices { width: 100%; border-block: 1px solid #8886; border-spacing: 0 0.5rem }
  .invoices th { text-align: start }
  .invoices td { text-align: end }
</style>

<table class="invoices">
  <tr>
    <th scope="row">Invoice 1042</th>
    <td>
      <app-button href="#top" appearance="plain" size="small">Edit</app-button>
      <app-button-to
        action="/invoices/1042"
        method="delete"
        confirm="Delete invoice 1042?"
        confirm-label="Delete"
        variant="danger"
        appearance="plain"
        size="small"
        icon="trash"
      >
        Delete
      </app-button-to>
    </td>
  </tr>
</table>`,
      },
      {
        title: "Recipe: a dialog's footer",
        markup: `<style>
  .rename { position: static; max-width: 26rem; margin: 0; padding: 0.25rem 1.25rem 1.25rem }
  .rename { border: 1px solid #8886; border-radius: 0.75rem }
  .dialog-footer { display: flex; flex-wrap: wrap; justify-content: end; gap: 0.5rem }
  .dialog-footer > :first-child { margin-inline-end: auto }
  .dialog-footer > div { display: flex; gap: inherit }
</style>

<dialog open class="rename" aria-label="Rename the project">
  <form action="/projects/7" method="post">
    <p>Rename “Apollo” to “Artemis”? Links to the old name will keep working.</p>
    <div class="dialog-footer">
      <app-button-to action="/projects/7" method="delete" variant="danger" appearance="plain">
        Delete
      </app-button-to>
      <div>
        <app-button type="button" variant="secondary" onclick="this.closest('dialog').close()">
          Cancel
        </app-button>
        <app-button>Rename</app-button>
      </div>
    </div>
  </form>
</dialog>`,
      },
      {
        title: 'Recipe: a nav with Log out',
        markup: `<style>
  .site-nav { display: flex; flex-wrap: wrap; gap: 0.25rem; width: 100% }
  .site-nav > :last-child { margin-inline-start: auto }
</style>

<nav class="site-nav" aria-label="Account">
  <app-button href="#top" variant="ghost" aria-current="page">Projects</app-button>
  <app-button href="#top" variant="ghost">Team</app-button>
  <app-button-to action="/session" method="delete" variant="ghost">Log out</app-button-to>
</nav>`,
      },
    ],
  };

  globalThis.EXAMPLES = Object.entries(GROUPS).flatMap(([group, examples]) =>
    examples.map((example) => ({ group, ...example })),
  );
}
