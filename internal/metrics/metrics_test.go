package metrics

import (
	"testing"

	"github.com/google/go-cmp/cmp"
)

var (
	testCalls = NewCounter("test_calls", "Calls.", "result")
	_         = NewHistogram("test_awaited_seconds", "Waits.", LatencyBuckets)
)

func TestGathererPrefixesDeclaredMetricsOnly(t *testing.T) {
	testCalls.WithLabelValues("ok").Inc()
	for _, c := range []struct{ namespace, subsystem, want string }{
		{"", "", "test_calls"},
		{"pbs", "", "pbs_test_calls"},
		{"", "eu", "eu_test_calls"},
		{"pbs", "eu", "pbs_eu_test_calls"},
	} {
		families, err := Gatherer(c.namespace, c.subsystem).Gather()
		if err != nil {
			t.Fatal(err)
		}
		names := map[string]bool{}
		for _, f := range families {
			names[f.GetName()] = true
		}
		if !names[c.want] || !names["go_goroutines"] {
			t.Errorf("want %s and go_goroutines, got %v", c.want, names)
		}
	}
}

func TestDeclaredListsMetricsWithoutSamples(t *testing.T) {
	want := []Description{
		{"test_awaited_seconds", "histogram", "Waits.", nil},
		{"test_calls", "counter", "Calls.", []string{"result"}},
	}
	if diff := cmp.Diff(want, Declared()); diff != "" {
		t.Error(diff)
	}
}
