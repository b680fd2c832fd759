"""Start with: python3 examples/django/server.py"""

import os
import secrets
from pathlib import Path

from django.conf import settings
from django.core.management import execute_from_command_line
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import path
from django.views.decorators.csrf import ensure_csrf_cookie
from django.views.decorators.http import require_POST
from django.views.static import serve

HERE = Path(__file__).resolve().parent

settings.configure(
    ALLOWED_HOSTS=["127.0.0.1", "localhost"],
    SECRET_KEY=secrets.token_hex(),
    ROOT_URLCONF=__name__,
    MIDDLEWARE=["django.middleware.csrf.CsrfViewMiddleware"],
    TEMPLATES=[
        {
            "BACKEND": "django.template.backends.django.DjangoTemplates",
            "DIRS": [HERE / "templates"],
            # In a project, Django finds the tags by itself in any app's templatetags package.
            "OPTIONS": {"libraries": {"app_buttons": "templatetags.app_buttons"}},
        }
    ],
)

tasks = {1: "Write", 2: "Review", 3: "Ship"}


@ensure_csrf_cookie
def index(request: HttpRequest) -> HttpResponse:
    # With ?cookie the page has no host, and the token comes from Django's cookie.
    return render(request, "tasks.html", {"tasks": tasks, "has_host": "cookie" not in request.GET})


@require_POST
def add(request: HttpRequest) -> HttpResponse:
    tasks[max(tasks, default=0) + 1] = request.POST["title"]
    return redirect("index")


@require_POST
def delete(request: HttpRequest, task_id: int) -> HttpResponse:
    tasks.pop(task_id, None)
    return redirect("index")


urlpatterns = [
    path("", index, name="index"),
    path("tasks/", add, name="add"),
    path("tasks/<int:task_id>/delete/", delete, name="delete"),
    path("dist/<path:path>", serve, {"document_root": HERE.parent.parent / "dist"}),
]

if __name__ == "__main__":
    address = f"127.0.0.1:{os.environ.get('PORT', 3002)}"
    execute_from_command_line(["server.py", "runserver", "--noreload", address])
