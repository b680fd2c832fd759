<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <title>app-buttons on Laravel</title>
    <link rel="icon" href="data:,">
    <link rel="stylesheet" href="/dist/app-buttons.css">
    <script src="/dist/app-buttons.min.js" defer></script>
  </head>
  <body>
    <h1>Edit the post</h1>
    <form action="/posts/1" method="post">
      @csrf
      @method("PATCH")
      <p><label>Title <input name="title" value="Hello" required></label></p>
      <app-button id="save">Save</app-button>
      <app-button id="delete" formmethod="delete" variant="secondary">Delete the post</app-button>
      <app-button-to id="remove" action="/tags/7" method="delete" params='{"why":{"age":3}}' variant="danger">Remove the tag</app-button-to>
    </form>
    <app-form-host>@csrf</app-form-host>
  </body>
</html>
