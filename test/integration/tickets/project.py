"""A project as `startproject` makes it, around the app of docs/django.md, which the test has written to $PROJECT."""

import json
import os
import sys
from pathlib import Path
from socketserver import ThreadingMixIn
from wsgiref.simple_server import WSGIServer, make_server

import django
from django.conf import settings

sys.path.insert(0, os.environ["PROJECT"])

settings.configure(
    SECRET_KEY="for tests only",
    ALLOWED_HOSTS=["127.0.0.1"],
    ROOT_URLCONF=__name__,
    LOGIN_URL="/login",
    USE_TZ=True,
    TIME_ZONE="UTC",
    DEFAULT_AUTO_FIELD="django.db.models.BigAutoField",
    INSTALLED_APPS=[
        "django.contrib.auth",
        "django.contrib.contenttypes",
        "django.contrib.sessions",
        "django.contrib.messages",
        "rest_framework",
        "django_filters",
        "tickets",
    ],
    MIDDLEWARE=[
        "django.middleware.security.SecurityMiddleware",
        "django.contrib.sessions.middleware.SessionMiddleware",
        "django.middleware.csrf.CsrfViewMiddleware",
        "django.contrib.auth.middleware.AuthenticationMiddleware",
        "django.contrib.messages.middleware.MessageMiddleware",
    ],
    DATABASES={"default": {"ENGINE": "django.db.backends.sqlite3", "NAME": os.environ["DATABASE"]}},
    TEMPLATES=[
        {
            "BACKEND": "django.template.backends.django.DjangoTemplates",
            "APP_DIRS": True,
            "OPTIONS": {"context_processors": ["django.contrib.messages.context_processors.messages"]},
        }
    ],
)
django.setup()

# These read the settings as they are imported.
from django.contrib.auth import login
from django.contrib.auth.models import User
from django.core.management import call_command
from django.core.wsgi import get_wsgi_application
from django.db import connection, transaction
from django.http import HttpResponse
from django.shortcuts import redirect
from django.urls import include, path
from django.views.static import serve


def log_in(request):
    login(request, User.objects.get())
    return redirect(request.GET["next"])


urlpatterns = [
    path("", include("tickets.urls")),
    path("login", log_in),
    path("favicon.ico", lambda request: HttpResponse(status=204)),
    path("static/<path:path>", serve, {"document_root": Path(__file__).resolve().parents[3] / "dist"}),
]


class Server(ThreadingMixIn, WSGIServer):
    daemon_threads = True


call_command("migrate", run_syncdb=True, verbosity=0)
User.objects.create(username="reader")
with connection.cursor() as cursor:
    # Readers and a writer then do not wait for each other.
    cursor.execute("pragma journal_mode = wal")
    with transaction.atomic():
        tickets = json.loads(Path(os.environ["TICKETS"]).read_text())
        cursor.executemany("insert into tickets_ticket (id, title, status, opened, minutes) values (%s, %s, %s, %s, %s)", tickets)

server = make_server("127.0.0.1", 0, get_wsgi_application(), Server)
print(f"http://127.0.0.1:{server.server_port}/", flush=True)
server.serve_forever()
