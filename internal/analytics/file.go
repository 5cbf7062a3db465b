package analytics

import (
	"bytes"
	"context"
	"os"

	"github.com/bidgate/bidgate/internal/config"
)

// A logFile appends lines to a file, and starts a new one when that is moved or removed.
type logFile struct {
	path string
	file *os.File
	info os.FileInfo // of file
	torn bool        // a failed write left part of a line
	buf  bytes.Buffer
}

func fileDefinition(cfg config.AnalyticsFile) Definition {
	return Definition{Name: cfg.Name, VendorID: uint16(cfg.VendorID), Adapter: &logFile{path: cfg.Filename}}
}

// open makes sure that the file held is the one now at the path.
func (f *logFile) open() error {
	if now, err := os.Stat(f.path); err == nil && f.file != nil && os.SameFile(now, f.info) {
		return nil
	}
	file, err := os.OpenFile(f.path, os.O_WRONLY|os.O_APPEND|os.O_CREATE, 0o600)
	if err != nil {
		return err
	}
	if f.file != nil {
		_ = f.file.Close() // every write to it has already been checked
	}
	f.file, f.torn = file, false
	f.info, err = file.Stat()
	return err
}

// Write appends the batch in one system call, so that processes which share the file do not mix their lines.
func (f *logFile) Write(_ context.Context, records []*Record) error {
	if err := f.open(); err != nil {
		return err
	}
	f.buf.Reset()
	if f.torn {
		f.buf.WriteByte('\n')
	}
	if err := WriteLines(&f.buf, records); err != nil {
		return err
	}
	n, err := f.file.Write(f.buf.Bytes())
	if n > 0 {
		f.torn = f.buf.Bytes()[n-1] != '\n'
	}
	return err
}

func (f *logFile) Close() error { return f.file.Close() }
