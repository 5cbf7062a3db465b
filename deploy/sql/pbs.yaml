# Reads the tables of postgres.sql or mysql.sql. The queries suit both.
# Give the password in PBS_ACCOUNTS_DATABASE_CONNECTION_PASSWORD, and likewise
# for STORED_REQUESTS and STORED_RESPONSES.

accounts:
  database:
    # For MySQL or MariaDB: driver mysql and, if the server's time zone is not
    # UTC, query_string: time_zone=%27%2B00%3A00%27
    connection: &database {driver: postgres, host: localhost, dbname: bidgate, user: bidgate}
    fetcher:
      query: SELECT id, data FROM accounts WHERE id IN $ACCOUNT_ID_LIST
    initialize_caches:
      query: SELECT id, data FROM accounts
    poll_for_updates:
      refresh_rate_seconds: 5
      query: SELECT id, data FROM accounts WHERE last_updated > $LAST_UPDATED
  in_memory_cache: &cache {type: lru, ttl_seconds: 3600}

stored_requests:
  database:
    connection: *database
    fetcher:
      query: >
        SELECT id, data, 'request' FROM stored_requests WHERE id IN $REQUEST_ID_LIST
        UNION ALL
        SELECT id, data, 'imp' FROM stored_imps WHERE id IN $IMP_ID_LIST
      amp_query: SELECT id, data FROM stored_requests WHERE id IN $REQUEST_ID_LIST
    poll_for_updates:
      refresh_rate_seconds: 5
      query: >
        SELECT id, data, 'request' FROM stored_requests WHERE last_updated > $LAST_UPDATED
        UNION ALL
        SELECT id, data, 'imp' FROM stored_imps WHERE last_updated > $LAST_UPDATED
      amp_query: SELECT id, data FROM stored_requests WHERE last_updated > $LAST_UPDATED
  in_memory_cache: *cache

stored_responses:
  database:
    connection: *database
    fetcher:
      query: SELECT id, data FROM stored_responses WHERE id IN $ID_LIST
    poll_for_updates:
      refresh_rate_seconds: 5
      query: SELECT id, data FROM stored_responses WHERE last_updated > $LAST_UPDATED
  in_memory_cache: *cache
