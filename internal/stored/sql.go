package stored

import (
	"bytes"
	"cmp"
	"context"
	"database/sql"
	"errors"
	"fmt"
	"maps"
	"regexp"
	"strconv"
	"strings"
	"time"

	"github.com/jackc/pgx/v5/pgconn"

	"github.com/bidgate/bidgate/internal/config"
)

const fromDatabase = "the database"

type database struct {
	pool *sql.DB
	// numbered says that placeholders are $1, $2 and not ?.
	numbered bool
}

var parameter = regexp.MustCompile(`\$(?:(?:ACCOUNT_|REQUEST_|IMP_)?ID_LIST|LAST_UPDATED)\b`)

// usesList reports whether a template asks for ids of a kind.
func usesList(template string, kind Kind) bool { return strings.Contains(template, names[kind].list) }

// expand replaces a template's parameters with placeholders. Values never
// become part of the text. Lists other than the one named are left empty.
func (db *database) expand(template, name string, values []any) (text string, args []any) {
	text = parameter.ReplaceAllStringFunc(template, func(found string) string {
		if found != name {
			return "(NULL)"
		}
		marks := make([]string, len(values))
		for i, value := range values {
			args, marks[i] = append(args, value), "?"
			if db.numbered {
				marks[i] = "$" + strconv.Itoa(len(args))
			}
		}
		if name == "$LAST_UPDATED" {
			return marks[0]
		}
		return "(" + strings.Join(marks, ", ") + ")"
	})
	return text, args
}

// each runs a query that selects id, data and, optionally, type.
func (db *database) each(ctx context.Context, text string, args []any, emit func(event)) error {
	rows, err := db.pool.QueryContext(ctx, text, args...)
	if err != nil {
		return err
	}
	defer rows.Close()
	columns, err := rows.Columns()
	if err != nil {
		return err
	}
	if len(columns) != 2 && len(columns) != 3 {
		return fmt.Errorf("the query selects %d columns; want id, data and type", len(columns))
	}
	for rows.Next() {
		var e event
		if err := rows.Scan([]any{&e.id, &e.data, &e.word}[:len(columns)]...); err != nil {
			return err
		}
		if len(e.data) == 0 || bytes.Equal(e.data, []byte("null")) {
			e.data = nil
		}
		emit(e)
	}
	return rows.Err()
}

// A query is a template that fetches by id.
type query struct {
	db       *database
	template string
}

func (*query) String() string { return fromDatabase }

func (q *query) fetch(ctx context.Context, kind Kind, ids []string) (map[string][]byte, error) {
	found := make(map[string][]byte, len(ids))
	if !usesList(q.template, kind) {
		return found, nil
	}
	values := make([]any, len(ids))
	for i, id := range ids {
		values[i] = id
	}
	text, args := q.db.expand(q.template, names[kind].list, values)
	err := q.db.each(ctx, text, args, func(e event) {
		// Only requests and imps share a query, so only they need a type.
		if e.word == "" || e.word == names[kind].word || kind == Account || kind == Response {
			found[e.id] = e.data
		}
	})
	switch {
	case !isBadID(err):
		return found, err
	case len(ids) == 1:
		return found, nil
	}
	// One id that the column cannot hold must not hide the others.
	for i := range ids {
		one, err := q.fetch(ctx, kind, ids[i:i+1])
		if err != nil {
			return nil, err
		}
		maps.Copy(found, one)
	}
	return found, nil
}

// isBadID reports whether PostgreSQL refused a parameter, as it does when the
// column is a uuid or a number and the id is not. The same error code with no
// parameter in its context is about the data, and is a real failure.
func isBadID(err error) bool {
	pgErr, ok := errors.AsType[*pgconn.PgError](err)
	return ok && strings.HasPrefix(pgErr.Code, "22") && strings.Contains(pgErr.Where, "parameter $")
}

func (db *database) feed(l lane, cfg *config.StoreDatabase, canFetch bool) *feed {
	f := &feed{
		origin: fromDatabase, interval: time.Duration(cfg.Poll.RefreshRateSeconds) * time.Second,
		allTimeout: feedTimeout(cfg.Initialize.TimeoutMS), changedTimeout: feedTimeout(cfg.Poll.TimeoutMS),
	}
	run := func(ctx context.Context, text string, args []any, emit func(event)) error {
		var untyped error
		err := db.each(ctx, text, args, func(e event) {
			if l.kinds[0] == Account || l.kinds[0] == Response {
				e.word = ""
			} else if e.word == "" && len(l.kinds) > 1 {
				untyped = errors.New("a query that lists stored requests or imps must select their type: 'request' or 'imp'")
			}
			emit(e)
		})
		return cmp.Or(err, untyped)
	}
	if l.poll != "" {
		f.changed = func(ctx context.Context, since time.Time, emit func(event)) error {
			text, args := db.expand(l.poll, "$LAST_UPDATED", []any{since})
			return run(ctx, text, args, emit)
		}
	}
	if l.fill != "" {
		f.all = func(ctx context.Context, emit func(event)) error { return run(ctx, l.fill, nil, emit) }
	} else if !canFetch {
		// Polling is the only way in, so it must start from the beginning.
		f.all = func(ctx context.Context, emit func(event)) error { return f.changed(ctx, time.Unix(1, 0).UTC(), emit) }
	}
	return f
}
