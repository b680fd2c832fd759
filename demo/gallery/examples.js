// The one list of examples. It feeds the gallery and its accessibility tests,
// and is a classic script so that the gallery also works when opened as a file.
{
  const COLOURS = ['primary', 'danger', 'success', 'warning'];
  const VARIANTS = ['primary', 'secondary', 'danger', 'success', 'warning', 'ghost', 'link'];
  const capital = (word) => word[0].toUpperCase() + word.slice(1);
  const button = (attributes, word) => `<app-button ${attributes}>${capital(word)}</app-button>`;
  const eachVariant = (attributes) =>
    VARIANTS.map((variant) => button(`variant="${variant}"${attributes}`, variant)).join('\n');
  const eachAppearance = (variant) =>
    ['solid', 'outline', 'soft', 'plain']
      .map((appearance) => button(`variant="${variant}" appearance="${appearance}"`, appearance))
      .join('\n');

  const icon = (id, path) =>
    `<symbol id="${id}" viewBox="0 0 20 20"><path d="${path}" fill="none" stroke="currentColor" stroke-width="1.7" stroke-linecap="round" stroke-linejoin="round"/></symbol>`;

  globalThis.SPRITE = `<svg style="display: none">
    ${icon('plus', 'M10 4v12M4 10h12')}
    ${icon('trash', 'M3.5 5.5h13M8 3h4M5.5 5.5l.7 11.5h7.6l.7-11.5M8.5 9v5M11.5 9v5')}
    ${icon('chevron', 'M5.5 8l4.5 4.5L14.5 8')}
    ${icon('bold', 'M6 4h4.5a3 3 0 0 1 0 6H6zM6 10h5.5a3 3 0 0 1 0 6H6z')}
    ${icon('italic', 'M8.5 4H15M5 16h6.5M11.8 4L8.2 16')}
    ${icon('underline', 'M6 3.5V9a4 4 0 0 0 8 0V3.5M5 16h10')}
  </svg>`;

  // `layout` is a class of gallery.css.
  const GROUPS = {
    Looks: [
      { title: 'Variants', markup: eachVariant('') },
      {
        title: 'Colours and appearances',
        layout: 'grid',
        markup: COLOURS.map(eachAppearance).join('\n\n'),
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
<app-button icon-end="chevron" variant="secondary">More</app-button>
<app-button icon="trash" variant="danger" aria-label="Delete"></app-button>
<app-button variant="secondary">
  <svg aria-hidden="true"><use href="#trash"></use></svg> Delete <em>all</em> files
</app-button>
<app-button variant="secondary"><img src="avatar.svg" alt=""> An image</app-button>
<app-button variant="secondary">
  <i class="fa-solid fa-star" aria-hidden="true"></i> Font Awesome
</app-button>
<app-button variant="secondary">
  <i class="bi bi-star" aria-hidden="true"></i> Bootstrap Icons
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
      { title: 'Pressed', markup: eachVariant(' toggle pressed') },
      {
        title: 'More states',
        markup: `<app-button toggle variant="secondary">Off</app-button>
<app-button toggle pressed="mixed" variant="secondary">Mixed</app-button>
<app-button soft-disabled>Still focusable</app-button>
<app-button loading hide-spinner>Saving…</app-button>`,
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
        layout: 'grid',
        markup: `<style>
  [variant='grape'] { --app-button-bg: rebeccapurple }
  [variant='sun'] { --app-button-bg: gold }
</style>

${['grape', 'sun'].map(eachAppearance).join('\n\n')}`,
      },
      {
        title: 'A two-colour theme',
        markup: `<style>
  .harbour { --app-button-accent: #0b6b62; --app-button-danger: #b4440e; --app-button-radius: 2rem }

  @supports (color: light-dark(red, tan)) {
    .harbour {
      --app-button-accent: light-dark(#0b6b62, #5eead4);
      --app-button-danger: light-dark(#b4440e, #fdba74);
    }
  }
</style>

<div class="harbour actions">
  <app-button>Publish</app-button>
  <app-button appearance="soft">Preview</app-button>
  <app-button variant="secondary">Save draft</app-button>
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
        markup: `<table>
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
        title: 'Recipe: a toolbar of toggles',
        markup: `<div class="app-button-group" role="group" aria-label="Text style">
  <app-button toggle pressed variant="secondary" icon="bold" aria-label="Bold"></app-button>
  <app-button toggle variant="secondary" icon="italic" aria-label="Italic"></app-button>
  <app-button toggle variant="secondary" icon="underline" aria-label="Underline"></app-button>
</div>`,
      },
      {
        title: 'Recipe: a split button',
        markup: `<style>
  .menu { padding: 0.25rem; border: 1px solid #8886; border-radius: 0.75rem }
  .menu-item {
    padding: 0.5rem 0.75rem;
    border: 0;
    border-radius: 0.5rem;
    background: none;
    font: inherit;
    text-align: start;
    cursor: pointer;
  }
  .menu-item:hover { background: #8883 }

  /* Elsewhere the menu opens in the middle of the window. */
  @supports (position-area: block-end) {
    .menu {
      margin: 0.25rem 0;
      position-area: block-end span-inline-end;
      position-try: flip-block, flip-inline, flip-block flip-inline;
    }
  }
</style>

<div class="app-button-group" role="group" aria-label="Publishing">
  <app-button-to action="/posts/7/publish">Publish</app-button-to>
  <app-button type="button" popovertarget="more" icon="chevron" aria-label="More"></app-button>
</div>

<div id="more" class="menu" popover>
  <app-button-to action="/posts/7/schedule" block unstyled spinner="start" control-class="menu-item">
    Publish tomorrow
  </app-button-to>
  <app-button-to action="/posts/7/archive" block unstyled spinner="start" control-class="menu-item">
    Archive
  </app-button-to>
</div>`,
      },
      {
        title: "Recipe: a dialog's footer",
        markup: `<style>
  .dialog-footer { display: flex; flex-wrap: wrap; justify-content: end; gap: 0.5rem }
  .dialog-footer > :first-child { margin-inline-end: auto }
  .dialog-footer > div { display: flex; gap: inherit }
</style>

<dialog open aria-label="Rename the project">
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
  <app-button href="#top" appearance="soft" aria-current="page">Projects</app-button>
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
