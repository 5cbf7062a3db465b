package stored

import (
	"cmp"
	"context"
	"net/http"
	"strings"
	"sync"
	"sync/atomic"
	"time"

	"github.com/bidgate/bidgate/internal/config"
	"github.com/bidgate/bidgate/internal/contain"
)

// A remote is one section's database, HTTP services and caches. It is shared
// by the Stores of successive reloads for as long as the section is unchanged.
type remote struct {
	key    string
	cfg    config.Store
	db     *database
	caches [kinds]*cache
	feeds  []*feed
	routes map[string][]*cache

	users    atomic.Int32
	ctx      context.Context // ends when the last user has gone
	cancel   context.CancelFunc
	starting sync.Once
	polling  sync.WaitGroup
	lastLog  atomic.Int64
}

// A lane is the queries and URLs that serve some kinds. stored_requests has a
// second one, for AMP.
type lane struct {
	kinds                  []Kind
	queryKey               string
	fetch, fill, poll      string
	service, events, route string
}

func lanesOf(sec section) []lane {
	cfg, db := &sec.cfg, &sec.cfg.Database
	main := lane{
		kinds: sec.kinds, queryKey: "query", fetch: db.Fetcher.Query, fill: db.Initialize.Query, poll: db.Poll.Query,
		service: cfg.HTTP.Endpoint, events: cfg.HTTPEvents.Endpoint,
		route: cmp.Or(cfg.CacheEvents.Endpoint, "/storedrequests/"+names[sec.kinds[0]].word+"s"),
	}
	if sec.kinds[0] != Request {
		return []lane{main}
	}
	main.kinds, main.route = []Kind{Request, Imp}, "/storedrequests/openrtb2"
	return []lane{main, {
		kinds: []Kind{AMPRequest}, queryKey: "amp_query", fetch: db.Fetcher.AMPQuery, fill: db.Initialize.AMPQuery, poll: db.Poll.AMPQuery,
		service: cfg.HTTP.AMPEndpoint, events: cfg.HTTPEvents.AMPEndpoint, route: "/storedrequests/amp",
	}}
}

// newRemote returns a problem whose key is relative to the section.
func newRemote(sec section, client *http.Client, previous *remote) (*remote, *config.Problem) {
	r := &remote{key: sec.key, cfg: sec.cfg, routes: map[string][]*cache{}}
	lanes := lanesOf(sec)
	if sec.cfg.Database.Connection.Database != "" {
		if problem := checkQueries(lanes); problem != nil {
			return nil, problem
		}
		var err error
		if r.db, err = openDatabase(sec.cfg.Database.Connection); err != nil {
			return nil, &config.Problem{Key: "database.connection", Message: err.Error()}
		}
	}
	r.ctx, r.cancel = context.WithCancel(context.Background())
	for _, l := range lanes {
		r.addLane(l, client)
	}
	for kind, c := range r.caches {
		if c != nil && previous != nil && previous.caches[kind] != nil {
			c.inherit(previous.caches[kind])
		}
	}
	return r, nil
}

func checkQueries(lanes []lane) *config.Problem {
	all := ""
	for _, l := range lanes {
		all += l.fetch + l.fill + l.poll
		var lists []string
		usable := l.fetch == ""
		for _, kind := range l.kinds {
			lists = append(lists, names[kind].list)
			usable = usable || usesList(l.fetch, kind)
		}
		if !usable {
			return &config.Problem{Key: "database.fetcher." + l.queryKey, Message: "must use " + strings.Join(lists, " or ")}
		}
	}
	if all == "" && lanes[0].kinds[0] == Account {
		return &config.Problem{Key: "database.fetcher.query", Message: "is needed to read accounts from the database"}
	}
	return nil
}

func (r *remote) addLane(l lane, client *http.Client) {
	var sources []source
	var feeds []*feed
	if r.db != nil && l.fetch != "" {
		sources = append(sources, &query{r.db, l.fetch})
	}
	if l.service != "" {
		sources = append(sources, &service{client, l.service, r.cfg.HTTP.RepeatIDs})
	}
	if r.db != nil && l.fill+l.poll != "" {
		feeds = append(feeds, r.db.feed(l, &r.cfg.Database, len(sources) > 0))
	}
	if l.events != "" {
		feeds = append(feeds, serviceFeed(client, l.events, &r.cfg.HTTPEvents))
	}
	if len(sources) == 0 && len(feeds) == 0 && !r.cfg.CacheEvents.Enabled {
		return
	}

	var caches []*cache
	for _, kind := range l.kinds {
		r.caches[kind] = newCache(kind, r, sources)
		caches = append(caches, r.caches[kind])
	}
	for _, f := range feeds {
		f.attach(r, caches)
	}
	r.feeds = append(r.feeds, feeds...)
	if r.cfg.CacheEvents.Enabled {
		r.routes[l.route] = caches
	}
}

func (r *remote) start() {
	r.starting.Do(func() {
		var first sync.WaitGroup
		if r.db != nil {
			// Logging in can take longer than a request may wait.
			first.Go(func() {
				ctx, cancel := context.WithTimeout(r.ctx, minFetchTimeout)
				defer cancel()
				if err := contain.Call(func() error { return r.db.pool.PingContext(ctx) }); err != nil {
					r.logFailure(fromDatabase, err)
				}
			})
		}
		for _, f := range r.feeds {
			first.Go(func() {
				f.since = time.Now()
				f.fill()
				r.polling.Go(f.run)
			})
		}
		first.Wait()
	})
}

func (r *remote) release() {
	if r.users.Add(-1) > 0 {
		return
	}
	r.cancel()
	r.polling.Wait()
	if r.db != nil {
		_ = r.db.pool.Close() // Nothing is left to do about a failure.
	}
}
