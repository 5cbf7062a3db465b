// Command bidgate is a header-bidding server that replaces Prebid Server.
package main

import (
	"os"

	"github.com/bidgate/bidgate/internal/cli"
)

func main() {
	os.Exit(cli.Run(os.Args[1:], os.Stdin, os.Stdout, os.Stderr))
}
