-- Tables for a new host, on MySQL or MariaDB. pbs.yaml in this folder holds the queries that read them.
--
-- To delete an entry, set its data to NULL. Polling cannot see a row that is gone.

CREATE TABLE accounts (
    id           varchar(255) COLLATE utf8mb4_bin PRIMARY KEY,
    data         json,
    last_updated timestamp(6) NOT NULL DEFAULT CURRENT_TIMESTAMP(6) ON UPDATE CURRENT_TIMESTAMP(6),
    INDEX (last_updated)
) CHARACTER SET utf8mb4;

CREATE TABLE stored_requests (
    id           varchar(255) COLLATE utf8mb4_bin PRIMARY KEY,
    data         json,
    last_updated timestamp(6) NOT NULL DEFAULT CURRENT_TIMESTAMP(6) ON UPDATE CURRENT_TIMESTAMP(6),
    INDEX (last_updated)
) CHARACTER SET utf8mb4;

CREATE TABLE stored_imps (
    id           varchar(255) COLLATE utf8mb4_bin PRIMARY KEY,
    data         json,
    last_updated timestamp(6) NOT NULL DEFAULT CURRENT_TIMESTAMP(6) ON UPDATE CURRENT_TIMESTAMP(6),
    INDEX (last_updated)
) CHARACTER SET utf8mb4;

CREATE TABLE stored_responses (
    id           varchar(255) COLLATE utf8mb4_bin PRIMARY KEY,
    data         json,
    last_updated timestamp(6) NOT NULL DEFAULT CURRENT_TIMESTAMP(6) ON UPDATE CURRENT_TIMESTAMP(6),
    INDEX (last_updated)
) CHARACTER SET utf8mb4;
