// Package sixbit reads and writes the bit strings of the IAB's consent formats: big-endian fields,
// six bits to a character of the URL-safe base64 alphabet.
//
// It works on the text itself. That saves a copy, and accepts both kinds of padding in use: to six
// bits, as the specifications say, and to a byte, as the reference encoders write.
package sixbit

const (
	alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_"
	invalid  = 0x80
)

var values = func() (table [256]byte) {
	for i := range table {
		table[i] = invalid
	}
	for i := range byte(len(alphabet)) {
		table[alphabet[i]] = i
	}
	return table
}()

// Valid reports whether text holds only characters of the alphabet.
func Valid(text string) bool {
	var seen byte
	for i := range len(text) {
		seen |= values[text[i]]
	}
	return seen&invalid == 0
}

// Bit returns bit i of text, which must be valid and long enough.
func Bit(text string, i int) bool {
	return values[text[i/6]]&(0x20>>(i%6)) != 0
}

// A Reader reads fields in order from valid text. A read past the end gives zero and makes Short
// true, so a caller can read a run of fields and check once.
type Reader struct {
	text  string
	pos   int
	short bool
}

// NewReader returns a reader at the first bit of text.
func NewReader(text string) Reader { return Reader{text: text} }

// Text returns all the text, read or not.
func (r *Reader) Text() string { return r.text }

// Pos returns the number of bits read.
func (r *Reader) Pos() int { return r.pos }

// Left returns the number of bits not yet read.
func (r *Reader) Left() int { return len(r.text)*6 - r.pos }

// Short reports whether any read went past the end.
func (r *Reader) Short() bool { return r.short }

// Skip passes over n bits, and reports whether they were there.
func (r *Reader) Skip(n int) bool {
	if n > r.Left() {
		r.pos, r.short = len(r.text)*6, true
		return false
	}
	r.pos += n
	return true
}

// Int64 reads a field of up to 48 bits.
func (r *Reader) Int64(width int) int64 {
	start := r.pos
	if !r.Skip(width) {
		return 0
	}
	end := (r.pos + 5) / 6
	var v int64
	for i := start / 6; i < end; i++ {
		v = v<<6 | int64(values[r.text[i]])
	}
	return v >> (end*6 - r.pos) & (1<<width - 1)
}

// Int reads a field of up to 31 bits.
func (r *Reader) Int(width int) int { return int(r.Int64(width)) }

// Bool reads one bit.
func (r *Reader) Bool() bool { return r.Skip(1) && Bit(r.text, r.pos-1) }

// A Writer builds a bit string. The zero value is empty and ready.
type Writer struct {
	sextets []byte
	bits    int
}

// Bool writes one bit.
func (w *Writer) Bool(set bool) {
	if w.bits%6 == 0 {
		w.sextets = append(w.sextets, 0)
	}
	if set {
		w.sextets[w.bits/6] |= 0x20 >> (w.bits % 6)
	}
	w.bits++
}

// Int64 writes the low bits of v.
func (w *Writer) Int64(width int, v int64) {
	for i := width - 1; i >= 0; i-- {
		w.Bool(v>>i&1 == 1)
	}
}

// Int writes the low bits of v.
func (w *Writer) Int(width, v int) { w.Int64(width, int64(v)) }

// String returns the text, padded to a whole byte so that ordinary base64 decoders read all of it.
func (w *Writer) String() string {
	wholeBytes := (w.bits + 7) / 8
	text := make([]byte, (wholeBytes*8+5)/6)
	copy(text, w.sextets)
	for i, v := range text {
		text[i] = alphabet[v]
	}
	return string(text)
}
