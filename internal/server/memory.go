package server

import (
	"cmp"
	"errors"
	"os"
	"runtime/debug"
	"runtime/metrics"
	"time"

	"github.com/KimMachineGun/automemlimit/memlimit"
	"github.com/golang/glog"
)

const (
	defaultHeadroomBytes = 64 << 20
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
		headroom = cmp.Or(headroom, defaultHeadroomBytes)
		preferHugePages(headroom)
		go pace(headroom)
	}
}

// pace lets headroom more bytes of garbage pile up between collections than Go
// would. An auction's memory dies young, so the live heap is a few MiB and the
// default would collect many times a second, for a quarter more CPU. Unlike a
// ballast, this takes nothing from the memory limit, which still has the last word.
//
// It goes by the clock. A hook on each collection runs too late, when a
// percentage meant for a small heap has already let a large one overshoot.
func pace(headroom int64) {
	samples := []metrics.Sample{{Name: "/gc/heap/live:bytes"}, {Name: "/gc/scan/stack:bytes"}, {Name: "/gc/scan/globals:bytes"}}
	percent := 0
	for range time.Tick(50 * time.Millisecond) {
		metrics.Read(samples)
		var live uint64
		for _, s := range samples {
			live += s.Value.Uint64()
		}
		// Setting the percentage stops the world, so small drifts are let be.
		if want := gcPercent(int64(live), headroom); want < percent*9/10 || want > percent*11/10 {
			debug.SetGCPercent(want)
			percent = want
		}
	}
}

func gcPercent(live, headroom int64) int {
	return int(100 + 100*headroom/max(live, minimumHeapBytes))
}
