endpoint: "http://point.contextualadv.com/?t=3&partner={{.PublisherID}}"
maintainer: {email: support@videoheroes.tv}
platform: brave
