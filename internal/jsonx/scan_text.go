package jsonx

import (
	"encoding/binary"
	"math/bits"
	"strings"
)

// Strings are most of a request and nearly all of a bidder's answer, so this
// file reads them eight bytes at a time.

const (
	lowBits  = 0x0101010101010101
	highBits = 0x8080808080808080
)

// special marks the high bit of the first quote, backslash or control byte of eight.
func special(word uint64) uint64 {
	return (((word ^ lowBits*'"') - lowBits) | ((word ^ lowBits*'\\') - lowBits) | (word - lowBits*' ')) &^ word & highBits
}

// text reads the string that starts here and returns what stands between its
// quotes. It is plain if it is ASCII with no escapes.
func (s *scanner) text() (text []byte, plain bool, err error) {
	data, start := s.data, s.at+1
	var seen uint64
	i := start
	for ; i+8 <= len(data); i += 8 {
		word := binary.LittleEndian.Uint64(data[i:])
		if found := special(word); found != 0 {
			seen |= word & (found&-found - 1)
			i += bits.TrailingZeros64(found) / 8
			break
		}
		seen |= word
	}
	for ; i < len(data) && data[i] != '"'; i++ {
		if data[i] == '\\' || data[i] < ' ' {
			break
		}
		seen |= uint64(data[i])
	}
	if i < len(data) && data[i] == '"' {
		s.at = i + 1
		return data[start:i], seen&highBits == 0, nil
	}
	if err := s.escapedText(i); err != nil {
		return nil, false, err
	}
	return data[start : s.at-1], false, nil
}

// The states of a string's automaton. Each is a place in a row of transitions.
const (
	inText = iota * stateBits
	inEscape
	inHex1
	inHex2
	inHex3
	inHex4
	closed
	broken

	stateBits = 6
	stateMask = 1<<stateBits - 1
)

// transitions has a row for each byte, which packs the next state for every
// state. So a step is one shift, and takes no branch.
var transitions = func() (rows [256]uint64) {
	for c := range rows {
		next := func(from, to uint64, when bool) {
			if when {
				rows[c] = rows[c]&^(stateMask<<from) | to<<from
			}
		}
		for from := uint64(inText); from <= broken; from += stateBits {
			next(from, broken, true)
		}
		next(inText, inText, c >= ' ')
		next(inText, inEscape, c == '\\')
		next(inText, closed, c == '"')
		next(inEscape, inText, strings.IndexByte(`"\/bfnrt`, byte(c)) >= 0)
		next(inEscape, inHex1, c == 'u')
		next(inHex1, inHex2, hexDigit[c] >= 0)
		next(inHex2, inHex3, hexDigit[c] >= 0)
		next(inHex3, inHex4, hexDigit[c] >= 0)
		next(inHex4, inText, hexDigit[c] >= 0)
		next(closed, closed, true)
	}
	return rows
}()

// escapedText passes the rest of a string, from i. A creative has an escape
// every few bytes, and stopping at each takes twice as long as the automaton.
func (s *scanner) escapedText(i int) error {
	data, state := s.data, uint64(inText)
	for ; i+8 <= len(data); i += 8 {
		block := data[i : i+8 : i+8]
		after := transitions[block[0]] >> (state & stateMask)
		after = transitions[block[1]] >> (after & stateMask)
		after = transitions[block[2]] >> (after & stateMask)
		after = transitions[block[3]] >> (after & stateMask)
		after = transitions[block[4]] >> (after & stateMask)
		after = transitions[block[5]] >> (after & stateMask)
		after = transitions[block[6]] >> (after & stateMask)
		after = transitions[block[7]] >> (after & stateMask)
		if after&stateMask >= closed {
			break
		}
		state = after
	}
	for s.at = i; s.at < len(data); s.at++ {
		switch state = transitions[data[s.at]] >> (state & stateMask); state & stateMask {
		case closed:
			s.at++
			return nil
		case broken:
			return s.syntax("a character or a valid escape")
		}
	}
	return s.syntax("a closing quote")
}
