package adapters

import (
	_ "embed"
	"fmt"
	"regexp"
	"slices"
	"strings"
)

// A code goes into URLs, cookies, targeting keys and metric labels.
var validCode = regexp.MustCompile(`^[A-Za-z0-9][A-Za-z0-9_.-]{0,63}$`)

// reservedCodes are keys that stand beside bidders' codes in imp.ext or ext.errors.
var reservedCodes = []string{"ae", "all", "bidder", "context", "data", "general", "gpid", "igs", "prebid", "skadn", "tid"}

func checkCode(code string) error {
	if !validCode.MatchString(code) {
		return fmt.Errorf("%q cannot be a bidder's code: use letters, digits, _, . and -", code)
	}
	if slices.Contains(reservedCodes, strings.ToLower(code)) {
		return fmt.Errorf("%q cannot be a bidder's code: requests use it for something else", code)
	}
	return nil
}

// prebidCodeList holds every code of Prebid Server Go, whether we have it or not.
//
//go:embed prebid_codes.txt
var prebidCodeList string

var prebidCodes = strings.Fields(prebidCodeList)

var prebidCodesByLower = func() map[string]string {
	byLower := make(map[string]string, len(prebidCodes))
	for _, code := range prebidCodes {
		byLower[strings.ToLower(code)] = code
	}
	return byLower
}()

// retired holds the codes that Prebid Server has removed, each with its successor if it has one.
var retired = map[string]string{
	"adocean":         "",
	"adoppler":        "elementaltv",
	"andbeyondmedia":  "beyondmedia",
	"applogy":         "",
	"bizzclick":       "blasto",
	"brightroll":      "",
	"dxkulture":       "",
	"engagebdr":       "",
	"gothamads":       "intenze",
	"groupm":          "",
	"intertech":       "",
	"kubient":         "",
	"lifestreet":      "",
	"liftoff":         "vungle",
	"mobupps":         "",
	"nanointeractive": "",
	"ninthdecimal":    "",
	"oftmedia":        "",
	"rhythmone":       "",
	"somoaudience":    "",
	"verizonmedia":    "",
	"vimayx":          "",
	"yssp":            "yahooAds",
}
