package diff

// A Report says who gains and who loses under the new account.
type Report struct {
	Requests int `json:"requests"` // judged under both accounts
	Changed  int `json:"changed"`  // of those, with any other verdict
	// BasicEnforcement counts the requests whose TCF string's vendor list was not at hand.
	BasicEnforcement int `json:"basic_enforcement"`
	// PassedOver counts other publishers' requests, and log records that are not auctions.
	PassedOver int `json:"passed_over"`
	// BadLines counts the lines that were skipped, and FirstBad holds the first few.
	BadLines int       `json:"bad_lines"`
	FirstBad []BadLine `json:"first_bad_lines"`
	Rows     []Row     `json:"changes"`
}

// A BadLine is one that is no request that the server would take, and no log record.
type BadLine struct {
	Line    int    `json:"line"`
	Message string `json:"message"`
}

// A Row counts the requests in which one activity of one component changes. A
// request alias counts under its bidder.
type Row struct {
	Component string `json:"component"`
	Type      string `json:"type"`
	Activity  string `json:"activity"`
	Requests  int    `json:"requests"` // in which the component takes part
	Gain      Count  `json:"gain"`
	Lose      Count  `json:"lose"`
}

// A Count is a number of requests, and the first of them.
type Count struct {
	Requests int      `json:"requests"`
	Example  *Example `json:"example,omitempty"`
}

// An Example is one request, and why it got each verdict.
type Example struct {
	Line int    `json:"line"`
	Name string `json:"name"` // the code that the request uses
	Old  string `json:"old"`
	New  string `json:"new"`
}
