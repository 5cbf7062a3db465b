package server

import "syscall"

const usualLiveBytes = 16 << 20

// preferHugePages asks for huge pages under the part of the heap that garbage
// cycles through, which spares an auction many misses of the TLB. The runtime
// leaves that to the system, whose usual setting is "only if asked". The advice
// stays on the addresses after the slice, which is never touched, is collected.
// Until then it counts against the memory limit, so it does not grow past the default headroom.
func preferHugePages(headroom int64) {
	_ = syscall.Madvise(make([]byte, min(headroom, defaultHeadroomBytes)+usualLiveBytes), syscall.MADV_HUGEPAGE) // it is only advice
}
