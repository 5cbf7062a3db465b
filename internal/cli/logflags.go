package cli

import (
	"flag"
	"slices"
	"strings"

	"github.com/spf13/cobra"
)

// logFlags are the flags that glog declares on the standard flag set.
var logFlags = []string{
	"alsologtostderr", "log_backtrace_at", "log_dir", "log_link", "logbuflevel",
	"logtostderr", "stderrthreshold", "v", "vmodule",
}

// addLogFlags gives root glog's flags. Logs go to stderr unless -log_dir or
// -logtostderr says otherwise: glog's own default is files in /tmp, which
// nobody reads in a container.
func addLogFlags(root *cobra.Command) {
	flags := root.PersistentFlags()
	for _, name := range logFlags {
		flags.AddGoFlag(flag.Lookup(name))
		flags.Lookup(name).Hidden = !slices.Contains([]string{"v", "log_dir"}, name)
	}
	root.PersistentPreRunE = func(*cobra.Command, []string) error {
		if flags.Changed("log_dir") || flags.Changed("logtostderr") {
			return nil
		}
		return flags.Set("logtostderr", "true")
	}
}

// doubleDashLogFlags rewrites -stderrthreshold=INFO, the form in hosts' start
// scripts, to the --stderrthreshold=INFO that cobra reads.
func doubleDashLogFlags(args []string) []string {
	out := append([]string{}, args...) // never nil, or cobra would read os.Args
	for i, arg := range out {
		if arg == "--" {
			break
		}
		name, _, _ := strings.Cut(arg, "=")
		if name, ok := strings.CutPrefix(name, "-"); ok && slices.Contains(logFlags, name) {
			out[i] = "-" + arg
		}
	}
	return out
}
