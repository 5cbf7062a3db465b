package render

import (
	"io"
	"os"
	"strings"

	"golang.org/x/term"
)

const (
	gap = "  " // before a table, and between its columns
	// narrowest is the least room that a wrapped column is given, however narrow the terminal.
	narrowest = 24
)

// A Printer prints lines and tables. It keeps the first write error for Err.
type Printer struct {
	w       io.Writer
	colour  bool
	width   int // of the terminal; 0 means that nothing is wrapped
	started bool
	err     error
}

// New returns a printer. Only on a terminal does it wrap lines, and use colour unless NO_COLOR is
// set or TERM is dumb: a pipe gets plain text, with each row of a table on one line.
func New(w io.Writer) *Printer {
	p := &Printer{w: w}
	if fd, ok := terminal(w); ok {
		p.colour = os.Getenv("NO_COLOR") == "" && os.Getenv("TERM") != "dumb"
		p.width, _, _ = term.GetSize(fd) // 0 if it is unknown
	}
	return p
}

// LimitWidth wraps tables at that many columns at most, in a pipe as well.
func (p *Printer) LimitWidth(columns int) {
	if p.width == 0 || p.width > columns {
		p.width = columns
	}
}

// IsTerminal reports whether w is a terminal.
func IsTerminal(w io.Writer) bool {
	_, ok := terminal(w)
	return ok
}

func terminal(w io.Writer) (fd int, ok bool) {
	file, ok := w.(*os.File)
	if !ok {
		return 0, false
	}
	fd = int(file.Fd())
	return fd, term.IsTerminal(fd)
}

// Err returns the first error in writing.
func (p *Printer) Err() error { return p.err }

// Line prints the parts, with nothing between them, as one line.
func (p *Printer) Line(parts ...Text) {
	var line strings.Builder
	for _, part := range parts {
		line.WriteString(p.paint(part.style, Escape(part.s)))
	}
	p.write(line.String())
}

// Heading prints a title, with a blank line between it and anything before.
func (p *Printer) Heading(title string) {
	if p.started {
		p.Line()
	}
	p.Line(Bold(title))
}

// Table prints aligned rows under a header, which may be nil. Rows may differ in length. The last
// cell of each is wrapped to the terminal.
func (p *Printer) Table(header []string, rows [][]Text) {
	if header != nil {
		titles := make([]Text, len(header))
		for i, title := range header {
			titles[i] = Dim(title)
		}
		rows = append([][]Text{titles}, rows...)
	}
	var widths []int
	for _, row := range rows {
		for i, cell := range row {
			if i == len(widths) {
				widths = append(widths, 0)
			}
			widths[i] = max(widths[i], columns(Escape(cell.s)))
		}
	}
	for _, row := range rows {
		p.row(row, widths)
	}
}

func (p *Printer) row(cells []Text, widths []int) {
	if len(cells) == 0 {
		p.Line()
		return
	}
	lead, indent := gap, len(gap)
	for i, cell := range cells[:len(cells)-1] {
		s := Escape(cell.s)
		lead += p.paint(cell.style, s) + strings.Repeat(" ", widths[i]-columns(s)) + gap
		indent += widths[i] + len(gap)
	}
	last := cells[len(cells)-1]
	lines := []string{Escape(last.s)}
	if p.width > 0 {
		lines = wrap(lines[0], max(p.width-indent, narrowest))
	}
	for _, line := range lines {
		p.write(strings.TrimRight(lead+p.paint(last.style, line), " "))
		lead = strings.Repeat(" ", indent)
	}
}

// wrap breaks s at spaces. A word longer than the room stays whole, so that it can be copied.
func wrap(s string, room int) []string {
	var lines []string
	var words []string
	used := 0
	for word := range strings.SplitSeq(s, " ") {
		if len(words) > 0 && used+columns(word) > room {
			lines, words, used = append(lines, strings.Join(words, " ")), nil, 0
		}
		words = append(words, word)
		used += columns(word) + 1
	}
	return append(lines, strings.Join(words, " "))
}

func (p *Printer) paint(style, escaped string) string {
	if !p.colour || style == "" || escaped == "" {
		return escaped
	}
	return "\x1b[" + style + "m" + escaped + "\x1b[0m"
}

func (p *Printer) write(line string) {
	if p.err == nil {
		_, p.err = io.WriteString(p.w, line+"\n")
	}
	p.started = true
}
