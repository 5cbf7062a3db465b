package deploy_test

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/bidgate/bidgate/internal/config"
	"github.com/bidgate/bidgate/internal/server"
)

func TestCompose(t *testing.T) {
	var compose struct {
		Services map[string]struct {
			Environment map[string]string
			Volumes     []string
		}
	}
	decode(t, "compose/compose.yaml", &compose)
	for name, service := range compose.Services {
		for _, volume := range service.Volumes {
			if source, _, _ := strings.Cut(volume, ":"); strings.HasPrefix(source, ".") {
				if _, err := os.Stat(filepath.Join("compose", source)); err != nil {
					t.Errorf("%s: %v", name, err)
				}
			}
		}
	}

	var environ []string
	for name, value := range compose.Services["bidgate"].Environment {
		environ = append(environ, name+"="+value)
	}
	cfg, warnings, err := config.Load("sql/pbs.yaml", environ)
	if err != nil || len(warnings) > 0 {
		t.Fatal(warnings, err)
	}
	for _, store := range []config.Store{cfg.Accounts, cfg.StoredRequests, cfg.StoredResponses} {
		db, postgres := store.Database.Connection, compose.Services[store.Database.Connection.Host].Environment
		if db.Database != postgres["POSTGRES_DB"] || db.User != postgres["POSTGRES_USER"] || db.Password != postgres["POSTGRES_PASSWORD"] {
			t.Errorf("a store cannot log in to the service %q", db.Host)
		}
	}

	var prometheus struct {
		Jobs []struct {
			DNS []struct{ Port int } `yaml:"dns_sd_configs"`
		} `yaml:"scrape_configs"`
	}
	decode(t, "prometheus/prometheus.yml", &prometheus)
	if port := prometheus.Jobs[0].DNS[0].Port; port != cfg.Metrics.Prometheus.Port {
		t.Errorf("Prometheus scrapes port %d, and metrics are on %d", port, cfg.Metrics.Prometheus.Port)
	}
}

func TestKubernetes(t *testing.T) {
	state, warnings, err := server.Load(server.Options{
		ConfigPath: "kubernetes/pbs.yaml",
		Environ:    []string{"PBS_ACCOUNTS_FILESYSTEM_DIRECTORYPATH=kubernetes", "PBS_GDPR_VENDORLIST_CACHE_DIR=" + t.TempDir()},
	}, "")
	if err != nil || len(warnings) > 0 {
		t.Fatal(warnings, err)
	}
	defer state.Close()
	if account, err := state.Accounts.Lookup(t.Context(), "1001"); err != nil || !account.Known {
		t.Errorf("the example account was not loaded: %v", err)
	}

	type port struct {
		Name   string
		Number int `yaml:"containerPort"`
	}
	var deployment struct {
		Spec struct {
			Template struct {
				Spec struct {
					Grace      int `yaml:"terminationGracePeriodSeconds"`
					Containers []struct{ Ports []port }
				}
			}
		}
	}
	decode(t, "kubernetes/deployment.yaml", &deployment)
	pod, cfg := deployment.Spec.Template.Spec, state.Config
	if got, want := pod.Containers[0].Ports, []port{{"http", cfg.Port}, {"metrics", cfg.Metrics.Prometheus.Port}}; !slices.Equal(got, want) {
		t.Errorf("the pod's ports are %v, and the server's %v", got, want)
	}
	if pod.Grace*1000 <= cfg.Server.DrainDelayMS+cfg.Server.ShutdownTimeoutMS {
		t.Error("the pod is killed before the server has shut down")
	}
}
