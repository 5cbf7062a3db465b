package cli

import (
	"context"
	"errors"
	"os"
	"os/signal"
	"syscall"

	"github.com/golang/glog"
	"github.com/spf13/cobra"

	"github.com/bidgate/bidgate/internal/server"
	"github.com/bidgate/bidgate/internal/version"
)

// serveByDefault makes root run the server when it is given no command.
func serveByDefault(root *cobra.Command) {
	opts := server.Options{Environ: os.Environ()}
	root.Flags().StringVar(&opts.ConfigPath, "config", "", "config file, or the folder that holds pbs.yaml")
	root.RunE = func(*cobra.Command, []string) error { return serve(opts) }
}

// serve runs until SIGTERM or SIGINT, and reloads on SIGHUP.
func serve(opts server.Options) error {
	// Listen first: a signal during the start would otherwise kill the process.
	stop, reload := make(chan os.Signal, 2), make(chan os.Signal, 1)
	signal.Notify(stop, syscall.SIGTERM, syscall.SIGINT)
	signal.Notify(reload, syscall.SIGHUP)
	defer signal.Stop(stop)
	defer signal.Stop(reload)

	glog.Infof("bidgate %s is starting", version.Version())
	s, err := server.Start(opts)
	if err != nil {
		return err
	}
	server.TuneMemory(s.Config().GarbageCollectorThreshold)
	for {
		select {
		case <-reload:
			_, _ = s.Reload() // it logs its outcome
		case err := <-s.Failed():
			return errors.Join(err, shutDown(s, stop))
		case sig := <-stop:
			glog.Infof("shutting down: %v", sig)
			return shutDown(s, stop)
		}
	}
}

// shutDown stops s gracefully, or at once on another signal.
func shutDown(s *server.Server, stop <-chan os.Signal) error {
	ctx, cancel := context.WithCancel(context.Background())
	defer cancel()
	go func() {
		select {
		case <-stop:
			cancel()
		case <-ctx.Done():
		}
	}()
	return s.Shutdown(ctx)
}
