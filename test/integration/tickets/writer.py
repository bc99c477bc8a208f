"""Adds a waiting ticket to the database every 50 ms, until it is stopped."""

import sqlite3
import sys
import time

database = sqlite3.connect(sys.argv[1], timeout=60, isolation_level=None)
while True:
    database.execute(
        "insert into tickets_ticket (title, status, opened, minutes) values ('New', 'waiting', '2030-01-01 00:00:00', 1)"
    )
    time.sleep(0.05)
