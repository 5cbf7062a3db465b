package jsonx

import "fmt"

// defaultDepth bounds nesting, and with it the stack, where the caller sets no limit.
const defaultDepth = 512

// A scanner reads and checks JSON syntax.
type scanner struct {
	data            []byte
	at              int
	depth, maxDepth int
	allocated       int // bytes of decoded values
}

func newScanner(data []byte) scanner { return scanner{data: data, maxDepth: defaultDepth} }

// Check reports what is wrong with the syntax of a document, if anything.
func Check(data []byte) error {
	s := newScanner(data)
	if err := s.skip(); err != nil {
		return err
	}
	return s.end()
}

// peek returns the next byte that is not white space, or 0 at the end.
func (s *scanner) peek() byte {
	for ; s.at < len(s.data); s.at++ {
		if c := s.data[s.at]; c > ' ' || c != ' ' && c != '\n' && c != '\t' && c != '\r' {
			return c
		}
	}
	return 0
}

func (s *scanner) end() error {
	if s.peek(); s.at < len(s.data) {
		return s.syntax("the end of the document")
	}
	return nil
}

func (s *scanner) syntax(want string) error {
	if s.at >= len(s.data) {
		return &Error{Problem: "malformed JSON: it ends where " + want + " should follow"}
	}
	return &Error{Problem: fmt.Sprintf("malformed JSON at byte %d: expected %s", s.at, want)}
}

// open enters the object or array that starts here, and reports whether it has a first item.
func (s *scanner) open(closer byte) (more bool, err error) {
	if s.depth >= s.maxDepth {
		return false, &Error{Problem: fmt.Sprintf("JSON is nested deeper than the limit of %d", s.maxDepth), TooDeep: true}
	}
	s.at++
	if s.peek() == closer {
		s.at++
		return false, nil
	}
	s.depth++
	return true, nil
}

// next passes the comma or the closer after an item, and reports whether another follows.
func (s *scanner) next(closer byte) (more bool, err error) {
	switch s.peek() {
	case ',':
		s.at++
		return true, nil
	case closer:
		s.at++
		s.depth--
		return false, nil
	}
	return false, s.syntax("a comma or " + string(closer))
}

// key reads a member's name, unescaped, and its colon.
func (s *scanner) key() (string, error) {
	if s.peek() != '"' {
		return "", s.syntax("a key in quotes")
	}
	key, err := s.str()
	if err != nil {
		return "", err
	}
	if s.peek() != ':' {
		return "", s.syntax("a colon")
	}
	s.at++
	return key, nil
}

// str reads the string that starts here, unescaped.
func (s *scanner) str() (string, error) {
	text, plain, err := s.text()
	if plain || err != nil {
		return view(text), err
	}
	return unescape(view(text)), nil
}

// number reads the number that starts here.
func (s *scanner) number() (string, error) {
	start := s.at
	s.accept('-')
	ok := s.accept('0') || s.digits()
	if ok && s.accept('.') {
		ok = s.digits()
	}
	if ok && (s.accept('e') || s.accept('E')) {
		_ = s.accept('+') || s.accept('-')
		ok = s.digits()
	}
	if !ok {
		return "", s.syntax("a value")
	}
	return view(s.data[start:s.at]), nil
}

func (s *scanner) accept(c byte) bool {
	if s.at < len(s.data) && s.data[s.at] == c {
		s.at++
		return true
	}
	return false
}

func (s *scanner) digits() bool {
	start := s.at
	for s.at < len(s.data) && s.data[s.at]-'0' <= 9 {
		s.at++
	}
	return s.at > start
}

func (s *scanner) literal(word string) error {
	if end := s.at + len(word); end <= len(s.data) && string(s.data[s.at:end]) == word {
		s.at = end
		return nil
	}
	return s.syntax("a value")
}

// skip checks one value and passes it.
func (s *scanner) skip() (err error) {
	switch c := s.peek(); c {
	case '"':
		_, _, err = s.text()
	case '{', '[':
		closer := c + 2 // in ASCII, for both
		var more bool
		for more, err = s.open(closer); more; more, err = s.next(closer) {
			if c == '{' {
				if _, err := s.key(); err != nil {
					return err
				}
			}
			if err := s.skip(); err != nil {
				return err
			}
		}
	case 't':
		err = s.literal("true")
	case 'f':
		err = s.literal("false")
	case 'n':
		err = s.literal("null")
	default:
		_, err = s.number()
	}
	return err
}

// raw checks one value and returns its bytes, clipped so that an append copies them.
func (s *scanner) raw() ([]byte, error) {
	s.peek()
	start := s.at
	if err := s.skip(); err != nil {
		return nil, err
	}
	return s.data[start:s.at:s.at], nil
}

// mismatch is the error for a value that is not of the kind wanted.
func (s *scanner) mismatch(want string) error {
	got := "a number"
	switch s.peek() {
	case '"':
		got = "a string"
	case '{':
		got = "an object"
	case '[':
		got = "an array"
	case 't', 'f':
		got = "a boolean"
	}
	if err := s.skip(); err != nil {
		return err
	}
	return &Error{Problem: "must be " + want + ", not " + got}
}
