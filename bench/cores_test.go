package bench

import (
	"fmt"
	"os"
	"os/exec"
	"runtime"
	"testing"
)

// startOnOwnCore runs the binary on the first core, and moves this process, with
// its clients and mocks, to the others. Left to itself, the kernel runs the two
// ends of a loopback connection on one core, and they take turns.
func (w workload) startOnOwnCore(b *testing.B, binary string, environ ...string) *target {
	last := runtime.NumCPU() - 1
	if _, err := exec.LookPath("taskset"); err != nil || last == 0 {
		b.Skip("this needs taskset and two cores")
	}
	s := w.start(b, binary, append(environ, "GOMAXPROCS=1")...)
	pin(b, s.pid, 0, 0)
	pin(b, os.Getpid(), 1, last)
	procs := runtime.GOMAXPROCS(last)
	b.Cleanup(func() {
		pin(b, os.Getpid(), 0, last)
		runtime.GOMAXPROCS(procs)
	})
	return s
}

func pin(b *testing.B, pid, first, last int) {
	if out, err := exec.Command("taskset", "-apc", fmt.Sprint(first, "-", last), fmt.Sprint(pid)).CombinedOutput(); err != nil {
		b.Fatalf("taskset: %v\n%s", err, out)
	}
}
