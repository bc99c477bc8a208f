"""The rows in $ROWS, filtered by django-filter under REST framework and django-tables2."""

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
    INSTALLED_APPS=["django_tables2", "django_filters"],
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
from django_filters import rest_framework as filtering
from rest_framework import filters, generics, pagination, serializers

ROWS = json.loads(os.environ["ROWS"])


class Tree(models.Model):
    id = models.IntegerField(primary_key=True)
    name = models.TextField()
    kind = models.TextField()
    note = models.TextField()
    height = models.IntegerField()
    planted = models.DateField()

    class Meta:
        app_label = "trees"
        ordering = ["id"]


class TreeFilter(filtering.FilterSet):
    name = filtering.CharFilter(lookup_expr="icontains")
    kind = filtering.CharFilter()
    note = filtering.MultipleChoiceFilter(choices=[(row["note"], row["note"]) for row in ROWS])
    height = filtering.RangeFilter()
    # DateFromToRangeFilter would read planted_after and planted_before.
    planted_min = filtering.DateFilter("planted", "gte")
    planted_max = filtering.DateFilter("planted", "lte")


class TreeSerializer(serializers.ModelSerializer):
    class Meta:
        model = Tree
        fields = "__all__"


class Pages(pagination.PageNumberPagination):
    page_size = 20
    page_size_query_param = "page_size"


class TreeList(generics.ListAPIView):
    queryset = Tree.objects.all()
    serializer_class = TreeSerializer
    pagination_class = Pages
    filter_backends = [filtering.DjangoFilterBackend, filters.SearchFilter, filters.OrderingFilter]
    search_fields = ["name", "kind"]
    # The page comes from another port.
    default_response_headers = {"Access-Control-Allow-Origin": "*"}


class WithFilterSet(TreeList):
    filterset_class = TreeFilter


class WithLookups(TreeList):
    filterset_fields = {
        "name": ["icontains"],
        "kind": ["exact", "in"],
        "note": ["exact", "in"],
        "height": ["gte", "lte"],
        "planted": ["gte", "lte"],
    }


class TreeTable(tables.Table):
    class Meta:
        model = Tree
        fields = ["name", "kind", "height", "planted"]


PAGE = Template("""{% load django_tables2 %}<!doctype html>
<link rel="icon" href="data:,">
<script src="/dist/x-pager.min.js"></script>
<x-table server id="trees" navigation="push" dialect="django-tables2" search-param="q"
         total="{{ table.paginator.count }}">
  {{ controls|safe }}
  {% render_table table %}
  <x-pager summary></x-pager>
</x-table>""")


def table_page(request):
    trees = TreeFilter(request.GET, Tree.objects.all()).qs
    for word in request.GET.get("q", "").split():
        trees = trees.filter(models.Q(name__icontains=word) | models.Q(kind__icontains=word))
    table = TreeTable(trees)
    tables.RequestConfig(request, paginate={"per_page": 10}).configure(table)
    return HttpResponse(PAGE.render(RequestContext(request, {"table": table, "controls": os.environ["CONTROLS"]})))


urlpatterns = [
    path("lookups", WithLookups.as_view()),
    path("filterset", WithFilterSet.as_view()),
    path("table", table_page),
    path("dist/<path:path>", serve, {"document_root": Path(__file__).resolve().parents[4] / "dist"}),
]


class Server(ThreadingMixIn, WSGIServer):
    daemon_threads = True


with connection.schema_editor() as editor:
    editor.create_model(Tree)
Tree.objects.bulk_create(Tree(**row) for row in ROWS)

server = make_server("127.0.0.1", 0, get_wsgi_application(), Server)
print(f"http://127.0.0.1:{server.server_port}/", flush=True)
server.serve_forever()
