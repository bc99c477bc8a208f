"""The trees in $TREES, paged by Django REST framework and django-tables2 with their stock classes."""

import json
import os
from pathlib import Path
from socketserver import ThreadingMixIn
from wsgiref.simple_server import WSGIServer, make_server

import django
from django.conf import settings

settings.configure(
    SECRET_KEY="for tests only",
    ALLOWED_HOSTS=["127.0.0.1"],
    ROOT_URLCONF=__name__,
    MIDDLEWARE=[f"{__name__}.cors"],
    INSTALLED_APPS=["django_tables2"],
    # One database in memory, shared by the server's threads.
    DATABASES={"default": {"ENGINE": "django.db.backends.sqlite3", "NAME": "file:trees?mode=memory&cache=shared"}},
    TEMPLATES=[
        {
            "BACKEND": "django.template.backends.django.DjangoTemplates",
            "APP_DIRS": True,
            "OPTIONS": {"context_processors": ["django.template.context_processors.request"]},
        }
    ],
    REST_FRAMEWORK={
        "DEFAULT_AUTHENTICATION_CLASSES": [],
        "DEFAULT_RENDERER_CLASSES": ["rest_framework.renderers.JSONRenderer"],
        "UNAUTHENTICATED_USER": None,
    },
)
django.setup()

# These read the settings as they are imported.
import django_tables2 as tables
from django.core.wsgi import get_wsgi_application
from django.db import connection, models
from django.http import HttpResponse
from django.template import RequestContext, Template
from django.urls import path
from django.views.static import serve
from rest_framework import filters, generics, pagination, serializers


class Tree(models.Model):
    id = models.IntegerField(primary_key=True)
    name = models.TextField()
    kind = models.TextField()
    height = models.IntegerField()

    class Meta:
        app_label = "trees"
        ordering = ["id"]


class TreeSerializer(serializers.ModelSerializer):
    class Meta:
        model = Tree
        fields = "__all__"


class TreeList(generics.ListAPIView):
    queryset = Tree.objects.all()
    serializer_class = TreeSerializer
    filter_backends = [filters.SearchFilter, filters.OrderingFilter]
    search_fields = ["name", "kind"]
    ordering = ["id"]


def api(paginator, **options):
    return TreeList.as_view(pagination_class=type("Paginator", (paginator,), options))


class TreeTable(tables.Table):
    class Meta:
        model = Tree
        fields = ["name", "kind", "height"]


PAGE = Template("""{% load django_tables2 %}<!doctype html>
<link rel="icon" href="data:,">
<script src="/dist/x-pager.min.js"></script>
<x-table server id="trees" navigation="push" dialect="django-tables2" search-param="q"
         size-param="per_page" total="{{ table.paginator.count }}">
  <x-filter><form><input type="search" name="q" value="{{ search }}"></form></x-filter>
  {% render_table table %}
  <x-sortable-th field="kind, name">Kind, then name</x-sortable-th>
  <x-pager summary page-sizes="10 25"></x-pager>
</x-table>""")


def table_page(request):
    search = request.GET.get("q", "")
    table = TreeTable(Tree.objects.filter(kind__icontains=search))
    tables.RequestConfig(request, paginate={"per_page": 10}).configure(table)
    return HttpResponse(PAGE.render(RequestContext(request, {"table": table, "search": search})))


def cors(get_response):
    """The API tests serve their page from another port."""

    def middleware(request):
        response = get_response(request)
        response["Access-Control-Allow-Origin"] = "*"
        return response

    return middleware


sized = {"page_size": 20, "page_size_query_param": "page_size"}
urlpatterns = [
    path("api/page", api(pagination.PageNumberPagination, **sized)),
    path("api/page-capped", api(pagination.PageNumberPagination, **sized, max_page_size=8)),
    path("api/page-fixed", api(pagination.PageNumberPagination, page_size=20)),
    path("api/offset", api(pagination.LimitOffsetPagination)),
    path("api/offset-capped", api(pagination.LimitOffsetPagination, max_limit=8)),
    path("api/cursor", api(pagination.CursorPagination, **sized)),
    path("api/cursor-capped", api(pagination.CursorPagination, **sized, max_page_size=8)),
    path("table", table_page),
    path("dist/<path:path>", serve, {"document_root": Path(__file__).resolve().parents[2] / "dist"}),
]


class Server(ThreadingMixIn, WSGIServer):
    daemon_threads = True


with connection.schema_editor() as editor:
    editor.create_model(Tree)
Tree.objects.bulk_create(Tree(**tree) for tree in json.loads(os.environ["TREES"]))

server = make_server("127.0.0.1", 0, get_wsgi_application(), Server)
print(f"http://127.0.0.1:{server.server_port}/", flush=True)
server.serve_forever()
