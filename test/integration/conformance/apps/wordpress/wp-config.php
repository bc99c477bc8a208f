<?php
// A site that talks to nothing but its own database.
define('DB_HOST', 'localhost:' . getenv('DATABASE_SOCKET'));
define('DB_NAME', 'trees');
define('DB_USER', 'root');
define('DB_PASSWORD', '');
define('DB_CHARSET', 'utf8mb4');
define('WP_HOME', 'http://' . ($_SERVER['HTTP_HOST'] ?? '127.0.0.1'));
define('WP_SITEURL', WP_HOME);
define('DISABLE_WP_CRON', true);
define('AUTOMATIC_UPDATER_DISABLED', true);
define('WP_HTTP_BLOCK_EXTERNAL', true);
$table_prefix = 'wp_';

require_once ABSPATH . 'wp-includes/plugin.php';
// WP_HTTP_BLOCK_EXTERNAL still lets a site call its own host.
add_filter('pre_http_request', fn () => new WP_Error('blocked', 'This site makes no requests.'));
// Curled quotes would make the titles differ from the other servers' names.
add_filter('run_wptexturize', '__return_false');

require_once ABSPATH . 'wp-settings.php';
