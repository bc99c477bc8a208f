<?php
// The rows in $ROWS, paged by Laravel's three paginators. Laravel has no filters of its own, so those are written here.

// Laravel 8 is older than Debian's PHP.
error_reporting(E_ALL & ~E_DEPRECATED);

require 'Illuminate/Database/autoload.php';
require 'Illuminate/Pagination/autoload.php';
require 'Illuminate/Http/autoload.php';

use Illuminate\Container\Container;
use Illuminate\Database\Capsule\Manager;
use Illuminate\Database\Eloquent\Model;
use Illuminate\Http\Request;
use Illuminate\Pagination\PaginationState;

$request = Request::capture();
$app = new Container();
$app->instance('request', $request);
PaginationState::resolveUsing($app);

$manager = new Manager();
$manager->addConnection(['driver' => 'sqlite', 'database' => ':memory:']);
$manager->bootEloquent();
$database = $manager->getConnection();
$database->statement('create table trees (id integer primary key, name, kind, note, height integer, planted)');
$database->table('trees')->insert(json_decode(getenv('ROWS'), true));

function answer(int $status, $body): never
{
    http_response_code($status);
    header('Content-Type: application/json');
    header('Access-Control-Allow-Origin: *');
    exit(json_encode($body));
}

// In Laravel 8 the plain query builder's cursors go back to the wrong rows. Eloquent's do not.
class Tree extends Model {}

$trees = Tree::query();
$contains = fn ($column, $text) => $trees->whereRaw("instr(lower($column), lower(?))", [$text]);

foreach ($request->query('filter', []) as $name => $text) {
    match ($name) {
        'search' => array_map(fn ($word) => $contains("name || ' ' || kind", $word), explode(' ', $text)),
        'name' => $contains('name', $text),
        // One value is sent as it is, commas and all, so the text may be a value or a list.
        'kind', 'note' => $trees->whereIn($name, Tree::where($name, $text)->exists() ? [$text] : explode(',', $text)),
        'height_min', 'planted_min' => $trees->where(substr($name, 0, -4), '>=', $text),
        'height_max', 'planted_max' => $trees->where(substr($name, 0, -4), '<=', $text),
        default => answer(400, ['message' => "The filter $name is not allowed."]),
    };
}
foreach (array_filter(explode(',', $request->query('sort', ''))) as $term) {
    $trees->orderBy(ltrim($term, '-'), $term[0] === '-' ? 'desc' : 'asc');
}
$trees->orderBy('id');

$size = (int) $request->query('per_page', 15);
match ($request->path()) {
    'paginate' => answer(200, $trees->paginate($size)->withQueryString()),
    'simple' => answer(200, $trees->simplePaginate($size)->withQueryString()),
    'cursor' => answer(200, $trees->cursorPaginate($size)->withQueryString()),
    default => answer(404, ['message' => 'Not found.']),
};
