"""Start with: python3 examples/flask/server.py"""

import json
import os
import secrets
from pathlib import Path

from flask import Flask, render_template, request
from flask_wtf.csrf import CSRFProtect

app = Flask(__name__, static_folder=Path(__file__).resolve().parents[2] / "dist")
app.secret_key = secrets.token_hex()
CSRFProtect(app)


@app.get("/")
def edit():
    return render_template("post.html")


@app.post("/posts/<int:id>")
@app.post("/tags/<int:id>/delete")
def report(id):
    """Answers with what Flask made of the request."""
    fields = {name: value for name, value in request.form.items() if name != "csrf_token"}
    text = f"{request.method} {request.path} {json.dumps(fields, separators=(',', ':'))}"
    return text, {"Content-Type": "text/plain"}


if __name__ == "__main__":
    app.run("127.0.0.1", int(os.environ.get("PORT", 3003)))
