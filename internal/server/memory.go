package server

import (
	"cmp"
	"errors"
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"

	"github.com/KimMachineGun/automemlimit/memlimit"
	"github.com/golang/glog"
)

const (
	defaultHeadroomBytes = 32 << 20
	// minimumHeapBytes is the runtime's own floor, which it also scales by GOGC.
	minimumHeapBytes = 4 << 20
)

// TuneMemory sets the Go memory limit to 90% of the container's, unless
// GOMEMLIMIT is set, and paces the collector, unless GOGC is set. headroom is
// garbage_collector_threshold. It affects the whole process: call it once.
func TuneMemory(headroom int64) {
	if _, err := memlimit.Set(); err != nil && !errors.Is(err, memlimit.ErrNoCgroup) && !errors.Is(err, memlimit.ErrCgroupsNotSupported) {
		glog.Warningf("the container's memory limit cannot be read; set GOMEMLIMIT: %v", err)
	}
	if os.Getenv("GOGC") == "" {
		pacer{headroom: cmp.Or(headroom, defaultHeadroomBytes)}.adjust()
	}
}

// A pacer lets headroom more bytes of garbage pile up than GOGC=100 would. An
// auction's memory dies young, so the live heap is a few MiB and the default
// would collect many times a second. Unlike a ballast, this takes nothing from
// the memory limit, which still has the last word.
type pacer struct {
	headroom int64
	percent  int // as last set
}

// adjust runs after each collection.
func (p pacer) adjust() {
	samples := []metrics.Sample{{Name: "/gc/heap/live:bytes"}, {Name: "/gc/scan/stack:bytes"}, {Name: "/gc/scan/globals:bytes"}}
	metrics.Read(samples)
	var live uint64
	for _, s := range samples {
		live += s.Value.Uint64()
	}
	// Setting the percentage stops the world, so small drifts are let be.
	if want := gcPercent(int64(live), p.headroom); want < p.percent*9/10 || want > p.percent*11/10 {
		debug.SetGCPercent(want)
		p.percent = want
	}
	runtime.AddCleanup(new(*byte), pacer.adjust, p)
}

func gcPercent(live, headroom int64) int {
	return int(100 + 100*headroom/max(live, minimumHeapBytes))
}
