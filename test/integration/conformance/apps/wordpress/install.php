<?php
// Installs the site in the first argument, with the rows in the second as its only posts.
[, $site, $json] = $argv;
define('WP_INSTALLING', true);

// These two replace WordPress's own, which send mail and add sample posts.
function wp_new_blog_notification() {}
function wp_install_defaults() {}

require "$site/wp-load.php";
require ABSPATH . 'wp-admin/includes/upgrade.php';

wp_install('Trees', 'admin', 'admin@example.invalid', false, '', wp_generate_password());
wp_set_current_user(1);

/** The page's controls are written before the site exists, so a term's id is given, not chosen by WordPress. */
function term(int $id, string $taxonomy): array
{
    global $wpdb;
    $wpdb->replace($wpdb->terms, ['term_id' => $id, 'name' => "term-$id", 'slug' => "term-$id"]);
    $wpdb->replace($wpdb->term_taxonomy, ['term_taxonomy_id' => $id, 'term_id' => $id, 'taxonomy' => $taxonomy, 'description' => '']);
    return [$id];
}

foreach (json_decode($json) as $row) {
    wp_insert_post(wp_slash([
        'post_status' => 'publish',
        'post_title' => $row->name,
        'post_content' => $row->kind,
        'post_date' => "$row->planted 12:00:00",
        'post_category' => term($row->category, 'category'),
        'tags_input' => term($row->tag, 'post_tag'),
    ]));
}
