package server

import (
	"sync/atomic"
	"testing"
	"time"
)

func TestWhoIsRefusedAfterAWait(t *testing.T) {
	const onTime, late = false, true
	for name, c := range map[string]struct {
		probes            []bool
		sinceMS, waitedMS int
		inFlight          int64
		refused           bool
	}{
		"a crowd, within the bound":      {nil, 0, 99, crowd() + 1, false},
		"a crowd, past it":               {nil, 0, 101, crowd() + 1, true},
		"a few, on a slow machine":       {nil, 0, 5000, crowd(), false},
		"after one pause":                {[]bool{late}, 0, 99, crowd() + 1, false},
		"after two pauses":               {[]bool{late, onTime, late}, 0, 99, crowd() + 1, false},
		"in an overload, a short wait":   {[]bool{late, late}, 0, 24, crowd() + 1, false},
		"in an overload, a longer one":   {[]bool{late, late}, 0, 26, 1, true},
		"while shedding keeps it down":   {[]bool{late, late, onTime, onTime}, 900, 26, 1, true},
		"a second after the last delay":  {[]bool{late, late, onTime}, 1001, 99, crowd() + 1, false},
		"and a few are then spared anew": {[]bool{late, late, onTime}, 1001, 5000, crowd(), false},
	} {
		history, start := delayHistory{max: millis(100)}, time.Now()
		for _, probe := range c.probes {
			history.observe(probe, start)
		}
		sent := start.Add(millis(c.sinceMS))
		if got := history.ruleAt(sent).refuses(c.inFlight, sent.Add(millis(c.waitedMS))); got != c.refused {
			t.Errorf("%s: refused is %v", name, got)
		}
	}
}

func TestTheGateAsksTheProbe(t *testing.T) {
	s, g := &Server{probe: &congestionProbe{}}, &generation{maxAuctions: 10}
	for overdue, refused := range map[time.Duration]bool{time.Hour: false, -time.Hour: true} {
		s.probe.rule.Store(&sheddingRule{overdue: time.Now().Add(overdue)})
		if why := s.overloaded(g, 1); (why != "") != refused {
			t.Errorf("overdue in %v: %q", overdue, why)
		}
	}
}

// With no delay allowed, every byte is late, so only the crowd keeps the probe out of an overload.
func TestLateProbesAmongACrowdBeginAnOverload(t *testing.T) {
	var inFlight atomic.Int64
	inFlight.Store(crowd() + 1)
	probe, err := startCongestionProbe(0, &inFlight)
	if err != nil {
		t.Fatal(err)
	}
	defer probe.close()
	for patience := time.Now().Add(time.Minute); probe.rule.Load().spared != 0; time.Sleep(time.Millisecond) {
		if time.Now().After(patience) {
			t.Fatal("the probe still spares a crowd")
		}
	}
}
