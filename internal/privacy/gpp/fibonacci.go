package gpp

import "github.com/bidgate/bidgate/internal/privacy/sixbit"

// fibonacci holds the weight of each bit of a Fibonacci-coded integer. Its length is the limit on
// one: far above any section id, and low enough that no sum of them overflows.
var fibonacci = func() (weights [24]int) {
	weights[0], weights[1] = 1, 2
	for i := 2; i < len(weights); i++ {
		weights[i] = weights[i-1] + weights[i-2]
	}
	return weights
}()

// readFibonacci reads an integer that ends with two set bits. No such integer is 0, so 0 is failure.
func readFibonacci(r *sixbit.Reader) int {
	n, previous := 0, false
	for i := 0; i <= len(fibonacci); i++ {
		set := r.Bool()
		if set && previous {
			return n
		}
		if set && i < len(fibonacci) {
			n += fibonacci[i]
		}
		previous = set
	}
	return 0
}

// readIDs reads a "Fibonacci range": ascending ids and runs of ids, each written as its distance
// from the one before. It calls visit for each and counts them. It fails rather than pass limit, so
// a short string cannot cause long work by naming a wide run.
func readIDs(r *sixbit.Reader, limit int, visit func(id int)) (n int, ok bool) {
	last := 0
	for entries := r.Int(12); entries > 0; entries-- {
		isRun, distance, more := r.Bool(), readFibonacci(r), 0
		if isRun {
			more = readFibonacci(r)
		}
		n += 1 + more
		if distance == 0 || isRun && more == 0 || n > limit {
			return 0, false
		}
		first := last + distance
		last = first + more
		for id := first; id <= last; id++ {
			visit(id)
		}
	}
	return n, !r.Short()
}

func writeFibonacci(w *sixbit.Writer, n int) {
	var set [len(fibonacci)]bool
	length := 0
	for i := len(fibonacci) - 1; i >= 0; i-- {
		if fibonacci[i] <= n {
			n -= fibonacci[i]
			set[i], length = true, max(length, i+1)
		}
	}
	for _, bit := range set[:length] {
		w.Bool(bit)
	}
	w.Bool(true)
}

// writeIDs writes distinct, ascending ids as readIDs reads them.
func writeIDs(w *sixbit.Writer, ids ...int) {
	var runs [][2]int
	for _, id := range ids {
		if n := len(runs); n > 0 && runs[n-1][1] == id-1 {
			runs[n-1][1] = id
		} else {
			runs = append(runs, [2]int{id, id})
		}
	}
	w.Int(12, len(runs))
	last := 0
	for _, run := range runs {
		w.Bool(run[0] != run[1])
		writeFibonacci(w, run[0]-last)
		if run[0] != run[1] {
			writeFibonacci(w, run[1]-run[0])
		}
		last = run[1]
	}
}
