// Package typo finds the known name that an unknown one was probably meant to be.
package typo

import (
	"strconv"
	"strings"

	"github.com/agnivade/levenshtein"
)

// Hint returns `; did you mean "NAME"?` to end a message with, or "" if no known name is near.
func Hint(word string, known []string) string {
	if near := Nearest(word, known); near != "" {
		return "; did you mean " + strconv.Quote(near) + "?"
	}
	return ""
}

// Nearest returns the known name that word is most likely a slip for, or "" if
// none is near. Case, "-" and "_" do not count. Of two as near, the first wins.
func Nearest(word string, known []string) string {
	word = Fold(word)
	best, bestDistance := "", min(len(word)/3+1, 4)+1
	for _, candidate := range known {
		other := Fold(candidate)
		if gap := len(other) - len(word); gap >= bestDistance || -gap >= bestDistance {
			continue
		}
		if distance := levenshtein.ComputeDistance(word, other); distance < bestDistance {
			best, bestDistance = candidate, distance
		}
	}
	return best
}

var separators = strings.NewReplacer("-", "", "_", "")

// Fold returns a name without case, "-" and "_", so that its spellings are equal.
func Fold(name string) string { return separators.Replace(strings.ToLower(name)) }
