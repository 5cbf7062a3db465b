-- Tables for a new host, on PostgreSQL. pbs.yaml in this folder holds the queries that read them.
--
-- To delete an entry, set its data to NULL. Polling cannot see a row that is gone.

CREATE FUNCTION set_last_updated() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    NEW.last_updated = clock_timestamp();
    RETURN NEW;
END
$$;

CREATE TABLE accounts (
    id           varchar(255) PRIMARY KEY,
    data         jsonb,
    last_updated timestamptz NOT NULL
);
CREATE INDEX ON accounts (last_updated);
CREATE TRIGGER set_last_updated BEFORE INSERT OR UPDATE ON accounts
    FOR EACH ROW EXECUTE FUNCTION set_last_updated();

CREATE TABLE stored_requests (
    id           varchar(255) PRIMARY KEY,
    data         jsonb,
    last_updated timestamptz NOT NULL
);
CREATE INDEX ON stored_requests (last_updated);
CREATE TRIGGER set_last_updated BEFORE INSERT OR UPDATE ON stored_requests
    FOR EACH ROW EXECUTE FUNCTION set_last_updated();

CREATE TABLE stored_imps (
    id           varchar(255) PRIMARY KEY,
    data         jsonb,
    last_updated timestamptz NOT NULL
);
CREATE INDEX ON stored_imps (last_updated);
CREATE TRIGGER set_last_updated BEFORE INSERT OR UPDATE ON stored_imps
    FOR EACH ROW EXECUTE FUNCTION set_last_updated();

CREATE TABLE stored_responses (
    id           varchar(255) PRIMARY KEY,
    data         jsonb,
    last_updated timestamptz NOT NULL
);
CREATE INDEX ON stored_responses (last_updated);
CREATE TRIGGER set_last_updated BEFORE INSERT OR UPDATE ON stored_responses
    FOR EACH ROW EXECUTE FUNCTION set_last_updated();
